"""A proven remedy for each failed finding that has one."""

from collections.abc import Sequence

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Book
from checker.model.design import Design
from checker.model.result import Remedy
from checker.model.terms import AXES
from checker.model.words import Message, Words
from checker.remedies.differences import Difference, differences, in_words
from checker.remedies.mending import mended
from checker.remedies.missing_bars import missing_bars, with_designed
from checker.remedies.rebarring import rebarred
from checker.remedies.shared_bars import failures_at, spots_of
from checker.sizing.edits import H
from checker.sizing.failures import Fault
from checker.sizing.relevance import needs_solving
from checker.sizing.trials import OutOfEffort, Trial, WorkingDesign

# A check must stay quick: so many drafts a finding, and so many solves of a floor that is one plate.
# `fix` has no limit.
_TRIALS, _PLATE_SOLVES = 60, 8


def add_remedies(design: Design, book: Book, reinforced_slabs: Sequence[ReinforcedSlab]) -> None:
    """The members have been judged. Each remedy stands alone: it rests on no other being applied."""
    working = WorkingDesign(design, book, reinforced_slabs, _PLATE_SOLVES)
    stated = working.trial()
    # Harmless drafts, by the slabs that they may mend.
    found: dict[int, list[Trial]] = {}
    # The same, by the failures of one set of bars that they mend together.
    together: dict[Fault, Trial] = {}
    for index, reinforced in enumerate(reinforced_slabs):
        failed = [finding for finding in reinforced.findings if finding.status == "fail"]
        for finding in sorted(failed, key=lambda finding: -(finding.utilisation or 0.0)):
            fault = Fault(index, finding.rule, finding.place)
            serving = (trial for trial in found.get(index, ()) if _serves(trial, fault))
            trial = together.get(fault) or next(serving, None)
            try:
                trial = trial or _mending(stated, fault)
            except OutOfEffort:
                continue
            if trial is None:
                continue
            harmless = not trial.harm(stated)
            finding.remedy = _remedy(trial, fault, harmless)
            if harmless and fault not in together:
                beside = failures_at(stated, spots_of(stated, fault))
                together.update(dict.fromkeys(beside, trial) if all(map(trial.is_rid_of, beside)) else {})
            # A section that grew for strength or stiffness is more than other findings ask.
            shares = harmless and (_is_of_bars(trial) or not needs_solving(book.rule(finding.rule)))
            for other in trial.reinforced_slabs if shares else ():
                if other >= index and trial not in found.setdefault(other, []):
                    found[other].append(trial)
        found.pop(index, None)


def _mending(stated: Trial, fault: Fault) -> Trial | None:
    stated.working.trials_left = _TRIALS
    unchecked_at = {other.place for other in stated.faults(fault.slab) if other.status == "unchecked"}
    if fault.place in AXES and fault.place in unchecked_at:
        # One layer's depth rests on the other, so its bars can be chosen only once both are stated.
        layers = [spot for spot in missing_bars(stated, fault.slab) if spot in AXES]
        completed = with_designed(stated, fault.slab, layers)
        if layers and (trial := rebarred(completed, stated, {fault})).is_rid_of(fault):
            return trial
        return mended(completed, fault)
    return mended(stated, fault)


def _serves(trial: Trial, fault: Fault) -> bool:
    """Findings share a remedy, but none that bars might mend is given a larger section for another's sake."""
    if not trial.is_rid_of(fault):
        return False
    return _is_of_bars(trial) or (
        fault.slab in trial.plans and not needs_solving(trial.working.book.rule(fault.rule))
    )


def _is_of_bars(trial: Trial) -> bool:
    return all(key[0] in ("bars", "d") for plan in trial.plans.values() for key in plan)


def _remedy(trial: Trial, fault: Fault, harmless: bool) -> Remedy:
    working, found = trial.working, []
    for index, plan in sorted(trial.plans.items()):
        if working.h_is_open(index) and H in plan:
            found.append(Difference(index, H, "auto", plan[H]))
        found += differences(working, index, plan)
    ids = {index: working.stated[index].slab.id for index in trial.plans}
    words: Words = in_words(found, ids, fault.slab, fault.place)
    if not harmless:
        words = Message("fixing.not_enough", changes=words)
    return Remedy(words, tuple(each.change() for each in found))
