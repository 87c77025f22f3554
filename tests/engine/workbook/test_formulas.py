"""Every function of the table, and each of a spreadsheet's traps, is held against the doubles."""

import io

import pytest
from openpyxl import Workbook

from engine.base.notices import Undefined
from engine.formula.derivatives import derivative
from engine.formula.evaluation.doubles import double_function
from engine.formula.functions import FUNCTIONS
from engine.formula.reading.reader import parse_formula
from engine.formula.tree import Call, Variable
from engine.workbook.formulas.calculation import Fault, calculated
from engine.workbook.formulas.expressions import Reference, printed
from engine.workbook.formulas.translation import Translator

POINTS = (-2.5, -1.3, -0.6, 0.0, 0.4, 1.7, 2.5, 3.0)
TRAPS = {
    "-x^2": "-(A1^2)",
    "(-x)^2": "(-A1)^2",
    "2^x^2": "2^(A1^2)",
    "(2^x)^2": "(2^A1)^2",
    "2^-x": "2^(-A1)",
    "log x": "LN(A1)",
    "lg x": "LOG10(A1)",
    "e^(-x^2)": "EXP(-(A1^2))",
    "1 - (x - 2)/(3x)": "1-(A1-2)/(3*A1)",
    "(-(x + 1)) * 1e-20": "(-(A1+1))*1E-20",
    "x^(1/3)": "SIGN(A1)*ABS(A1)^(1/3)",
    "x^0.4": "ABS(A1)^0.4",
    "if(x > 0 and ln x < 1, x, 7)": "IF(IF(A1>0,LN(A1)<1,FALSE()),A1,7)",
    "if(x <= 0 or ln x > 1, x, 7)": "IF(IF(A1<=0,TRUE(),LN(A1)>1),A1,7)",
    "{0 < x < 2: x}": "IF(AND(0<A1,A1<2),A1,NA())",
    "if(x != 3, min(x, 1, 2), pi)": "IF(A1<>3,MIN(A1,1,2),PI())",
}


def translated(tree):
    cell = Reference("x")
    return Translator(lambda node: cell if isinstance(node, Variable) else None).formula(tree)


def text_of(tree, address="A1"):
    return printed(translated(tree), lambda _: address, str)


def trees():
    for name, row in FUNCTIONS.items():
        if name != "nowhere":
            several = parse_formula(f"{name}(x, 1 - x)") if row.arity[0] > 1 else None
            call = several.expression if several else Call(name, (Variable("x"),))
            yield from (derivative(call, order) for order in range(1 if name == "gamma" else 3))
    yield from (parse_formula(text).expression for text in TRAPS)
    yield parse_formula("sin x + atan x + log_3(x + 4)", degrees=True).expression


def assert_as_in_doubles(tree, x, found):
    try:
        expected = double_function(tree)(x)
    except Undefined:
        assert isinstance(found, Fault | str), (text_of(tree), x)
    else:
        assert found == pytest.approx(expected, rel=1e-13, abs=1e-15), (text_of(tree), x)


@pytest.mark.parametrize("typed", TRAPS)
def test_a_formula_is_written_as_a_spreadsheet_must_read_it(typed):
    assert text_of(parse_formula(typed).expression) == TRAPS[typed]


def test_the_stored_value_of_every_function_is_the_engines():
    for tree in trees():
        for x in POINTS:
            assert_as_in_doubles(tree, x, calculated(translated(tree), lambda _, x=x: x))


@pytest.mark.extended
def test_libreoffice_calculates_every_function_as_the_engine_does(recalculated):
    cases, book = [(tree, x) for tree in trees() for x in POINTS], Workbook()
    for row, (tree, x) in enumerate(cases, 1):
        book.active.append([x, f"={text_of(tree, f'A{row}')}"])
    book.save(file := io.BytesIO())
    (rows,) = recalculated([file])
    for (tree, x), (_, found) in zip(cases, rows, strict=True):
        assert_as_in_doubles(tree, x, found)
