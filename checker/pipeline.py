"""The main job: solve a design, choose what it leaves open, and judge it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, get_args

from checker.assessment.assumptions import assumptions_of, changes_to_the_norm
from checker.assessment.books import PackName, book_for
from checker.assessment.claims import explain_claims
from checker.assessment.facts.subjects import subjects_of
from checker.assessment.judging import judge
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.second_opinions import add_grillage_moments, explain_shortfall
from checker.assessment.slab_result import slab_result
from checker.assessment.waivers import apply_waivers
from checker.language import Book, PackText
from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.result import Result, verdict_of, worst_verdict
from checker.model.terms import Method
from checker.model.words import Message
from checker.sizing.sized_slabs import sized_slabs

if TYPE_CHECKING:
    from checker.model.schedule import FloorSchedule
    from checker.remedies.steps import Step

Progress = Callable[[int, int], None]


def check(
    design: Design,
    norm: PackName | None = None,
    rules: PackName | Sequence[PackName] = (),
    *,
    method: Method | None = None,
    strict: bool = False,
) -> Result:
    """Judges a design by `norm` (else its own), with the packs in `rules` laid over it.

    `method` replaces every slab's own. Under `strict`, an optional rule that lacks data makes the verdict
    incomplete. Raises InputError if the design or a pack cannot be used.
    """
    return assess(design, norm, rules, method=method, strict=strict)


def assess(
    design: Design,
    norm: PackName | None = None,
    rules: PackName | Sequence[PackName] = (),
    *,
    method: Method | None = None,
    strict: bool = False,
    remedies: bool = True,
    progress: Progress | None = None,
) -> Result:
    """`check`, with the options that are not public."""
    design, book = prepared(design, norm, rules, method)
    reinforced_slabs = sized_slabs(design, book)
    result = result_of(design, book, reinforced_slabs, strict, progress)
    if remedies and result.verdict == "fail":
        from checker.remedies.search import add_remedies

        add_remedies(design, book, reinforced_slabs)
    return result


def prepared(
    design: Design, norm: PackName | None, rules: PackName | Sequence[PackName], method: Method | None
) -> tuple[Design, Book]:
    """The design as it is to be solved, and the book that it is to be judged by."""
    overlays = rules if isinstance(rules, Sequence) and not isinstance(rules, str | PackText) else [rules]
    book = book_for(design, norm, overlays)
    return design if method is None else _with_method(design, method), book


def corrections(
    design: Design,
    norm: PackName | None = None,
    rules: PackName | Sequence[PackName] = (),
    *,
    method: Method | None = None,
) -> "list[Step]":
    """The steps that mend all that can be mended in a design."""
    from checker.remedies.correcting import correction_steps

    return correction_steps(*prepared(design, norm, rules, method))


def result_of(
    design: Design,
    book: Book,
    reinforced_slabs: Sequence[ReinforcedSlab],
    strict: bool,
    progress: Progress | None = None,
) -> Result:
    read = frozenset().union(*(rule.reads for rule in book.rules))
    slabs = []
    for done, reinforced in enumerate(reinforced_slabs, 1):
        add_grillage_moments(reinforced)
        subjects = subjects_of(reinforced)
        reinforced.findings = judge(book.rules, subjects)
        explain_claims(reinforced)
        explain_shortfall(reinforced)
        slabs.append(slab_result(reinforced, subjects, assumptions_of(reinforced, read), strict))
        if progress:
            progress(done, len(reinforced_slabs))
    unused = apply_waivers(design.waivers, reinforced_slabs)
    for slab in slabs if design.waivers else ():
        slab.verdict = verdict_of(slab.findings, strict)
    verdict = worst_verdict(slab.verdict for slab in slabs)
    result = Result(design, book.pack, book.companion, list(book.overlays), strict, verdict, slabs)
    result.not_checked, result.unused_waivers = list(book.omissions), unused
    result.assumptions = changes_to_the_norm(book)
    result.schedule = partial(_schedule, design, reinforced_slabs)
    return result


def _schedule(design: Design, reinforced_slabs: Sequence[ReinforcedSlab]) -> "list[FloorSchedule]":
    from checker.detailing import schedule_of

    return schedule_of(design, reinforced_slabs)


def _with_method(design: Design, method: Method) -> Design:
    if method not in get_args(Method):
        raise InputError([Problem(Message("assessment.unknown_method", name=method, known=get_args(Method)))])
    slabs = tuple(slab.model_copy(update={"method": method}) for slab in design.slabs)
    return design.model_copy(update={"slabs": slabs})
