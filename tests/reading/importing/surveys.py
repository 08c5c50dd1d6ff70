"""Small surveys, drawn as a formwork plan has them: slabs to the beam faces."""

import math
from dataclasses import replace

from checker.reading.importing.assembling import assembled
from checker.reading.importing.designs import design_of
from checker.reading.importing.survey import Bearer, Storey, Survey, SurveyedColumn, SurveyedSlab

SETTINGS = {"norm": "nbr6118-2023", "use": "residential", "fck": "25", "cover": "2.5", "exposure": "II"}


def box(x0, y0, x1, y1):
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


def slab(id, x0, y0, x1, y1, inset=0.1, **more):
    """A slab between axes, drawn `inset` inside them."""
    return SurveyedSlab(id, box(x0 + inset, y0 + inset, x1 - inset, y1 - inset), **{"h": 0.1, **more})


def beam(start, end, width=0.2, id="V", **more):
    return Bearer(id, start, end, width, **{"depth": 0.5, **more})


def ring_of_beams(x0, y0, x1, y1, **more):
    corners = box(x0, y0, x1, y1)
    return [beam(corners[n - 1], corners[n], id=f"V{n}", **more) for n in range(4)]


def column(id, x, y, width=0.2, depth=0.2, **more):
    return SurveyedColumn(id, box(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2), **more)


def two_bays():
    """4 × 3 m and 5 × 3 m, on beams 20 cm wide, with a column at each crossing."""
    beams = [*ring_of_beams(0, 0, 9, 3), beam((4, 0), (4, 3), id="V4")]
    columns = [column(f"P{x}{y}", x, y) for x in (0, 4, 9) for y in (0, 3)]
    return Storey("", [slab("L1", 0, 0, 4, 3), slab("L2", 4, 0, 9, 3)], beams, columns)


def transformed(storey, degrees=0.0, mirrored=False, shift=(0.0, 0.0)):
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def point(at):
        x, y = (-at[0] if mirrored else at[0]), at[1]
        return x * cosine - y * sine + shift[0], x * sine + y * cosine + shift[1]

    def ring(points):
        return tuple(map(point, points))

    return replace(
        storey,
        slabs=[replace(s, boundary=ring(s.boundary), holes=list(map(ring, s.holes))) for s in storey.slabs],
        bearers=[replace(b, start=point(b.start), end=point(b.end)) for b in storey.bearers],
        columns=[replace(c, section=ring(c.section)) for c in storey.columns],
    )


def imported(*storeys, floor=None, **settings):
    return assembled(Survey(list(storeys)), "plan.dxf", floor).with_settings(SETTINGS | settings)


def slabs_of(*storeys):
    return {each["id"]: each for each in imported(*storeys).data["slabs"]}


def doubts_of(keys):
    return [doubt.key.removeprefix("importing.") for doubt in keys["confirm"]]


def design(*storeys, **settings):
    return design_of(imported(*storeys, **settings), "plan.dxf")
