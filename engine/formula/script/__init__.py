"""What a pasted text holds, and the intervals and numbers that every reader shares.

Nothing moves a character. Every place is a slice of the folded text.
"""
