"""A slab's loads and bending, worked out step by step, as a report lays them out."""

from collections.abc import Collection, Iterable, Sequence
from math import isclose
from typing import NamedTuple

from checker.model.result import PlaceResult, SlabResult
from checker.model.terms import Place, Status
from checker.model.working import Notation, Step
from checker.output.bending_figures import most_used, of_another_case
from checker.output.checks import Check, severity
from checker.output.other_cases import tabulated_case
from checker.output.slab_tables import bars_text
from checker.output.wording import BROKEN, Wording, capitalised

# The steps on the design strengths, which most slabs of a floor share.
_MATERIALS = frozenset(("alpha_c", "eta_c", "f_cd", "sigma_cd", "lambda_c", "f_yd"))

# The data of a punching contour, whose origin the numbers of the next step do not show.
_OF_CONTOURS = frozenset(("F_Sd", "solver.A_inf", "M_Sd1", "M_Sd2", "solver.M_Sk1", "solver.M_Sk2", "tau_M1"))
_OF_CONTOURS |= {"tau_M2", "C_1", "C_2", "setback_1", "setback_2", "d_base", "r_contour", "u_lost"}


class Chain(NamedTuple):
    """Some steps that lead to one result, and their title."""

    title: str
    steps: Sequence[Step]
    # The check that they end in, with its numbers, if they end in one.
    outcome: str = ""
    status: Status = "pass"


class SlabChains(NamedTuple):
    """The steps of a slab's loads, of its materials, and of its bending at some places."""

    loads: Sequence[Step]
    materials: tuple[Step, ...]
    bending: list[Chain]


def chains_of(
    slab: SlabResult, checks: Sequence[Check], everywhere: bool, notation: Notation, words: Wording
) -> SlabChains:
    """The slab's steps: at every bent place, or at the most used of each face and wherever bending fails."""
    if slab.working is None:
        return SlabChains((), (), [])
    working = slab.working()
    materials: dict[Step, None] = {}
    loads = working.loads(notation, words.lang)
    bending = []
    for place in _places(slab, everywhere):
        steps = working.bending(place, notation, words.lang)
        materials.update(dict.fromkeys(step for step in steps if step.name in _MATERIALS))
        title = f"{capitalised(words.term(place, 'bars'))}: {bars_text(slab.places[place], words)}"
        own = [step for step in steps if step.name not in _MATERIALS]
        judged = [one for one in checks if _is_of_bending(one) and one.finding.spot == place]
        check = max(judged, key=lambda check: severity(check.finding), default=None)
        if check and _is_of_the_table(check, slab.places[place]):
            bending.append(Chain(title, own, _outcome(check, words), check.status))
            continue
        if own:
            is_governed = of_another_case(slab, place) is not None
            bending.append(Chain(f"{title} ({tabulated_case(checks, words)})" if is_governed else title, own))
        if check:
            said = {*loads, *materials}
            worst = f"{title}, {check.case}" if check.case else words("opinion.worst_case", place=title)
            bending.append(_chain(check, worst, said, notation, words))
    return SlabChains(loads, tuple(materials), bending)


def other_chains(
    slab: SlabResult, checks: Sequence[Check], shown: SlabChains, words: Wording, everywhere: bool = False
) -> list[Chain]:
    """A chain for each other rule that is not met, at its first check, and for the worst punching.

    They leave out the steps that are `shown`. `everywhere` has one for each such check, and for each pass
    on strength or service.
    """
    chosen = [one for one in checks if one.status in BROKEN and one.judged and not _is_of_bending(one)]
    columns = {column.id for column in slab.columns}
    punching = [one for one in checks if one.finding.subject == "shear" and one.finding.place in columns]
    if judged := [one for one in punching if one.judged]:
        chosen.append(max(judged, key=lambda check: severity(check.finding)))
    said = {*shown.loads, *shown.materials, *(step for chain in shown.bending for step in chain.steps)}
    if everywhere:
        told = [
            one for one in checks if one.status in BROKEN or one.finding.category in ("strength", "service")
        ]
        every = []
        for check in told:
            if check.judged and check.finding.working and not _is_of_bending(check):
                every.append(_chain(check, _title(check, ""), said, "text", words))
                said.update(every[-1].steps)
        return every
    chains: dict[str, Chain] = {}
    for check in chosen:
        if check.rule not in chains:
            count = sum(one.rule == check.rule and one.status == check.status for one in checks)
            title = _title(check, words("document.worst_of", count=count) if count > 1 else "")
            chains[check.rule] = _chain(check, title, said, "text", words)
            said.update(chains[check.rule].steps)
    return list(chains.values())


def _title(check: Check, note: str) -> str:
    notes = ", ".join(filter(None, (check.place, check.case, note)))
    return f"{check.title} ({notes})" if notes else check.title


def _chain(check: Check, title: str, said: Collection[Step], notation: Notation, words: Wording) -> Chain:
    """A check's own steps. A datum shows in the numbers of the next step, unless no step follows from it."""
    steps = [step for step in check.steps(notation) if step not in said and step.name not in _MATERIALS]
    worked = [step for step in steps if step.formula or step.substituted or step.name in _OF_CONTOURS]
    return Chain(title, worked or steps, _outcome(check, words), check.status)


def _is_of_the_table(check: Check, place: PlaceResult) -> bool:
    """Whether a check on bending has the place's own figures, and not those of a worse case."""
    pairs = ((check.finding.value, place.values.get("Md")), (check.finding.limit, place.values.get("MRd")))
    return all(isclose(found or 0.0, own or 0.0, rel_tol=1e-6) for found, own in pairs)


def _is_of_bending(check: Check) -> bool:
    return check.finding.subject == "bending" and check.judged


def _outcome(check: Check, words: Wording) -> str:
    number = words("document.nc", number=check.number) if check.number else ""
    notes = ", ".join(filter(None, (check.utilisation, number or words.term(check.status))))
    return f"{check.substituted()} ({notes})".strip()


def _places(slab: SlabResult, everywhere: bool) -> Iterable[Place]:
    bent = [place for place, found in slab.places.items() if found.role and found.values.get("Md")]
    if everywhere:
        return bent
    broken = {one.spot for one in slab.findings if one.subject == "bending" and one.status in BROKEN}
    shown = {most_used(slab, False), most_used(slab, True), *broken}
    return [place for place in bent if place in shown]
