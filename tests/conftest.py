import gc
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.sampling import THOROUGH_EXAMPLES, USUAL_EXAMPLES, mark_further_cases

# Many tests start the program. Without cached bytecode, each start would compile all of it again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # There, the offscreen platform does not ask the system for fonts.
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=USUAL_EXAMPLES,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile(
    "thorough", settings.get_profile("seeded"), max_examples=THOROUGH_EXAMPLES
)
settings.load_profile("seeded")

# With every library and test loaded, a collection at the usual rate would take a tenth of the time.
gc.set_threshold(100_000)


@pytest.hookimpl(tryfirst=True)  # The marks must be in place before `-m` selects by them.
def pytest_collection_modifyitems(items):
    mark_further_cases(items)


def pytest_xdist_auto_num_workers():
    """A window's tests spend a sixth of their time waiting, which one more process can use."""
    return (os.cpu_count() or 1) + 1
