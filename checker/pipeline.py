"""The stages of a check, in order: plan, solve and size, judge, find remedies."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from checker.assessment.alternatives import alternatives_of
from checker.assessment.assumptions import changes_to_the_norm, omissions_of
from checker.assessment.books import PackName, book_for
from checker.assessment.dependencies import Dependencies
from checker.assessment.facts.subjects import subjects_of, with_origins
from checker.assessment.judging import findings_of
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.second_opinions import add_grillage_moments
from checker.assessment.shared_uses import with_heaviest_uses
from checker.assessment.slab_result import slab_result
from checker.assessment.stated_names import as_stated, sides_by_edge, with_columns_as_places
from checker.assessment.unread_columns import unread_of_columns
from checker.assessment.waivers import Waivers
from checker.language import Book, PackText
from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.memory import recalled
from checker.model.on_columns import with_columns_known
from checker.model.plan import FloorPlan, floor_plan_of
from checker.model.rectangles import restated
from checker.model.result import Finding, Result, SlabResult, worst_verdict
from checker.model.terms import Method
from checker.sizing.lightest_rooms import LightestRooms
from checker.sizing.sized_slabs import sized_slabs
from checker.solver.methods.table import method_named

if TYPE_CHECKING:
    from checker.model.schedule import FloorSchedule
    from checker.remedies.steps import CorrectionStep

# Told how many slabs have been judged, and of how many.
Progress = Callable[[int, int], None]
# Is given a slab's index and its final result, and returns what is to be kept of that result.
SetAside = Callable[[int, SlabResult], SlabResult]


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
    set_aside: SetAside | None = None,
) -> Result:
    """`check`, with the options that are not public.

    `set_aside` gets each slab that no later stage would change, as soon as it is judged.
    """
    # A pack that is not on disk is loaded anew each time, and nothing judged by another book is recalled.
    packs = norm, rules, design.norm, design.loads_norm, any(slab.fire for slab in design.slabs)
    book = recalled("book", lambda: packs, partial(_book, design, norm, rules))
    stated = with_heaviest_uses(_with_method(design, method), book)
    design = restated(with_columns_known(stated))
    plan = floor_plan_of(design)
    reinforced_slabs = sized_slabs(design, plan, book)
    if design is not stated:
        for index, reinforced in reinforced_slabs.items():
            reinforced.side_names = sides_by_edge(stated.slabs[index])
    waivers = Waivers(design.waivers)
    rooms = LightestRooms(design, plan, book, reinforced_slabs)
    slabs: list[SlabResult] = []
    for index, slab in _judged(design, reinforced_slabs, book, waivers, rooms, strict):
        if set_aside and design is stated and slab.verdict != "fail":
            slab = set_aside(index, with_columns_as_places(slab))
            reinforced_slabs[index].shrink()
        slabs.append(slab)
        if progress:
            progress(len(slabs), len(reinforced_slabs))
    verdict = worst_verdict(slab.verdict for slab in slabs)
    if remedies and verdict == "fail":
        # Imported here, like detailing, so that a check that needs neither starts quickly.
        from checker.remedies.search import with_remedies

        sides = list(map(sides_by_edge, stated.slabs))
        slabs = with_remedies(slabs, design, plan, book, reinforced_slabs, sides)
    result = Result(
        design=design,
        plan=plan,
        norm=book.pack,
        loads_norm=book.companion,
        rules=list(book.overlays),
        strict=strict,
        verdict=verdict,
        slabs=list(map(with_columns_as_places, slabs)),
        assumptions=[*changes_to_the_norm(book), *unread_of_columns(design, reinforced_slabs.values())],
        supplements=book.supplements,
        not_checked=omissions_of(book, reinforced_slabs.values()),
        unused_waivers=waivers.unused,
        schedule=partial(_schedule, design, plan, reinforced_slabs),
        recheck=_Recheck(norm, rules, strict),
    )
    return result if design is stated else as_stated(result, stated)


def corrections(
    design: Design,
    norm: PackName | None = None,
    rules: PackName | Sequence[PackName] = (),
    *,
    method: Method | None = None,
) -> "list[CorrectionStep]":
    """The steps that mend all that can be mended. Only a check of the result tells whether it passes."""
    from checker.remedies.correcting import correction_steps

    book = _book(design, norm, rules)
    sides = list(map(sides_by_edge, design.slabs))
    design = restated(with_columns_known(with_heaviest_uses(_with_method(design, method), book)))
    plan = floor_plan_of(design)
    return correction_steps(design, plan, book, sized_slabs(design, plan, book), sides)


@dataclass
class _Recheck:
    """Checks a design that was put together from two revisions. Each report on a result asks for the same."""

    norm: PackName | None
    rules: PackName | Sequence[PackName]
    strict: bool
    known: tuple[tuple[Design, Result | InputError], ...] = ()

    def __call__(self, design: Design) -> Result | InputError:
        from checker.reading import from_data, to_data

        for asked, answer in self.known:
            if asked == design:
                return answer
        try:
            # Only reading tells whether its parts fit together.
            read = from_data(to_data(design))
            answer = assess(read, self.norm, self.rules, strict=self.strict, remedies=False)
        except InputError as error:
            answer = error
        refused = (each for each in self.known if isinstance(each[1], InputError))
        self.known = (*refused, (design, answer))
        return answer


def _book(design: Design, norm: PackName | None, rules: PackName | Sequence[PackName]) -> Book:
    if isinstance(rules, Sequence) and not isinstance(rules, str | PackText):
        return book_for(design, norm, rules)
    return book_for(design, norm, [rules])


def _with_method(design: Design, method: Method | None) -> Design:
    if method is None:
        return design
    method_named(method)
    slabs = tuple(slab.model_copy(update={"method": method}) for slab in design.slabs)
    return design.model_copy(update={"slabs": slabs})


class _Judged(NamedTuple):
    """What judging one slab gives."""

    result: SlabResult
    findings: Sequence[Finding]
    used_waivers: list[int]
    # Whether it rests only on the slabs round it.
    stands_alone: bool


def _judged(
    design: Design,
    reinforced_slabs: Mapping[int, ReinforcedSlab],
    book: Book,
    waivers: Waivers,
    rooms: LightestRooms,
    strict: bool,
) -> Iterator[tuple[int, SlabResult]]:
    read = frozenset().union(*(rule.reads for rule in book.rules))
    alternatives = alternatives_of(reinforced_slabs)
    dependencies = Dependencies(reinforced_slabs.values())

    def judged(index: int, h_designed: bool) -> _Judged:
        reinforced = reinforced_slabs[index]
        add_grillage_moments(reinforced)
        subjects = with_origins(reinforced, subjects_of(reinforced))
        reinforced.findings = findings_of(reinforced, subjects, waivers, alternatives.get(index))
        stands_alone = not rooms.reconsider(reinforced)
        reinforced.findings = waivers.with_verified(reinforced.slab, reinforced.findings)
        result = slab_result(reinforced, subjects, read, strict, h_designed)
        return _Judged(result, reinforced.findings, waivers.used_by(reinforced.slab), stands_alone)

    for index, reinforced in reinforced_slabs.items():
        h_designed = design.slabs[index].h == "auto"
        others = alternatives[index].as_inputs if index in alternatives else None
        inputs = others, waivers.naming(reinforced.slab), strict, h_designed, bool(rooms.loads)
        step = partial(judged, index, h_designed)
        outcome = dependencies.recalled("judge", [reinforced], inputs, step, attrgetter("stands_alone"))
        reinforced.findings = outcome.findings
        waivers.count_as_used(outcome.used_waivers)
        yield index, outcome.result


def _schedule(
    design: Design, plan: FloorPlan, reinforced_slabs: Mapping[int, ReinforcedSlab]
) -> "list[FloorSchedule]":
    from checker.detailing import schedule_of

    return schedule_of(design, plan, list(reinforced_slabs.values()))
