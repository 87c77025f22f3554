"""The parts of a build. The built program is tried by `dev.py self-test`."""

import platform
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QImageReader

import archive
import contents
import elf
import identity
import sizes
import third_party

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="about Linux binaries")


@pytest.mark.parametrize(
    ("place", "wanted"),
    [
        ("PySide6/Qt/lib/libQt6Svg.so.6", True),
        ("PySide6/Qt/lib/libQt6Quick.so.6", False),
        ("PySide6/Qt6Widgets.dll", True),
        ("PySide6/Qt6Network.dll", False),
        ("PySide6/opengl32sw.dll", False),
        ("PySide6/Qt/lib/QtGui.framework/Versions/A/QtGui", True),
        ("PySide6/Qt/lib/QtQml.framework/Resources", False),
        ("QtQml", False),
        ("PySide6/QtWidgets.abi3.so", True),
        ("PySide6/Qt/plugins/iconengines/libqsvgicon.so", True),
        ("PySide6/plugins/imageformats/qsvg.dll", True),
        ("PySide6/Qt/plugins/imageformats/libqpdf.dylib", False),
        ("PySide6/Qt/translations/qtbase_pl.qm", True),
        ("PySide6/translations/qtbase_de.qm", False),
        ("resources/translations/goldencut_pl.qm", True),
    ],
)
def test_only_the_used_parts_of_qt_are_kept(place, wanted):
    assert contents.is_wanted(place) is wanted


def test_a_missing_plugin_stops_the_build():
    with pytest.raises(SystemExit, match="qsvgicon"):
        contents.trimmed([], [])


def test_modules_imported_by_name_are_listed():
    assert {"engine.cli.batch", "flint.types.arb"} <= set(contents.hidden_imports())


def test_a_windows_library_without_a_notice_stops_the_build():
    def notices(*names):
        binaries = [(name, f"C:/Python/{name}", "BINARY") for name in names]
        return "".join(part.texts[0] for part in third_party.windows_libraries(binaries))

    assert "Microsoft" in notices("python311.dll", "VCRUNTIME140_1.dll", "libffi-8.dll")
    for name in ("icuuc.dll", "ucrtbase.dll", "libssl-3.dll"):
        with pytest.raises(SystemExit, match=name):
            notices("python311.dll", name)


def test_size_limit(tmp_path):
    (tmp_path / "inner").mkdir()
    for name in ("one", "inner/two"):
        (tmp_path / name).write_bytes(bytes(600_000))
    sizes.require_size_limit(tmp_path / "one", 1)
    with pytest.raises(SystemExit, match=r"1\.2 MB, over its limit"):
        sizes.require_size_limit(tmp_path, 1)


@pytest.mark.parametrize(("suffix", "largest"), [(".png", 256), (".ico", 256), (".icns", 1024)])
def test_icons_read_back_with_their_sizes(qapp, tmp_path, suffix, largest):
    reader = QImageReader(str(identity.write_icon(tmp_path / f"icon{suffix}")))
    images = []
    for number in range(reader.imageCount()):
        reader.jumpToImage(number)
        images.append(reader.read())
    assert max(image.width() for image in images) == largest
    for image in images:
        assert image.pixelColor(0, 0).alpha() < 64
        assert image.pixelColor(image.rect().center()).alpha() == 255


@on_linux
def test_the_archive_keeps_links_and_opens_up_private_files(tmp_path):
    folder = tmp_path / "goldencut"
    folder.mkdir(mode=0o700)
    (folder / "program").touch(mode=0o700)
    (folder / "link").symlink_to("program")
    archive.pack(folder, tmp_path / "it.tar.xz")
    archive.unpack(tmp_path / "it.tar.xz", tmp_path / "out")
    assert (tmp_path / "out/goldencut/link").readlink() == Path("program")
    assert (tmp_path / "out/goldencut/program").stat().st_mode & 0o777 == 0o755


@on_linux
def test_an_xcb_helper_must_be_bundled_and_the_desktops_libraries_need_not():
    import PySide6

    libraries = {p.name: p for p in (Path(PySide6.__file__).parent / "Qt/lib").iterdir()}
    core = libraries["libQt6Core.so.6"]
    assert {p.name[:6] for p in elf.closure([core], libraries)} == {"libQt6", "libicu"}
    with pytest.raises(SystemExit, match=r"needs libx(cb|kbcommon)"):
        elf.closure([libraries["libQt6XcbQpa.so.6"]], libraries)

    needed = elf.newest_version([core], "GLIBC")
    assert [2, 17] <= elf.numbers(needed) <= elf.numbers(platform.libc_ver()[1])
