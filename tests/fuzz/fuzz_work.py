"""Fuzzes the reader of works. Not part of the test suite, as it needs `pip install atheris`.

python tests/fuzz/fuzz_work.py -max_total_time=600 -timeout=20 [CORPUS_FOLDER]
"""

import sys
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[2]))

with atheris.instrument_imports(include=["engine.marking"]):
    from engine.base.notices import NoticeError
    from engine.marking.accounts import Exercise
    from engine.marking.checking import judge, read_work
    from engine.marking.files import text_of
    from engine.solver.methods import METHODS
    from engine.solver.problem import Problem

EXERCISES = [Exercise(Problem("exp(x) - 3*x", "0", "4", "0.1", method=name)) for name in METHODS]
# A byte above 127 stands for one of these, so that a mutation can reach a whole number at once.
PIECES = [
    *r"""
    1.5279 2.4721 0.9443 0.5836 1.1672 0.0247 4.4313 2.0000 1.0986 1,528 0.618 4.0 0 1e-300 9e299
    x1= f(x1)= f'(x)= a= b= min ... − {,} ×10^{-3} ⁻⁵ ≈ \approx 𝑥 ٣ NaN %PDF- "nbformat" "cells"
    """.split(),  # noqa: SIM905
    "\n0 4 1.5279 2.4721\n0 2.4721 0.9443 1.5279\n0 1.5279 0.5836 0.9443\n",
    "PK\x03\x04",
]


def one_input(data):
    text = "".join(chr(b) if b < 128 else f"{PIECES[b % len(PIECES)]} " for b in data[2:])
    choice, depth = (*data, 1, 1)[:2]
    try:
        text = text_of(text.encode() if depth % 3 else data[2:])
        work = read_work(text)
    except NoticeError as refused:
        assert str(refused)
        return
    ends = [end for numeral in work.numerals for end in numeral.span]
    assert ends == sorted(ends) and all(0 <= end <= len(text) for end in ends), ascii(text)
    if depth % 16 == 1:  # Judging is slow, and would starve the reader.
        judgement = judge(EXERCISES[choice % len(EXERCISES)], work, strict=choice > 127)
        assert (judgement.verdict == "wrong") == bool(judgement.findings), ascii(text)
        assert all(found.message and found.hint.text() for found in judgement.findings)


if __name__ == "__main__":
    atheris.Setup(sys.argv, one_input)
    atheris.Fuzz()
