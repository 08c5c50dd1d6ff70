"""The steel needed where bars were not stated, to hold against the drawing."""

from collections.abc import Iterable, Sequence
from math import ceil, inf
from typing import NamedTuple

from checker.model.result import PlaceResult, SlabResult
from checker.model.terms import AXES, Place
from checker.model.words import Message
from checker.output.checks import Check, listed
from checker.output.slab_section import SlabSection
from checker.output.wording import NOTHING, Wording

_NO_BARS = ("assessment.bars_not_stated", "punching.no_top_bars")


class Need(NamedTuple):
    """The steel that one place needs, in `unit`. `for_bending` is infinite where no area suffices."""

    slab: str
    place: Place
    Md: float | None
    for_bending: float
    least: float | None
    unit: str
    # The case that asks for it, in words; empty for the slab as stated.
    case: str = ""
    # How many joists it has under a wall, if it is of those.
    joists: int = 0

    @property
    def area(self) -> float:
        """The larger of what bending asks and the minimum."""
        return max(self.for_bending, self.least or 0.0)

    @property
    def printed_area(self) -> float:
        """`area`, rounded up to the hundredth, so that bars which meet the figure are enough."""
        return inf if self.area == inf else ceil(round(self.area * 100, 6)) / 100

    @property
    def is_least(self) -> bool:
        """Whether the minimum governs."""
        return (self.least or 0.0) > self.for_bending


def lacks_bars(check: Check) -> bool:
    """Whether the check could not be made because some bars were not stated."""
    reason = check.finding.reason
    return check.status == "unchecked" and isinstance(reason, Message) and reason.key in _NO_BARS


class NeededSteel:
    """The places whose bars were not stated, and the checks that wait for them. False if there are none."""

    def __init__(self, sections: Sequence[SlabSection], words: Wording) -> None:
        self._words = words
        self._slab_count = len(sections)
        self._needs: dict[SlabSection, list[Need]] = {}
        # Said once, with the table, in place of a line for each rule and place.
        self.checks: list[Check] = []
        for section in sections:
            if needs := list(_needs_of(section.result, section.name, words)):
                self._needs[section] = needs
                self.checks += filter(lacks_bars, section.checks)
        self.said = frozenset(self.checks)

    def __bool__(self) -> bool:
        return bool(self._needs)

    @property
    def needs(self) -> list[Need]:
        """Each place's need, slab by slab."""
        return [need for needs in self._needs.values() for need in needs]

    @property
    def head(self) -> list[str]:
        """The headings of `rows`."""
        keys = ("report.slab", "report.h", "document.unit", "report.bars_x", "report.bars_y", "opinion.top")
        return list(map(self._words, keys))

    @property
    def rows(self) -> list[list[str]]:
        """A row for each slab, and for its joists under walls: h, and the areas each way and at the top."""
        rows = []
        by_row: dict[tuple[SlabSection, str], list[Need]] = {}
        for section, needs in self._needs.items():
            for need in sorted(needs, key=lambda need: need.joists):
                by_row.setdefault((section, need.slab), []).append(need)
        for (section, name), needs in by_row.items():
            unit = needs[0].unit
            areas = {need.place: self._area(need, unit) for need in needs}
            bottom = [areas.pop(axis, NOTHING) for axis in AXES]
            top = "; ".join(f"{self._top_name(place)} {area}" for place, area in areas.items())
            rows.append([name, section.h, unit, *bottom, top or NOTHING])
        return rows

    @property
    def lines(self) -> list[str]:
        """Each place's need as one line."""
        words = self._words
        return [f"{need.slab}, {words.term(need.place, 'bars')}: {self._area(need)}" for need in self.needs]

    @property
    def paragraphs(self) -> list[str]:
        """All that it has to say, for a format without tables; nothing if no bars are lacking."""
        if not self:
            return []
        return list(filter(None, (self._words("opinion.needed_steel"), *self.lines, self.note, self.waiting)))

    @property
    def note(self) -> str:
        """What the areas cover, and what they do not."""
        notes = [self._words("opinion.needed_steel_note")]
        if any(section.result.slab.has_joists for section in self._needs):
            notes.append(self._words("opinion.joists_note"))
        if any(need.for_bending == inf for need in self.needs):
            notes.append(self._words("opinion.no_area_note"))
        places: dict[tuple[str, str], list[str]] = {}
        for need in self.needs:
            if need.case and not need.is_least:
                places.setdefault((need.slab, need.case), []).append(self._words.place(need.place))
        for (slab, case), names in places.items():
            notes.append(self._words("opinion.need_of_case", slab=slab, places=names, case=case))
        if any(need.joists for need in self.needs):
            notes.append(self._words("opinion.under_wall_note"))
        return " ".join(notes)

    @property
    def waiting(self) -> str:
        """The checks that cannot be made without these bars, as a sentence; empty if there are none."""
        if not self.checks:
            return ""
        words = self._words
        slabs = listed(list(dict.fromkeys(check.slab for check in self.checks)), self._slab_count, words)
        titles = dict.fromkeys(
            f"{check.title} ({check.clause})" if check.clause else check.title
            for check in sorted(self.checks, key=lambda check: (not check.needed, check.rank))
        )
        return words("opinion.waiting_for_bars", slabs=slabs, checks="; ".join(titles))

    def _area(self, need: Need, usual_unit: str = "") -> str:
        text = self._words.fixed(need.printed_area) + ("" if need.unit == usual_unit else f" {need.unit}")
        return self._words("opinion.at_least", area=text) if need.is_least else text

    def _top_name(self, place: Place) -> str:
        words = self._words
        return words.term(place, "bars").removeprefix(words("opinion.top").lower()).strip()


def _needs_of(slab: SlabResult, name: str, words: Wording) -> Iterable[Need]:
    for place, found in slab.places.items():
        if found.bars is None and found.role in ("main", "distribution") and "As_req" in found.values:
            yield from needs_at(name, place, found, words)


def need_at(slab: str, place: Place, found: PlaceResult, words: Wording) -> Need | None:
    """The steel that a solved place's bars must have; None if its materials are out of scope."""
    return max(needs_at(slab, place, found, words), key=lambda need: need.area, default=None)


def needs_at(slab: str, place: Place, found: PlaceResult, words: Wording) -> list[Need]:
    """What a solved place needs in its worst case, and then in each joist under a wall."""
    values = found.values
    by_rib = "As_req_rib" in values
    suffix, unit = ("_rib", words("opinion.per_rib")) if by_rib else ("", "cm²/m")
    for_bending, least = values[f"As_req{suffix}"], values.get(f"As_min{suffix}")
    if for_bending is None:
        # With no minimum, it is the materials that are out of scope; without Md, the analysis.
        if least is None or values.get("Md") is None:
            return []
        for_bending = inf
    if found.joists:
        unit = words("opinion.per_joist")
        for_bending, least = for_bending / found.joists, least and least / found.joists
    needs = []
    for need in found.needs() if found.needs else ():
        name, case = slab, ""
        if need.joists:
            name = words("opinion.joists_under_wall", slab=slab, count=need.joists)
        elif need.supposed:
            case = words.prose(Message("opinion.with_supposed", supposed=need.supposed))
        needs.append(Need(name, place, need.Md, need.area, need.least or least, unit, case, need.joists))
    return needs or [Need(slab, place, values.get("Md"), for_bending, least, unit)]
