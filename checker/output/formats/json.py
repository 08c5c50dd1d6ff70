"""The JSON result, an object a line. It is ASCII, so that no console or pipe can spoil it."""

import json
from collections.abc import Iterator, Sequence

from checker.model.result import Result
from checker.model.terms import Lang
from checker.output.data import head_data, slab_data
from checker.output.report_options import Options

encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode


def write(results: Sequence[Result], options: Options) -> str:
    """A line of JSON for each result."""
    parts: list[str] = []
    for result in results:
        parts.extend(pieces(result, options.lang))
    return "".join(parts)


def pieces(result: Result, lang: Lang) -> Iterator[str]:
    """One result's JSON, a slab at a time, so that a large floor is never held whole as data or text."""
    yield encode(head_data(result, lang)).removesuffix("}") + ',"slabs":['
    for index, slab in enumerate(result.slabs):
        yield ("," if index else "") + encode(slab_data(slab, result, lang))
    yield "]}\n"
