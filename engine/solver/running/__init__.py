"""Runs a method under its stop rule, and holds the result."""
