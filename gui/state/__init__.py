"""Holds what the views show: the problem being edited, its run, and the commands."""
