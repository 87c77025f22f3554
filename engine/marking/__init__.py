"""Checks someone's own work against a problem. docs/checking.md says how a work is judged."""
