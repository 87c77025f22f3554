"""Holds the Function, Convergence and Compare tabs, and the row that switches between them."""
