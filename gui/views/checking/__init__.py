"""Holds the window in which someone checks their own work against the problem in the form."""
