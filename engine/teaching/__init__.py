"""Provides what a lesson needs beside the search: answers in words, examples and comparisons."""
