"""Tests slides and the animated GIF. Both have one cut and the answer."""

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
