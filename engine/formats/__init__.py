"""Reads and writes problem files, and writes results in each format."""
