"""What is stated of columns, and used by no check."""

from collections.abc import Iterable

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.design import Design
from checker.model.key_names import key_name
from checker.model.words import Message, Words

# The keys that only a slab on the column reads, and the fact through which the rules see each.
_OF_JOINT = {
    "studs": "ring_legs",
    "stirrups": "ring_legs",
    "forces": "F_Sd",
    "bars.collapse": "As_collapse_each_way",
}
_OF_SUPPORT = ("size", "diameter", "height", "capital", "bars")


def unread_of_columns(design: Design, reinforced_slabs: Iterable[ReinforcedSlab]) -> list[Words]:
    """A note for each set of keys that some columns state in vain."""
    if not any(column.model_fields_set - {"id", "floor", "at"} for column in design.columns):
        return []
    from checker.assessment.punching.columns import columns_under, punching_columns

    supporting: set[tuple[str, str]] = set()
    punching: set[tuple[str, str]] = set()
    read: set[str] = set()
    for reinforced in reinforced_slabs:
        supporting.update((column.floor, column.id) for column in columns_under(reinforced))
        punching.update((column.floor, column.id) for column in punching_columns(reinforced))
        read = read or read.union(*(rule.reads for rule in reinforced.book.rules))
    by_keys: dict[tuple[str, ...], list[str]] = {}
    for column in design.columns:
        name = column.floor, column.id
        keys = (
            []
            if name in supporting
            else [key for key in _OF_SUPPORT if getattr(column, key) not in (None, "auto")]
        )
        if name in supporting - punching and column.bars not in (None, "auto"):
            keys.append("bars")
        for key, fact in _OF_JOINT.items():
            stated = column.bars_at("collapse") if key == "bars.collapse" else getattr(column, key)
            if stated not in (None, "auto", "none", "unknown") and not (name in punching and fact in read):
                keys.append(key)
        if "bars" in keys and "bars.collapse" in keys:
            keys.remove("bars.collapse")
        if keys:
            by_keys.setdefault(tuple(keys), []).append(column.id)
    return [
        Message("punching.unread", columns=list(dict.fromkeys(columns)), keys=[key_name(key) for key in keys])
        for keys, columns in by_keys.items()
    ]
