"""Presents the family of trials: the points of a walk that looks for a first bracket."""
