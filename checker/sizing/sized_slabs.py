"""A design solved, with every open thickness and set of bars chosen."""

from collections.abc import Mapping
from functools import partial

from checker.assessment.dependencies import Dependencies
from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.reinforcing import with_stated_bars
from checker.language import Book
from checker.model.design import Design, Slab
from checker.model.errors import InputError, Missing
from checker.model.joist_catalogue import usual_toppings
from checker.model.joists import fitted, settled
from checker.model.memory import memory_in_use
from checker.model.plan import FloorPlan
from checker.model.words import Message
from checker.sizing.bar_choice import choose_bars, design_columns
from checker.sizing.precambers import choose_precamber
from checker.sizing.recalled_choice import RecallingChooser
from checker.solver.analysis import analyse


def sized_slabs(
    design: Design, plan: FloorPlan, book: Book, slabs: Mapping[int, Slab] | None = None
) -> dict[int, ReinforcedSlab]:
    """The design's slabs by index, or the given whole floors of it, with sizes as stated or chosen."""
    slabs = dict(enumerate(design.slabs)) if slabs is None else slabs
    slabs = {index: _with_fire_topping(slab, book) for index, slab in slabs.items()}
    solve = partial(_with_bars, design, plan, book)
    slabs = {index: fitted(slab) for index, slab in slabs.items()}
    if all(slab.h != "auto" for slab in slabs.values()):
        solved = solve(slabs)
    else:
        # Imported here, like the trusses, so that the usual check starts quickly.
        from checker.sizing.thickness import with_thicknesses

        solved = with_thicknesses(design, plan, book, slabs, solve)
        if any(slab.has_joists for slab in slabs.values()):
            from checker.sizing.joist_heights import with_lightest_heights

            solved = with_lightest_heights(design, plan, book, solved, solve)
    if any(slab.ribs and "truss" in slab.ribs.designed for slab in slabs.values()):
        from checker.sizing.trusses import with_trusses

        solved = with_trusses(design, plan, book, solved, solve)
    for reinforced in solved.values():
        if reinforced.slab.precamber == "auto":
            choose_precamber(reinforced)
    return solved


def _with_fire_topping(slab: Slab, book: Book) -> Slab:
    """Joists whose topping is ours to choose take the one that fire asks, which is more than the usual."""
    if not (slab.fire and slab.ribs and "flange" in slab.ribs.designed):
        return slab
    least = book.facts("slab", {"fire": slab.fire}).optional("fire_flange")
    if least is None or least < max(usual_toppings()):
        return slab
    ribs = slab.ribs.model_copy(update={"flange": least})
    return settled(slab.model_copy(update={"ribs": ribs}), {"flange"})


def _with_bars(
    design: Design, plan: FloorPlan, book: Book, slabs: Mapping[int, Slab]
) -> dict[int, ReinforcedSlab]:
    try:
        reinforced_slabs = with_stated_bars(book, analyse(plan, slabs, partial(BookProvisions.of, book)))
    except Missing as missing:
        message = Message("assessment.no_layout", why=missing.reason)
        raise InputError([design.source.problem(message)]) from None
    dependencies = Dependencies(reinforced_slabs.values())
    chooser_of = partial(RecallingChooser, dependencies=dependencies, detailing=design.detailing)
    choose_bars(list(reinforced_slabs.values()), design.detailing, chooser_of if memory_in_use() else None)
    design_columns(reinforced_slabs.values(), design.detailing)
    return reinforced_slabs
