"""Among all the other random actions, the set stays what a plain list says that it should be."""

import random

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.problem_sets.set_file import read_any_set
from engine.solver.problem import Problem
from tests.gui.shell.test_random_actions import Auditor, act
from tests.sampling import rounds

COMMANDS = ["moveUp", "moveDown", "removeEntry", "undoInSet", "undoInSet", "redoInSet"]


class Model:
    def __init__(self):
        self.now, self.past, self.future = [], [], []

    def become(self, entries):
        if entries != self.now:
            self.past, self.now, self.future = [*self.past, self.now], entries, []

    def obey(self, command, place):
        entries = [*self.now]
        if command == "undoInSet" and self.past:
            self.future.append(self.now)
            self.now = self.past.pop()
        elif command == "redoInSet" and self.future:
            self.past.append(self.now)
            self.now = self.future.pop()
        elif command.startswith(("move", "remove")) and entries:
            taken, to = entries.pop(place), place + (1 if command == "moveDown" else -1)
            if command != "removeEntry":
                entries.insert(max(0, to), taken)
            self.become(entries)


def add(user, dice, model, name):
    if dice.random() < 0.6:
        user.window.draft.set(Problem(f"(x-{dice.randrange(4)})^2", "-1", "5", "0.1"))
    problem = user.window.draft.problem
    user.do("addToSet")
    dialog, accepted = user["setEntry"], []
    dialog.accepted.connect(lambda: accepted.append(True))
    user["entryName"].setText(name)
    dialog.accept()
    user.wait(lambda: accepted or user.text("dialogFault"))
    if accepted:
        model.become([*model.now, (name, problem)])
    else:
        dialog.reject()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.extended)])
def test_random_actions_on_a_set(user, monkeypatch, tmp_path, seed):
    dice, model, window = random.Random(seed), Model(), None
    Auditor(user, monkeypatch, tmp_path)
    longest = 0
    for turn in range(rounds(90)):
        if user.window is not window:  # It was launched again.
            window, model = user.window, Model()
            sets = window.launcher.sets()
        roll = dice.random()
        if roll < 0.25:
            add(user, dice, model, f"n{turn}")
        elif roll < 0.6:
            user["summary"].selectRow(place := dice.randrange(max(1, len(model.now))))
            user[command := dice.choice(COMMANDS)].click()
            model.obey(command, place)
        elif roll < 0.7:
            dice.choice([sets.show, sets.view.close, user["cancelSet"].click])()
        elif roll < 0.75:
            user["summary"].clicked.emit(user["summary"].model().index(0, 0))
        else:
            act(user, dice)
        QApplication.processEvents()
        if user.window is window:
            assert [(entry.name, entry.problem) for entry in sets.draft.entries] == model.now
            shown = [row[0].removeprefix("✕ ") for row in user.rows("summary")]
            assert shown == [name for name, _ in model.now]
            assert all(outcome.entry in sets.draft.entries for outcome in sets.view.outcomes)
            longest = max(longest, len(model.now))
    assert longest >= 4
    add(user, random.Random(1), model, "last")
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Save)
    user.do("newSet")
    (saved,) = tmp_path.glob("*.goldenset")
    assert [(entry.name, entry.problem) for entry in read_any_set(saved)[0].entries] == model.now
