"""Draws random variants of a problem for a class, and proves that each is a fair exercise."""
