"""Runs the named methods with the engine beside this script, and prints what they give as JSON."""

import json
import sys
from decimal import Decimal

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.families import presenter_of, result_grid
from engine.families.storyboard import Excerpt, moments
from engine.plotting.curves.sampling import sample
from engine.tables.table import Layout
from engine.teaching.working.writing import working_text
from engine.workbook.book import book_of


def described(name):
    result, layout = solve(Problem("x^2 - 2x", "0", "5", "1e-3", method=name)), Layout()
    shown = moments(result, Excerpt(1, 2, sub_steps=True))
    presenter = presenter_of(shown[0])
    curve = sample(result.task, presenter.overview(shown[0]), lambda: False)
    question = next(asked for moment in shown for asked in presenter.questions(moment))
    return {
        "status": result.status,
        "iterations": result.iterations,
        "verdict": result.verdict,
        "x": float(result.x),
        "table": result_grid(result, layout, ENGLISH).rows,
        "working": "\n".join(working_text(result, layout, ENGLISH)),
        "workbook": book_of(result, layout).values.of("answer"),
        "sentences": [" ".join(map(ENGLISH.say, presenter.sentences(m, layout))) for m in shown],
        "guides": sum(len(presenter.scene(moment, curve).guides) for moment in shown),
        "hint": ENGLISH.say(question.judge_pointing(Decimal(5))),
    }


print(json.dumps({name: described(name) for name in sys.argv[1:]}))
