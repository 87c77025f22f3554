"""Limits the size of what is handed out."""

import sys
from pathlib import Path

MOST_UNPACKED_MB = 230
MOST_PACKED_MB = 70


def require_size_limit(path: Path, most_mb: float) -> None:
    files = [path] if path.is_file() else [each for each in path.rglob("*") if not each.is_dir()]
    megabytes = sum(file.lstat().st_size for file in files) / 1e6
    if megabytes > most_mb:
        sys.exit(f"{path} takes {megabytes:.1f} MB, over its limit of {most_mb} MB.")
    print(f"{path}: {megabytes:.1f} MB (limit {most_mb})", flush=True)
