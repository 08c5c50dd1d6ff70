"""A Design from its nodes, or every problem that they have."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from checker.model.design import Design, Slab, Source, Waiver
from checker.model.errors import KeyPath, Position
from checker.model.history import Edit, Original
from checker.model.norm_names import norm_id
from checker.model.part import Part
from checker.model.provenance import Doubt
from checker.model.words import Message, Text
from checker.reading import synonyms
from checker.reading.context import FAILED, BadValue, Reading
from checker.reading.designations import Designation
from checker.reading.documents import Document
from checker.reading.inheritance import overlay
from checker.reading.joist_keys import JOIST_KEYS, spread_designations
from checker.reading.keys import DESIGN, SLAB, SLABS
from checker.reading.nodes import Node, TextOrigin
from checker.reading.outlines import side_named
from checker.reading.records import Values, construct
from checker.reading.settings import settings_node
from checker.reading.slabs import REQUIRED, SlabBuilder
from checker.reading.spelling import fold, index, shown

FORMAT = 1
_WITH_RIBS = ("ribbed", "mixed", "joist")


def read_design(root: Node, reading: Reading, settings: Mapping[str, str], sha256: str = "") -> Design:
    """The design that the nodes state, with `settings` for what they lack. Raises InputError."""
    reading.root = root
    document = Document(root, settings_node(settings, reading) if settings else None)
    if not isinstance(root.value, dict):
        root.origin.refuse(Message("reading.empty" if root.value is None else "reading.not_a_design"))
    values = DESIGN.read_each(root, reading, ())
    version = values.pop("format", FORMAT)
    if version is not FAILED and version > FORMAT:
        reading.problems.clear()
        reading.report(
            Message("reading.newer_format", value=version), document.locate(("format",)), ("format",)
        )
        reading.finish()

    from_settings = DESIGN.read_each(document.settings, reading, ()) if document.settings else {}
    from_settings.pop("format", None)
    slab_settings = _slab_values(from_settings.pop("defaults", None), reading, ("defaults",))
    _supply(values, from_settings, reading)
    defaults = _slab_values(values.pop("defaults", None), reading, ("defaults",))
    values["slabs"], supplied = _slabs(values.get("slabs"), slab_settings, defaults, document, reading)
    reading.finish()
    _check_waivers(values.get("waivers", ()), values["slabs"], document, reading)
    reading.finish()

    for key in ("norm", "loads_norm"):
        if key in values:
            values[key] = norm_id(values[key], of_loads=key == "loads_norm")
    if "waivers" in values:
        values["waivers"] = tuple(map(_with_english_place, values["waivers"]))
    values["source"] = Source(
        reading.name,
        sha256,
        document.locate,
        reading.notes(),
        tuple(reading.entries),
        tuple(reading.doubts),
        original_of(root),
        supplied,
    )
    return construct(Design, values)


def original_of(root: Node) -> Original | None:
    """What a file says that it was edited from, in the comments that the page writes."""
    if not isinstance(root.origin, TextOrigin) or '#> {"edited_from"' not in root.origin.text:
        return None
    from checker.reading.edit_record import original_in

    return original_in(root.origin.text)


def _drop_default_rib_bars(values: dict[str, Any], own: dict[str, Any]) -> None:
    """Default stirrups and flange bars, like default ribs, are for the slabs that have ribs."""
    bars, named = values.get("bars"), own.get("bars")
    if isinstance(bars, dict):
        unwanted = {"stirrups", "flange"}.difference(named if isinstance(named, dict) else ())
        values["bars"] = {place: each for place, each in bars.items() if place not in unwanted}


def _drop_default_joists(values: Values, own: Values) -> None:
    """A default truss is for the slabs that have joists."""
    ribs, named = values.get("ribs"), own.get("ribs")
    if isinstance(ribs, dict):
        unwanted = set(JOIST_KEYS).difference(named if isinstance(named, dict) else ())
        values["ribs"] = {key: each for key, each in ribs.items() if key not in unwanted}


def _spread_designations(
    from_settings: Values, defaults: Values, layers: Sequence[Values], document: Document, reading: Reading
) -> None:
    """Spreads each layer's designations over its keys. One that names joists stands for `kind: joist`."""

    def refuse(path: KeyPath, message: Message, key: str) -> None:
        reading.report(message, document.locate((*path, key)), (*path, key))

    some_ribbed = any(own.get("kind") in _WITH_RIBS for own in layers)
    for number, layer in enumerate(layers):
        if spread_designations(layer, partial(refuse, ("slabs", number))):
            layer.setdefault("kind", "joist")
    for layer in (defaults, from_settings):
        # Default ribs are for the slabs that say that they have ribs, if any does. A height is for all.
        is_for_all = not some_ribbed or isinstance(layer.get("h"), Designation)
        if spread_designations(layer, partial(refuse, ("defaults",))) and is_for_all:
            layer.setdefault("kind", "joist")


def _with_english_place(waiver: Waiver) -> Waiver:
    if not waiver.place:
        return waiver
    place = index(synonyms.BAR_PLACES).get(fold(waiver.place)) or side_named(waiver.place) or waiver.place
    return waiver.model_copy(update={"place": place})


def _check_waivers(
    waivers: Sequence[Waiver], slabs: Sequence[Slab], document: Document, reading: Reading
) -> None:
    """Reports a bound on what has no utilisation, and a waiver that would pass namesakes on other floors."""
    if not waivers:
        return
    floors = defaultdict(list)
    for slab in slabs:
        floors[slab.id].append(slab.floor)
    for number, waiver in enumerate(waivers):
        if waiver.verified and waiver.up_to is not None:
            path = ("waivers", number, "up_to")
            reading.report(Message("reading.bound_on_verified"), document.locate(path[:2]), path)
        if waiver.floor is None and len(floors[waiver.slab]) > 1:
            message = Message("reading.waiver_needs_floor", slab=waiver.slab, floors=floors[waiver.slab])
            reading.report(message, document.locate(("waivers", number)), ("waivers", number, "floor"))


def _slab_values(node: Node | None, reading: Reading, path: KeyPath) -> Values:
    try:
        return SLAB.read_each(node, reading, path) if node else {}
    except BadValue as bad:
        assert node is not None
        reading.report(bad.message, node.position, path)
        return dict.fromkeys(SLAB.shapes, FAILED)


def _supply(values: Values, from_settings: Values, reading: Reading) -> None:
    """Adds the top-level values of `--set` that the file lacks."""
    for key, value in from_settings.items():
        own = values.setdefault(key, value)
        if isinstance(own, Part) and isinstance(value, Part):
            stated = _stated(own)
            _supply(stated, _stated(value), reading)
            values[key] = own.model_copy(update=stated)
        elif own != value:
            reading.note("set_overruled", key=key)


def _stated(part: Part) -> Values:
    return {name: getattr(part, name) for name in part.model_fields_set}


def _slabs(
    node: Node | None, from_settings: Values, defaults: Values, document: Document, reading: Reading
) -> tuple[tuple[Slab, ...], tuple[Edit, ...]]:
    """The slabs, and the values that they took from `--set`."""
    try:
        nodes = SLABS.items(node) if node else []
    except BadValue as bad:
        reading.report(bad.message, document.locate(("slabs",)), ("slabs",))
        return (), ()
    if not nodes:
        reading.report(Message("reading.no_slabs"), document.locate(("slabs",)), ("slabs",))
    layers = [_slab_values(item, reading, ("slabs", number)) for number, item in enumerate(nodes)]
    for doubt, concerned in reading.doubts.items():
        for item, layer in zip(nodes, layers, strict=True):
            if (concerned is None or item in concerned) and layer.get("confirm") is not FAILED:
                layer["confirm"] = (*layer.get("confirm", ()), doubt)
    _spread_designations(from_settings, defaults, layers, document, reading)
    base = overlay(from_settings, defaults)
    _report_absent(base, layers, document, reading)
    some_ribbed = any(layer.get("kind") in _WITH_RIBS for layer in (base, *layers))
    some_bars = any(isinstance(layer.get("bars"), dict) for layer in layers)
    named = {name for layer in (base, *layers) for name in _neighbours(layer)}
    floors = {layer.get("floor", base.get("floor")) for layer in layers}
    slabs = []
    first: dict[tuple[Any, Any], int] = {}
    for number, own in enumerate(layers):
        values = overlay(base, own)
        # The default ribs are for the slabs that have ribs.
        if "ribs" not in own and some_ribbed and values.get("kind") not in _WITH_RIBS:
            values.pop("ribs", None)
        if some_ribbed and values.get("kind") not in _WITH_RIBS:
            _drop_default_rib_bars(values, own)
        if values.get("kind") != "joist":
            _drop_default_joists(values, own)
        if "use" in from_settings and "use" not in own and "use" not in defaults:
            _doubt_light_use(values, is_one_of_several=len(floors) > 1)
        builder = SlabBuilder(values, number, reading, document.locate)
        for key, value in from_settings.items():
            if not _holds(values.get(key), value):
                builder.note("set_overruled_in", key=key)
        if some_bars and "bars" not in values:
            builder.note("blank_bars")
        slab_id = values.get("id")
        name = (values.get("floor", ""), slab_id)
        if isinstance(slab_id, str) and first.setdefault(name, number) != number:
            earlier = _place(document.locate(("slabs", first[name], "id")))
            builder.refuse(Message("reading.repeated_id", first=earlier), "id")
        if slab := builder.build(adjoined=slab_id in named):
            slabs.append(slab)
    if not reading.settings or len(slabs) < len(layers):
        return tuple(slabs), ()
    # Imported here so that the usual check starts quickly.
    from checker.reading.supplied import supplied_values

    with_values = [
        (slab, overlay(defaults, own), overlay(base, own)) for slab, own in zip(slabs, layers, strict=True)
    ]
    return tuple(slabs), supplied_values(reading.settings, document, with_values)


def _doubt_light_use(values: Values, is_one_of_several: bool) -> None:
    """`--set use` goes to every floor, and a roof's is wrong for most of them."""
    floor, use = values.get("floor"), values["use"]
    if not isinstance(floor, str) or FAILED in (use, values.get("confirm")):
        return
    # Imported here so that the usual check starts quickly.
    from checker.reading.importing.places import is_too_light_for

    if is_too_light_for(floor, is_one_of_several, (use,) if isinstance(use, str) else use):
        words = Message("importing.roof_for_a_floor", name=shown(floor))
        values["confirm"] = (*values.get("confirm", ()), Doubt(words.text("en"), words))


def _report_absent(base: Values, layers: list[Values], document: Document, reading: Reading) -> None:
    """Reports a key that no slab of a table has as one problem, and not one for each row."""
    position = document.locate(("slabs",))
    if not layers or not (position.cell or (position.line and len(layers) > 1)):
        return
    stated = {key.replace("clear_", "l") for layer in (base, *layers) for key in layer}
    if any(
        isinstance(each.get("ribs"), dict) and "filler_height" in each["ribs"] for each in (base, *layers)
    ):
        stated.add("h")
    if "outline" in stated:
        stated.update(("lx", "ly"))
    for key in ("lx", "ly", *REQUIRED):
        if key not in stated and key != "id":
            path = ("slabs", 0, key)
            hint = (
                Message("reading.map_hint", key=key, headers=reading.skipped) if reading.skipped else Text()
            )
            message = Message("reading.missing_everywhere", key=key, pt=SLAB.portuguese(key), hint=hint)
            reading.report(message, position if position.cell else document.locate(path), path)
            base[key] = FAILED


def _neighbours(values: Values) -> list[str]:
    """The ids that a slab's edges name."""
    edges = values.get("edges")
    names: list[str] = []
    if isinstance(edges, dict):
        for side in edges.values():
            if isinstance(side, tuple):
                names += side
    return names


def _holds(value: object, from_settings: object) -> bool:
    if isinstance(value, dict) and isinstance(from_settings, dict):
        return all(value.get(key) == part for key, part in from_settings.items())
    return value == from_settings


def _place(position: Position) -> object:
    if position.cell or not position.line:
        return position.cell or "…"
    return Message("reading.line", line=position.line)
