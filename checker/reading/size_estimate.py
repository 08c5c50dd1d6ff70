"""Refuses a text that is plainly over a limit by counting its marks, which is far quicker than parsing it."""

import re

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.nodes import TextOrigin

_SMALL = 100_000
# Their items have names too.
_OTHER_LISTS = ("beams", "vigas", "columns", "pilares", "waivers", "dispensas", "ressalvas", "exce")


def refuse_oversized(origin: TextOrigin) -> None:
    """Raises InputError if the text surely has too many values or slabs."""
    if len(origin.text) < _SMALL:
        return
    text = re.sub("#.*", "", origin.text).lower()
    # Every value follows one of these marks; in {a: 1, b: 2} a colon and a comma go with the same one.
    if max(text.count(":"), text.count(","), text.count("[")) + text.count("- ") > size_limits.VALUES:
        origin.refuse(Message("reading.too_many_values", limit=size_limits.VALUES))
    ids: list[str] = []
    for key in ("id", "laje"):
        ids += [f" {key}:", f"{{{key}:", f'"{key}":']
    if sum(map(text.count, ids)) > size_limits.SLABS and not any(name in text for name in _OTHER_LISTS):
        origin.refuse(Message("reading.too_many_slabs", limit=size_limits.SLABS))
