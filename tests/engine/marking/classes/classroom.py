"""Makes a set of variants that share one interval, and the works that students hand in for it."""

import zipfile

from engine.problem_sets.reading import Entry
from engine.solver.problem import Problem
from tests.engine.marking.students import cut, written

TOLERANCE = 0.01
PROGRAM = "import math\ndef f(x):\n    return x*x\nwhile b - a > 0.01:\n    print(a, b)\n"


def _numbers(variant):
    return 1 + variant % 7 / 2, 3 + variant * 0.75


def entries(count):
    formulas = ("{} x^2 + {}/x".format(*_numbers(n)) for n in range(1, count + 1))
    problems = (Problem(formula, "0.5", "4", str(TOLERANCE)) for formula in formulas)
    return [Entry(None, str(n), problem) for n, problem in enumerate(problems, 1)]


def optimum(variant):
    p, q = _numbers(variant)
    return (q / (2 * p)) ** (1 / 3)


def work(variant, layout="grid", style=".5f", **habits):
    p, q = _numbers(variant)
    rows, answer = cut(lambda x: p * x * x + q / x, 0.5, 4, "golden", TOLERANCE, **habits)
    return written(rows, answer, layout, style)


def hand_in(target, files):
    """Write the files into a folder, or into an archive if the name ends in .zip."""
    if target.suffix == ".zip":
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return str(target)
    for name, content in files.items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return str(target)


def mixed_class():
    return {
        "Anna Żak_101_assignsubmission_file_/lab3-variant1.txt": work(1),
        "Anna Żak_101_assignsubmission_file_/golden.py": PROGRAM,
        "Иван Петров_102_assignsubmission_file_/вариант 2.txt": work(2, slip="reversed"),
        "Li Wei_103_assignsubmission_file_/lab3.txt": work(3, "labelled", slip="side", at=4),
        "04.txt": work(5),
        "05.txt": f"x = {optimum(5):.4f}",
        "06.pdf": b"%PDF-1.4 broken",
        "=cmd.txt": work(7, slip="reversed"),
        "__MACOSX/._04.txt": b"\0\5\26\7",
        ".DS_Store": b"\0\0\0\1Bud1",
    }
