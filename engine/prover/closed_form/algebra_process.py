"""Manages the child process in which SymPy runs: nothing else can stop a computation of SymPy's.

It is a plain subprocess, because `multiprocessing` would run a user's script a second time.
"""

import atexit
import pickle
import queue
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from threading import Lock, Thread
from typing import NamedTuple, TypeAlias

from engine.base.notices import Cancelled
from engine.formula.tree import Node

FLAG = "--algebra-process"
SECONDS = 3.0
GUARD_DIGITS = 20  # beyond those of a request's bounds
LONGEST_VALUE = 40  # characters
_START_SECONDS = 60.0  # A first start from a USB stick, or on a busy machine, is slow.
_POLL_SECONDS = 0.02
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__package__}.algebra import serve; serve()"

Reply: TypeAlias = tuple[str, str, str | None] | None
"""This is a closed form as text and as LaTeX, and the value there as text."""


class Request(NamedTuple):
    """Asks for the closed form of the constant `tree`, or of its root between `low` and `high`."""

    tree: Node
    is_equation: bool
    low: Decimal
    high: Decimal
    value: Node | None = None
    """This is the optimal value in terms of that number."""


class _Lost(Exception):
    """This is raised when the child process has ended, or has missed its deadline."""


class _Child:
    def __init__(self) -> None:
        arguments = [FLAG] if getattr(sys, "frozen", False) else ["-c", _START, *sys.path]
        self.process = subprocess.Popen(
            [sys.executable, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._replies: queue.SimpleQueue[Reply | _Lost] = queue.SimpleQueue()
        self._ready = False
        Thread(target=self._listen, name="algebra replies", daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout is not None
        with self.process.stdout as replies, suppress(EOFError, OSError, pickle.PickleError):
            while True:
                self._replies.put(pickle.load(replies))
        self._replies.put(_Lost())

    def _reply(self, seconds: float, cancelled: Callable[[], bool]) -> Reply:
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if cancelled():
                raise Cancelled
            with suppress(queue.Empty):
                reply = self._replies.get(timeout=_POLL_SECONDS)
                if isinstance(reply, _Lost):
                    break
                return reply
        raise _Lost

    def ask(self, request: Request, cancelled: Callable[[], bool]) -> Reply:
        if not self._ready:
            self._reply(_START_SECONDS, cancelled)
            self._ready = True
        assert self.process.stdin is not None
        try:
            self.process.stdin.write(pickle.dumps(request))
            self.process.stdin.flush()
        except (OSError, ValueError):  # also closed by `shut_down` on another thread
            raise _Lost from None
        return self._reply(SECONDS, cancelled)

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        assert self.process.stdin is not None
        with suppress(OSError):
            self.process.stdin.close()


_child: _Child | None = None
_turn = Lock()


def ask(request: Request, cancelled: Callable[[], bool]) -> Reply:
    """Return SymPy's reply, or None if it finds nothing in time or cannot be started."""
    global _child
    while not _turn.acquire(timeout=_POLL_SECONDS):
        if cancelled():
            raise Cancelled
    try:
        if _child is not None and _child.process.poll() is not None:
            shut_down()
        child = _child = _child or _Child()
        return child.ask(request, cancelled)
    except (_Lost, OSError, RecursionError):  # the last from pickling a deep tree
        shut_down()
        return None
    except BaseException:  # its answer would be taken for that of the next request
        shut_down()
        raise
    finally:
        _turn.release()


@atexit.register
def shut_down() -> None:
    """End the child, from any thread. The next request starts another."""
    global _child
    child, _child = _child, None
    if child is not None:
        child.stop()
