"""Lets a slow test try a sample of its cases by default, and all of them in `.ci/run`."""

import math
from collections import defaultdict

import pytest
from hypothesis import settings

USUAL_EXAMPLES, THOROUGH_EXAMPLES = 20, 60
"""A property test tries this many examples, unless it says otherwise with `examples`."""


def is_thorough():
    return settings.default.max_examples == THOROUGH_EXAMPLES


def rounds(count):
    """Return this count under the thorough profile, and otherwise a third of it."""
    return math.ceil(count * settings.default.max_examples / THOROUGH_EXAMPLES)


def examples(count):
    """Set how many examples a property test tries under the thorough profile."""
    return settings(max_examples=rounds(count))


def spread(cases, count):
    """Return this many of the cases, evenly spaced, starting from the last."""
    return [cases[-1 - place * len(cases) // count] for place in range(min(count, len(cases)))]


def some_of(cases):
    """Return all of the cases under the thorough profile, and otherwise a third of them."""
    return spread(cases, rounds(len(cases)))[::-1]


def mark_further_cases(items):
    """Mark as extended all but n cases of each test that is marked `sampled(n)`."""
    cases = defaultdict(list)
    for item in items:
        if mark := item.get_closest_marker("sampled"):
            cases[item.path, item.originalname, mark.args[0]].append(item)
    for (_, _, count), siblings in cases.items():
        for item in set(siblings) - set(spread(siblings, count)):
            item.add_marker(pytest.mark.extended)
