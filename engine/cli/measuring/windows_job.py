"""The processes of a Windows job object end when it is closed, even if we are killed."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

assert sys.platform == "win32"

from ctypes import wintypes  # noqa: E402

SUSPENDED = 0x4
"""This creation flag keeps the program from starting others before it is in the job."""

_EXTENDED_LIMIT_INFORMATION = 9
_KILL_ON_JOB_CLOSE = 0x2000
_TERMINATE, _SET_QUOTA, _SUSPEND_RESUME = 0x1, 0x100, 0x800

_kernel = ctypes.WinDLL("kernel32", use_last_error=True)
_kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE


class _Limits(ctypes.Structure):
    """This is JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are set."""

    _fields_ = (
        ("time_limits", ctypes.c_int64 * 2),
        ("flags", wintypes.DWORD),
        ("working_set", ctypes.c_size_t * 2),
        ("process_limit", wintypes.DWORD),
        ("affinity", ctypes.c_size_t),
        ("classes", wintypes.DWORD * 2),
        ("io_counters", ctypes.c_uint64 * 6),
        ("memory", ctypes.c_size_t * 4),
    )


def _checked(returned: int | None) -> int:
    if not returned:
        raise ctypes.WinError(ctypes.get_last_error())
    return returned


class Job:
    def __enter__(self) -> Self:
        self._handle = wintypes.HANDLE(_checked(_kernel.CreateJobObjectW(None, None)))
        limits = _Limits(flags=_KILL_ON_JOB_CLOSE)
        setting = _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits)
        _checked(_kernel.SetInformationJobObject(self._handle, *setting))
        return self

    def __exit__(self, *_: object) -> None:
        _kernel.TerminateJobObject(self._handle, 1)
        _kernel.CloseHandle(self._handle)

    def adopt_and_resume(self, pid: int) -> None:
        access = _TERMINATE | _SET_QUOTA | _SUSPEND_RESUME
        process = wintypes.HANDLE(_checked(_kernel.OpenProcess(access, False, pid)))
        try:
            _checked(_kernel.AssignProcessToJobObject(self._handle, process))
            # Popen closes the handle of the first thread, which ResumeThread would need.
            if status := ctypes.WinDLL("ntdll").NtResumeProcess(process):
                raise OSError(f"NtResumeProcess returned {status}")
        finally:
            _kernel.CloseHandle(process)


@contextmanager
def system_libraries() -> Iterator[None]:
    """Suspend the DLL folder that a PyInstaller bundle sets, so no new process inherits it."""
    bundle = getattr(sys, "_MEIPASS", None)
    _kernel.SetDllDirectoryW(None)
    try:
        yield
    finally:
        _kernel.SetDllDirectoryW(bundle)
