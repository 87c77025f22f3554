"""Finds the global optima in a finished survey, and how they lie to the final bracket."""
