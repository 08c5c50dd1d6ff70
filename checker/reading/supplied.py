"""The values of `--set` that a design took, for its reports to list."""

from collections.abc import Mapping, Sequence

from checker.model.design import Slab
from checker.model.history import Difference, Edit
from checker.reading.documents import Document
from checker.reading.key_labels import edit_of
from checker.reading.records import Values
from checker.reading.settings import design_path


def supplied_values(
    settings: Mapping[str, str], document: Document, slabs: Sequence[tuple[Slab, Values, Values]]
) -> tuple[Edit, ...]:
    """Each setting, for each slab that took it. A slab comes with its values without the settings, and with.

    The norms, the title and the names of who signs are left out, since a report's head gives them.
    """
    edits = []
    for written, value in settings.items():
        owner, *key = design_path(written) or ("",)
        if owner == "detailing" and not document.find((owner, *key)):
            edits.append(edit_of(Difference("", "", (owner, *key), None, str(value))))
        takers = [slab for slab, own, whole in slabs if _has(whole, key) and not _has(own, key)]
        if owner == "defaults" and takers:
            edit = edit_of(Difference("", takers[0].id, tuple(key), None, str(value)))
            for slab in takers:
                edits.append(
                    edit._replace(difference=edit.difference._replace(floor=slab.floor, slab=slab.id))
                )
    return tuple(edits)


def _has(values: object, key: Sequence[str]) -> bool:
    """Whether the values settle the key, by its name or with one value for all that is around it."""
    if not key or not isinstance(values, dict):
        return True
    return key[0] in values and _has(values[key[0]], key[1:])
