"""Rule books for a request: shipped editions and the editor's text, and never a path."""

from functools import lru_cache

from pydantic import BaseModel

from checker.assessment.books import editions, open_book
from checker.language import Book, PackText
from checker.model.errors import InputError
from checker.model.words import Message
from checker.web.api import edition

PACK_NAME = "pack.rules"


class PackChoice(BaseModel):
    """A shipped edition (the newest, unless named), and perhaps the text of a pack."""

    norm: str | None = None
    pack: str | None = None

    def book(self) -> Book:
        """The edition's rules, with the pack's laid over them."""
        return _book(edition(self.norm) if self.norm else editions()[-1].id, self.pack)


@lru_cache(maxsize=16)
def _book(norm: str, pack: str | None) -> Book:
    if pack is None:
        return open_book(norm)
    try:
        return open_book(norm, [PackText(PACK_NAME, pack)])
    except InputError as error:
        if not is_an_edition(error):
            raise
    return open_book(PackText(PACK_NAME, pack))


def is_an_edition(error: InputError) -> bool:
    """Whether the error says that the pack is an edition, which stands in for the norm and is not laid over
    it.
    """
    first = error.problems[0].message
    return isinstance(first, Message) and first.key == "language.overlay_is_edition"


def own_pack(book: Book) -> str:
    """The id of the pack that the user wrote."""
    return (book.overlays[-1] if book.overlays else book.pack).id
