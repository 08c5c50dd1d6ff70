"""Commercial bars and meshes, from rules/catalogue.yaml."""

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import yaml

from checker.model.bars import Bars, BarSet
from checker.model.resources import RULES
from checker.model.terms import Steel
from checker.model.units import from_unit

_DATA = yaml.load(
    (RULES / "catalogue.yaml").read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
)

# kg/m³
STEEL_DENSITY = float(_DATA["steel_density"])
CONCRETE_DENSITY = float(_DATA["concrete_density"])
USUAL_FACTORS = {name: float(value) for name, value in _DATA["usual_factors"].items()}
USUAL_ONE_WAY_RATIO = float(_DATA["usual_one_way_ratio"])
USUAL_DEFLECTION_RATIO = float(_DATA["usual_deflection_ratio"])
# mm
USUAL_CRACK_WIDTHS = {name: float(width) for name, width in _DATA["usual_crack_widths"].items()}
SCREED_DENSITY = float(_DATA["screed_density"])
# mm
GRAVEL_SIZES: dict[str, str] = _DATA["gravel_sizes"]


class Modulus(NamedTuple):
    """The terms of concrete's modulus of elasticity, in MPa."""

    aggregates: dict[str, float]
    factor: float
    secant: float
    secant_per_mpa: float
    former_secant: float


MODULUS = Modulus(
    {name: float(value) for name, value in _DATA["modulus_of_aggregates"].items()},
    **{name: float(value) for name, value in _DATA["modulus"].items()},
)


def _metres(millimetres: str) -> float:
    return float(f"{millimetres}e-3")


@cache
def yield_stress(steel: Steel) -> float:
    """The nominal yield stress of a grade, by which steels are ranked."""
    return from_unit(float(_DATA["yield_stresses"][steel]), "MPa")


@cache
def diameters(steel: Steel) -> tuple[float, ...]:
    """The diameters that a designer would choose for a slab, thinnest first."""
    product = "wires" if steel in _DATA["wire_steels"] else "bars"
    return tuple(_metres(diameter) for diameter in _DATA[product])


@cache
def meshes() -> tuple[BarSet, ...]:
    """Welded meshes, lightest first."""
    return tuple(
        BarSet(_metres(wire), float(spacing) / 100, steel=_DATA["mesh_steel"], mesh=name)
        for name, (wire, spacing) in _DATA["meshes"].items()
    )


@cache
def inch_sizes() -> dict[str, float]:
    """The metric diameter that each size such as `3/8` stands for."""
    return {size: _metres(diameter) for size, diameter in _DATA["inches"].items()}


def stand_in(area: float, *, per_rib: bool, steel: Steel | None = None) -> BarSet:
    """The thickest bars that may make up an area in a metre, or in a rib. They have exactly that area."""
    spacing = None if per_rib else from_unit(float(_DATA["area_spacing"]), "cm")
    each = round(area * (spacing or 1.0), 12)
    exact = _diameter_of(each)
    sizes = (_metres(size) for size in (*_DATA["wires"], *_DATA["bars"]))
    # Tables round a bar's area, so the size that it came from may be a little under the exact one.
    diameter = min((size for size in sizes if size >= 0.99 * exact), default=exact)
    return BarSet(diameter, spacing, 1 if per_rib else None, steel, stand_in_area=each)


def in_ribs(bars: Bars, rib_spacing: float, *, per_joist: bool) -> Bars:
    """The bars, with each area in a metre gathered into the ribs, or into joists at that spacing."""
    sets = list(bars.sets)
    for number, each in enumerate(sets):
        if each.stand_in_area and each.spacing:
            area = each.stand_in_area / each.spacing * rib_spacing
            sets[number] = replace(stand_in(area, per_rib=True, steel=each.steel), per_joist=per_joist)
    return Bars(tuple(sets))


def in_joists(bars: BarSet, joists: int) -> BarSet:
    """What some bars make in a rib of so many joists. Each has them, save a rib's area, which they share."""
    if bars.stand_in_area and not bars.per_joist:
        whole = stand_in(bars.stand_in_area, per_rib=True)
        share = stand_in(bars.stand_in_area / joists, per_rib=True, steel=bars.steel)
        is_thinnest = bars.diameter < whole.diameter
        bars = thinnest(Bars((share,))).sets[0] if is_thinnest else share
    return replace(bars, count=(bars.count or 0) * joists)


def thinnest(bars: Bars) -> Bars:
    """The bars, with each stand-in at the least diameter that may make up its area."""
    sets = list(bars.sets)
    for number, each in enumerate(sets):
        if each.stand_in_area:
            diameter = _diameter_of(each.stand_in_area / int(_DATA["area_split"]))
            sets[number] = replace(each, diameter=diameter)
    return Bars(tuple(sets))


def _diameter_of(area: float) -> float:
    return math.sqrt(4 * area / math.pi)
