"""Finds which number of a replay each number of a work shows."""
