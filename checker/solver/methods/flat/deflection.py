"""The span that limits the deflection of a slab on columns."""

import cmath
import math

import numpy as np

from checker.solver.methods.meshed.fields import Fields


def worst_sag_ratios(fields: Fields) -> tuple[float, float]:
    """The largest lasting sag over its span: in a bay its longer side, on an overhang twice its length."""
    layout = fields.layout
    arrangements = fields.actions.for_deflection("quasi", fields.region)
    sags = arrangements.largest(fields.stations.deflections(fields.response))
    own = ((fields.points - layout.outline.origin) @ [1, 1j]) * cmath.exp(-1j * fields.angle)
    offsets = own[:, None] - np.array([complex(*head.at) for head in layout.heads])
    nearest, worst = np.abs(offsets).argmin(axis=1), [0.0, 0.0]
    for number, head in enumerate(layout.heads):
        near = offsets[nearest == number, number]
        between, overhang, beside = np.zeros((3, len(near)))
        is_reached = np.ones(len(near), dtype=bool)
        for axis, distances in enumerate((near.real, near.imag)):
            for is_there, bay in zip((distances < 0, distances >= 0), head.bays[axis], strict=True):
                if head.has_cantilever(axis, bay, layout.span):
                    overhang = np.maximum(overhang, is_there * 2 * bay.length)
                elif not bay.is_overhang:
                    between = np.maximum(between, is_there * bay.length)
                    # On an overhang, a bay adds its span as its sag grows, which is as a sine.
                    beside = np.maximum(
                        beside, is_there * np.minimum(bay.length, math.pi * np.abs(distances))
                    )
                    is_reached &= ~is_there | (np.abs(distances) <= bay.length)
        spans = np.where(overhang > 0, np.maximum(overhang, beside), between)
        ratios = np.divide(
            sags[nearest == number], spans, out=np.zeros(len(near)), where=is_reached & (spans > 0)
        )
        for kind, is_there in enumerate((overhang == 0, overhang > 0)):
            worst[kind] = max(worst[kind], float(ratios[is_there].max(initial=0.0)))
    return worst[0], worst[1]
