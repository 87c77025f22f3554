"""Turns a plot into a picture, a slide or a frame of an animation."""
