"""A wall or a beam supports a slab only where it meets it."""

import math

import pytest

from checker.reading.importing.assembling import assembled
from tests.reading.ifc.builder import Builder, rectangle
from tests.reading.ifc.models import WEST, doubts_of, one_bay, survey

CONCRETE = {"material": "Concreto C30"}


def on_a_side(kind, solid, void=None):
    """The length of the east side's support, and the slab's doubts."""
    model = Builder()
    model.storey("Tipo", 3.0)
    model.slab("L1", rectangle(0, 0, 4.2, 5))
    for y in (0, 5):
        model.column("P", 4.1, y)
    member = model.element(kind, "X", [solid(model)], **CONCRETE)
    if void:
        start, end, bottom, top = void
        model.opening(member, rectangle(3.9, start, 4.3, end), bottom, top)
    (storey,) = survey(model).storeys
    return sum(math.dist(each.start, each.end) for each in storey.bearers), doubts_of(storey.slabs[0])


@pytest.mark.parametrize(
    ("kind", "bottom", "void", "length", "is_doubted"),
    [
        ("IfcWall", -3, (0.4, 4.6, -3, -0.12), 0.8, True),
        ("IfcWall", -3, (1, 4.2, -3, -0.2), 5, True),
        ("IfcWall", -3, (1, 1.8, -3, -0.9), 5, False),
        ("IfcBeam", -0.6, (2, 3, -0.7, 0), 4, True),
        ("IfcBeam", -0.6, (2, 3, -0.3, 0), 4, True),
        ("IfcBeam", -0.6, (2, 3, -0.5, -0.2), 5, True),
        ("IfcBeam", -0.6, (2, 2.1, -0.4, -0.3), 5, False),
    ],
)
def test_openings(kind, bottom, void, length, is_doubted):
    found, doubts = on_a_side(kind, lambda model: model.prism(rectangle(4, 0, 4.2, 5), bottom, -0.12), void)
    assert (found, "support_cut" in doubts) == (pytest.approx(length), is_doubted)


def test_a_wall_whose_top_falls_away():
    def wall(model):
        corners = rectangle(4, 0, 4.2, 5)
        return model.faces([(x, y, -3) for x, y in corners], [(x, y, -0.12 - y / 20) for x, y in corners])

    # It is within 5 cm of the soffit for its first metre.
    assert on_a_side("IfcWall", wall) == (pytest.approx(1), {"support_cut", "wall_may_not_bear"})


def imported(corners, kind, **others):
    model = one_bay()
    model.slab("L1", WEST)
    model.element(kind, "X", [model.prism(corners, -3, -0.12)], **others)
    data = assembled(survey(model), "model.ifc").data
    return data, {slab["id"]: [doubt.key for doubt in slab["confirm"]] for slab in data["slabs"]}


def test_only_a_bearing_wall_parts_a_slab_and_leaves_no_gap():
    wall = rectangle(2, 0.1, 2.15, 4.9)
    assert imported(wall, "IfcWall")[1] == {"L1": ["importing.wall_inside"]}
    assert imported(wall, "IfcWall", **CONCRETE)[1] == {"L1.1": [], "L1.2": []}


def test_a_core_with_no_beams_is_no_column():
    core = [(1, 1), (3, 1), (3, 3), (2.8, 3), (2.8, 1.2), (1.2, 1.2), (1.2, 3), (1, 3)]
    data, doubts = imported(core, "IfcColumn")
    assert "X" not in [column["id"] for column in data["columns"]]
    assert (data["slabs"][0]["kind"], doubts) == ("solid", {"L1": ["importing.wall_inside"]})
