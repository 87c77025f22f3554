"""Defines the table of cuts, and the notations and presets that shape it."""
