"""Shows a message beside a field."""

from gui.common.widgets import Text
from gui.state.draft import Draft

_UNLIMITED = 2**24 - 1


class Message(Text):
    """This label keeps its height during a drag, so that nothing moves under the pointer."""

    def __init__(self, draft: Draft, name: str) -> None:
        super().__init__(size=13, wrap=True)
        self.setObjectName(name)
        self._draft, self._least_height = draft, 0
        self.hide()
        draft.held_changed.connect(self._fit)

    def reserve(self, height: int) -> None:
        self._least_height = height
        if not self._draft.is_held:
            self.setMinimumHeight(height)

    def setVisible(self, visible: bool) -> None:
        if not self._draft.is_held:
            super().setVisible(visible)

    def _fit(self, held: bool) -> None:
        self.setMinimumHeight(self.height() if held else self._least_height)
        self.setMaximumHeight(self.height() if held else _UNLIMITED)
        self.setVisible(bool(self.text()))
