"""A line under the method says which of the panel's options differ from the default."""

from engine.solver.preparing.options import OPTIONS, Option, method_of
from engine.solver.problem import Problem
from engine.tables.presets import matching_preset, presets
from engine.tables.table import Layout
from gui.common import language
from gui.state.draft import Draft
from gui.views.sidebar.message import Message


class Summary(Message):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft, "changedOptions")

    def show_problem(self, problem: Problem, layout: Layout) -> None:
        method, book = method_of(problem), matching_preset(problem, layout) or presets()[0]
        usual = {"method": problem.method, "stop": method.stops[0], "report": method.report}
        parts = [
            self._worded(option, value)
            for name, option in OPTIONS.items()
            if option.label
            and (value := getattr(problem, name)) not in (option.default, usual.get(name))
        ]
        if problem.iterations is not None:
            parts.insert(0, self.tr("A count of cuts") + f": {problem.iterations}")
        if problem.evaluations is not None and problem.experiment is None:
            parts.insert(0, self.tr("A count of f values") + f": {problem.evaluations}")
        if layout.notation != book.layout.notation:
            parts.append(self.tr("Notation") + f": {layout.names.title}")
        if book is not presets()[0]:
            parts.insert(0, language.pick(book.title))
        self.say(" · ".join(parts), "warning")

    def _worded(self, option: Option, value: object) -> str:
        translate = language.locale().translate
        if isinstance(value, bool):
            label = translate(option.label)
            return label if value else self.tr("{0}: no").format(label)
        shown = translate(option.choices[str(value)]) if str(value) in option.choices else value
        return f"{translate(option.label)}: {shown}"
