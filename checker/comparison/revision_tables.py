"""Two revisions of a design, as tables."""

from dataclasses import replace

from checker.comparison.presentation import (
    ComparisonTable,
    ComparisonView,
    TonedText,
    check_cells,
    doubts_table,
    edited_data_tables,
    file_label,
    reservations_table,
    slab_cell,
    status_cell,
    untoned,
    verdict_cell,
    view_of,
)
from checker.comparison.revision import FindingChange, Revision
from checker.model.history import Difference, Edit
from checker.output.checks import STATUSES
from checker.output.edited_data import edit_rows
from checker.output.pending import norms_of, pending_sentence
from checker.output.reservations import qualifications_of
from checker.output.wording import NOTHING, Wording
from checker.reading.key_labels import edit_of


def revision_view(revision: Revision, words: Wording) -> ComparisonView:
    """What became of each failure, what changed in the data, and the slabs' verdicts."""
    old, new = revision.old, revision.new
    before_after = [words("compare.before"), words("compare.after")]
    sections = [doubts_table(new, words)]
    for side, result in zip(before_after, (old, new), strict=True):
        sections += edited_data_tables(result, words, side)
    sections += [*_outcome_tables(revision, words), reservations_table(new, words, before_after[1].lower())]
    changes = untoned(edit_rows(_edits(revision), new, words))
    head = [words("report.slab"), words("opinion.datum"), *before_after]
    sections.append(ComparisonTable(words("compare.changes"), head, changes))
    moved = []
    for key in revision.new_slabs | revision.old_slabs:
        before = verdict_cell(revision.old_slabs.get(key), words)
        after = verdict_cell(revision.new_slabs.get(key), words)
        if before != after or after.tone != "pass":
            moved.append([slab_cell(key), before, after])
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
        (side, f"{file_label(result, words)}, {result.norm.title}: {words.term(result.verdict, 'verdict')}")
        for side, result in zip(before_after, (old, new), strict=True)
    ]
    for standing, numbers in revision.numbers.items():
        if numbers:
            record.append((words(f"compare.numbers_{standing}"), words("document.nc", number=numbers)))
    view = view_of("revisions", new, revision.verdict, " ".join(sentences), record, sections, words)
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


def _outcome_row(outcome: FindingChange, words: Wording) -> list[TonedText]:
    after = status_cell(outcome.new, words, figures=True)
    if outcome.pending and outcome.cause not in STATUSES:
        after = TonedText(words.prose(outcome.pending.reason), "unchecked")
    elif outcome.new and outcome.new.reason and outcome.new.status in ("unchecked", "waived", "n/a"):
        after = TonedText(f"{after.text}: {words.say(outcome.new.reason)}", after.tone)
    numbers = words("document.nc", number=outcome.numbers) if outcome.numbers else NOTHING
    return [
        TonedText(numbers, after.tone if outcome.numbers else ""),
        *check_cells(outcome.key, [outcome.finding], words),
        status_cell(outcome.old, words, figures=True),
        after,
    ]
