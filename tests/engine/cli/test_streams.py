"""In child processes, whose standard streams are real pipes and files."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from engine.cli.streams import run_printing

MAIN = Path(__file__).parents[3] / "main.py"
SOLVE = ("solve", "x^2", "--from", "-1", "--to", "2", "--no-check")
LONG = (*SOLVE, "--tol", "1e-60")

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices")


def run(*arguments, stdout=subprocess.PIPE, **options):
    command = [sys.executable, MAIN, *arguments]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, timeout=120, **options)


def test_a_pipe_gets_every_letter_whatever_the_code_page(tmp_path):
    (tmp_path / "set.csv").write_text("name,formula,from,to\nZażółć π,x^2,-1,2\n", encoding="utf-8")
    western = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "Zażółć π".encode() in run("batch", tmp_path / "set.csv", env=western).stdout
    assert "żπ".encode() in run("batch", tmp_path / "żπ.csv", env=western).stderr


@pytest.mark.parametrize("arguments", [("--version",), ("solve", "--help"), LONG])
def test_a_reader_that_has_left_ends_the_program_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        done = run(*arguments, stdout=pipe)
    assert (done.returncode, done.stderr) == (1, b"")


@on_linux
@pytest.mark.parametrize("arguments", [("--version",), ("solve", "--help"), LONG])
def test_a_full_disk_is_named(arguments):
    with Path("/dev/full").open("wb") as full:
        done = run(*arguments, stdout=full)
    assert done.returncode == 1
    assert done.stderr == b"goldencut: Could not write the output: No space left on device.\n"


def test_another_files_failure_is_not_taken_for_the_outputs(capsys):
    def command():
        raise OSError(errno.EINVAL, "some other file")

    with pytest.raises(OSError, match="some other file"):
        run_printing(command)


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    "name", ["{log}", *(pytest.param(n, marks=on_linux) for n in ("/dev/stdout", "/dev/fd/1"))]
)
def test_a_csv_sent_to_the_output_is_added_to_the_log(tmp_path, name):
    log, alone = tmp_path / "log", tmp_path / "alone.csv"
    text = run(*SOLVE, "--csv", alone).stdout
    log.write_bytes(b"earlier\n")
    with log.open("ab") as appended:
        assert run(*SOLVE, "--csv", name.format(log=log), stdout=appended).returncode == 0
    assert log.read_bytes() == b"earlier\n" + alone.read_bytes() + text
