"""Writes a syntax tree as plain text, LaTeX and SVG."""
