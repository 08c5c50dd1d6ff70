"""A design's keys as a sentence names them: by the form's label in Portuguese, as written in English."""

from checker.model.terms import is_numbered_side
from checker.model.words import Message, Text, catalogue


def key_name(key: str) -> Text:
    """The key, such as `ribs.width_least`, between the backticks that reports turn into quotation marks."""
    first, *rest = key.split(".")
    has_places = first in ("bars", "claimed", "d")
    labels = [_label(first), *(_place(part) if has_places else _label(part) for part in rest)]
    return Text(f"`{key}`", f"`{': '.join(labels)}`")


def bars_key_name(spot: str) -> Text:
    """The key of the bars at a place, for a sentence that already says that they are bars."""
    return Text(f"`bars.{spot}`", _place(spot))


def method_name(method: str) -> Message:
    """What the form calls a method of analysis."""
    return Message(f"terms.method_{method}")


def _label(part: str) -> str:
    entry = catalogue("keys").get(part)
    return entry["pt"] if entry else part


def _place(part: str) -> str:
    if is_numbered_side(part):
        return Message("terms.bars_side", name=part).text("pt")
    terms = catalogue("terms")
    entry = terms.get(f"bars_{part}") or terms.get(part)
    return entry["pt"] if entry else _label(part)
