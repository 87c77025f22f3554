"""Runs work off the GUI thread."""
