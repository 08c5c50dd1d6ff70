"""Checks as the page shows them, with their formulas as MathML."""

from collections.abc import Collection
from dataclasses import asdict
from typing import Any

from checker.output.checks import Check, CheckGroup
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


def group_data(group: CheckGroup, opened: Collection[str]) -> Data:
    """A group of like checks as the page shows it, with their remedies."""
    remedies = [
        {"text": text, "changes": list(map(asdict, dict.fromkeys(changes)))}
        for text, changes in group.changes_by_remedy.items()
    ]
    return check_data(group.check, opened, "group") | {"where": group.where, "remedies": remedies}
