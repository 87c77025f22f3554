"""Data that ships with the program: presets, examples, translations, help and the icon."""

import json
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parent


def read_bytes(name: str) -> bytes:
    """Read a resource by its path under this folder, written with slashes."""
    return (_FOLDER / name).read_bytes()


def read_text(name: str) -> str:
    return read_bytes(name).decode("utf-8")


def read_json(name: str) -> Any:
    return json.loads(read_bytes(name))


def location(name: str) -> str:
    """Return a resource's path on disk, with forward slashes, for what takes only a file name."""
    return (_FOLDER / name).as_posix()
