"""Coefficients for uniformly loaded panels, in the conventions of the printed tables. `ratio` is ly/lx."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from checker.solver.methods.marcus import marcus, share_along_x
from checker.solver.methods.plate import plate_centre, solve_plate
from checker.solver.panel import Loading, Panel, Supports

Position = Literal["centre", "largest"]

# Marcus's lx is the direction with more fixed ends.
MARCUS_CASES = {
    1: Supports("simple", "simple", "simple", "simple"),
    2: Supports("fixed", "simple", "simple", "simple"),
    3: Supports("fixed", "simple", "fixed", "simple"),
    4: Supports("fixed", "fixed", "simple", "simple"),
    5: Supports("fixed", "fixed", "fixed", "simple"),
    6: Supports("fixed", "fixed", "fixed", "fixed"),
}


class MarcusRow(NamedTuple):
    """px = kx·p, M = p·lx²/m in the span and p·lx²/n at a fixed edge. None where no edge is fixed."""

    ratio: float
    kx: float
    mx: float
    my: float
    nx: float | None
    ny: float | None


class PlateRow(NamedTuple):
    """M = mu·p·lx²/100 and w = alpha·p·lx⁴/(100·E·h³). None where no edge is fixed."""

    ratio: float
    mu_x: float
    mu_y: float
    mu_x_neg: float | None
    mu_y_neg: float | None
    alpha: float


def marcus_table(case: int, ratios: Iterable[float]) -> list[MarcusRow]:
    rows = []
    for ratio in ratios:
        panel = Panel(1.0, ratio, MARCUS_CASES[case], 0.0)
        moments = marcus(panel, 1.0)
        nx, ny = (1 / moment if moment else None for moment in (moments.west, moments.south))
        rows.append(MarcusRow(ratio, share_along_x(panel), 1 / moments.x, 1 / moments.y, nx, ny))
    return rows


def plate_table(
    supports: Supports, poisson: float, ratios: Iterable[float], position: Position
) -> list[PlateRow]:
    """`position` is that of the span moments and the deflection: a support moment is its edge's largest."""
    rows = []
    for ratio in ratios:
        panel, unit = Panel(1.0, ratio, supports, poisson), Loading(1.0)
        (peak,) = solve_plate(panel, [unit])
        mx, my, w = plate_centre(panel, unit) if position == "centre" else (peak.x, peak.y, peak.deflection)
        x_neg = 100 * max(peak.west, peak.east) if "fixed" in supports.ends("x") else None
        y_neg = 100 * max(peak.south, peak.north) if "fixed" in supports.ends("y") else None
        # w is times EI, and I = h³/12.
        rows.append(PlateRow(ratio, 100 * mx, 100 * my, x_neg, y_neg, 1200 * w))
    return rows
