"""Draws variants of a problem for a class, and proves each of them fit to be set."""
