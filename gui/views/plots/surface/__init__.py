"""Provides the axes, lines and layers from which every plot is built."""
