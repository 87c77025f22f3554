"""Reads a formula's text into a syntax tree, and evaluates and prints that tree."""
