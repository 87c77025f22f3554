import shutil
import subprocess
from functools import partial

import pytest
from openpyxl import load_workbook


def _recalculated(folder, books):
    """Return the workbooks as LibreOffice calculates them. openpyxl stores no formula's value."""
    assert shutil.which("soffice"), "Install LibreOffice Calc, as `packaging/dev.py set-up` does."
    paths = [folder / f"{number}.xlsx" for number in range(len(books))]
    for book, path in zip(books, paths, strict=True):
        book.save(path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run(["soffice", profile, *convert, *paths], check=True, capture_output=True)
    return [load_workbook(folder / "out" / path.name, data_only=True) for path in paths]


@pytest.fixture
def recalculated(tmp_path):
    return partial(_recalculated, tmp_path)
