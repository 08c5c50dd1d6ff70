"""Finds the plans on a sheet, each with its title and its stated scale."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median

import shapely
from shapely import STRtree
from shapely.geometry.base import BaseGeometry

from checker.reading.drawings import notation
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import Segment, groups, neighbours, point, shapes
from checker.reading.drawings.layers import Sighting


@dataclass(slots=True)
class Plan:
    """One plan of a sheet, in the drawing's own units."""

    faces: list[Segment]
    # The convex hull of its beams.
    hull: BaseGeometry
    ids: set[str] = field(default_factory=set)
    title: Label | None = None
    # The 50 of the 1:50 that goes with its title.
    stated_scale: float | None = None
    # Whether a slab's id or thickness stands in it.
    has_slabs: bool = False

    @property
    def level(self) -> float | None:
        """The level that its title gives, in a unit that it does not tell."""
        return notation.level(self.title) if self.title else None

    @property
    def name(self) -> str:
        if self.title is None:
            return ""
        scale = notation.SCALE.search(self.title.plain)
        return " ".join(self.title.text.split())[: scale.start() if scale else None].strip(" -–(")


def short_name(title: str) -> str:
    """The floor that a title names: "Cobertura", of "FÔRMA DA COBERTURA - NÍVEL +1330,40m"."""
    name = re.sub(r"(?i)^(PLANTA( DE)?\b ?)?(F[OÔ]RMAS?\b)?[ :–-]*(D[AEO]S? )?", "", title)
    name = re.sub(r"(?i)[ (–-]*\b(N[IÍ]VEL|N[IÍ]V|COTA|EL)\b[ .:=+-]*\d.*", "", name).strip()
    if not name:
        return title
    if name.isupper() or name.replace("º", "").replace("ª", "").isupper():
        # The letters and numerals that tell blocks and floors apart stay as they are.
        words = [each if re.fullmatch(r"[A-DF-Z]\d*|[IVX]+", each) else each.lower() for each in name.split()]
        name = " ".join(words)
    return name[0].upper() + name[1:]


def plans_of(faces: Sequence[Segment], labels: Sequence[Label], seen: Sequence[Sighting]) -> list[Plan]:
    """The groups of beams that have labels of slabs or beams, from the top left of the sheet."""
    marks = [each for each in labels if notation.slab_id(each) or notation.thickness(each)]
    marks += [each.label for each in seen]
    if not faces:
        return []
    reach = median(face.length for face in faces) / 4
    if seen:
        reach = 7 * median(each.gap for each in seen)
    elif marks:
        reach = 4 * median(label.height for label in marks)
    clusters = [Plan(group, _hull(group)) for group in groups(faces, neighbours(faces, reach))]
    clusters = [each for each in clusters if len(each.faces) >= 3 and each.hull.area > 0]
    plans = _labelled(clusters, marks) if marks else clusters
    plans = _merged(plans, _overlaps(plans))
    _give_titles(plans, labels)
    plans = _merged(plans, _wings(plans))
    return sorted(plans, key=lambda plan: (plan.hull.bounds[0], -plan.hull.bounds[3]))


def is_detail(plan: Plan, plans: Sequence[Plan]) -> bool:
    """Whether it is a section, or shows again some members of another plan, and so is no floor."""
    others = [other for other in plans if other is not plan]
    title = plan.title.plain if plan.title else ""
    if others and notation.SECTION.search(title):
        return True
    if not plan.has_slabs and not notation.TITLE.search(title):
        return any(other.has_slabs for other in others)
    return title.startswith("DET") and any(plan.ids <= other.ids for other in others)


def _hull(faces: Sequence[Segment]) -> BaseGeometry:
    return shapely.MultiLineString(shapes(faces)).convex_hull


def _labelled(clusters: Sequence[Plan], marks: Sequence[Label]) -> list[Plan]:
    """The clusters that labels belong to. A sheet's frame holds them too, but is not the least that does."""
    kept: dict[int, Plan] = {}
    tree = STRtree([cluster.hull for cluster in clusters])
    for label in marks:
        near = tree.query(point(label.centre), predicate="dwithin", distance=4 * label.height).tolist()
        if not near:
            continue
        index = min(near, key=lambda index: clusters[index].hull.area)
        kept[index] = clusters[index]
        if notation.slab_id(label) or notation.thickness(label):
            clusters[index].has_slabs = True
        if name := notation.slab_id(label) or notation.beam_id(label):
            clusters[index].ids.add(name)
    plans = list(kept.values())
    # What has no beam's name, and lies round other plans, is the frame.
    return [plan for plan in plans if not _is_frame(plan, plans)]


def _is_frame(plan: Plan, plans: Sequence[Plan]) -> bool:
    inside = [other for other in plans if other is not plan and plan.hull.contains(other.hull)]
    return sum(len(other.ids) for other in inside) > len(plan.ids) and not any(
        name.upper().startswith("V") for name in plan.ids
    )


def _overlaps(plans: Sequence[Plan]) -> list[tuple[int, int]]:
    hulls = [plan.hull for plan in plans]
    if not hulls:
        return []
    return [(i, j) for i, j in STRtree(hulls).query(hulls, predicate="intersects").T.tolist()]


def _wings(plans: Sequence[Plan]) -> list[tuple[int, int]]:
    """Links each part that has no title to a plan beside it, unless they repeat ids as two floors do."""
    links = []
    for index, plan in enumerate(plans):
        others = [other for other in range(len(plans)) if other != index]
        if plan.title is None and others:
            nearest = min(others, key=lambda other: plan.hull.distance(plans[other].hull))
            is_near = plan.hull.distance(plans[nearest].hull) < 0.5 * plans[nearest].hull.area ** 0.5
            if is_near and not plan.ids & plans[nearest].ids:
                links.append((index, nearest))
    return links


def _merged(plans: Sequence[Plan], links: Sequence[tuple[int, int]]) -> list[Plan]:
    merged = []
    for parts in groups(plans, links):
        main = max(parts, key=lambda part: (part.title is not None, len(part.faces)))
        faces = [face for part in parts for face in part.faces]
        ids = {name for part in parts for name in part.ids}
        has_slabs = any(part.has_slabs for part in parts)
        merged.append(Plan(faces, _hull(faces), ids, main.title, main.stated_scale, has_slabs))
    return merged


def _give_titles(plans: Sequence[Plan], labels: Sequence[Label]) -> None:
    scales = {}
    for label in labels:
        if (found := notation.SCALE.search(label.plain)) and notation.number(found[1] or found[2]) > 0:
            scales[label] = notation.number(found[1] or found[2])
    titles = _titles(labels, scales)
    options = []
    for plan in plans:
        size = plan.hull.area**0.5
        for title, scale in titles.items():
            distance = plan.hull.distance(title.box)
            if distance > max(size, 25 * title.height) or (distance == 0 and scale is None):
                continue
            centre = plan.hull.centroid
            # Titles usually stand under their plans, and have a scale.
            cost = distance + 0.1 * size
            cost *= 1 if title.local(complex(centre.x, centre.y)).imag > 0 else 2
            cost *= 1 if scale else 3
            cost *= 1 if notation.TITLE.search(title.plain) else 3
            options.append((cost, plan, title))
    taken = set()
    for _, plan, title in sorted(options, key=lambda option: option[0]):
        if plan.title is None and title not in taken:
            plan.title, plan.stated_scale = title, titles[title]
            taken.add(title)
    if len(plans) == 1 and plans[0].stated_scale is None and len(set(scales.values())) == 1:
        plans[0].stated_scale = next(iter(scales.values()))


def _titles(labels: Sequence[Label], scales: dict[Label, float]) -> dict[Label, float | None]:
    """The texts that may be titles, with the scale that stands by each."""
    titles: dict[Label, float | None] = {}
    wordy = [label for label in labels if sum(map(str.isalpha, label.plain)) > 3]
    for label in wordy:
        if notation.TITLE.search(label.plain) and len(label.plain) < 90:
            titles[label] = None
    for label, scale in scales.items():
        near = [
            each for each in wordy if each not in scales and each.box.distance(label.box) < 3 * each.height
        ]
        if label in titles or not near:
            titles[label] = scale
        else:
            titles[max(near, key=lambda each: (each.height, -label.gap(each)))] = scale
    return titles
