"""`--set KEY=VALUE`: values for what the file does not state."""

from collections.abc import Mapping, Sequence

from checker.model.errors import Position
from checker.model.words import Message
from checker.reading.context import Reading
from checker.reading.keys import DESIGN, SLAB
from checker.reading.nodes import Node, Origin
from checker.reading.records import Record
from checker.reading.spelling import shown

OPTION = Origin("--set")


def put(root: Node, keys: Sequence[str], leaf: Node) -> bool:
    """Stores the leaf under the nested keys. False if something is in its way."""
    for key in keys[:-1]:
        if key not in root.value:
            root.value[key] = Node({}, leaf.origin, leaf.start)
        root = root.value[key]
        if not isinstance(root.value, dict):
            return False
    return root.value.setdefault(keys[-1], leaf) is leaf


def design_path(written: str) -> tuple[str, ...] | None:
    """The English keys of a dotted name of the design or of a slab, such as `armaduras.x`."""
    first, *rest = written.split(".")
    top = DESIGN.key(first)
    if top == "defaults" and rest:
        return design_path(".".join(rest))
    shape = DESIGN.shapes[top] if top else None
    path: tuple[str, ...] = (top or "defaults",)
    if top is None:
        shape = SLAB
        rest = [first, *rest]
    for step in rest:
        key = shape.key(step) if isinstance(shape, Record) else None
        if key is None or not isinstance(shape, Record):
            return None
        shape = shape.shapes[key]
        path = (*path, key)
    return None if path in (("slabs",), ("defaults",), ("defaults", "id")) else path


def settings_node(settings: Mapping[str, str], reading: Reading) -> Node:
    """The settings as the nodes of a file that stated them."""
    root = Node({}, OPTION)
    for written, value in settings.items():
        path = design_path(written)
        if path is None:
            message = Message("reading.unknown_key", key=shown(written), hint=SLAB.suggest(written))
        elif not str(value).strip():
            message = Message("reading.under_key", key=shown(written), problem=Message("reading.blank"))
        elif not put(root, path, Node(str(value), OPTION)):
            message = Message("reading.repeated_key", key=shown(written))
        else:
            continue
        reading.report(message, Position(OPTION.name))
    return root
