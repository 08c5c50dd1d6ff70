"""A design solved, with every open thickness and set of bars chosen."""

from functools import partial

from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab, reinforced_slabs_of
from checker.language import Book
from checker.model.design import Design
from checker.model.errors import InputError, Missing
from checker.model.words import Message
from checker.sizing.bar_choice import choose_bars
from checker.solver.analysis import analyse


def sized_slabs(design: Design, book: Book) -> list[ReinforcedSlab]:
    """Every slab solved, with its thickness and bars as stated or chosen."""
    if all(slab.h != "auto" for slab in design.slabs):
        return _solved(design, book)
    from checker.sizing.thickness import with_thicknesses

    return with_thicknesses(design, book, partial(_solved, book=book))


def _solved(design: Design, book: Book) -> list[ReinforcedSlab]:
    try:
        reinforced_slabs = reinforced_slabs_of(book, analyse(design, partial(BookProvisions.of, book)))
    except Missing as missing:
        raise InputError(
            [design.source.problem(Message("assessment.no_layout", why=missing.reason))]
        ) from None
    choose_bars(reinforced_slabs, design.detailing)
    return reinforced_slabs
