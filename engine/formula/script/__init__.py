"""Describes what a pasted text holds, and reads the intervals and numbers in it.

A place is always a slice of the folded text, which is the text in plain characters. Markup is
blanked and never removed, so that each place still leads back to what was typed.
"""
