"""A lock keeps a second run off a file. The system frees the lock of a run that is killed."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _take(marker: Path, held: ExitStack) -> bool:
    descriptor = os.open(marker, os.O_RDWR | os.O_CREAT, 0o666)
    with ExitStack() as opened:
        opened.callback(os.close, descriptor)
        try:
            _lock(descriptor)
            # A run that was just ending may have removed the marker that we opened.
            if not os.path.samestat(os.fstat(descriptor), marker.stat()):
                return False
        except (BlockingIOError, PermissionError, FileNotFoundError):
            return False
        # Windows removes only a closed file. Elsewhere it must go while it is still locked.
        (held if sys.platform == "win32" else opened).callback(_remove, marker)
        held.push(opened.pop_all())
    return True


@contextmanager
def sole_use(path: str) -> Iterator[bool]:
    """Lock the file, or yield False if another run has. A marker is locked, as saves replace it."""
    folder, name = os.path.split(os.path.realpath(path))
    with ExitStack() as held:
        try:
            is_free = _take(Path(folder, f".{name}.lock"), held)
        except OSError:  # No locks here, or no writing, which the first save will report.
            is_free = True
        yield is_free
