"""Reads a problem as typed into a task, or refuses it with the cause and the place."""
