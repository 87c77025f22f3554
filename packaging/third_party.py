"""Gathers the licences of the libraries, and of what the bundle takes from the build machine."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import resources
from contents import Entry
from engine.base.licences import Component, components, compose, distribution_licence

_MSVC_RUNTIME = re.compile(r"(vcruntime|msvcp)140.*\.dll", re.IGNORECASE)
_PYTHONS_OWN = re.compile(r"(python3\d*|(lib)?ffi-\d+|libexpat|zlib1?)\.dll", re.IGNORECASE)


def _debian_package(library: Path) -> str | None:
    if not shutil.which("dpkg-query"):
        return None
    # By its last two parts, as dpkg may know /usr/lib/… as /lib/…
    pattern = f"*/{'/'.join(library.resolve().parts[-2:])}"
    found = subprocess.run(["dpkg-query", "--search", pattern], capture_output=True, text=True)
    return found.stdout.partition(":")[0] or None


def _linux_libraries(binaries: list[Entry]) -> Iterator[Component]:
    for place, source, kind in sorted(binaries):
        if kind != "BINARY" or place.startswith("libpython") or "site-packages" in source:
            continue
        notice = Path(f"/usr/share/doc/{_debian_package(Path(source))}/copyright")
        if not notice.is_file():
            sys.exit(f"No licence was found for {source}. Build on Debian or Ubuntu.")
        yield Component(place, (notice.read_text(encoding="utf-8"),))


def windows_libraries(binaries: list[Entry]) -> Iterator[Component]:
    """Yield the Windows runtime's licence. Exit at an unknown library, such as one from Wine."""
    for place, source, kind in binaries:
        known = _MSVC_RUNTIME.fullmatch(place) or _PYTHONS_OWN.fullmatch(place)
        if kind == "BINARY" and not known and "site-packages" not in source:
            sys.exit(f"No licence is known for {source}. Leave it out, or add its notice.")
    notice = resources.read_text("licences/msvc-runtime.txt")
    yield Component("Microsoft Visual C++ runtime", (notice,))


def bundle_licences(binaries: list[Entry]) -> str:
    libraries = {"linux": _linux_libraries, "win32": windows_libraries}.get(sys.platform)
    system = libraries(binaries) if libraries else ()
    everything = [*components(), distribution_licence("pyinstaller"), *system]
    if bare := [component.title for component in everything if not component.texts]:
        sys.exit(f"No licence was found for {', '.join(bare)}. Add it to resources/licences.")
    return compose(everything)
