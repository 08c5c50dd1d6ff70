"""The rows of the table in which submitted bars are typed: one for each place that needs steel or has it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import dist
from typing import Literal, get_args

from checker.assessment.facts.absent import not_stated
from checker.language import Book
from checker.model.bars import Bars
from checker.model.column_result import ColumnResult
from checker.model.errors import KeyPath
from checker.model.geometry import TOLERANCE
from checker.model.result import DOUBT_RULE, Finding, PlaceResult, Result, SlabResult
from checker.model.terms import AXES, Detail, as_column_place, as_edge, column_place
from checker.sizing.column_steel import COLLAPSE_FACTS


@dataclass(slots=True)
class BarRow:
    """One thing to type: the bars of a place or of a detail, a truss, or the sizes of ribs."""

    kind: Literal["bars", "collapse", "truss", "ribs"]
    spot: str
    # Where it is written. The bars over a support that two slabs share whole are written in both.
    paths: list[KeyPath]
    is_missing: bool
    places: list[PlaceResult] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    bars: Bars | None = None
    # The slabs beyond its edge.
    beyond: tuple[int, ...] = ()
    joint: ColumnResult | None = None


def rows_by_slab(result: Result, book: Book) -> list[list[BarRow]]:
    """Each slab's rows. One that several slabs share is the same object in the list of each."""
    known: dict[KeyPath, BarRow] = {}
    every = []
    for index, slab in enumerate(result.slabs):
        own = [*_rib_rows(index, slab), *_place_rows(index, slab), *_column_rows(result, slab, book)]
        rows = []
        for row in own if slab.slab.bars != "auto" else filter(lambda row: row.is_missing, own):
            first = known.get(row.paths[0]) or _twin(row, index, result.slabs, known)
            if first is None:
                first = known[row.paths[0]] = row
            else:
                first.paths += [path for path in row.paths if path not in first.paths]
                first.places += row.places
                first.findings += row.findings
                first.is_missing |= row.is_missing
            rows.append(first)
        every.append(rows)
    return every


def spare_places(slab: SlabResult) -> list[str]:
    """The places that neither need bars nor have them."""
    if "pd" not in slab.values:
        return []
    return [place for place in slab.places if not _is_listed(slab, place) and not as_column_place(place)]


def _is_listed(slab: SlabResult, place: str) -> bool:
    return slab.places[place].role is not None or _is_named(slab, place) or _is_awaited(slab, place)


def _is_named(slab: SlabResult, key: str) -> bool:
    return slab.slab.bars != "auto" and key in slab.slab.bars


def _is_awaited(slab: SlabResult, spot: str) -> bool:
    """Whether a needed check waits for the bars of a spot."""
    reason = not_stated(spot)
    return any(_is_needed(finding) and finding.reason == reason for finding in slab.findings)


def _is_needed(finding: Finding) -> bool:
    return finding.status == "unchecked" and not finding.optional


def _findings_at(slab: SlabResult, spot: str) -> list[Finding]:
    # Shear is found at an edge too, but does not depend on its top bars alone.
    return [finding for finding in slab.findings if finding.spot == spot and finding.subject != "shear"]


def _rib_rows(index: int, slab: SlabResult) -> Iterator[BarRow]:
    ribs = slab.slab.ribs
    if slab.slab.ribs_unknown:
        yield BarRow("ribs", "ribs", [("slabs", index, "ribs")], True)
    elif ribs and slab.slab.has_joists:
        findings = _findings_at(slab, slab.main_axis)
        yield BarRow("truss", "truss", [("slabs", index, "ribs", "truss")], ribs.truss_unknown, [], findings)


def _place_rows(index: int, slab: SlabResult) -> Iterator[BarRow]:
    ribs = slab.slab.ribs
    across_ribs = [axis for axis in AXES if ribs and not ribs.run_along(axis)]
    for place, found in slab.places.items():
        if as_column_place(place) or not _is_listed(slab, place):
            continue
        is_flange = place in across_ribs and _is_named(slab, "flange") and not _is_named(slab, place)
        path = ("slabs", index, "bars", "flange" if is_flange else place)
        findings, beyond = _findings_at(slab, place), slab.neighbours.get(place, ())
        # A neighbour's bars fill an empty row, unless a general `top` would then claim its edge.
        is_set_apart = slab.slab.bars_are_unknown(place) and slab.slab.bars_named("top") is not None
        is_missing = found.bars is None or is_set_apart
        yield BarRow("bars", place, [path], is_missing, [found], findings, found.bars, beyond)
    for detail in get_args(Detail):
        if detail == "flange" and across_ribs:
            continue
        if _is_named(slab, detail) or _is_awaited(slab, detail):
            bars = slab.details[detail].bars if detail in slab.details else None
            yield BarRow("bars", detail, [("slabs", index, "bars", detail)], bars is None, bars=bars)


def _column_rows(result: Result, slab: SlabResult, book: Book) -> Iterator[BarRow]:
    for joint in slab.columns:
        number, column = next(
            (number, column)
            for number, column in enumerate(result.design.columns)
            if column.id == joint.id and column.floor in (None, "", slab.slab.floor)
        )
        for axis in AXES:
            place = column_place(joint.id, axis)
            found, stated = slab.places.get(place), column.bars_at(axis)
            if found is None and stated is None and not _is_awaited(slab, place):
                continue
            bars = found.bars if found else None
            if isinstance(stated, Bars):
                bars = stated
            path: KeyPath = ("columns", number, "bars", axis)
            places = [found] if found else []
            yield BarRow("bars", place, [path], bars is None, places, _findings_at(slab, place), bars)
        findings = _collapse_findings(slab, joint, book)
        if column.bars_at("collapse") is not None or any(map(_is_needed, findings)):
            path = ("columns", number, "bars", "collapse")
            bars = joint.collapse
            yield BarRow("collapse", joint.id, [path], bars is None, [], findings, bars, joint=joint)


def _collapse_findings(slab: SlabResult, joint: ColumnResult, book: Book) -> list[Finding]:
    at_column = (each for each in slab.findings if each.place == joint.id and each.rule != DOUBT_RULE)
    return [finding for finding in at_column if book.rule(finding.rule).reads & COLLAPSE_FACTS]


def _twin(
    row: BarRow, index: int, slabs: Sequence[SlabResult], known: dict[KeyPath, BarRow]
) -> BarRow | None:
    """An earlier slab's row for the same bars: both have the whole edge, and its ribs and call-out."""
    if not as_edge(row.spot) or len(row.beyond) != 1:
        return None
    slab, other = slabs[index], slabs[row.beyond[0]]
    for edge, beyond in other.neighbours.items():
        twin = known.get(("slabs", row.beyond[0], "bars", edge))
        if twin is None or beyond != (index,) or not _coincide(slab, row.spot, other, edge):
            continue
        callouts = {slab.slab.bars_named(row.spot), other.slab.bars_named(edge)} - {None}
        pitches = {_rib_spacing(each.places[0]) for each in (row, twin)}
        if len(callouts) < 2 and len(pitches) == 1 and row.is_missing == twin.is_missing:
            return twin
    return None


def _rib_spacing(place: PlaceResult) -> float | None:
    """That of the ribs which a place's steel is counted by."""
    whole, by_rib = place.values.get("Mk"), place.values.get("Mk_rib")
    return round(by_rib / whole, 3) if whole and by_rib else None


def _coincide(slab: SlabResult, edge: str, other: SlabResult, facing: str) -> bool:
    own = [side.segment for side in slab.outline.sides if side.edge == edge]
    theirs = [side.segment for side in other.outline.sides if side.edge == facing]
    if len(own) != 1 or len(theirs) != 1 or not (slab.outline.is_placed and other.outline.is_placed):
        return False
    return all(any(dist(end, one) <= TOLERANCE for one in theirs[0]) for end in own[0])
