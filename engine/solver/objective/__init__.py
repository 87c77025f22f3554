"""Evaluates the function under search, in each arithmetic."""
