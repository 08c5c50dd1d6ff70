"""Checks as the page shows them, with their formulas as MathML."""

import math
from collections.abc import Collection
from dataclasses import asdict
from typing import Any

from checker.model.design import Design, Waiver
from checker.model.rectangles import compass_names
from checker.model.result import DOUBT_RULE
from checker.output.checks import Check, CheckGroup
from checker.output.wording import capitalised
from checker.teaching.wrapping import pieces
from checker.web.exchange import Data

_FORMULAS = ("formula", "substituted", "when", "where")


def check_data(check: Check, opened: Collection[str], prefix: str) -> Data:
    """One check as the page shows it. Its working comes only when the page has it open."""
    finding = check.finding
    key = f"{prefix}:{check.slab_number}:{check.rule}:{finding.spot}"
    measured = check.judged and finding.value is not None
    data: Data = {
        "key": key,
        "slab": check.slab_number - 1,
        "rule": check.rule,
        "number": check.number,
        "status": check.status,
        "title": check.title,
        "place": check.place,
        "clause": check.clause,
        "value": check.value if measured else "",
        "limit": check.limit if measured else "",
        "against": check.against if measured else "",
        "utilisation": check.utilisation,
        "bar": check.bar,
        "reason": check.reason,
        "unconfirmed": check.unconfirmed and check.judged,
    }
    if key in opened:
        data["working"] = working_data(check)
    return data


def working_data(check: Check) -> Any:
    """The check's formula, that formula with its values, and the steps that lead to them."""
    return wrapped(
        {
            "formula": check.formula("mathml"),
            "substituted": check.substituted("mathml") if check.judged else "",
            "steps": [asdict(step) for step in check.steps("mathml")] if check.judged else [],
            "figures": check.figures,
        }
    )


def wrapped(data: Any, key: str = "") -> Any:
    """The data with each formula as a list of pieces, since a browser breaks no line inside MathML."""
    if isinstance(data, dict):
        return {name: wrapped(value, name) for name, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(wrapped, data))
    if key not in _FORMULAS:
        return data
    return list(pieces(data)) if data else None


def group_data(group: CheckGroup, opened: Collection[str], design: Design) -> Data:
    """A group of like checks as the page shows it, with their remedies."""
    remedies = [
        {"text": text, "changes": list(map(asdict, dict.fromkeys(changes)))}
        for text, changes in group.changes_by_remedy.items()
    ]
    data = check_data(group.check, opened, "group") | {"where": group.where, "remedies": remedies}
    if group.check.status != "waived":
        data["reason"] = capitalised(data["reason"]) if data["reason"] else ""
    # An opinion's reason has the figures that its percentage comes from.
    if group.check.finding.subject == "opinion" and data["reason"]:
        data["value"] = ""
    if group.check.status == "waived":
        data["waivers"] = _waivers_of(group, design)
    elif group.check.rule == DOUBT_RULE:
        data["is_doubt"] = bool(design.slabs[group.check.slab_number - 1].confirm)
    elif group.check.status in ("fail", "unchecked"):
        data["members"] = _members(group)
        by_spot = {each.finding.spot: each for each in group.checks}
        data["places"] = {spot: each.place for spot, each in by_spot.items() if spot}
    return data


def _members(group: CheckGroup) -> list[tuple[int, str | None, str | None]]:
    """What a waiver would state of each finding: its slab, its place, and its utilisation as a bound."""
    worst: dict[tuple[int, str | None], float] = {}
    for check in group.checks:
        ratio = check.finding.utilisation
        if check.status != "fail" or ratio is None or not math.isfinite(ratio):
            ratio = math.inf
        member = check.slab_number - 1, check.finding.spot
        worst[member] = max(worst.get(member, 1.0), ratio)
    return [(*member, _bound(ratio)) for member, ratio in worst.items()]


def _bound(utilisation: float) -> str | None:
    """In percent, rounded up to a tenth so that it covers the failure that it was taken from."""
    if math.isinf(utilisation):
        return None
    tenths = math.ceil(round(1000 * utilisation, 7))
    return f"{tenths / 10:.1f}".removesuffix(".0")


def _waivers_of(group: CheckGroup, design: Design) -> list[int]:
    """The numbers of the design's waivers that cover a group."""

    def covers(waiver: Waiver, check: Check) -> bool:
        slab, finding = design.slabs[check.slab_number - 1], check.finding
        if (waiver.rule, waiver.verified) != (finding.rule, finding.verified) or not waiver.names(slab):
            return False
        # The side of an outline that is a rectangle may be named by the compass.
        return waiver.covers(finding.spot) or waiver.covers(compass_names(slab).get(finding.spot or ""))

    waivers = enumerate(design.waivers)
    return [number for number, waiver in waivers if any(covers(waiver, check) for check in group.checks)]
