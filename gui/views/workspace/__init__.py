"""Builds the right-hand side of the window: tabs, sentence, transport and practice."""
