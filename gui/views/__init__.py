"""Holds the widgets that draw the state."""
