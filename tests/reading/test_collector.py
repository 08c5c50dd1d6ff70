"""The garbage collector belongs to whoever owns the process, and a library call leaves it alone."""

import gc
import re
import sys
from pathlib import Path

import pytest

import checker
from checker.model.resources import EXAMPLES
from checker.reading import from_data, to_data


def collector_state():
    return gc.isenabled(), gc.get_threshold()


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_as_the_caller_set_it_throughout_a_call(enabled):
    was_enabled, frozen = gc.isenabled(), gc.get_freeze_count()
    seen = set()
    try:
        (gc.enable if enabled else gc.disable)()
        expected = collector_state()
        # Looking at every call and return shows what another thread could see.
        sys.setprofile(lambda *_: seen.add(collector_state()))
        design = from_data(to_data(checker.load(EXAMPLES / "small-slab.yaml")))
        checker.render(checker.check(design), "json")
    finally:
        sys.setprofile(None)
        (gc.enable if was_enabled else gc.disable)()
    assert seen == {expected}
    assert gc.get_freeze_count() == frozen


def test_only_the_processes_of_the_command_tune_the_collector():
    package = Path(checker.__file__).parent
    users = {
        path.relative_to(package).as_posix()
        for path in package.rglob("*.py")
        if re.search(r"\b(import|from) gc\b", path.read_text(encoding="utf-8"))
    }
    assert users == {"cli/main.py", "cli/collector.py", "web/workers.py"}
