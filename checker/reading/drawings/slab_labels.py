"""Reads what is written and drawn in each slab: its thickness, its level, and the way it spans."""

import re
from collections.abc import Sequence
from itertools import compress

import shapely

from checker.model.words import Message
from checker.reading.drawings import notation, remarks
from checker.reading.drawings.cells import holding
from checker.reading.drawings.columns import STARTS
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import degrees, sine
from checker.reading.drawings.panels import Panel
from checker.reading.drawings.symbols import Arrow
from checker.reading.importing.survey import SurveyedSlab

# A text this near to an id, in text heights, is part of its label.
_STACKED = 2.5
# How far from its slab a thickness may have been moved, in m.
_DISPLACED = 2.0
# A text this near to a slab, in m, may be about it.
_BESIDE = 0.6


def texts_by_panel(panels: Sequence[Panel], labels: Sequence[Label]) -> dict[Panel, list[Label]]:
    """The texts that stand in each panel, or under its id."""
    shapes = [panel.shape for panel in panels]
    strays = [(each, panel) for panel in panels for each in panel.ids if not panel.shape.contains(each.box)]
    texts: dict[Panel, list[Label]] = {panel: list(panel.ids) for panel in panels}
    lines = [each for each in labels if _is_line_of_a_label(each) and holding(shapes, each) is None]
    # A label that stands outside its slab runs on, line under line. The list grows as it is walked.
    for last, panel in strays:
        following = [each for each in lines if last.gap(each) < _STACKED]
        lines = [each for each in lines if each not in following]
        strays.extend((each, panel) for each in following)
    for label in labels:
        if notation.slab_id(label) or notation.beam_id(label) or notation.column_id(label):
            continue
        beside = [panel for each, panel in strays if each is label]
        beside += [panel for each, panel in strays if each in panel.ids and each.gap(label) < _STACKED]
        if beside:
            texts[beside[0]].append(label)
        elif (index := holding(shapes, label)) is not None:
            texts[panels[index]].append(label)
    return texts


def _is_line_of_a_label(label: Label) -> bool:
    if notation.slab_id(label) or notation.beam_id(label) or notation.column_id(label) or is_general(label):
        return False
    values = (
        notation.thickness(label),
        notation.drop(label),
        notation.level(label),
        notation.kind(label.plain),
    )
    return any(value is not None for value in values)


def thicknesses(panels: Sequence[Panel], labels: Sequence[Label]) -> dict[Panel, float]:
    """Each panel's thickness: the one by its id, or else one inside it, or else a spare one nearby."""
    shapes = [panel.shape for panel in panels]
    found: dict[Panel, float] = {}
    spare: dict[Label, float] = {}
    for label in labels:
        if value := notation.thickness(label):
            owners = [panel for panel in panels if label in panel.ids]
            if owners:
                found.setdefault(owners[0], value)
            elif not notation.slab_id(label) and not is_general(label):
                spare[label] = value
    homes = {label: holding(shapes, label) for label in spare}
    options = []
    for label, home in homes.items():
        for index, is_near in enumerate(shapely.dwithin(label.box, shapes, _DISPLACED)):
            if is_near:
                gap = min((each.gap(label) for each in panels[index].ids), default=1000.0)
                options.append((gap >= _STACKED, index != home, gap, index, label))
    gaps = {}
    for _, is_outside, gap, index, label in sorted(options, key=lambda option: option[:4]):
        panel = panels[index]
        if panel in found or label not in spare:
            continue
        found[panel], gaps[panel] = spare.pop(label), gap
        if is_outside:
            panel.doubt("thickness_outside", text=label.text)
            home = homes[label]
            if home is not None and gaps.get(panels[home], 0.0) >= _STACKED:
                panels[home].doubt("other_thickness", text=label.text)
    for label, value in spare.items():
        home = homes[label]
        if home is not None and found.get(panels[home]) != value:
            panels[home].doubt("other_thickness", text=label.text)
    for label in filter(notation.is_tapered, labels):
        if (home := holding(shapes, label)) is not None:
            panels[home].doubt("tapered", text=label.text)
    return found


def is_general(label: Label) -> bool:
    """Whether a text gives the thickness of all the slabs that have none of their own."""
    return bool(notation.thickness(label) and re.search(r"\bLAJES\b", label.plain))


def contradicts(note: Label, slab: SurveyedSlab) -> bool:
    """Whether a note's thickness for all slabs, or for all of one kind, is not that of a slab."""
    if re.search(r"NAO (INDICAD|COTAD)|\b(SALVO|EXCETO)( ONDE)? INDICA|DEMAIS", note.plain):
        return False
    return notation.kind(note.plain) in (None, slab.values["kind"]) and notation.thickness(note) != slab.h


def is_floor_level(label: Label, floor_level: float | None) -> bool:
    """Whether a text only repeats the level of the floor."""
    level = notation.level(label)
    is_bare = notation.thickness(label) is None and notation.drop(label) is None
    return is_bare and level is not None and level in (0, floor_level)


def read_level(slab: SurveyedSlab, texts: Sequence[Label], floor_level: float | None) -> None:
    """Sets a slab's drop from its texts. A bare level could be a beam's, so it leaves a doubt."""
    drops = {value: label for label in texts if (value := notation.drop(label)) is not None}
    is_sure = len(drops) == 1 and all(map(notation.is_sure_drop, drops.values()))
    for label in texts:
        level = notation.level(label)
        if level is None or notation.drop(label) is not None:
            continue
        drop = _drop_to(level, floor_level)
        if drop is None:
            slab.doubts.append(Message("drawings.level_unread", text=label.text))
        elif drop not in drops and (drop or drops):
            drops[drop], is_sure = label, False
    if drops:
        slab.drop, label = next(iter(drops.items()))
        if not is_sure or abs(slab.drop) > 1:
            slab.doubts.append(Message("drawings.drop", text=label.text, drop=round(slab.drop * 100, 1)))


def _drop_to(level: float, floor_level: float | None) -> float | None:
    """How far below the floor a level lies, be it absolute or relative, in m or in cm."""
    difference = level
    if floor_level is not None and abs(level - floor_level) < abs(level):
        difference = level - floor_level
    elif level > 0 and floor_level is None:
        return None
    if abs(difference) >= 2:
        difference /= 100
    return round(-difference, 3) + 0.0 if abs(difference) < 1.5 else None


def read_kind(slab: SurveyedSlab, texts: Sequence[Label], arrows: Sequence[Arrow], has_moulds: bool) -> None:
    """Sets a slab's kind and the direction of its joists."""
    told = notation.kind(" ".join(label.plain for label in texts))
    arrows = sorted(arrows, key=lambda arrow: not arrow.is_double_half)
    marks = [arrow for arrow in arrows if arrow.is_double_half] or arrows
    is_one_way = bool(marks) and all(
        sine(each.shaft.direction, marks[0].shaft.direction) < 0.05 for each in marks
    )
    kind = told or "solid"
    if is_one_way and told != "solid":
        slab.angle, slab.spans_along_angle = degrees(marks[0].shaft.direction), True
        kind = told or "joist"
        if told is None and not marks[0].is_double_half:
            slab.doubts.append(Message("drawings.arrow_unusual"))
    elif told == "joist":
        slab.doubts.append(Message("drawings.joists_no_arrow"))
    elif told is None and has_moulds:
        kind = "ribbed"
        slab.doubts.append(Message("drawings.moulds"))
    elif told is None and marks and marks[0].is_double_half:
        slab.doubts.append(Message("drawings.arrows_both_ways"))
    slab.values["kind"] = kind
    _read_topping(slab, texts, is_told=told is not None)


def _read_topping(slab: SurveyedSlab, texts: Sequence[Label], is_told: bool) -> None:
    """A thickness in two parts gives the topping, and tells of joists where nothing else does."""
    for label in texts:
        if not (topping := notation.topping(label)):
            continue
        if slab.values["kind"] == "solid" and not is_told:
            slab.values["kind"] = "joist"
            slab.doubts.append(Message("drawings.joists_no_arrow"))
        if slab.values["kind"] == "joist" and notation.thickness(label) == slab.h:
            slab.values["ribs"] = {"flange": round(topping * 100, 1)}
        else:
            # The ribs of a cast slab are stated whole or not at all.
            slab.doubts.append(Message("drawings.text_unread", text=label.text))


def remarks_by(panel: Panel, panels: Sequence[Panel], labels: Sequence[Label]) -> list[Label]:
    """The labels of members in a panel, and the weighty texts on its beams or just beyond them."""
    shapes = [each.shape for each in panels]
    found = []
    for label in compress(labels, shapely.dwithin(panel.shape, [each.box for each in labels], _BESIDE)):
        if notation.beam_id(label) or notation.column_id(label):
            is_its = panel.shape.intersects(label.box) and not _is_born(label)
        else:
            is_its = bool(remarks.WEIGHTY.search(label.plain)) and holding(shapes, label) is None
        if is_its or remarks.JOINT.search(label.plain):
            found.append(label)
    return found


def _is_born(label: Label) -> bool:
    """Whether it is the label of a column that starts here, which is doubted by where it stands."""
    return bool(notation.column_id(label) and STARTS.search(label.plain))
