"""The checks of a slab that are governed by another case than the one in its tables."""

from collections.abc import Sequence

from checker.output.checks import MARKS, Check, worst_first
from checker.output.slab_tables import SlabTable
from checker.output.value_labels import ValueLabel
from checker.output.wording import NOTHING, Wording


def case_tables(checks: Sequence[Check], words: Wording) -> list[SlabTable]:
    """A table for each such case, with the figures of the checks that it governs."""
    rows: dict[str, list[list[str]]] = {}
    for check in sorted((one for one in checks if one.case), key=lambda one: worst_first(one.finding)):
        title = f"{check.title} ({check.place})" if check.place else check.title
        figures = [check.value, check.limit] if check.finding.value is not None else [NOTHING, NOTHING]
        outcome = f"{MARKS[check.status]} {check.utilisation}".strip()
        rows.setdefault(check.case, []).append([title, *figures, outcome])
    head = [ValueLabel(words(f"document.{key}")) for key in ("check", "value", "limit", "utilisation")]
    return [SlabTable(words("opinion.governing_case", case=case), head, own, 1) for case, own in rows.items()]


def tabulated_case(checks: Sequence[Check], words: Wording) -> str:
    """What to call the case of the slab's own tables; empty if no other governs."""
    cases = [check.finding.case for check in checks if check.finding.case and check.case]
    if not cases:
        return ""
    return words("opinion.away_from_wall" if all(case.joists for case in cases) else "opinion.basic_case")
