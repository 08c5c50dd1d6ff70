"""Tells which of a sheet's plans each note belongs to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from checker.reading.drawings import harmless, note_blocks, notes
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.plans import Plan, short_name

_FLOOR = r"\b(PAVIMENTOS?|PAVTO|PAV|ANDAR|PISO)\b"
_ANY_FLOOR = re.compile(r"\b(PAVIMENTOS?|PAVTO|PAV|ANDAR|COBERTURA|TERREO|SUBSOLO|MEZANINO|ATICO|TIPO\W*$)")
_FOR_ALL = re.compile(r"\b(NOTAS|OBSERVACOES|CARGAS) GERAIS\b|\bTOD[AO]S [AO]S (PAVIMENTOS|PLANTAS|ANDARES)")
_LEGEND = re.compile(r"\b(MORREM?|NASCEM?|CONTINUAM?)\W*$")
_EXCEPTION = re.compile(r"EXCETO(?! (O )?P)|SALVO|MENOS|DEMAIS PAV")


@dataclass(frozen=True, slots=True)
class Owners:
    """The plans that take a note, by their indexes."""

    plans: frozenset[int]
    # A likely one may yet be meant for the other plans too. An unclear one may be for any of its own.
    certainty: Literal["sure", "likely", "unclear"]


class Ownership:
    """The plans of a sheet, each with the keys of its slabs."""

    def __init__(self, plans: Sequence[Plan], ids: Sequence[set[str]]) -> None:
        self._plans, self._ids = plans, ids
        self._all = frozenset(range(len(plans)))
        self._titles = {plan.title for plan in plans}
        self._names = [_name_of(plan) for plan in plans]

    def of(self, label: Label, text: str, labels: Sequence[Label], is_placed: bool) -> Owners:
        """Whose the note `text` is, which starts at `label`. One on paper has no place among the plans."""
        words = replace(label, text=text).plain
        owners = self._by_words(words) or self._by_heading(label, labels)
        if owners is None and len(self._plans) == 1:
            return Owners(self._all, "sure")
        if owners is None and is_placed:
            owners = self._by_place(label)
        named = set() if _EXCEPTION.search(words) else notes.slabs_named(words)
        holders = frozenset(index for index in self._all if named & self._ids[index])
        if owners is None:
            return Owners(holders or self._all, "sure" if len(holders) == 1 else "unclear")
        if not holders:
            return owners
        if not holders & owners.plans:
            return Owners(holders | owners.plans, "unclear")
        # It lies with a plan that has the slabs which it names.
        return owners if owners.certainty == "unclear" else Owners(owners.plans & holders, "sure")

    def read(self, label: Label, labels: Sequence[Label]) -> tuple[list[notes.Statement], Owners | None]:
        """What a text says of the slabs, and its owners if it is a load that names its own plan."""
        found = notes.statements_of(label, labels)
        named, rest = self._named(label.plain)
        if named and [each.key for each in found] == [None]:
            bare = replace(label, text=rest)
            loads = notes.statements_of(bare, [bare])
            if len(loads) == 1 and loads[0].key in ("live", "finishes") and not loads[0].slabs:
                return [replace(loads[0], text=label.text)], self._owners(named, "sure")
        is_clear = all(each.key not in harmless.READ or each.doubt for each in found)
        if not is_clear and not note_blocks.is_wholly_read(label, labels, rest if named else label.plain):
            return [notes.Statement(label.text, doubt="note_unread")], None
        return [kept for each in found for kept in self._under_heading(each, label, labels)], None

    def _under_heading(
        self, statement: notes.Statement, label: Label, labels: Sequence[Label]
    ) -> list[notes.Statement]:
        """A statement as its heading leaves it: the slabs' own, another member's, or in doubt."""
        words = replace(label, text=statement.text).plain
        if statement.key is None or statement.slabs or "TODAS AS LAJES" in words:
            return [statement]
        is_nearest, names_slabs = True, "LAJE" in words
        cells = note_blocks.beside(label, labels)
        for line in note_blocks.headings_of(label, labels):
            if line in cells and line.plain in words:
                continue
            if line in self._titles or _FOR_ALL.search(line.plain) or _LEGEND.search(line.plain):
                break
            named, rest = self._named(line.plain)
            rest = re.sub(r"\d+ ?[OA°]\b", "", _ANY_FLOOR.sub("", rest))
            if note_blocks.is_of_other_members(rest):
                is_load = statement.key in ("live", "finishes")
                if names_slabs or (is_load and not is_nearest):
                    break
                if is_nearest and statement.key in ("fck", "cover", "water_cement", "aggregate_size"):
                    return []
            elif not notes.slabs_named(rest) and (harmless.is_general(rest) or note_blocks.is_of_slabs(rest)):
                if named or _ANY_FLOOR.search(line.plain) or re.search(r"LAJE|NOTAS|ESTRUTURA\b", rest):
                    break
                # It may be a subheading.
                is_nearest = False
                continue
            elif notes.slabs_named(rest) and harmless.is_general(rest):
                return [replace(statement, slabs=frozenset(notes.slabs_named(rest)))]
            return [notes.Statement(f"{line.text} {statement.text}", doubt="note_unread")]
        return [statement]

    def is_plan_heading(self, label: Label) -> bool:
        """Whether a text only says which plan the notes under it are for."""
        named, rest = self._named(label.plain)
        return bool(named) and harmless.is_general(rest)

    def _named(self, words: str) -> tuple[frozenset[int], str]:
        """The plans that some words name, and the rest of the words."""
        words = " ".join(re.sub(_FLOOR, " ", words).split())
        found: set[int] = set()
        for name in sorted(filter(None, self._names), key=len, reverse=True):
            # "Laje tipo treliçada" names no floor.
            pattern = r"\bTIPO\b(?! ?[A-DF-Z]|\ E\w)" if name == "TIPO" else rf"\b{re.escape(name)}\b"
            words, count = re.subn(pattern, " ", words)
            if count:
                found |= {index for index in self._all if self._names[index] == name}
        return frozenset(found), words

    def _by_words(self, words: str) -> Owners | None:
        if _FOR_ALL.search(words):
            return Owners(self._all, "sure")
        named, _ = self._named(words)
        if not named or len(self._plans) == 1:
            return None
        if _EXCEPTION.search(words) or len(re.findall(r"\d ?(?:KN|KG|TF|KPA|MPA)", words)) > 1:
            return Owners(self._all, "unclear")
        return self._owners(named, "likely")

    def _owners(self, named: frozenset[int], certainty: Literal["sure", "likely"]) -> Owners:
        is_repeated = len({self._names[index] for index in named}) < len(named)
        return Owners(named, "unclear" if is_repeated else certainty)

    def _by_heading(self, label: Label, labels: Sequence[Label]) -> Owners | None:
        """By the nearest line over a note, in its box, that speaks of a floor."""
        certainty: Literal["sure", "likely"] = "sure"
        for line in note_blocks.lines_over(label, labels):
            if line in self._titles:
                break
            if note_blocks.VALUE.search(line.plain):
                continue
            if _FOR_ALL.search(line.plain):
                return Owners(self._all, "sure")
            named, rest = self._named(line.plain)
            rest = re.sub(r"\b(NOTAS?|OBS|OBSERVACOES|MATERIAIS|QUADRO|NOS?)\b", "", rest)
            if named and notes.is_heading(replace(line, text=rest)):
                return self._owners(named, certainty)
            if (named or _ANY_FLOOR.search(line.plain)) and len(line.plain.split()) <= 6:
                return Owners(self._all, "unclear")
            if not notes.is_heading(line):
                # Another subject may have begun here.
                certainty = "likely"
        return None

    def _by_place(self, label: Label) -> Owners | None:
        """The plan that a note is close to, if every other is much further."""
        distances = []
        for plan in self._plans:
            shapes = [plan.hull, plan.title.box] if plan.title else [plan.hull]
            distances.append(min(shape.distance(label.box) for shape in shapes))
        nearest, second = sorted(self._all, key=distances.__getitem__)[:2]
        hull = self._plans[nearest].hull
        # Notes usually stand under their plan, so one over a plan may be that of the plan above.
        is_over = all(label.local(complex(x, y)).imag < 0 for x, y in hull.boundary.coords)
        if (
            distances[nearest] > hull.area**0.5
            or distances[second] < (6 if is_over else 2) * distances[nearest]
        ):
            return None
        return Owners(frozenset({nearest}), "likely")


def _name_of(plan: Plan) -> str:
    if plan.title is None or not plan.name:
        return ""
    return " ".join(re.sub(_FLOOR, " ", replace(plan.title, text=short_name(plan.name)).plain).split())
