"""Evaluates a formula in doubles, balls, arrays and SymPy."""
