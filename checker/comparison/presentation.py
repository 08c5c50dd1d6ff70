"""A comparison as titled tables, which every format draws alike."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath
from typing import NamedTuple

from checker.comparison.matching import FindingKey, SlabKey, slabs_of
from checker.comparison.revision import FindingChange, Revision
from checker.comparison.variants import FindingRows, Variants
from checker.model.history import Difference, Edit
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import Place, Verdict
from checker.output.checks import MARKS, STATUSES, rank_of
from checker.output.edited_data import edit_rows, edit_tables
from checker.output.example_titles import project_title
from checker.output.pending import norms_of, pending_sentence
from checker.output.reservations import qualifications_of
from checker.output.value_labels import value_label
from checker.output.wording import NOTHING, Wording
from checker.reading.key_labels import edit_of


class TonedText(NamedTuple):
    """The text of a table's cell, and what colours it."""

    text: str
    # A status or verdict, to colour it by.
    tone: str = ""


@dataclass(frozen=True, slots=True)
class ComparisonTable:
    """A titled table of a comparison, with an optional note."""

    title: str
    head: list[str]
    rows: list[list[TonedText]]
    note: str = ""


@dataclass(frozen=True, slots=True)
class ComparisonView:
    """What the templates of a comparison are given, as `view`."""

    kind: str
    project: str
    verdict: Verdict
    headline: str
    record: list[tuple[str, str]]
    sections: list[ComparisonTable]
    notes: list[str]


def revision_view(revision: Revision, words: Wording) -> ComparisonView:
    """What became of each failure, what changed in the data, and the slabs' verdicts."""
    old, new = revision.old, revision.new
    before_after = [words("compare.before"), words("compare.after")]
    sections = [_doubts_table(new, words)]
    for side, result in zip(before_after, (old, new), strict=True):
        sections += _edit_tables(result, words, side)
    sections += [*_outcome_tables(revision, words), _reservations_table(new, words, before_after[1].lower())]
    changes = _untoned(edit_rows(_edits(revision), new, words))
    head = [words("report.slab"), words("opinion.datum"), *before_after]
    sections.append(ComparisonTable(words("compare.changes"), head, changes))
    moved = []
    for key in revision.new_slabs | revision.old_slabs:
        before = _verdict_cell(revision.old_slabs.get(key), words)
        after = _verdict_cell(revision.new_slabs.get(key), words)
        if before != after or after.tone != "pass":
            moved.append([_slab_cell(key), before, after])
    sections.append(
        ComparisonTable(words("compare.slabs_changed"), [words("report.slab"), *before_after], moved)
    )
    counts = _counts(revision)
    sentences = [words("compare.headline", **counts)]
    if norms_of(old) != norms_of(new):
        norms = {"old": " + ".join(norms_of(old)), "new": " + ".join(norms_of(new))}
        sentences.insert(0, words("compare.headline_norm_changed", **norms))
    if sentence := pending_sentence(list(revision.pending.values()), words):
        sentences.append(sentence)
    elif counts["not_resolved"]:
        sentences.append(words("compare.headline_not_resolved", count=counts["not_resolved"]))
    if not changes:
        sentences.append(words("compare.no_changes"))
    sentences += qualifications_of(new, words)
    record = [
        (side, f"{_file(result, words)}, {result.norm.title}: {words.term(result.verdict, 'verdict')}")
        for side, result in zip(before_after, (old, new), strict=True)
    ]
    for standing, numbers in revision.numbers.items():
        if numbers:
            record.append((words(f"compare.numbers_{standing}"), words("document.nc", number=numbers)))
    view = _view("revisions", new, revision.verdict, " ".join(sentences), record, sections, words)
    return replace(view, notes=[words("compare.numbers_note"), words("compare.figures_note"), *view.notes])


def _outcome_tables(revision: Revision, words: Wording) -> list[ComparisonTable]:
    """A table for each fate, whose heading counts non-conformities as the headline does."""
    head = [words("compare.number"), words("report.slab"), words("document.check")]
    head += [words("compare.before"), words("compare.after")]
    counts, closed = _counts(revision), set(revision.numbers["closed"])
    tables, in_part = [], []
    for fate, outcomes in revision.outcomes.items():
        rows = []
        for outcome in outcomes:
            if fate == "resolved" and outcome.numbers and closed.isdisjoint(outcome.numbers):
                in_part.append(_outcome_row(outcome, words))
            else:
                rows.append(_outcome_row(outcome, words))
        count = str(counts[fate])
        if counts[fate] < len(rows):
            count = words("compare.in_checks", count=counts[fate], checks=len(rows))
        note = words("compare.not_resolved_note") if fate == "not_resolved" else ""
        tables.append(ComparisonTable(f"{words(f'compare.{fate}')} ({count})", head, rows, note))
    return [*tables, ComparisonTable(words("compare.resolved_in_part"), head, in_part)]


def _edits(revision: Revision) -> list[Edit]:
    """The changes in words. A beam or column that came or went is one, as a slab is."""
    whole = {
        change.key[:2]
        for change in revision.changes
        if not change.slab and change.key[2:] == ("id",) and None in (change.old, change.new)
    }
    edits = []
    for change in revision.changes:
        if change.slab or change.key[:2] not in whole:
            edits.append(edit_of(_with_titles(change, revision)))
        elif change.key[2:] == ("id",):
            member = edit_of(change._replace(key=change.key[:2], old=None, new=None))
            edits.append(edit_of(change._replace(key=()))._replace(label=member.label))
    return edits


def _with_titles(change: Difference, revision: Revision) -> Difference:
    """A change of norm, with the editions' titles in place of their ids."""
    if change.slab or change.key not in (("norm",), ("loads_norm",)):
        return change
    old, new = (getattr(result, str(change.key[0])) for result in (revision.old, revision.new))
    return change._replace(old=old and old.title, new=new and new.title)


def _counts(revision: Revision) -> dict[str, int]:
    """How many non-conformities met each fate. One that is mended in part is not counted as resolved."""
    counts: dict[str, int] = {}
    for fate, outcomes in revision.outcomes.items():
        numbers = {number for outcome in outcomes for number in outcome.numbers}
        if fate == "resolved":
            numbers = set(revision.numbers["closed"])
        counts[fate] = len(numbers) + sum(not outcome.numbers for outcome in outcomes)
    return counts


def variants_view(variants: Variants, words: Wording) -> ComparisonView:
    """The verdicts and the findings that differ between norms or methods, and the methods' figures."""
    first = variants.results[0]
    head = [words("report.slab"), words("document.check"), *_labels(variants, words)]
    sections = [
        _verdicts_table(variants, words),
        _doubts_table(first, words),
        *_edit_tables(first, words),
        ComparisonTable(words("compare.differences"), head, _finding_rows(variants.differences, words)),
        ComparisonTable(words("compare.failing_in_all"), head, _finding_rows(variants.failing_in_all, words)),
        *_variants_reservations(variants, words),
    ]
    record = [(words("report.file"), _file(first, words))]
    if variants.varied == "methods":
        sections += [_side_by_side(variants, key, words) for key in ("Mk", "As_req")]
        record.append((words("document.norm"), first.norm.title))
    headline = _variants_headline(variants, words)
    return _view(variants.varied, first, variants.verdict, headline, record, sections, words)


def _variants_headline(variants: Variants, words: Wording) -> str:
    """Each column's verdict, and then its reservations: those that all the columns share are said once."""
    columns = list(zip(_labels(variants, words), variants.results, strict=True))
    verdicts = [f"{label}: {words.term(result.verdict, 'verdict')}" for label, result in columns]
    sentences = ["; ".join(verdicts) + "."]
    if not variants.differences:
        sentences.append(words("compare.no_differences"))
    labels_by_sentence: dict[str, list[str]] = {}
    for label, result in columns:
        for sentence in qualifications_of(result, words):
            labels_by_sentence.setdefault(sentence, []).append(label)
    for sentence, labels in labels_by_sentence.items():
        in_all = len(labels) == len(columns)
        sentences.append(sentence if in_all else f"{sentence.removesuffix('.')} ({', '.join(labels)}).")
    return " ".join(sentences)


def _verdicts_table(variants: Variants, words: Wording) -> ComparisonTable:
    """Each slab's verdict in each variant, with the method used where it is not the one asked for."""
    rows = []
    note = ""
    for key, slabs in variants.slabs.items():
        row = [_slab_cell(key)]
        for label, slab in zip(variants.labels, slabs, strict=True):
            if variants.varied == "methods" and slab.method != label:
                row.append(_verdict_cell(slab, words, remark=slab.method))
                note = words("compare.method_used")
            else:
                row.append(_verdict_cell(slab, words))
        rows.append(row)
    return ComparisonTable(
        words("compare.verdicts"), [words("report.slab"), *_labels(variants, words)], rows, note
    )


def _reservations_table(result: Result, words: Wording, column: str = "") -> ComparisonTable:
    """Warnings, waivers and needed checks that were not made. They stand whether or not anything changed."""
    places: dict[tuple[str, TonedText, str], list[str]] = {}
    for key, slab in slabs_of(result).items():
        for finding in slab.findings:
            is_needed = finding.status == "unchecked" and (result.strict or not finding.optional)
            if not is_needed and finding.status not in ("warn", "waived"):
                continue
            # One missing datum leaves many checks unmade, and takes one row.
            title = NOTHING if is_needed else words.say(finding.title) or finding.rule
            reason = words.prose(finding.reason) if finding.reason else NOTHING
            where = _slab_cell(key).text
            if finding.place and not is_needed:
                where += f" ({words.place(finding.place)})"
            places.setdefault((title, _status_cell(finding, words, figures=True), reason), []).append(where)
    rows = [
        [TonedText(", ".join(dict.fromkeys(names))), TonedText(title), status, TonedText(reason)]
        for (title, status, reason), names in places.items()
    ]
    head = [words("report.slab"), words("document.check"), words("compare.standing"), words("compare.why")]
    return ComparisonTable(words("compare.reservations") + (f" ({column})" if column else ""), head, rows)


def _variants_reservations(variants: Variants, words: Wording) -> list[ComparisonTable]:
    """A table for each column, or one if they are all alike."""
    columns = zip(variants.results, _labels(variants, words), strict=True)
    tables = [_reservations_table(result, words, label) for result, label in columns]
    if all(table.rows == tables[0].rows for table in tables):
        return [_reservations_table(variants.results[0], words)]
    return tables


def _doubts_table(result: Result, words: Wording) -> ComparisonTable:
    """What keeps slabs from passing until someone confirms it, though it is alike in every column."""
    slabs: dict[str, list[str]] = {}
    for key, slab in slabs_of(result).items():
        for doubt in slab.slab.confirm:
            slabs.setdefault(words.say(doubt.words), []).append(_slab_cell(key).text)
    rows = []
    for text, names in slabs.items():
        is_of_all = len(names) == len(result.slabs) > 1
        rows.append(
            [TonedText(words("compare.all_slabs") if is_of_all else ", ".join(names)), TonedText(text)]
        )
    title = words("assessment.to_confirm")
    return ComparisonTable(title, [words("report.slab"), words("compare.doubt")], rows)


def _edit_tables(result: Result, words: Wording, side: str = "") -> list[ComparisonTable]:
    """How the data of a result differ from its file."""
    return [
        ComparisonTable(
            f"{side}: {table.title}" if side else table.title, table.head, _untoned(table.rows), table.lead
        )
        for table in edit_tables(result, words)
    ]


def _untoned(rows: list[list[str]]) -> list[list[TonedText]]:
    return [list(map(TonedText, row)) for row in rows]


def _file(result: Result, words: Wording) -> str:
    source = result.design.source
    name = PureWindowsPath(source.name).name
    return f"{name} ({words('opinion.edited_mark')})" if source.original else name


def _view(
    kind: str,
    result: Result,
    verdict: Verdict,
    headline: str,
    record: list[tuple[str, str]],
    sections: list[ComparisonTable],
    words: Wording,
) -> ComparisonView:
    notes = [words("compare.see_check"), words("report.disclaimer")]
    project = project_title(result.design, words.lang) or result.design.source.name
    shown = [section for section in sections if section.rows]
    return ComparisonView(words(f"compare.of_{kind}"), project, verdict, headline, record, shown, notes)


def _slab_cell(key: SlabKey) -> TonedText:
    return TonedText(f"{key.id} ({key.floor})" if key.floor else key.id)


def _verdict_cell(slab: SlabResult | None, words: Wording, remark: str = "") -> TonedText:
    if slab is None:
        return TonedText(NOTHING)
    text = f"{MARKS[slab.verdict]} {words.term(slab.verdict, 'verdict')}"
    return TonedText(f"{text} ({remark})" if remark else text, slab.verdict)


def _status_cell(finding: Finding | None, words: Wording, figures: bool = False) -> TonedText:
    if finding is None:
        return TonedText(words("compare.absent"), "n/a")
    parts = [MARKS[finding.status], words.term(finding.status)]
    if finding.status not in ("n/a", "unchecked"):
        parts.append(words.utilisation(finding))
        if figures and finding.value is not None:
            value, limit = words.value_and_limit(finding)
            without_unit, _, _ = value.partition(" ")
            parts.append(f"({without_unit} / {limit})")
    return TonedText(" ".join(filter(None, parts)), finding.status)


def _check_cells(key: FindingKey, findings: Iterable[Finding | None], words: Wording) -> list[TonedText]:
    title = next(words.say(finding.title) for finding in findings if finding) or key.rule
    return [_slab_cell(key.slab), TonedText(f"{title} ({words.place(key.place)})" if key.place else title)]


def _finding_rows(findings: FindingRows, words: Wording) -> list[list[TonedText]]:
    rows = []
    for key, row in sorted(findings.items(), key=lambda item: min(map(rank_of, filter(None, item[1])))):
        statuses = [_status_cell(finding, words) for finding in row]
        rows.append(_check_cells(key, row, words) + statuses)
    return rows


def _outcome_row(outcome: FindingChange, words: Wording) -> list[TonedText]:
    after = _status_cell(outcome.new, words, figures=True)
    if outcome.pending and outcome.cause not in STATUSES:
        after = TonedText(words.prose(outcome.pending.reason), "unchecked")
    elif outcome.new and outcome.new.reason and outcome.new.status in ("unchecked", "waived", "n/a"):
        after = TonedText(f"{after.text}: {words.say(outcome.new.reason)}", after.tone)
    numbers = words("document.nc", number=outcome.numbers) if outcome.numbers else NOTHING
    return [
        TonedText(numbers, after.tone if outcome.numbers else ""),
        *_check_cells(outcome.key, [outcome.finding], words),
        _status_cell(outcome.old, words, figures=True),
        after,
    ]


def _side_by_side(variants: Variants, key: str, words: Wording) -> ComparisonTable:
    """One value at each place, with how far each method lies from the first."""

    def value_at(slab: SlabResult, place: Place, name: str) -> float | None:
        return slab.places[place].values.get(name) if place in slab.places else None

    def cell(slab: SlabResult, place: Place, base: float | None) -> TonedText:
        value = value_at(slab, place, key)
        if value is None and value_at(slab, place, "Md"):
            return TonedText("∞")
        gap = words.gap(value, base)
        return TonedText(f"{words.fixed(value)} ({gap})" if gap else words.fixed(value))

    def provided_at(slab: SlabResult, place: Place) -> TonedText:
        """Designed bars differ from one column to the next."""
        designed = place in slab.places and slab.places[place].designed
        return TonedText(words("report.designed") if designed else words.fixed(value_at(slab, place, "As")))

    rows = []
    for slab_key, slabs in variants.slabs.items():
        first, *others = slabs
        for place in first.places:
            if not any(value_at(slab, place, "Mk") for slab in slabs):
                continue
            base = value_at(first, place, key)
            row = [_slab_cell(slab_key), TonedText(words.term(place, "bars")), cell(first, place, None)]
            row += [cell(slab, place, base) for slab in others]
            if key == "As_req":
                row.append(provided_at(first, place))
            rows.append(row)
    head = [words("report.slab"), words("report.place"), *_labels(variants, words)]
    if key == "As_req":
        head.append(words("compare.provided"))
    label = value_label(key, words)
    return ComparisonTable(f"{label.heading}: {label.meaning}", head, rows)


def _labels(variants: Variants, words: Wording) -> list[str]:
    """The columns' headings. A method's key is English, so Portuguese has its name."""
    if variants.varied == "methods" and words.lang == "pt":
        return [words.term(label, "method") for label in variants.labels]
    titles = [result.norm.title for result in variants.results]
    if variants.varied == "norms" and len(set(titles)) == len(titles):
        return titles
    return list(variants.labels)
