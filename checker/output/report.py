"""What a template is given: one result, in the words of one language."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from checker.model.result import DOUBT_RULE, Result
from checker.model.terms import Status
from checker.model.working import Notation, Step
from checker.output import data
from checker.output.checks import (
    MOST_NAMED,
    STATUSES,
    Check,
    CheckGroup,
    gravest_first,
    grouped,
    listed,
    slab_name,
)
from checker.output.edited_data import EditTable, edit_tables
from checker.output.needed_steel import NeededSteel
from checker.output.nonconformities import figures_of, numbered
from checker.output.pending import Pending, pending_of, pending_sentence, pending_table
from checker.output.report_head import Pairs, ReportHead
from checker.output.report_options import Options
from checker.output.reservations import designed_places, qualifications_of
from checker.output.sheet_entries import entries_head, entry_rows
from checker.output.slab_section import SlabSection
from checker.output.value_labels import ValueLabel, glossary

# The drawings and the steel are imported where they are used: the text report starts faster without them.
if TYPE_CHECKING:
    from checker.output.steel_section import SteelSection

_FEW_OMISSIONS = 3


class Report(ReportHead):
    """One result as a template reads it. Users' own templates rely on these names."""

    def __init__(self, result: Result, options: Options) -> None:
        super().__init__(result, options)
        words = self._words
        several_floors = len({slab.slab.floor for slab in result.slabs}) > 1
        names = [slab_name(slab, several_floors) for slab in result.slabs]
        self.slabs = [
            SlabSection(slab, index, names, result.strict, words, result.plan.floors[slab.slab.floor].columns)
            for index, slab in enumerate(result.slabs)
        ]
        self._methods = [section.method for section in self.slabs if section.solved]
        self.checks: list[Check] = []
        for section in self.slabs:
            self.checks += section.checks
        tally = Counter(check.status for check in self.checks)
        self.counts = {status: tally[status] for status in STATUSES}
        # A brief report has no other place to name a slab in.
        self._most_named = len(names) if options.detail == "brief" else MOST_NAMED
        failed = numbered((check for check in self.checks if check.status == "fail"), result)
        self.failures = self._grouped(failed, lambda check: (check.number, figures_of(check)))

    @property
    def headline(self) -> str:
        """The verdict in words, with what was designed and what still stands."""
        return " ".join([self.outcome, *self.qualifications])

    @property
    def outcome(self) -> str:
        """How many slabs have each verdict, and how many non-conformities there are."""
        words = self._words
        total = len(self.slabs)
        tally: Counter[str] = Counter(section.verdict for section in self.slabs)
        if total == 1:
            parts = [words(f"report.only_slab_{self.verdict}")]
        elif tally["pass"] == total:
            parts = [words("report.all_pass", count=total)]
        else:
            verdicts = [verdict for verdict in ("fail", "incomplete", "pass") if tally[verdict]]
            shares = [words.counted(f"report.slabs_{verdict}", tally[verdict]) for verdict in verdicts]
            parts = [words("report.of_slabs", count=total, shares=shares)]
        if self.failures:
            numbers = {group.check.number for group in self.failures}
            parts.append(words.counted("report.nonconformity_count", len(numbers)))
        if sentence := pending_sentence(self._pending, words):
            parts.append(sentence)
        return " ".join(parts)

    @property
    def qualifications(self) -> list[str]:
        """The sentences that limit the verdict: what was waived, edited or designed, and what stands."""
        return qualifications_of(self.result, self._words)

    @property
    def tally(self) -> str:
        """How many checks have each status, as a sentence."""
        counts = [f"{self._words.term(status)} {count}" for status, count in self.counts.items() if count]
        return self._words("report.tally", counts=counts)

    @cached_property
    def has_designed(self) -> bool:
        """Whether the program chose any of the bars."""
        return any(section.has_designed for section in self.slabs)

    @property
    def designed(self) -> list[str]:
        """A line on the bars that the program chose, and one on the thicknesses, where it chose any."""
        words = self._words
        slabs: dict[str, list[str]] = {}
        for section in self.slabs:
            if places := designed_places(section.result):
                is_all = section.result.slab.bars == "auto"
                slabs.setdefault("" if is_all else ", ".join(map(words.place, places)), []).append(
                    section.name
                )
        lines = []
        if slabs:
            where = [self._listed(names) + (f" ({at})" if at else "") for at, names in slabs.items()]
            lines.append(words("opinion.designed_bars", where="; ".join(where)))
        if thick := [f"{one.name} ({one.h} cm)" for one in self.slabs if one.result.h_designed]:
            lines.append(words("opinion.designed_thickness", where=thick))
        return lines

    @cached_property
    def edits(self) -> list[EditTable]:
        """How the data that were checked differ from their file."""
        return edit_tables(self.result, self._words)

    @cached_property
    def pending(self) -> EditTable | None:
        """The earlier non-conformities that are gone without being resolved, if there are any."""
        return pending_table(self._pending, self._words)

    @property
    def notices(self) -> list[EditTable]:
        """`pending`, and then `edits`."""
        return [self.pending, *self.edits] if self.pending else self.edits

    @cached_property
    def _pending(self) -> list[Pending]:
        return pending_of(self.result)

    @cached_property
    def needed_steel(self) -> NeededSteel:
        """The steel needed where bars were not stated."""
        return NeededSteel(self.slabs, self._words)

    @cached_property
    def warnings(self) -> list[CheckGroup]:
        """The advice that is not followed, gravest first."""
        return self._broken("warn")

    @cached_property
    def waived(self) -> list[CheckGroup]:
        """The failures that a waiver accepts, gravest first."""
        return self._broken("waived")

    @cached_property
    def needed(self) -> list[CheckGroup]:
        """The unchecked rules that leave the verdict incomplete."""
        checks = sorted((check for check in self.checks if check.needed), key=_doubts_first)
        return self._grouped(checks, lambda check: (check.rule, check.reason))

    @cached_property
    def optional(self) -> list[CheckGroup]:
        """The unchecked rules that have no effect on the verdict."""
        checks = [check for check in self.checks if check.status == "unchecked" and not check.needed]
        return self._grouped(checks, lambda check: check.rule)

    @cached_property
    def other_needed(self) -> list[CheckGroup]:
        """`needed`, without the checks that `needed_steel` speaks for."""
        return self._without_bars(self.needed, lambda check: (check.rule, check.reason))

    @cached_property
    def other_optional(self) -> list[CheckGroup]:
        """`optional`, without the checks that `needed_steel` speaks for."""
        return self._without_bars(self.optional, lambda check: check.rule)

    @property
    def optional_by_reason(self) -> dict[tuple[str, str], list[CheckGroup]]:
        """The groups of `optional`, by their slabs and reasons."""
        return self.by_reason(self.optional)

    @staticmethod
    def by_reason(groups: list[CheckGroup]) -> dict[tuple[str, str], list[CheckGroup]]:
        """The groups, by their slabs and reasons."""
        alike: dict[tuple[str, str], list[CheckGroup]] = {}
        for group in groups:
            alike.setdefault((group.slabs, group.reasons), []).append(group)
        return alike

    @property
    def never_applied(self) -> list[str]:
        """The titles of the rules that apply to no slab."""
        titles = []
        for group in self.rules:
            if all(check.status == "n/a" for check in group.checks):
                titles.append(group.check.title)
        return titles

    @cached_property
    def rules(self) -> list[CheckGroup]:
        """Every rule, in the packs' order."""
        return self._grouped(self.checks, lambda check: check.rule)

    def formulas(self, notation: Notation) -> list[Check]:
        """A check for each different formula that was applied."""
        found = {}
        for group in self.rules:
            for check in group.checks:
                if check.judged and check.finding.working:
                    found[check.rule, check.formula(notation)] = check
        return list(found.values())

    @cached_property
    def unconfirmed(self) -> list[CheckGroup]:
        """The rules that were applied on figures which no second source confirms."""
        checks = [check for check in self.checks if check.unconfirmed and check.judged]
        return self._grouped(checks, lambda check: check.rule)

    @property
    def fire_ratings(self) -> dict[str, list[str]]:
        """The names of the slabs that must resist fire, by what is required of them and their rating."""
        names: dict[str, list[str]] = {}
        for section in self.slabs:
            if section.fire:
                names.setdefault(section.fire, []).append(section.name)
        return names

    def materials(self, notation: Notation = "text") -> list[tuple[str, Sequence[Step]]]:
        """The steps of the design strengths, each once, by the slabs that they hold for."""
        names: dict[Step, list[str]] = {}
        for section in self.slabs:
            for step in section.chains(notation).materials:
                names.setdefault(step, []).append(section.name)
        steps: dict[str, list[Step]] = {}
        for step, slabs in names.items():
            steps.setdefault(self._listed(slabs), []).append(step)
        return list(steps.items())

    @property
    def omissions(self) -> list[str]:
        """The provisions that the packs leave out."""
        return [f"{self._words.say(item.subject)} ({item.clause})" for item in self.result.not_checked]

    @property
    def short_omissions(self) -> list[str]:
        """`omissions`, with only the clauses of those that no datum would bring in, if they are many."""
        lasting = [item for item in self.result.not_checked if not item.unless]
        if len(lasting) <= _FEW_OMISSIONS:
            return self.omissions
        named = [
            text for text, item in zip(self.omissions, self.result.not_checked, strict=True) if item.unless
        ]
        clauses = "; ".join(dict.fromkeys(item.clause for item in lasting))
        return [*named, self._words("report.other_omissions", count=len(lasting), clauses=clauses)]

    @property
    def unused_waivers(self) -> list[str]:
        """A sentence for each waiver that matched no failure."""
        words = self._words
        sentences = []
        for waiver in self.result.unused_waivers:
            where = ", ".join(filter(None, (waiver.floor, waiver.slab, words.place(waiver.place))))
            key = "report.unused_verified" if waiver.verified else "report.unused_waiver"
            sentences.append(words(key, rule=waiver.rule, slab=where, reason=waiver.reason))
        return sentences

    @cached_property
    def assumptions(self) -> Pairs:
        """Each assumption once, with the slabs that it holds for; the most widely shared come first."""
        shared: dict[str, list[str]] = {}
        for section in self.slabs:
            for text in section.assumptions:
                shared.setdefault(text, []).append(section.name)
        general = self.general_assumptions
        total = len(self.slabs)
        pairs = [(text, "") for text in general]
        for text in sorted(shared, key=lambda text: -len(shared[text])):
            if text not in general:
                slabs = self._listed(shared[text]) if total > 1 else ""
                pairs.append((text, slabs))
        return pairs

    @property
    def general_assumptions(self) -> list[str]:
        """The assumptions that hold for the whole design."""
        return list(dict.fromkeys(map(self._words.prose, data.assumptions(self.result))))

    @property
    def assumption_lines(self) -> list[str]:
        """Each assumption as one line, with its slabs in brackets."""
        return [f"{text} ({slabs})" if slabs else text for text, slabs in self.assumptions]

    @property
    def assumptions_by_slabs(self) -> dict[str, list[str]]:
        """The assumptions, by the slabs that they hold for."""
        blocks: dict[str, list[str]] = {}
        for text, slabs in self.assumptions:
            blocks.setdefault(slabs, []).append(text)
        return blocks

    @cached_property
    def sheet_entries(self) -> list[list[str]]:
        """The cell, label, key and unit of each column and outside value of a spreadsheet."""
        return entry_rows(self.result, self._words)

    @property
    def sheet_head(self) -> list[str]:
        """The headings of `sheet_entries`."""
        return entries_head(self._words)

    @property
    def sheet_lines(self) -> list[str]:
        """Each of `sheet_entries` as one line."""
        lines = []
        for cell, label, key, unit in self.sheet_entries:
            lines.append(f"{cell} '{label}': {key}" + (f" ({unit})" if unit else ""))
        return lines

    @property
    def symbols(self) -> list[ValueLabel]:
        """The symbols that head the report's tables, with their meanings."""
        return glossary(self.result, self._words)

    @cached_property
    def plans(self) -> Pairs:
        """Each floor's name and SVG."""
        from checker.output.drawing.placement import floors
        from checker.output.drawing.verdict_plan import draw_plan

        return [(floor.name, draw_plan(floor, self._words)) for floor in floors(self.result)]

    @property
    def legend(self) -> Pairs:
        """The SVG and meaning of each sign that the plans use."""
        from checker.output.drawing.legend import legend

        return legend(self.result, self._words)

    @cached_property
    def steel(self) -> "SteelSection":
        """Each floor's bar schedule, steel plans and reactions."""
        from checker.output.steel_section import SteelSection

        return SteelSection(self.result, self._words)

    def _grouped(self, checks: list[Check], key: Callable[[Check], Hashable]) -> list[CheckGroup]:
        return grouped(checks, key, len(self.slabs), self._words, self._most_named)

    def _listed(self, names: list[str]) -> str:
        return listed(names, len(self.slabs), self._words, self._most_named)

    def _broken(self, status: Status) -> list[CheckGroup]:
        """The checks of this status, gravest first. Those with the same numbers are one group."""
        checks = [check for check in self.checks if check.status == status]
        checks.sort(key=lambda check: gravest_first(check.finding))
        return self._grouped(checks, figures_of)

    def _without_bars(self, groups: list[CheckGroup], key: Callable[[Check], Hashable]) -> list[CheckGroup]:
        said = self.needed_steel.said
        if not said:
            return groups
        return self._grouped([check for group in groups for check in group.checks if check not in said], key)


def _doubts_first(check: Check) -> tuple[bool, int]:
    return check.rule != DOUBT_RULE, check.rank
