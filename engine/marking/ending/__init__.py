"""Judges how a work ends: when it stops, and what it gives as its answer."""
