"""Reads a work: the text of its file, and the numbers in that text."""
