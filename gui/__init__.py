"""This package is the window. It draws what the engine computes, and holds no mathematics."""
