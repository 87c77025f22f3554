"""The Python API, and what the engine may import."""

import inspect
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import engine

ROOT = Path(__file__).parents[2]


def imported_by(code):
    script = f"import sys\n{code}\nprint('\\n', *sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True
    )
    return {name.partition(".")[0] for name in done.stdout.splitlines()[-1].split()}


def signature(function):
    bare = [p.replace(annotation=p.empty) for p in inspect.signature(function).parameters.values()]
    return str(inspect.Signature(bare))


def test_public_names():
    assert engine.__all__ == [
        "InvalidInput",
        "Problem",
        "Result",
        "Step",
        "check_work",
        "optimise",
        "search",
        "solve",
    ]
    assert issubclass(engine.InvalidInput, ValueError)
    assert not hasattr(engine, "prepare")


def test_signatures():
    assert signature(engine.solve) == "(problem, *, check=True)"
    assert signature(engine.check_work) == "(problem, text, strict=False)"
    assert signature(engine.search) == "(problem)"
    assert signature(engine.optimise) == "(f, lower=None, upper=None, tolerance=1e-05, **options)"
    assert signature(engine.Problem).startswith(
        "(formula, lower='', upper='', tolerance=None, *, maximise=None, arithmetic='exact', "
        "degrees=False, method=None, stop=None, iterations=None, evaluations=None, "
        "report=None, tie='left', ratio=None, gap=None, reuse=True, seek_global=False, "
        "max_iterations=None, start=None, step=None, growth=None, expansion='steps', "
    )


def test_a_plain_solve_imports_nothing_heavy():
    arguments = ["goldencut", "solve", "x", "--from", "0", "--to", "1", "--no-check"]
    modules = imported_by(f"import main; sys.argv = {arguments}; main.main()")
    assert "flint" in modules
    assert not modules & {"PySide6", "pyqtgraph", "gui", "sympy", "numpy", "ziamath"}


def test_what_the_first_frame_needs_imports_neither_arb_nor_lark():
    modules = [
        "tables.table",
        "tables.presets",
        "solver.methods",
        "solver.problem",
        "solver.running.result",
    ]
    code = "\n".join(f"import engine.{module}" for module in modules)
    assert not imported_by(code) & {"flint", "lark"}


def test_the_manual_example_prints_what_it_says():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    code, output = re.search(r"```python\n(.*?)```.*?```text\n(.*?)```", page, re.DOTALL).groups()
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert done.stdout == output


def test_no_package_hides_a_public_name():
    packages = {module.name for module in pkgutil.iter_modules(engine.__path__)}
    assert "solver" in packages
    assert not packages & set(engine.__all__)
