"""What a mend brings with it, and what only looks like one."""

import pytest

from checker.comparison.revision_tables import revision_view
from checker.comparison.variants import Variants
from checker.comparison.variants_tables import variants_view
from checker.output.wording import Wording
from tests.comparison.test_premises import BEAMS, COLUMNS, SLAB, compared, design


def weighed(slab):
    data = design(slab)
    del data["slabs"][0]["finishes"]
    return data


def causes(revision):
    return {each.cause for each in revision.pending.values()}


def resolved(revision):
    return {each.key.rule for each in revision.outcomes["resolved"]}


@pytest.mark.parametrize("key", ["permanent", "self_weight"])
def test_a_stated_weight_grows_with_the_slab(key):
    # 4 cm of concrete weigh 1 kN/m².
    slab = {"lx": 6, "ly": 6, "bars": {"bottom": "8 c/17"}, key: 5 if key == "permanent" else 4}
    old = design(slab) if key == "self_weight" else weighed(slab)
    new = old | {"slabs": [old["slabs"][0] | {"h": 16}]}
    revision = compared(old, new)
    assert revision.new.slabs[0].weight_over(revision.old.design.slabs[0]) == pytest.approx(1)
    assert "bending.strength" not in resolved(revision)
    assert any("did not grow" in each.reason.text("en") for each in revision.pending.values())


@pytest.mark.parametrize("edges", [{}, {"edges": "simple"}])
def test_fixity_that_nothing_holds_is_a_premise(edges):
    slab = {"lx": 5, "ly": 5, "bars": {"bottom": "6.3 c/20", "top": "10 c/15"}}
    revision = compared(design(slab | edges), design(slab | {"edges": "fixed", "cover": 2.6}))
    assert "bending.strength" not in resolved(revision)
    assert "less_stated" in causes(revision)


def test_a_new_neighbour_holds_an_edge():
    slab = {"at": [0, 0], "lx": 3.7, "ly": 7, "bars": {"bottom": "6.3 c/12", "top": "10 c/12"}}
    new = design(slab | {"edges": {"east": "fixed"}})
    new["slabs"].append(SLAB | slab | {"id": "L2", "at": [3.7, 0]})
    assert "bending.strength" in resolved(compared(design(slab), new))


WEAK = {"at": [0, 0], "live": 6, "bars": {"bottom": "6.3 c/17", "top": "10 c/12"}}


@pytest.mark.parametrize("members", [{"beams": BEAMS}, {"columns": COLUMNS}])
def test_beams_and_columns_hold_no_edge(members):
    revision = compared(design(WEAK), design(WEAK | {"edges": "fixed"}, **members))
    assert "bending.strength" not in resolved(revision)
    assert "less_stated" in causes(revision)


def test_a_short_neighbour_holds_no_edge():
    slab = WEAK | {"lx": 5, "ly": 5, "live": 1.5}
    new = design(slab | {"edges": {"east": "fixed", "west": "fixed"}})
    new["slabs"] += [SLAB | WEAK | {"id": f"N{x}", "at": [x, 0], "lx": 2, "ly": 1} for x in (-2, 5)]
    revision = compared(design(slab), new)
    assert not resolved(revision)
    assert "less_stated" in causes(revision)


@pytest.mark.parametrize("top", [{"top": "10 c/12"}, {}])
def test_an_old_neighbour_holds_an_edge_under_stated_top_bars(top):
    def floor(**edges):
        slab = {"lx": 3.7, "ly": 7, "bars": {"bottom": "6.3 c/12"} | top} | edges
        data = design(slab | {"at": [0, 0]})
        data["slabs"].append(SLAB | slab | {"id": "L2", "at": [3.7, 0]})
        return data

    revision = compared(floor(edges="simple"), floor())
    assert ("bending.strength" in resolved(revision)) == bool(top)
    assert ("less_stated" in causes(revision)) != bool(top)


def test_a_failure_that_only_changes_place_on_the_old_premises_is_pending():
    def floor(support):
        bars = {"bottom": "6.3 c/17", "top": "10 c/15"}
        return design({"ly": 5, "bars": bars, "railing": False, "edges": {"east": support, "west": support}})

    revision = compared(floor("free"), floor("fixed"))
    assert "bending.strength" not in resolved(revision)
    assert "less_stated" in causes(revision)


def test_more_joists_under_a_wall_are_a_mend():
    def floor(joists):
        wall = {"along": "x", "at": 3, "thickness": 9, "load": 4, "joists": joists}
        ribs = {"truss": "TR 16745", "spacing": 42, "filler": "EPS", "directions": "x", "transverse": 1}
        slab = {"kind": "joist", "lx": 3, "ly": 6, "h": "LT 20 (16+4)", "ribs": ribs, "walls": [wall]}
        return design(slab | {"bars": {"x": "1 ø8", "flange": "Q92"}})

    revision = compared(floor(1), floor(3))
    assert resolved(revision)
    assert not causes(revision)


@pytest.mark.slow
def test_studs_resolve_punching():
    def floor(**steel):
        slab = {"lx": 6.4, "ly": 6.4, "h": 20, "fck": 30, "kind": "flat", "at": [0, 0], "edges": "free"}
        slab |= {"railing": False, "bars": {"bottom": "12.5 c/12", "top": "8 c/15"}}
        column = {"size": [30, 30], "height": 3, "bars": {"x": "10 c/12.5", "y": "10 c/15"}} | steel
        columns = [column | each | {"at": [0.2 + 1.5 * value for value in each["at"]]} for each in COLUMNS]
        return design(slab, columns=columns)

    studs = {"diameter": 8, "per_ring": 4, "rings": 4, "first": 8, "spacing": 12}
    assert "punching.concrete" in resolved(compared(floor(), floor(studs=studs)))


def test_a_warning_on_the_new_revision_is_printed():
    old = design({"bars": {"bottom": "5 c/30"}})
    # A fixed edge with nothing behind it, where the bars would not do without it.
    new = design({"lx": 5, "ly": 5, "h": 12, "at": [0, 0], "edges": "fixed"})
    new["slabs"][0]["bars"] = {"bottom": "6.3 c/17", "top": "10 c/15"}
    view = revision_view(compared(old, new), Wording("en"))
    (table,) = (each for each in view.sections if each.title.startswith("Warnings, waivers"))
    assert any("would fail" in row[3].text for row in table.rows)


def test_what_both_sides_waive_or_leave_unknown_is_still_shown():
    waivers = [{"rule": "cover.min", "slab": design({})["slabs"][0]["id"], "reason": "a coating"}]
    data = design({"cover": 1, "bars": "unknown"}) | {"waivers": waivers}
    revision = compared(data, data)
    variants = Variants("methods", {"plate": revision.old, "marcus": revision.new})
    for view in (revision_view(revision, Wording("en")), variants_view(variants, Wording("en"))):
        (table,) = (each for each in view.sections if each.title.startswith("Warnings, waivers"))
        assert "1 failure was waived" in view.headline
        assert {row[2].tone for row in table.rows} == {"waived", "unchecked"}
        assert any("a coating" in row[3].text for row in table.rows)
