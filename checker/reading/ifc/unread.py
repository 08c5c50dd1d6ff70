"""Doubts the unmapped properties of a slab, and those of its materials, storey, building and project."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

from checker.model.words import Message, Words
from checker.reading import synonyms
from checker.reading.ifc import conventions
from checker.reading.ifc.model_file import Entity, Model, titles_of
from checker.reading.ifc.properties import YES, Property, layers_of, materials_of, properties_of, value_as
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.importing.places import Place, building_named, mentioned, put_in_place, room_named
from checker.reading.importing.survey import SurveyedSlab
from checker.reading.spelling import fold, index, shown

_NAMING = ("id", "floor", "element", "role")
# Of a storey, a building or a material, these tell of the thing itself, unless they name the slabs.
_OF_ANYTHING = ("h", "kind", "at", "outline", "angle", "edges", "openings", "outdoors", "method", "lx", "ly")
_WORDED = ("fck", "cover", "exposure", "fire", "drop", "precamber", "flange")
_THICKNESS = re.compile(r"(?i)\b(?:h|e|esp)\.? ?[=:]? ?(\d+(?:[.,]\d+)?)(?![\d:])|(\d+(?:[.,]\d+)?) ?[cm]m\b")
_NO = ("nao", "no", "n", "false", "nenhum", "nenhuma", "none")
# In m.
_SAME_LENGTH = 0.002
_SIZES = ("h", "drop", "flange", "rib_height")


class Unread:
    """The properties of a model that may tell of its slabs, and were not read."""

    def __init__(self, model: Model) -> None:
        self._projects = model.by_type("IfcProject")
        self._sites = model.by_type("IfcSite")
        self._buildings = model.by_type("IfcBuilding")
        self._properties = cache(properties_of)
        members = model.by_type("IfcBeam") + model.by_type("IfcColumn")
        self._of_structure = list(dict.fromkeys(_of_the_structure(members)))

    def doubt(self, modelled: Sequence[ModelledSlab], surveyed: Sequence[SurveyedSlab]) -> None:
        """Holds each slab of a floor against all that is stated of it, or of what covers it."""
        for source, slab in zip(modelled, surveyed, strict=True):
            stated = source.stated
            read = {"kind": "solid", **stated.values, "h": slab.h, "drop": slab.drop}
            for each in stated.unread:
                slab.doubts += _doubts(each, _key_named(each.name), read, stated.unit)
                _note_use(slab, each, mentioned)
            for name in filter(None, (source.element.Name, source.element.Description)):
                put_in_place([slab], name, mentioned(name))
            places = self._places(source)
            materials = materials_of(source.element)
            concretes = [each for each in materials if conventions.is_concrete(each.Name or "")]
            telling = [each.Name for each in concretes if _tells_more(each.Name)]
            for name in (*telling, *_names_of_another_thickness(source)):
                slab.doubts.append(Message("ifc.name_unread", name=shown(name)))
            if _is_of_several_materials(source, materials):
                names = [shown(each.Name or "?") for each in materials]
                slab.doubts.append(Message("ifc.several_materials", names=names))
            for each, key in self._of_structure:
                slab.doubts += _doubts(each, key, read, stated.unit)
            for owner in (*places, *(concretes or materials)):
                for each in self._properties(owner):
                    # The loads of places have a doubt of their own.
                    if not (each.is_load and owner in places):
                        slab.doubts += _inherited_doubts(each, read, stated.unit)
                    if not _is_an_address(each):
                        _note_use(slab, each, mentioned if owner == source.storey else building_named)
            wholes = [each for each in places if each != source.storey and each not in self._sites]
            names = [name for each in wholes for name in (each.Name, each.LongName, each.Description)]
            for name in filter(None, names):
                put_in_place([slab], name, building_named(name))

    def _places(self, slab: ModelledSlab) -> list[Entity]:
        """The storey and what holds it. A slab in no building may be in any."""
        places = [slab.storey] if slab.storey else []
        for place in places:
            places += [each.RelatingObject for each in place.Decomposes if each.RelatingObject not in places]
        for candidates in (self._buildings, self._sites, self._projects):
            if not any(each in places for each in candidates):
                places += candidates
        return places


def _tells_more(concrete: str) -> bool:
    """Whether a concrete's name has more than its class, such as its aggregate or its exposure."""
    words = conventions.other_words(concrete, "cast", "plain_slab", "of_kinds", "steel")
    return bool(words or re.search(r"\b0[.,]\d", concrete))


def _names_of_another_thickness(slab: ModelledSlab) -> Iterator[str]:
    """Those of a solid slab's names that give a thickness under the one that is modelled."""
    if slab.section.h is None or "ribs" in slab.section.values:
        return
    for name in titles_of(slab.element):
        sizes = [float((first or second).replace(",", ".")) for first, second in _THICKNESS.findall(name)]
        # In whichever of m, cm and mm it can be a slab's.
        sizes = [size / (1 if size < 1 else 100 if size < 60 else 1000) for size in sizes]
        if sizes and max(sizes) < slab.section.h - 2 * _SAME_LENGTH:
            yield name


def _of_the_structure(members: Sequence[Entity]) -> Iterator[tuple[Property, str]]:
    """What beams and columns state of fire and exposure, which the slabs share with them."""
    for member in members:
        for each in properties_of(member):
            key = each.meaning or _key_named(each.name)
            if key in ("fire", "exposure") and isinstance(each.value, str | int | float):
                yield each._replace(owner=""), key


def _is_of_several_materials(slab: ModelledSlab, materials: Sequence[Entity]) -> bool:
    """Whether a solid slab has materials besides its concrete and steel, of no known thickness."""
    names = [each.Name or "" for each in materials]
    others = [name for name in names if not conventions.speaks_of("steel", name)]
    is_plain = "ribs" not in slab.section.values and len(layers_of(slab.element, slab.stated.unit)) < 2
    return is_plain and len(others) > 1


def _note_use(slab: SurveyedSlab, found: Property, told_by: Callable[[str], Place]) -> None:
    """Notes the use that a property tells. One that is named for the use must be understood whole."""
    if isinstance(found.value, str):
        place = told_by(found.value)
        if _key_named(found.name) == "use" and conventions.other_words(found.value, "surroundings", "harsh"):
            place = place._replace(is_unknown=room_named(found.value).is_unknown)
        put_in_place([slab], f"{found.name} = {found.value}", place)


def _is_an_address(found: Property) -> bool:
    """Whether a property is an address, a client's name or the like, which may hold any word."""
    is_telling = found.meaning or _key_named(found.name) or _is_of_slabs(found)
    return not is_telling and conventions.speaks_of("address", found.name)


def _is_of_slabs(found: Property) -> bool:
    return conventions.speaks_of("slab", f"{found.owner} {found.name}")


def _inherited_doubts(found: Property, read: Mapping[str, Any], unit: float) -> Iterator[Words]:
    key = found.meaning or _key_named(found.name)
    if found.is_load or found.is_named_as_a_layer:
        yield found.doubt("ifc.unread_load")
    elif key in _OF_ANYTHING and not _is_of_slabs(found):
        yield from _doubts(found, None, read, unit)
    elif not _is_an_address(found):
        yield from _doubts(found, key, read, unit)


def _doubts(found: Property, key: str | None, read: Mapping[str, Any], unit: float) -> Iterator[Words]:
    text = found.value if isinstance(found.value, str) else ""
    # A ticked box says what its name does.
    if found.value is True or fold(text) in YES:
        text = found.name
    is_other_kind = conventions.kind_in(text) not in (None, read["kind"])
    is_prestressed = conventions.speaks_of("prestressed", text) and not read.get("prestressed")
    is_harsh = conventions.speaks_of("harsh", text) and read.get("exposure") not in ("III", "IV")
    if is_harsh or (found.number and conventions.speaks_of("of_concrete", found.name)):
        yield found.doubt("ifc.unread_datum")
    elif is_other_kind or is_prestressed:
        yield Message("ifc.name_unread", name=shown(f"{found.name} = {found.value}"))
    elif key and key not in _NAMING and not _agrees(found, key, read, unit):
        yield found.doubt("ifc.unread_datum")


@lru_cache(maxsize=4096)
def _key_named(name: str) -> str | None:
    """The slab's key that a property is named for, as in `Cobrimento (cm)` or `fck da laje`."""
    keys = index(synonyms.SLAB)
    bare = re.sub(r"(?i)[(\[].*|\b(d[aeo]s? )?(lajes?|slab|mpa|cm|mm|min)\b", " ", name.replace("_", " "))
    if fold(bare) in ("resistencia", "resistenciacaracteristica", "strength"):
        return "fck"
    key = keys.get(fold(name)) or keys.get(fold(bare))
    return key or next((each for each in _WORDED if conventions.speaks_of(each, name)), None)


def _agrees(found: Property, key: str, read: Mapping[str, Any], unit: float) -> bool:
    """Whether a property says nothing, or only what was read elsewhere."""
    text = str(found.value)
    if found.number == 0 or fold(text) in _NO:
        return not (key in ("drop", "prestressed") and read.get(key))
    if key == "use":
        # It is held against the slab's own use, once that is known.
        return True
    if key == "kind":
        return not conventions.other_words(text, "cast", "plain_slab", "of_kinds")
    # Revit writes a cover as `Interior <25 mm>`.
    sized = re.search(r"<(\d+) ?mm>", text)
    value = int(sized[1]) / 1000 if sized and key == "cover" else value_as(found, key, unit)
    if value is None or read.get(key) is None:
        return False
    if key in _SIZES:
        return bool(abs(value - read[key]) < _SAME_LENGTH)
    return bool(value == read[key])
