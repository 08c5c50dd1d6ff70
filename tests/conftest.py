import gc
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis.internal.conjecture import providers

import checker
from tests import sweeps

ROOT = Path(__file__).resolve().parent.parent
# Keeps parsed packs out of the user's own cache folder.
os.environ["LAJECHECK_CACHE"] = str(ROOT / ".pytest_cache" / "lajecheck")
# Some containers forbid cached bytecode, and each process that a test starts would then compile the package.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
# As the command does, before numpy loads. Each worker would otherwise keep a thread spinning on every core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# As the command does: searching a heap this large for garbage is slow.
gc.set_threshold(50_000)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")
# Hypothesis also draws the constants of every module imported so far, and has no setting against it.
# The examples would then depend on which tests a worker happened to run first.
providers.is_local_module_file = lambda path: False


def pytest_configure(config):
    sweeps.in_full = config.option.markexpr != "not slow"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


def pytest_unconfigure():
    # As the command does: the process is about to end, and would first search its whole heap several times.
    gc.freeze()


@pytest.fixture(scope="session")
def shared():
    """The folder of published tables and cases, which is not part of the project."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        if os.environ.get("CI"):
            pytest.fail("CI needs ../shared")
        pytest.skip("needs ../shared")
    return folder


@pytest.fixture(scope="session")
def faulty():
    return checker.check(checker.load(ROOT / "examples" / "apartment-floor-faulty.yaml"))


@pytest.fixture(scope="session")
def small_slab():
    """It fails steel.min (0.69 < 0.90 cm²/m) and bar.spacing (20 > 18 cm)."""
    return checker.check(checker.load(ROOT / "examples" / "small-slab.yaml"))


@pytest.fixture(scope="session")
def two_rooms():
    """Its bars are designed, and both slabs fail cover.min (30 < 35 mm)."""
    return checker.check(checker.load(ROOT / "examples" / "two-rooms.yaml"))
