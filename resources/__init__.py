"""Data that ships with the program: presets, examples, translations, help and the icon."""

import json
from importlib.resources import files
from typing import Any


def read_bytes(name: str) -> bytes:
    """Read a resource by its path under this folder, written with slashes."""
    return files(__name__).joinpath(*name.split("/")).read_bytes()


def read_text(name: str) -> str:
    return read_bytes(name).decode("utf-8")


def read_json(name: str) -> Any:
    return json.loads(read_bytes(name))


def location(name: str) -> str:
    """Return a resource's path on disk, with forward slashes, for what takes only a file name."""
    return str(files(__name__).joinpath(*name.split("/"))).replace("\\", "/")
