"""Two crossing strips that share a uniform load so as to deflect alike, with and without Marcus's relief."""

from checker.solver.beam import BeamEffects, BeamLoad, Ends, solve_beam
from checker.solver.panel import Effects, Panel

# Mid-span deflection in q·l⁴/(384·EI), by the number of fixed ends.
_MIDSPAN = (5, 2, 1)


def share_along_x(panel: Panel, stiffness: tuple[float, float] = (1.0, 1.0)) -> float:
    """kx: the part of the load that the strips along x carry."""
    if "free" in panel.supports:
        raise ValueError("crossing strips need four supported edges")
    along_x = _midspan(panel.lx, panel.supports.ends("x")) / stiffness[0]
    along_y = _midspan(panel.ly, panel.supports.ends("y")) / stiffness[1]
    return along_y / (along_x + along_y)


def marcus(panel: Panel, uniform: float) -> Effects:
    """Moments only. Twisting relieves each span moment M by (5/6)·(l/l_other)²·M/M0, with M0 = q·l²/8."""
    kx = share_along_x(panel)
    x, y = _strips(panel, kx, 1.0)
    vx, vy = 1 - 20 * x.sagging / (3 * panel.ly**2), 1 - 20 * y.sagging / (3 * panel.lx**2)
    return Effects._make(
        uniform * moment for moment in Effects(vx * x.sagging, vy * y.sagging, *x.hogging, *y.hogging)
    )


def grid(panel: Panel, uniform: float, stiffness: tuple[float, float] = (1.0, 1.0)) -> Effects:
    """No twisting relief. `stiffness` is each direction's EI a metre; deflections are times the first."""
    kx = share_along_x(panel, stiffness)
    x, y = _strips(panel, kx, uniform)
    to_x = stiffness[0] / stiffness[1]
    centre = kx * uniform * _midspan(panel.lx, panel.supports.ends("x"))
    return Effects(
        x.sagging,
        y.sagging,
        *x.hogging,
        *y.hogging,
        deflection=max(x.deflection, y.deflection * to_x),
        # The panel's shape is taken as the product of the two strips' shapes.
        modal_deflection=x.modal_deflection * y.modal_deflection * to_x / centre if centre else 0.0,
    )


def _midspan(span: float, ends: Ends) -> float:
    return _MIDSPAN[ends.count("fixed")] * span**4 / 384


def _strips(panel: Panel, kx: float, uniform: float) -> tuple[BeamEffects, BeamEffects]:
    return (
        solve_beam(panel.lx, panel.supports.ends("x"), BeamLoad(kx * uniform)),
        solve_beam(panel.ly, panel.supports.ends("y"), BeamLoad((1 - kx) * uniform)),
    )
