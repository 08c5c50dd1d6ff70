"""An imported model or drawing as a Design, for a check that skips the design file."""

import hashlib
from collections.abc import Mapping
from dataclasses import replace

from checker.children import Progress
from checker.model.design import Design
from checker.model.errors import InputError, Position, Problem
from checker.model.provenance import Doubt
from checker.model.words import Message, Text
from checker.reading.context import Reading
from checker.reading.designs import read_design
from checker.reading.documents import Document
from checker.reading.importing.formats import Format
from checker.reading.importing.imported import Imported, doubt_text
from checker.reading.importing.reader import read_apart
from checker.reading.importing.survey import ImportOptions
from checker.reading.keys import DESIGN, SLAB
from checker.reading.nodes import Origin, from_plain
from checker.reading.supplied import supplied_values

_MOST_NAMED = 8


def read_submission(
    data: bytes, name: str, format: Format, settings: Mapping[str, str], progress: Progress | None = None
) -> Design:
    """The design in a model or a drawing, with `settings` for what it lacks. Raises InputError."""
    imported = read_apart(data, name, format, ImportOptions(), progress)
    return design_with_settings(imported, settings, name, hashlib.sha256(data).hexdigest())


def design_with_settings(
    imported: Imported, settings: Mapping[str, str], name: str, sha256: str = ""
) -> Design:
    """As `design_of`, with `settings` for what the file lacks, which its reports then list."""
    whole = imported.with_settings(settings)
    design = design_of(whole, name, sha256)
    slabs = []
    for slab, before, after in zip(design.slabs, imported.data["slabs"], whole.data["slabs"], strict=True):
        # A setting replaces bars that are unknown.
        own = {key: value for key, value in before.items() if after.get(key) == value}
        slabs.append((slab, imported.data.get("defaults", {}) | own, whole.data["defaults"] | after))
    supplied = supplied_values(settings, Document(from_plain({}, Origin(name))), slabs)
    return design.model_copy(update={"source": replace(design.source, supplied=supplied)})


def design_of(imported: Imported, name: str, sha256: str = "") -> Design:
    """The design, with its doubts in both languages and the import's notes. Raises InputError."""
    lacking = {key: slabs for key, slabs in imported.lacking().items() if key not in ("norm", "exposure")}
    if lacking:
        raise InputError(Problem(request_for(key, slabs), Position(name)) for key, slabs in lacking.items())
    design = read_design(from_plain(imported.written("en"), Origin(name)), Reading(name), {}, sha256)
    words = {doubt_text(doubt, "en"): doubt for doubt in imported.doubts}
    slabs = []
    for slab in design.slabs:
        doubts = tuple(Doubt(doubt.text, words.get(doubt.text, doubt.own_words)) for doubt in slab.confirm)
        slabs.append(slab.model_copy(update={"confirm": doubts}))
    source = replace(design.source, notes=(*imported.notes, *design.source.notes))
    return design.model_copy(update={"slabs": tuple(slabs), "source": source})


def request_for(key: str, slabs: list[str]) -> Message:
    """Asks for a value that some slabs lack, or all of them if none is named."""
    name = Text(key, (DESIGN if key in DESIGN.shapes else SLAB).portuguese(key))
    example = Message(f"importing.example_{key}")
    what = Message(f"importing.name_{key}")
    if not slabs:
        return Message("importing.lacks", what=what, key=name, example=example)
    named = slabs if len(slabs) <= _MOST_NAMED else [*slabs[:_MOST_NAMED], "…"]
    return Message("importing.some_lack", slabs=named, what=what, key=name, example=example)
