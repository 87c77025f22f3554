"""Brings the catalogues in resources/translations up to date with the source, and compiles them.

Run it with the Python of the virtual environment, which has Qt's tools.
"""

import subprocess
import sys
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

from environment import ROOT

FOLDER = ROOT / "resources" / "translations"
SOURCE_LANGUAGE = "en"


def catalogues() -> list[Path]:
    return sorted(FOLDER.glob("goldencut_*.ts"))


def language_of(catalogue: Path) -> str:
    return catalogue.stem.removeprefix("goldencut_")


def sources(package: str) -> list[Path]:
    """List the files to translate. The self-test is left out, as its string must come from Qt."""
    return sorted(set((ROOT / package).rglob("*.py")) - set(ROOT.glob("gui/self_test/**/*.py")))


def _run(tool: str, *arguments: str | Path) -> None:
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{tool}")
    try:
        subprocess.run([program, "-silent", *arguments], check=True)
    except FileNotFoundError:
        sys.exit(f"There is no {program}. Run this script with the Python in .venv.")
    except subprocess.CalledProcessError:
        sys.exit(f"{program.name} failed: it gives the reason above.")


def update(catalogue: Path) -> None:
    """Add the source's new strings and drop those it has lost. English needs only the plurals."""
    code = language_of(catalogue)
    _run(
        "lupdate", "-locations", "none", "-no-obsolete",
        "-source-language", SOURCE_LANGUAGE, "-target-language", code,
        *(["-pluralonly"] if code == SOURCE_LANGUAGE else []),
        *sources("gui"), *sources("engine"), "-ts", catalogue,
    )  # fmt: skip


def release(catalogue: Path, compiled: Path) -> None:
    _run("lrelease", catalogue, "-qm", compiled)


def untranslated(catalogue: Path) -> list[str]:
    """Return the source strings whose translation is unfinished or has an empty form."""
    found = []
    for message in ElementTree.parse(catalogue).iter("message"):
        forms = message.findall("translation/numerusform") or message.findall("translation")
        unfinished = message.find("translation[@type]") is not None
        if unfinished or not forms or not all((form.text or "").strip() for form in forms):
            found.append(message.findtext("source", ""))
    return found


def main() -> int:
    complete = True
    for catalogue in catalogues():
        update(catalogue)
        release(catalogue, catalogue.with_suffix(".qm"))
        for source in untranslated(catalogue):
            print(f"{catalogue.name}: not translated: {source}", file=sys.stderr)
            complete = False
    return 0 if complete else 1


if __name__ == "__main__":
    sys.exit(main())
