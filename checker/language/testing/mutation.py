"""Changes a pack a little at a time, to find the numbers and comparisons that no example pins down."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.language.book import Book
from checker.language.checking.linker import Linker
from checker.language.checking.names import Definition, Names
from checker.language.checking.validation import check_definition, check_rule
from checker.language.judging.rule import Rule
from checker.language.parsing.declarations import Declaration
from checker.language.syntax import SyntaxNode, say
from checker.language.testing.examples import ExampleRun, example_runs
from checker.model.errors import InputError, Position, Problem

_NUDGES = (1.05, 0.95)
_OPPOSITES = {"<=": ">=", "<": ">", "==": "!=", "is": "is not", "in": "not in"}
_OPPOSITES |= {opposite: sign for sign, opposite in _OPPOSITES.items()}


class Survivor(NamedTuple):
    """A change to a pack that no example notices."""

    name: str
    position: Position
    # As the language writes them: "20 cm" and "21 cm", or "<=" and ">=".
    old: str
    new: str

    @property
    def problem(self) -> Problem:
        """The error that points at what was changed."""
        return Problem(say("survivor", name=self.name, old=self.old, new=self.new), self.position)


class Mutations(NamedTuple):
    """How many changes were tried, and those that went unnoticed."""

    tried: int
    survivors: list[Survivor]


def _variants(
    nodes: tuple[SyntaxNode, ...],
) -> Iterator[tuple[tuple[SyntaxNode, ...], SyntaxNode, SyntaxNode]]:
    """The nodes with one change somewhere in them, then the part that changed and what it became."""
    for index, node in enumerate(nodes):
        changes = []
        if node.kind == "number" and (value := float(node.text)):
            changes = [node._replace(text=f"{value * nudge:.10g}") for nudge in _NUDGES]
        elif node.kind in _OPPOSITES:
            changes = [node._replace(kind=_OPPOSITES[node.kind])]
        for new in changes:
            yield (*nodes[:index], new, *nodes[index + 1 :]), node, new
        for args, old, new in _variants(node.args):
            yield (*nodes[:index], node._replace(args=args), *nodes[index + 1 :]), old, new


def _written(node: SyntaxNode) -> str:
    return f"{node.text} {node.unit}".strip() if node.kind == "number" else node.kind


def _loads(book: Book, declaration: Declaration) -> bool:
    """Links the whole book again, for the rare change that alters a let's dimension."""
    written = {name: definition.declaration for name, definition in book.definitions.items()}
    written[declaration.head.text] = declaration
    names = Names(book.vocabulary, {name: Definition(each) for name, each in written.items()})
    try:
        Linker(names, []).link([Rule(rule.declaration, names) for rule in book.rules], "", complete=False)
    except InputError:
        return False
    return True


def _survives(
    book: Book, original: Rule | Definition, changed: Declaration, judges: Sequence[ExampleRun]
) -> bool:
    """Whether the changed declaration loads, and every one of these examples still holds."""
    problems: list[Problem] = []
    names = book.names
    mutant: Rule | Definition
    if isinstance(original, Rule):
        mutant = Rule(changed, names)
        check_rule(changed, names, problems)
    else:
        mutant = Definition(changed)
        names = Names(book.vocabulary, book.definitions | {mutant.name: mutant})
        check_definition(mutant, names, problems)
        if not problems and mutant.type != original.type and not _loads(book, changed):
            return False
    if problems:
        return False
    for run in judges:
        owner = mutant if run.owner is original else run.owner
        if not run.accepts(run.result(owner, names)):
            return False
    return True


def mutate(book: Book, pack: str | None = None) -> Mutations:
    """Tries each change to what one pack declares (by default the topmost) on the book's examples."""
    # An example that fails as the pack stands would seem to catch everything.
    sound = [run for run in example_runs(book) if run.accepts(run.result(run.owner, book.names))]
    tried = 0
    survivors = []
    owners: list[Rule | Definition] = [*book.definitions.values(), *book.rules]
    for owner in owners:
        if owner.pack != (pack or book.layers[-1]):
            continue
        judges = [run for run in sound if run.owner is owner]
        if isinstance(owner, Definition):
            judges += [run for run in sound if owner.name in run.owner.reach]
        declaration = owner.declaration
        for (head, *logic), old, new in _variants((declaration.head, *declaration.logic)):
            tried += 1
            if _survives(book, owner, declaration._replace(head=head, logic=tuple(logic)), judges):
                position = declaration.file.position(old.at)
                survivors.append(Survivor(owner.name, position, _written(old), _written(new)))
    return Mutations(tried, survivors)
