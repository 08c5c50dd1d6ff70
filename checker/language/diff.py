"""What differs between two books, by what they compute and cite and not by how they are worded."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from checker.language.book import Book, clause_order
from checker.language.checking.names import Definition
from checker.language.judging.rule import Rule
from checker.language.parsing.declarations import Declaration
from checker.language.syntax import SyntaxNode
from checker.model.units import unit

_WORDING = ("words", "shown_in")


class BookDifference(NamedTuple):
    """A rule, let or table that one book has and the other lacks, or has otherwise."""

    name: str
    # "rule", "let" or "table".
    kind: str
    change: Literal["added", "removed", "changed"]
    old: Rule | Definition | None
    new: Rule | Definition | None
    logic_changed: bool = False
    clause_changed: bool = False
    # For a rule, the lets and tables that it reaches whose logic differs.
    through: tuple[str, ...] = ()


class Override(NamedTuple):
    """A rule, let or table that one of a user's packs settled, and a later one replaced or dropped."""

    name: str
    # The two packs' ids.
    earlier: str
    later: str


def _meaning(node: SyntaxNode) -> object:
    """The node without its position and wording. 20 cm and 0.2 m mean the same."""
    if node.kind == "number":
        return f"{node.quantity:.12g}", unit(node.unit).dimension
    return node.kind, node.text, node.unit, [_meaning(arg) for arg in node.args if arg.kind not in _WORDING]


def _logic(written: Declaration | None) -> object:
    if written is None:
        return None
    is_optional = "optional" in written.attributes
    return [_meaning(node) for node in (written.head, *written.logic)], is_optional


def _differences(
    before: Mapping[str, Rule | Definition], after: Mapping[str, Rule | Definition], altered: set[str]
) -> list[BookDifference]:
    found = []
    latest = {**before, **after}
    for name in sorted(latest, key=lambda name: clause_order(latest[name].clause)):
        old, new = before.get(name), after.get(name)
        kind = latest[name].kind
        if old is None or new is None:
            found.append(BookDifference(name, kind, "added" if old is None else "removed", old, new))
            continue
        logic_changed = _logic(old.declaration) != _logic(new.declaration)
        clause_changed = old.clause != new.clause
        through = tuple(sorted(altered & (old.reach | new.reach)))
        if logic_changed or clause_changed or through:
            found.append(
                BookDifference(name, kind, "changed", old, new, logic_changed, clause_changed, through)
            )
    return found


def diff_books(old: Book, new: Book) -> list[BookDifference]:
    """The rules that differ, in clause order, and then the lets and tables."""
    definitions = _differences(old.definitions, new.definitions, set())
    altered = {each.name for each in definitions if each.logic_changed or each.change != "changed"}
    old_rules = {rule.id: rule for rule in old.rules}
    new_rules = {rule.id: rule for rule in new.rules}
    return _differences(old_rules, new_rules, altered) + definitions


def overrides(book: Book) -> list[Override]:
    """Where the user's packs disagree, from the lowest. To reword or repeat overrides nothing."""
    found = []
    settled_by: dict[tuple[str, str], str] = {}
    for edit in book.edits:
        key = edit.kind, edit.name
        changes_logic = _logic(edit.old) != _logic(edit.new)
        if changes_logic and key in settled_by:
            found.append(Override(edit.name, settled_by[key], edit.pack.id))
        # A pack that restates the norm's value has settled it too; one that amends its title has not.
        if changes_logic or (edit.old and edit.new and edit.old.head is not edit.new.head):
            settled_by[key] = edit.pack.id
    return found
