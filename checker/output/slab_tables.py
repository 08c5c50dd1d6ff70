"""A slab's tables of moments and steel, ribs, the designer's figures, supports, sides and walls."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.model.bars import Bars
from checker.model.polygons import segments_of
from checker.model.result import UNITS, PlaceResult, SlabResult, Values
from checker.model.terms import OTHER_AXIS
from checker.model.units import in_unit
from checker.output.value_labels import BENDING, RIB, SUPPORT, WALL, ValueLabel, value_label
from checker.output.wording import NOTHING, Wording


class _Line(NamedTuple):
    """A row before it is written: the words that start it, and its values by key."""

    labels: list[str]
    values: Values


@dataclass(frozen=True, slots=True)
class SlabTable:
    """A titled table of text. The first `labels` columns hold words, and the others numbers."""

    title: str
    head: list[ValueLabel]
    rows: list[list[str]]
    labels: int


def tables(
    slab: SlabResult, names: Sequence[str], words: Wording, bent_only: bool = False
) -> list[SlabTable]:
    """The slab's tables that have any rows. `names` are those of all the result's slabs."""
    every = (
        _bending(slab, words, bent_only),
        _per_rib(slab, words),
        _claims(slab, words),
        _supports(slab, names, words),
        _sides(slab, words),
        _walls(slab, words),
    )
    return [table for table in every if table.rows]


def bars_text(place: PlaceResult, words: Wording, short: bool = False) -> str:
    """The call-out, which says if it was designed: with a star, where it must be short."""
    if place.truss:
        added = bars_text(replace(place, truss=""), words, short)
        return place.truss if place.bars == Bars() else f"{place.truss} + {added}"
    if place.bars is None:
        return words("report.unstated") if place.role in ("main", "distribution") else NOTHING
    if not place.bars.sets:
        return words("report.no_bars")
    designed = "*" if short else f" ({words('report.designed')})"
    return place.bars.text(words.lang) + (designed if place.designed else "")


def _table(
    title: str, labels: list[str], lines: list[_Line], keys: Sequence[str], words: Wording
) -> SlabTable:
    """A table with a column for each of `keys` that some line has a value for."""
    head = [ValueLabel(label) for label in labels]
    rows = [list(line.labels) for line in lines]
    for key in keys:
        cells = [_cell(line.values, key, words) for line in lines]
        if any(cell != NOTHING for cell in cells):
            head.append(value_label(key, words))
            for row, cell in zip(rows, cells, strict=True):
                row.append(cell)
    return SlabTable(title, head, rows, len(labels))


def _cell(values: Values, key: str, words: Wording) -> str:
    # A design moment with no required area is one that no amount of steel can carry.
    if key.startswith("As_req") and key in values and values[key] is None and values.get("Md"):
        return "∞"
    decimals = 3 if key in ("b_w", "crack_width") else 2
    return words.fixed(values.get(key), decimals)


def _bending(slab: SlabResult, words: Wording, bent_only: bool) -> SlabTable:
    named = [(words.term(name, "bars"), place) for name, place in slab.places.items()]
    details = dict(slab.details)
    if slab.slab.has_joists:
        # What runs across the joists lies in the topping.
        across = list(slab.places).index(OTHER_AXIS[slab.main_axis])
        named[across] = words("terms.topping"), named[across][1]
        details.pop("flange", None)
    named += [(words.term(name), place) for name, place in details.items()]
    lines = []
    keys = list(BENDING)
    for name, place in named:
        if place.role in ("main", "distribution") or (place.bars and not bent_only) or place.values.get("Mk"):
            lines.append(_Line([name, bars_text(place, words)], place.values))
            keys += [key for key in place.values if key not in keys and key not in SUPPORT + RIB]
    labels = [words("report.place"), words("document.bars")]
    return _table(words("document.bending"), labels, lines, keys, words)


def _per_rib(slab: SlabResult, words: Wording) -> SlabTable:
    lines = [
        _Line([words.term(name, "bars")], place.values)
        for name, place in slab.places.items()
        if any(place.values.get(key) for key in RIB)
    ]
    return _table(words("document.per_rib"), [words("report.place")], lines, RIB, words)


def _claims(slab: SlabResult, words: Wording) -> SlabTable:
    """The designer's own figures beside the program's."""
    rows = []
    for name, claim in slab.slab.claimed.items():
        for key, stated in (("Mk", claim.Mk), ("As_req", claim.As_req)):
            if stated is None:
                continue
            claimed = in_unit(stated, UNITS[key])
            found = slab.places[name].values.get(key) if name in slab.places else None
            figures = [words.fixed(claimed), words.fixed(found), words.gap(claimed, found) or NOTHING]
            rows.append([words.term(name, "bars"), value_label(key, words).heading, *figures])
    head = ("report.place", "document.value", "document.designer", "document.program", "document.difference")
    return SlabTable(words("document.claims"), [ValueLabel(words(key)) for key in head], rows, labels=2)


def _supports(slab: SlabResult, names: Sequence[str], words: Wording) -> SlabTable:
    lines = []
    title = words("document.supports")
    for edge in slab.outline.edges:
        shared = ", ".join(names[other] for other in slab.neighbours.get(edge, ())) or NOTHING
        values = slab.places[edge].values if edge in slab.places else {}
        support = words.term(slab.edges[edge])
        if _lifts(values):
            support = words("document.uplift", support=support)
            title = words("document.supports_with_uplift", title=words("document.supports"))
        lines.append(_Line([words.term(edge), support, shared], values))
    labels = [words("document.edge"), words("document.support"), words("document.neighbours")]
    return _table(title, labels, lines, SUPPORT, words)


def _lifts(values: Values) -> bool:
    """Whether an edge's reaction, with or without live load, is negative as the table rounds it."""
    return any(round(values.get(key) or 0, 2) < 0 for key in ("reaction", "reaction_g"))


def _sides(slab: SlabResult, words: Wording) -> SlabTable:
    """Where each side of an outline starts and ends on the plan."""
    rows = []
    if corners := slab.slab.outline:
        for edge, (start, end) in zip(slab.outline.edges, segments_of(corners), strict=True):
            rows.append([edge, words.point(start), words.point(end), words.fixed(slab.outline.length(edge))])
    head = [ValueLabel(words("document.side"))]
    head += (ValueLabel(words(f"document.side_{name}"), unit="m") for name in ("from", "to", "length"))
    return SlabTable(words("document.outline"), head, rows, labels=3)


def _walls(slab: SlabResult, words: Wording) -> SlabTable:
    lines = []
    ends = {number: wall.line for number, wall in enumerate(slab.slab.walls, 1)}
    for number, wall in enumerate(slab.walls, 1):
        if line := ends.get(number):
            position = words("document.wall_ends", start=words.point(line[0]), end=words.point(line[1]))
        elif wall.along:
            position = words(
                "document.wall_line", axis=wall.along, at=wall.at, start=wall.start, end=wall.end
            )
        else:
            position = words("document.smeared")
        if slab.slab.has_own_joists(stated := slab.slab.walls[number - 1]):
            position = words("document.on_joists", position=position, count=stated.joists)
        lines.append(_Line([words.place(f"wall {number}"), position], {"load": wall.load, "b_w": wall.b_w}))
    return _table(words("document.walls"), ["", words("document.position")], lines, WALL, words)
