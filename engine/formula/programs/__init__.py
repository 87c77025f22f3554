"""Reads programs: the way a language opens a function, and the way it calls a minimiser."""
