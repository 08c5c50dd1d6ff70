"""The key `confirm`: doubts that keep a slab from passing until they are removed from its file."""

from typing import Any

from checker.model.design import Design
from checker.model.errors import KeyPath
from checker.model.provenance import Doubt
from checker.model.terms import Lang
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.context import BadValue, Reading
from checker.reading.nodes import Node
from checker.reading.shapes import Schema, Shape, text_of
from checker.reading.spelling import tidy


class Doubts(Shape):
    """A list of texts. One may stand without the list."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> tuple[Doubt, ...]:
        items = node.value if isinstance(node.value, list) else [node]
        if len(items) > size_limits.WALLS:
            raise BadValue("too_many_items", limit=size_limits.WALLS)
        texts = [text_of(item) for item in items if item.value is not None]
        return tuple(Doubt(text) for text in dict.fromkeys(texts) if text)

    def dump(self, value: Any) -> Any:
        return [doubt.text for doubt in value]

    def schema(self) -> Schema:
        return {"type": ["array", "string"], "items": {"type": "string"}, "maxItems": size_limits.WALLS}


def with_doubts_written(design: Design, lang: Lang) -> Design:
    """The design with the program's own doubts worded for a design file, where `--map` does not apply."""
    own = (doubt for slab in design.slabs for doubt in slab.confirm if doubt.own_words)
    written = {doubt: Doubt(tidy(doubt.words.text(lang))[: size_limits.TEXT]) for doubt in own}
    if not written:
        return design
    for doubt in design.source.unread:
        assert isinstance(doubt.words, Message)
        carried = "reading.carried" if doubt.words.key == "reading.doubt_on_line" else "sheets.carried"
        text = Message(carried, what=doubt.words.arguments["what"]).text(lang)
        written[doubt] = Doubt(tidy(text))
    slabs = []
    for slab in design.slabs:
        if slab.confirm:
            doubts = dict.fromkeys(written.get(doubt, doubt) for doubt in slab.confirm)
            slab = slab.model_copy(update={"confirm": tuple(doubts)})
        slabs.append(slab)
    return design.model_copy(update={"slabs": tuple(slabs)})
