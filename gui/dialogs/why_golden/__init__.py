"""Shows why the ratio is 0.618, in a window where it can be changed."""
