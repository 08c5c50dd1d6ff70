"""Missing data, designed bars, claims and waivers: what may and may not count as a pass."""

import re
from itertools import product

import pytest
from pytest import approx

import checker
from checker.assessment.books import open_book
from checker.model.catalogue import diameters
from tests.floors import ONE_WAY, at, design_of, failing, finding, floor, slab, statuses


def test_bars_that_were_not_stated_are_not_invented():
    result = slab(bars={"x": "ø8 c/15"})
    assert (result.verdict, result.places["y"].bars) == ("incomplete", None)
    assert finding(result, "bending.strength", "y").status == "unchecked"
    assert at(result, "y")["As_req"] > 0


def test_the_inner_layer_waits_for_the_outer_one():
    assert statuses(slab(bars={"y": "ø8 c/15"}), "bending.strength") == {"unchecked"}


def test_without_an_exposure_class_cover_and_concrete_are_unchecked():
    result = slab(exposure=None)
    assert statuses(result, "cover.min") == statuses(result, "concrete.class") == {"unchecked"}
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(("kind", "h", "verdict"), [("flat", 16, "incomplete"), ("mushroom", 13, "fail")])
def test_slabs_on_columns_have_thickness_and_cover_checked(kind, h, verdict):
    result = slab(kind=kind, h=h, bars={"bottom": "ø10 c/10"})
    assert (result.verdict, statuses(result, "cover.min")) == (verdict, {"pass"})
    for rule in ("bending.strength", "steel.min", "shear.slab", "deflection.total"):
        assert statuses(result, rule) == {"unchecked"}


def test_every_rule_leaves_a_finding_and_every_unjudged_one_a_reason():
    result = slab(exposure=None, bars={"x": "ø8 c/15"})
    assert {f.rule for f in result.findings} == {
        rule.id for rule in open_book("nbr6118-2023", fire=False).rules
    }
    assert all(f.reason.text("pt") for f in result.findings if f.status in ("n/a", "unchecked"))


def test_a_verdict_never_rests_on_a_guessed_edition():
    design = design_of({}).model_copy(update={"norm": None})
    with pytest.raises(checker.InputError, match="No edition"):
        checker.check(design)
    for name in ("nbr6118-2020", "nbr6120-2019", "../rules/nbr6118-2026"):
        with pytest.raises(checker.InputError, match="not an edition"):
            checker.check(design.model_copy(update={"norm": name}))


def test_the_loads_norm_can_be_overridden():
    assert floor({"use": "office"}, loads_norm="nbr6120-1980")[0].values["q"] == 2.0


@pytest.mark.parametrize(
    "keys",
    [{"h": 12}, {"lx": 3.5, "h": 12, "edges": ONE_WAY, "railing": False}, {"lx": 5, "ly": 5.5, "h": 12}],
)
def test_designed_bars_are_the_lightest_that_pass(keys):
    designed = slab(**keys)
    assert (designed.verdict, designed.places["x"].designed) == ("pass", True)
    lighter = [
        f"ø{1000 * diameter:g} c/{2.5 * steps:g}"
        for diameter in diameters("CA-50")[:3]
        for steps in range(2, 14)
        if 3.14159265 * diameter**2 / 4 / (0.025 * steps) * 1e4 < at(designed, "x")["As"] * 0.999
    ]
    assert lighter
    for bars in lighter:
        result = slab(**keys, bars={"x": bars, "y": "auto"})
        assert {f.status for f in result.findings} & {"fail", "warn"}


def test_designed_bars_grow_until_the_deflection_passes():
    keys = {"lx": 4.05, "edges": ONE_WAY, "h": 11, "railing": False}
    assert failing(slab(**keys, bars={"x": "ø10 c/15", "y": "auto"})) <= {
        "deflection.total",
        "deflection.live",
    }
    assert slab(**keys, bars={"x": "ø10 c/15", "y": "auto"}).verdict == "fail"
    assert slab(**keys).verdict == "pass"


def test_the_spacing_step_and_meshes():
    (stepped,) = floor({"lx": 5, "ly": 5, "h": 12}, detailing={"spacing_step": 4})
    assert all(round(stepped.places[place].bars.spacing * 100) % 4 == 0 for place in "xy")
    (meshed,) = floor({}, detailing={"mesh": True})
    assert meshed.places["x"].bars == meshed.places["y"].bars
    assert meshed.places["x"].bars.text().startswith("Q")
    assert meshed.verdict == "pass"


def test_a_floor_keeps_to_few_diameters():
    slabs = [
        {"lx": lx, "h": h, "live": 5, "edges": ONE_WAY}
        for lx, h in ((2, 10), (3, 12), (4, 15), (5, 19), (7, 30))
    ]

    def used(most):
        results = floor(*slabs, detailing={"max_diameters": most})
        assert {result.verdict for result in results} == {"pass"}
        return {result.places[place].bars.diameter for result in results for place in "xy"}

    assert len(used(2)) == 2 < len(used(7))


@pytest.mark.parametrize(("share", "status"), [(1.2, "pass"), (0.96, "pass"), (0.94, "warn")])
def test_a_claim_more_than_five_percent_unsafe_warns(share, status):
    result = slab(edges=ONE_WAY, h=14, permanent=3.5, claimed={"x": {"Mk": 10 * share}})
    assert statuses(result, "claimed.moment") == {status}


@pytest.mark.parametrize(
    ("keys", "place", "moment", "explanation"),
    [
        ({}, "x", 80 / 27.43, "Marcus"),
        # Navier: at ratio 2 the centre has My = (0.0174 + 0.0965 ν) p l².
        ({"ly": 8}, "y", (0.0174 + 0.0965 * 0.15) * 80, "printed table"),
    ],
)
def test_a_claim_is_explained_by_the_method_that_gives_it(keys, place, moment, explanation):
    warning = finding(slab(**keys, claimed={place: {"Mk": moment}}), "claimed.moment")
    assert explanation in warning.reason.text("en")


def test_a_claim_that_nothing_explains_has_no_explanation():
    result = slab(claimed={"x": {"Mk": 1.5, "As_req": 0.5}})
    assert [(f.status, f.reason) for f in result.findings if f.rule.startswith("claimed")] == [
        ("warn", None)
    ] * 2


def test_a_waiver_accepts_a_failure_and_nothing_else():
    waivers = [
        {"rule": "cover.min", "slab": "L1", "reason": "Sealed soffit"},
        {"rule": "cover.min", "slab": "L2", "reason": "Not failing"},
        {"rule": "bending.strength", "slab": "L2", "reason": "Not checked"},
    ]
    result = checker.check(design_of({"cover": 2}, {"bars": {"x": "ø8 c/15"}}, waivers=waivers))
    waived = finding(result.slabs[0], "cover.min")
    assert (waived.status, waived.reason.text("pt"), waived.limit) == ("waived", "Sealed soffit", approx(25))
    assert [each.verdict for each in result.slabs] == ["pass", "incomplete"]
    assert [waiver.reason for waiver in result.unused_waivers] == ["Not failing", "Not checked"]
    assert not failing(result.slabs[0])


def test_a_waiver_does_not_pass_a_namesake_on_another_floor():
    slabs = [{"id": "L1", "floor": floor, "cover": 2} for floor in ("typical", "roof")]
    waiver = {"rule": "cover.min", "slab": "L1", "reason": "Sealed soffit"}
    with pytest.raises(checker.InputError, match=r"L1 on several floors \(typical, roof\)"):
        design_of(*slabs, waivers=[waiver])
    result = checker.check(design_of(*slabs, waivers=[{**waiver, "floor": "roof"}]))
    assert [each.verdict for each in result.slabs] == ["fail", "pass"]
    assert finding(result.slabs[0], "cover.min").remedy


@pytest.mark.parametrize("keys", [{"permanent": 1}, {"self_weight": 2.2}])
def test_a_stated_load_below_the_slabs_weight_is_used_and_never_passes(keys):
    result = slab(**keys)
    assert (result.verdict, statuses(result, "load.own-weight")) == ("incomplete", {"unchecked"})
    assert result.values["g"] == approx(keys.get("permanent", 3.2))


def test_a_report_says_what_an_office_pack_changed_in_the_norm(tmp_path):
    pack = tmp_path / "lenient.rules"
    pack.write_text('pack lenient "Lenient"\ndrop cover.min\nlet gamma_f = 1.2\n', encoding="utf-8")
    result = checker.check(design_of({"cover": 1}), rules=pack)
    assert result.verdict == "pass"
    for format, detail in product(("text", "md", "html"), ("brief", "normal")):
        said = " ".join(checker.render(result, format, detail=detail).replace("\\", "").split())
        assert re.search(r"\(cover\.min\), .{1,80}\(gamma_f\)", said), (format, detail)


def test_an_unconfirmed_value_in_the_analysis_is_an_assumption():
    def mentions(norm):
        return any("no source confirms" in note.text("en") for note in slab(norm).assumptions)

    assert (mentions("nbr6118-2007"), mentions("nbr6118-2026")) == (True, False)
