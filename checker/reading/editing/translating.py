"""A design's plain data in its Portuguese keys."""

from typing import Any

from checker.reading import synonyms
from checker.reading.keys import Deferred
from checker.reading.records import ListOf, Record
from checker.reading.shapes import Choice, Flag, Name, Shape
from checker.reading.supports import EdgeShape

# Engineers write these the same in both languages.
_SYMBOLS = ("id", "lx", "ly", "h", "fck")


def in_portuguese(value: Any, shape: Shape) -> Any:
    """Plain data with the usual Portuguese name of each key and choice."""
    if isinstance(shape, Deferred):
        shape = shape.shape
    if isinstance(shape, ListOf) and isinstance(value, list):
        return [in_portuguese(item, shape.item) for item in value]
    if isinstance(shape, Record) and isinstance(value, dict):
        return {
            key_in_portuguese(key, shape): in_portuguese(item, shape.shapes[key])
            for key, item in value.items()
        }
    if isinstance(shape, Flag) and isinstance(value, bool):
        return "sim" if value else "não"
    if isinstance(shape, Name) or not isinstance(value, str):
        return value
    spellings = {"unknown": "desconhecida"}
    if isinstance(shape, EdgeShape):
        spellings = synonyms.SUPPORTS
    elif isinstance(shape, Choice):
        spellings = dict(shape.spellings)
    return spellings[value].split("|")[0] if value in spellings else value


def key_in_portuguese(key: str, record: Record) -> str:
    """A key's Portuguese name, unless it is a symbol."""
    return key if key in _SYMBOLS else record.portuguese(key)
