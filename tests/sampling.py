"""Lets a slow test try a sample of its cases by default, and all of them in `.ci/run`."""

import pytest
from hypothesis import settings

USUAL_EXAMPLES, THOROUGH_EXAMPLES = 20, 60
"""A property test tries this many examples, unless it says otherwise with `examples`."""


def examples(count):
    """Set how many examples a property test tries under the thorough profile."""
    return settings(max_examples=count * settings.default.max_examples // THOROUGH_EXAMPLES)


def sample(cases, usual):
    """Mark the cases of a parametrised test as extended, except for the usual ones."""
    assert all(case in cases for case in usual)
    return [
        pytest.param(
            *(case if isinstance(case, tuple) else [case]),
            marks=() if case in usual else pytest.mark.extended,
        )
        for case in cases
    ]
