"""A survey as the data of a design."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from checker.model.errors import InputError, Position, Problem
from checker.model.geometry import Point, Rect
from checker.model.words import Message, Words
from checker.reading import size_limits
from checker.reading.importing.floors import ImportedFloor, floors_of
from checker.reading.importing.imported import Imported
from checker.reading.importing.survey import Bearer, StandingWall, Storey, Survey, TopBars
from checker.reading.nodes import PlainData
from checker.reading.spelling import fold

_Straight = TypeVar("_Straight", Bearer, StandingWall, TopBars)
# m. A design's coordinates go up to 1,000.
_FAR = 900


def assembled(survey: Survey, name: str, floor: str | None = None) -> Imported:
    """The design that a survey shows, or one floor of it. Raises InputError if it has no slab."""
    storeys = _chosen([storey for storey in survey.storeys if storey.slabs], name, floor)
    notes = list(survey.notes)
    if sum(len(storey.slabs) for storey in storeys) > size_limits.SLABS:
        raise _refusal(name, Message("reading.too_many_slabs", limit=size_limits.SLABS))
    origin = _origin(storeys)
    if origin != (0, 0):
        notes.append(Message("importing.moved", x=origin[0], y=origin[1]))
        storeys = [_moved(storey, origin) for storey in storeys]
    found = [(storey, each) for storey in storeys for each in floors_of(storey, notes)]
    if not found:
        raise _refusal(name, Message("importing.no_slabs"), notes)
    floors = [each for _, each in found]
    _name_apart(floors)
    data: PlainData = {"project": survey.project[: size_limits.TEXT]} if survey.project else {}
    for key in ("slabs", "beams", "columns"):
        items = [_on_floor(item, each.name) for each in floors for item in getattr(each, key)]
        if items:
            data[key] = items
    notes += (note for each in floors for note in each.notes)
    strokes = {each.name: storey.strokes for storey, each in found}
    names = [storey.name for storey in survey.storeys if storey.slabs]
    return Imported(data, notes, strokes, names, survey.scale, survey.layers, origin)


def _refusal(name: str, message: Message, notes: Iterable[Words] = ()) -> InputError:
    return InputError([Problem(words, Position(name)) for words in (message, *notes)])


def _chosen(storeys: Sequence[Storey], name: str, floor: str | None) -> Sequence[Storey]:
    """The storey that `--floor` names, in whole or in part. A lone nameless one takes that name."""
    if floor is None or not storeys:
        return storeys
    if len(storeys) == 1 and not storeys[0].name:
        return [replace(storeys[0], name=floor)]
    exact = [storey for storey in storeys if fold(storey.name) == fold(floor)]
    partly = [storey for storey in storeys if fold(floor) in fold(storey.name)]
    if exact or len(partly) == 1:
        return exact or partly
    names = [f"'{storey.name}'" for storey in storeys]
    raise _refusal(name, Message("importing.no_such_floor", floor=floor, floors=names))


def _origin(storeys: Sequence[Storey]) -> tuple[int, int]:
    """The point that becomes the origin: the file's own, unless the slabs are far from it."""
    points = [point for storey in storeys for slab in storey.slabs for point in slab.boundary]
    if not points or max(abs(value) for point in points for value in point) <= _FAR:
        return 0, 0
    box = Rect.around(points)
    return math.floor(box.x0), math.floor(box.y0)


def _moved(storey: Storey, origin: Point) -> Storey:
    def ring(points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple((x - origin[0], y - origin[1]) for x, y in points)

    def straight(part: _Straight) -> _Straight:
        start, end = ring((part.start, part.end))
        return replace(part, start=start, end=end)

    return replace(
        storey,
        slabs=[
            replace(slab, boundary=ring(slab.boundary), holes=list(map(ring, slab.holes)))
            for slab in storey.slabs
        ],
        bearers=[straight(bearer) for bearer in storey.bearers],
        columns=[replace(column, section=ring(column.section)) for column in storey.columns],
        top_bars=[straight(bars) for bars in storey.top_bars],
        walls=[straight(wall) for wall in storey.walls],
        strokes=[replace(stroke, points=ring(stroke.points)) for stroke in storey.strokes],
    )


def _name_apart(floors: Sequence[ImportedFloor]) -> None:
    """Floors with one name would be one plan, and the beams of a nameless one would stand on all."""
    counts = Counter(floor.name for floor in floors)
    for number, floor in enumerate(floors, 1):
        if len(floors) > 1 and (not floor.name or counts[floor.name] > 1):
            floor.name = f"{floor.name} ({number})".strip()


def _on_floor(item: PlainData, floor: str) -> PlainData:
    return {"id": item["id"], "floor": floor, **item} if floor else item
