"""The JSON result, an object a line. It is ASCII, so that no console or pipe can spoil it."""

import json
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from tempfile import SpooledTemporaryFile

from checker.model.result import Result, SlabResult, bare_objections
from checker.model.terms import Lang
from checker.output.data import head_data, slab_data
from checker.output.report_options import Options

_BYTES_IN_MEMORY = 5_000_000
encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode


def write(results: Sequence[Result], options: Options) -> str:
    """A line of JSON for each result."""
    parts: list[str] = []
    for result in results:
        with closing(JsonWriter(options.lang)) as writer:
            parts.extend(writer.pieces(result))
    return "".join(parts)


class JsonWriter:
    """Writes one result a slab at a time, so that a large floor is never held whole as data or text.

    A slab can be set aside while the others are still being judged. Its text then waits for the verdict in a
    nameless file, which ends with the process, and its findings and facts can be freed.
    """

    def __init__(self, lang: Lang) -> None:
        self.lang: Lang = lang
        self._texts = SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        # Of each text that was set aside, by the index of its slab. They come in that order.
        self._sizes: dict[int, int] = {}

    def set_aside(self, index: int, slab: SlabResult) -> SlabResult:
        """Keeps the text of a slab that has no remedies, and returns as much of it as the head counts."""
        text = encode(slab_data(slab, None, self.lang))
        self._sizes[index] = self._texts.write(text.encode("ascii"))
        designed = {name: replace(place, needs=None) for name, place in slab.places.items() if place.designed}
        findings = bare_objections(slab.findings)
        return replace(slab, values={}, places=designed, loads=[], assumptions=[], findings=findings)

    def pieces(self, result: Result) -> Iterator[str]:
        """The result's JSON, in pieces."""
        yield encode(head_data(result, self.lang)).removesuffix("}") + ',"slabs":['
        self._texts.seek(0)
        for index, slab in enumerate(result.slabs):
            if index in self._sizes:
                text = self._texts.read(self._sizes[index]).decode("ascii")
            else:
                text = encode(slab_data(slab, result, self.lang))
            yield ("," if index else "") + text
        yield "]}\n"

    def close(self) -> None:
        self._texts.close()
