"""Shows convergence and comparisons on a logarithmic scale."""
