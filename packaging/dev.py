"""Runs, tests and builds Golden Cut from a checkout. It needs only Python 3.11 or newer.

usage: python3 packaging/dev.py COMMAND [ARGUMENTS]

  run          start the program; the arguments are the program's
  test         ruff, mypy, import-linter and pytest on every core; the arguments are pytest's
  build        the packaged program and its archive, in dist/
  self-test    drive the packaged program through its self-test
  wine         on Linux: build the Windows zip and installer, and try them; see `wine --help`
  set-up       install now all that the other commands would, so that they can run side by side
  bench        the benchmarks, each beside its baseline
  translate    update and compile the translations
  screenshot   take the README's picture
  walks        take the pictures of the manual's walks
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 - this script is the first to meet an old Python
    sys.exit(f"Golden Cut needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")

import os
import platform
import subprocess
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial

import system_packages
from environment import ROOT, end_tidily_on_signals, prepare
from screens import x_screen

_WITHOUT_WINDOW = (
    *("solve", "check", "compare", "batch", "variants", "mark", "measure"),
    *("--version", "--help", "-h"),
)
_CHECKS = {
    "ruff check": ["-m", "ruff", "check", "."],
    "ruff format": ["-m", "ruff", "format", "--check", "."],
    "mypy": ["-m", "mypy", "--platform", "linux"],  # Or the scripts for Linux alone would fail.
    "import-linter": ["-c", "from importlinter import cli; cli.lint_imports_command()"],
}
_PYTEST = ["-m", "pytest", "--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal"]


def _become(command: list[str], **variables: str) -> int:
    environment = os.environ | variables
    if os.name == "posix":
        os.execve(command[0], command, environment)  # Signals then reach the program itself.
    return subprocess.call(command, env=environment)


def run(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in _WITHOUT_WINDOW:
        system_packages.provide(system_packages.missing_for_qt())
    return _become([prepare(development=False), str(ROOT / "main.py"), *arguments])


def test(arguments: list[str]) -> int:
    system_packages.provide(system_packages.missing_for_qt() + system_packages.missing_fonts())
    python, failed = prepare(development=True), []
    for name, check in {**_CHECKS, "pytest": [*_PYTEST, *arguments]}.items():
        print(f"== {name}", flush=True)
        if subprocess.call([python, *check], cwd=ROOT):
            failed.append(name)
    if failed:
        print(f"Failed: {'; '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


def build(arguments: list[str]) -> int:
    system_packages.provide(system_packages.missing_for_build())
    return script("packaging/bundle.py", arguments)


def self_test(arguments: list[str]) -> int:
    system_packages.provide(
        system_packages.missing_for_qt() + system_packages.missing_for_self_test()
    )
    command = [prepare(development=False), str(ROOT / "packaging/try_archive.py"), *arguments]
    return _become(command, PYTHONPATH=str(ROOT))


def wine(arguments: list[str]) -> int:
    if sys.platform != "linux" or platform.machine() != "x86_64":
        sys.exit("This command needs Linux on x86-64.")
    system_packages.provide(system_packages.missing_for_qt() + system_packages.missing_for_wine())
    command = [prepare(development=False), "-m", "wine", *arguments]
    return _become(command, PYTHONPATH=os.pathsep.join([str(ROOT), str(ROOT / "packaging")]))


def set_up(arguments: list[str]) -> int:
    system_packages.provide(
        system_packages.missing_for_build()
        + system_packages.missing_for_self_test()
        + system_packages.missing_for_wine()
        + system_packages.missing_for_extended_tests()
    )
    prepare(development=True)
    return 0


def script(path: str, arguments: list[str], *, on_screen: bool = False) -> int:
    """Run one of the project's scripts. A machine with no display lends it a virtual one."""
    displayed = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    virtual = on_screen and sys.platform == "linux" and not displayed
    missing = system_packages.missing_for_qt()
    system_packages.provide(missing + (system_packages.missing_for_xvfb() if virtual else []))
    command = [prepare(development=True), str(ROOT / path), *arguments]
    end_tidily_on_signals()
    with ExitStack() as stack:
        screen = stack.enter_context(x_screen()) if virtual else {}
        return subprocess.call(
            command, cwd=ROOT, env={**os.environ, **screen, "PYTHONPATH": str(ROOT)}
        )


COMMANDS: dict[str, Callable[[list[str]], int]] = {
    "run": run,
    "test": test,
    "build": build,
    "self-test": self_test,
    "wine": wine,
    "set-up": set_up,
    "bench": partial(script, "tests/benchmarks/run.py", on_screen=True),
    "translate": partial(script, "packaging/translate.py"),
    "screenshot": partial(script, "packaging/screenshot.py", on_screen=True),
    "walks": partial(script, "packaging/walks.py", on_screen=True),
}


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["--help"], ["-h"]):
        print(__doc__)
        return 0
    if not arguments or arguments[0] not in COMMANDS:
        print(__doc__, file=sys.stderr)
        return 2
    try:
        return COMMANDS[arguments[0]](arguments[1:])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
