"""A problem set is a table of problems. This package reads, solves and sums one up."""
