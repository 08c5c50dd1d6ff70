"""Opens any pack that the user names, whether it is an edition, a loads norm or an overlay."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.assessment.books import FIRE_PACK, editions, loads_norms, located, open_book, shipped_id
from checker.cli import console
from checker.cli.user_language import language
from checker.language import Book, Rule
from checker.language.parsing.pack_files import chain_of, companion_chain
from checker.language.syntax import suggestion
from checker.model.errors import InputError, refusal
from checker.model.resources import RULES
from checker.model.result import PackInfo
from checker.output.report_options import Options
from checker.teaching.search import search, terms


class OpenedPack(NamedTuple):
    """A pack that the user named, and the book that holds its rules."""

    book: Book
    info: PackInfo
    # The pack's id, where the book is an edition that was opened only to hold it.
    part: str | None


def newest() -> str:
    """The id of the newest shipped edition."""
    return editions()[-1].id


def is_edition(pack: str) -> bool:
    """Whether the pack is a whole edition, and not a loads norm or an overlay."""
    return bool(companion_chain(chain_of(located(pack), RULES), RULES))


def open_pack(pack: str | None, rules: Sequence[str] = (), over: str | None = None) -> OpenedPack:
    """Opens the pack, or the newest edition if none is named.

    A pack that is no edition is opened with the edition `over`, else with the newest that suits it.
    """
    pack = pack and shipped_id(pack)
    if pack is None or is_edition(pack):
        book = open_book(pack or newest(), rules)
        return OpenedPack(book, book.pack, None)
    if pack == FIRE_PACK:
        book = open_book(over or newest(), rules)
        return OpenedPack(book, book.supplements[0], pack)
    if pack in (each.id for each in loads_norms()):
        users = [edition.id for edition in editions() if edition.companion == pack]
        book = open_book(over or (users or [newest()])[-1], rules, pack)
        assert book.companion is not None
        return OpenedPack(book, book.companion, pack)
    book = open_book(over or newest(), [pack, *rules])
    return OpenedPack(book, book.overlays[0], book.overlays[0].id)


def other_editions(book: Book, rules: Sequence[str]) -> list[Book]:
    """The other shipped editions with the same overlays, less any that those do not fit."""
    books = []
    for edition in editions():
        if edition.id != book.pack.id:
            with suppress(InputError):
                books.append(open_book(edition.id, rules))
    return books


def rules_meant(book: Book, name: str, rules: Sequence[str], lets_too: bool = False) -> list[Rule]:
    """The rule with this id or title, or else those that a term or a clause finds, the likeliest first.

    Raises InputError if there is none, which says where it is to be found or what may have been meant.
    """

    def names(each: Book) -> list[str]:
        return [*(rule.id for rule in each.rules), *(each.definitions if lets_too else ())]

    if name in names(book):
        return [book.rule(name)]
    if name in book.definitions:
        raise refusal("teaching.is_value", name=name)
    others = other_editions(book, rules)
    holders = [other.pack.id for other in others if name in names(other)]
    if not holders and (found := search(book.rules, name)):
        return found
    if holders := holders or [other.pack.id for other in others if search(other.rules, name)]:
        raise refusal("teaching.only_in", name=name, pack=book.pack.id, editions=holders)
    hint = suggestion(name, names(book)) or suggestion(name, {n for other in others for n in names(other)})
    raise refusal(
        "teaching.unknown_rule", name=name, pack=book.pack.id, hint=hint or suggestion(name, terms())
    )


def appearance(lang: str | None, output: Path | None) -> Options:
    """The options for a report: coloured and fitted to the terminal, unless it goes to a file."""
    if output is not None:
        return Options(language(lang))
    return Options(language(lang), colour=console.colour(), width=console.width())
