import pytest
from PIL import Image
from pypdf import PdfReader
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QCheckBox

from engine.solver.problem import Problem
from gui.common.style.look import PAPER
from gui.files.frames import recorder

SINE = ("sin x", "0", "2*pi")


def begin(user, action, path, **choices):
    user.export(action, path)
    for name, value in choices.items():
        (user[name].setChecked if isinstance(user[name], QCheckBox) else user[name].setValue)(value)
    user["reelExport"].accept()


def slides(user, folder, **choices):
    begin(user, "exportSlides", folder / "slides.pdf", **choices)
    user.settle()
    pages = PdfReader(folder / "slides.pdf", strict=True).pages
    assert {(page.mediabox.width, page.mediabox.height) for page in pages} == {(960, 540)}
    assert not any(page.images for page in pages)
    return [" ".join(page.extract_text().split()) for page in pages]


def test_slides_have_the_chosen_cuts_of_the_form_and_then_the_answer(user, tmp_path):
    user.solve("(x-1)^2", "0", "3")
    user.window.draft.set(Problem(*SINE))
    pages = slides(user, tmp_path, firstCut=3, lastCut=4)
    assert len(pages) == 3
    assert all("Golden section" in page for page in pages)
    assert "Cut 3 of 28" in pages[0] and "Cut 4 of 28" in pages[1]
    assert "so the minimum is not" in pages[0]
    assert "4.712391" in pages[2] and "global minimum" in pages[2]
    assert not any("global" in page for page in pages[:2])
    assert user.text("news") == "Saved slides.pdf"


def test_each_sub_step_is_a_slide_with_its_sentence(user, tmp_path):
    user.solve(*SINE)
    pages = slides(user, tmp_path, firstCut=2, lastCut=2, withSubSteps=True, withEnding=False)
    assert len(pages) == 5
    user.do("subSteps")
    user["slider"].setValue(1)
    for page in pages:
        words = [word for word in user.text("sentence").split() if word.isalpha()]
        assert words and all(word in page for word in words)
        user.do("stepForward")


def test_slides_begin_with_the_walk(user, tmp_path):
    user.solve("(x-10)^2", start="0", step="1")
    pages = slides(user, tmp_path, lastCut=1)
    assert len(pages) == len(user.history.task.trials) + 2
    assert "Trial 0" in pages[0] and "Cut 1 of" in pages[-2]


def test_a_gif_loops_over_the_cuts_and_rests_on_the_answer(user, tmp_path):
    user.solve(*SINE)
    begin(user, "exportGif", tmp_path / "run.gif", lastCut=2, withFollowing=False)
    user.settle()
    durations, probes = [], []
    with Image.open(tmp_path / "run.gif") as gif:
        assert (gif.size, gif.n_frames, gif.info["loop"]) == ((1280, 720), 3, 0)
        for place in range(3):
            gif.seek(place)
            durations.append(gif.info["duration"])
            pixels = gif.convert("RGB").crop((0, 130, 1280, 500)).tobytes()
            image = QImage(pixels, 1280, 370, QImage.Format.Format_RGB888)
            probes.append(user.pixels(image, PAPER.first)[0])
    assert durations == [1000, 1000, 3000]
    assert probes[0].max() < probes[1].mean()
    assert not probes[2].size  # No frame leaves a trace in the next.


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("action", "name"), [("exportSlides", "a.pdf"), ("exportGif", "a.gif")])
@pytest.mark.parametrize("quits", [False, True])
def test_cancelling_leaves_the_old_file(user, tmp_path, action, name, quits):
    (folder := tmp_path / "out").mkdir()
    (folder / name).write_bytes(b"old")
    user.solve(*SINE, "1e-100")
    begin(user, action, folder / name)
    user.wait(lambda: user["recorded"].value() >= 2)
    user.quit() if quits else user["recording"].reject()
    user.wait(lambda: len([*folder.iterdir()]) == 1)
    assert (folder / name).read_bytes() == b"old"


def test_frames_are_written_as_they_are_drawn(user, tmp_path, monkeypatch):
    sizes, shots = [], recorder.shots

    def watched(*arguments):
        for shot in shots(*arguments):
            sizes.append(next(tmp_path.glob(".*.part")).stat().st_size)
            yield shot

    monkeypatch.setattr(recorder, "shots", watched)
    user.solve(*SINE)
    slides(user, tmp_path, lastCut=4)
    assert sizes == sorted(set(sizes))


def test_a_file_that_cannot_be_written_is_said_at_once(user, tmp_path):
    user.solve(*SINE)
    begin(user, "exportGif", tmp_path / "gone" / "run.gif")
    user.settle()
    assert "folder does not exist" in user.complaint()


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("tab", "names"),
    [
        ("showTab1", [">t<", ">f(t)<", "Golden section"]),
        ("showTab2", ["cuts made", "width and error", "Golden section"]),
        ("showTab3", ["Values of f", "True error"]),
    ],
)
def test_a_picture_carries_its_formula_and_axis_names(user, tmp_path, tab, names):
    heads = []
    user.do(tab)
    for formula in ("sin t", "sin t + 0*t^2"):
        user.solve(formula, "0", "6", "0.1")
        user.export("exportPng", tmp_path / "a.png")
        image = QImage(str(tmp_path / "a.png"))
        heads.append(user.pixels(image.copy(0, 150, image.width(), 220), PAPER.ink)[0])
    assert heads[1].max() > heads[0].max() + 100
    user.export("exportSvg", tmp_path / "a.svg")
    assert all(name in (tmp_path / "a.svg").read_text(encoding="utf-8") for name in names)


def test_a_picture_is_written_though_the_window_closes_at_once(user, tmp_path):
    user.solve(*SINE)
    user.will_choose(tmp_path / "a.png")
    user.do("exportPng")
    user.quit()
    assert not QImage(str(tmp_path / "a.png")).isNull()
