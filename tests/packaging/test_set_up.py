import io
import subprocess
import sys
import venv

import pytest

import dev
import environment
import system_packages
from system_packages import Need

CURSOR = Need("libxcb-cursor.so.0", "libxcb-cursor0")


@pytest.fixture
def commands(monkeypatch):
    """The commands that would have been run. Each succeeds."""
    given = []
    monkeypatch.setattr(subprocess, "call", lambda command, **_: given.append(command) or 0)
    return given


def declare(root, libraries, version="1"):
    (root / "pyproject.toml").write_text(
        f"[project]\nversion = '{version}'\ndependencies = {libraries}\n"
        "[project.optional-dependencies]\ndev = ['pytest']\n"
    )


def test_installs_once_and_again_only_when_more_is_needed(tmp_path, commands, monkeypatch):
    def installed(development):
        commands.clear()
        environment.prepare(development=development, root=tmp_path)
        return [command[-1] for command in commands]

    # No command is run, so the environment can do without pip, which takes seconds to install.
    monkeypatch.setattr(venv.EnvBuilder, "_setup_pip", lambda *_: None)
    declare(tmp_path, ["lark"])
    assert installed(development=False) == ["."]
    assert installed(development=False) == []
    assert installed(development=True) == [".[dev]"]
    assert installed(development=False) == installed(development=True) == []
    declare(tmp_path, ["lark"], version="2")
    assert installed(development=True) == []

    declare(tmp_path, ["lark>=2"])
    with monkeypatch.context() as failing:
        failing.setattr(subprocess, "call", lambda *_, **__: 1)
        with pytest.raises(SystemExit, match="Could not install"):
            installed(development=False)
    assert installed(development=False) == ["."]


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def machine(monkeypatch):
    def be(*, debian=True, root=False, keyboard=None):
        monkeypatch.setattr(system_packages.shutil, "which", lambda _: debian)
        monkeypatch.setattr(system_packages, "_is_root", lambda: root)
        monkeypatch.setattr(sys, "stdin", keyboard)

    return be


def test_root_installs_unasked(machine, commands):
    machine(root=True)
    system_packages.provide([CURSOR])
    assert commands[-1][-1] == "libxcb-cursor0"
    assert "sudo" not in commands[-1]


def test_a_user_who_agrees_installs_through_sudo(machine, commands):
    machine(keyboard=Terminal("y\n"))
    system_packages.provide([CURSOR])
    assert {"sudo", "install", "libxcb-cursor0"} <= set(commands[-1])


@pytest.mark.parametrize("keyboard", [Terminal("n\n"), Terminal("\n"), io.StringIO("y\n"), None])
def test_without_consent_the_command_is_only_shown(machine, commands, keyboard):
    machine(keyboard=keyboard)
    with pytest.raises(SystemExit, match="sudo apt-get install libxcb-cursor0"):
        system_packages.provide([CURSOR])
    assert commands == []


def test_another_linux_is_told_the_library(machine, commands):
    machine(debian=False, root=True)
    with pytest.raises(SystemExit, match=r"libxcb-cursor\.so\.0"):
        system_packages.provide([CURSOR])
    assert commands == []


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has system libraries to find")
def test_finds_exactly_the_missing_library(monkeypatch):
    monkeypatch.setattr(system_packages, "DESKTOP_LIBRARIES", {"libm.so.6": "libc6"})
    monkeypatch.setattr(system_packages, "XCB_HELPERS", {"libabsent.so.9": "libabsent9"})
    assert system_packages.missing_for_qt() == [Need("libabsent.so.9", "libabsent9")]


def test_one_failed_check_fails_the_run_but_the_others_still_run(monkeypatch, capsys):
    tools = []
    monkeypatch.setattr(system_packages, "provide", lambda _: None)
    monkeypatch.setattr(dev, "prepare", lambda **_: "python")
    monkeypatch.setattr(subprocess, "call", lambda c, **_: tools.append(c[2]) or c[2] == "mypy")
    assert dev.main(["test"]) == 1
    assert tools[:3] + tools[4:] == ["ruff", "ruff", "mypy", "pytest"]
    assert "lint_imports" in tools[3]
    assert capsys.readouterr().err == "Failed: mypy\n"


def test_an_unknown_command_shows_every_known_one(capsys):
    assert dev.main(["bulid"]) == 2
    usage = capsys.readouterr().err
    assert all(f"\n  {command} " in usage for command in dev.COMMANDS)
