"""The optimum as a formula, such as 3π/2."""
