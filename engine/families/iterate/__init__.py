"""Presents the family of iterates: rows that fit a model to f and move to a new point."""
