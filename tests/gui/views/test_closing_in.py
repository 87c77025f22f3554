"""The view closes in by itself, and keeps its labels apart."""

from fractions import Fraction
from itertools import combinations

import pytest

from engine.families import presenter_of
from engine.solver.problem import Problem
from engine.teaching.examples import examples
from engine.teaching.moment import Phase
from gui.common.style.look import LIGHT
from gui.views.plots.drawing import crowding, marks
from gui.views.plots.function.caption import caption
from gui.views.plots.function.overlay import Overlay
from gui.views.plots.surface.layer import Canvas
from tests.sampling import some_of

SINE = ("sin x", "0", "2*pi")


def go(user, place, phase=None):
    user.history.go(place, phase)
    user.settle()


def inset_box(plot):
    scene = presenter_of(plot.moment).scene(plot.moment, plot.curve)
    return plot.overlay.inset.box(Canvas(None, plot.box, LIGHT), plot.curve, scene)


def test_the_bracket_is_always_wide_enough_to_see_and_the_end_is_the_whole_curve(user):
    user.do("transitions")
    user.solve(*SINE)
    plot, views = user.plot, set()
    for place in range(28):
        go(user, place)
        left, right = plot.box.viewRange()[0]
        assert left < plot.bracket[0] < plot.bracket[1] < right
        assert plot.bracket[1] - plot.bracket[0] > (right - left) / 9
        assert (plot.overlay.inset is not None) == (place > 3)
        assert caption(plot.curve) == ""
        views.add(plot.visible_stretch())
    assert len(views) <= 8
    go(user, 28)
    assert plot.curve.u_range == pytest.approx((0, 6.283185)) and plot.curve.in_pi
    user.do("follow")
    go(user, 20)
    assert plot.curve.u_range == pytest.approx((0, 6.283185))


def test_the_small_picture_keeps_a_hidden_curve_hidden(user):
    user.solve(*SINE, at=12)

    def line():
        box = inset_box(user.plot)
        picture = user.plot.grab(box.translated(user.plot.box.scenePos()).toRect())
        return user.pixels(picture.toImage(), LIGHT.muted)[0].size

    assert line()
    user.do("hideCurve")
    assert not line()


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    "problem",
    [Problem("x", "0", "1"), Problem("x", "0", "1", maximise=True), Problem(*SINE, maximise=True)],
)
def test_the_small_picture_covers_none_of_the_curve(user, problem):
    user.do("transitions")
    user.window.draft.set(problem)
    user.finish()
    for place in (5, 8, 11, 14):
        go(user, place)
        box, curve = inset_box(user.plot), user.plot.curve
        canvas = Canvas(None, user.plot.box, LIGHT)
        assert not any(box.contains(canvas.point(*at)) for at in zip(curve.u, curve.v, strict=True))


@pytest.mark.sampled(2)
@pytest.mark.parametrize("method", ["dichotomous", "brent", "halving", "parabolic", "secant"])
def test_probes_that_nearly_coincide_nest_at_their_true_places(user, monkeypatch, method):
    drawn, draw = [], marks._draw_probes

    def noted(canvas, scene, marked):
        drawn.clear()
        draw(canvas, scene, marked)
        frames.append(([canvas.x(probe.mark.u) for probe in scene.probes], [*drawn]))

    frames = []
    monkeypatch.setattr(marks, "_draw_probes", noted)
    monkeypatch.setattr(crowding, "draw_probe", lambda *given: drawn.append(given[3:]))
    user.do("transitions", "follow")
    user.solve(*SINE, method=method)
    for place in range(0, len(user.history.rows) - 1, 3):
        go(user, place)
        user.plot.grab()
        true_xs, markers = frames[-1]
        assert markers and all(at.x() in true_xs for at, _ in markers)
        for (under, outer), (over, inner) in combinations(markers, 2):
            assert (under - over).manhattanLength() > 2 or inner < outer


def test_the_ruler_measures_the_probe_that_the_sentence_places(user):
    user.do("subSteps")
    user.solve(*SINE)
    for place in (1, 2, 3, 4):
        go(user, place, Phase.PLACE)
        assert f"at {user.plot._scene.shares[0][1]} of the bracket" in user.text("sentence")


def test_no_label_covers_a_label_a_marker_or_a_grip(user, monkeypatch):
    frames, write, draw = [], Canvas.write, Overlay.draw

    def noted_write(canvas, box, text, *rest, **named):
        canvas.labels = [*getattr(canvas, "labels", ()), (box, text)]
        write(canvas, box, text, *rest, **named)

    def noted_draw(overlay, canvas, *rest, **named):
        draw(overlay, canvas, *rest, **named)
        frames.append(canvas)

    monkeypatch.setattr(Canvas, "write", noted_write)
    monkeypatch.setattr(Overlay, "draw", noted_draw)
    user.window.resize(1024, 700)
    user.do("transitions", "lengths")
    covered = []
    for example in some_of([each for each in examples() if each.problem.experiment is None]):
        user.window.draft.set(example.problem)
        user.finish()
        for place in (0, 3, 6, len(user.history.rows)):
            go(user, place)
            user.plot.grab()
            names = {id(box): text for box, text in getattr(frames[-1], "labels", ())}
            covered += [
                (example.problem.formula, place, names.get(id(one)), names.get(id(other)))
                for one, other in combinations(frames[-1].taken, 2)
                if (id(one) in names or id(other) in names)
                and one.adjusted(1, 1, -1, -1).intersects(other)
            ]
    assert covered == []


def test_a_hidden_grip_lights_up_under_the_pointer(user):
    user.solve("x^2", "-1", "2")
    grips = user.window.workspace.function_tab.grips
    grips.set_shown(False)
    unlit = user.pixels(user.plot, LIGHT.gold_ink)[0].size
    user.qtbot.mouseMove(user.plot.viewport(), grips.pixel_of(Fraction(2)).toPoint())
    user.wait(lambda: grips._hovered)
    assert user.pixels(user.plot, LIGHT.gold_ink)[0].size > unlit + user.plot.box.height() / 2
