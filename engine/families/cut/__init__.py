"""Presents the family of cuts: rows that compare two probes and narrow a bracket."""
