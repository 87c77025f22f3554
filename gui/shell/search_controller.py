"""Carries out the Search menu's commands, and shows the searcher's progress in the views."""

from PySide6.QtCore import QObject, Signal

from engine.base.notices import Notice
from engine.solver.problem import Problem
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.history import History
from gui.state.live import Solution
from gui.state.playback import Playback
from gui.state.previewer import Reading
from gui.state.searcher import Searcher, State
from gui.views.sidebar.sidebar import Sidebar
from gui.views.workspace.workspace import Workspace


class SearchController(QObject):
    stopped = Signal()
    form_wanted = Signal()
    """This signal says that the form is about to take the focus, and so must be visible."""

    def __init__(
        self,
        draft: Draft,
        history: History,
        playback: Playback,
        commands: Commands,
        sidebar: Sidebar,
        workspace: Workspace,
    ) -> None:
        super().__init__(commands)
        self._draft, self._history, self._playback = draft, history, playback
        self._commands, self._sidebar, self._workspace = commands, sidebar, workspace
        self.searcher = Searcher(draft, history, self)
        self.previewer = self.searcher.previewer
        commands.practice.toggled.connect(self._practise)
        commands.sub_steps.toggled.connect(self._split_steps)
        self.previewer.ready_to_show.connect(sidebar.form.show_reading)
        self.previewer.ready_to_show.connect(self._show_reading)
        self.searcher.moved_on.connect(self._move_on)
        self.searcher.followed.connect(self._follow_drag)
        self.searcher.live.illustrator = lambda: workspace.current_tab.illustrator()
        self.searcher.refused.connect(self._refuse)
        self.searcher.state_changed.connect(self._show_state)
        workspace.ties_chosen.connect(self.searcher.follow_ties)
        sidebar.card.rerun_wanted.connect(self.run_problem)
        draft.changed.connect(self._end_practice_without_formula)
        self._split_steps()

    def run(self) -> None:
        """Run the form's problem.

        The focus goes to the plot, or to the faulty field if there is one.
        """
        self._draft.settle()
        self._draft.end_gesture()
        self._workspace.take_focus()
        self._playback.await_run()
        self.searcher.start()

    def run_to_first_cut(self) -> None:
        """Run and pause at the first cut, unless the form's run is on screen or on its way."""
        if self._history.result is None and not self.searcher.searching:
            self.run()
            self._playback.pause()

    def run_to_end(self) -> None:
        self.run()
        if self.searcher.searching:
            self._playback.to_end()

    def run_problem(self, problem: Problem) -> None:
        self._draft.set(problem)
        self.run()

    @property
    def needs_run(self) -> bool:
        """Tell whether there is no run yet, so that Play or a step must run the form first."""
        return not self.searcher.searching and self._history.task is None

    def play_or_pause(self) -> None:
        if self.needs_run:
            self.run()
        else:
            self._playback.toggle()

    def step_forward(self) -> None:
        if self.needs_run:
            self.run_to_first_cut()
        else:
            self._playback.forward()

    def stop(self) -> None:
        self.searcher.stop()
        self._playback.give_up_run()
        self.stopped.emit()

    def edit_formula(self) -> None:
        self.form_wanted.emit()
        self._sidebar.form.first_field.setFocus()
        self._sidebar.form.first_field.selectAll()
        self._sidebar.form.scroll_wanted.emit(self._sidebar.form.first_field)

    def _practise(self, practising: bool) -> None:
        self._playback.hold(practising)
        self.searcher.live.keeps_place = not practising
        self._workspace.set_practising(practising)
        if practising:
            self.run()
        else:
            self._split_steps()
            self.searcher.forget_ties()

    def _split_steps(self) -> None:
        if not self._commands.practice.isChecked():
            self._history.split(self._commands.sub_steps.isChecked())

    def _move_on(self) -> None:
        if not self.searcher.searching:
            self._playback.give_up_run()
        if self._commands.practice.isChecked():  # Its rows would give the answers away.
            self.searcher.forget_last_run()
        self._workspace.move_on()

    def _follow_drag(self, solution: Solution) -> None:
        if solution.result is None:
            self._playback.give_up_run()
        self._workspace.follow(solution)

    def _show_reading(self, reading: Reading) -> None:
        self._workspace.show_reading(reading)

    def _refuse(self, fault: Notice) -> None:
        self._playback.give_up_run()
        self.form_wanted.emit()
        self._commands.practice.setChecked(self._workspace.is_asking)
        self._sidebar.form.refuse(fault)

    def _show_state(self, state: State) -> None:
        self._workspace.set_searching(state in State.SEEKING)
        self._sidebar.card.set_checking(state is not State.IDLE)

    def _end_practice_without_formula(self) -> None:
        if self._draft.problem.experiment is not None:
            self._commands.practice.setChecked(False)
