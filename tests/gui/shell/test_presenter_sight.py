"""What the presenter needs is in sight, and what is of no use is not."""

from PySide6.QtWidgets import QSlider

from engine.solver.methods import METHODS
from engine.teaching.examples import examples


def present(user):
    user.do("present")
    user.settle()
    user.window.resize(1280, 600)
    user["presenterBar"].lingering.start(60_000)
    user.settle()


def test_the_function_field_is_in_sight_when_asked_for_after_an_answer(user):
    present(user)
    user.window.draft.set(max((e.problem for e in examples()), key=lambda p: len(p.definitions)))
    user.finish()
    user.do("editFormula")
    user.settle()
    user.wait(lambda: not user.window.sidebar.form.scroller._settled.isActive())
    assert user["formula"].visibleRegion().boundingRect() == user["formula"].rect()


def test_the_bar_has_no_slider_for_an_unused_name(user):
    def offered():
        sliders = user["barSliders"].findChildren(QSlider)
        return [slider.accessibleName() for slider in sliders if slider.isVisible()]

    user.solve("(x - k)^2", "0", "5", definitions=("m=1", "k=2"))
    present(user)
    assert offered() == ["k"]
    user.solve("(x - m)^2", "0", "5", definitions=("m=1", "k=2"))
    assert offered() == ["m"]


def test_the_sliders_take_room_of_their_own(user):
    user.solve("(x - k)^2", "0", "5", definitions=("k=2",))
    present(user)
    bar = user["presenterBar"]
    assert user["barSliders"].isVisible() and user.window.rect().contains(bar.geometry())
    assert not bar.geometry().intersects(user.window.centralWidget().geometry())


def test_compare_shows_every_method_without_scrolling(user):
    user.solve("sin x", "3", "6", "0.1")
    present(user)
    user.do("showTab3")
    for size in ((1366, 768), (1024, 768), (1280, 600)):
        user.window.resize(*size)
        user.settle()
        table = user["comparison"]
        last = table.visualRect(table.model().index(len(METHODS) - 1, 0))
        assert last.isValid() and table.viewport().visibleRegion().boundingRect().contains(last)


def test_a_method_without_a_bracket_keeps_no_room_for_the_ladder(user):
    present(user)
    heights = []
    for method in ("golden", "parabolic"):
        user.solve("sin x", "3", "6", "0.1", method=method)
        heights.append(user.plot.box.height())
    assert heights[1] > heights[0] + 30
