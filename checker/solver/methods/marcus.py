"""Two crossing strips that share a uniform load so as to deflect alike, with and without Marcus's relief."""

from checker.solver.beam import BeamEffects, BeamLoad, Ends, solve_beam
from checker.solver.panel import Effects, Panel

# Mid-span deflection in q·l⁴/(384·EI), by the number of fixed ends.
MIDSPAN_DEFLECTION = (5, 2, 1)


def share_along_x(panel: Panel, stiffness: tuple[float, float] = (1.0, 1.0)) -> float:
    """The part of the load that the strips along x carry, kx."""
    if "free" in panel.supports:
        raise ValueError("crossing strips need four supported edges")
    stiffness_x, stiffness_y = stiffness
    along_x = _midspan_deflection(panel.lx, panel.supports.ends("x")) / stiffness_x
    along_y = _midspan_deflection(panel.ly, panel.supports.ends("y")) / stiffness_y
    return along_y / (along_x + along_y)


def marcus(panel: Panel, uniform: float) -> Effects:
    """The moments by Marcus's method, which gives no deflection.

    Twisting relieves each span moment M by (5/6)·(l/l_other)²·M/M0, with M0 = q·l²/8.
    """
    kx = share_along_x(panel)
    x, y = _strips(panel, kx, 1.0)
    relief_x = 1 - 20 * x.sagging / (3 * panel.ly**2)
    relief_y = 1 - 20 * y.sagging / (3 * panel.lx**2)
    under_unit_load = Effects(relief_x * x.sagging, relief_y * y.sagging, *x.hogging, *y.hogging)
    return Effects._make(uniform * moment for moment in under_unit_load)


def grid(panel: Panel, uniform: float, stiffness: tuple[float, float] = (1.0, 1.0)) -> Effects:
    """The moments and deflections of crossing strips, with no relief from twisting.

    `stiffness` is each direction's EI a metre; deflections are times the first.
    """
    kx = share_along_x(panel, stiffness)
    x, y = _strips(panel, kx, uniform)
    stiffness_x, stiffness_y = stiffness
    to_x = stiffness_x / stiffness_y
    centre = kx * uniform * _midspan_deflection(panel.lx, panel.supports.ends("x"))
    return Effects(
        x.sagging,
        y.sagging,
        *x.hogging,
        *y.hogging,
        deflection=max(x.deflection, y.deflection * to_x),
        # The panel's shape is taken as the product of the two strips' shapes.
        modal_deflection=x.modal_deflection * y.modal_deflection * to_x / centre if centre else 0.0,
    )


def _midspan_deflection(span: float, ends: Ends) -> float:
    return MIDSPAN_DEFLECTION[ends.count("fixed")] * span**4 / 384


def _strips(panel: Panel, kx: float, uniform: float) -> tuple[BeamEffects, BeamEffects]:
    """The effects in the strips along x and along y."""
    return (
        solve_beam(panel.lx, panel.supports.ends("x"), BeamLoad(kx * uniform)),
        solve_beam(panel.ly, panel.supports.ends("y"), BeamLoad((1 - kx) * uniform)),
    )
