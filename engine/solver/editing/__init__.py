"""Edits a problem as a form does: by pasting into it, defining names and moving sliders."""
