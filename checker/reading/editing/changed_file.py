"""A changed design as the bytes of a file."""

import codecs
import json
from collections.abc import Mapping, Sequence
from pathlib import PurePath

import yaml

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.result import Change
from checker.reading.decoding import encoding_of
from checker.reading.editing.applying import apply_changes
from checker.reading.editing.splicing import Editor
from checker.reading.editing.text_layout import Layout
from checker.reading.files import TABLES, WORKBOOKS, read_bytes, read_document, to_data
from checker.reading.nodes import TextOrigin

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def is_editable(data: bytes, name: str) -> bool:
    """Whether the file is YAML or JSON, and not a spreadsheet."""
    if PurePath(name).suffix.lower() in TABLES + WORKBOOKS:
        return False
    return type(read_document(data, name).root.origin) is TextOrigin


def rewritten(
    data: bytes, name: str, changes: Sequence[Change], settings: Mapping[str, str] | None = None
) -> bytes | None:
    """A YAML or JSON file with the changes and nothing else altered. None if it would not read back so."""
    if not changes:
        return data
    document = read_document(data, name)
    origin = document.root.origin
    assert isinstance(origin, TextOrigin)
    wanted = apply_changes(read_bytes(data, name, settings=settings or {}), changes)
    layout = Layout(origin.text, PurePath(name).suffix.lower() == ".json")
    try:
        result = _encoded_like(data, Editor(document, layout).text_with(changes))
        return result if read_bytes(result, name, settings=settings or {}) == wanted else None
    except (InputError, UnicodeError):
        return None


def _encoded_like(data: bytes, text: str) -> bytes:
    mark = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    encoding = _MARKS.get(mark) or encoding_of(data)
    try:
        old = data.decode(encoding)
    except UnicodeDecodeError:
        # Reading takes stray bytes among UTF-8 for Windows's, and there may be no others.
        encoding = "cp1252" if data.decode(encoding, "ignore").isascii() else encoding
        old = data.decode(encoding, "ignore")
    if "\n" not in old and "\r" in old:
        text = text.replace("\n", "\r")
    return mark + text.encode(encoding)


def afresh(design: Design, as_json: bool = False) -> bytes:
    """The design written out anew, in English keys and bare units."""
    data = to_data(design)
    if as_json:
        return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode("utf-8")
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None).encode("utf-8")
