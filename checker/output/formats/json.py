"""The JSON result, an object a line. It is ASCII, so that no console or pipe can spoil it."""

import json
from collections.abc import Iterator, Sequence

from checker.model.result import Result
from checker.model.terms import Lang
from checker.output.data import head_data, slab_data
from checker.output.report_options import Options

encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode


def write(results: Sequence[Result], options: Options) -> str:
    return "".join(piece for result in results for piece in pieces(result, options.lang))


def pieces(result: Result, lang: Lang) -> Iterator[str]:
    """A slab at a time, so that a large floor is never held whole as data or as text."""
    yield encode(head_data(result, lang)).removesuffix("}") + ',"slabs":['
    for index, slab in enumerate(result.slabs):
        yield ("," if index else "") + encode(slab_data(slab, result, lang))
    yield "]}\n"
