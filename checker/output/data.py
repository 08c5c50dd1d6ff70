"""The JSON result, as plain data."""

from collections.abc import Iterable
from math import isfinite
from typing import TYPE_CHECKING, Any

from checker.model.geometry import Point
from checker.model.history import Edit, Original
from checker.model.provenance import Doubt, SheetEntry
from checker.model.result import UNITS, Finding, PackInfo, PlaceResult, Remedy, Result, SlabResult, Values
from checker.model.terms import Lang
from checker.model.words import Message, Words
from checker.output.report_options import version
from checker.output.reservations import reservations
from checker.output.wording import Wording

if TYPE_CHECKING:
    from checker.model.column_result import ColumnResult

Data = dict[str, Any]


def result_data(result: Result, lang: Lang = "en") -> Data:
    """The whole JSON result."""
    return head_data(result, lang) | {"slabs": [slab_data(slab, result, lang) for slab in result.slabs]}


def identity_data(result: Result, lang: Lang) -> Data:
    """What was checked, against what, and with what verdict."""
    design = result.design
    return {
        "norm": result.norm.id,
        "verdict": result.verdict,
        "project": design.project,
        "file": design.source.name,
        "loads_norm": result.loads_norm and result.loads_norm.id,
        "rules": [pack.id for pack in result.rules],
        "strict": result.strict,
        "version": version(),
        "reservations": reservations(result.slabs, result.strict)._asdict(),
        "hashes": {"input": design.source.sha256, "rules": {pack.id: pack.sha256 for pack in packs(result)}},
        "edited": design.source.original and _original(design.source.original, lang),
        "supplied": [_edit(edit, lang) for edit in design.source.supplied],
    }


def head_data(result: Result, lang: Lang) -> Data:
    """The JSON result without its slabs."""
    source = result.design.source
    return {
        "format": 1,
        **identity_data(result, lang),
        "notice": Message("report.disclaimer").text(lang),
        "review": result.design.review.model_dump(exclude={"date"}, exclude_none=True),
        "units": dict(UNITS),
        "assumptions": list(dict.fromkeys(note.text(lang) for note in assumptions(result))),
        "not_checked": [
            {"clause": omission.clause, "subject": omission.subject.text(lang)}
            for omission in result.not_checked
        ],
        "unused_waivers": [
            waiver.model_dump(exclude={key for key in ("verified", "up_to") if not getattr(waiver, key)})
            for waiver in result.unused_waivers
        ],
        "read": [_entry(entry) for entry in source.entries],
        "unread": [_unread(doubt, lang) for doubt in source.unread],
        "nonconformities": _nonconformities(result, lang) if result.verdict == "fail" else [],
        "pending": _pending(result, lang) if source.numbering.open else [],
    }


def packs(result: Result) -> list[PackInfo]:
    """The rule packs that were applied: the norm, the loads norm and the user's own."""
    return [pack for pack in (result.norm, result.loads_norm, *result.supplements, *result.rules) if pack]


def assumptions(result: Result) -> list[Words]:
    """The assumptions that hold for the whole design."""
    return [*result.assumptions, *result.design.source.notes]


def slab_values_data(slab: SlabResult) -> Data:
    """The part of a slab that has no words."""
    return {
        "verdict": slab.verdict,
        "kind": slab.slab.kind,
        "spanning": slab.spanning,
        "method": slab.method,
        "edges": dict(slab.edges),
        "values": _values(slab.values),
        "places": {name: _place(place) for name, place in slab.places.items()},
        "details": {name: _place(place) for name, place in slab.details.items()},
        "walls": [{"load": finite(wall.load), "b_w": finite(wall.b_w)} for wall in slab.walls],
    }


def slab_data(slab: SlabResult, result: Result | None, lang: Lang) -> Data:
    """One slab of the JSON result, with its findings. Only remedies need the whole result."""
    return {
        "id": slab.id,
        "floor": slab.slab.floor,
        **_shape(slab),
        **slab_values_data(slab),
        "columns": [_column(column) for column in slab.columns],
        "assumptions": [assumption.text(lang) for assumption in slab.assumptions],
        "loads": [
            {"label": load.label.text(lang), "action": load.action, "value": load.value, "unit": load.unit}
            for load in slab.loads
        ],
        "findings": [finding_data(finding, result, lang) for finding in slab.findings],
    }


def finding_data(finding: Finding, result: Result | None, lang: Lang) -> Data:
    """One finding of the JSON result."""
    data: Data = {
        "rule": finding.rule,
        "place": finding.place,
        "status": finding.status,
        "clause": finding.clause,
        "title": finding.title.text(lang),
        "value": finite(finding.value),
        "limit": finite(finding.limit),
        "unit": finding.unit,
        "utilisation": finite(finding.utilisation),
        "working": finding.working and finding.working.substituted("text", lang),
    }
    # Left out unless they say something: a large floor has nearly a million findings.
    if finding.reason:
        data["reason"] = finding.reason.text(lang)
    if finding.direction:
        data["direction"] = finding.direction
    if finding.optional:
        data["optional"] = True
    if finding.unconfirmed:
        data["unconfirmed"] = True
    if finding.verified:
        data["verified"] = True
    if finding.remedy and result:
        data["remedy"] = _remedy(finding.remedy, result, lang)
    return data


def finite(value: float | None) -> float | None:
    """The value, or None if it is infinite or not a number, which JSON cannot hold."""
    return value if value is not None and isfinite(value) else None


def _original(original: Original, lang: Lang) -> Data:
    changes = [_edit(edit, lang) for edit in original.edits]
    return {"file": original.name, "hash": original.sha256, "changes": changes, "whole": original.is_whole}


def _edit(edit: Edit, lang: Lang) -> Data:
    floor, slab, key, old, new = edit.difference
    where = {"slab": slab, "floor": floor} if slab else {"slab": None, "floor": None}
    return {**where, "key": list(key), "label": edit.label.text(lang), "old": old, "new": new}


def _nonconformities(result: Result, lang: Lang) -> list[Data]:
    # Imported here so that a design that passes starts quickly.
    from checker.output.nonconformities import numbered_failures, place_of

    findings: dict[int | None, list[Data]] = {}
    for check in numbered_failures(result, Wording(lang)):
        findings.setdefault(check.number, []).append(place_of(check, result)._asdict())
    return [{"number": number, "findings": places} for number, places in findings.items()]


def _pending(result: Result, lang: Lang) -> list[Data]:
    from checker.output.pending import pending_of

    return [
        {"numbers": list(numbers), **place._asdict(), "cause": cause, "reason": reason.text(lang)}
        for place, _, numbers, cause, reason in pending_of(result)
        if numbers
    ]


def _entry(entry: SheetEntry) -> Data:
    key = entry.key.en or None
    return {
        "cell": entry.cell,
        "label": entry.label,
        "outcome": entry.outcome,
        "key": key,
        "unit": entry.unit,
    }


def _unread(doubt: Doubt, lang: Lang) -> Data:
    message = doubt.words.text(lang)
    return {"cell": doubt.cell, "name": doubt.name, "meanings": list(doubt.meanings), "message": message}


def _shape(slab: SlabResult) -> Data:
    """The keys that tell what a slab's side names and axes mean, where they are not the plan's own."""
    data: Data = {}
    if slab.slab.outline:
        data["outline"] = list(map(list, slab.slab.outline))
    if slab.slab.angle:
        data["angle"] = slab.slab.angle
    return data


def _values(values: Values) -> Values:
    return {key: finite(value) for key, value in values.items()}


def _place(place: PlaceResult) -> Data:
    bars = place.bars and place.bars.text()
    truss = {"truss": place.truss} if place.truss else {}
    return {"bars": bars, **truss, "designed": place.designed, "role": place.role, **_values(place.values)}


def _column(column: "ColumnResult") -> Data:
    steel = column.shear_steel
    contours = [
        {
            "name": contour.name,
            "status": contour.status,
            **_values(contour.values),
            "kept": list(map(_points, contour.kept)),
            "lost": list(map(_points, contour.lost)),
        }
        for contour in column.contours
    ]
    return {
        "id": column.id,
        "at": list(column.at),
        "position": column.position,
        "values": _values(column.values),
        "shear_steel": steel
        and {"kind": column.shear_kind, "designed": column.shear_designed, **steel.as_stated()},
        "collapse": {
            "bars": column.collapse and column.collapse.text(),
            "designed": column.collapse_designed,
        },
        "contours": contours,
    }


def _points(points: Iterable[Point]) -> list[list[float]]:
    """To a tenth of a millimetre."""
    return [[round(x, 4), round(y, 4)] for x, y in points]


def _remedy(remedy: Remedy, result: Result, lang: Lang) -> Data:
    changes = [
        {
            "slab": result.slabs[change.slab].id,
            "floor": result.slabs[change.slab].slab.floor,
            "key": list(change.key),
            "old": change.old,
            "new": change.new,
        }
        for change in remedy.changes
    ]
    return {"text": remedy.words.text(lang), "changes": changes}
