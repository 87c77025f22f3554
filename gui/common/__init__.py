"""Holds what every part of the window uses: style, small widgets, language and preferences."""
