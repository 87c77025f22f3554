"""The methods that docs/architecture.md shows are added to a copy of the engine, as it says."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from environment import ROOT

EXAMPLES = dict(
    re.findall(
        r"```python\n# (\w+)\.py\n(.*?)```",
        (ROOT / "docs" / "architecture.md").read_text("utf-8"),
        re.DOTALL,
    )
)


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """Return what each added method gives for x² − 2x on [0, 5]."""
    folder = tmp_path_factory.mktemp("added")
    for package in ("engine", "resources"):
        shutil.copytree(ROOT / package, folder / package)
    methods = folder / "engine" / "solver" / "methods"
    listing = (methods / "__init__.py").read_text("utf-8")
    for name, source in EXAMPLES.items():
        (methods / f"{name}.py").write_text(source, "utf-8")
        listing = listing.replace("import (", f"import ({name},").replace("in (", f"in ({name},")
    (methods / "__init__.py").write_text(listing, "utf-8")
    script = shutil.copy(Path(__file__).with_name("added_method.py"), folder)
    return json.loads(subprocess.check_output([sys.executable, script, *EXAMPLES], timeout=120))


@pytest.mark.parametrize(("name", "iterations"), [("fifths", 17), ("damped", 11)])
def test_an_added_method_finds_the_minimum(seen, name, iterations):
    run = seen[name]
    assert (run["status"], run["iterations"]) == ("converged", iterations)
    assert run["verdict"] == "global" and run["x"] == pytest.approx(1, abs=1e-3)
    assert run["workbook"] == pytest.approx(run["x"], abs=1e-12)
    assert run["working"].count("Iteration ") == iterations


def test_an_added_method_of_cuts_is_tabulated_worked_and_explained(seen):
    run = seen["fifths"]
    assert run["table"][1][:5] == ["2", "0.0000", "1.2000", "1.8000", "3.0000"]
    assert "x1 = a + (b - a)*2/5 = 0 + (3 - 0)*2/5 = 1.2" in run["working"]
    assert "Probe the middle fifth's ends: x₁ = 1.2 and x₂ = 1.8." in run["sentences"]


def test_an_added_method_of_moves_is_tabulated_worked_and_explained(seen):
    run = seen["damped"]
    assert run["table"][1] == ["1", "1.7500", "-0.4375", "1.5000", "2.0000", "-0.7500"]
    assert "x1 = x0 - f'(x0)/f''(x0)/2 = 2.5 - 3/2/2 = 1.75" in run["working"]
    assert "Take half of Newton's step. x₁ = 1.75." in run["sentences"]


def test_a_method_with_no_model_is_not_shown_as_another_method(seen):
    run = seen["damped"]
    assert (run["guides"], run["hint"]) == (0, "Take half of Newton's step.")
    assert not any("parabola" in sentence for sentence in run["sentences"])
