"""Proves what a search's answer is, by interval arithmetic and branch and bound."""
