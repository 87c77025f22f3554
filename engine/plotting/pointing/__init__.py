"""Turns the pointer's place on a plot into exact numbers."""
