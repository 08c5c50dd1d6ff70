"""YAML, JSON and spreadsheets to a Design, with a position for every problem."""

from checker.reading.bar_notation import parse_bars
from checker.reading.design_schema import json_schema
from checker.reading.documents import Document
from checker.reading.loading import EXTENSIONS, from_data, load, read_bytes, read_document, to_data
from checker.reading.supports import parse_case

__all__ = [
    "EXTENSIONS",
    "Document",
    "from_data",
    "json_schema",
    "load",
    "parse_bars",
    "parse_case",
    "read_bytes",
    "read_document",
    "to_data",
]
