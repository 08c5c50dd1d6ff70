"""One slab's part of a report."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose
from typing import TYPE_CHECKING

from checker.model.joists import section_words
from checker.model.members import Column
from checker.model.rectangles import compass_names
from checker.model.result import PlaceResult, SlabResult
from checker.model.terms import AXES
from checker.model.units import in_unit, typeset_unit
from checker.model.working import Notation
from checker.output.checks import MARKS, STATUSES, Check, CheckGroup, gravest_first, grouped, severity
from checker.output.other_cases import case_tables, tabulated_case
from checker.output.reservations import Reservations, has_designed_bars, reservations
from checker.output.slab_tables import SlabTable, bars_text, tables
from checker.output.value_labels import ValueLabel, value_label
from checker.output.wording import BROKEN, NOTHING, Wording, capitalised

if TYPE_CHECKING:
    from checker.output.slab_chains import Chain, SlabChains

# The subjects of the summary's three columns. Detailing is left out: cover alone is usually at 100%.
LIMIT_STATES = ("bending", "shear", "deflection")
_STATED = ("lx", "ly", "h", "cover", "fck", "fire", "fire_rating")
_ACTIONS = {"permanent": "g", "live": "q"}
_TOTAL_LOADS = ("g", "q", "gamma_n", "pd")
_ESTIMATES = ("d_slenderness", "d_estimate")
_INFORMATION = ("collapse_load", *_ESTIMATES)
# These are for two-way slabs. Under any of them, another slab is solved as a beam.
_TWO_WAY_THEORIES = ("plate", "marcus", "grid")


@dataclass(frozen=True, slots=True)
class Gauge:
    """The worst check of one limit state."""

    text: str
    status: str
    bar: int | None = None


class SlabSection:
    """One slab as a template reads it: its data, loads, tables and checks."""

    def __init__(
        self,
        slab: SlabResult,
        index: int,
        names: Sequence[str],
        strict: bool,
        words: Wording,
        columns: Sequence[Column] = (),
    ) -> None:
        self.result = slab
        self.number = index + 1
        self.name = names[index]
        self.verdict = slab.verdict
        self.spanning = words.term(slab.spanning)
        self.solved = any("Mk" in place.values for place in slab.places.values())
        self.method = _method_name(slab, words) if self.solved else words("report.unsolved")
        self.spans = " × ".join(words.fixed(slab.values.get(key)) for key in ("lx", "ly"))
        self.h = words.number(slab.values.get("h"))
        by_place: dict[str | None, PlaceResult] = dict((*slab.places.items(), *slab.details.items()))
        self.checks = [
            Check(finding, self.name, self.number, strict, words, by_place.get(finding.spot), slab)
            for finding in slab.findings
        ]
        self._columns = columns
        self._names = names
        self._strict = strict
        self._words = words

    @property
    def assumptions(self) -> list[str]:
        """What was assumed for this slab, each once."""
        return list(dict.fromkeys(map(self._words.prose, self.result.assumptions)))

    @property
    def has_designed(self) -> bool:
        """Whether the program chose any of its bars."""
        return has_designed_bars(self.result)

    @property
    def reservations(self) -> Reservations:
        """What was designed in it, and how many warnings and unchecked details it has."""
        return reservations([self.result], self._strict)

    @property
    def applicable(self) -> list[Check]:
        """Those that apply: worst status first, then failures by gravity, others in the packs' order."""
        checks = [check for check in self.checks if check.status != "n/a"]
        return sorted(checks, key=_in_reading_order)

    @property
    def decisive(self) -> list[Check]:
        """The applicable checks, without the optional rules that went unchecked."""
        return [check for check in self.applicable if check.judged or check.needed]

    @cached_property
    def governing(self) -> list[CheckGroup]:
        """The decisive checks, with a rule's passes as one: that of the place nearest to its limit."""

        def alike(check: Check) -> Hashable:
            if check.status in ("pass", "unchecked"):
                return check.rule, check.status, check.reason
            return check

        groups = []
        for group in grouped(self.decisive, alike, 0, self._words):
            nearest = max(group.checks, key=lambda check: severity(check.finding))
            groups.append(replace(group, check=nearest))
        return groups

    @property
    def met(self) -> list[Check]:
        """Each rule that passes everywhere, at the place nearest to its limit: gravest category first."""
        checks = [group.check for group in self.governing]
        open_rules = {check.rule for check in checks if check.status != "pass"}
        passes = [check for check in checks if check.rule not in open_rules]
        return sorted(passes, key=lambda check: check.rank)

    @property
    def numbers(self) -> str:
        """The numbers of its non-conformities, as a list in words."""
        numbers = sorted({check.number for check in self.checks if check.number})
        return self._words("document.nc", number=numbers) if numbers else ""

    @property
    def bent_tables(self) -> list[SlabTable]:
        """`tables`, without the rows of the edges that have no moment, or tables that have no figures."""
        return [table for table in self._tables(bent_only=True) if len(table.head) > table.labels]

    @property
    def unchecked_details(self) -> list[CheckGroup]:
        """The optional rules that went unchecked."""
        checks = [check for check in self.checks if check.status == "unchecked" and not check.needed]
        return grouped(checks, lambda check: check.rule, 0, self._words)

    @property
    def inapplicable(self) -> list[CheckGroup]:
        """The rules that do not apply, with their reasons."""
        checks = [check for check in self.checks if check.status == "n/a"]
        return grouped(checks, lambda check: (check.rule, check.reason), 0, self._words)

    @property
    def rules_by_status(self) -> dict[str, list[str]]:
        """The ids of the rules that gave each status."""
        rules: dict[str, list[str]] = {}
        for status, rule in dict.fromkeys((check.status, check.rule) for check in self.checks):
            rules.setdefault(status, []).append(rule)
        return rules

    @property
    def bottom_bars(self) -> list[str]:
        """The call-outs along x and y, with a star where the bars were designed."""
        places = [self.result.places.get(axis) for axis in AXES]
        texts = [bars_text(place, self._words, short=True) if place else NOTHING for place in places]
        if self.result.slab.has_joists:
            across = 1 - AXES.index(self.result.main_axis)
            texts[across] = self._words("terms.in_topping", bars=texts[across])
        return texts

    @property
    def gauges(self) -> list[Gauge]:
        """The worst check of each limit state that the summary shows."""
        return [self._gauge(subject) for subject in LIMIT_STATES]

    @property
    def data(self) -> list[tuple[str, str]]:
        """What the design states of the slab, as labels and values."""
        slab = self.result.slab
        words = self._words

        def cm(length: float | None) -> str:
            return words.quantity(in_unit(length, "cm"), "cm") if length else ""

        lines = [
            (words("document.kind"), f"{words.term(slab.kind)}, {self.spanning}"),
            (words("report.method"), self.method),
            *self._shape,
            (
                words("document.thickness"),
                f"{self.h} cm" + (self._designed if self.result.h_designed else ""),
            ),
            (words("document.joists"), self._joists)
            if slab.has_joists
            else (words("document.ribs"), self._ribs),
            (words("document.precamber"), cm(slab.stated_precamber)),
            (words("document.drop"), cm(slab.drop)),
            (words("document.concrete"), f"C{words.number(in_unit(slab.fck, 'MPa'))}"),
            (words("document.steel"), slab.steel or ""),
            (words("document.prestressed"), words("web.yes") if slab.prestressed else ""),
            (words("document.water_cement"), words.fixed(slab.water_cement) if slab.water_cement else ""),
            (words("document.exposure"), slab.exposure or ""),
            (words("document.cover"), cm(slab.cover)),
            (words("document.cover_top"), cm(slab.cover_top)),
            (words("document.use"), " / ".join(words.term(name, "use") for name in slab.use_names)),
            (words("document.fire"), self.fire),
        ]
        return [(label, value) for label, value in lines if value]

    @property
    def fire(self) -> str:
        """The resistance to fire that is required of it, and its rating. Empty if none is required."""
        required, rating = self.result.slab.fire, self.result.values.get("fire_rating")
        if not required:
            return ""
        key = {None: "fire_unrated", 0.0: "fire_no_rating"}.get(rating, "fire_rating")
        return self._words(f"document.{key}", required=required, rating=rating)

    @property
    def loads(self) -> list[tuple[str, str, str, str]]:
        """Each load's label, its action (g or q), its value and its unit."""
        words = self._words
        return [
            (words.say(load.label), _ACTIONS[load.action], words.fixed(load.value), typeset_unit(load.unit))
            for load in self.result.loads
        ]

    @property
    def total_loads(self) -> list[tuple[ValueLabel, str]]:
        """The total loads, with the extra load factor unless it is 1."""
        values = self.result.values
        keys = [key for key in _TOTAL_LOADS if values.get(key) is not None]
        if values.get("gamma_n") == 1:
            keys.remove("gamma_n")
        return [(value_label(key, self._words), self._words.fixed(values[key])) for key in keys]

    @property
    def results(self) -> list[tuple[ValueLabel, str]]:
        """The slab's values that no other part of its section shows."""
        shown_elsewhere = (*_STATED, *_TOTAL_LOADS, *_INFORMATION)
        return self._values([key for key in self.result.values if key not in shown_elsewhere])

    @property
    def information(self) -> list[tuple[ValueLabel, str]]:
        """Figures that are given for information."""
        lines = []
        judged = [one.value for one in self.result.findings if one.subject == "collapse" and one.value]
        uniform = self.result.values.get("collapse_load") or 0.0
        for key in _INFORMATION:
            for label, value in self._values([key]):
                if key == "collapse_load" and not all(isclose(one, uniform, rel_tol=1e-6) for one in judged):
                    label = replace(label, meaning=self._words("opinion.uniform_collapse"))
                lines.append((label, value))
        return lines

    @property
    def tables(self) -> list[SlabTable]:
        """Its tables of moments and steel, ribs, the designer's figures, supports, walls and columns."""
        return self._tables(bent_only=False)

    def _tables(self, bent_only: bool) -> list[SlabTable]:
        found = tables(self.result, self._names, self._words, bent_only)
        if case := tabulated_case(self.checks, self._words):
            walls = self._words("document.walls")
            found = [
                one if one.title == walls else replace(one, title=f"{one.title} ({case})") for one in found
            ]
            found = case_tables(self.checks, self._words) + found
        if self.result.columns:
            # Imported here so that the usual check starts quickly.
            from checker.output.column_tables import column_tables

            found += column_tables(self.result, self._words)
        return found

    @cached_property
    def contours(self) -> list[str]:
        """Each column's contours of punching, as SVG."""
        columns = [column for column in self.result.columns if column.contours]
        if not columns:
            return []
        from checker.output.drawing.columns import draw_column

        return [draw_column(column, self._words) for column in columns]

    @cached_property
    def diagrams(self) -> list[str]:
        """The panel's moments as SVG, where its method gives more than their peaks."""
        from checker.output.drawing.moments import draw_moments

        return draw_moments(self.result, self._words, self._columns)

    def chains(self, notation: Notation = "text", everywhere: bool = False) -> "SlabChains":
        """The steps of its loads and its bending: at every place, or at those that govern."""
        from checker.output.slab_chains import chains_of

        return chains_of(self.result, self.checks, everywhere, notation, self._words)

    def other_chains(self, shown: "SlabChains", everywhere: bool = False) -> "list[Chain]":
        """The steps of each other rule that it does not meet, and of its worst punching.

        `everywhere` has those of every check on strength or service, at every place.
        """
        from checker.output.slab_chains import other_chains

        return other_chains(self.result, self.decisive, shown, self._words, everywhere)

    @cached_property
    def figures(self) -> list[str]:
        """Its most used sections, and then its envelopes with their bars, as SVG."""
        from checker.output.bending_figures import envelopes_of, sections_of

        return [*sections_of(self.result, self._words), *envelopes_of(self.result, self._words)]

    @property
    def figures_title(self) -> str:
        """The heading of `figures`, with the cases that are drawn in place of the tabulated one."""
        places: dict[str, list[str]] = {}
        for check in self.checks:
            if check.case and check.finding.subject == "bending" and check.finding.limit:
                places.setdefault(check.case, []).append(check.place)
        cases = "; ".join(f"{', '.join(names)}: {case}" for case, names in places.items())
        return self._words("figures.title") + (f" ({cases})" if cases else "")

    @property
    def governing_figures(self) -> list[str]:
        """The section and the envelope where its bending is nearest to the limit, or furthest past it."""
        bending = [check for check in self.checks if check.finding.subject == "bending" and check.judged]
        in_doubt = any(
            check.case and check.needed for check in self.checks if check.finding.subject == "bending"
        )
        for check in sorted(bending, key=lambda check: -severity(check.finding)):
            # No section that passes may stand for one that does not.
            if in_doubt and check.status == "pass":
                return self.figures
            if check.status == "pass" and any(one.status in BROKEN for one in bending):
                return []
            if figures := check.figures:
                return figures
        return self.figures[:2]

    @property
    def diagrams_note(self) -> str:
        """What the diagrams show."""
        keys = ["moments_note", "meshed_moments_note"] if self.result.method == "floor" else ["moments_note"]
        note = " ".join(self._words(f"document.{key}") for key in keys)
        case = tabulated_case(self.checks, self._words)
        return f"{note} {capitalised(case)}." if case else note

    @property
    def _shape(self) -> list[tuple[str, str]]:
        """The data of its spans, or of its size where it has no one pair of spans, and of how it lies."""
        slab, outline, words = self.result.slab, self.result.outline, self._words
        is_polygon = bool(slab.outline and not compass_names(slab))
        size = "document.overall_size" if is_polygon or slab.stands_on_columns else "document.spans"
        lines = [(words(size), f"{self.spans} m")]
        if is_polygon:
            area = words.fixed(outline.area)
            lines.append(
                (words("document.outline"), words("document.polygon", count=len(outline.edges), area=area))
            )
        if cutout := slab.cutout:
            corner = words.term(cutout.corner)
            lines.append(
                (words("document.cutout"), f"{words.fixed(cutout.lx)} × {words.fixed(cutout.ly)} m, {corner}")
            )
        if outline.angle:
            lines.append((words("document.angle"), f"{words.number(slab.angle)}°"))
        return lines

    @property
    def _designed(self) -> str:
        return f" ({self._words('report.designed')})"

    @property
    def _joists(self) -> str:
        slab, words = self.result.slab, self._words
        assert slab.ribs is not None
        sizes = {"axis": slab.ribs.directions, "width": in_unit(slab.ribs.width, "cm")}
        text = words("document.joist_sizes", section=section_words(slab), **sizes)
        return words("document.open_section", section=text) if slab.ribs.unstated - {"width"} else text

    @property
    def _ribs(self) -> str:
        ribs = self.result.slab.ribs
        if ribs is None:
            return ""
        axes: dict[tuple[float, float], list[str]] = {}
        for axis in filter(ribs.run_along, AXES):
            axes.setdefault((ribs.width_along(axis), ribs.spacing_along(axis)), []).append(axis)
        return "; ".join(
            self._words(
                "document.rib_sizes",
                axis=along,
                width=in_unit(width, "cm"),
                spacing=in_unit(spacing, "cm"),
                flange=in_unit(ribs.flange, "cm"),
            )
            for (width, spacing), along in axes.items()
        )

    def _values(self, keys: Sequence[str]) -> list[tuple[ValueLabel, str]]:
        values = self.result.values
        words = self._words
        case = tabulated_case(self.checks, words)
        lines = []
        for key in keys:
            if values.get(key) is not None:
                label = value_label(key, words)
                if case and key not in _ESTIMATES:
                    label = replace(label, meaning=f"{label.meaning} ({case})")
                lines.append((label, words.number(values[key], 3)))
        return lines

    def _gauge(self, subject: str) -> Gauge:
        checks = [
            check for check in self.checks if check.finding.subject == subject and check.status != "n/a"
        ]
        if not checks:
            return Gauge(NOTHING, "n/a")
        worst = min(checks, key=lambda check: (STATUSES.index(check.status), -severity(check.finding)))
        if worst.utilisation:
            # Such a figure may stand in the row of a slab that passes, and in a format without colour.
            mark = f"{MARKS[worst.status]} " if worst.status in ("warn", "waived") else ""
            return Gauge(mark + worst.utilisation, worst.status, worst.bar)
        return Gauge(MARKS[worst.status], worst.status)


def _method_name(slab: SlabResult, words: Wording) -> str:
    if slab.method in _TWO_WAY_THEORIES and slab.spanning != "two-way":
        return words("opinion.as_a_beam")
    return words.term(slab.method, "method")


def _in_reading_order(check: Check) -> tuple[int, int, float]:
    gravity = gravest_first(check.finding) if check.status in BROKEN else (0, 0.0)
    return STATUSES.index(check.status), *gravity
