"""The main window builds its parts and connects them."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QKeyEvent,
    QKeySequence,
    QPaintEvent,
    QResizeEvent,
    QSessionManager,
    QWindowStateChangeEvent,
)
from PySide6.QtWidgets import QApplication, QMainWindow

from engine.base.about import NAME
from engine.base.notices import Notice
from engine.tables.table import Layout
from engine.teaching.examples import Example, examples
from gui.common import language
from gui.common.drops import accept_as_copy, dropped_file, dropped_text
from gui.common.focus import FocusRing, order_tabs_by_layout
from gui.common.preferences import Preferences
from gui.common.style.look import Look
from gui.common.style.theme import apply_look, look_for, set_style_and_font
from gui.files.documents import Documents
from gui.files.saver import Saver
from gui.shell.columns import Columns
from gui.shell.experiment_controller import ExperimentController
from gui.shell.export_controller import ExportController
from gui.shell.features import FEATURES
from gui.shell.features.checking import WorkController
from gui.shell.launcher import Launcher
from gui.shell.menus import Menus
from gui.shell.presenting.lecture import Lecture
from gui.shell.presenting.presentation import Presentation
from gui.shell.registry import Registry
from gui.shell.search_controller import SearchController
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.history import History
from gui.state.playback import Playback
from gui.views.sidebar.sidebar import Sidebar
from gui.views.workspace.workspace import Workspace
from gui.workers.activity import Delay, is_busy
from gui.workers.job_queue import close_job_queues

if TYPE_CHECKING:
    from gui.files.exporter import Exporter


class Window(QMainWindow):
    """This is the main window. Features use the parts that are listed here."""

    preferences: Preferences
    draft: Draft
    history: History
    playback: Playback
    commands: Commands
    registry: Registry
    menus: Menus
    sidebar: Sidebar
    workspace: Workspace
    controller: SearchController
    lecture: Lecture
    presentation: Presentation
    saver: Saver
    documents: Documents
    launcher: Launcher
    exports: ExportController
    experiments: ExperimentController
    work: WorkController

    def __init__(self, preferences: Preferences) -> None:
        set_style_and_font()
        super().__init__()
        self.setAcceptDrops(True)
        self.preferences = preferences
        language.speak(preferences.language.value)
        self._look: Look | None = None
        self._painted = self._may_close = False

        first = preferences.last_problem() or (examples()[0].problem, Layout())
        self.draft, self.history = Draft(*first, self), History(self)
        self.playback = Playback(self.history, preferences.speed, self)
        self.commands = commands = Commands(self)
        self.registry = Registry(self, FEATURES)
        self.menus = Menus(self.registry, preferences)
        self.sidebar = Sidebar(self.draft, self.history, commands.run)
        self.workspace = Workspace(self.history, self.playback, self.draft, commands, preferences)
        self.controller = SearchController(
            self.draft, self.history, self.playback, commands, self.sidebar, self.workspace
        )
        self.lecture = Lecture(self)
        self.presentation = Presentation(self)
        self.saver = Saver(self, preferences)
        self.documents = Documents(self.draft, self.saver, preferences)
        self.launcher = Launcher(self, self.draft, self.documents, self.saver, preferences)
        self.exports = ExportController(
            self.history, self.playback, self.controller, self.workspace
        )
        self.experiments = ExperimentController(
            self.draft, self.history, self.playback, self.controller.searcher, self.documents,
            self.workspace, preferences,
        )  # fmt: skip
        self.work = WorkController(self)

        self._lay_out()
        self._connect_files()
        self.registry.attach()
        self._connect_view()
        self._apply_look()
        self._show_title()
        commands.edit_formula.trigger()
        self.experiments.resume(preferences.last_experiment())

    def _lay_out(self) -> None:
        self.setMenuBar(self.menus)
        self._columns = Columns(self.sidebar, self.workspace, self.preferences)
        self.setCentralWidget(self._columns)
        FocusRing(self)
        room = self.screen().availableSize()
        self.resize(min(1280, room.width()), min(800, room.height() - 30))
        self.restoreGeometry(self.preferences.state("geometry"))
        self._columns.restore()

    def _connect_files(self) -> None:
        documents = self.documents
        self.menus.example_chosen.connect(self._open_example)
        self.menus.recent_chosen.connect(self.open_file)
        documents.opened.connect(self._run_opened)
        self.history.started.connect(self._remember_run)
        documents.changed.connect(self._show_title)
        self.saver.saved.connect(self._announce_saved)
        self.saver.copy_failed.connect(self._announce_no_copy)
        if isinstance(application := QApplication.instance(), QApplication):
            application.commitDataRequest.connect(self.prepare_log_out)

    def _connect_view(self) -> None:
        self.presentation.rescaled.connect(self._apply_look)
        self.preferences.theme.changed.connect(self._apply_look)
        QApplication.styleHints().colorSchemeChanged.connect(self._apply_look)
        self.preferences.language.changed.connect(language.speak)

    @cached_property
    def exporter(self) -> "Exporter":
        from gui.files.exporter import Exporter

        return Exporter(self.workspace, self.saver, self.documents, self.preferences)

    @property
    def busy(self) -> bool:
        """Tell whether any background work, or a transition, has yet to reach the screen."""
        return is_busy(self) or self.exports.waiting or self.playback.is_chasing

    def open_file(self, path: str) -> None:
        self.documents.open(path)

    def close_unasked(self) -> None:
        self._may_close = True
        self.close()

    def _open_example(self, example: Example) -> None:
        if self.documents.open_unsaved(example.problem, Layout()):
            self.workspace.set_lesson(example.lesson)

    def _run_opened(self) -> None:
        """Run a problem that has been opened. In a presentation it waits at its first step."""
        self.controller.run()
        if self.presentation.active:
            self.playback.pause()

    def _may_quit(self) -> bool:
        if self._may_close:
            return True
        if not (self.launcher.may_quit() and self.documents.settle_changes()):
            return False
        self.launcher.give_up_changes()
        self.documents.give_up_changes()
        return True

    def prepare_log_out(self, session: QSessionManager) -> None:
        if session.allowsInteraction() and not self._may_quit():
            session.cancel()

    def _remember_run(self) -> None:
        if not self.history.continues:  # Or every move of a drag would write to the disk.
            self._remember_problem()

    def _remember_problem(self) -> None:
        self.documents.keeper.mark_place()

    def _offer_unsaved_work(self) -> None:
        if self.documents.has_interrupted_work():
            self.sidebar.announce(self.tr("Work that was not saved is in File → Unsaved work."))

    def _announce_saved(self, path: Path) -> None:
        self.sidebar.announce(self.tr("Saved {0}").format(path.name))

    def _announce_no_copy(self, reason: Notice) -> None:
        warning = self.tr("Save your work, as no recovery copy of it could be made. {0}")
        self.sidebar.announce(warning.format(language.say(reason)), "warning")

    def _show_title(self) -> None:
        path = self.documents.path
        name = "" if path is None else f"{path.name.replace('[*]', '[*][*]')}[*] – "
        if name + NAME != self.windowTitle():
            self.setWindowModified(False)
            self.setWindowTitle(name + NAME)
        self.setWindowModified(path is not None and self.documents.modified)

    def _apply_look(self) -> None:
        plain = look_for(self.preferences.theme.value)
        look = replace(plain, scale=self.presentation.scale)
        if look != self._look:
            self._look = look
            apply_look(plain)
            self.sidebar.set_look(plain)
            self.launcher.set_look(plain)
            self.work.set_look(plain)
            self.workspace.set_look(look)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange and self._look is not None:
            self.registry.retranslate()
            self.sidebar.announce("")  # It is in the old language.
            if self._painted:
                self.controller.previewer.read_again()
        elif isinstance(event, QWindowStateChangeEvent) and self._look is not None:
            was_full = event.oldState() & Qt.WindowState.WindowFullScreen
            if was_full and not self.isFullScreen():
                self.commands.present.setChecked(False)
        super().changeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._painted:  # Reading loads the engine, which must not delay the first frame.
            self._painted = True
            after_frame = Delay(self, 0)
            after_frame.timeout.connect(self.controller.previewer.hurry)
            after_frame.timeout.connect(self._offer_unsaved_work)
            after_frame.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._apply_look()

    def focusNextPrevChild(self, forward: bool) -> bool:
        order_tabs_by_layout(self._columns)
        return super().focusNextPrevChild(forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.presentation.take_key(event):
            return
        if event.key() == Qt.Key.Key_Escape:
            self.commands.stop.trigger()
        elif event.matches(QKeySequence.StandardKey.Paste) and self.sidebar.isVisible():
            self.sidebar.form.paste(QApplication.clipboard().text())
        elif action := self.commands.bare_keys.get(event.keyCombination().key()):
            if not self.commands.practice.isChecked():
                action.trigger()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.dragMoveEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        if dropped_file(event) or dropped_text(event):
            accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if (path := dropped_file(event)) and accept_as_copy(event):
            # Later: the file manager waits for this event, and opening may ask a question.
            QTimer.singleShot(0, self, lambda: self.work.take_file(path))
        elif (text := dropped_text(event)) and accept_as_copy(event):
            self.sidebar.form.paste(text)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_quit():
            event.ignore()
            return
        self._may_close = True
        self.exports.drop()
        self.exporter.finish()
        self.playback.pause()
        self.commands.present.setChecked(False)
        self.launcher.close()
        self.work.close()
        self.documents.close()
        self.controller.searcher.close()
        close_job_queues(self)
        self.preferences.remember_state("geometry", self.saveGeometry())
        self._columns.remember()
        self._remember_problem()
        self.preferences.save()
        super().closeEvent(event)
