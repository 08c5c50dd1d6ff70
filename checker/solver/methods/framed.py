"""Slabs solved with what holds them up: as a grillage, or as one plate with the rest of the floor."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from checker.model.design import Design
from checker.model.errors import Missing
from checker.model.terms import AXES, BAR_AXIS, EDGES, Edge
from checker.model.words import Message
from checker.solver.combinations import Case, Combination, envelope, wheel_cases
from checker.solver.fem.parts import Family, FloorSlab, Girder, PanelEffects, Point, Rect, TooLarge, Unstable
from checker.solver.forces import Analysis, Loaded, Solution
from checker.solver.methods.plate import solve_plate, stands
from checker.solver.panel import Effects, Loading, Panel
from checker.solver.plan import cutout_rect
from checker.solver.systems.ribbed import torsion_stiffness


def has_members_both_ways(slab: Loaded) -> bool:
    ribs = slab.layout.slab.ribs
    return ribs is None or ribs.directions == "both"


def grillage_effects(slab: Loaded, design: Design | None, cases: Sequence[Case]) -> list[PanelEffects]:
    """On the design's beams and columns, or without a design on rigid supports."""
    from checker.solver.methods.grillage import solve_grillage

    layout, ribs = slab.layout, slab.layout.slab.ribs
    x, y = (
        Family(
            ribs.spacing_along(axis) if ribs else None,
            slab.sections[axis].inertia,
            (layout.slab.torsion or 0.0) * torsion_stiffness(layout, axis),
        )
        for axis in AXES
    )
    girders: list[Girder] = []
    columns: list[Point] = []
    panel, loadings = layout.panel, [case.loading(layout.panel) for case in cases]
    if design is not None and layout.slab.at is not None:
        girders, columns = _frame(design, layout.slab.floor, layout.slab.at, 1.0)
        if girders or columns:
            panel, loadings = _between_axes(slab, cases)
    with _refusals("grillage"):
        return solve_grillage(panel, loadings, (x, y), girders, columns)


def solve_by_grillage(slab: Loaded, design: Design) -> Solution:
    solved = iter(grillage_effects(slab, design, [case for group in slab.cases.values() for case in group]))
    groups = {name: [next(solved) for _ in group] for name, group in slab.cases.items()}
    return _solution(slab, groups, slab.sections["x"].inertia)


def solve_floors(design: Design, analyses: Sequence[Analysis]) -> None:
    """Every placed slab of a floor takes part; those that ask for the method take its results."""
    floors: dict[str | int, list[Analysis]] = defaultdict(list)
    for index, analysis in enumerate(analyses):
        if analysis.loaded and has_members_both_ways(analysis.loaded):
            slab = analysis.layout.slab
            floors[index if slab.at is None else slab.floor].append(analysis)
    for members in floors.values():
        asking = [analysis for analysis in members if analysis.layout.slab.method == "floor"]
        if not asking:
            continue
        try:
            solutions = _solve_floor(design, [analysis.loaded for analysis in members if analysis.loaded])
        except Missing as refusal:
            for analysis in asking:
                analysis.solution, analysis.refusal = None, refusal.reason
            continue
        for analysis, solution in zip(members, solutions, strict=True):
            if analysis.layout.slab.method == "floor":
                analysis.solution = solution


def _solve_floor(design: Design, slabs: Sequence[Loaded]) -> list[Solution]:
    from checker.solver.methods.floor import solve_floor

    wheels = [wheel_cases(slab.layout, slab.norm) for slab in slabs]
    # A wheel stands on one slab at a time, so it is left out of the floor and added afterwards.
    together = [
        slab.cases | {"full": slab.cases["full"][: len(slab.cases["full"]) - len(own)]}
        for slab, own in zip(slabs, wheels, strict=True)
    ]
    counts = {name: max(len(cases[name]) for cases in together) for name in slabs[0].cases}
    moduli = [slab.norm.value("E_cs") for slab in slabs]
    parts = []
    for slab, own, modulus in zip(slabs, together, moduli, strict=True):
        stated = slab.layout.slab
        # A slab with fewer cases than its neighbours keeps its first one meanwhile.
        cases = [
            group[k if k < len(group) else 0] for name, group in own.items() for k in range(counts[name])
        ]
        panel, loadings = _between_axes(slab, cases)
        parts.append(
            FloorSlab(
                stated.at or (0.0, 0.0),
                panel,
                modulus * slab.mean_inertia,
                stated.drop,
                loadings,
                frozenset(edge for edge in EDGES if stated.edges.get(edge) == "simple"),
                tuple(Rect(o.at[0], o.at[0] + o.lx, o.at[1], o.at[1] + o.ly) for o in stated.openings),
                cutout_rect(stated, Rect(0.0, panel.lx, 0.0, panel.ly)),
            )
        )
    first = slabs[0].layout.slab
    frame = ([], []) if first.at is None else _frame(design, first.floor, (0.0, 0.0), min(moduli))
    with _refusals("floor"):
        solved = solve_floor(parts, *frame)
    solutions = []
    for slab, results, own_wheels in zip(slabs, solved, wheels, strict=True):
        each = iter(results)
        groups = {name: [next(each) for _ in range(count)] for name, count in counts.items()}
        if own_wheels:
            groups["full"].append(_under_a_wheel(slab, groups["permanent"][0], own_wheels))
        solutions.append(_solution(slab, groups, slab.mean_inertia))
    return solutions


def _under_a_wheel(slab: Loaded, permanent: PanelEffects, wheels: Sequence[Case]) -> PanelEffects:
    """Adds the worse of the panel on its own supports and on simple ones, between which the floor lies."""
    panel = slab.layout.panel
    panels = [panel, panel.hinged()] if stands(panel.hinged().supports) else [panel]
    added = envelope(e for each in panels for e in solve_plate(each, [w.loading(each) for w in wheels]))
    force = wheels[0].forces[0][1]
    return permanent._replace(
        effects=Effects(*(a + b for a, b in zip(permanent.effects, added, strict=True))),
        shears=_four(
            shear + force / panel.length(e) for e, shear in zip(EDGES, permanent.shears, strict=True)
        ),
    )


def _four(values: Iterable[float]) -> tuple[float, float, float, float]:
    west, east, south, north = values
    return west, east, south, north


@contextmanager
def _refusals(method: str) -> Iterator[None]:
    try:
        yield
    except Unstable:
        raise Missing(Message("solver.unstable", method=method)) from None
    except TooLarge:
        raise Missing(Message("solver.too_large", method=method)) from None


def _frame(design: Design, floor: str, origin: Point, modulus: float) -> tuple[list[Girder], list[Point]]:
    """Beams bend as their gross rectangle; their torsion is left out, since it is lost on cracking."""

    def moved(point: Point) -> Point:
        return point[0] - origin[0], point[1] - origin[1]

    girders = [
        Girder(moved(beam.start), moved(beam.end), modulus * beam.width * beam.depth**3 / 12, 0.0)
        for beam in design.beams
        if beam.floor in ("", floor)
    ]
    return girders, [moved(column.at) for column in design.columns if column.floor in ("", floor)]


def _between_axes(slab: Loaded, cases: Sequence[Case]) -> tuple[Panel, list[Loading]]:
    """The panel grown to its support axes, where its neighbours and beams are."""
    layout = slab.layout
    panel, (dx, dy) = layout.panel._replace(lx=layout.size[0], ly=layout.size[1]), layout.inset
    moved = (
        case._replace(
            forces=tuple(
                (f._replace(centre=(f.centre[0] + dx, f.centre[1] + dy)), force) for f, force in case.forces
            )
        )
        for case in cases
    )
    return panel, [case.loading(panel) for case in moved]


def _solution(slab: Loaded, groups: dict[Combination, list[PanelEffects]], inertia: float) -> Solution:
    cutout, full = slab.layout.slab.cutout, groups["full"]
    sides: list[Edge] = [edge for edge in EDGES if cutout and edge in cutout.corner]

    def effects_of(result: PanelEffects) -> Effects:
        """A cut-out's sides share their top bars with the edges that face the same way."""
        inner = dict(zip(AXES, result.inner_hogging, strict=True))
        hogging: dict[str, float] = {
            edge: max(result.effects.at(edge), inner[BAR_AXIS[edge]]) for edge in sides
        }
        return result.effects._replace(**hogging)

    panel, shears = slab.layout.panel, []
    inner = max(abs(result.inner_reaction) for result in full)
    for index, edge in enumerate(EDGES):
        shear = max(result.shears[index] for result in full)
        shears.append(max(shear, inner / (cutout.lx + cutout.ly)) if cutout and edge in sides else shear)
    on_free_edges = sum(
        abs(reaction) * panel.length(edge)
        for edge, reaction in zip(EDGES, full[0].reactions, strict=True)
        if panel.supports.at(edge) == "free"
    )
    return Solution(
        slab.method,
        {name: envelope(map(effects_of, group)) for name, group in groups.items()},
        inertia,
        full[0].reactions,
        groups["permanent"][0].reactions,
        tuple(shears),
        inner_hogging=0.0 if cutout else max(max(result.inner_hogging) for result in full),
        inner_reaction=on_free_edges + (0.0 if cutout else inner),
    )
