"""Tables, drawings and the steel needed are those of the case that governs."""

import math
import random

import pytest

from checker import check
from checker.output.formats import md
from checker.output.report import Report
from checker.output.report_options import Options
from checker.reading import from_data

COMMON = {"id": "L1", "fck": 25, "exposure": "I", "cover": 2, "use": "residential", "finishes": 1}
JOISTS = {
    "kind": "joist",
    "lx": 3.4,
    "ly": 6,
    "h": "LT 16 (12+4)",
    "ribs": {"truss": "TR 12645", "spacing": 42, "filler": "EPS", "directions": "x"},
    "walls": [{"along": "x", "at": 3, "thickness": 14, "load": 6, "joists": 2}],
}


def checked(slab, **more):
    return check(from_data({"norm": "nbr6118-2023", "slabs": [COMMON | slab], **more}))


def bending(result):
    return {one.status for one in result.slabs[0].findings if one.rule == "bending.strength"}


@pytest.mark.parametrize(
    "seed", [0, 1, 2, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(3, 9))]
)
def test_bars_that_just_meet_the_table_pass_bending(seed):
    chance = random.Random(seed)
    slab = {
        "lx": chance.uniform(2.8, 4),
        "ly": 4.5,
        "h": chance.choice((11, 13)),
        "live": chance.uniform(2, 6),
    }
    slab |= [
        {"ly": 9, "walls": [{"length": 3, "thickness": 14, "load": 6}]},
        {"edges": {"south": "free"}},
        {"edges": {"west": "fixed"}},
    ][seed % 3]
    bars = {}
    for need in Report(checked(slab | {"bars": "unknown"}), Options()).needed_steel.needs:
        spacings = {each: math.pi * each**2 / 4 / need.printed_area for each in (6.3, 8, 10, 12.5, 16, 20)}
        diameter = max(each for each, spacing in spacings.items() if spacing <= 20 or each == 6.3)
        bars[need.place] = f"{diameter} c/{math.floor(spacings[diameter] * 100) / 100}"
    assert bending(checked(slab | {"bars": bars})) == {"pass"}


def test_the_joists_under_a_wall_have_their_own_row():
    table = Report(checked(JOISTS | {"bars": {"x": "unknown", "flange": "Q92"}}), Options()).needed_steel
    plain, under_wall = table.rows
    assert (plain[0], under_wall[0]) == ("L1", "L1, 2 joists under the wall")
    # The cross rib at mid-span adds 0.052 kN/m² to 4.778.
    # Md = 1.4 × (4.83 × 0.54 + 6) × 3.4² / 8 = 17.41 kN·m in two joists; d = 13.5 cm and z = 12.68 cm.
    assert float(under_wall[3]) == pytest.approx(17.41 / (0.1268 * 43.48) / 2, abs=0.04)
    # With the truss's two ø5, 0.39 + 1.23 cm².
    assert bending(checked(JOISTS | {"bars": {"x": "1 ø12.5", "flange": "Q92"}})) == {"pass"}


def test_a_slab_that_fails_under_its_wall_shows_that_rib():
    result = checked(JOISTS | {"bars": {"x": "1 ø6.3", "flange": "Q92"}})
    (section,) = Report(result, Options()).slabs
    governing, tabulated, *_ = section.tables
    assert governing.title == "Governing case: in the 2 joists under the wall"
    assert tabulated.title.endswith("(away from the wall)")
    assert all(label.meaning.endswith("(away from the wall)") for label, _ in section.results)
    # Md = 17.41 kN·m / 0.54 m, against 8.81 kN·m/m in the other ribs.
    for figures in (section.figures, section.governing_figures):
        assert "32.25" in figures[0]
        assert not any("8.81" in svg for svg in figures)
    assert section.method == "strips solved as beams"


def test_the_full_markdown_works_out_the_checks_that_pass():
    result = checked({"lx": 3, "ly": 4, "h": 10, "bars": "8 c/15"})
    full, normal = (md.write([result], Options(detail=detail)) for detail in ("full", "normal"))
    for title in ("**Shear without stirrups (west)**", "**Total deflection**", "**Crack width (x)**"):
        assert (title in full, title in normal) == (True, False)


def test_a_bar_through_a_column_is_drawn_as_long_as_it_is_cut():
    slab = {"kind": "flat", "at": [0, 0], "lx": 4.4, "ly": 4.4, "h": 16, "cover": 2.5, "edges": "free"}
    bars = {"x": "12.5 c/12.5", "y": "12.5 c/15", "collapse": "3 ø12.5"}
    corners = [(x, y) for x in (0.2, 4.2) for y in (0.2, 4.2)]
    columns = [
        {"id": f"P{number}", "at": list(at), "size": [30, 30], "height": 3, "bars": bars}
        for number, at in enumerate(corners, 1)
    ]
    (floor,) = checked(slab | {"railing": False, "bars": "10 c/15"}, columns=columns).schedule()
    hooked = [run for run in floor.runs if "collapse" in run.spot and any(run.hooks)]
    assert hooked
    for run in hooked:
        assert run.along[1] - run.along[0] + sum(run.hooks) == pytest.approx(run.bars.length)
