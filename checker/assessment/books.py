"""Finding the rule book that a design is judged by."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from checker.assessment.facts.declared import VOCABULARY
from checker.language import Book, PackHeader, PackText, library_packs, load_book
from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.norm_names import norm_id
from checker.model.resources import RULES
from checker.model.words import Message

# An id of a shipped pack, the path of a .rules file or of a folder of them, or a pack held in memory.
PackName = str | os.PathLike[str] | PackText
# It lies under every edition.
FIRE_PACK = "nbr15200"


@cache
def shipped_packs() -> tuple[PackHeader, ...]:
    return tuple(library_packs(RULES))


def editions() -> list[PackHeader]:
    """The shipped editions of the concrete norm, oldest first."""
    packs = {pack.id: pack for pack in shipped_packs()}

    def has_loads(pack: PackHeader) -> bool:
        return bool(pack.companion) or (pack.extends in packs and has_loads(packs[pack.extends]))

    return sorted(filter(has_loads, packs.values()), key=lambda pack: pack.id)


def loads_norms() -> list[PackHeader]:
    concrete = {pack.id for pack in editions()}
    return [pack for pack in shipped_packs() if pack.id not in (*concrete, FIRE_PACK)]


def shipped_id(name: str) -> str:
    """The id of the shipped pack that a name such as `2014` or `NBR 6118:2014` stands for; else the name."""
    ids = [pack.id for pack in shipped_packs()]
    meant = [each for each in (norm_id(name), norm_id(name, of_loads=True)) if each in ids]
    # A user's own folder may be called 2014.
    return meant[0] if meant and name not in ids and not Path(name).exists() else name


def open_book(
    norm: PackName, rules: Sequence[PackName] = (), loads_norm: str | None = None, *, fire: bool = True
) -> Book:
    """For names that the user gave directly, which may be paths."""
    if isinstance(norm, str) and shipped_id(norm) in (FIRE_PACK, *(pack.id for pack in loads_norms())):
        raise InputError([Problem(_unknown("norm", norm, editions()))])
    overlays = [located(pack) for pack in rules]
    supplements = [FIRE_PACK] if fire else []
    return load_book(
        located(norm), VOCABULARY, RULES, overlays=overlays, companion=loads_norm, supplements=supplements
    )


def book_for(design: Design, norm: PackName | None = None, rules: Sequence[PackName] = ()) -> Book:
    """A design names shipped packs only, so that a stranger's file cannot bring its own rules."""
    problems = []
    if norm is None and design.norm is None:
        message = Message("assessment.no_norm", known=[pack.id for pack in editions()])
        problems.append(design.source.problem(message))
    for key, message in unknown_norms(design.norm if norm is None else None, design.loads_norm):
        problems.append(design.source.problem(message, key))
    if problems:
        raise InputError(problems)
    norm = norm or design.norm or ""
    if not any(slab.fire for slab in design.slabs):
        # The fire rules would only slow the check, unless a user's pack cannot load without them.
        with suppress(InputError):
            return open_book(norm, rules, design.loads_norm, fire=False)
    return open_book(norm, rules, design.loads_norm)


def unknown_norms(norm: str | None, loads_norm: str | None) -> Iterator[tuple[str, Message]]:
    """Each of a design's two keys that names no shipped pack of its kind, with the words that say so."""
    for key, name, shipped in (("norm", norm, editions), ("loads_norm", loads_norm, loads_norms)):
        if name is not None and name not in (pack.id for pack in shipped()):
            yield key, _unknown(key, name, shipped())


def _unknown(key: str, name: str | None, known: Sequence[PackHeader]) -> Message:
    return Message(f"assessment.unknown_{key}", name=name, known=[pack.id for pack in known])


def located(name: PackName) -> str | Path | PackText:
    """A shipped id comes before a file of that name."""
    if isinstance(name, PackText):
        return name
    if not isinstance(name, str):
        return Path(name)
    name = shipped_id(name)
    if name in (pack.id for pack in shipped_packs()):
        return name
    looks_like_path = name.endswith(".rules") or "/" in name or "\\" in name or Path(name).exists()
    return Path(name) if looks_like_path else name
