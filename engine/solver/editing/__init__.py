"""What a form does to a problem: pasting into it, defining names and moving sliders."""
