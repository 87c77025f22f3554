"""Divides the interval by branch and bound, until f's behaviour on each part is proven."""
