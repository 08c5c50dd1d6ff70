"""A comparison as titled tables, which every format draws alike."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.comparison.matching import FindingKey, SlabKey
from checker.comparison.revision import DataChange, FindingChange, Revision
from checker.comparison.variants import Variants
from checker.model.number_format import with_decimal_mark
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import PLACES, Place, Verdict
from checker.output.checks import MARKS
from checker.output.value_labels import value_label
from checker.output.wording import NOTHING, Wording


class Cell(NamedTuple):
    text: str
    # A status or verdict, to colour it by.
    tone: str = ""


@dataclass(frozen=True, slots=True)
class ComparisonTable:
    title: str
    head: list[str]
    rows: list[list[Cell]]
    note: str = ""


@dataclass(frozen=True, slots=True)
class ComparisonView:
    kind: str
    project: str
    verdict: Verdict
    headline: str
    record: list[tuple[str, str]]
    sections: list[ComparisonTable]
    notes: list[str]


def revision_view(revision: Revision, words: Wording) -> ComparisonView:
    old, new = revision.old, revision.new
    before_after = [words("compare.before"), words("compare.after")]
    sections = []
    for fate, outcomes in revision.outcomes.items():
        head = [words("report.slab"), words("document.check"), *before_after]
        rows = [_outcome(outcome, words) for outcome in outcomes]
        note = words("compare.not_resolved_note") if fate == "not_resolved" else ""
        sections.append(ComparisonTable(f"{words(f'compare.{fate}')} ({len(rows)})", head, rows, note))
    changes = [_change(change, words) for change in revision.changes]
    head = [words("report.slab"), words("compare.key"), *before_after]
    sections.append(ComparisonTable(words("compare.changes"), head, changes, words("compare.changes_note")))
    slabs = [
        [_slab(key), *(_verdict(side.get(key), words) for side in (revision.old_slabs, revision.new_slabs))]
        for key in revision.new_slabs | revision.old_slabs
    ]
    moved = [row for row in slabs if row[1] != row[2] or row[2].tone != "pass"]
    sections.append(
        ComparisonTable(words("compare.slabs_changed"), [words("report.slab"), *before_after], moved)
    )
    counts = {fate: len(outcomes) for fate, outcomes in revision.outcomes.items()}
    sentences = [words("compare.headline", **counts)]
    if counts["not_resolved"]:
        sentences.append(words("compare.headline_not_resolved", count=counts["not_resolved"]))
    if not changes:
        sentences.append(words("compare.no_changes"))
    record = [
        (side, f"{result.design.source.name}, {result.norm.title}: {words.term(result.verdict, 'verdict')}")
        for side, result in zip(before_after, (old, new), strict=True)
    ]
    view = _view("revisions", new, revision.verdict, " ".join(sentences), record, sections, words)
    return replace(view, notes=[words("compare.figures_note"), *view.notes])


def variants_view(columns: Variants, words: Wording) -> ComparisonView:
    first, labels = columns.results[0], columns.labels
    verdicts = [
        [
            _slab(key),
            *(
                _verdict(slab, words, _other_method(columns, label, slab))
                for label, slab in zip(labels, row, strict=True)
            ),
        ]
        for key, row in columns.slabs.items()
    ]
    head = [words("report.slab"), words("document.check"), *labels]
    replaced = any("(" in cell.text for row in verdicts for cell in row[1:])
    sections = [
        ComparisonTable(
            words("compare.verdicts"),
            [words("report.slab"), *labels],
            verdicts,
            words("compare.method_used") if replaced else "",
        ),
        ComparisonTable(words("compare.differences"), head, _finding_rows(columns.differences, words)),
        ComparisonTable(words("compare.failing_in_all"), head, _finding_rows(columns.failing_in_all, words)),
    ]
    if columns.varied == "methods":
        sections += [_side_by_side(columns, key, words) for key in ("Mk", "As_req")]
    record = [(words("report.file"), first.design.source.name)]
    if columns.varied == "methods":
        record.append((words("document.norm"), first.norm.title))
    each = (
        f"{label}: {words.term(result.verdict, 'verdict')}"
        for label, result in zip(labels, columns.results, strict=True)
    )
    headline = "; ".join(each) + "." + ("" if columns.differences else " " + words("compare.no_differences"))
    return _view(columns.varied, first, columns.verdict, headline, record, sections, words)


def _view(
    kind: str,
    result: Result,
    verdict: Verdict,
    headline: str,
    record: list[tuple[str, str]],
    sections: list[ComparisonTable],
    words: Wording,
) -> ComparisonView:
    designed = any(place.designed for slab in result.slabs for place in slab.places.values())
    notes = [words("report.some_designed")] if designed else []
    notes += [words("compare.see_check"), words("report.disclaimer")]
    project = result.design.project or result.design.source.name
    shown = [section for section in sections if section.rows]
    return ComparisonView(words(f"compare.of_{kind}"), project, verdict, headline, record, shown, notes)


def _slab(key: SlabKey) -> Cell:
    return Cell(f"{key.id} ({key.floor})" if key.floor else key.id)


def _verdict(slab: SlabResult | None, words: Wording, remark: str = "") -> Cell:
    if slab is None:
        return Cell(NOTHING)
    text = f"{MARKS[slab.verdict]} {words.term(slab.verdict, 'verdict')}"
    return Cell(f"{text} ({remark})" if remark else text, slab.verdict)


def _other_method(columns: Variants, label: str, slab: SlabResult) -> str:
    return slab.method if columns.varied == "methods" and slab.method != label else ""


def _status(finding: Finding | None, words: Wording, figures: bool = False) -> Cell:
    if finding is None:
        return Cell(words("compare.absent"), "n/a")
    parts = [MARKS[finding.status], words.term(finding.status)]
    if finding.status not in ("n/a", "unchecked"):
        parts.append(words.utilisation(finding))
        if figures and finding.value is not None:
            value, limit = words.value_and_limit(finding)
            parts.append(f"({value.partition(' ')[0]} / {limit})")
    return Cell(" ".join(filter(None, parts)), finding.status)


def _check(key: FindingKey, findings: Iterable[Finding | None], words: Wording) -> list[Cell]:
    title = next(words.say(finding.title) for finding in findings if finding) or key.rule
    return [_slab(key.slab), Cell(f"{title} ({words.place(key.place)})" if key.place else title)]


def _finding_rows(rows: Mapping[FindingKey, list[Finding | None]], words: Wording) -> list[list[Cell]]:
    return [[*_check(key, row, words), *(_status(one, words) for one in row)] for key, row in rows.items()]


def _outcome(outcome: FindingChange, words: Wording) -> list[Cell]:
    after = _status(outcome.new, words, figures=True)
    if outcome.cause in ("slab_removed", "not_run", "designed"):
        after = Cell(words(f"compare.cause_{outcome.cause}"), "unchecked")
    elif outcome.new and outcome.new.reason and outcome.new.status in ("unchecked", "waived", "n/a"):
        after = Cell(f"{after.text}: {words.say(outcome.new.reason)}", after.tone)
    return [*_check(outcome.key, [outcome.finding], words), _status(outcome.old, words, figures=True), after]


def _change(change: DataChange, words: Wording) -> list[Cell]:
    def shown(value: object) -> str:
        if isinstance(value, bool):
            return words("compare.yes" if value else "compare.no")
        if isinstance(value, int | float):
            return words.number(value, 10)
        if isinstance(value, list):
            return "; ".join(map(shown, value))
        if isinstance(value, dict):
            return words("compare.present")
        if value is None:
            return words("compare.unstated") if change.key else NOTHING
        is_call_out = change.key.startswith("bars")
        return with_decimal_mark(str(value), words.lang) if is_call_out else str(value)

    slab = _slab(change.slab) if change.slab else Cell(NOTHING)
    return [
        slab,
        Cell(change.key or words("compare.whole_slab")),
        Cell(shown(change.old)),
        Cell(shown(change.new)),
    ]


def _side_by_side(columns: Variants, key: str, words: Wording) -> ComparisonTable:
    """One value at each place, with how far each method lies from the first."""

    def value_at(slab: SlabResult, place: Place, name: str) -> float | None:
        return slab.places[place].values.get(name) if place in slab.places else None

    def cell(slab: SlabResult, place: Place, base: float | None) -> Cell:
        value = value_at(slab, place, key)
        if value is None and value_at(slab, place, "Md"):
            return Cell("∞")
        gap = words.gap(value, base)
        return Cell(f"{words.fixed(value)} ({gap})" if gap else words.fixed(value))

    def provided_at(slab: SlabResult, place: Place) -> Cell:
        """Designed bars differ from one column to the next."""
        designed = place in slab.places and slab.places[place].designed
        return Cell(words("report.designed") if designed else words.fixed(value_at(slab, place, "As")))

    rows = []
    for slab_key, slabs in columns.slabs.items():
        for place in PLACES:
            if any(value_at(slab, place, "Mk") for slab in slabs):
                base = value_at(slabs[0], place, key)
                cells = [cell(slab, place, base if index else None) for index, slab in enumerate(slabs)]
                provided = [provided_at(slabs[0], place)] if key == "As_req" else []
                rows.append([_slab(slab_key), Cell(words.term(place, "bars")), *cells, *provided])
    measure = value_label(key, words)
    head = [words("report.slab"), words("report.place"), *columns.labels]
    head += [words("compare.provided")] if key == "As_req" else []
    return ComparisonTable(f"{measure.heading}: {measure.meaning}", head, rows)
