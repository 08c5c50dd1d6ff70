"""A design's keys and values as the page's form labels them, for the form and for lists of changes."""

import re
from typing import NamedTuple

from checker.model.errors import KeyPath
from checker.model.history import Difference, Edit
from checker.model.number_format import number, with_decimal_commas
from checker.model.terms import Lang, is_numbered_side
from checker.model.units import typeset_unit
from checker.model.words import Message, Text, catalogue
from checker.reading.column_shapes import ColumnBars, ShearSteelShape
from checker.reading.fire_time import FireTime
from checker.reading.keys import DESIGN, SLAB
from checker.reading.outlines import Points
from checker.reading.quantity_shapes import Pair, QuantityShape
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Choice, Shape

# Symbols, which keep their case.
_SYMBOLS = ("x", "y", "lx", "ly", "b_w", "Mk", "As_req", "F", "M_x", "M_y")
_BARE_NUMBER = re.compile(r"-?\d+([.,]\d+)?")


class _Field(NamedTuple):
    """What a key leads to: its label, and its shape if the key is a known one."""

    label: str
    shape: Shape | None


def said(topic: str, name: str, lang: Lang) -> str:
    """The message of that topic and name; empty if there is none."""
    return Message(f"{topic}.{name}").text(lang) if name in catalogue(topic) else ""


def field_label(record: Record, owner: str, key: str, lang: Lang) -> str:
    """A field's label. Most keys are labelled by their own name in each language."""
    if label := said("web", f"label_{owner}_{key}", lang):
        return label
    in_terms = said("terms", f"bars_{key}", lang) if owner in ("bars", "d", "d_prime", "claimed") else ""
    if key in _SYMBOLS and not in_terms:
        return key
    name = in_terms or (record.portuguese(key) if lang == "pt" else key.replace("_", " "))
    return name[0].upper() + name[1:]


def choice_label(choice: Choice, key: str, name: str, lang: Lang) -> str:
    """The label of one of a field's choices."""
    if label := said("web", f"choice_{key}_{name}", lang) or said("terms", f"{key}_{name}", lang):
        return label
    if lang == "pt":
        return choice.spellings[name].partition("|")[0]
    return name if name[0].isupper() else name.replace("-", " ")


def unit_label(quantity: QuantityShape, lang: Lang) -> str:
    """The unit of a bare number in a field."""
    return Message("reading.months").text(lang) if quantity.bare == "month" else typeset_unit(quantity.bare)


def owner_of(record: Record, key: str) -> str:
    """The name that the labels of a record's fields go by."""
    if isinstance(record, ColumnBars):
        return "column_bars"
    return "rings" if isinstance(record, ShearSteelShape) else key


def edit_of(difference: Difference) -> Edit:
    """The difference in words."""
    texts = map(Text, _in_words(difference, "en"), _in_words(difference, "pt"))
    return Edit(difference, *texts)


def _in_words(difference: Difference, lang: Lang) -> list[str]:
    _, slab, key, old, new = difference
    if not key:
        states = ["absent_slab" if value is None else "present" for value in (old, new)]
        return [said("compare", name, lang) for name in ("whole_slab", *states)]
    label, shape = _field(key, bool(slab), lang)
    return [label, *(_value(value, key, shape, lang) for value in (old, new))]


def _field(key: KeyPath, of_slab: bool, lang: Lang) -> _Field:
    shape: Shape | None = SLAB if of_slab else DESIGN
    owner = "slab" if of_slab else "design"
    labels: list[str] = []
    for step in map(str, key):
        if shape is DESIGN and step == "defaults":
            labels.append(said("web", "all_slabs", lang))
            shape, owner = SLAB, "slab"
        elif isinstance(shape, ListOf):
            labels[-1] = f"{said('web', f'item_{owner}', lang)} {step}"
            shape = shape.item
        elif isinstance(shape, Record) and is_numbered_side(step):
            labels.append(Message("web.label_side", name=step).text(lang))
            shape, owner = shape.shapes.get("s1"), step
        elif isinstance(shape, Record) and step in shape.shapes:
            labels.append(field_label(shape, owner, step, lang))
            shape = shape.shapes[step]
            owner = owner_of(shape, step) if isinstance(shape, Record) else step
        else:
            labels.append(step)
            shape = None
    return _Field(" › ".join(labels), shape)


def _value(value: object, key: KeyPath, shape: Shape | None, lang: Lang) -> str:
    if value is None:
        return said("compare", "no_doubts" if key[-1] == "confirm" else "unstated", lang)
    if isinstance(shape, Pair | Points):
        each = shape.each if isinstance(shape, Pair) else shape.point.each
        return f"{_without_unit(value, key, None, lang)} {unit_label(each, lang)}"
    text = _without_unit(value, key, shape, lang)
    if not _BARE_NUMBER.fullmatch(text):
        return text
    if isinstance(shape, QuantityShape):
        return f"{text} {unit_label(shape, lang)}".strip()
    return f"{text} min" if isinstance(shape, FireTime) else text


def _without_unit(value: object, key: KeyPath, shape: Shape | None, lang: Lang) -> str:
    if isinstance(value, bool):
        return said("compare", "yes" if value else "no", lang)
    if isinstance(value, int | float):
        return number(value, lang, 10)
    if isinstance(value, list):
        parts = [_without_unit(item, key, shape, lang) for item in value]
        are_points = all(isinstance(item, list) for item in value)
        return " ".join(f"({part})" for part in parts) if are_points else "; ".join(parts)
    text, name = str(value), str(key[-1])
    if isinstance(shape, Choice) and text in shape.spellings:
        return choice_label(shape, name, text, lang)
    if "edges" in key or name in ("use", "place"):
        return said("terms", f"use_{text}" if name == "use" else text, lang) or text
    if "bars" in key or isinstance(shape, QuantityShape | ShearSteelShape):
        word = said("compare", f"value_{text}", lang)
        return word or (with_decimal_commas(text) if lang == "pt" else text)
    return text
