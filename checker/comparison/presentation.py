"""The titled tables of a comparison, which every format draws alike."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import NamedTuple

from checker.comparison.matching import FindingKey, SlabKey, slabs_of
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import Verdict
from checker.output.checks import MARKS
from checker.output.edited_data import edit_tables
from checker.output.example_titles import project_title
from checker.output.wording import NOTHING, Wording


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


def reservations_table(result: Result, words: Wording, column: str = "") -> ComparisonTable:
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
            where = slab_cell(key).text
            if finding.place and not is_needed:
                where += f" ({words.place(finding.place)})"
            places.setdefault((title, status_cell(finding, words, figures=True), reason), []).append(where)
    rows = [
        [TonedText(", ".join(dict.fromkeys(names))), TonedText(title), status, TonedText(reason)]
        for (title, status, reason), names in places.items()
    ]
    head = [words("report.slab"), words("document.check"), words("compare.standing"), words("compare.why")]
    return ComparisonTable(words("compare.reservations") + (f" ({column})" if column else ""), head, rows)


def doubts_table(result: Result, words: Wording) -> ComparisonTable:
    """What keeps slabs from passing until someone confirms it, though it is alike in every column."""
    slabs: dict[str, list[str]] = {}
    for key, slab in slabs_of(result).items():
        for doubt in slab.slab.confirm:
            slabs.setdefault(words.say(doubt.words), []).append(slab_cell(key).text)
    rows = []
    for text, names in slabs.items():
        is_of_all = len(names) == len(result.slabs) > 1
        rows.append(
            [TonedText(words("compare.all_slabs") if is_of_all else ", ".join(names)), TonedText(text)]
        )
    title = words("assessment.to_confirm")
    return ComparisonTable(title, [words("report.slab"), words("compare.doubt")], rows)


def edited_data_tables(result: Result, words: Wording, side: str = "") -> list[ComparisonTable]:
    """How the data of a result differ from its file."""
    return [
        ComparisonTable(
            f"{side}: {table.title}" if side else table.title, table.head, untoned(table.rows), table.lead
        )
        for table in edit_tables(result, words)
    ]


def untoned(rows: list[list[str]]) -> list[list[TonedText]]:
    return [list(map(TonedText, row)) for row in rows]


def file_label(result: Result, words: Wording) -> str:
    source = result.design.source
    name = PureWindowsPath(source.name).name
    return f"{name} ({words('opinion.edited_mark')})" if source.original else name


def view_of(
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


def slab_cell(key: SlabKey) -> TonedText:
    return TonedText(f"{key.id} ({key.floor})" if key.floor else key.id)


def verdict_cell(slab: SlabResult | None, words: Wording, remark: str = "") -> TonedText:
    if slab is None:
        return TonedText(NOTHING)
    text = f"{MARKS[slab.verdict]} {words.term(slab.verdict, 'verdict')}"
    return TonedText(f"{text} ({remark})" if remark else text, slab.verdict)


def status_cell(finding: Finding | None, words: Wording, figures: bool = False) -> TonedText:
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


def check_cells(key: FindingKey, findings: Iterable[Finding | None], words: Wording) -> list[TonedText]:
    title = next(words.say(finding.title) for finding in findings if finding) or key.rule
    return [slab_cell(key.slab), TonedText(f"{title} ({words.place(key.place)})" if key.place else title)]
