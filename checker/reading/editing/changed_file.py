"""A changed design as the bytes of a file."""

import codecs
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import NamedTuple

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.result import Change
from checker.reading.decoding import encoding_of
from checker.reading.editing.applying import apply_changes, as_written
from checker.reading.editing.source_text import SourceText
from checker.reading.editing.splicing import Splicer
from checker.reading.editing.writing import afresh
from checker.reading.importing.formats import submission_format
from checker.reading.loading import TABLES, WORKBOOKS, read_bytes, read_document
from checker.reading.nodes import TextOrigin

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


class CorrectedFile(NamedTuple):
    """A file with the changes in it."""

    content: bytes
    # As it is read back from the content.
    design: Design
    # The original was YAML or JSON, and its comments and order could not be kept.
    lost_form: bool


def corrected_file(
    design: Design,
    changes: Sequence[Change],
    *,
    original: bytes,
    name: str,
    as_json: bool,
    settings: Mapping[str, str],
) -> CorrectedFile:
    """The design's original file with the changes spliced in, or a new file where that cannot be done."""
    editable = bool(original) and is_editable(original, name)
    if editable and as_json == _is_json(name):
        content = rewritten(original, name, changes, settings)
        if content is not None:
            return CorrectedFile(content, read_bytes(content, name, settings=settings), lost_form=False)
    content = afresh(apply_changes(design, changes), as_json)
    read_back = read_bytes(content, "fixed.json" if as_json else "fixed.yaml")
    return CorrectedFile(content, read_back, lost_form=editable)


def _is_json(name: str) -> bool:
    return PurePath(name).suffix.lower() == ".json"


def is_editable(data: bytes, name: str) -> bool:
    """Whether the file is YAML or JSON, and not a spreadsheet, a model or a drawing."""
    if PurePath(name).suffix.lower() in TABLES + WORKBOOKS or submission_format(data, name):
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
    design = read_bytes(data, name, settings=settings or {})
    wanted = apply_changes(design, changes)
    written = as_written(design, changes, lambda path: document.find(path) is not None)
    source = SourceText(origin.text, _is_json(name))
    try:
        result = _encoded_like(data, Splicer(document, source).text_with(written))
        return result if read_bytes(result, name, settings=settings or {}) == wanted else None
    except (InputError, UnicodeError):
        return None


def _encoded_like(data: bytes, text: str) -> bytes:
    """The text in the encoding of the data, with its byte-order mark and its line ends."""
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
