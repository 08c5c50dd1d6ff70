"""Changes made in a design's text, with all around them left as it is."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from checker.model.errors import KeyPath
from checker.model.result import Change
from checker.model.terms import AXES, EDGES, PLACES
from checker.reading import vocabulary
from checker.reading.documents import Document
from checker.reading.editing import styles
from checker.reading.editing.text_layout import Layout, Splice
from checker.reading.keys import SLAB, Callout, Depths, Reinforcement
from checker.reading.nodes import Node
from checker.reading.quantities import Quantity
from checker.reading.records import Many, Record
from checker.reading.shapes import Shape
from checker.reading.spelling import fold, shown

# New values by key, nested as the design is.
Tree = dict[Any, Any]
# Keys that are the same in both languages.
_SYMBOLS = ("h", "d", "fck", "b_w", *AXES)


class _At(NamedTuple):
    """A key of one slab."""

    slab: int
    key: KeyPath
    shape: Shape

    def under(self, step: str | int) -> "_At":
        shape: Any = self.shape
        return _At(
            self.slab, (*self.key, step), shape.item if isinstance(shape, Many) else shape.shapes[step]
        )


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node.value, dict | list):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _nodes(child)


class Editor:
    def __init__(self, document: Document, layout: Layout) -> None:
        self.document, self.layout = document, layout
        self.portuguese = "slabs" not in map(fold, document.root.value)
        values = " ".join(node.value for node in _nodes(document.root) if isinstance(node.value, str))
        self.comma = len(re.findall(r"\d,\d", values)) > len(re.findall(r"\d\.\d", values))

    def text_with(self, changes: Iterable[Change]) -> str:
        trees: Tree = {}
        for change in changes:
            *way, last = change.slab, *change.key
            tree = trees
            for step in way:
                tree = tree.setdefault(step, {})
            tree[last] = change.new
        splices: list[Splice] = []
        for index, tree in trees.items():
            if slab := self.document.find(("slabs", index)):
                splices += self._edit(slab, _At(index, (), SLAB), tree)
        return self.layout.spliced([*splices, *self._unshared(splices)])

    def _unshared(self, splices: list[Splice]) -> Iterator[Splice]:
        """An alias of a value that was edited gets a copy of the old one."""
        if not self.layout.aliases:
            return
        anchored = {node.start: node for node in _nodes(self.document.root) if node.shared}
        replaced = {splice.start for splice in splices if splice.end > splice.start}
        for start, end, target in self.layout.aliases:
            node = anchored.get(target)
            if node and start not in replaced and any(self._alters(splice, node) for splice in splices):
                yield Splice(start, end, self._copy(node))

    def _alters(self, splice: Splice, node: Node) -> bool:
        return node.start <= splice.start < node.end

    def _edit(self, node: Node, at: _At, tree: Tree) -> Iterator[Splice]:
        """The node is a mapping or a list that is written here."""
        if isinstance(at.shape, Many):
            items = at.shape.items(node)
            aliases = {
                alias.target: alias for alias in self.layout.aliases if node.start <= alias.start < node.end
            }
            for number, below in tree.items():
                if alias := aliases.get(items[number].start):
                    yield Splice(
                        alias.start, alias.end, self._value(items[number], at.under(number), below, True)
                    )
                else:
                    yield from self._edit(items[number], at.under(number), below)
            return
        flow, added = self.layout.is_flow(node), []
        for key, below in tree.items():
            written, child = self._child(node, at, key)
            inner = at.under(key)
            if child is None or not node.start <= (child.key_start or 0) < node.end:
                added.append(self._entry(written, child, inner, below, flow))
            elif alias := self.layout.alias_under(child):
                yield Splice(alias.start, alias.end, self._value(child, inner, below, flow))
            elif isinstance(child.value, dict | list):
                yield from self._edit(
                    child, inner, dict.fromkeys(PLACES, below) if isinstance(below, str) else below
                )
            else:
                yield self.layout.replacing(child, self._value(child, inner, below, flow))
        if added:
            yield self.layout.adding(node, added)

    def _child(self, node: Node | None, at: _At, key: str) -> tuple[str, Node | None]:
        """The key as the file spells it, or would, and the value under it."""
        record = at.shape
        assert isinstance(record, Record)
        for holder in (node, self.document.find(("defaults", *at.key))):
            for written, child in holder.value.items() if holder and isinstance(holder.value, dict) else ():
                if record.key(written) == key:
                    return written, child if holder is node else None
        return record.portuguese(key) if self.portuguese and key not in _SYMBOLS else key, None

    def _entry(self, written: str, node: Node | None, at: _At, new: Tree | str, flow: bool) -> str:
        name = self.layout.scalar(written, flow)
        if flow or node or isinstance(new, str) or isinstance(at.shape, Many):
            return f"{name}: {self._value(node, at, new, flow)}"
        entries = (self._entry(*self._child(None, at, key), at.under(key), new[key], False) for key in new)
        return f"{name}:" + "".join(f"\n  {entry}" for entry in entries)

    def _value(self, node: Node | None, at: _At, new: Tree | str, flow: bool) -> str:
        """What the node holds, with the new values, on one line."""
        if isinstance(new, str):
            return self._leaf(node, at, new, flow)
        if isinstance(at.shape, Many):
            # A slab's own list replaces the default one whole.
            source = node if node and node.value else self.document.find(("defaults", *at.key))
            items = enumerate(at.shape.items(source) if source else ())
            parts = [
                self._value(item, at.under(n), new[n], True) if n in new else self._copy(item)
                for n, item in items
            ]
            return f"[{', '.join(parts)}]"
        if node and node.value is not None and not isinstance(node.value, dict):
            if list(new) == ["bottom"] and fold(node.value) not in vocabulary.NONE:
                return self._leaf(node, at.under("bottom"), new["bottom"], flow)
            node = node.part({self._child(None, at, key)[0]: node for key in _keys_of_one(at.shape, node)})
        entries = {
            written: f"{self.layout.scalar(written, True)}: {self._copy(child)}"
            for written, child in (node.value.items() if node and node.value else ())
        }
        for key, below in new.items():
            written, child = self._child(node, at, key)
            entries[written] = self._entry(written, child, at.under(key), below, True)
        return "{" + ", ".join(entries.values()) + "}"

    def _leaf(self, node: Node | None, at: _At, new: str, flow: bool) -> str:
        own = node is not None and isinstance(node.value, str | float)
        like = node if own else self._inherited(at)
        shape = at.shape.shapes["x"] if isinstance(at.shape, Depths) else at.shape
        if like and isinstance(shape, Callout):
            new = styles.callout_like(str(like.value), new, self.comma, own)
        elif like and isinstance(shape, Quantity):
            is_text = isinstance(like.value, str)
            new = styles.quantity_like(
                like.value if is_text else shown(like.value), new, shape, self.comma and is_text
            )
        else:
            new = styles.plain(new, self.comma)
        return self.layout.scalar(new, flow, like)

    def _inherited(self, at: _At) -> Node | None:
        """The value that served the slab until now."""
        keys, last = [at.key, at.key[:-1]], at.key[-1]
        if at.key[0] == "bars" and last in PLACES:
            keys.insert(1, ("bars", "top" if last in EDGES else "bottom"))
        found = (
            self.document.find((*root, *key)) for root in (("slabs", at.slab), ("defaults",)) for key in keys
        )
        return next((node for node in found if node and isinstance(node.value, str | float)), None)

    def _copy(self, node: Node) -> str:
        if isinstance(node.value, dict):
            entries = (
                f"{self.layout.scalar(key, True)}: {self._copy(child)}" for key, child in node.value.items()
            )
            return "{" + ", ".join(entries) + "}"
        if isinstance(node.value, list):
            return f"[{', '.join(map(self._copy, node.value))}]"
        if isinstance(node.value, str):
            return self.layout.scalar(node.value, True, node)
        return self.layout.text[node.start : node.end] if self.layout.is_json else "null"


def _keys_of_one(shape: Shape, node: Node) -> tuple[str, ...]:
    """The keys that a single value stands for."""
    if not isinstance(shape, Reinforcement):
        return PLACES
    return ("bottom", "top") if fold(node.value) in vocabulary.NONE else ("bottom",)
