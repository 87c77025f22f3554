"""Finds the optimum as a formula, such as 3π/2."""
