import io
import zipfile

import pytest

from engine.base.bounded_read import ReadError
from engine.base.locales import ENGLISH
from engine.base.notices import Cancelled
from engine.marking.classes import handed_in, marker
from engine.marking.classes.feedback import pages_for, points_of
from engine.marking.classes.marker import Marker, count_files
from engine.marking.classes.naming import Names
from engine.marking.classes.summary import class_summary, mark_cells, remarks, tally
from engine.problem_sets.reading import Entry
from engine.solver.problem import Problem
from tests.engine.marking.classes.classroom import entries, hand_in, mixed_class, optimum, work
from tests.engine.marking.students import MOVERS, Setting, move, written

SET = entries(8)


def marked(target, files, problems=SET, **options):
    return [*Marker(problems, **options).mark_all([hand_in(target, files)])]


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


@pytest.mark.parametrize("name", ["class", "class.zip"])
def test_a_class_is_marked_as_it_was_handed_in(tmp_path, name):
    marks = marked(tmp_path / name, mixed_class())
    assert [mark_cells(each, ENGLISH)[1:5] for each in marks] == [
        ("4", "Fits another variant", "", ""),
        ("5", "Answer only", "", "0"),
        ("6", "Not read", "", ""),
        ("7", "Wrong", "Reversed comparison", "13"),
        ("", "Not read", "", ""),
        ("1", "Right", "", "13"),
        ("3", "Wrong", "Wrong side kept once", "13"),
        ("2", "Wrong", "Reversed comparison", "13"),
    ]
    assert [each.fits and each.fits.name for each in marks] == ["5", *[None] * 7]
    assert tally(marks, ENGLISH).startswith("Files: 8.  Right: 1.  Answer only: 1.  Wrong: 3.")
    assert class_summary(marks, SET, ENGLISH) == [
        "The commonest first slips: reversed comparison (2), wrong side kept once (1).",
        "Variants with no file: 8.",
    ]
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("path", "variant", "is_certain"),
    [
        *((path, 7, True) for path in (
            "07.txt", "7 (1).txt", "v7.txt", "lab3-variant7.xlsx", "Lab3Variant07.pdf",
            "Wariant nr 7.docx", "ЛР3_Вариант_7.txt", "07_Nowak.txt", "07/out.txt", "٧.txt",
            "variant 7/1.txt", "07.zip/lab3.txt", "lab3_07.txt", "nowakjan_1234_56789_07.txt",
            "Jan_12_assignsubmission_file_7.txt", "L3_jn_attempt_2026-01-05-10-11-12_7.txt",
            "ewa_7.txt", "ewa_v7.txt", "Nowak-7.txt", "lab3_Nowak_7.txt", "7 Nowak.txt",
        )),
        *((path, 7, False) for path in ("report_v7.txt", "nowak7.txt", "L7_Nowak.txt")),
        *((path, None, None) for path in (
            "lab3.txt", "Lab 3.txt", "hw_2.txt", "report (2).txt", "2026-01-05.txt", "123456.txt",
            "variant99.txt", "Jan_5_assignsubmission_file_/out.txt", "group 2/out.txt",
            "nowak_31.05.txt", "task_2_nowak.txt",
        )),
    ],
)  # fmt: skip
def test_what_a_name_states(path, variant, is_certain):
    stated = Names([str(n) for n in range(1, 31)]).stated(("zestaw 3", *path.split("/")))
    assert stated == (variant and ([variant - 1], is_certain))


def test_problems_may_bear_the_names_of_students():
    names = Names(["Jan Żak", "Ewa Łoś", "B"])
    paths = ("lab3_ewa_los.txt", "Jan Żak_1_assignsubmission_file_/a.txt", "b.txt", "problem 2.txt")
    assert [names.stated(("all", *path.split("/"))).places for path in paths] == [
        [1],
        [0],
        [2],
        [1],
    ]


@pytest.mark.parametrize("slip", ["", "reversed", "point"])
def test_a_nameless_work_is_found_among_many_variants_despite_an_early_slip(tmp_path, slip):
    files = {f"{'abc'[at]}.txt": work(n, slip=slip, at=2) for at, n in enumerate((4, 38))}
    marks = marked(tmp_path, files, entries(40))
    assert [(each.variant.name, each.fits) for each in marks] == [(n, None) for n in ["4", "38"]]
    assert {each.judgement.verdict for each in marks} == {"wrong" if slip else "right"}


def test_a_version_number_accuses_nobody(tmp_path):
    [mark] = marked(tmp_path, {"report_v2.txt": work(6)})
    assert (mark.variant.name, mark.fits, mark.judgement.verdict) == ("6", None, "right")
    assert "may mean variant 2" in remarks(mark, ENGLISH)


def test_a_rough_answer_that_suits_another_variant_by_chance_is_only_wrong(tmp_path):
    [mark] = marked(tmp_path, {"01.txt": f"x = {optimum(7):.2f}"})
    assert (mark.judgement.verdict, mark.fits) == ("wrong", None)


def test_a_nameless_answer_belongs_only_to_a_variant_that_it_singles_out(tmp_path):
    files = {"a.txt": f"x = {optimum(7):.4f}", "b.txt": "See you on 12.05, room 3.14159"}
    assert [each.variant and each.variant.name for each in marked(tmp_path, files)] == ["7", None]
    twins = [SET[6], SET[6]._replace(name="9")]
    assert marked(tmp_path, files, twins)[0].variant is None


def test_strictness_changes_the_verdict_and_not_the_variant(tmp_path):
    files = {"02.txt": work(3, r=0.618, reuse=False), "a.txt": work(3, r=0.618, reuse=False)}
    other, own = marked(tmp_path, files, strict=True)
    assert other.fits.name == own.variant.name == "3" and own.judgement.verdict == "wrong"


def test_a_broken_variant_or_a_failing_check_stops_nothing(tmp_path, monkeypatch):
    real = marker.read_work
    monkeypatch.setattr(marker, "read_work", lambda text: 1 / 0 if text == "?" else real(text))
    problems = [Entry(None, "1", Problem("x +", "0", "1")), SET[1]]
    marks = marked(tmp_path, {"1.txt": work(1), "1b.txt": "?", "2.txt": work(2)}, problems)
    assert [each.judgement.verdict for each in marks] == ["unsure", "unsure", "right"]
    assert "cannot be used" in remarks(marks[0], ENGLISH)


def test_archives_within_archives_and_their_limits(tmp_path):
    files = {
        "a.zip": zipped({"out/variant2.txt": work(2), "deep.zip": zipped({"1.txt": "1"})}),
        "b.zip": b"not an archive",
        "c.txt": b"0" * (21 * 2**20),
        "../../d/03.txt": work(3),
    }
    marks = marked(tmp_path / "all.zip", files)
    said = {each.name: remarks(each, ENGLISH) or each.judgement.verdict for each in marks}
    assert said == {
        "a.zip/deep.zip": "This archive lies within two others, so it is not opened.",
        "a.zip/out/variant2.txt": "right",
        "b.zip": "The archive is damaged, or is not a .zip.",
        "c.txt": "The work is larger than the limit of 20 MB.",
        "d/03.txt": "right",
    }


def test_too_many_files_are_refused_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr(handed_in, "MAX_FILES", 2)
    files = dict.fromkeys(("a", "b", "c"), "1")
    with pytest.raises(ReadError, match="limit of 2 files"):
        count_files([hand_in(tmp_path / "all", files)])
    [mark] = marked(tmp_path / "all.zip", files)
    assert "limit of 2 files" in remarks(mark, ENGLISH)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Żółć Łukasz", "utf-8"), ("Иван Петров вариант", "cp866"), ("Michał Wiśniewski", "cp852")],
)
def test_names_that_an_archive_does_not_mark_as_unicode(tmp_path, name, encoding):
    raw = name.encode(encoding)
    path = tmp_path / "all.zip"
    path.write_bytes(zipped({"Q" * len(raw) + ".txt": "1"}).replace(b"Q" * len(raw), raw))
    assert [item.parts[-1] for item in handed_in.handed_in([str(path)])] == [f"{name}.txt"]


def test_cancelling_is_not_taken_for_a_bad_file(tmp_path):
    stop = []
    marks = Marker(SET, cancelled=lambda: bool(stop)).mark_all([hand_in(tmp_path, mixed_class())])
    stop.append(next(marks))
    with pytest.raises(Cancelled):
        next(marks)


def test_feedback_names_no_other_variant_and_spares_a_program_beside_its_output(tmp_path):
    pages = pages_for(marked(tmp_path, {**mixed_class(), "04.csv": work(4, "csv")}))
    assert len(pages) == 8 and not any(each.name.endswith(".py") for each in pages.values())
    assert pages["04 (2)"].fits.name == "5"
    assert "5" not in "".join(point.notice.text() for point in points_of(pages["04 (2)"]))
    [point] = points_of(pages["Li Wei_103_assignsubmission_file_/lab3"])
    assert point.quoted and point.quoted in work(3, "labelled", slip="side", at=4)


@pytest.mark.parametrize("method", MOVERS)
def test_iterates_are_matched_to_their_variant_too(tmp_path, method):
    settings = [Setting(seed) for seed in range(12)]
    problems = [
        Entry(None, str(n), Problem(s.formula, str(s.a), str(s.b), "0.0001", method=method))
        for n, s in enumerate(settings, 1)
    ]
    text = written(*move(settings[8], method, 0.0001), style=".7f")
    other, nameless = marked(tmp_path, {"02.txt": text, "lab.txt": text}, problems)
    assert other.fits.name == nameless.variant.name == "9"
    assert nameless.judgement.verdict == "right"


def test_a_copy_belongs_to_the_variant_that_its_name_or_heading_states(tmp_path):
    files = dict.fromkeys(("anna_1.txt", "ewa_5.txt", "ewa_v5.txt"), work(1))
    files |= {"gosia_7.png": b"\x89PNG\0\0", "tomek.txt": "Wariant 6\n" + work(2)}
    marks = marked(tmp_path, files)
    assert [each.variant.name for each in marks] == ["1", "5", "5", "7", "6"]
    assert [each.fits and each.fits.name for each in marks] == [None, "1", "1", None, "2"]
    assert remarks(marks[1], ENGLISH).endswith("the same as that of anna_1.txt.")
    assert "heading states variant 6" in remarks(marks[4], ENGLISH)
    assert "anna" not in "".join(point.notice.text() for point in points_of(marks[1]))


def test_a_number_that_the_whole_class_shares_is_no_variant(tmp_path):
    files = {"mn_2_a.txt": work(3), "mn_2_b.txt": work(4, r=0.618), "mn_2_c_5.txt": work(6)}
    marks = marked(tmp_path, files)
    assert [each.variant.name for each in marks] == ["3", "4", "5"]
    assert "0.618" in remarks(marks[1], ENGLISH)
