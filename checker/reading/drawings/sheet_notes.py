"""Gives the slabs of each plan what its own notes, and the sheet's, say of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from checker.model.words import Message
from checker.reading.drawings import (
    leftovers,
    notation,
    note_blocks,
    notes,
    remarks,
    slab_labels,
    slab_tables,
)
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.note_owners import Owners, Ownership
from checker.reading.drawings.plans import Plan
from checker.reading.importing.survey import SurveyedSlab


@dataclass(frozen=True, slots=True)
class ReadPlan:
    """A plan with its slabs, each with the texts that stand in it."""

    plan: Plan
    slabs: list[tuple[SurveyedSlab, list[Label]]]

    @property
    def ids(self) -> set[str]:
        return {notes.key_of(slab.id) for slab, _ in self.slabs}


class SheetNotes:
    """The texts of a sheet that stand in no slab, in the model and on paper, and its tables."""

    def __init__(
        self,
        plans: Sequence[ReadPlan],
        loose: Sequence[Label],
        paper: Sequence[Label],
        rows: Sequence[slab_tables.Row],
    ) -> None:
        self._plans, self._rows, self._spaces = plans, rows, (loose, paper)
        self._ownership = Ownership([each.plan for each in plans], [each.ids for each in plans])
        self._statements: list[tuple[notes.Statement, Owners]] = []
        self._unread: dict[Label, str] = {}
        for labels in self._spaces:
            read = {}
            for label in labels:
                statements, stated_owners = self._ownership.read(label, labels)
                if statements:
                    read[label] = statements
                for statement in statements:
                    # A value may stand far along the line from its words.
                    row = notes.row_of(label, labels)
                    first = next((each for each in row if statement.text.startswith(each.text)), label)
                    first = label if statement.text.startswith(label.text) else first
                    owners = self._ownership.of(first, statement.text, labels, labels is loose)
                    self._statements.append((statement, stated_owners or owners))
            for label, text in note_blocks.unread(labels, read).items():
                if not self._ownership.is_plan_heading(label):
                    self._unread[label] = text
        self._statements = list(dict.fromkeys(self._statements))
        self._owners: dict[Label, Owners] = {}

    def add_leftovers(
        self, model: Sequence[Label], claimed: set[Label], beside: dict[Label, SurveyedSlab]
    ) -> None:
        """Quotes the texts in the form of labels that nothing owns: on the slab `beside` one, or as notes."""
        ids = {key for plan in self._plans for key in plan.ids}
        said = [statement for statement, _ in self._statements]
        for labels in (model, self._spaces[1]):
            spare = [each for each in labels if each not in claimed and leftovers.needs_an_owner(each)]
            spare = note_blocks.outside_notes(spare, labels, said)
            for label in spare:
                if label in beside:
                    remarks.doubt([beside[label]], "text_unread", label.text)
                else:
                    row = [
                        each for each in notes.row_of(label, labels) if each in spare and each not in beside
                    ]
                    self._unread.setdefault(label, " | ".join(each.text for each in row))
        for labels in self._spaces:
            for label in labels:
                named = notes.slabs_named(label.plain)
                is_member = notation.beam_id(label) or notation.column_id(label)
                is_lost = named and not named & ids and not is_member
                if is_lost and leftovers.tells_a_value(label) and not remarks.is_quoted(label, said):
                    self._unread.setdefault(label, label.text)

    def apply(self, settled: set[Label], thicknesses: Sequence[Label]) -> None:
        """`settled` texts need no doubt, and `thicknesses` are for the slabs that have none."""
        for index, plan in enumerate(self._plans):
            usual = [label for label in thicknesses if index in self._owners_of(label).plans]
            for slab, texts in plan.slabs:
                own = notes.statements(texts)
                remarks.doubt_own(slab, [each for each in texts if each not in settled], own)
                self._give_values(index, slab, own, self._tabled(slab, plan.plan))
                if slab.h is None and usual:
                    slab.h = notation.thickness(usual[0])
                    slab.doubts.append(Message("drawings.thickness_general", text=usual[0].text))
                for label in usual:
                    if slab_labels.contradicts(label, slab):
                        remarks.doubt([slab], "note_unread", label.text)
            self._read_remarks(index, settled)

    def _owners_of(self, label: Label) -> Owners:
        if label not in self._owners:
            loose, paper = self._spaces
            is_placed = label not in paper
            self._owners[label] = self._ownership.of(
                label, label.text, loose if is_placed else paper, is_placed
            )
        return self._owners[label]

    def _give_values(
        self,
        index: int,
        slab: SurveyedSlab,
        own: Sequence[notes.Statement],
        tabled: Sequence[notes.Statement],
    ) -> None:
        ids = self._plans[index].ids
        taken, unclear, of_others = [], [], []
        for statement, owners in self._statements:
            if index not in owners.plans:
                if owners.certainty == "likely" and not statement.slabs:
                    of_others.append(statement)
            elif statement.slabs and not statement.slabs & ids:
                # A note for slabs that the plan lacks may be meant for any of those that it has.
                taken.append(notes.Statement(statement.text))
            elif owners.certainty == "unclear" and statement.key:
                unclear.append(statement)
            else:
                taken.append(statement)
        notes.apply(slab, [*own, *tabled], taken)
        # A table's `Adicional` or `Sobrecarga` may be on top of the load that a note gives.
        for row, note in product(tabled, taken):
            is_for_it = not note.slabs or notes.key_of(slab.id) in note.slabs
            if row.key == note.key and is_for_it:
                slab.doubts.append(Message("drawings.loads_alike", first=row.text, second=note.text))
        notes.apply_unclear(slab, unclear)
        for statement in of_others:
            if (statement.key or "live") not in slab.values:
                slab.doubts.append(Message("drawings.note_of_other_plan", text=statement.text))

    def _read_remarks(self, index: int, settled: set[Label]) -> None:
        plan = self._plans[index]
        slabs = [slab for slab, _ in plan.slabs]
        tabled = {notes.key_of(row.name.plain) for row in self._rows}
        untold = [slab for slab, texts in plan.slabs if not any(notation.kind(each.plain) for each in texts)]
        untold = [slab for slab in untold if notes.key_of(slab.id) not in tabled]
        read = [statement for statement, _ in self._statements]
        # A plan with no notes of its own may go by those that stand beside another.
        has_notes = any(owners.plans == {index} for _, owners in self._statements)

        def concerns(label: Label) -> bool:
            if len(self._plans) == 1 or not remarks.may_be_a_note(label):
                return True
            owners = self._owners_of(label)
            return index in owners.plans or (owners.certainty == "likely" and not has_notes)

        for space in self._spaces:
            labels = [each for each in space if each not in settled and concerns(each)]
            remarks.apply_kinds(slabs, untold, labels)
            told = [each for each in labels if not note_blocks.is_of_slabs(each.plain)]
            remarks.doubt_general(slabs, told, read)
        ids = {key for each in self._plans for key in each.ids}
        for row in self._rows:
            if ids.isdisjoint(notes.slabs_named(row.name.plain)):
                remarks.doubt(slabs, "note_unread", row.text)
        for label, text in self._unread.items():
            owners = self._owners_of(label)
            is_its_own = index in owners.plans or (owners.certainty == "likely" and not has_notes)
            if is_its_own and label not in settled and not remarks.is_reported(label, slabs):
                remarks.doubt(slabs, "note_unread", text)

    def _tabled(self, slab: SurveyedSlab, plan: Plan) -> list[notes.Statement]:
        """Applies a slab's row of a table, and returns its loads. Ids that repeat leave only a doubt."""
        key = notes.key_of(slab.id)
        rows = [row for row in self._rows if key in notes.slabs_named(row.name.plain)]
        namesakes = [each for read in self._plans for each, _ in read.slabs if notes.key_of(each.id) == key]
        if len(rows) == 1 and len(namesakes) == 1:
            return slab_tables.read(rows[0], slab, self._rows, plan.level)
        slab.doubts += [Message("drawings.row_unread", text=row.text) for row in rows]
        return []
