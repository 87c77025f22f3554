"""Searches for the habits and slips that explain a work best. Start at `explainer.py`."""
