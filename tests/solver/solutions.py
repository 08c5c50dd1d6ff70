"""What the methods give the slabs of a small design, before they are reconciled."""

from functools import partial

from checker.assessment.books import book_for
from checker.assessment.provisions import BookProvisions
from checker.model.plan import floor_plan_of
from checker.solver.analysis import analyse
from tests.floors import design_of


def analyses_of(*slabs, **top):
    design = design_of(*slabs, **top)
    norm = partial(BookProvisions.of, book_for(design))
    return list(analyse(floor_plan_of(design), dict(enumerate(design.slabs)), norm).values())


def solutions_of(*slabs, **top):
    return [analysis.solution for analysis in analyses_of(*slabs, **top)]
