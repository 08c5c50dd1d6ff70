"""What a check found. Numbers here are in the units of UNITS, as the JSON result has them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from checker.model.bars import Bars
from checker.model.design import Design, Slab, Waiver
from checker.model.errors import InputError
from checker.model.geometry import Segment
from checker.model.plan import FloorPlan, Outline
from checker.model.terms import (
    Axis,
    Edge,
    Method,
    Place,
    Role,
    Spanning,
    Status,
    Support,
    Verdict,
    column_place,
)
from checker.model.words import Text, Words
from checker.model.working import SlabWorking, Working

if TYPE_CHECKING:
    from checker.model.column_result import ColumnResult
    from checker.model.schedule import FloorSchedule

_KEYS_BY_UNIT = {
    "m": "lx ly b_w strip_width",
    "cm": "h d cover d_slenderness d_estimate r u",
    "mm": "deflection_immediate deflection_total deflection_live crack_width",
    "MPa": "fck stress resistance",
    "Hz": "frequency",
    "cm4/m": "I_II",
    "cm2": "As_rib As_added_rib As_req_rib As_min_rib",
    "cm2/m": "As As_req As_min Asw_req Asw_min",
    "kN": "Vk_rib FSd Fk_g Fk_q",
    "kN.m": "Mk_rib MSd1 MSd2 Mk_x Mk_y",
    "kN/m": "reaction reaction_g reaction_q VSd VRd1 load",
    "kN/m2": "g q pd collapse_load",
    "kN.m/m": "Mk_panel Mk_pattern Mk_centre Mk Md MRd Mr Ma",
    "min": "fire fire_rating",
    "%": "rho",
    "": "gamma_n",
}
UNITS = {key: unit for unit, keys in _KEYS_BY_UNIT.items() for key in keys.split()}

# The id of the findings that a slab's `confirm` gives.
DOUBT_RULE = "input.confirm"

Values = dict[str, float | None]


class Case(NamedTuple):
    """Another case than the one in a slab's values, such as the joists under a wall."""

    # Follows a check's title: "in the 2 joists under the wall".
    words: Words
    working: Callable[[], SlabWorking] | None
    # How many joists it has under a wall, if it is of those.
    joists: int = 0


class SteelNeed(NamedTuple):
    """The steel that bending asks at a place: in a metre, or where there are ribs in one rib or joist."""

    Md: float
    # Infinite where no area suffices.
    area: float
    # The minimum, where it is a share of main bars that are not stated either.
    least: float | None
    # The worst case that asks for it; empty for the slab as stated.
    supposed: Sequence[Words]
    # How many joists it has under a wall, if it is of those.
    joists: int


@dataclass(slots=True)
class Finding:
    """The outcome of one rule at one place of a slab."""

    rule: str
    # A place, or "wall 1" or "opening 1"; None for the slab as a whole.
    place: str | None
    status: Status
    clause: str
    title: Text
    # Both in `unit`.
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    # Demand over capacity; infinite where there is demand and no capacity.
    utilisation: float | None = None
    working: Working | None = None
    # Why it is n/a, unchecked or waived, or what a warning or failure means.
    reason: Words | None = None
    optional: bool = False
    unconfirmed: bool = False
    remedy: "Remedy | None" = None
    # The two words of the rule's `category` line, as far as it has them.
    category: str | None = None
    subject: str | None = None
    # It is `waived` because it was checked by other means, and not because a failure is accepted.
    verified: bool = False
    # That of the top bars, where the place is a column.
    direction: Axis | None = None
    # That which its figures are of, unless it is the one in the slab's values.
    case: Case | None = field(default=None, compare=False, repr=False)
    # Of a second opinion: the ids of the rules that fail in it.
    would_fail: frozenset[str] = field(default=frozenset(), compare=False, repr=False)

    @property
    def spot(self) -> str | None:
        """Its place with any direction, as the slab's `places` name it."""
        return column_place(self.place, self.direction) if self.place and self.direction else self.place


@dataclass(frozen=True, slots=True)
class Change:
    """One key of one slab, as a design file would write it: ("bars", "x"), "ø6.3 c/15", "ø6.3 c/12.5".

    A key of a column that the slab rests on starts with the column's id: ("columns", "P5", "bars", "x").
    """

    slab: int
    key: tuple[str | int, ...]
    old: str | None
    new: str


@dataclass(frozen=True, slots=True)
class Remedy:
    """Changes to the design that would mend a finding, and their description."""

    words: Words
    changes: tuple[Change, ...]


@dataclass(slots=True)
class PlaceResult:
    """The bars and the computed values at one place of a slab, such as a span or an edge."""

    # None where the place neither has nor needs bars.
    role: Role | None
    # None where they were not stated.
    bars: Bars | None
    designed: bool
    values: Values
    # The truss of each joist, which `bars` are added to.
    truss: str = ""
    # Computed on request: the need of the worst case, and then those of the joists under walls.
    needs: Callable[[], Sequence[SteelNeed]] | None = field(default=None, compare=False, repr=False)
    # How many joists share a rib's steel here. Nought where it does not lie in joists.
    joists: int = 0


@dataclass(frozen=True, slots=True)
class WallResult:
    """A wall's load and where it acts.

    `along` is None for a smeared wall. Positions are metres from the slab's south-west corner.
    """

    load: float
    b_w: float | None
    along: Axis | None
    at: float
    start: float
    end: float
    # The ends of a skew wall, in the slab's own axes. The other positions are then those of its middle line.
    line: Segment | None = None


@dataclass(frozen=True, slots=True)
class LoadItem:
    """One line of a slab's load breakdown."""

    label: Words
    action: Literal["permanent", "live"]
    value: float
    unit: str


@dataclass(frozen=True, slots=True)
class MomentField:
    """The panel's characteristic moments, sagging positive: mx[i][j] acts at (x[i], y[j]).

    A strip has a single station across its span.
    """

    x: Sequence[float]
    y: Sequence[float]
    mx: Sequence[Sequence[float]]
    my: Sequence[Sequence[float]]


@dataclass(slots=True)
class SlabResult:
    """Everything that was computed and found for one slab."""

    id: str
    # As stated, in kN and m.
    slab: Slab
    verdict: Verdict
    spanning: Spanning
    main_axis: Axis
    method: Method
    edges: dict[Edge, Support]
    # Indices into Result.slabs of the slabs that share each edge's top bars.
    neighbours: dict[Edge, tuple[int, ...]]
    outline: Outline
    values: Values
    places: dict[Place, PlaceResult]
    # Corner, free-edge, flange and compression bars and stirrups, where the slab has them.
    details: dict[str, PlaceResult]
    walls: list[WallResult]
    loads: list[LoadItem]
    assumptions: list[Words]
    findings: list[Finding]
    # Computed on request; None where the method gives peak values alone.
    moments: Callable[[], MomentField] | None = None
    # Whether the program chose its thickness, which `slab` then holds in place of "auto".
    h_designed: bool = False
    # Those that could punch through it.
    columns: "Sequence[ColumnResult]" = ()
    # Gives its calculation, step by step; None if its forces could not be found.
    working: Callable[[], SlabWorking] | None = field(default=None, compare=False, repr=False)
    # Gives how much more a square metre of it weighs than with another slab's thickness and ribs.
    weight_over: Callable[[Slab], float] | None = field(default=None, compare=False, repr=False)
    # How much of an unstated edge other slabs must run on from to fix it; None if it has no forces.
    continuous_share: float | None = None

    @property
    def size(self) -> tuple[float, float]:
        """The distances between its support axes."""
        return self.outline.size


@dataclass(frozen=True, slots=True)
class PackInfo:
    """The identity of a rule pack that was used."""

    id: str
    title: str
    sha256: str


@dataclass(frozen=True, slots=True)
class Omission:
    """A provision for slabs that the packs in use do not check."""

    clause: str
    subject: Text
    # A fact. The provision is checked in the slabs that have it.
    unless: str | None = None


@dataclass(slots=True)
class Result:
    """The outcome of checking a whole design."""

    design: Design
    plan: FloorPlan = field(compare=False, repr=False)
    norm: PackInfo
    loads_norm: PackInfo | None
    # Packs laid over the norm.
    rules: list[PackInfo]
    strict: bool
    verdict: Verdict
    slabs: list[SlabResult]
    assumptions: list[Words] = field(default_factory=list)
    # The packs under the norm that this design called for: that of fire.
    supplements: Sequence[PackInfo] = ()
    not_checked: list[Omission] = field(default_factory=list)
    unused_waivers: list[Waiver] = field(default_factory=list)
    # The bar schedule and the reactions of each floor, computed on request.
    schedule: "Callable[[], list[FloorSchedule]] | None" = field(default=None, compare=False, repr=False)
    # Checks another design by the same packs. Of one that cannot be built, it gives the error.
    recheck: "Callable[[Design], Result | InputError] | None" = field(default=None, compare=False, repr=False)


def verdict_of(findings: Iterable[Finding], strict: bool) -> Verdict:
    """The verdict that findings add up to. An unchecked optional rule counts only if `strict`."""
    verdict: Verdict = "pass"
    for finding in findings:
        if finding.status == "fail":
            return "fail"
        if finding.status == "unchecked" and (strict or not finding.optional):
            verdict = "incomplete"
    return verdict


def bare_objections(findings: Iterable[Finding]) -> list[Finding]:
    """The findings that neither pass nor are n/a, without their workings, which hold all the slab's facts."""
    objections = (finding for finding in findings if finding.status not in ("pass", "n/a"))
    return [
        replace(finding, working=None, case=None) if finding.working or finding.case else finding
        for finding in objections
    ]


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst of the verdicts; "incomplete" if there are none."""
    order: tuple[Verdict, ...] = ("pass", "incomplete", "fail")
    return max(verdicts, key=order.index, default="incomplete")
