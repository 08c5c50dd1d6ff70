"""Importing a model or a drawing in the page: one job reads it, and another makes the draft.

The page holds what was read between the two, so answering a question never reads the file again.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated

from pydantic import BaseModel, Field

from checker.model.errors import InputError, Problem
from checker.model.terms import Lang
from checker.model.words import Message, Text, Words
from checker.reading.editing.transcribing import transcribe
from checker.reading.importing.bare_lines import bare_lines
from checker.reading.importing.formats import submission_format
from checker.reading.importing.imported import NEEDED, Imported, doubt_text
from checker.reading.importing.reader import read_apart
from checker.reading.importing.survey import ImportOptions, LayerRole
from checker.reading.nodes import Origin, from_plain
from checker.web.draft_history import OpenedFile, Row
from checker.web.drafts import Draft, in_both_languages
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.import_preview import MOST_POINTS, at_nominal_size, lines_preview, slab_preview

# Refusals that other layers or another scale may mend.
_NOTHING_FOUND = ("drawings.no_plan", "drawings.tangled", "importing.no_slabs")
_OF_JOISTS = ("flange", "spacing", "filler")
# The key of a slab that each doubt is about, by the name of its message. Any other is about the slab's shape.
_DOUBTED_KEYS = {
    "id": "no_id repeated_id id_outside several_ids unlabelled id_lost",
    "h": "no_thickness thickness_outside other_thickness thickness_general varying_thickness "
    "thickness_differs",
    "kind": "moulds hatched other_kind kind_from_shape",
    "ribs": "arrow_unusual joists_no_arrow arrows_both_ways loose_joists joists_by_angle empty_voids",
    "drop": "drop level_unread drop_filled",
    "edges": "no_support bare_joint no_beam_between beam_inside wall_inside beam_unlabelled beam_width "
    "single_face beam_lost column_inside beam_on_nothing wall_may_not_bear",
    "openings": "opening_left_out cross_unframed ring ring_cut",
    "walls": "walls_as_brick walls_left_out",
    "bars": "top_bars_left_out bars_of_whole bars_not_in_ribs bars_uneven bars_mixed bars_unread "
    "bars_partly_counted bars_off_centre bars_partly_staggered bars_skew top_bars_partly_counted",
    "cover": "cover_differs bars_without_cover",
    "use": "heavy_use unknown_place",
    "precamber": "camber",
    "point_loads": "carries_column",
    "finishes": "permanent_as_finishes layers covering",
    "live": "load_unplaced notes_differ load_unit lumped_load unread_load analysis_loads",
    "extra": "text_unread word_in_slab",
}
_KEY_OF_DOUBT = {name: key for key, names in _DOUBTED_KEYS.items() for name in names.split()}


class Choices(BaseModel):
    """An uploaded file's name, and what the user says of it in place of what would be worked out."""

    name: str
    scale: Annotated[float, Field(gt=0, lt=10_000)] | None = None
    layers: dict[LayerRole, tuple[str, ...]] = {}


class Found(BaseModel):
    """An `Imported` as the page holds it. A slab's `confirm` has indices into `doubts`."""

    name: str
    sha256: str
    data: Data
    notes: list[Text]
    # Each with the key that it is about.
    doubts: list[tuple[Text, str]]


class Answers(BaseModel):
    """What was read, the floors to take of it, and the values that it lacks."""

    found: Found
    floors: list[str]
    settings: dict[str, str] = {}


def read_file(order: Order) -> Reply:
    """The floors of an uploaded model or drawing, to look at. If it has no slabs, at least its layers."""
    asked = Choices.model_validate_json(order.query.get("choices", ""))
    format = submission_format(order.body, asked.name)
    if format is None:
        raise InputError([Problem(Message("web.bad_request"))])
    options = ImportOptions(asked.scale, {role: names for role, names in asked.layers.items() if names})
    try:
        imported = read_apart(order.body, asked.name, format, options, order.progress)
    except InputError as error:
        cause = error.problems[0].message
        if format == "drawing" and isinstance(cause, Message) and cause.key in _NOTHING_FOUND:
            return as_json(_without_slabs(order, asked, error))
        return as_json({"problems": [problem.text(order.lang) for problem in error.problems]})
    names = list(dict.fromkeys(slab.get("floor", "") for slab in imported.data["slabs"]))
    return as_json(
        {
            "found": _found(imported, asked, hashlib.sha256(order.body).hexdigest()).model_dump(),
            "floors": [_floor_data(imported, name, MOST_POINTS // len(names), order.lang) for name in names],
            "layers": list(imported.layers.items()),
            "scale": imported.scale,
        }
    )


def _without_slabs(order: Order, asked: Choices, error: InputError) -> Data:
    layers, strokes = bare_lines(order.body, asked.name, order.progress)
    if not layers:
        return {"problems": [problem.text(order.lang) for problem in error.problems]}
    lines = lines_preview(at_nominal_size(strokes), MOST_POINTS)
    return {
        "floors": [{"name": "", "slabs": [], "lines": lines, "lacking": {}}],
        "layers": [(layer, []) for layer in layers],
    }


def _floor_data(imported: Imported, name: str, most_points: int, lang: Lang) -> Data:
    floor = _of_floors(imported, [name])
    of_joists = [f"ribs.{key}" for slab in floor.data["slabs"] for key in _lacking_of_joists(slab)]
    return {
        "name": name,
        "slabs": [slab_preview(slab, lang) for slab in floor.data["slabs"]],
        "lines": lines_preview(imported.strokes.get(name, ()), most_points),
        # Each with whether a check cannot do without it.
        "lacking": {key: key in NEEDED for key in (*floor.lacking(), *of_joists)},
    }


def _lacking_of_joists(slab: Data) -> list[str]:
    """The keys of its `ribs` that a slab with precast joists leaves open."""
    if slab.get("kind") != "joist":
        return []
    stated = set(slab["ribs"])
    # A height such as 12+4 has its topping.
    if "filler_height" in stated or isinstance(slab.get("h"), str):
        stated.add("flange")
    return [key for key in _OF_JOISTS if key not in stated]


def _of_floors(imported: Imported, floors: list[str]) -> Imported:
    data = dict(imported.data)
    for key in data.keys() & {"slabs", "beams", "columns"}:
        data[key] = [item for item in data[key] if item.get("floor", "") in floors]
    return replace(imported, data=data)


def _found(imported: Imported, asked: Choices, sha256: str) -> Found:
    numbers = {doubt: number for number, doubt in enumerate(imported.doubts)}
    slabs = [slab | {"confirm": [numbers[one] for one in slab["confirm"]]} for slab in imported.data["slabs"]]
    chosen = [
        Message("page_import.layers_chosen", role=Message(f"page_import.role_{role}"), layers=list(names))
        for role, names in asked.layers.items()
        if names
    ]
    return Found(
        name=asked.name,
        sha256=sha256,
        data=imported.data | {"slabs": slabs},
        notes=[in_both_languages(note) for note in (*imported.notes, *chosen)],
        doubts=[(in_both_languages(doubt), _doubted_key(doubt)) for doubt in numbers],
    )


def _doubted_key(doubt: Words) -> str:
    return _KEY_OF_DOUBT.get(doubt.key.partition(".")[2], "") if isinstance(doubt, Message) else ""


def make_draft(order: Order) -> Reply:
    """The draft of what was read, or what is wrong with the answers."""
    asked = Answers.model_validate_json(order.body)
    found, lang = asked.found, order.lang
    taken = _of_floors(_imported(found), asked.floors)
    if not taken.data["slabs"]:
        return as_json({"problems": [Message("page_import.no_floor").text(lang)]})
    try:
        imported, supplied = _with_answers(taken, asked.settings)
    except InputError as error:
        return as_json({"problems": [problem.message.text(lang) for problem in error.problems]})
    floors = dict.fromkeys(slab.get("floor", "") for slab in found.data["slabs"])
    notes: list[Words] = [Message("page_import.imported_from", file=found.name), *imported.notes]
    if left_out := [floor for floor in floors if floor not in asked.floors]:
        notes.append(Message("page_import.floors_left_out", floors=left_out))
    keys: dict[Words, str] = dict(found.doubts)
    draft = Draft(
        design=transcribe(from_plain(imported.written(lang), Origin(found.name))),
        name=found.name,
        notes=list(map(in_both_languages, notes)),
        doubted={doubt_text(one, lang): keys.get(one) or _doubted_key(one) for one in imported.doubts},
        lists_bars=True,
    )
    draft.opened = OpenedFile.of(draft.design, found.sha256, None, None)
    draft.opened.supplied = supplied
    return as_json({"draft": draft.model_dump()})


def _imported(found: Found) -> Imported:
    slabs = [
        slab | {"confirm": [found.doubts[number][0] for number in slab["confirm"]]}
        for slab in found.data["slabs"]
    ]
    return Imported(found.data | {"slabs": slabs}, list(found.notes))


def _with_answers(taken: Imported, settings: Mapping[str, str]) -> tuple[Imported, list[Row]]:
    """The import with the answers, and what each slab took from them. Raises InputError."""
    imported = taken.with_settings(settings)
    defaults = dict(imported.data["defaults"])
    # As defaults, these would reach the ribs that are cast in place too.
    of_joists = defaults.pop("ribs", {})
    slabs = []
    supplied: list[Row] = []
    for before, slab in zip(taken.data["slabs"], imported.data["slabs"], strict=True):
        name = slab.get("floor", ""), slab["id"]
        supplied += [(*name, (key,), None, defaults[key]) for key in defaults if key not in before]
        ribs = {key: of_joists[key] for key in _lacking_of_joists(slab) if key in of_joists}
        supplied += [(*name, ("ribs", key), None, value) for key, value in ribs.items()]
        slabs.append(slab | {"ribs": slab["ribs"] | ribs} if ribs else slab)
    return replace(imported, data=imported.data | {"defaults": defaults, "slabs": slabs}), supplied
