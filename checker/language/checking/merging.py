"""Lays packs over each other. A later layer wins, name by name."""

from collections.abc import Sequence
from pathlib import Path

from checker.language import limits
from checker.language.parsing.declarations import Declaration
from checker.language.parsing.pack_files import Pack
from checker.language.syntax import suggestion
from checker.model.errors import InputError, Problem

# `amend ID` and `drop ID` mean the rule where a let has the same name; `drop let ID` means the let.
_QUALIFIERS = {"": ("rule", "let"), "rule": ("rule",), "let": ("let",), "table": ("let",)}


def overlay_layers(chain: Sequence[Pack], under: Sequence[Pack], library: Path) -> list[Pack]:
    """The packs of an overlay's chain that go on top of `under`. An edition never comes in this way."""
    present = {pack.digest for pack in under}
    overlay = chain[-1]
    has_companion = False
    for pack in chain:
        has_companion = has_companion or pack.link("companion") is not None
        in_library = pack.path is not None and pack.path.resolve().parent == library.resolve()
        if pack.digest not in present and (pack.link("companion") or (has_companion and in_library)):
            link = overlay.link("extends") if pack is not overlay else None
            named = link or overlay.header.head
            raise InputError([overlay.header.file.problem(named.at, "overlay_is_edition", name=named.text)])
    return [pack for pack in chain if pack.digest not in present]


class Merged:
    """What is left when every layer has added, replaced, amended and dropped."""

    def __init__(self, layers: Sequence[Pack], companions: Sequence[Pack]) -> None:
        self.rules: dict[str, Declaration] = {}
        self.definitions: dict[str, Declaration] = {}
        self.omissions: dict[str, Declaration] = {}
        self.problems: list[Problem] = []
        self._companions = {pack.id for pack in companions}
        for pack in layers:
            # Dropping comes first, because it speaks of what is inherited.
            for declaration in sorted(pack.declarations, key=_turn):
                self._apply(declaration)

    def _apply(self, declaration: Declaration) -> None:
        head = declaration.head
        match head.kind:
            case "rule":
                self.rules[head.text] = declaration
            case "let" | "table":
                self.definitions[head.text] = declaration
            case "omits":
                self.omissions[head.args[0].text] = declaration
            case "drop_omission":
                if self.omissions.pop(head.args[0].text, None) is None:
                    self._absent(declaration, head.args[0].text, list(self.omissions))
            case "drop" if head.text == "omits":
                # An edition does not inherit from its companion, whose omissions still stand.
                kept = set() if declaration.pack in self._companions else self._companions
                self.omissions = {c: d for c, d in self.omissions.items() if d.pack in kept}
            case _:
                self._alter(declaration)

    def _alter(self, declaration: Declaration) -> None:
        qualifier, _, name = declaration.head.text.rpartition(" ")
        for kind in _QUALIFIERS.get(qualifier, ()):
            named = self.rules if kind == "rule" else self.definitions
            if name in named:
                if declaration.head.kind == "drop":
                    del named[name]
                else:
                    named[name] = named[name].amended(declaration)
                return
        self._absent(declaration, declaration.head.text, [*self.rules, *self.definitions])

    def _absent(self, declaration: Declaration, name: str, choices: list[str]) -> None:
        if len(self.problems) < limits.PROBLEMS:
            self.problems.append(
                declaration.problem("not_inherited", name=name, hint=suggestion(name, choices))
            )


def _turn(declaration: Declaration) -> int:
    return {"drop": 0, "drop_omission": -1, "amend": 2}.get(declaration.head.kind, 1)
