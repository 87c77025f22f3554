"""Pads the range of a view, and interpolates from one range to another."""

from engine.plotting.axes import Range

_LONGEST_LEAP = 30


def padded(span: Range, below: float, above: float) -> Range:
    length = span[1] - span[0]
    return span[0] - below * length, span[1] + above * length


def between(start: Range, end: Range, progress: float) -> Range:
    return start[0] + progress * (end[0] - start[0]), start[1] + progress * (end[1] - start[1])


def within_reach(start: Range, end: Range) -> Range:
    """Return `start`, unless it is so unlike `end` that gliding from it would be a blur."""
    hull = max(start[1], end[1]) - min(start[0], end[0])
    shortest = min(start[1] - start[0], end[1] - end[0])
    return start if hull < _LONGEST_LEAP * shortest else end
