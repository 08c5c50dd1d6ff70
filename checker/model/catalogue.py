"""Commercial bars and meshes, from rules/catalogue.yaml."""

from functools import cache

import yaml

from checker.model.bars import BarSet
from checker.model.resources import RULES
from checker.model.terms import Steel
from checker.model.units import from_unit

_DATA = yaml.load(
    (RULES / "catalogue.yaml").read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
)

# kg/m³
STEEL_DENSITY = float(_DATA["steel_density"])
CONCRETE_DENSITY = float(_DATA["concrete_density"])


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
