"""Failures that the design accepts, each with its reason."""

from collections import defaultdict
from collections.abc import Sequence

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.design import Waiver
from checker.model.words import Text


def apply_waivers(waivers: Sequence[Waiver], reinforced_slabs: Sequence[ReinforcedSlab]) -> list[Waiver]:
    """Returns those that matched nothing. Only a failure can be waived, never a check that was not made."""
    by_id: dict[str, list[ReinforcedSlab]] = defaultdict(list)
    for reinforced in reinforced_slabs if waivers else ():
        by_id[reinforced.slab.id].append(reinforced)
    unused = []
    for waiver in waivers:
        matches = [
            finding
            for reinforced in by_id[waiver.slab]
            if waiver.names(reinforced.slab)
            for finding in reinforced.findings
            if finding.rule == waiver.rule
            and finding.status == "fail"
            and waiver.place in (None, finding.place)
        ]
        for finding in matches:
            finding.status, finding.reason = "waived", Text(waiver.reason)
        if not matches:
            unused.append(waiver)
    return unused
