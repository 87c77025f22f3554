"""Turns typed characters into the tokens that the grammar takes.

The text is folded (characters) and rid of its markup. Each expression then passes through
scanner, cases, words, unknowns, groups, brackets and numerals. Every token keeps its span in the
text as typed.
"""
