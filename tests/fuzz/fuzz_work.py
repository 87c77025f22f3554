"""Fuzzes the reader of works. Not part of the test suite, as it needs `pip install atheris`.

python tests/fuzz/fuzz_work.py -max_total_time=600 -timeout=20

It starts from generated works in a temporary folder. A file named after the options is replayed.
"""

import sys
import tempfile
import zlib
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[2]))

from engine.base.notices import NoticeError
from engine.marking.checking import judge, read_work
from engine.marking.reading.files import text_of
from engine.marking.replaying.exercise import Exercise
from engine.solver.methods import METHODS
from engine.solver.problem import Problem
from tests.engine.marking.students import LAYOUTS, MOVERS, Setting, by_hand, cut, move, written

# Tracing the search for an account would slow it many times over, and reading is what is fuzzed.
TRACED = ("engine.marking.reading", "engine.marking.judging", "engine.marking.ending")
JUDGED_ONE_IN = 100
SETTING = Setting(1)
ENDS = str(SETTING.a), str(SETTING.b)
EXERCISES = [Exercise(Problem(SETTING.formula, *ENDS, "0.3", method=name)) for name in METHODS]
# A byte above 127 stands for one of these, so that a mutation can reach a whole token at once.
PIECES = [
    *r"""
    0.618 4.0 0 1,528 1e-300 9e299 x1= f(x1)= f'(x)= a= b= min new ... − {,} ×10^{-3} ⁻⁵ ≈ \approx
    𝑥 ٣ NaN %PDF- "nbformat" "cells" 1,229.93 99999999999999999999 Columns
    """.split(),  # noqa: SIM905
    "\n1.0e+02 *\n",
    "\xa0",
    "PK\x03\x04",
]


def samples():
    """Yield small works, each after a byte that picks its method and one that is not 0."""
    for choice, method in enumerate(METHODS):
        if method in MOVERS:
            rows, answer = move(SETTING, method, 0.1)
        else:
            rows, answer = cut(SETTING.f, SETTING.a, SETTING.b, method, 0.3)
        texts = [written(rows[:5], answer, layout, ".3f") for layout in LAYOUTS]
        for text in [*texts, by_hand(rows[:3])] if method == "golden" else texts[:1]:
            yield bytes([choice, 1]) + text.encode()


def one_input(data):
    text = "".join(chr(b) if b < 128 else PIECES[b % len(PIECES)] for b in data[2:])
    choice, is_spelled = (*data, 1, 1)[:2]
    try:
        text = text_of(text.encode() if is_spelled else data[2:])
        work = read_work(text)
    except NoticeError as refused:
        assert str(refused)
        return
    ends = [end for numeral in work.numerals for end in numeral.span]
    assert ends == sorted(ends) and all(0 <= end <= len(text) for end in ends), ascii(text)
    # Judging is slow, and would starve the reader. A checksum picks, as mutation cannot learn it.
    if zlib.crc32(data) % JUDGED_ONE_IN == 0:
        judgement = judge(EXERCISES[choice % len(EXERCISES)], work, strict=choice > 127)
        assert (judgement.verdict == "wrong") == bool(judgement.findings), ascii(text)
        assert all(found.message and found.hint.text() for found in judgement.findings)


def trace(module):
    """Instrument a module in place, since importing `engine` has already loaded it."""
    classes = [c for c in vars(module).values() if isinstance(c, type)]
    for owner in (module, *classes):
        for member in vars(owner).values():
            function = getattr(member, "func", member)  # A cached property holds its own.
            if getattr(function, "__module__", "") == module.__name__ and hasattr(
                function, "__code__"
            ):
                atheris.instrument_func(function)


if __name__ == "__main__":
    for name, module in [*sys.modules.items()]:
        if name.startswith(TRACED):
            trace(module)
    with tempfile.TemporaryDirectory() as corpus:
        for number, sample in enumerate(samples()):
            Path(corpus, str(number)).write_bytes(sample)
        given = any(not argument.startswith("-") for argument in sys.argv[1:])
        options = [sys.argv[0], "-len_control=0", "-max_len=600", *sys.argv[1:]]
        atheris.Setup(options if given else [*options, corpus], one_input)
        atheris.Fuzz()
