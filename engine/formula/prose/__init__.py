"""Reads prose: it finds the words that are not mathematics, and what they say about it."""
