import csv
import re
import shutil
import subprocess
import zipfile
from functools import partial

import pytest

_FULL_PRECISION_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false"


def _save_without_values(file, path):
    """Leave out the formulas' stored values, which LibreOffice would otherwise trust."""
    with zipfile.ZipFile(file) as book, zipfile.ZipFile(path, "w") as bare:
        for name in book.namelist():
            bare.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", book.read(name)))


def _cell(text):
    try:
        return float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        return text


def _recalculated(folder, files):
    """Return the rows of each file's first sheet, as one launch of LibreOffice calculates them."""
    assert shutil.which("soffice"), "Install LibreOffice Calc, as `packaging/dev.py set-up` does."
    paths = [folder / f"{number}.xlsx" for number in range(len(files))]
    for file, path in zip(files, paths, strict=True):
        _save_without_values(file, path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", _FULL_PRECISION_CSV, "--outdir", folder]
    subprocess.run(["soffice", profile, *convert, *paths], check=True, capture_output=True)
    texts = (path.with_suffix(".csv").read_text(encoding="utf-8") for path in paths)
    return [[list(map(_cell, row)) for row in csv.reader(text.splitlines())] for text in texts]


@pytest.fixture
def recalculated(tmp_path):
    return partial(_recalculated, tmp_path)
