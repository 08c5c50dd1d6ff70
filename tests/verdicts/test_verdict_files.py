"""Designs that are easy to judge wrongly. Each file's first line says what it must give, and the next why."""

from pathlib import Path

import pytest

import checker
from checker.pipeline import assess

FILES = sorted(Path(__file__).parent.glob("*.yaml"))
ALLOWED = {
    "pass": {"pass"},
    "fail": {"fail"},
    "not pass": {"fail", "incomplete"},
    "not fail": {"pass", "incomplete"},
}
# The remedies of these take seconds to find, so an ordinary run judges them without.
SLOW_REMEDIES = ("stated-length-hidden-by-second-set", "statics-root-turns-under-wall")


def cases():
    for file in FILES:
        yield pytest.param(file, file.stem not in SLOW_REMEDIES, id=file.stem)
        if file.stem in SLOW_REMEDIES:
            yield pytest.param(file, True, id=f"{file.stem} with remedies", marks=pytest.mark.slow)


@pytest.mark.parametrize(("file", "remedies"), list(cases()))
def test_a_file_gives_what_its_first_line_says(file, remedies):
    must = file.read_text(encoding="utf-8").splitlines()[0].removeprefix("# Must: ")
    result = assess(checker.load(file), remedies=remedies)
    if must == "flagged":
        statuses = {finding.status for slab in result.slabs for finding in slab.findings}
        assert result.verdict != "pass" or "warn" in statuses
    else:
        assert result.verdict in ALLOWED[must]
