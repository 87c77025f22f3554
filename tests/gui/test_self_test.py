"""In child processes, as the self-test takes over the application and its settings."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def self_test(tmp_path):
    def run(damage="", report=tmp_path / "report.txt", **variables):
        home = tmp_path / "home"
        home.mkdir()
        places = {"HOME": str(home), "XDG_CONFIG_HOME": str(home / ".config")}
        program = f"import sys, main\n{damage}\nsys.exit(main.main())"
        done = subprocess.run(
            [sys.executable, "-c", program, "--self-test", str(report)],
            cwd=ROOT,
            env=os.environ | places | variables,
            capture_output=True,
            text=True,
            timeout=400,
            # With no console, Qt on Windows puts a fatal error in a message box, and waits.
            creationflags=getattr(subprocess, "CREATE_NEW_CONSOLE", 0),
        )
        lines = report.read_text(encoding="utf-8").splitlines() if report.exists() else []
        return done, lines

    return run


def failed_steps(lines):
    return {line.removeprefix("FAIL  ").partition(":")[0] for line in lines if "FAIL  " in line}


@pytest.mark.extended  # The next test runs the same steps.
def test_passes_and_leaves_the_users_settings_alone(self_test, tmp_path):
    done, lines = self_test()
    assert (done.returncode, lines[-1]) == (0, "PASSED"), "\n".join(lines)
    assert any(line.startswith("ok    Search") and "4.712391" in line for line in lines)
    assert not (tmp_path / "home" / ".config").exists()


DAMAGE = """
import gui.files.exporter as exporter
from engine.prover.closed_form import algebra_process
from gui.common import language
from gui.views.plots.surface.line import Line

whole = exporter.grid_csv
exporter.grid_csv = lambda *a, **k: whole(*a, **k).replace(b"4.712", b"4.812")
Line.paint = lambda *_: None
algebra_process._START = "raise SystemExit"
sys.modules["openpyxl"] = None
language.QTranslator = type("Missing", (), {"load": lambda *_: False})
"""


def test_names_each_damaged_part_and_no_other(self_test, tmp_path):
    done, lines = self_test(DAMAGE)
    assert any(line.startswith("ok    Search") and "4.712391" in line for line in lines)
    assert not (tmp_path / "home" / ".config").exists()
    assert (done.returncode, lines[-1]) == (1, "FAILED")
    assert failed_steps(lines) == {
        *("CSV", "Plot", "PNG", "SVG", "Closed form", "Problem set", "Polish")
    }


def test_reports_a_missing_library(self_test):
    done, lines = self_test("sys.modules['pyqtgraph'] = None")
    assert (done.returncode, lines[-1]) == (1, "FAILED")
    assert any("pyqtgraph" in line for line in lines)


def test_reports_that_qt_cannot_start(self_test):
    done, lines = self_test(QT_QPA_PLATFORM="absent")
    assert (done.returncode, lines[-1]) == (1, "FAILED")
    assert any("absent" in line for line in lines)


def test_says_why_the_report_cannot_be_written(self_test, tmp_path):
    done, _ = self_test(report=tmp_path / "nowhere" / "report.txt")
    assert done.returncode == 1
    assert "nowhere" in done.stderr
    assert "Traceback" not in done.stderr
