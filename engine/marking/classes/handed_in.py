"""Finds the handed-in files in folders and .zip archives. Nothing is unpacked onto the disk."""

import io
import os
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import BinaryIO, NamedTuple

from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.notices import Cancelled, Notice
from engine.marking.catalogue import WorkFault
from engine.marking.classes.catalogue import FileFault
from engine.marking.reading.files import MAX_MEGABYTES
from engine.problem_sets.suffixes import SET_SUFFIX
from engine.solver.running.driver import never

CSV_COLUMNS = (
    "file",
    "variant",
    "verdict",
    "slip",
    "row",
    "rows",
    "answer_only",
    "fits",
    "remarks",
)
MAX_FILES = 10_000
MAX_ARCHIVE_MEGABYTES = 2_000
_LITTER = {"__macosx", "__pycache__", "thumbs.db", "desktop.ini"}
_NAME_IS_UTF8, _IS_ENCRYPTED = 0x800, 0x1
_NAME_ENCODINGS = ("utf-8", "cp852", "cp866", "cp850")


class HandedIn(NamedTuple):
    file: str
    """This is its path. That of a file in an archive goes on from the archive's own."""
    parts: tuple[str, ...]
    """These are the names from the folder or archive that was given down to the file."""
    read: Callable[[], bytes]
    """This may raise ReadError. Call it before taking the next file, as archives get closed."""


def handed_in(paths: Sequence[str], cancelled: Callable[[], bool] = never) -> Iterator[HandedIn]:
    """Yield each file once, in order of path. Raise ReadError if there are too many."""
    found: dict[str, HandedIn] = {}
    for path in paths:
        for item in _on_disk(path):
            if cancelled():
                raise Cancelled
            found.setdefault(os.path.normcase(Path(item.file).absolute()), item)
            _refuse_too_many(len(found))
    files = (file for item in _in_order(found.values()) for file in _opened(item, depth=0))
    for count, file in enumerate(files, 1):
        if cancelled():
            raise Cancelled
        _refuse_too_many(count)
        yield file


def _refuse_too_many(count: int) -> None:
    if count > MAX_FILES:
        raise ReadError(Notice(FileFault.TOO_MANY, {"most": MAX_FILES}))


def _is_archive(item: HandedIn) -> bool:
    return item.file.lower().endswith(".zip")


def _in_order(items: Iterable[HandedIn]) -> list[HandedIn]:
    return sorted(items, key=lambda item: item.file + "/" * _is_archive(item))


def _is_litter(name: str) -> bool:
    """Say whether a system or an editor left this file or folder, or it is a problem set."""
    name = name.lower()
    return name in _LITTER or name.startswith((".", "~$")) or name.endswith(SET_SUFFIX)


def _holds_marks(path: Path) -> bool:
    """Say whether this is the CSV of an earlier marking, which was saved among the works."""
    try:
        start = read_whole(path, MAX_MEGABYTES)[:200] if path.suffix == ".csv" else b""
    except ReadError:
        return False
    return (
        tuple(re.findall(r"\w+", start.decode("ascii", "ignore"))[: len(CSV_COLUMNS)])
        == CSV_COLUMNS
    )


def _refused(item: HandedIn, fault: Notice) -> HandedIn:
    def read() -> bytes:
        raise ReadError(fault)

    return item._replace(read=read)


def _on_disk(given: str) -> Iterator[HandedIn]:
    top = Path(given)

    def item(path: Path) -> HandedIn:
        parts = (top.absolute().name, *path.relative_to(top).parts)
        return HandedIn(str(path), parts, partial(read_whole, path, MAX_MEGABYTES))

    if not os.path.isdir(top):  # noqa: PTH112  Path.is_dir raises where access is denied.
        yield item(top)
        return
    errors: list[OSError] = []
    for folder, folders, names in os.walk(top, onerror=errors.append):
        folders[:] = [name for name in folders if not _is_litter(name)]
        kept = [Path(folder, name) for name in names if not _is_litter(name)]
        yield from (item(path) for path in kept if not _holds_marks(path))
        if not kept and not folders and Path(folder) != top:
            yield _refused(item(Path(folder)), Notice(FileFault.NOTHING_INSIDE))
    for error in errors:
        fault = Notice(FileFault.UNOPENED, {"detail": error.strerror})
        yield _refused(item(Path(error.filename)), fault)


def _opened(item: HandedIn, depth: int) -> Iterator[HandedIn]:
    """Yield a file, or what it holds if it is an archive. A student's may lie in the class's."""
    if not _is_archive(item):
        yield item
        return
    try:
        archive = _archive(item, depth)
    except ReadError as error:
        yield _refused(item, error.notice)
        return
    with archive:
        members = _in_order(_members(archive, item))
        if not members:
            yield _refused(item, Notice(FileFault.NOTHING_INSIDE))
        for member in members:
            yield from _opened(member, depth + 1)


def _archive(item: HandedIn, depth: int) -> zipfile.ZipFile:
    if depth > 1:
        raise ReadError(Notice(FileFault.DEEP_ARCHIVE))
    is_on_disk = not depth and os.path.isfile(item.file)  # noqa: PTH113
    source: str | BinaryIO = item.file if is_on_disk else io.BytesIO(item.read())
    try:
        archive = zipfile.ZipFile(source)
    except PermissionError as error:
        raise ReadError(Notice(FileFault.UNOPENED, {"detail": error.strerror})) from None
    except Exception:  # Damage to an archive can raise nearly any error.
        raise ReadError(Notice(FileFault.BAD_ARCHIVE)) from None
    sizes = [member.file_size for member in archive.infolist() if not member.is_dir()]
    megabytes = MAX_MEGABYTES if depth else MAX_ARCHIVE_MEGABYTES
    if len(sizes) > MAX_FILES or sum(sizes) > megabytes * MEGABYTE:
        archive.close()
        limits = {"most": MAX_FILES, "megabytes": megabytes}
        raise ReadError(Notice(FileFault.LARGE_ARCHIVE, limits))
    return archive


def _members(archive: zipfile.ZipFile, item: HandedIn) -> Iterator[HandedIn]:
    for member, name in zip(archive.infolist(), _names(archive), strict=True):
        *_, last = parts = unicodedata.normalize("NFC", name).replace("\\", "/").split("/")
        parts = [part for part in parts if part.strip(".")]
        if last and parts and not any(map(_is_litter, parts)):
            read = partial(_unpacked, archive, member)
            yield HandedIn("/".join((item.file, *parts)), (*item.parts, *parts), read)


def _names(archive: zipfile.ZipFile) -> list[str]:
    """Return the members' names. Windows and macOS do not say in which encoding they write them."""
    import chardet  # The window must not wait for it at start-up.

    members = archive.infolist()
    unmarked = {
        member: member.filename.encode("cp437")
        for member in members
        if not member.flag_bits & _NAME_IS_UTF8 and not member.filename.isascii()
        if member.filename == member.orig_filename.replace(os.sep, "/")
    }
    sample = b"\n".join(unmarked.values())
    guess = chardet.detect(sample, include_encodings=_NAME_ENCODINGS, no_match_encoding=None)
    encoding = guess["encoding"] or "cp437"
    return [
        unmarked[member].decode(encoding, "replace") if member in unmarked else member.filename
        for member in members
    ]


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & _IS_ENCRYPTED:
        raise ReadError(Notice(FileFault.LOCKED))
    if member.file_size > MAX_MEGABYTES * MEGABYTE:
        raise ReadError(Notice(WorkFault.TOO_LARGE, {"megabytes": MAX_MEGABYTES}))
    # zipfile inflates no member past the size asked for, but it bounds no other compression.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ReadError(Notice(FileFault.PACKING))
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except Exception:  # Damage to an archive can raise nearly any error.
        raise ReadError(Notice(FileFault.BAD_ARCHIVE)) from None
