"""Tests what a lecturer uses: slides, the GIF, a set as a lecture and a deck, and the ratio."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from gui.self_test.driver import Driver, expect


def slides(driver: Driver) -> str:
    content = driver.export("exportSlides", "slides.pdf")
    expect(content.startswith(b"%PDF") and b"%%EOF" in content[-32:], "it is not a whole PDF")
    expect(content.count(b"/MediaBox [0 0 960") == 2, "it does not have two wide pages")
    expect(b"/FontFile" in content, "it has no text")
    return f"2 pages, {len(content)} bytes"


def gif(driver: Driver) -> str:
    driver.export("exportGif", "run.gif")
    from PIL import GifImagePlugin

    with GifImagePlugin.GifImageFile(driver.folder / "run.gif") as animation:
        expect(animation.n_frames == 2, f"it has {animation.n_frames} frames")
        colours = len(animation.getcolors() or ())
    expect(colours > 16, f"its first frame has only {colours} colours")
    return f"2 frames, {colours} colours"


def lecture(driver: Driver) -> str:
    """Present the two problems of the set that an earlier step built."""
    window = driver.window
    driver.trigger("presentSet")
    try:
        for title in ("1/2", "2/2"):
            driver.settle()
            shown = driver.label("bannerTitle")
            expect(shown == title, f"the header says {shown!r} in place of {title}")
            expect(not driver.label("bannerVerdict"), "the verdict is shown at the first cut")
            driver.trigger("toEnd")
            driver.wait(lambda: driver.label("bannerVerdict"), "the verdict")
            driver.trigger("stepForward")
            expect(window.workspace.current_tab is window.workspace.comparison, "Compare is missed")
            driver.trigger("stepForward")
        QTest.keyClick(window, Qt.Key.Key_B)
        expect(driver.find(QWidget, "blank").isVisible(), "B does not blank the screen")
    finally:
        window.commands.present.setChecked(False)
        driver.trigger("showTab1")
    return "two problems, each with its answer and Compare, and a blank screen"


def deck(driver: Driver) -> str:
    pages = driver.export("exportDeck", "deck.pdf").count(b"/MediaBox [0 0 960")
    expect(pages == 4, f"it has {pages} pages, not a cut and an answer for each of two problems")
    return "4 pages"


def why_golden(driver: Driver) -> str:
    driver.trigger("whyGolden")
    scene, picture = driver.find(QWidget, "whyGoldenScene"), driver.find(QWidget, "ratioPicture")
    expect("misses" in picture.accessibleName(), "the probe fits at a ratio that is not golden")
    for _ in range(3):
        # A desktop may activate the scene late or never, and until then the main window's
        # shortcuts would take a key that went the usual way.
        scene.event(
            QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_PageDown, Qt.KeyboardModifier.NoModifier)
        )
    expect("just where" in picture.accessibleName(), "the probe misses at the golden ratio")
    picture.repaint()
    return "the probe misses at 0.7, and fits at 0.618"
