"""No size feeds back into itself. GOLDENCUT_SWEEP=exhaustive tries every pixel and combination."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

SWEEP = Path(__file__).with_name("sweep.py")
EXHAUSTIVE = os.environ.get("GOLDENCUT_SWEEP") == "exhaustive"
FONTS = ("system", "narrow", "wide", "tall")
extended = partial(pytest.param, marks=pytest.mark.extended)


@pytest.mark.parametrize(
    ("font", "depth"), [("system", "--quick"), *(extended(font, "") for font in FONTS)]
)
def test_the_layout_settles_at_every_size(font, depth, tmp_path):
    swept = subprocess.run(
        [sys.executable, SWEEP, font, tmp_path, "--exhaustive" if EXHAUSTIVE else depth],
        env={
            **os.environ,
            "PYTHONPATH": str(SWEEP.parents[3]),
            "PYTHONUTF8": "1",
            "QT_QPA_PLATFORM": "offscreen",
        },
        capture_output=True,
        encoding="utf-8",
        timeout=None if EXHAUSTIVE else 900,
        check=False,
    )
    assert swept.returncode == 0, swept.stdout + swept.stderr[-2000:]
    assert "Traceback" not in swept.stderr
