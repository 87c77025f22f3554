"""Packs the program in each system's usual kind of archive, which keeps what that system needs."""

import shutil
import subprocess
import sys
import tarfile
from pathlib import Path


def _ownerless(member: tarfile.TarInfo) -> tarfile.TarInfo:
    """Make a file readable by whoever unpacks it, whatever the builder's account and umask."""
    mode = 0o755 if member.isdir() or member.mode & 0o100 else 0o644
    member.mode, member.uid, member.gid, member.uname, member.gname = mode, 0, 0, "", ""
    return member


def pack(folder: Path, archive: Path) -> None:
    if sys.platform == "linux":
        with tarfile.open(archive, "w:xz") as tar:
            tar.add(folder, folder.name, filter=_ownerless)
    elif sys.platform == "darwin":  # Python's zip would lose the links, and so the signature.
        subprocess.run(["ditto", "-c", "-k", "--keepParent", folder, archive], check=True)
    else:
        shutil.make_archive(str(archive.with_suffix("")), "zip", folder.parent, folder.name)


def unpack(archive: Path, into: Path) -> None:
    into.mkdir(parents=True)
    if sys.platform == "darwin":
        subprocess.run(["ditto", "-x", "-k", archive, into], check=True)
    else:
        shutil.unpack_archive(archive, into)
