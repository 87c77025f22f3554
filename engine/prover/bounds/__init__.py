"""Finds rigorous bounds on a formula and its derivatives, over an interval or beside a point."""
