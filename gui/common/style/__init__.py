"""Holds the colours, type sizes and drawn symbols."""
