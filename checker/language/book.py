"""A book: a norm, its companion and any overlays, merged, checked and ready to judge."""

import re
from collections.abc import Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from checker.language import limits
from checker.language.checking.linker import Linker
from checker.language.checking.merging import Merged, overlay_layers
from checker.language.checking.names import Definition, Names
from checker.language.evaluation.facts import Facts
from checker.language.judging.rule import Rule
from checker.language.parsing import cache
from checker.language.parsing.pack_files import Pack, PackReference, chain_of, companion_chain, defaults_of
from checker.language.syntax import say, suggestion
from checker.language.vocabulary import Value, Vocabulary
from checker.model.errors import InputError, Problem
from checker.model.result import Omission, PackInfo
from checker.model.words import Text, Words


def clause_order(clause: str) -> list[tuple[bool, int, str]]:
    """Sorts 9.4 before 13.2, and numbered clauses before lettered ones."""
    parts = re.findall(r"([0-9]{1,9})|([^\W\d]+)", clause)
    return [(not digits, int(digits or 0), word.lower()) for digits, word in parts] or [(True, 1, "")]


def _info(chain: Sequence[Pack]) -> PackInfo:
    text = "".join(file.text for pack in chain for file in pack.files)
    return PackInfo(chain[-1].id, chain[-1].title, sha256(text.encode("utf-8", "replace")).hexdigest())


class Book:
    # The same without its overlays, if it has any.
    base: "Book | None" = None

    def __init__(
        self,
        vocabulary: Vocabulary,
        layers: Sequence[Pack],
        chains: tuple[list[Pack], list[Pack], list[list[Pack]]],
        complete: bool,
        defaults: Pack | None,
    ) -> None:
        norm, companion, overlays = chains
        self.vocabulary = vocabulary
        self.pack = _info(norm)
        self.companion = _info(companion) if companion else None
        self.overlays = tuple(map(_info, overlays))
        # The ids of all its packs, from the lowest.
        self.layers = tuple(pack.id for pack in layers)
        merged = Merged(vocabulary, layers, companion, defaults)
        if len(merged.rules) + len(merged.definitions) > limits.DECLARATIONS:
            raise InputError([layers[-1].header.problem("too_many", limit=limits.DECLARATIONS)])
        self.definitions = {name: Definition(written) for name, written in merged.definitions.items()}
        self.names = Names(vocabulary, self.definitions)
        rules = [Rule(written, self.names) for written in merged.rules.values()]
        on_disk = all(pack.path for pack in layers)
        key = repr(([pack.digest for pack in layers], defaults and defaults.digest, vocabulary.signature))
        sound = on_disk and cache.is_noted(key)
        Linker(self.names, merged.problems, sound).link(rules, norm[-1].header.file.name, complete)
        if on_disk and not sound:
            cache.note(key)
        self.rules = tuple(sorted(rules, key=lambda rule: clause_order(rule.clause)))
        self._rules_by_id = {rule.id: rule for rule in rules}
        self.omissions = [
            Omission(clause, merged.omissions[clause].head.words or Text())
            for clause in sorted(merged.omissions, key=clause_order)
        ]

    def rule(self, rule_id: str) -> Rule:
        """Raises InputError, with the nearest id, if the book has no such rule."""
        if rule_id not in self._rules_by_id:
            hint = suggestion(rule_id, self._rules_by_id)
            raise InputError([Problem(say("unknown_rule", name=rule_id, pack=self.pack.id, hint=hint))])
        return self._rules_by_id[rule_id]

    def facts(
        self,
        scope: str,
        values: Mapping[str, Value | None],
        parent: Facts | None = None,
        reasons: Mapping[str, Words] | None = None,
        default_reason: Words | None = None,
    ) -> Facts:
        """A value of None counts as absent. The reasons say why an absent fact is so."""
        return Facts(self.names, scope, values, parent, reasons, default_reason)


_MOST_BOOKS = 32
_books: dict[object, Book] = {}


def load_book(
    pack: PackReference,
    vocabulary: Vocabulary,
    library: Path,
    *,
    overlays: Sequence[PackReference] = (),
    companion: str | None = None,
    complete: bool = True,
) -> Book:
    """A str is an id in the library, a Path a file or folder. Raises InputError with every problem."""
    defaults = defaults_of(library) if complete else None
    return _load(pack, vocabulary, library, overlays, companion, complete, defaults)


def _load(
    pack: PackReference,
    vocabulary: Vocabulary,
    library: Path,
    overlays: Sequence[PackReference],
    companion: str | None,
    complete: bool,
    defaults: Pack | None,
) -> Book:
    norm = chain_of(pack, library)
    beside = chain_of(companion, library) if companion else companion_chain(norm, library)
    layers = [*beside, *norm]
    overlay_chains = [chain_of(overlay, library) for overlay in overlays]
    for chain in overlay_chains:
        layers += overlay_layers(chain, layers)
    groups = (beside, norm, *overlay_chains)
    key = (
        vocabulary,
        complete,
        defaults and defaults.digest,
        *(tuple((p.digest, p.header.file.name) for p in group) for group in groups),
    )
    book = _books.get(key)
    if book is None:
        book = Book(vocabulary, layers, (norm, beside, overlay_chains), complete, defaults)
        if overlays:
            book.base = _load(pack, vocabulary, library, (), companion, complete=False, defaults=defaults)
        if all(layer.path for layer in layers):
            if len(_books) >= _MOST_BOOKS:
                _books.clear()
            _books[key] = book
    return book
