"""Designs that are easy to judge wrongly. Each file's first line says what it must give, and the next why."""

from pathlib import Path

import pytest

import checker

FILES = sorted(Path(__file__).parent.glob("*.yaml"))
ALLOWED = {
    "pass": {"pass"},
    "fail": {"fail"},
    "not pass": {"fail", "incomplete"},
    "not fail": {"pass", "incomplete"},
}


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_file_gives_what_its_first_line_says(file):
    must = file.read_text(encoding="utf-8").splitlines()[0].removeprefix("# Must: ")
    result = checker.check(checker.load(file))
    if must == "flagged":
        statuses = {finding.status for slab in result.slabs for finding in slab.findings}
        assert result.verdict != "pass" or "warn" in statuses
    else:
        assert result.verdict in ALLOWED[must]
