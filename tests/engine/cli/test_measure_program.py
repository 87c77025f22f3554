"""These tests are about how `measure` finds a program, stops it and reads its output."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from engine.cli.measure import main

MEASURE = [sys.executable, str(Path(__file__).parents[3] / "main.py"), "measure"]
ONCE = ["--from", "1", "--to", "1", "--json", "--"]
SLOW = """
import sys, time
try:
    print("started", file=sys.stderr, flush=True)
    time.sleep(50)
except KeyboardInterrupt:
    print(123)
"""
CONSOLE = """
import ctypes, signal, subprocess, sys
ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
signal.signal(signal.SIGINT, lambda *_: None)
run = subprocess.Popen(sys.argv[1:], stderr=subprocess.PIPE)
next(line for line in run.stderr if b"started" in line)
ctypes.windll.kernel32.GenerateConsoleCtrlEvent(0, 0)
sys.exit(run.wait(20))
"""
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="about Windows")


def test_colour_codes_do_not_hide_the_value(capsys):
    assert main([*ONCE, sys.executable, "-c", r"print('\x1b[1;32m7\x1b(B\x1b[m\n\x1b[0m')"]) == 0
    assert float(json.loads(capsys.readouterr().out)["f"]) == 7


def test_a_narrow_interval_holds_the_printed_answer(capsys):
    main(["--from", "1e-7", "--to", "4e-7", "--", sys.executable, "-c", "print(1)"])
    assert "Best point measured: x = 0.00000025" in capsys.readouterr().out


def test_a_wall_where_the_program_fails_is_remembered(tmp_path):
    options = ["--from", "0", "--start", "1", "--step", "-1", "--tol", "1"]
    options += ["--save", str(tmp_path / "run.goldencut"), "--"]
    script = "import sys; x = float(sys.argv[1]); print(x + 1 / x)"
    assert main([*options, sys.executable, "-S", "-c", script]) == 0
    assert main([*options, "no-such-program"]) == 0


@on_windows
def test_a_bare_name_is_found_as_the_shell_finds_it(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    for name in ("bench", "python"):
        (tmp_path / f"{name}.cmd").write_text("@echo 7\n")
        assert main([*ONCE, name]) == 0
        assert float(json.loads(capsys.readouterr().out)["f"]) == 7


@on_windows
def test_ctrl_c_saves_no_half_finished_value(tmp_path):
    file = tmp_path / "run.goldencut"
    command = [*MEASURE, "--save", str(file), *ONCE, sys.executable, "-c", SLOW]
    own_console = {"creationflags": subprocess.CREATE_NEW_CONSOLE}
    assert subprocess.call([sys.executable, "-c", CONSOLE, *command], **own_console) == 130
    assert '"123"' not in file.read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="about Unix terminals")
def test_the_program_can_use_the_terminal_and_ctrl_c_ends_it(tmp_path):
    keyboard, terminal = os.openpty()
    file = tmp_path / "run.goldencut"
    log_in = "import os, signal as s, sys; os.login_tty(0); s.signal(s.SIGINT, s.SIG_DFL); "
    log_in += "os.execv(sys.argv[1], sys.argv[1:])"
    script = f"assert open('/dev/tty').readline() == 'word\\n'{SLOW}"
    command = [*MEASURE, "--save", str(file), *ONCE, sys.executable, "-c", script]
    with subprocess.Popen([sys.executable, "-c", log_in, *command], stdin=terminal) as process:
        os.close(terminal)
        os.write(keyboard, b"word\n")
        shown = b""
        while b"started" not in shown:
            shown += os.read(keyboard, 1000)
        os.write(keyboard, b"\x03")
        assert process.wait(30) == 130
    os.close(keyboard)
    assert '"123"' not in file.read_text()
