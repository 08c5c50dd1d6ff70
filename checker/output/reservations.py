"""What a verdict does not say: which parts the program designed, and what still stands against the design."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.result import PlaceResult, Result, SlabResult
from checker.model.terms import Status
from checker.output.edited_data import edit_sentences
from checker.output.wording import Wording


class Reservations(NamedTuple):
    """The counts that qualify a verdict. Their names are keys of the JSON result."""

    # Of slabs.
    designed_bars: int
    designed_thickness: int
    # Of findings.
    warnings: int
    unchecked_details: int

    def sentences(self, slab_count: int, words: Wording) -> list[str]:
        """A sentence for each count that is not zero, for a design of so many slabs."""
        sentences = []
        for name, count in (("bars", self.designed_bars), ("thickness", self.designed_thickness)):
            if count:
                share = words("report.share_of_slabs", count=count, total=slab_count)
                where = f" ({share})" if slab_count > 1 else ""
                sentences.append(words(f"report.{name}_designed", where=where))
        if sentences:
            sentences.append(words("report.designed_is_not_approved"))
        standing = {"warning_count": self.warnings, "detail_count": self.unchecked_details}
        counts = [words.counted(f"report.{key}", count) for key, count in standing.items() if count]
        if counts:
            key = "report.both_stand" if len(counts) == 2 else "report.stands"
            sentences.append(words(key, first=counts[0], second=counts[-1]))
        return sentences


def has_designed_bars(slab: SlabResult) -> bool:
    """Whether the program chose any of the slab's bars."""
    return bool(designed_places(slab))


def designed_places(slab: SlabResult) -> list[str]:
    """The places, details and columns whose bars the program chose."""
    places: dict[str, PlaceResult] = dict((*slab.places.items(), *slab.details.items()))
    names = [name for name, place in places.items() if place.designed and place.bars and place.bars.sets]
    for column in slab.columns:
        if (column.shear_designed and column.shear_steel) or (column.collapse_designed and column.collapse):
            names.append(column.id)
    return names


def caveat_of(slabs: Sequence[SlabResult]) -> Status | None:
    """The status whose colour slabs that pass take in place of green, as a limit is broken all the same."""
    if any(slab.verdict != "pass" for slab in slabs):
        return None
    statuses = {finding.status for slab in slabs for finding in slab.findings}
    if "warn" in statuses:
        return "warn"
    return "waived" if "waived" in statuses else None


def reservations(slabs: Sequence[SlabResult], strict: bool) -> Reservations:
    """The counts of these slabs. Under `strict` no unchecked rule is a mere detail."""
    warnings = details = 0
    for slab in slabs:
        for finding in slab.findings:
            if finding.status == "warn":
                warnings += 1
            elif finding.status == "unchecked" and finding.optional and not strict:
                details += 1
    return Reservations(
        designed_bars=sum(map(has_designed_bars, slabs)),
        designed_thickness=sum(slab.h_designed for slab in slabs),
        warnings=warnings,
        unchecked_details=details,
    )


def reservations_in_words(result: Result, words: Wording) -> list[str]:
    """The sentences that follow a result's verdict."""
    standing = reservations(result.slabs, result.strict).sentences(len(result.slabs), words)
    return [*edit_sentences(result, words), *standing]


def qualifications_of(result: Result, words: Wording) -> list[str]:
    """Those sentences, after the counts of what was waived and of what was checked by other means."""
    waived = [finding for slab in result.slabs for finding in slab.findings if finding.status == "waived"]
    verified = sum(finding.verified for finding in waived)
    sentences = []
    if accepted := len(waived) - verified:
        sentences.append(words.counted("report.waived_count", accepted))
    if verified:
        sentences.append(words.counted("report.verified_count", verified))
    return [*sentences, *reservations_in_words(result, words)]
