"""The sidebar shows the problem as typed, and the result."""
