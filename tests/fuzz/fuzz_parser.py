"""Fuzzes the formula reader. Not part of the test suite, as it needs `pip install atheris`.

python tests/fuzz/fuzz_parser.py -max_total_time=600 -timeout=5 [CORPUS_FOLDER]
"""

import sys
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[2]))

with atheris.instrument_imports(include=["engine.formula", "engine.solver.editing"]):
    from engine.base.notices import InvalidInput
    from engine.formula.catalogue import Doubt, FormulaError
    from engine.formula.names import FUNCTION_NAMES
    from engine.formula.printing.equation import equation_latex
    from engine.formula.printing.plain_text import to_text
    from engine.formula.reading.reader import expanded, parse_constant, parse_formula, read_scope
    from engine.solver.editing.answering import choices
    from engine.solver.editing.naming import names_in
    from engine.solver.editing.pasting import holds_formula, paste
    from engine.solver.preparing.validation import prepare
    from engine.solver.problem import Problem

# A byte above 127 stands for one of these, so that a mutation can reach a whole name at once.
PIECES = [
    *sorted(FUNCTION_NAMES)[::24],
    *r"""
    sin log max if( pi e^ ^-1 f(x)= @(x) np. .^ <= && || \frac \sqrt \left \right \left| \right|
    \( \) \sin \pi \theta \mathrm{e} {,} _{ 0,5 1e- M_PI return and or arc \displaystyle PI()
    ² ⁻ ¹ ₂ ½ √ ∛ π θ − · ° ⌊ ⌋ ≤ 𝑥 ﬁ İ ß ǅ ∞ ٣
    where min → ∈ ε= x0= a= b= g(u)= 〖 〗 \begin{cases} \end{cases} \\ \text{ \quad \over else
    def function end Piecewise fminbnd( \min_{ \in \le on from to tolerance gdzie [0,1] kg \{ \}
    """.split(),  # noqa: SIM905
    *["Find the maximum of ", " with accuracy ", " iterations", " subject to ", "Newton's method"],
    *[" from 0 to ", "求", "最大", " cm", " m", "args=(3,)", "x1=", " initial ", "Problem "],
    *[" ratio 0.618", " three times", "′", "´", "，", "x⁽⁰⁾="],
    "lambda x:",
    " on ",
    " if ",
    " else ",
    "def f(x):\n",
    "\u200b",
    "\u2061",
    "\u0301",
    "\udc80",
]


def check_places(notices, text, definitions):
    for notice in notices:
        assert notice.text()
        if notice.code is FormulaError.TOO_MANY_DEFINITIONS:  # It is about no one of them.
            continue
        typed = definitions[notice.values["entry"]] if "entry" in notice.values else text
        assert 0 <= notice.span.start <= notice.span.end <= len(typed), ascii(text)
        assert notice.span.start < notice.span.end or not typed, ascii(text)


def check_printed(printed, formula):
    try:
        again = read_scope(printed, variable=formula.variable)
    except InvalidInput as refused:
        assert refused.notice.code is Doubt.COPIES, ascii(printed)
    else:
        assert again.tree == formula.expression, ascii(printed)


def check_questions(text):
    """The whole problem is read or refused, and each reading of a question can be shown."""
    try:
        prepare(problem := Problem(text, "0", "1"))
    except InvalidInput as refused:
        assert refused.notice.text()
        assert bool(choices(problem, refused.notice)) == bool(refused.notice.readings)


def check_pasting(text, formula):
    """The form that a paste fills means what the text does."""
    blank = Problem("x", "0", "1")
    for field in ("from", "let"):
        paste(blank, field, text)
    names_in(Problem(text))
    holds_formula(text)
    check_questions(text)
    if (pasted := paste(blank, "formula", text)) and formula:
        assert pasted.summary.text()
        again = read_scope(pasted.problem.formula, pasted.problem.definitions)
        assert expanded(again)[0] == formula.expression, ascii(text)


def check_reading(data):
    if not data:
        return
    whole = "".join(chr(b) if b < 128 else PIECES[b % 128 % len(PIECES)] for b in data[1:])
    text, *definitions = whole.split("\0")
    is_constant, degrees = data[0] & 7 == 1, data[0] & 7 == 2
    formula = None
    try:
        if is_constant:
            formula = parse_constant(text)
        else:
            formula = parse_formula(text, degrees=degrees, definitions=definitions)
    except InvalidInput as refused:
        check_places([refused.notice], text, definitions)
    else:
        check_places(formula.notes, text, definitions)
        equation_latex(formula, definitions=True)
        printed = to_text(formula.expression)
        if len(printed) < 200:  # Printing adds brackets, which could pass a limit.
            check_printed(printed, formula)
    if not (is_constant or degrees or definitions):
        check_pasting(text, formula)


if __name__ == "__main__":
    atheris.Setup(sys.argv, check_reading)
    atheris.Fuzz()
