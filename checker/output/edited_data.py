"""How the data that were checked differ from their file: edits in the page, and values from `--set`."""

from collections.abc import Iterable
from pathlib import PureWindowsPath
from typing import NamedTuple

from checker.model.history import Edit
from checker.model.result import Result
from checker.output.wording import NOTHING, Wording


class EditTable(NamedTuple):
    """Some edits as a table, and the sentence that leads to it."""

    title: str
    lead: str
    head: list[str]
    rows: list[list[str]]

    @property
    def lines(self) -> list[str]:
        """Each row as one line."""
        lines = []
        for slabs, label, *values in self.rows:
            where = "" if slabs == NOTHING else f"{slabs}: "
            lines.append(f"{where}{label}: {' → '.join(values)}")
        return lines


def edit_tables(result: Result, words: Wording) -> list[EditTable]:
    """The table of the edits, and that of the supplied values, where there are any."""
    source = result.design.source
    if not (source.original or source.supplied):
        return []
    tables = []
    head = [words("document.slabs"), words("opinion.datum")]
    if original := source.original:
        lead = words("opinion.edited_lead", file=PureWindowsPath(original.name).name)
        if not original.is_whole:
            lead += " " + words("opinion.more_edits")
        rows = edit_rows(original.edits, result, words)
        columns = [*head, words("opinion.in_the_file"), words("opinion.as_checked")]
        tables.append(EditTable(words("opinion.edited"), lead, columns, rows))
    if source.supplied:
        rows = [[slabs, label, new] for slabs, label, _, new in edit_rows(source.supplied, result, words)]
        columns = [*head, words("opinion.as_checked")]
        tables.append(EditTable(words("opinion.supplied"), words("opinion.supplied_lead"), columns, rows))
    return tables


def edit_rows(edits: Iterable[Edit], result: Result, words: Wording) -> list[list[str]]:
    """The slabs, the datum and its two values. An edit that several slabs share is one row."""
    slabs: dict[tuple[str, ...], list[str]] = {}
    for (floor, slab, *_), *texts in edits:
        name = f"{slab} ({floor})" if floor else slab
        slabs.setdefault(tuple(map(words.say, texts)), []).append(name)
    every = {f"{slab.id} ({slab.slab.floor})" if slab.slab.floor else slab.id for slab in result.slabs}
    rows = []
    for cells, names in slabs.items():
        is_of_all = len(every) > 2 and set(names) == every
        where = words("report.all_slabs") if is_of_all else ", ".join(filter(None, names))
        rows.append([where or NOTHING, *cells])
    return rows


def edit_sentences(result: Result, words: Wording) -> list[str]:
    """What a verdict's banner says of them."""
    source = result.design.source
    sentences = []
    if source.original:
        sentences.append(words("opinion.edited_banner", file=PureWindowsPath(source.original.name).name))
    if source.supplied:
        sentences.append(words("opinion.supplied_banner"))
    return sentences
