"""Holds what every layer uses: numbers, notices, locales, and safe reading and writing."""
