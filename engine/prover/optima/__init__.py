"""Finds the global optima in a finished survey, and whether the final bracket holds them."""
