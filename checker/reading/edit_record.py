"""The comment lines by which a file that was edited in the page says what it was edited from.

    #> A sentence for whoever opens the file.
    #> {"edited_from": "floor.yaml", "sha256": "…", "whole": true, "rest": "…"}
    #> {"floor": "", "slabs": ["L1", "L2"], "key": ["h"], "old": 8, "new": 10}

`rest` is the hash of all the other lines, which tells whether the file has been changed again.
"""

import hashlib
import json
from typing import Annotated

from pydantic import BaseModel, Field, JsonValue

from checker.model.history import Difference, Original
from checker.model.terms import Lang
from checker.model.words import Message
from checker.reading.editing.comments import RECORD_MARK, as_comment
from checker.reading.key_labels import edit_of


class _Head(BaseModel):
    edited_from: str
    sha256: str = ""
    whole: bool = False
    rest: str = ""


class _Change(BaseModel):
    floor: str
    slabs: Annotated[list[str], Field(min_length=1)]
    key: tuple[str | int, ...]
    old: JsonValue
    new: JsonValue


def with_record(text: str, original: Original, lang: Lang) -> str:
    """A YAML file's text, headed by the record of its edits."""
    slabs: dict[str, list[str]] = {}
    for edit in original.edits:
        floor, slab, key, old, new = edit.difference
        slabs.setdefault(json.dumps([floor, key, old, new]), []).append(slab)
    head = _Head(edited_from=original.name, sha256=original.sha256, whole=original.is_whole, rest=_hash(text))
    records = [head.model_dump()]
    for change, names in slabs.items():
        floor, key, old, new = json.loads(change)
        records.append({"floor": floor, "slabs": names, "key": key, "old": old, "new": new})
    lines = [Message("opinion.record").text(lang), *(json.dumps(one, ensure_ascii=False) for one in records)]
    return "".join(as_comment(RECORD_MARK + line) + "\n" for line in lines) + text


def original_in(text: str) -> Original:
    """What a text's record says. With lines that are spoilt, or a text that has changed, it is not whole."""
    lines = [
        line.removeprefix(RECORD_MARK) for line in text.splitlines() if line.startswith(RECORD_MARK + "{")
    ]
    head = _Head(edited_from="?")
    is_whole = True
    found: list[Difference] = []
    for index, line in enumerate(lines):
        try:
            if index == 0:
                head = _Head.model_validate_json(line)
                continue
            change = _Change.model_validate_json(line)
            # No report can hold a number that is not finite.
            json.dumps([change.old, change.new], allow_nan=False)
        except ValueError:
            is_whole = False
        else:
            found += [
                Difference(change.floor, slab, change.key, change.old, change.new) for slab in change.slabs
            ]
    is_whole = is_whole and head.whole and head.rest == _hash(text)
    return Original(head.edited_from, head.sha256, tuple(map(edit_of, found)), is_whole)


def _hash(text: str) -> str:
    rest = "\n".join(line for line in text.splitlines() if not line.startswith(RECORD_MARK))
    return hashlib.sha256(rest.strip().encode("utf-8", "replace")).hexdigest()[:16]
