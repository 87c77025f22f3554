"""Every language is complete: the catalogues, the manual, the examples and the presets."""

import ast
import importlib
import re
import shutil
from string import Formatter
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QCoreApplication, QObject, QSettings
from PySide6.QtWidgets import QFileDialog, QMenu

import translate
from engine.base.notices import Template
from engine.formula.printing.typeset import typeset
from engine.solver.preparing.options import OPTIONS
from engine.tables.presets import bracketing_rules, presets
from engine.teaching.examples import examples
from environment import ROOT
from gui.common import language
from gui.common.preferences import Preferences
from gui.dialogs.manual import PAGES
from gui.shell.window import Window

HELP = ROOT / "resources" / "help"
FOREIGN = [code for code in language.LANGUAGES if code != "en"]
every_language = pytest.mark.parametrize("code", language.LANGUAGES)
foreign_languages = pytest.mark.parametrize("code", FOREIGN)


def catalogue(code):
    return translate.FOLDER / f"goldencut_{code}.ts"


def entries(path):
    """Each (context, source) with its translation, or with its plural forms."""
    return {
        (context.findtext("name"), message.findtext("source")): [
            form.text or ""
            for form in message.findall("*/numerusform") or message.findall("translation")
        ]
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


@pytest.fixture
def speak(qapp):
    yield language.speak
    language.speak("en")


@every_language
def test_the_catalogue_holds_the_sources_strings_all_translated(code, tmp_path):
    fresh = tmp_path / catalogue(code).name
    shutil.copy(catalogue(code), fresh)
    translate.update(fresh)
    assert translate.untranslated(fresh) == []
    assert entries(fresh) == entries(catalogue(code))


@pytest.mark.parametrize(
    "translation",
    [
        "<translation/>",
        "<translation type='unfinished'>Cięcie</translation>",
        "<translation><numerusform>cięcie</numerusform><numerusform/></translation>",
    ],
)
def test_a_gap_in_a_catalogue_is_reported(translation, tmp_path):
    path = tmp_path / "gap.ts"
    path.write_text(f"<TS><message><source>Cut</source>{translation}</message></TS>", "utf-8")
    assert translate.untranslated(path) == ["Cut"]


@every_language
def test_the_compiled_catalogue_is_current(code, tmp_path):
    fresh = tmp_path / "fresh.qm"
    translate.release(catalogue(code), fresh)
    assert fresh.read_bytes() == catalogue(code).with_suffix(".qm").read_bytes()


def placeholders(text):
    fields = {part[1:] for part in Formatter().parse(text) if part[1] is not None}
    return fields, text.count("%n"), text.count("&")


@every_language
def test_translations_keep_their_placeholders(code):
    assert [
        form
        for (_, source), forms in entries(catalogue(code)).items()
        for form in forms
        if placeholders(form) != placeholders(source)
    ] == []


@foreign_languages
def test_every_engine_message_is_in_the_catalogue(code):
    for path in translate.sources("engine"):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        if "Template)" in path.read_text("utf-8"):  # Some other modules load only on Windows.
            importlib.import_module(name)
    kinds = [kind for kind in Template.__subclasses__() if kind.__module__.startswith("engine.")]
    wanted = {("engine", t.value) for kind in kinds if kind.__name__ != "Symbols" for t in kind}
    for option in OPTIONS.values():
        words = option.label, option.placeholder, *option.choices.values()
        wanted |= {("engine", text) for text in words if text}
    assert wanted == {key for key in entries(catalogue(code)) if key[0] == "engine"}


def lookups(node, owner=None):
    """The (context, source) that each call asks for at run time. None stands for a non-literal."""
    if isinstance(node, ast.Call):
        given = [arg.value if isinstance(arg, ast.Constant) else None for arg in node.args]
        called = ast.unparse(node.func)
        if called.endswith(".tr"):
            yield owner if called == "self.tr" else None, given[0]
        elif called.endswith(("Application.translate", "_NOOP")) and given[0] != "engine":
            yield given[0], given[1]
    for child in ast.iter_child_nodes(node):
        yield from lookups(child, node.name if isinstance(node, ast.ClassDef) else owner)


@foreign_languages
def test_every_string_of_the_window_is_filed_under_the_context_that_asks_for_it(code):
    trees = (ast.parse(path.read_bytes()) for path in translate.sources("gui"))
    asked = {key for tree in trees for key in lookups(tree)}
    asked.remove(("Commands", None))  # The registry translates the texts that features mark.
    assert asked == {key for key in entries(catalogue(code)) if key[0] != "engine"}


@pytest.mark.parametrize(
    ("code", "counts"),
    [
        ("en", ["0 cuts", "1 cut", "2 cuts"]),
        ("pl", ["0 cięć", "1 cięcie", "2 cięcia", "5 cięć", "12 cięć", "22 cięcia"]),
    ],
)
def test_plurals(code, counts, speak):
    speak(code)
    numbers = [int(text.split()[0]) for text in counts]
    assert [QCoreApplication.translate("Answer", "%n cut(s)", "", n) for n in numbers] == counts


@foreign_languages
def test_qts_own_file_dialog_is_translated(code, speak, qtbot, tmp_path):
    def words(spoken):
        speak(spoken)
        dialog = QFileDialog(directory=str(tmp_path))
        dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
        qtbot.addWidget(dialog)
        return {part.property("text") for part in dialog.findChildren(QObject)} - {None, ""}

    english = words("en")
    assert "Cancel" in english
    assert english & words(code) == set()


@every_language
def test_no_key_is_used_twice_in_a_menu(code, speak, qtbot, tmp_path):
    speak(code)
    preferences = Preferences(QSettings(str(tmp_path / "settings"), QSettings.Format.IniFormat))
    preferences.language.set(code)
    window = Window(preferences)
    qtbot.addWidget(window)
    bar = window.menus
    assert all("&" in action.text() for action in bar.actions())
    for menu in (bar, *bar.findChildren(QMenu)):
        keys = re.findall("&(.)", " ".join(action.text() for action in menu.actions()).lower())
        assert sorted(keys) == sorted(set(keys)), [action.text() for action in menu.actions()]
        assert "".join(keys).isascii()


def formulas(page):
    return re.findall(r"^\$\$(.+)\$\$$", page, re.MULTILINE)


def outline(page):
    """What translation leaves alone. Decimal marks and the anchors of links may differ."""
    pieces = re.findall(r"(`+)([^`]+)\1", page)
    return {
        "headings": re.findall(r"^#+(?= )", page, re.MULTILINE),
        "table rows": [row.count("|") for row in re.findall(r"^\|.*", page, re.MULTILINE)],
        "list items": len(re.findall(r"^(?:-|\d+\.) ", page, re.MULTILINE)),
        "formulas": [formula.replace("{,}", ".") for formula in formulas(page)],
        "code": sorted(code.replace(",", ".") for _, code in pieces),
        "links": re.findall(r"\]\(([^\s#)]+)", page),
    }


@every_language
def test_the_manual_has_all_its_pages(code):
    assert {path.stem for path in (HELP / code).glob("*.md")} == set(PAGES)


@foreign_languages
@pytest.mark.parametrize("name", PAGES)
def test_a_translated_page_follows_the_english_one(code, name):
    english, page = ((HELP / each / f"{name}.md").read_text("utf-8") for each in ("en", code))
    assert page.splitlines()[0] != english.splitlines()[0]
    assert outline(page) == outline(english)
    for formula in set(formulas(page)) - set(formulas(english)):
        assert "<path" in typeset(formula, size=16, colour="black")


@foreign_languages
def test_examples_and_presets_are_translated(code):
    titles = [each.title for each in (*examples(), *presets(), *bracketing_rules())]
    lessons = [example.lesson for example in examples()]
    assert [text for text in (*titles, *lessons) if not text.get(code, "").strip()] == []
    assert [lesson for lesson in lessons if lesson[code] == lesson["en"]] == []


@foreign_languages
def test_the_manual_calls_the_presets_what_the_window_does(code):
    page = (HELP / code / "methods.md").read_text("utf-8")
    assert [
        p.title[code] for p in presets() + bracketing_rules() if f"| {p.title[code]} |" not in page
    ] == []
