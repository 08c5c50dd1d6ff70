"""What the bar plans show, and that nothing on them covers a text."""

import math
import re
from collections import Counter

import pytest
import shapely

from checker.output.drawing.bar_plan.dxf import PIXEL
from checker.output.steel_section import FACES, SteelSection
from checker.output.wording import Wording
from checker.pipeline import assess
from tests.floors import CANTILEVER, EXAMPLES, design_of, example
from tests.output.seeded_floors import seeded_floor
from tests.sweeps import sample

SEEDED = [(kind, seed) for kind in ("solid", "ribbed", "joist", "cupboards", "irregular") for seed in (1, 2)]
SEEDED += [("flat", 1), ("sixty", 1)]


def plans(*slabs, **top):
    (floor,) = SteelSection(assess(design_of(*slabs, **top), remedies=False), Wording("pt")).floors
    return [floor.drawing(floor.whole, face, 1 / 80) for face in FACES]


def texts(plan, *layers):
    return [label.text for label in plan.texts if label.layer in layers]


def lines(plan, layer):
    return [line.points for line in plan.lines if line.layer == layer]


def crossings(plan):
    """The texts that lie on another, on a bar, on a range line or on a dimension's line."""
    labels = plan.texts
    boxes = [shapely.Polygon(label.corners) for label in labels]
    drawn = [line.points for line in plan.lines if line.layer in ("bottom", "top", "failing", "ranges")]
    # The ring on a range line has eight sides, and is part of its bar.
    strokes = [shapely.LineString(points) for points in drawn if len(points) != 8]
    strokes += (shapely.LineString(dimension.line) for dimension in plan.dimensions)
    pairs = shapely.STRtree([*boxes, *strokes]).query(boxes, "intersects").T
    return [labels[own].text for own, other in pairs if own != other]


def assert_clear_and_whole(result):
    for floor, schedule in zip(SteelSection(result, Wording("pt")).floors, result.schedule(), strict=True):
        for face in FACES:
            for sheet in floor.sheets:
                assert crossings(floor.drawing(sheet, face, 1 / sheet.scale)) == []
            whole = floor.drawing(floor.whole, face, PIXEL)
            assert crossings(whole) == []
            runs = [run for run in schedule.runs if run.face == face and not run.is_upright]
            written = " ".join(texts(whole, "callouts", "failing"))
            assert Counter(re.findall(r"\bN\d+", written)) == Counter(run.mark for run in runs)
            assert written.count("C=") == sum(run.spot != "corner" and not run.bars.mesh for run in runs)


NAMES = sorted(path.name for path in EXAMPLES.glob("*.yaml"))


@pytest.mark.parametrize("name", sample(NAMES, "apartment-floor-faulty.yaml", "house.yaml"))
def test_no_text_is_crossed_in_an_example(name):
    assert_clear_and_whole(example(name))


@pytest.mark.parametrize("case", sample(SEEDED, ("cupboards", 1), ("joist", 1)), ids=str)
def test_no_text_is_crossed_on_a_seeded_floor(case):
    assert_clear_and_whole(assess(seeded_floor(*case), remedies=False))


ODD_FLOORS = {
    "rectangles as outlines": (
        [{"outline": [[0, 0], [4, 0], [4, 3], [0, 3]]}, {"outline": [[4, 3], [7, 3], [7, 0], [4, 0]]}],
        {},
    ),
    "turned": ([{"at": [0, 0], "angle": 30, "edges": {"east": "fixed", "north": "free"}, "h": 14}], {}),
    "mesh": ([{"at": [0, 0]}, {"at": [4, 0]}], {"detailing": {"mesh": True}}),
    "staggered": ([{"at": [0, 0]}, {"at": [4, 0]}, {"at": [8, 0]}], {"norm": "nb1-1978"}),
    "cut out": ([{"at": [0, 0], "cutout": {"corner": "north-east", "lx": 1.5, "ly": 1.5}}], {}),
    "lapped": ([{"lx": 3, "ly": 15}], {}),
}


@pytest.mark.parametrize("name", sample(list(ODD_FLOORS), "rectangles as outlines", "mesh", "staggered"))
def test_no_text_is_crossed_on_an_odd_floor(name):
    slabs, top = ODD_FLOORS[name]
    assert_clear_and_whole(assess(design_of(*slabs, **top), remedies=False))


@pytest.fixture(scope="module")
def pair():
    """Rooms of 4 and 3 m on 20 cm beams. Their top bars reach 1 m each way, with legs of 10 - 2 × 2.5 cm."""
    keys = {"ly": 5, "support_width": 20, "bars": {"bottom": "ø8 c/15", "top": "auto"}}
    return plans({"at": [0, 0], **keys}, {"at": [4, 0], "lx": 3, **keys})


def test_the_spans_are_dimensioned(pair):
    bottom, _ = pair
    assert sorted(texts(bottom, "dimensions")) == ["300", "400", "500"]
    assert sorted(math.dist(*each.points) for each in bottom.dimensions) == pytest.approx([3, 4, 5])


def test_top_bars_have_their_reach_from_the_axis_and_their_legs(pair):
    _, top = pair
    (bar,) = lines(top, "top")
    ends = [bar[1][0], bar[2][0]]
    reaches = [each for each in top.dimensions if each.points[0][1] == pytest.approx(bar[1][1])]
    assert sorted(x for each in reaches for x, _ in each.points) == pytest.approx([ends[0], 4, 4, ends[1]])
    assert [float(each.label.text.replace(",", ".")) for each in reaches] == pytest.approx(
        [100 * math.dist(*each.points) for each in reaches], abs=0.25
    )
    assert min(4 - ends[0], ends[1] - 4) >= 1 - 1e-9
    assert texts(top, "legs") == ["5", "5"]


def test_a_call_out_has_the_usual_order_and_a_range_line_between_the_beams():
    bottom, _ = plans({"at": [0, 0], "ly": 3.8, "support_width": 20, "bars": {"x": "ø6.3 c/15 C=428"}})
    # 360 cm between the beams, at 15 cm.
    assert "24 N1 ø6,3 c/15 C=428" in texts(bottom, "callouts", "failing")
    ys = [y for points in lines(bottom, "ranges") for _, y in points]
    assert (min(ys), max(ys)) == pytest.approx((0.1, 3.7))


def test_a_bar_that_is_drawn_cut_short_has_its_true_reach():
    _, top = plans({"edges": {"east": "L2"}, "bars": {"east": "ø8 c/15 C=240"}}, {"edges": {"west": "L1"}})
    assert texts(top, "dimensions").count("120") == 2
    assert [each.label.text for each in top.dimensions if not each.is_to_scale] == ["120"]


def test_failing_and_missing_bars_are_marked():
    balcony = {"lx": 1.5, "h": 12, "edges": CANTILEVER, "bars": {"west": "ø5 c/20", "y": "ø6.3 c/15"}}
    bottom, top = plans(balcony, norm="nbr6118-2026")
    assert len(lines(top, "failing")) == len(lines(top, "top")) == 1
    assert {"NÃO ATENDE", "(não atende)"} < set(texts(top, "failing"))
    assert texts(bottom, "unchecked") == ["falta informar:", "x"]
