from dataclasses import replace

import pytest

from engine import Problem
from engine.solver.preparing.options import OPTIONS


@pytest.mark.parametrize(
    ("method", "name", "text", "value"),
    [
        ("dichotomous", "gap", "1e-7", "1e-7"),
        ("golden", "ratio", "0.62", "0.62"),
        ("golden", "max_iterations", "1x2", 12),
    ],
)
def test_a_field_edits_its_own_option_and_no_other(user, method, name, text, value):
    user.pick("method", method)
    before = user.window.draft.problem
    assert user[name].isVisibleTo(user.window)
    user.type(**{name: text})
    assert user.window.draft.problem == replace(before, **{name: value})
    user[name].clear()
    assert user.window.draft.problem == before


def test_each_labelled_option_has_a_control_where_it_applies(user):
    user["moreOptions"].setChecked(True)
    names = [
        name for name, option in OPTIONS.items() if option.label and name not in ("stop", "method")
    ]

    def hidden(**choices):
        user.window.draft.set(Problem("x", "0", "1", **choices))
        return {name for name in names if user[name].isHidden()}

    assert hidden() == {"gap", "growth", "expansion", "keep"}
    assert hidden(method="brent", start="0", step="1") == {"gap", "keep", "ratio", "reuse", "tie"}
    assert "ratio" not in hidden(method="brent", ratio="0.6")
