"""Failures as numbered non-conformities, gravest first, which keep their numbers in later revisions."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from checker.model.history import FindingPlace, Numbering
from checker.model.memory import itself, recalled
from checker.model.result import Result
from checker.output.checks import Check, gravest_first
from checker.output.pending import open_after
from checker.output.wording import Wording


def figures_of(check: Check) -> Hashable:
    """What checks that are said only once have in common."""
    return recalled(
        ("figures", id(check.finding), check.lang),
        lambda: itself(check.finding),
        lambda: (check.rule, check.value, check.limit, check.substituted(), check.reason),
    )


def numbered(failures: Iterable[Check], result: Result) -> list[Check]:
    """The result's failed checks, gravest first, with their numbers set.

    One that an earlier revision had keeps its number. The others follow the last that was given.
    """
    earlier = result.design.source.numbering
    last = earlier.last
    met: Counter[FindingPlace] = Counter()
    fresh: dict[Hashable, int] = {}
    by_number: dict[int, list[Check]] = {}
    for check in sorted(failures, key=lambda check: gravest_first(check.finding)):
        place = place_of(check, result)
        given = earlier.numbers.get(place, ())
        if met[place] < len(given):
            check.number = given[met[place]]
        else:
            check.number = fresh.setdefault(figures_of(check), last + len(fresh) + 1)
        met[place] += 1
        by_number.setdefault(check.number, []).append(check)
    return [check for checks in by_number.values() for check in checks]


def numbered_failures(result: Result, words: Wording) -> list[Check]:
    """As `numbered`, for those who have no checks yet."""
    failures = []
    for number, slab in enumerate(result.slabs, 1):
        if slab.verdict == "fail":
            failed = (finding for finding in slab.findings if finding.status == "fail")
            failures += [Check(finding, slab.id, number, result.strict, words) for finding in failed]
    return numbered(failures, result)


def place_of(check: Check, result: Result) -> FindingPlace:
    """What identifies one of the result's checks in another revision."""
    slab = result.slabs[check.slab_number - 1]
    return FindingPlace(slab.slab.floor, slab.id, check.rule, check.finding.spot)


def numbers_after(result: Result) -> dict[FindingPlace, tuple[int, ...]]:
    """The numbers of this result's report, and of those before it. A number is never given twice."""
    numbers = dict(result.design.source.numbering.numbers)
    for check in numbered_failures(result, Wording("en")):
        place = place_of(check, result)
        given = numbers.get(place, ())
        if check.number and check.number not in given:
            numbers[place] = (*given, check.number)
    return numbers


def numbering_after(result: Result) -> Numbering:
    """What the next revision goes on from."""
    source = result.design.source
    earlier, still_open = source.numbering, open_after(result)
    known = {**earlier.designs, len(earlier.files): result.design}
    designs = {failure.revision: known[failure.revision] for failure in still_open.values()}
    return Numbering((*earlier.files, source.name), numbers_after(result), still_open, designs)


def continued(result: Result, earlier: Sequence[Result]) -> Result:
    """The result, numbered as the next revision after the `earlier` ones, which come oldest first."""
    if not earlier:
        return result
    numbering = numbering_after(continued(earlier[-1], earlier[:-1]))
    source = replace(result.design.source, numbering=numbering)
    return replace(result, design=result.design.model_copy(update={"source": source}))
