"""The page's fields, made from the reader's own table of keys, so that every key has one."""

from checker.assessment.books import editions, loads_norms
from checker.output.wording import Wording, capitalised
from checker.reading.column_shapes import TopBars
from checker.reading.doubts import Doubts
from checker.reading.fire_time import FireTime
from checker.reading.key_labels import choice_label, field_label, owner_of, said, unit_label
from checker.reading.keys import DESIGN, SLAB, CalloutShape, Depths
from checker.reading.outlines import Angle, BySide, EdgeName, Points, PolygonShape
from checker.reading.quantity_shapes import Pair, QuantityShape
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Choice, Count, Flag, Shape
from checker.reading.supports import EdgeShape
from checker.web.exchange import Data

# Keys that are named nowhere here join the last section.
_SLAB_SECTIONS = {
    "doubts": "confirm",
    "geometry": "id kind lx ly h drop at angle outline ribs",
    "supports": "edges",
    "materials": "fck steel exposure cover fire",
    "loads": "use live finishes extra",
    "bars": "bars",
    "walls": "walls",
    "more_loads": "self_weight permanent partitions loading_age edge_loads railing point_loads area_loads",
    "more_geometry": "floor support_width clear_x clear_y fill precamber d d_prime cutout openings element",
    "more_materials": "aggregate aggregate_size cover_top finished_top strict_control higher_class outdoors "
    "rendered water_cement prestressed staggered",
    "analysis": "method reconcile moments poisson torsion claimed",
}
_PROJECT_SECTIONS = {
    "review": "review",
    "waivers": "waivers",
    "frame": "beams columns",
    "detailing": "detailing loads_norm",
}
# These have their own places on the page.
_ELSEWHERE = ("format", "project", "norm", "defaults", "slabs")


def form(words: Wording) -> Data:
    """The fields of the project and of a slab, in their sections."""
    project = {field["key"]: field for field in _fields(DESIGN, "design", words)}
    for key, packs in (("norm", editions()[::-1]), ("loads_norm", loads_norms())):
        project[key] |= {"type": "choice", "choices": [[pack.id, pack.title] for pack in packs]}
    heading = [project["project"], project["norm"]]
    slab = {field["key"]: field for field in _fields(SLAB, "slab", words)}
    rest = {key: field for key, field in project.items() if key not in _ELSEWHERE}
    return {
        "heading": heading,
        "slab": _sections(_SLAB_SECTIONS, slab, words),
        "project": _sections(_PROJECT_SECTIONS, rest, words),
        "design_keys": [*DESIGN.shapes, "$schema"],
    }


def _sections(names: dict[str, str], fields: dict[str, Data], words: Wording) -> list[Data]:
    listed = {name: keys.split() for name, keys in names.items()}
    named = {key for keys in listed.values() for key in keys}
    listed[list(listed)[-1]] += [key for key in fields if key not in named]
    sections = []
    for name, keys in listed.items():
        own = [fields[key] for key in keys]
        sections.append({"name": name, "title": words(f"web.section_{name}"), "fields": own})
    return sections


def _fields(record: Record, owner: str, words: Wording) -> list[Data]:
    # The help of a key of `walls` is `wall_KEY`.
    topic = "key" if owner in ("slab", "design") else owner[:-1]
    return [
        {
            "key": key,
            "label": field_label(record, owner, key, words.lang),
            "help": said("starter", f"{topic}_{key}", words.lang),
            **_control(shape, key, words),
        }
        for key, shape in record.shapes.items()
    ]


def _control(shape: Shape, key: str, words: Wording) -> Data:
    if isinstance(shape, Pair):
        return {"type": "pair", "unit": unit_label(shape.each, words.lang)}
    if isinstance(shape, Points):
        is_closed = isinstance(shape, PolygonShape)
        unit = unit_label(shape.point.each, words.lang)
        return {"type": "points", "unit": unit, "closed": is_closed, "least": 3 if is_closed else 2}
    if isinstance(shape, Record):
        return _record(shape, key, words)
    if isinstance(shape, Angle) or key == "angle":
        return {"type": "number", "unit": "°"}
    if isinstance(shape, ListOf):
        # A wall's load is the alternative to its height and material, and so follows them.
        fields = sorted(_fields(shape.item, key, words), key=lambda field: field["key"] == "load")
        return {"type": "list", "fields": fields, "item": words(f"web.item_{key}")}
    if isinstance(shape, Doubts):
        return {"type": "doubts"}
    if isinstance(shape, Flag):
        return {"type": "choice", "choices": [["true", words("web.yes")], ["false", words("web.no")]]}
    if isinstance(shape, Choice):
        return {
            "type": "choice",
            "choices": [[name, choice_label(shape, key, name, words.lang)] for name in shape.spellings],
            "side_choice": isinstance(shape, EdgeName),
        }
    if isinstance(shape, EdgeShape):
        return {
            "type": "choice",
            "choices": [[name, words.term(name)] for name in ("simple", "fixed", "free")],
        }
    if isinstance(shape, QuantityShape):
        return {"type": "number", "unit": unit_label(shape, words.lang)}
    if isinstance(shape, FireTime):
        return {"type": "number", "unit": "min"}
    if isinstance(shape, Count):
        return {"type": "number"}
    return {"type": "bars" if isinstance(shape, CalloutShape | TopBars) else "text"}


def _record(record: Record, key: str, words: Wording) -> Data:
    owner = owner_of(record, key)
    data: Data = {"type": "record", "fields": _fields(record, owner, words)}
    if isinstance(record, Depths):
        data.update(unit="cm", single=True)
    if isinstance(record, BySide):
        # The page makes a field of this for each side of an outline.
        label = words("web.label_side" if key == "edges" else "terms.bars_side", name="{name}")
        data["side"] = {"label": capitalised(label), **_control(record.shapes["s1"], "s1", words)}
    if owner != key:
        names = ("auto", "none") if owner == "rings" else ("auto",)
        data["words"] = [[name, words(f"web.word_{name}")] for name in names]
    return data
