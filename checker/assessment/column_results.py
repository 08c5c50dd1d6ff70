"""A slab's columns as results, and what was assumed of them."""

import math
from collections.abc import Iterable, Iterator, Sequence

from checker.assessment.facts.absent import DOUBT
from checker.assessment.facts.of_columns import ColumnJoint, Tried, joints_of
from checker.assessment.governing import gravity
from checker.assessment.punching.columns import (
    columns_under,
    shear_kind,
    stated_collapse_bars,
    stated_shear_steel,
    steel_at,
)
from checker.assessment.punching.contours import chained, line_round, studs_of
from checker.assessment.punching.groups import Group
from checker.assessment.punching.positions import Position
from checker.assessment.punching.surroundings import angle_of, joined_outlines
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Facts
from checker.model.column_result import ColumnResult, ContourResult
from checker.model.geometry import Point, turned
from checker.model.members import Column
from checker.model.result import UNITS, Finding, Values
from checker.model.units import in_unit
from checker.model.words import Message, Words

# The key of each value in a result, and the fact or named value that gives it.
_OF_COLUMN = {"FSd": "F_Sd", "MSd1": "M_Sd1", "MSd2": "M_Sd2", "d": "d_punching", "rho": "rho_punching"}
_OF_CONTOUR = {"r": "r_contour", "u": "u_contour"}
_NAMES = {"perimeter": "C", "critical": "C′", "outer": "C″", "head": ""}


def column_results(reinforced: ReinforcedSlab, slab: Facts) -> tuple[list[ColumnResult], list[Words]]:
    """The result at each column that could punch through a slab, and the assumptions that they rest on."""
    joints = joints_of(reinforced, slab)
    governing = [_governing(joint) for joint in joints]
    results = [_column(joint, contours) for joint, contours in zip(joints, governing, strict=True)]
    return results, list(_assumptions(reinforced, joints, governing))


def _governing(joint: ColumnJoint) -> list[tuple[Tried, Finding]]:
    """For each contour, the facts under which it fares worst."""
    rules = [
        rule for rule in joint.reinforced.book.rules if (rule.scope, rule.subject) == ("column", "shear")
    ]
    found: dict[object, list[tuple[Tried, Finding]]] = {}
    for tried in joint.tried():
        if tried.shape and DOUBT not in tried.facts:
            findings = filter(None, (rule.judge(tried.facts) for rule in rules))
            found.setdefault((tried.facts["contour"], tried.facts["contour_base"]), []).extend(
                (tried, finding) for finding in findings if finding.status != "n/a"
            )
    return [max(each, key=_stress) for each in found.values() if each]


def _stress(pair: tuple[Tried, Finding]) -> tuple[int, float, float]:
    """Orders a contour's findings by status, and then by stress."""
    _, finding = pair
    status, utilisation = gravity(finding)
    return status, finding.value or 0.0, utilisation


def _values(facts: Facts, names: dict[str, str]) -> Values:
    found = {key: facts.optional(name) for key, name in names.items()}
    return {key: None if value is None else in_unit(value, UNITS[key]) for key, value in found.items()}


def _column(joint: ColumnJoint, governing: Sequence[tuple[Tried, Finding]]) -> ColumnResult:
    reinforced, column, site = joint.reinforced, joint.column, joint.site
    angle, steel = angle_of(reinforced.layout, column), steel_at(reinforced, column)

    def on_plan(points: Iterable[Point], group: Group | None = None) -> tuple[Point, ...]:
        centre = group.centre if group else (0.0, 0.0)
        moved = (turned((centre[0] + x, centre[1] + y), angle) for x, y in points)
        return tuple((column.at[0] + x, column.at[1] + y) for x, y in moved)

    contours = []
    for tried, finding in governing:
        assert tried.shape is not None
        kept, lost = (
            tuple(on_plan(line, tried.group) for line in chained(pieces))
            for pieces in (tried.shape.contour.kept, tried.shape.contour.lost)
        )
        values = _values(tried.facts, _OF_CONTOUR) | {"stress": finding.value, "resistance": finding.limit}
        contours.append(ContourResult(_name(joint, tried.facts), finding.status, values, kept, lost))
    critical = [pair for pair in governing if pair[0].facts["contour"] == "critical"]
    main = max(critical, key=lambda pair: gravity(pair[1]))[0] if critical else joint.tried()[-1]
    near = site.openings_within(main.facts.optional("opening_reach") or 0.0)
    edges = main.shape.position.edges if main.shape else ()
    whole = Position(site.size, is_round=site.is_round)
    rim = whole._replace(is_square=bool(reinforced.slab.ribs) and not site.is_round)
    areas = (tried.facts.optional("As_collapse_min") for tried in joint.tried() if DOUBT not in tried.facts)
    needed = max(filter(None, areas), default=None)
    return ColumnResult(
        id=column.id,
        at=column.at,
        position=main.shape.position.kind if main.shape else None,
        values=_values(main.facts, _OF_COLUMN) | _reactions(reinforced, column),
        shear_kind=shear_kind(column),
        shear_steel=steel.shear,
        shear_designed=stated_shear_steel(reinforced, column) == "auto",
        collapse=steel.collapse,
        collapse_designed=stated_collapse_bars(reinforced, column) == "auto",
        collapse_needed=needed and in_unit(needed, "cm2"),
        contours=tuple(contours),
        section=on_plan(dict.fromkeys(line_round(whole, 0.0))),
        capital=on_plan(line_round(rim, column.capital.projection)) if column.capital else (),
        studs=on_plan(studs_of(site, steel.shear)) if steel.shear and any(site.size) else (),
        edge_points=on_plan((edge.rim.nearest_to((0.0, 0.0)) for edge in edges), main.group),
        slabs=tuple(tuple(outline.points) for outline in joined_outlines(reinforced.layout)),
        openings=tuple(
            on_plan(rim.start for rim in site.rims if rim.opening == each) for each in sorted(near)
        ),
    )


def _reactions(reinforced: ReinforcedSlab, column: Column) -> Values:
    """The characteristic forces that the slab puts on a column, with all its loads on, in the slab's axes."""
    mesh = reinforced.solved.solution.mesh if reinforced.solved else None
    if mesh is None or column.id not in mesh.columns:
        return {}
    permanent, full, *_ = mesh.columns[column.id]
    layout = reinforced.layout
    x, y = turned((full.M_x, full.M_y), angle_of(layout, column) - layout.outline.angle)
    return {"Fk_g": permanent.F, "Fk_q": full.F - permanent.F, "Mk_x": x, "Mk_y": y}


def _name(joint: ColumnJoint, facts: Facts) -> str:
    if facts["contour"] == "critical" and (joint.projection or facts["contour_base"]):
        return "C₂′" if facts["contour_base"] else "C₁′"
    return _NAMES[facts["contour"]]


def _assumptions(
    reinforced: ReinforcedSlab,
    joints: Sequence[ColumnJoint],
    governing: Sequence[Sequence[tuple[Tried, Finding]]],
) -> Iterator[Words]:
    judged = {joint.column.id for joint in joints}
    named = {"under_beams": [column.id for column in columns_under(reinforced) if column.id not in judged]}
    for joint, contours in zip(joints, governing, strict=True):
        for name in dict.fromkeys(_remarks(joint, [tried for tried, _ in contours])):
            named.setdefault(name, []).append(joint.column.id)
    if any(governing):
        yield Message("punching.readings")
    for name, columns in named.items():
        if columns:
            yield Message(f"punching.note_{name}", columns=columns)


def _remarks(joint: ColumnJoint, contours: Sequence[Tried]) -> Iterator[str]:
    """The names of the notes that hold for a column."""
    column = joint.column
    if column.forces:
        yield "stated_forces"
    if column.capital and not joint.projection and not joint.reinforced.slab.ribs:
        yield "shallow_capital"
    if steel_at(joint.reinforced, column).shear:
        yield "rings" if any(tried.facts.get("rings_crossing") for tried in contours) else "idle_rings"
    for facts, shape, group in contours:
        assert shape is not None
        if group and group.is_common:
            yield "common_contour"
        if shape.position.edges:
            yield "beside_edges"
            if any(shape.position.setbacks):
                yield "set_back"
            if joint.site.is_round or abs(math.prod(shape.position.axes[0])) > 1e-6:
                yield "as_rectangle"
        if _is_beyond_table(facts):
            yield "beyond_table"


def _is_beyond_table(facts: Facts) -> bool:
    """Whether a moment acts along sides whose ratio lies past an end of the table of K."""
    if (
        not (facts.optional("tau_M1") or facts.optional("tau_M2"))
        or "K_moment" not in facts.names.definitions
    ):
        return False
    ratios = facts["C_1"] / facts["C_2"], facts["C_2"] / facts["C_1"]
    return any(
        facts.call("K_moment", 1.001 * ratio) == facts.call("K_moment", 0.999 * ratio) for ratio in ratios
    )
