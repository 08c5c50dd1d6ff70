"""A design from a path, from bytes or from plain data."""

import hashlib
import os
from collections.abc import Callable, Mapping
from pathlib import Path, PurePath
from types import MappingProxyType
from typing import Any

from checker.model.design import Design
from checker.model.errors import InputError, KeyPath, Position
from checker.model.words import Message, Words
from checker.reading import size_limits
from checker.reading.context import Reading
from checker.reading.decoding import decode
from checker.reading.designs import FORMAT, read_design
from checker.reading.documents import Document
from checker.reading.guesses import to_blame
from checker.reading.importing.formats import submission_format
from checker.reading.keys import DESIGN
from checker.reading.markup import as_declared, markup_of
from checker.reading.nodes import Node, Origin, TextOrigin, from_plain
from checker.reading.size_estimate import refuse_oversized

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TABLES = (".csv", ".tsv")
_TEXTS = (".yaml", ".yml", ".json")
EXTENSIONS = (*_TEXTS, *TABLES, *WORKBOOKS)
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MOST_ATTEMPTS = 5
_NOTHING: Mapping[str, str] = MappingProxyType({})


def load(
    path: str | os.PathLike[str],
    *,
    settings: Mapping[str, str] = _NOTHING,
    mapping: Mapping[str, str] = _NOTHING,
) -> Design:
    """The design in a design file, a spreadsheet, a model or a drawing. Raises InputError.

    `settings` supply keys that the file lacks; `mapping` gives the key of a spreadsheet's column.
    """
    return read_bytes(content_of(path), os.fspath(path), settings=settings, mapping=mapping)


def content_of(path: str | os.PathLike[str]) -> bytes:
    """A file's bytes, up to one over the limit. Raises InputError."""
    origin = Origin(os.fspath(path))
    try:
        with Path(path).open("rb") as file:
            return file.read(size_limits.FILE_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        origin.refuse(Message("reading.no_file"))
    except OSError as error:
        name = "is_folder" if os.path.isdir(path) else "unreadable"  # noqa: PTH112 (Path.is_dir can raise)
        origin.refuse(Message(f"reading.{name}", detail=error.strerror))


def read_bytes(
    data: bytes,
    name: str,
    *,
    settings: Mapping[str, str] = _NOTHING,
    mapping: Mapping[str, str] = _NOTHING,
    progress: Callable[[int, int], None] | None = None,
) -> Design:
    """As `load`, for a file's content. The name gives its format, and is never opened."""
    if format := submission_format(data, name):
        from checker.reading.importing.designs import read_submission

        return read_submission(data, name, format, settings, progress)
    declined: dict[str, Words] = {}
    refusal: InputError | None = None
    for _ in range(_MOST_ATTEMPTS):
        reading = Reading(name, declined)
        reading.settings = settings
        try:
            root = _nodes(data, reading, mapping)
            return read_design(root, reading, settings, hashlib.sha256(data).hexdigest())
        except InputError as error:
            # Without a guess a value may be missing, and then the fault in that value is the one to report.
            if refusal is None or _faults(error) <= _faults(refusal):
                refusal = error
            blamed = to_blame(reading.guesses, error.problems)
        if blamed.keys() <= declined.keys():
            break
        declined = blamed | declined
    assert refusal is not None
    raise refusal


def _faults(error: InputError) -> set[tuple[Position, KeyPath]]:
    return {(problem.position, problem.path) for problem in error.problems}


def from_data(data: Mapping[str, Any], name: str = "") -> Design:
    """The design that plain mappings and lists state. Raises InputError."""
    return read_design(from_plain(data, Origin(name)), Reading(name), _NOTHING)


def to_data(design: Design) -> dict[str, Any]:
    """Plain data in English keys and bare units, which `from_data` reads back as an equal design."""
    return {"format": FORMAT, **DESIGN.dump(design)}


def read_document(data: bytes, name: str, mapping: Mapping[str, str] = _NOTHING) -> Document:
    """The nodes of a file. In YAML and JSON their offsets count in `document.root.origin.text`."""
    reading = Reading(name)
    return Document(_nodes(data, reading, mapping), unread=tuple(reading.doubts))


def _nodes(data: bytes, reading: Reading, mapping: Mapping[str, str]) -> Node:
    # Each format's reader is imported here, so that a run loads only the one that it needs.
    name = reading.name
    suffix = PurePath(name).suffix.lower()
    if len(data) > size_limits.FILE_BYTES:
        Origin(name).refuse(Message("reading.too_large", limit=size_limits.FILE_BYTES // 10**6))
    if data.startswith(_WORKBOOK_MARKS):
        from checker.reading.spreadsheets import read_workbook

        return read_workbook(data, reading, mapping)
    origin = TextOrigin(name, decode(data, name))
    if not origin.text or origin.text.isspace():
        origin.refuse(Message("reading.empty"))
    if suffix not in _TEXTS and (markup := markup_of(origin.text)):
        from checker.reading.spreadsheets import read_markup

        return read_markup(as_declared(data, origin.text), markup, reading, mapping)
    if suffix in TABLES + WORKBOOKS or (suffix not in EXTENSIONS and _looks_like_a_table(origin.text)):
        from checker.reading.spreadsheets import read_csv

        return read_csv(origin.text, reading, mapping)
    if mapping:
        reading.note("map_without_columns")
    refuse_oversized(origin)
    if suffix == ".json":
        from checker.reading.json_nodes import parse_json

        return parse_json(origin, reading)
    from checker.reading.yaml_nodes import parse_yaml

    return parse_yaml(origin, reading)


def _looks_like_a_table(text: str) -> bool:
    lines = text[:20_000].splitlines()
    return any(":" not in line and "#" not in line and max(map(line.count, ";\t,|")) > 2 for line in lines)
