"""The list of methods shows each one's rule under its name."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPalette
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from engine.solver.editing.starting import with_method
from engine.solver.methods import METHODS
from engine.solver.preparing.options import method_of
from engine.solver.problem import Problem
from gui.common import language
from gui.common.choice import Choice
from gui.state.draft import Draft

_RULE = Qt.ItemDataRole.AccessibleDescriptionRole
_PADDING = 8
_RULE_SIZE = 12


def _small(font: QFont) -> QFont:
    small = QFont(font)
    small.setPixelSize(_RULE_SIZE)
    return small


class _TwoLines(QStyledItemDelegate):
    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        return QSize(super().sizeHint(option, index).width(), 2 * option.fontMetrics.height() + 4)

    def paint(
        self,
        painter: QPainter,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> None:
        roles, sides = QPalette.ColorRole, Qt.AlignmentFlag
        inks = roles.Text, roles.PlaceholderText
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, option.palette.highlight())
            inks = roles.HighlightedText, roles.HighlightedText
        room = option.rect.adjusted(_PADDING, 2, 0, -3)
        painter.save()
        for text, font, ink, side in (
            (index.data(), option.font, inks[0], sides.AlignTop),
            (index.data(_RULE), _small(option.font), inks[1], sides.AlignBottom),
        ):
            painter.setFont(font)
            painter.setPen(option.palette.color(ink))
            painter.drawText(room, side | sides.AlignLeft, text)
        painter.restore()


class MethodChoice(Choice):
    def __init__(self, draft: Draft) -> None:
        super().__init__("method")
        self._draft = draft
        self.setItemDelegate(_TwoLines(self))
        self.setMaxVisibleItems(len(METHODS))
        self.picked.connect(self._apply)

    def show_problem(self, problem: Problem) -> None:
        """Show the problem's method among those that its function allows."""
        chosen, experiment = method_of(problem), problem.experiment
        methods = [
            method
            for method in METHODS.values()
            if experiment is None
            or method is chosen
            or not (method.derivative or (experiment.resolution and method.grid is None))
        ]
        titles = {method.name: language.say(method.as_set_in(problem).label) for method in methods}
        if [*titles.values()] != [*map(self.itemText, range(self.count()))]:
            self.offer(titles)
            for place, method in enumerate(methods):
                self.setItemData(place, language.say(method.summary), _RULE)
        self.select(chosen.name)
        self.setToolTip(self.currentData(_RULE))

    def showPopup(self) -> None:
        """Open the list, as wide as its longest rule."""
        rules = (self.itemData(place, _RULE) for place in range(self.count()))
        longest = max(map(self.fontMetrics().horizontalAdvance, rules))
        scale = _RULE_SIZE / self.fontInfo().pixelSize()
        self.view().setMinimumWidth(round(longest * scale) + 4 * _PADDING)
        super().showPopup()

    def _apply(self, name: str) -> None:
        self._draft.set(with_method(self._draft.problem, METHODS[name]))
