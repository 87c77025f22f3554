"""Makes the Windows Python and the Wine prefix that it runs in, once, and installs libraries."""

import hashlib
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from engine.base.about import NAME
from environment import requirements
from system_packages import FONTS
from wine.session import Wine, windows_path

_PYTHON = "3.11"
_ICU = "78"
_WINDOWS_ONLY = ("colorama", "pefile", "pywin32-ctypes")
"""Linux pip would skip these packages, as it reads their markers for Linux."""


def _run(program: str, *arguments: object) -> None:
    if subprocess.call([program, *map(str, arguments)]):
        sys.exit(f"{Path(program).name} failed, and gives the reason above.")


def _from_conda_forge(wine: Wine, into: Path, *packages: str) -> None:
    _run(
        "micromamba",
        *("create", "--yes", "--quiet", "--platform", "win-64"),
        *("--override-channels", "--channel", "conda-forge"),
        *("--root-prefix", wine.folder / "conda", "--prefix", into, *packages),
    )


def _make_python(wine: Wine) -> None:
    home = wine.python.parent
    _from_conda_forge(wine, home, f"python={_PYTHON}")
    for linux_layout in ("lib", "bin"):
        shutil.rmtree(home / linux_layout, ignore_errors=True)
    # Wine's C library lacks functions that NumPy calls. Windows has its own, so none is bundled.
    (wine.system / "ucrtbase.dll").unlink()
    shutil.copy(home / "ucrtbase.dll", wine.system)
    for library in (*home.rglob("ucrtbase.dll"), *home.rglob("api-ms-win-*.dll")):
        library.unlink()


def _add_icu(wine: Wine) -> None:
    """Add the icuuc.dll that Qt needs and Wine lacks. It is ICU with no version in its names."""
    folder = wine.folder / "icu"
    _from_conda_forge(wine, folder, "--no-deps", f"icu={_ICU}")
    for name in ("icuuc", "icudt"):
        shutil.copy(folder / "Library" / "bin" / f"{name}{_ICU}.dll", wine.system)
    headers = subprocess.check_output(
        ["objdump", "--private-headers", wine.system / f"icuuc{_ICU}.dll"], text=True
    )
    names = sorted(set(re.findall(rf"\s(u\w+)_{_ICU}$", headers, re.MULTILINE)))
    forwards = [f"{name} = icuuc{_ICU}.{name}_{_ICU}" for name in names]
    definition = folder / "icuuc.def"
    definition.write_text("\n".join(["EXPORTS", *forwards, ""]))
    _run("ld", "-m", "i386pep", "--shared", "-e", "0", "-o", wine.system / "icuuc.dll", definition)


def _add_fonts(wine: Wine) -> None:
    for folder in FONTS:
        for font in folder.glob("*.ttf"):
            shutil.copy(font, wine.system.parent / "Fonts")


def _make(wine: Wine) -> None:
    if not shutil.which("micromamba"):
        sys.exit(
            "The Windows Python comes from conda-forge, which needs micromamba, and Debian has no "
            "package of it.\nPut micromamba on the PATH (its manual has the steps), then run this "
            "again."
        )
    print(f"Setting Wine up in {wine.folder}. This happens once.", flush=True)
    shutil.rmtree(wine.folder, ignore_errors=True)
    wine.start()
    wine.run("winecfg", "-v", "win10")
    _add_fonts(wine)
    wine.stop()
    _make_python(wine)
    _add_icu(wine)
    for profile in (wine.system / "spool" / "drivers" / "color").iterdir():
        profile.unlink()  # Qt would pass it to a function that Wine lacks.
    for download in ("conda", "icu"):
        shutil.rmtree(wine.folder / download)


def _install(wine: Wine, wanted: set[str]) -> None:
    """Download the wheels with Linux pip, which knows the index. Windows pip installs them."""
    print("Installing the Windows libraries.", flush=True)
    with tempfile.TemporaryDirectory() as temporary:
        wheels = Path(temporary)
        _run(
            sys.executable,
            *("-m", "pip", "download", "-qq", "--disable-pip-version-check"),
            *("--platform", "win_amd64", "--python-version", _PYTHON, "--only-binary", ":all:"),
            *("--dest", wheels, "pip", *_WINDOWS_ONLY, *wanted),
        )
        with zipfile.ZipFile(next(wheels.glob("pip-*.whl"))) as pip:
            pip.extractall(wine.python.parent / "Lib" / "site-packages")
        wine.run(
            *(wine.python, "-m", "pip", "install", "--quiet", "--no-warn-script-location"),
            *("--no-compile", "--no-index", "--find-links", windows_path(wheels), *wanted),
        )


def prepare(wine: Wine, *, development: bool) -> None:
    """Set Wine up and leave it running, with nothing installed by an earlier run."""
    recipe = Path(__file__).read_bytes() + subprocess.check_output(
        ["wine", "--version"], env=wine.variables
    )
    # A record is written last, so that an interrupted step does not count as done.
    fresh_registry = wine.folder / f"registry-{hashlib.sha256(recipe).hexdigest()[:12]}"
    if not fresh_registry.exists():
        _make(wine)
        copies = wine.folder / "registry"
        copies.mkdir()
        for hive in wine.prefix.glob("*.reg"):
            shutil.copy(hive, copies)
        copies.rename(fresh_registry)
    shutil.copytree(fresh_registry, wine.prefix, dirs_exist_ok=True)
    for shortcut in (wine.prefix / "drive_c").rglob(f"{NAME}.lnk"):
        shortcut.unlink()
    for installation in list((wine.prefix / "drive_c").rglob(NAME)):
        shutil.rmtree(installation)
    wine.start()

    tools = {each for each in requirements(development=True) if each.startswith("pyinstaller")}
    wanted, record = requirements(development=development) | tools, wine.folder / "installed.txt"
    if not (record.exists() and wanted <= set(record.read_text().splitlines())):
        record.unlink(missing_ok=True)
        _install(wine, wanted)
        record.write_text("\n".join(sorted(wanted)))
