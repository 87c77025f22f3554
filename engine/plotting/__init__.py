"""Computes the numbers behind the plots. The window only draws them."""
