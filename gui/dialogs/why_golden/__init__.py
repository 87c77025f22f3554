"""The scene that shows why the ratio is 0.618."""
