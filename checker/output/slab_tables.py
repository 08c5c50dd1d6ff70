"""A slab's tables of moments and steel, ribs, the designer's figures, supports and walls."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.result import UNITS, PlaceResult, SlabResult, Values
from checker.model.terms import EDGES, PLACES
from checker.model.units import in_unit
from checker.output.value_labels import BENDING, RIB, SUPPORT, ValueLabel, value_label
from checker.output.wording import NOTHING, Wording

_Rows = list[tuple[list[str], Values]]


@dataclass(frozen=True, slots=True)
class SlabTable:
    """The first `labels` columns hold words, and the others numbers."""

    title: str
    head: list[ValueLabel]
    rows: list[list[str]]
    labels: int


def tables(slab: SlabResult, names: Sequence[str], words: Wording) -> list[SlabTable]:
    """`names` are those of all the result's slabs."""
    every = (
        _bending(slab, words),
        _per_rib(slab, words),
        _claims(slab, words),
        _supports(slab, names, words),
        _walls(slab, words),
    )
    return [table for table in every if table.rows]


def bars_text(place: PlaceResult, words: Wording, short: bool = False) -> str:
    """The call-out, which says if it was designed: with a star, where it must be short."""
    if place.bars is None:
        return words("report.unstated") if place.role in ("main", "distribution") else NOTHING
    if not place.bars.sets:
        return words("report.no_bars")
    designed = "*" if short else f" ({words('report.designed')})"
    return place.bars.text(words.lang) + (designed if place.designed else "")


def _table(title: str, labels: list[str], rows: _Rows, keys: Sequence[str], words: Wording) -> SlabTable:
    def cell(values: Values, key: str) -> str:
        if key.startswith("As_req") and values.get(key, 0) is None and values.get("Md"):
            return "∞"
        return words.fixed(values.get(key), 3 if key in ("b_w", "crack_width") else 2)

    keys = [key for key in keys if any(cell(values, key) != NOTHING for _, values in rows)]
    head = [*map(ValueLabel, labels), *(value_label(key, words) for key in keys)]
    body = [[*names, *(cell(values, key) for key in keys)] for names, values in rows]
    return SlabTable(title, head, body, len(labels))


def _bending(slab: SlabResult, words: Wording) -> SlabTable:
    named = [(words.term(name, "bars"), slab.places[name]) for name in PLACES if name in slab.places]
    named += [(words.term(name), place) for name, place in slab.details.items()]
    rows = [
        ([name, bars_text(place, words)], place.values)
        for name, place in named
        if place.role in ("main", "distribution") or place.bars or place.values.get("Mk")
    ]
    others = dict.fromkeys(key for _, values in rows for key in values)
    keys = [*BENDING, *(key for key in others if key not in BENDING + SUPPORT + RIB)]
    labels = [words("report.place"), words("document.bars")]
    return _table(words("document.bending"), labels, rows, keys, words)


def _per_rib(slab: SlabResult, words: Wording) -> SlabTable:
    rows = [
        ([words.term(name, "bars")], place.values)
        for name, place in slab.places.items()
        if any(place.values.get(key) for key in RIB)
    ]
    return _table(words("document.per_rib"), [words("report.place")], rows, RIB, words)


def _claims(slab: SlabResult, words: Wording) -> SlabTable:
    """The designer's own figures beside the program's."""
    rows = []
    for name, claim in slab.slab.claimed.items():
        for key, stated in (("Mk", claim.Mk), ("As_req", claim.As_req)):
            if stated is not None:
                theirs = in_unit(stated, UNITS[key])
                ours = slab.places[name].values.get(key) if name in slab.places else None
                figures = [words.fixed(theirs), words.fixed(ours), words.gap(theirs, ours) or NOTHING]
                rows.append([words.term(name, "bars"), value_label(key, words).heading, *figures])
    head = ("report.place", "document.value", "document.designer", "document.program", "document.difference")
    return SlabTable(words("document.claims"), [ValueLabel(words(key)) for key in head], rows, 2)


def _supports(slab: SlabResult, names: Sequence[str], words: Wording) -> SlabTable:
    rows: _Rows = []
    for edge in EDGES:
        shared = ", ".join(names[other] for other in slab.neighbours.get(edge, ())) or NOTHING
        values = slab.places[edge].values if edge in slab.places else {}
        rows.append(([words.term(edge), words.term(slab.edges[edge]), shared], values))
    labels = [words("document.edge"), words("document.support"), words("document.neighbours")]
    return _table(words("document.supports"), labels, rows, SUPPORT, words)


def _walls(slab: SlabResult, words: Wording) -> SlabTable:
    rows: _Rows = []
    for number, wall in enumerate(slab.walls, 1):
        line = words("document.wall_line", axis=wall.along, at=wall.at, start=wall.start, end=wall.end)
        labels = [words.place(f"wall {number}"), line if wall.along else words("document.smeared")]
        rows.append((labels, {"load": wall.load, "b_w": wall.b_w}))
    return _table(words("document.walls"), ["", words("document.position")], rows, ("load", "b_w"), words)
