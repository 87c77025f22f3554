"""Searches a function that has no formula, by asking for its values."""
