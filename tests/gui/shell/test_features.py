from collections import Counter

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from gui.shell import window
from gui.shell.feature import Command, Feature, Section, has_formula, with_result
from gui.shell.features import FEATURES
from gui.state.searcher import State
from gui.workers.activity import Delay, endings, is_busy
from gui.workers.job_queue import JobQueue

COMMANDS = [command for feature in FEATURES for command in feature.commands]


def test_every_action_is_declared_once_with_keys_of_its_own(user):
    actions = user.window.actions()
    assert Counter(a.objectName() for a in actions) == Counter(c.name for c in COMMANDS)
    keys = [key.toString() for action in actions for key in action.shortcuts()]
    assert all(keys) and len(set(keys)) == len(keys)


def test_one_declaration_gives_an_entry_its_availability_and_a_result(user, monkeypatch):
    answers, attached = [], []
    handler = with_result(lambda _, result: answers.append(result), checked=True)
    command = Command("tell", "Tell", ~Section.NONE, handler, enabled=has_formula)
    feature = Feature(command, attach=attached.append)
    monkeypatch.setattr(window, "FEATURES", (*FEATURES, feature))
    user.launch()
    assert attached == [user.window]
    menus = [each for each in user["tell"].associatedObjects() if isinstance(each, QMenu)]
    assert {"&File", "&Export", "&Help"} <= {menu.title() for menu in menus}
    user.do("tell")
    user.settle()
    assert answers == [user.history.result] and answers[0].check is not None
    user.do("newExperiment")
    assert not user["tell"].isEnabled()


def test_the_searcher_signals_each_change_of_state_once(user):
    states = []
    user.window.controller.searcher.state_changed.connect(states.append)
    user.solve("x^2", "-1", "2", "0.1")
    assert states == [State.READING, State.SEARCHING, State.CHECKING, State.IDLE]


def test_work_that_is_called_off_is_signalled_too(qapp):
    owner, seen = QObject(), []
    delay, queue = Delay(owner, 60_000), JobQueue(owner)
    for signal in endings(owner):
        signal.connect(lambda: seen.append(is_busy(owner)))
    delay.start()
    queue.start(lambda _: ())
    delay.stop()
    queue.close()
    assert seen == [True, False]
