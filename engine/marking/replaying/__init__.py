"""Runs a method in doubles as a student may have run it, with habits and slips."""
