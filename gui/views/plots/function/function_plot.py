"""Shows the curve, with one moment of the search on it and the ladder beneath."""

from PySide6.QtCore import QEasingCurve, QRectF, Qt, QVariantAnimation
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QGraphicsItem

from engine.families import opening_presenter, presenter_of
from engine.plotting.axes import PLAIN, Extent, Range
from engine.plotting.curve import Curve
from engine.plotting.models import heights_with
from engine.plotting.scene import Scene
from engine.prover.findings import Check
from engine.solver.task import Task
from engine.tables.notation import Notation
from engine.tables.table import Layout
from engine.teaching.moment import Moment
from gui.common.style.look import Look
from gui.views.plots.drawing.inset import Inset
from gui.views.plots.drawing.ladder import draw_ladder
from gui.views.plots.drawing.marks import draw_ground, draw_zero_axes
from gui.views.plots.drawing.slopes import SlopePanel
from gui.views.plots.function.caption import axis_titles, caption
from gui.views.plots.function.curve_line import CurveLine
from gui.views.plots.function.overlay import Overlay, Shown
from gui.views.plots.surface.base import Axis, Plot
from gui.views.plots.surface.layer import Canvas, Layer
from gui.views.plots.surface.motion import between, padded, within_reach

_CAPTION_HEIGHT = 20
_MOST_ZOOM = 1000
_SLOPE_SHARE = 0.27


class FunctionPlot(Plot):
    def __init__(self) -> None:
        super().__init__(Axis("bottom"), Axis("left"))
        self.setObjectName("plot")
        self.curve: Curve | None = None
        self.moment: Moment | None = None
        self.notation: Notation = Layout().names
        self.table_layout = Layout()
        """The answer is shown with at least as many digits as this layout has."""
        self.lengths = False
        self.is_dragged = False
        """While this is set, the earlier cuts are left out, to keep the drag quick."""
        self.previewed: Task | None = None
        """While there is no run to show, the plot marks where this task would start."""
        self.overlay = Overlay(self)
        self._before: Moment | None = None
        self._scene: Scene | None = None
        self._scene_before: Scene | None = None
        self._views: tuple[tuple[Range, Range], tuple[Range, Range]] | None = None
        self._progress = 1.0
        self._has_ladder = True
        self._captioned: tuple[str, Look] | None = None
        self._move, self._zoom = self._animation(), self._animation()
        self._move.valueChanged.connect(self._advance_move)
        self._zoom.valueChanged.connect(self._advance_zoom)

        self._line = CurveLine(self.box)
        self._ground, self._marks = Layer(self._draw_ground), Layer(self._draw_marks)
        self._ladder, self._caption = Layer(self._draw_ladder), Layer(self._draw_caption)
        for layer, depth in ((self._ground, -500), (self._marks, 500)):
            layer.setParentItem(self.box)
            layer.setZValue(depth)
        for steady in (self._caption, *self.both_axes):
            steady.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.plotItem.layout.addItem(self._caption, 4, 0, 1, 2)
        self.plotItem.layout.addItem(self._ladder, 5, 0, 1, 2)
        self.slope_panel = SlopePanel(self.box, self.look)
        self.slope_panel.setParentItem(self._ladder)
        self._ladder.geometryChanged.connect(self._fit_slope_panel)
        self.box.setMouseEnabled(x=True, y=False)
        self.box.sigResized.connect(self._fit_layers)
        self.box.sigRangeChanged.connect(self._redraw)

    def _animation(self) -> QVariantAnimation:
        animation = QVariantAnimation(self)
        animation.setStartValue(0.0)
        animation.setEndValue(1.0)
        animation.setEasingCurve(QEasingCurve.Type.OutCubic)
        return animation

    @property
    def bracket(self) -> Range | None:
        return None if self._scene is None else self._scene.bracket

    @property
    def focus(self) -> float | None:
        return None if self._scene is None else self._scene.focus

    def set_look(self, look: Look) -> None:
        super().set_look(look)
        self._line.set_strokes(self.look, self.curve)
        self._fit_layers()
        self.refresh()

    def show_line(self, shown: bool) -> None:
        if shown != self._line.is_shown:
            self._line.set_shown(shown)
            self._redraw()

    def visible_stretch(self) -> Extent | None:
        return None if self.curve is None else self.curve.x_axis.values(self.box.viewRange()[0])

    def set_curve(
        self, curve: Curve | None, *, side: float = 0.012, ms: int = 0, whole: Curve | None = None
    ) -> None:
        """Show the curve, with a share `side` of its width to spare at each end.

        If `whole` is given, a small inset shows that curve too.
        """
        old, self.curve = self.curve, curve
        self.overlay.inset = None if whole is None else Inset(whole)
        self.both_axes[0].set_scale(
            curve.x_axis if curve else PLAIN, in_pi=bool(curve and curve.in_pi)
        )
        self.both_axes[1].set_scale(curve.y_axis if curve else PLAIN)
        self._zoom.stop()
        self._line.set_strokes(self.look, self.curve)
        x_title, y_title = axis_titles(curve, printed=self.look.printed)
        self.both_axes[0].set_title(x_title, has_scale=curve is not None)
        self.both_axes[1].set_title(y_title, has_scale=curve is not None and curve.has_values)
        self._fit_caption()
        self._fit_ladder()
        self.plotItem.layout.activate()
        self._line.set_curve(curve)
        if curve is not None:
            target = padded(curve.u_range, side, side), self._height_range(curve)
            start = target
            if old is not None and ms and not curve.oscillates:
                across, up = self.box.viewRange()
                start = (
                    within_reach(curve.x_axis.places(old.x_axis.values(across)), target[0]),
                    within_reach(curve.y_axis.places(old.y_axis.values(up)), target[1]),
                )
            # Until a fresh curve comes, the cached one must stay a picture of sane size.
            width = curve.u_range[1] - curve.u_range[0]
            self.box.setLimits(minXRange=width / _MOST_ZOOM, maxXRange=width * _MOST_ZOOM)
            self._views = start, target
            self._advance_zoom(0.0)
            if start != target:
                self._zoom.setDuration(ms)
                self._zoom.start()
        self.refresh()

    def _height_range(self, curve: Curve) -> Range:
        """Return the heights to show, with room for names and lengths above and values below."""
        below, above = self.look.px(44), self.look.px(62 if self.lengths else 38)
        height = max(self.box.height() - below - above, below + above)
        scene = self._scene_of(self.moment)
        return padded(heights_with(curve, scene and scene.vertex), below / height, above / height)

    def show_lengths(self, shown: bool) -> None:
        if shown != self.lengths:
            self.lengths = shown
            self._fit_height()

    def _fit_height(self) -> None:
        if self.curve is not None and self._views is not None:
            self._views = self._views[0], (self._views[1][0], self._height_range(self.curve))
            self.box.setYRange(*self._views[1][1], padding=0)

    def hold_view(self) -> None:
        self._zoom.stop()

    def set_moment(self, moment: Moment | None, check: Check | None = None, ms: int = 0) -> None:
        self._before, self.moment = self.moment if ms else None, moment
        self.overlay.check = check
        self._move.stop()
        self._progress = 1.0 if self._before is None else 0.0
        self._scene_before, self._scene = self._scene if ms else None, self._scene_of(moment)
        if self._scene is not None and self._scene.vertex is not None:
            self._fit_height()
        if self.previewed is not None:  # Between two problems the plot keeps its height.
            self._has_ladder = self.previewed.method.cuts is not None
            self._fit_ladder()
        self._redraw()
        if self._before is not None:
            self._move.setDuration(ms)
            self._move.start()

    def refresh(self) -> None:
        self._scene, self._scene_before = self._scene_of(self.moment), self._scene_of(self._before)
        self._redraw()
        self._fit_caption()
        captioned = caption(self.curve, printed=self.look.printed), self.look
        if captioned != self._captioned:
            self._captioned = captioned
            self._caption.update()

    def _scene_of(self, moment: Moment | None) -> Scene | None:
        if self.curve is None:
            return None
        if moment is None:
            task = self.previewed
            return opening_presenter(task).opening_scene(task, self.curve) if task else None
        return presenter_of(moment).scene(
            moment, self.curve, lengths=self.lengths, brief=self.is_dragged
        )

    def _advance_move(self, progress: float) -> None:
        self._progress = progress
        self._redraw()

    def _advance_zoom(self, progress: float) -> None:
        if self._views is not None:
            across, up = (between(*pair, progress) for pair in zip(*self._views, strict=True))
            self.box.setRange(xRange=across, yRange=up, padding=0)
            self.box.updateMatrix()  # Left until the paint, it would cause a second one.

    def _shown_scene(self) -> tuple[Scene | None, float, float]:
        """Return the scene in mid-transition, with the opacity of its probes and its hatching."""
        scene, before, progress = self._scene, self._scene_before, self._progress
        if scene is None or before is None or progress == 1 or before.bracket is None:
            return scene, 1, 1
        if scene.bracket is None:
            return scene, progress, progress
        moved = scene._replace(bracket=between(before.bracket, scene.bracket, progress))
        same_bracket = before.bracket == scene.bracket
        return moved, 1 if same_bracket else progress, progress

    def _redraw(self) -> None:
        scene = self._shown_scene()[0]
        bold = scene.bracket if scene is not None and scene.answer is None else None
        self._line.set_bold_part(bold)
        self._marks.update()
        self._ladder.update()
        self.slope_panel.present(self.curve, scene, self.look, with_line=self._line.is_shown)

    def _fit_layers(self) -> None:
        for layer in (self._ground, self._marks):
            layer.setGeometry(self.box.rect())
        self._fit_height()
        self._fit_caption()
        self._fit_ladder()
        self._fit_slope_panel()

    def _fit_ladder(self) -> None:
        """Size the strip beneath the plot, which holds the ladder or else the plot of f′."""
        height = min(self.look.px(76), max(self.look.px(36), self.height() / 7))
        height *= self._has_ladder
        has_slopes = self.curve is not None and self.curve.slopes is not None
        self._ladder.setFixedHeight(round(self.height() * _SLOPE_SHARE if has_slopes else height))

    def _fit_slope_panel(self) -> None:
        indent = self.box.x() - self._ladder.x()
        self.slope_panel.setGeometry(QRectF(indent, 0, self.box.width(), self._ladder.height()))

    def _fit_caption(self) -> None:
        """Size the caption. An empty one keeps its room, unless a title or f′ has taken that."""
        yields = self.curve and (self.curve.titles or self.curve.slopes) and not caption(self.curve)
        self._caption.setFixedHeight(0 if yields else self.look.px(_CAPTION_HEIGHT))

    def _draw_ground(self, painter: QPainter) -> None:
        scene, _, fade = self._shown_scene()
        canvas = Canvas(painter, self.box, self.look)
        if self.curve is not None:
            draw_zero_axes(canvas, self.curve)
        draw_ground(canvas, scene, fade)

    def _draw_marks(self, painter: QPainter) -> None:
        scene, fade, _ = self._shown_scene()
        self.overlay.taken = []
        if scene is not None and self.curve is not None:
            shown = Shown(scene, self.curve, self.moment, self.notation, self.table_layout)
            canvas = Canvas(painter, self.box, self.look)
            self.overlay.draw(canvas, shown, fade, with_line=self._line.is_shown)

    def _draw_ladder(self, painter: QPainter) -> None:
        self.slope_panel.draw_title(painter)
        if self._scene is not None and self._scene.rungs:
            indent = self.box.x() - self._ladder.x()
            canvas = Canvas(painter, self.box, self.look)
            draw_ladder(canvas, self._scene.rungs, self._ladder.height(), indent)

    def _draw_caption(self, painter: QPainter) -> None:
        painter.setFont(self.look.font(13))
        painter.setPen(QColor(self.look.muted))
        text = caption(self.curve, printed=self.look.printed)
        painter.drawText(self._caption.rect(), Qt.AlignmentFlag.AlignCenter, text)
