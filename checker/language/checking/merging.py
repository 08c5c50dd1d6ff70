"""Lays packs over each other. A later layer wins, name by name."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.language import limits
from checker.language.checking.own_names import own_names, with_own_names
from checker.language.parsing.declarations import Declaration
from checker.language.parsing.pack_files import Pack
from checker.language.suggestions import suggested
from checker.language.syntax import SyntaxNode, suggestion
from checker.language.vocabulary import Vocabulary
from checker.model.errors import InputError, Problem

# `amend ID` and `drop ID` mean the rule where a let has the same name; `drop let ID` means the let.
_QUALIFIERS = {"": ("rule", "let"), "rule": ("rule",), "let": ("let",), "table": ("let",)}


def overlay_layers(chain: Sequence[Pack], under: Sequence[Pack]) -> list[Pack]:
    """The packs of an overlay's chain that go on top of `under`. An edition never comes in this way."""
    present = {pack.digest for pack in under}
    overlay = chain[-1]
    has_companion = False
    for pack in chain:
        has_companion = has_companion or pack.link("companion") is not None
        is_edition = pack.link("companion") is not None or (has_companion and pack.in_library)
        if is_edition and pack.digest not in present:
            link = overlay.link("extends") if pack is not overlay else None
            named = link or overlay.header.head
            raise InputError([overlay.header.file.problem(named.at, "overlay_is_edition", name=named.text)])
    return [pack for pack in chain if pack.digest not in present]


class Edit(NamedTuple):
    """What one of a user's packs did to a rule, let or table. None is for one that is absent."""

    pack: Pack
    # "rule" or "let", which may share a name.
    kind: str
    name: str
    old: Declaration | None
    new: Declaration | None


class MergedLayers:
    """What is left when every layer has added, replaced, amended and dropped."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        layers: Sequence[Pack],
        companions: Sequence[Pack],
        defaults: Pack | None,
        supplements: Sequence[Pack] = (),
    ) -> None:
        self.rules: dict[str, Declaration] = {}
        self.definitions: dict[str, Declaration] = {}
        self.omissions: dict[str, Declaration] = {}
        self.problems: list[Problem] = []
        # From the lowest pack.
        self.edits: list[Edit] = []
        self._companions = {pack.id for pack in companions}
        self._beneath = {pack.id for pack in (defaults, *supplements) if pack}
        self._vocabulary = vocabulary
        # The last `category` line written for each rule id. It outlasts a rule that is replaced or dropped.
        self._categories: dict[str, SyntaxNode] = {}
        self._own_names = own_names(layers, vocabulary)
        if defaults is not None:
            self._start_from(defaults)
        for pack in layers:
            # Dropping comes first, because it speaks of what is inherited.
            declarations = sorted(pack.declarations, key=_turn)
            if pack.in_library:
                for declaration in declarations:
                    self._apply(declaration)
            else:
                self._apply_users(pack, declarations)
        for rule_id, rule in self.rules.items():
            if rule_id in self._categories:
                attributes = rule.attributes | {"category": self._categories[rule_id]}
                self.rules[rule_id] = rule._replace(attributes=attributes)

    def _apply_users(self, pack: Pack, declarations: Sequence[Declaration]) -> None:
        """Applies the declarations of a user's pack, and records what they change."""
        inherited = {"rule": dict(self.rules), "let": dict(self.definitions)}
        for declaration in declarations:
            self._apply(with_own_names(declaration, self._own_names) if self._own_names else declaration)
        written_as = {renamed: name for name, renamed in self._own_names.items()}
        for kind, merged in (("rule", self.rules), ("let", self.definitions)):
            for name in inherited[kind] | merged:
                old, new = inherited[kind].get(name), merged.get(name)
                if old is not new:
                    self.edits.append(Edit(pack, kind, written_as.get(name, name), old, new))

    def _start_from(self, defaults: Pack) -> None:
        """Takes in the defaults. An `amend` there gives a category to a rule that a later layer may write."""
        for declaration in defaults.declarations:
            if declaration.head.kind == "amend":
                self._note_category(declaration.head.text, declaration)
            else:
                self._apply(declaration)

    def _note_category(self, rule_id: str, declaration: Declaration) -> None:
        """Checks and remembers the declaration's `category` line, if it has one."""
        line = declaration.attributes.get("category")
        if line is None:
            return
        self._categories[rule_id] = line
        choices = {
            "unknown_category": self._vocabulary.categories,
            "unknown_subject": self._vocabulary.subjects,
        }
        for word, (key, known) in zip(line.args, choices.items(), strict=False):
            if word.text not in known and len(self.problems) < limits.PROBLEMS:
                hint = suggested(word.text, known, "category")
                self.problems.append(
                    declaration.file.problem(word.at, key, name=word.text, known=known, hint=hint)
                )

    def _apply(self, declaration: Declaration) -> None:
        head = declaration.head
        match head.kind:
            case "rule":
                replaced = self.rules.get(head.text)
                self.rules[head.text] = declaration.replacing(replaced) if replaced else declaration
                self._note_category(head.text, declaration)
            case "let" | "table":
                replaced = self.definitions.get(head.text)
                self.definitions[head.text] = declaration.replacing(replaced) if replaced else declaration
            case "omits":
                self.omissions[head.args[0].text] = declaration
                self._check_unless(declaration)
            case "drop_omission":
                clause = head.args[0].text
                if not self.omissions.pop(clause, None) and clause not in self._vocabulary.retired_omissions:
                    self._absent(declaration, clause, list(self.omissions))
            case "drop" if head.text == "omits":
                # An edition does not inherit from the packs beside it, whose omissions still stand.
                kept = self._beneath | (set() if declaration.pack in self._companions else self._companions)
                self.omissions = {
                    clause: each for clause, each in self.omissions.items() if each.pack in kept
                }
            case _:
                self._alter(declaration)

    def _check_unless(self, omission: Declaration) -> None:
        fact, known = omission.head.child("unless"), self._vocabulary.by_name
        if fact and fact.text not in known and len(self.problems) < limits.PROBLEMS:
            hint = suggested(fact.text, known, "fact")
            self.problems.append(omission.file.problem(fact.at, "unknown_name", name=fact.text, hint=hint))

    def _alter(self, declaration: Declaration) -> None:
        qualifier, _, written = declaration.head.text.rpartition(" ")
        for kind in _QUALIFIERS.get(qualifier, ()):
            named = self.rules if kind == "rule" else self.definitions
            name = written if kind == "rule" else self._own_names.get(written, written)
            if name in named:
                if declaration.head.kind == "drop":
                    del named[name]
                else:
                    named[name] = named[name].amended(declaration)
                if kind == "rule":
                    self._note_category(name, declaration)
                elif line := declaration.attributes.get("category"):
                    owner = named[name].head.kind
                    self.problems.append(
                        declaration.file.problem(line.at, "misplaced_line", word="category", owner=owner)
                    )
                return
        self._absent(declaration, declaration.head.text, [*self.rules, *self.definitions])

    def _absent(self, declaration: Declaration, name: str, choices: list[str]) -> None:
        if len(self.problems) < limits.PROBLEMS:
            self.problems.append(
                declaration.problem("not_inherited", name=name, hint=suggestion(name, choices))
            )


def _turn(declaration: Declaration) -> int:
    """When a declaration is applied among those of its pack: drops first, and amendments last."""
    return {"drop": 0, "drop_omission": -1, "amend": 2}.get(declaration.head.kind, 1)
