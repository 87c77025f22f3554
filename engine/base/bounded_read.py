"""Reads a file of bounded size, with a sentence for each way that it can fail."""

import errno
import stat
from pathlib import Path

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, NoticeError, Template

MEGABYTE = 2**20


class ReadFault(Template):
    MISSING = QT_TRANSLATE_NOOP("engine", "Could not open {path}: there is no such file.")
    NO_PERMISSION = QT_TRANSLATE_NOOP(
        "engine", "Could not open {path}: you have no permission to read it."
    )
    IS_FOLDER = QT_TRANSLATE_NOOP("engine", "Could not open {path}: that is a folder.")
    NOT_A_FILE = QT_TRANSLATE_NOOP("engine", "Could not open {path}: it is not an ordinary file.")
    TOO_LARGE = QT_TRANSLATE_NOOP(
        "engine", "Could not open {path}: it is larger than the limit of {megabytes} MB."
    )
    OTHER = QT_TRANSLATE_NOOP("engine", "Could not open {path}: {detail}.")
    CONTENT = QT_TRANSLATE_NOOP("engine", "Could not open {path}. {reason}")


class ReadError(NoticeError):
    """A file cannot be used. Nothing of it was taken."""

    def of_file(self, path: str | Path) -> "ReadError":
        """Return this fault of the content with the file's name before it."""
        return ReadError(Notice(ReadFault.CONTENT, {"path": str(path), "reason": self.notice}))


_FAULTS = {
    errno.ENOENT: ReadFault.MISSING,
    errno.ENOTDIR: ReadFault.MISSING,
    errno.EACCES: ReadFault.NO_PERMISSION,
    errno.EPERM: ReadFault.NO_PERMISSION,
}


def read_whole(path: str | Path, megabytes: int) -> bytes:
    """Read a file of at most this size, or raise ReadError."""

    def refusal(fault: ReadFault, **values: object) -> ReadError:
        return ReadError(Notice(fault, {"path": str(path), **values}))

    try:
        mode = Path(path).stat().st_mode
        if not stat.S_ISREG(mode):  # Opening a pipe could wait for ever.
            raise refusal(ReadFault.IS_FOLDER if stat.S_ISDIR(mode) else ReadFault.NOT_A_FILE)
        with Path(path).open("rb") as file:
            content = file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        fault = _FAULTS.get(error.errno or 0, ReadFault.OTHER)
        raise refusal(fault, detail=error.strerror or str(error)) from None
    except ValueError:  # No file has a null character in its name.
        raise refusal(ReadFault.MISSING) from None
    if len(content) > megabytes * MEGABYTE:
        raise refusal(ReadFault.TOO_LARGE, megabytes=megabytes)
    return content
