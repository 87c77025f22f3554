"""Every moment of a run of each newer method can be drawn, worded and tabulated."""

import math
from decimal import Decimal

import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.families import presenter_of
from engine.families.storyboard import Excerpt, moments
from engine.plotting.curves.sampling import sample
from engine.solver.steps import Iterate
from engine.tables.table import Layout
from engine.teaching.moment import Phase

METHODS = ("halving", "bisection", "false-position", "secant", "newton", "parabolic")
PROBLEMS = [
    {"formula": "x^2/10 - 2 sin x", "lower": "0", "upper": "4"},
    {"formula": "2 sin t - t^2/10", "lower": "0", "upper": "4", "maximise": True, "round": 3},
    {"formula": "x^2 + 54/x", "start": "1", "step": "1", "iterations": 3},
    {"formula": "cos x", "lower": "2", "upper": "4", "tolerance": "1e-12", "arithmetic": "double"},
    {"formula": "(x - 1)^2", "lower": "-1", "upper": "3"},
    {"formula": "abs(x)", "lower": "-1", "upper": "3", "stop": "value"},
    {"formula": "x - ln x", "lower": "0", "upper": "7", "stop": "relative"},
    {"formula": "x atan x - ln(1 + x^2)/2", "lower": "-1", "upper": "9"},
    {"formula": "x", "lower": "0", "upper": "1"},
]


@pytest.mark.sampled(18)
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem["formula"])
def test_every_moment_is_told_and_has_its_points_in_sight(method, problem):
    result = solve(Problem(**{"tolerance": "0.01", **problem}, method=method), check=False)
    shown = moments(result, Excerpt(1, 3, sub_steps=True)) + moments(result, Excerpt(1, 4))
    curves = {}
    for moment in shown:
        presenter = presenter_of(moment)
        told = " ".join(map(ENGLISH.say, presenter.sentences(moment, Layout())))
        assert told.endswith(".") and ENGLISH.say(presenter.position(moment))
        table = presenter.table(result.task, Layout(), ENGLISH)
        if isinstance(moment.row, Iterate):
            assert table.cell(moment.row, "x") and table.brief_cell(moment.row, "x")
            # Only a close-up of a parabola may lose a point, and never the new one.
            views = {
                presenter.close_up(moment): method == "parabolic",
                presenter.overview(moment): 0,
            }
            for (low, high), spare in views.items():
                assert low <= Decimal(moment.row.x) <= high
                assert sum(not low <= Decimal(p.x) <= high for p in moment.row.held) <= spare
        stretch = presenter.overview(moment)
        if stretch not in curves:
            curves[stretch] = sample(result.task, stretch, lambda: False)
        scene = presenter.scene(moment, curves[stretch])
        spots = [spot for guide in (*scene.guides, *scene.slopes.guides) for spot in guide]
        assert all(math.isfinite(u + v) for u, v in spots)
        for question in presenter.questions(moment) if moment.phase is Phase.WHOLE else ():
            assert ENGLISH.say(question.prompt(Layout().names)[-1]).endswith("?")
