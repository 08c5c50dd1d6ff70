import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.solver.fem.parts import Family, Girder, TooLarge, Unstable
from checker.solver.methods.grillage import solve_grillage, stiffness_method
from checker.solver.methods.grillage.dissection import elimination_order
from checker.solver.panel import LineLoad, Loading, Patch
from tests.solver.frames import applied, carried, on_elastic_beams, ring
from tests.solver.panels import loaded_panels, mirrored, panel, transposed
from tests.solver.plate_oracles import levy, navier

EI = 2000.0
UNIT = Loading(1.0)
SOLID = Family(None, EI, EI)
STRIPS = Family(None, EI, 0.0)
RIBS = Family(0.6, EI, 0.0)


def solve(slab, loading=UNIT, bars=SOLID, girders=(), columns=()):
    return solve_grillage(slab, [loading], (bars, bars), girders, columns)[0]


@pytest.mark.parametrize(("span", "moment"), [(6.2, 13.6), (9.2, 30.0), (12.2, 52.7)])
def test_a_waffle_slab_without_torsion(span, moment):
    effects = solve(panel("SSSS", span, span), Loading(7.65), RIBS).effects
    assert (0.6 * effects.x, 0.6 * effects.y) == pytest.approx((moment, moment), rel=0.01)
    assert effects.twist == 0


@pytest.mark.parametrize("span", np.arange(6.0, 7.3, 0.1))
def test_the_span_need_not_be_a_multiple_of_the_spacing(span):
    assert solve(panel("SSSS", span, span), bars=RIBS).effects.x == pytest.approx(0.0772 * span**2, rel=0.015)


def test_each_family_has_its_own_stiffness():
    lx, ly, ratio = 4.0, 6.0, 3.0
    m = np.arange(1, 400, 2)
    a, b, sign = (m * np.pi / lx)[:, None], m * np.pi / ly, (-1.0) ** (m // 2)
    w = 16 / np.pi**2 * np.outer(sign / m, sign / m) / (a**4 + ratio * b**4)
    effects = solve_grillage(panel("SSSS", lx, ly), [UNIT], (STRIPS, Family(None, ratio * EI, 0)))[0].effects
    expected = (w * a**2).sum(), ratio * (w * b**2).sum(), w.sum()
    assert (effects.x, effects.y, effects.deflection) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("edges", "oracle", "loading"),
    [
        ("SSSS", navier, UNIT),
        ("SSSS", navier, Loading(1.0, (Patch(1.3, 1.55, 0.5, 4.0, 30.0),))),
        ("SSCS", levy, UNIT),
        ("SSCF", levy, Loading(1.0, lines=(LineLoad("north", 2.0),))),
    ],
)
def test_full_torsion_gives_the_plate_with_no_poisson_effect(edges, oracle, loading):
    slab = panel(edges, 4.0, 5.0, 0.0)
    mx, my, mxy, w = oracle(slab, loading, np.linspace(0, 4, 161), np.linspace(0, 5, 161))
    effects = solve(slab, loading).effects
    # A moment that is next to nothing is judged against the slab's largest.
    assert (effects.x, effects.y) == pytest.approx((mx.max(), my.max()), rel=0.015, abs=0.001 * mx.max())
    assert effects.deflection == pytest.approx(w.max(), rel=0.005)
    assert effects.twist == pytest.approx(np.abs(mxy).max(), rel=0.03)
    assert effects.south == pytest.approx(-my[:, 0].min(), rel=0.01, abs=1e-6)


def test_the_shear_of_a_simply_supported_square():
    # Timoshenko and Woinowsky-Krieger: Q = 0.338 p a.
    assert solve(panel("SSSS")).shears == pytest.approx([0.338] * 4, rel=0.005)


def test_one_way_ribs_are_beams():
    result = solve_grillage(panel("CSFF", 4.0, 3.1), [UNIT], (RIBS, Family(None, 0.0, 0.0)))[0]
    assert (result.effects.west, result.effects.x) == pytest.approx((16 / 8, 9 * 16 / 128), rel=0.003)
    assert result.reactions == pytest.approx((2.5, 1.5, 0, 0), rel=0.003)
    assert result.shears == pytest.approx((2.5, 1.5, 0, 0), rel=0.003)


def test_a_cantilever_with_a_parapet():
    result = solve(panel("FFFC", 3.0, 2.0), Loading(0.0, lines=(LineLoad("south", 3.0, 0.8),)), RIBS)
    tip = 3 * 8 / 3 + 0.8 * 4 / 2
    assert (result.effects.north, result.effects.south) == pytest.approx((6.8, 0.8))
    assert (result.effects.deflection, result.effects.modal_deflection) == pytest.approx((tip, tip))
    assert result.shears == pytest.approx((0, 0, 0, 3.0))


def test_the_modal_deflection_of_a_beam():
    effects = solve(panel("SSFF"), bars=STRIPS).effects
    assert effects.modal_deflection == pytest.approx(31 / 3024, rel=0.003)


@given(loaded_panels(), st.sampled_from([0.45, 0.6, 1.1]))
def test_equilibrium_and_symmetry(case, spacing):
    x, y = Family(spacing, EI, 0.2 * EI), Family(0.5, 2 * EI, 0.1 * EI)
    result, mirror, turn = (
        solve_grillage(slab, [loading], bars)[0]
        for (slab, loading), bars in [(case, (x, y)), (mirrored(*case), (x, y)), (transposed(*case), (y, x))]
    )
    assert carried(case[0], result) == pytest.approx(applied(*case))
    e, m, t = result.effects, mirror.effects, turn.effects
    assert (m.x, m.east, m.west, m.south) == pytest.approx((e.x, e.west, e.east, e.south), rel=1e-5, abs=1e-6)
    assert (t.y, t.south, t.deflection) == pytest.approx((e.x, e.west, 2 * e.deflection), rel=1e-5, abs=1e-6)
    assert mirror.shears[1] == pytest.approx(result.shears[0], rel=1e-5, abs=1e-6)


def test_loadings_do_not_mix():
    wall = Loading(0.0, (Patch(1.0, 1.2, 0.0, 3.0, 10.0),))
    slab = panel("CSSF", 4.0, 3.0)
    together = solve_grillage(slab, [UNIT, wall, Loading(0.0)], (RIBS, RIBS))
    assert together[1].effects == pytest.approx(solve(slab, wall, RIBS).effects)
    assert not any(together[2].effects)


@pytest.mark.parametrize("gamma", [0.5, 2.0, 10.0])
def test_edge_beams_on_corner_columns(gamma):
    w, moment = on_elastic_beams(gamma, 0.0)
    result = solve(panel("SSSS"), UNIT, SOLID, *ring(1.0, 1.0, gamma * EI))
    assert result.effects.deflection == pytest.approx(w, rel=0.005)
    assert result.reactions == pytest.approx([0.25] * 4)
    if gamma > 1:
        assert result.effects.x == pytest.approx(moment, rel=0.01)


def test_stiff_girders_are_rigid_supports():
    slab = panel("CSSS", 5.0, 7.0)
    rigid = solve(slab, bars=RIBS)
    errors = [
        abs(solve(slab, UNIT, RIBS, *ring(5.0, 7.0, stiffness)).effects.deflection - rigid.effects.deflection)
        for stiffness in (1e4, 1e5, 1e6)
    ]
    assert errors == sorted(errors, reverse=True)
    stiff = solve(slab, UNIT, RIBS, *ring(5.0, 7.0, 1e11))
    assert stiff.effects == pytest.approx(rigid.effects, rel=1e-3, abs=0.005)
    assert stiff.shears == pytest.approx(rigid.shears, rel=1e-3)


@pytest.mark.parametrize(
    ("ends", "columns", "sag"),
    [
        ((0, 4), (0, 4), 5 / 384),
        # Two equal unloaded spans follow on, one each side: the support moments are q l² / 20.
        ((-4, 8), (-4, 0, 4, 8), 5 / 384 - 1 / 160),
    ],
)
def test_girders_keep_their_real_supports(ends, columns, sag):
    girders = [Girder((x, ends[0]), (x, ends[1]), 5000.0, 0.0) for x in (0.0, 3.0)]
    posts = [(x, y) for x in (0.0, 3.0) for y in columns]
    bars = Family(None, 1e5, 0.0), Family(None, 0.0, 0.0)
    result = solve_grillage(panel("SSFF", 3.0, 4.0), [UNIT], bars, girders, posts)[0]
    assert result.effects.deflection / 1e5 == pytest.approx(
        sag * 1.5 * 4**4 / 5000 + 5 * 81 / 384e5, rel=0.002
    )


def test_a_girder_rests_on_other_girders():
    girders = [Girder((3.0, -1.0), (3.0, 5.0), 1e10, 0.0)]
    girders += [Girder((1.0, y), (5.0, y), 4000.0, 0.0) for y in (-1.0, 5.0)]
    posts = [(x, y) for x in (1.0, 5.0) for y in (-1.0, 5.0)]
    result = solve(panel("SSFF", 3.0, 4.0), UNIT, Family(0.5, 1e8, 0.0), girders, posts)
    assert result.effects.deflection / 1e8 == pytest.approx(3.0 * 4**3 / 48 / 4000, rel=0.002)


def test_a_girder_across_the_panel_makes_two_spans():
    girder = Girder((4.0, 0.0), (4.0, 3.0), 1e11, 0.0)
    result = solve(panel("SSFF", 8.0, 3.0), UNIT, STRIPS, [girder], [girder.start, girder.end])
    assert result.inner_hogging[0] == pytest.approx(16 / 8, rel=0.003)
    assert result.inner_reaction == pytest.approx(1.25 * 4 * 3, rel=0.003)


def test_a_girder_that_resists_twisting_fixes_the_edge():
    girder = Girder((0.0, 0.0), (0.0, 5.0), 1e11, 1e11)
    effects = solve(panel("SSSS", 4.0, 5.0), UNIT, STRIPS, [girder]).effects
    assert effects == pytest.approx(solve(panel("CSSS", 4.0, 5.0), bars=STRIPS).effects, rel=1e-3)


def test_girders_and_columns_elsewhere_change_nothing():
    slab = panel("SSSS", 5.0, 7.0)
    girders, columns = ring(5.0, 7.0, 1e5)
    others = [Girder((20.0, 0.0), (20.0, 3.0), 1e5, 0.0), Girder((2.2, 30.0), (9.0, 30.0), 1e5, 0.0)]
    crowded = solve(slab, UNIT, RIBS, girders + others, [*columns, (2.2, 30.0), (9.0, 30.0), (1.1, -4.0)])
    assert crowded.effects == pytest.approx(solve(slab, UNIT, RIBS, girders, columns).effects)


@pytest.mark.parametrize(
    ("edges", "bars", "girders", "columns"),
    [
        ("SFFF", SOLID, [], []),
        ("FFFF", SOLID, [], [(0.0, 0.0), (4.0, 4.0)]),
        # It stands by torsion alone.
        ("SFSF", RIBS, [], []),
        ("SSSS", RIBS, ring(4.0, 4.0, 1e5)[0], []),
        ("CSFF", SOLID, [Girder((4.0, 0.0), (4.0, 4.0), 1e5, 0.0)], []),
        ("SSSS", Family(0.6, 0.0, 0.0), [], []),
    ],
)
def test_a_mechanism_is_refused(edges, bars, girders, columns):
    with pytest.raises(Unstable):
        solve(panel(edges, 4.0, 4.0), UNIT, bars, girders, columns)


def test_a_thicker_grillage_is_not_factorised_again(monkeypatch):
    thin = solve(panel("SSSS", 7.3, 6.1), bars=RIBS)
    monkeypatch.setattr(stiffness_method, "factorised", None)
    thick = solve(panel("SSSS", 7.3, 6.1), Loading(2.0), RIBS._replace(EI=3 * EI))
    assert thick.effects == pytest.approx([2 * effect for effect in thin.effects])


def test_the_order_of_elimination_ends_with_the_line_that_halves_the_panel():
    dofs = np.arange(13 * 7 * 3).reshape(13, 7, 3)
    order = elimination_order(dofs, dofs[2:, 1:])
    assert sorted(order) == list(range(dofs.size))
    assert set(order[-6 * 3 :]) == set(dofs[7, 1:].ravel())


def test_too_many_ribs_are_refused():
    with pytest.raises(TooLarge):
        solve(panel("SSSS", 585.0, 585.0), bars=RIBS)
