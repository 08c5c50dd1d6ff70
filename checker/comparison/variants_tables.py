"""One design under several norms or methods, as tables."""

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
    verdict_cell,
    view_of,
)
from checker.comparison.variants import FindingRows, Variants
from checker.model.result import SlabResult
from checker.model.terms import Place
from checker.output.checks import rank_of
from checker.output.reservations import qualifications_of
from checker.output.value_labels import value_label
from checker.output.wording import Wording


def variants_view(variants: Variants, words: Wording) -> ComparisonView:
    """The verdicts and the findings that differ between norms or methods, and the methods' figures."""
    first = variants.results[0]
    head = [words("report.slab"), words("document.check"), *_labels(variants, words)]
    sections = [
        _verdicts_table(variants, words),
        doubts_table(first, words),
        *edited_data_tables(first, words),
        ComparisonTable(words("compare.differences"), head, _finding_rows(variants.differences, words)),
        ComparisonTable(words("compare.failing_in_all"), head, _finding_rows(variants.failing_in_all, words)),
        *_variants_reservations(variants, words),
    ]
    record = [(words("report.file"), file_label(first, words))]
    if variants.varied == "methods":
        sections += [_side_by_side(variants, key, words) for key in ("Mk", "As_req")]
        record.append((words("document.norm"), first.norm.title))
    headline = _variants_headline(variants, words)
    return view_of(variants.varied, first, variants.verdict, headline, record, sections, words)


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
        row = [slab_cell(key)]
        for label, slab in zip(variants.labels, slabs, strict=True):
            if variants.varied == "methods" and slab.method != label:
                row.append(verdict_cell(slab, words, remark=slab.method))
                note = words("compare.method_used")
            else:
                row.append(verdict_cell(slab, words))
        rows.append(row)
    return ComparisonTable(
        words("compare.verdicts"), [words("report.slab"), *_labels(variants, words)], rows, note
    )


def _variants_reservations(variants: Variants, words: Wording) -> list[ComparisonTable]:
    """A table for each column, or one if they are all alike."""
    columns = zip(variants.results, _labels(variants, words), strict=True)
    tables = [reservations_table(result, words, label) for result, label in columns]
    if all(table.rows == tables[0].rows for table in tables):
        return [reservations_table(variants.results[0], words)]
    return tables


def _finding_rows(findings: FindingRows, words: Wording) -> list[list[TonedText]]:
    rows = []
    for key, row in sorted(findings.items(), key=lambda item: min(map(rank_of, filter(None, item[1])))):
        statuses = [status_cell(finding, words) for finding in row]
        rows.append(check_cells(key, row, words) + statuses)
    return rows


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
            row = [slab_cell(slab_key), TonedText(words.term(place, "bars")), cell(first, place, None)]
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
