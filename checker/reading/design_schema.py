"""The JSON Schema of a design file, for completion in editors."""

from checker.model.terms import Lang
from checker.model.units import typeset_unit
from checker.model.words import Message
from checker.reading.keys import DESIGN, SLAB
from checker.reading.records import Record
from checker.reading.shapes import Schema


def json_schema(lang: Lang = "en") -> Schema:
    """The schema, with its descriptions in the language."""
    design = _described(DESIGN, lang)
    slab = {"$ref": "#/$defs/slab"}
    # A Portuguese key shares its schema with the English one, so these change both.
    for key, schema in (("defaults", slab), ("slabs", {"type": "array", "items": slab, "minItems": 1})):
        stated = design["properties"][key]
        description = stated["description"]
        stated.clear()
        stated.update(schema, description=description)
    design["properties"]["format"]["maximum"] = 1
    design["properties"]["$schema"] = {"type": "string"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": Message("starter.schema_title").text(lang),
        **design,
        "anyOf": [{"required": ["slabs"]}, {"required": [DESIGN.portuguese("slabs")]}],
        "$defs": {"slab": _described(SLAB, lang)},
    }


def _described(record: Record, lang: Lang) -> Schema:
    schema = record.schema()
    for key in record.shapes:
        entry = schema["properties"][key]
        unit = f" [{typeset_unit(entry['x-unit'])}]" if entry.get("x-unit") else ""
        entry["description"] = Message(f"starter.key_{key}").text(lang) + unit
    return schema
