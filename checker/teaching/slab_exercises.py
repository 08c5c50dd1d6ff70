"""Draws the spans, loads, thickness and bars of an exercise, so that its verdict is clear but not plain."""

from functools import lru_cache
from random import Random
from typing import NamedTuple

from checker.language import Book, Rule
from checker.model.errors import InputError
from checker.sizing.relevance import can_fail
from checker.teaching.dependence import reads_mechanics
from checker.teaching.problems import is_textbook
from checker.teaching.ranges import tidy
from checker.teaching.sample_slabs import VERDICTS, Case, SampleSlab, Variable, judged, sample_for

_ATTEMPTS = 40
# A slab that is slow to solve gets more attempts than this only while it is unfit.
_SLOW_ATTEMPTS = 3
# Nearer to the limit than this, answers that are within their tolerance could give the other verdict.
_NEAREST = 0.07
_FARTHEST = 0.35


class _Flaws(NamedTuple):
    """What is wrong with a candidate, gravest first, so that the least of them is the best."""

    is_unfit: bool
    wrong_status: bool
    dullness: float


def slab_to_teach(book: Book, rule: Rule) -> SampleSlab | None:
    """The slab that a rule's lessons and exercises start from, if the rule reads forces or sections."""
    return sample_for(book, rule) if reads_mechanics(rule) else None


@lru_cache(maxsize=32)
def drawn_case(book: Book, rule: Rule, sample: SampleSlab, seed: int) -> Case:
    """The first candidate without a flaw, or else the least flawed."""
    random = Random(f"{rule.id} {seed}")
    should_pass = random.random() < 0.5
    best = judged(book, rule, sample, sample.start)
    # Any fit candidate is better than the lesson's own slab.
    least = _Flaws(True, False, 0)
    for attempt in range(_ATTEMPTS):
        if sample.is_slow and attempt >= _SLOW_ATTEMPTS and not least.is_unfit:
            break
        values = {name: _drawn(variable, random) for name, variable in sample.variables.items()}
        try:
            case = judged(book, rule, sample, values)
        except InputError:
            continue
        flaws = _flaws(rule, case, should_pass)
        if not flaws.is_unfit and flaws < least and is_textbook(case.finding):
            best, least = case, flaws
        if not any(least):
            break
    return best


def _drawn(variable: Variable, random: Random) -> float | str:
    if variable.members:
        member: str = random.choice(variable.drawn or variable.members)
        return member
    _, lowest, highest, step = variable.range
    low, high = variable.drawn or (lowest, highest)
    step = variable.drawn_step or step
    return tidy(low + step * random.randint(0, round((high - low) / step)))


def _flaws(rule: Rule, case: Case, should_pass: bool) -> _Flaws:
    finding = case.finding
    # "Met, with advice" is no answer to a question of yes or no.
    has_verdict = finding.status in VERDICTS and not (finding.status == "warn" and can_fail(rule))
    distance = _NEAREST if finding.utilisation is None else abs(finding.utilisation - 1)
    # A size that equals its limit is dull, but leaves nothing to rounding.
    is_too_near = 0 < distance < _NEAREST
    dullness = max(0.0, distance - _FARTHEST) if distance else _FARTHEST
    is_unfit = not has_verdict or is_too_near or not _steel_yields(rule, case)
    return _Flaws(is_unfit, (finding.status == "pass") != should_pass, dullness)


def _steel_yields(rule: Rule, case: Case) -> bool:
    """Whether the section is one that is solved by hand, with its steel at the yield stress."""
    if rule.reads.isdisjoint(("MRd", "MRd_cut", "x_u")):
        return True
    x, d, eps_cu, eps_yd = (case.facts.optional(name) for name in ("x_u", "d", "eps_cu", "eps_yd"))
    return None in (x, d, eps_cu, eps_yd) or bool(x <= d * eps_cu / (eps_cu + eps_yd))
