"""Shows several methods side by side."""
