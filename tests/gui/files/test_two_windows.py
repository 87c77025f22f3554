"""Two real processes share files and recovery copies, and neither loses the other's work."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtWidgets import QMessageBox

from engine.formats.problem_file import Writeup, read_problem
from engine.problem_sets.set_file import read_any_set

Button = QMessageBox.StandardButton


class Other:
    def __init__(self, process, kind):
        self.process, self.kind = process, kind
        self.suffix = ".goldenset" if kind == "set" else ".goldencut"

    def do(self, *order):
        print(json.dumps(order, default=str), file=self.process.stdin, flush=True)
        assert self.process.stdout.readline() == "done\n"


@pytest.fixture(params=["problem", "set", "experiment"])
def other(user, request):
    script = Path(__file__).with_name("other_window.py")
    with subprocess.Popen(
        [sys.executable, script, user.settings, request.param],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env={**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])},
    ) as process:
        try:
            (window := Other(process, request.param)).do("start")
            yield window
        finally:
            process.kill()


def owner(user, other):
    return user.window.launcher.sets() if other.kind == "set" else user.window


def aim_in(path):
    content = read_any_set(path)[0] if path.suffix == ".goldenset" else read_problem(path)
    return content.writeup.aim


@pytest.mark.sampled(1)
def test_a_file_that_the_other_window_changed_is_replaced_only_if_asked(
    user, other, tmp_path, monkeypatch
):
    other.do("save", path := tmp_path / f"lab{other.suffix}")
    user.export("open", path)
    ours, asked = owner(user, other), []

    def save(answer):
        monkeypatch.setattr(QMessageBox, "exec", lambda box: asked.append(box.text()) or answer)
        return ours.documents.save()

    ours.draft.set_writeup(Writeup(aim="ours"))
    other.do("write", "theirs")
    other.do("save", path)
    if other.kind == "experiment":  # A measurement saves the file too, and must not wait.
        user["measuredValue"].setText("2")
        user["record"].click()
        user.settle()
        assert len(read_problem(path).problem.experiment.measurements) == 2
    assert not save(Button.Cancel) and aim_in(path) == "theirs"
    assert path.name in asked[0]
    assert save(Button.Yes) and aim_in(path) == "ours"
    assert save(Button.Cancel) and len(asked) == 2

    path.write_bytes(theirs := path.read_bytes().replace(b'"ours"', b'"by hand"'))
    user.will_choose(second := path.with_stem("second"))
    assert save(Button.Save)
    assert (path.read_bytes(), aim_in(second)) == (theirs, "ours")


@pytest.mark.sampled(1)
def test_a_recovery_copy_is_its_window_s_until_that_is_killed(user, other, tmp_path):
    other.do("keep typing", "steady ")
    (copy,) = tmp_path.glob(f"*/*{other.suffix}")
    user.launch()
    user.settle()
    assert user.window.documents.unsaved() == [] and user.text("news") == ""
    assert user.window.draft.problem.experiment is None
    user.export("open", copy)
    assert "another window" in user.complaint()

    other.process.kill()
    other.process.wait()
    user.quit()
    user.settings.unlink()
    user.launch()
    user.settle()
    assert ("Unsaved work" in user.text("news")) == (other.kind != "experiment")
    user["unsavedWork"].offer(user.window.documents.unsaved())
    user["unsavedWork"].actions()[0].trigger()
    user.settle()
    user.will_choose(named := tmp_path / f"named{other.suffix}")
    assert copy.exists() and owner(user, other).documents.save()
    user.settle()
    assert aim_in(named).startswith("steady ")
    assert not copy.exists() and user.window.documents.unsaved() == []
