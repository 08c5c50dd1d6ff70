"""What a slab's property sets and materials state."""

import re
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import ifcopenshell.util.element

from checker.model.units import from_unit, in_unit, typeset_unit
from checker.model.words import Message, Words
from checker.reading import synonyms
from checker.reading.ifc import conventions
from checker.reading.ifc.model_file import Entity, titles_of
from checker.reading.spelling import fold, index, shown, tidy

_LOADS = ("finishes", "extra", "live")
_LOAD_SYMBOLS = ("g", "g2", "gk", "q", "qk", "cp")
# The least and the greatest that each length can be, in m.
_LENGTHS = {
    "cover": (0.005, 0.09),
    "h": (0.03, 1.5),
    "rib_height": (0.03, 1.5),
    "flange": (0.02, 0.19),
    "drop": (0.005, 1.5),
}
# Of two values of one meaning, the less favourable. The classes of exposure, I to IV, sort as texts.
_WORSE = dict.fromkeys(("fck", "cover", "h", "rib_height", "flange"), min) | dict.fromkeys(
    ("exposure", "fire", "drop", "prestressed"), max
)
YES = ("true", "sim", "yes", "s", "1")
_STRENGTHS = (10, 120)
_CLASS = re.compile(r"(?<![a-z])(?:c|fck)[ =:-]*(\d{2,3})(?!\d)|(?<![\d.,])(\d{2,3})(?:[.,]0+)? ?mpa", re.I)
# The point of `1.000 kgf/m2` and of `1.000,00`, and not that of `1.500 kN/m2`.
_THOUSANDS = re.compile(r"(?<=\d)(?<!\b0)\.(?=\d{3}(,\d| ?(kg|n/|dan|pa)))", re.I)
_LOAD_IN_WORDS = re.compile(r"\d ?((kn|kgf?|tf?|n|dan) ?/ ?m(?!\^?[3³]|[a-z])|kpa)", re.I)
_NUMBER = re.compile(r"([-+]?\d+(?:[.,]\d+)?) ?(\D.{0,8})?")


class Property(NamedTuple):
    """One value of a property set."""

    owner: str
    name: str
    value: Any

    @property
    def meaning(self) -> str | None:
        return conventions.meanings().get((fold(self.owner), fold(self.name)))

    @property
    def number(self) -> float | None:
        """Its value, if that is a number, or a text that starts with one."""
        if isinstance(self.value, str):
            found = _NUMBER.fullmatch(_THOUSANDS.sub("", self.value.strip()))
            return float(found[1].replace(",", ".")) if found else None
        is_number = isinstance(self.value, int | float) and not isinstance(self.value, bool)
        return float(self.value) if is_number else None

    @property
    def is_load(self) -> bool:
        """Whether it is named as a weight, and is not nought, or is a text that tells of one."""
        words = f"{self.owner} {self.name}"
        is_named = conventions.speaks_of("load", words) and not conventions.speaks_of("not_weight", words)
        if isinstance(self.value, str) and self.number is None:
            is_told = conventions.speaks_of("load", self.value) and re.search(r"\d", self.value)
            return bool(is_told or _LOAD_IN_WORDS.search(self.value))
        has_unit = isinstance(self.value, str) and _LOAD_IN_WORDS.search(self.value)
        return bool(is_named or has_unit or fold(self.name) in ("sc", "scu")) and bool(self.number)

    @property
    def is_named_as_a_layer(self) -> bool:
        """Whether it is a number under the name of what a slab carries, such as its finishes."""
        is_named = conventions.speaks_of("carried", self.name) or fold(self.name) in _LOAD_SYMBOLS
        return is_named and bool(self.number) and not conventions.speaks_of("not_weight", self.name)

    def doubt(self, key: str, **arguments: object) -> Message:
        """A doubt that quotes it."""
        value = self.value if isinstance(self.value, float) else shown(self.value)
        return Message(key, name=shown(self.name), value=value, **arguments)


@dataclass(slots=True)
class Stated:
    """What is stated of one slab, by the meanings of rules/ifc_properties.yaml. Lengths are in m."""

    values: dict[str, Any] = field(default_factory=dict)
    # As written, in a unit that only the whole model tells.
    loads: dict[str, float] = field(default_factory=dict)
    doubts: list[Words] = field(default_factory=list)
    # The free texts, such as comments, that have no doubt yet.
    remarks: list[str] = field(default_factory=list)
    # The other properties that were not read.
    unread: list[Property] = field(default_factory=list)
    # The file's length, in m.
    unit: float = 1.0


def properties_of(element: Entity) -> list[Property]:
    """The properties of an element and of its type."""
    return list(_listed(ifcopenshell.util.element.get_psets(element, psets_only=True)))


def properties_of_material(material: Entity) -> list[Property]:
    """A material's own properties."""
    return list(_listed(ifcopenshell.util.element.get_psets(material)))


def materials_of(element: Entity) -> list[Entity]:
    """An element's different materials."""
    return list(dict.fromkeys(filter(None, ifcopenshell.util.element.get_materials(element))))


def layers_of(element: Entity, unit: float) -> list[tuple[str, float]]:
    """The material and the thickness of each layer of an element, if it has layers."""
    material: Entity = ifcopenshell.util.element.get_material(element, should_skip_usage=True)
    if material is None or not material.is_a("IfcMaterialLayerSet"):
        return []
    layers = [layer for layer in material.MaterialLayers if layer.LayerThickness]
    return [(getattr(layer.Material, "Name", None) or "?", layer.LayerThickness * unit) for layer in layers]


def stated_of(element: Entity, unit: float) -> Stated:
    """What is stated of a slab, or of the whole that it is a part of. `unit` is the file's length in m."""
    whole = ifcopenshell.util.element.get_aggregate(element)
    found = [*(properties_of(whole) if whole and whole.is_a("IfcElement") else ()), *properties_of(element)]
    by_name = {(fold(each.owner), fold(each.name)): each for each in found}
    stated = Stated(unit=unit)
    for names, meaning in conventions.meanings().items():
        if (each := by_name.pop(names, None)) is not None:
            _take(each, meaning, stated, unit)
    for each in by_name.values():
        if each.is_load or each.is_named_as_a_layer:
            stated.doubts.append(each.doubt("ifc.unread_load"))
        elif isinstance(each.value, str) and conventions.speaks_of("remark", each.name):
            stated.remarks.append(each.value)
        else:
            stated.unread.append(each)
    _take_material(element, stated)
    _take_named_strength(element, stated)
    return stated


def settle_loads(slabs: Sequence[Stated]) -> None:
    """Puts the slabs' loads among their values, in the unit that their sizes suggest, with a doubt."""
    sizes = [load for stated in slabs for load in stated.loads.values() if load]
    unit = conventions.load_unit(statistics.median(sizes) if sizes else 0)
    for stated in slabs:
        for key, load in stated.loads.items():
            if load or key != "extra":
                stated.values[key] = in_unit(from_unit(load, unit), "kN/m2")
        if any(stated.loads.values()):
            stated.doubts.append(Message("ifc.load_unit", unit=typeset_unit(unit)))


def value_as(found: Property, meaning: str, unit: float) -> Any:
    """What a property would state under a meaning. None if it is not understood."""
    return _length(found, meaning, Stated(), unit) if meaning in _LENGTHS else _value(found, meaning)


def _listed(sets: dict[str, dict[str, Any]]) -> Iterator[Property]:
    for owner, properties in sets.items():
        for name, value in properties.items():
            if isinstance(value, list | tuple) and len(value) == 1:
                value = value[0]
            if name != "id" and value not in (None, ""):
                yield Property(owner or "", name or "", value)


def _take(found: Property, meaning: str, stated: Stated, unit: float) -> None:
    number = found.number
    if meaning in _LOADS:
        if number is None or number < 0:
            stated.doubts.append(found.doubt("ifc.unread_load"))
        else:
            stated.loads[meaning] = stated.loads.get(meaning, 0.0) + number
    elif meaning == "lumped_load":
        if number != 0:
            likely = typeset_unit(conventions.load_unit(abs(number or 0)))
            stated.doubts.append(found.doubt("ifc.lumped_load", unit=likely))
    # Exporters write nought for what was never filled in.
    elif number != 0 or meaning == "angle":
        value = _length(found, meaning, stated, unit) if meaning in _LENGTHS else _value(found, meaning)
        if value is None:
            stated.doubts.append(found.doubt("ifc.unread_value"))
        else:
            _state(found, meaning, value, stated)


def _state(found: Property, meaning: str, value: Any, stated: Stated) -> None:
    earlier = stated.values.setdefault(meaning, value)
    if earlier != value:
        stated.doubts.append(found.doubt("ifc.values_differ"))
        if meaning in _WORSE:
            stated.values[meaning] = _WORSE[meaning](earlier, value)


def _length(found: Property, meaning: str, stated: Stated, unit: float) -> float | None:
    """A length in the file's unit, or else, with a doubt, in the one in which it is possible."""
    if found.number is None:
        return None
    low, high = _LENGTHS[meaning]
    # A raised slab has a negative drop.
    size = abs(found.number) if meaning == "drop" else found.number
    if low <= size * unit <= high:
        return round(found.number * unit, 6)
    for name in ("cm", "mm", "m"):
        if low <= from_unit(size, name) <= high:
            stated.doubts.append(found.doubt("ifc.length_unit_of", unit=name))
            return round(from_unit(found.number, name), 6)
    return None


def _value(found: Property, meaning: str) -> Any:
    """A value that is no load or length. None if it is not understood."""
    text = tidy(f"{found.value:g}" if isinstance(found.value, float) else str(found.value))
    if meaning == "fck":
        return _strength(text) or _in_megapascals(found.number)
    if meaning == "exposure":
        return index(synonyms.EXPOSURES).get(fold(text))
    if meaning == "kind":
        return conventions.kind_in(text)
    if meaning == "prestressed":
        return fold(text) in YES
    if meaning == "fire":
        return _minutes(text)
    if meaning == "angle":
        return found.number
    return shown(text)


def _strength(text: str) -> float | None:
    """The fck in `C-30`, `C25/30` or `Concreto 30 MPa`."""
    found = _CLASS.search(text)
    if found is None:
        return None
    is_in_kgf = re.match(r" ?kgf?", text[found.end() :], re.I)
    return _in_megapascals(float(found[1] or found[2]) / (10 if is_in_kgf else 1))


def _in_megapascals(number: float | None) -> float | None:
    """A strength that was written in MPa, kPa or Pa, which cannot be mistaken for each other."""
    for divisor in (1, 1e3, 1e6):
        if number and _STRENGTHS[0] <= number / divisor <= _STRENGTHS[1]:
            return round(number / divisor, 1)
    return None


def _minutes(text: str) -> float | None:
    found = re.fullmatch(r"(?:trrf|rei?|r|f)?[ =:-]*(\d{1,3}) ?(h\w*|min\w*)?\.?", text.lower())
    if found is None:
        return None
    if (found[2] or "").startswith("h"):
        return 60.0 * int(found[1])
    return float(found[1]) if int(found[1]) >= 15 else None


def _take_named_strength(element: Entity, stated: Stated) -> None:
    """The strength that the slab's own names tell."""
    for name in filter(None, (*titles_of(element), element.Description, *stated.remarks)):
        # A bare `C50` may be a mark, so it counts only against a stated strength.
        is_meant = "fck" in stated.values or re.search("fck|mpa", name, re.I)
        if is_meant and (strength := _strength(name)):
            _state(Property("", "Name", name), "fck", strength, stated)


def _take_material(element: Entity, stated: Stated) -> None:
    """The strengths that the slab's concretes have, by their names and by their own properties."""
    for material in materials_of(element):
        name = material.Name or ""
        if not conventions.is_concrete(name):
            continue
        if strength := _strength(name):
            _state(Property("", "Material", name), "fck", strength, stated)
        for each in properties_of_material(material):
            if each.meaning == "fck" and (strength := _in_megapascals(each.number)):
                _state(each, "fck", strength, stated)
