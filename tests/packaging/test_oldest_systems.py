import re
from pathlib import Path

import pytest

import identity
import oldest_systems
from environment import ROOT


def test_the_app_declares_what_qt_needs_and_a_newer_binary_fails_the_build():
    assert identity.MACOS_PROPERTIES["LSMinimumSystemVersion"] == "14.4"
    oldest_systems.require_oldest_macos({Path("QtCore"): (14, 4, 0), Path("python"): (11, 0, 0)})
    with pytest.raises(SystemExit, match=r"QtCore needs macOS 14\.5"):
        oldest_systems.require_oldest_macos({Path("QtCore"): (14, 5, 0)})


def test_the_installer_checks_the_build_of_windows():
    script = (ROOT / "packaging/windows/installer.nsi").read_text("utf-8")
    assert "${OrIfNot} ${AtLeastBuild} ${WINDOWS_BUILD}" in script


def test_the_workflow_does_not_set_up_micromamba_on_node_20():
    workflow = (ROOT / ".github/workflows/release.yml").read_text("utf-8")
    assert min(map(int, re.findall(r"setup-micromamba@v(\d+)", workflow))) >= 3
