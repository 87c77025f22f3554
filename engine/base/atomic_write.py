"""A file is written whole or not at all."""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, NoticeError, Template

_WINDOWS_SHARING_ERRORS = (32, 33)
_DESCRIPTOR_FOLDERS = (Path("/dev/fd"), Path("/proc/self/fd"))


class WriteFault(Template):
    NO_PERMISSION = QT_TRANSLATE_NOOP(
        "engine", "Could not write {path}: you have no permission to write there."
    )
    IN_USE = QT_TRANSLATE_NOOP(
        "engine", "Could not write {path}: it is open in another program, such as Excel. Close it."
    )
    DISK_FULL = QT_TRANSLATE_NOOP("engine", "Could not write {path}: the disk is full.")
    NO_FOLDER = QT_TRANSLATE_NOOP("engine", "Could not write {path}: its folder does not exist.")
    IS_FOLDER = QT_TRANSLATE_NOOP("engine", "Could not write {path}: that is a folder.")
    OTHER = QT_TRANSLATE_NOOP("engine", "Could not write {path}: {detail}.")


class WriteError(NoticeError):
    """Nothing was written, and any old file is as it was."""


_FAULTS = {
    errno.EACCES: WriteFault.NO_PERMISSION,
    errno.EPERM: WriteFault.NO_PERMISSION,
    errno.EROFS: WriteFault.NO_PERMISSION,
    errno.EBUSY: WriteFault.IN_USE,
    errno.ENOSPC: WriteFault.DISK_FULL,
    errno.EDQUOT: WriteFault.DISK_FULL,
    errno.ENOENT: WriteFault.NO_FOLDER,
    errno.ENOTDIR: WriteFault.NO_FOLDER,
    errno.EISDIR: WriteFault.IS_FOLDER,
}


def _fault(error: OSError) -> WriteFault:
    code = getattr(error, "winerror", None)
    # Windows refuses the final rename, which names two files, while Excel holds the old one.
    if code in _WINDOWS_SHARING_ERRORS or (code == 5 and error.filename2):
        return WriteFault.IN_USE
    return _FAULTS.get(error.errno or 0, WriteFault.OTHER)


def _redirected_stream(path: Path) -> int | None:
    """Return the descriptor if the shell opened this file for us, as in `>> log`."""
    numbered = path.parent in _DESCRIPTOR_FOLDERS and path.name.isdecimal()
    for descriptor in [int(path.name)] if numbered else [1, 2]:
        with suppress(OSError, OverflowError):
            if path.is_file() and os.path.samestat(path.stat(), os.fstat(descriptor)):
                return descriptor
    return None


@contextmanager
def _replacement(path: Path) -> Iterator[BinaryIO]:
    if path.is_dir():
        raise OSError(errno.EISDIR, "")
    if (descriptor := _redirected_stream(path)) is not None:
        if sys.stdout:
            sys.stdout.flush()
        with open(descriptor, "wb", closefd=False) as stream:
            yield stream
        return
    if path.exists() and not path.is_file():
        with path.open("wb") as stream:  # A pipe or a device is written to, never replaced.
            yield stream
        return
    target = Path(os.path.realpath(path))
    old_mode = None
    with suppress(OSError):  # Unlike `exists`, this also refuses a null in the name.
        old_mode = stat.S_IMODE(target.stat().st_mode)
    if old_mode is not None and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if old_mode is not None:
            with suppress(OSError):  # This file system may have no modes.
                draft.chmod(old_mode)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def writing_whole(path: str | Path) -> Iterator[BinaryIO]:
    """Yield a file that takes the path's place only if the block ends well, or raise WriteError."""
    opened = False
    try:
        with _replacement(Path(path)) as file:
            opened = True
            yield file
    except OSError as error:
        values = {"path": str(path), "detail": error.strerror or str(error)}
        raise WriteError(Notice(_fault(error), values)) from None
    except ValueError as error:
        if opened:
            raise
        # The name has a character that no path can hold.
        values = {"path": ascii(str(path)), "detail": str(error)}
        raise WriteError(Notice(WriteFault.OTHER, values)) from None


def write_whole(path: str | Path, content: bytes) -> None:
    """Write the file, or raise WriteError and leave the old one as it was."""
    with writing_whole(path) as file:
        file.write(content)
