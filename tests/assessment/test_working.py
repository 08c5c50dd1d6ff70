"""The solver's steps: a reader with a calculator gets each printed line from the lines above it."""

import math
import re
from functools import cache
from xml.etree import ElementTree

import pytest

from checker.assessment.facts.declared import VOCABULARY
from checker.assessment.working.lines import PREFIX, given, say, worked
from checker.assessment.working.slab_lines import lines_of
from checker.model.resources import REPORTS
from checker.model.terms import column_place
from tests.calculator import Unreadable, comes_to, value_of, with_values
from tests.floors import CANTILEVER, ONE_WAY, example, finding, floor, slab
from tests.sweeps import sweep

BARS = {"bottom": "ø8 c/15", "top": "ø10 c/12.5"}
FIXED = {"west": "fixed", "south": "fixed"}
WAFFLE = {"kind": "ribbed", "h": 25, "lx": 6, "ly": 7, "ribs": {"width": 10, "spacing": 60, "flange": 5}}
RIBS = {"kind": "ribbed", "h": 25, "lx": 5, "ly": 6}
ONE_WAY_RIBS = {"width": 10, "spacing": 50, "flange": 4, "directions": "x"}
WALL = {"along": "x", "at": 2, "thickness": 14, "height": 2.7, "material": "hollow-brick"}
POINT = {"at": [1.5, 2], "size": [0.2, 0.2], "permanent": 4, "live": 3}
BALCONY = {"at": [4, 0], "lx": 1.4, "h": 12, "use": "balcony", "edges": CANTILEVER, "bars": BARS}
L_SHAPE = [[0, 0], [5, 0], [5, 2.5], [3, 2.5], [3, 4], [0, 4]]
SQUARE = [[0, 0], [4, 0], [4, 5], [0, 5]]


def row(*spans, **keys):
    starts = [sum(spans[:number]) for number in range(len(spans))]
    return [{"at": [x, 0], "lx": lx, "bars": BARS, **keys} for x, lx in zip(starts, spans, strict=True)]


def flat(**keys):
    corners = [(x, y) for x in (0.2, 5.2) for y in (0.2, 4.7)]
    bars = {"x": "ø12.5 c/12.5 C=250", "y": "ø12.5 c/12.5", "collapse": "3 ø16"}
    columns = [
        {"id": f"P{number}", "at": list(at), "size": [40, 40], "height": 3, "bars": bars}
        for number, at in enumerate(corners, 1)
    ]
    columns[0]["forces"] = {"F": 400, "M_x": 30}
    stated = {"kind": "flat", "at": [0, 0], "lx": 6.4, "ly": 4.9, "h": 18, "edges": "free", "bars": BARS}
    return floor(stated | keys, columns=columns)


def on_six_columns(**forces):
    """A slab with no overhang. The forces are stated on P5, in the middle of a side."""
    bars = {"x": "ø12.5 c/12.5", "y": "ø12.5 c/15", "collapse": "3 ø12.5"}
    places = [(x, y) for y in (0.2, 4.2) for x in (0.2, 4.2, 8.2)]
    columns = [
        {"id": f"P{number}", "at": list(at), "size": [20, 20], "height": 3, "bars": bars}
        for number, at in enumerate(places, 1)
    ]
    if forces:
        columns[4]["forces"] = forces
    stated = {"kind": "flat", "at": [0, 0], "lx": 8.4, "ly": 4.4, "h": 16, "edges": "free", "railing": False}
    return floor(stated | {"bars": BARS}, columns=columns)


DESIGNS = {
    "plate": lambda: floor(*row(4, 3, ly=5, drop=5, extra=0.5, fire=60)),
    "masonry": lambda: floor({"ly": 5, "walls": [WALL], "bars": BARS}, norm="nbr6118-2023"),
    "clear spans": lambda: floor(
        {"clear_x": 3.8, "clear_y": 4.6, "support_width": 20, "edges": FIXED, "d": 6.5}
    ),
    "pattern": lambda: floor(*row(4, 5, 4, ly=5, live=7.5, h=14)),
    "marcus": lambda: floor({"ly": 5, "method": "marcus", "edges": FIXED, "walls": [WALL], "bars": BARS}),
    "grid": lambda: floor(WAFFLE | {"method": "grid", "edges": {"west": "fixed"}}),
    "row": lambda: floor(*row(3, 4, 2, ly=9, live=6)),
    "coefficients": lambda: floor(*row(3, 3.4, 3, ly=9, method="coefficients"), norm="nb1-1978"),
    "one-way with loads": lambda: floor(
        {"edges": ONE_WAY | {"west": "fixed"}, "walls": [WALL, WALL | {"along": "y"}], "point_loads": [POINT]}
    ),
    "balcony": lambda: floor({"at": [0, 0], "bars": BARS}, BALCONY),
    "light balcony": lambda: floor({"at": [0, 0], "edges": {"east": "fixed"}}, BALCONY | {"lx": 0.6}),
    "lifting balcony": lambda: floor(
        {"at": [3, 0], "lx": 1, "edges": ONE_WAY, "railing": False},
        BALCONY | {"lx": 2, "walls": [WALL | {"along": "y", "at": 1.9}, WALL], "h": 16},
    ),
    "ribs in a solid strip": lambda: floor(
        RIBS
        | {"ribs": ONE_WAY_RIBS | {"solid_strip": 40, "filler": 12}, "edges": {"west": "fixed"}}
        | {"bars": {"x": "2 ø12.5 + 1 ø10 C=300", "west": "ø10 c/15 C=300", "y": "ø5 c/20"}}
    ),
    "block in the web": lambda: floor(
        RIBS | {"lx": 8, "live": 12, "ribs": ONE_WAY_RIBS, "bars": {"x": "3 ø20", "y": "ø5 c/20"}}
    ),
    "steel that does not yield": lambda: floor(
        {"lx": 5, "live": 7, "edges": ONE_WAY, "bars": {"x": "ø16 c/7"}}
    ),
    "area and no bars": lambda: floor({"ly": 5, "edges": FIXED, "bars": {"x": "3 cm2/m", "west": "none"}}),
    "joists": lambda: example("house.yaml").slabs,
    "nb-1": lambda: floor(*row(4, 3, ly=5, use="garage", partitions=None), norm="nb1-1978"),
    "mixed": lambda: floor(RIBS | {"kind": "mixed", "ribs": ONE_WAY_RIBS, "steel": "CA-25"}, norm="nb1-1975"),
    "outline": lambda: floor({"outline": SQUARE, "edges": {"s1": "fixed"}, "bars": BARS, "fck": 60}),
    "garage": lambda: floor(
        {"ly": 5, "use": "garage", "h": 12}, {"use": "garage", "edges": ONE_WAY, "h": 14}
    ),
    "area loads": lambda: floor(
        *row(3, 3, ly=7, area_loads=[{"at": [0, 0], "lx": 3, "ly": 7, "permanent": 1}]),
        {"area_loads": [{"at": [1, 1], "lx": 2, "ly": 1, "permanent": 2, "live": 3}], "partitions": 2},
    ),
    "opening": lambda: floor({"ly": 9, "bars": BARS, "openings": [{"at": [1, 3], "lx": 1.5, "ly": 1.5}]}),
    "free edge": lambda: floor({"edges": {"north": "free", "south": "fixed"}, "point_loads": [POINT, POINT]}),
    "grillage": lambda: floor(WAFFLE | {"method": "grillage"}),
    "floor": lambda: floor(*row(4, 3, method="floor", live=6)),
    "turning clamps": lambda: floor({"method": "floor", "live": 8, "h": 14, "edges": FIXED}),
    "cross rib": lambda: floor(RIBS | {"ribs": ONE_WAY_RIBS | {"transverse": 1}, "edges": {"west": "fixed"}}),
    "meshed": lambda: floor({"outline": L_SHAPE, "edges": {"s1": "fixed"}, "bars": BARS}),
    "flat": flat,
    "stated forces": lambda: on_six_columns(F=190, M_x=10),
    "stated sagging": lambda: on_six_columns(F=100, M_y=-60),
    "frame": lambda: flat(method="frame"),
    "capitals": lambda: example("flat-slab.yaml").slabs,
    "2007": lambda: example("waffle.yaml").slabs,
}
SLOW = ["opening", "grillage", "floor", "meshed", "flat", "frame", "capitals", "2007", "joists"]
SLOW += ["stated forces", "stated sagging"]
SLOW += ["garage", "area loads", "free edge", "pattern", "nb-1", "mixed", "grid", "clear spans"]
# Facts that a finding may not leave as bare figures.
WORKED = {
    "g",
    "q",
    "own_weight",
    "Md",
    "MRd",
    "As",
    "As_req",
    "x_u",
    "x_II",
    "I_II",
    "VSd",
    "A_c",
    "W_0",
    "I_c",
}
WORKED |= {
    "M_quasi",
    "M_service",
    "aEI_quasi",
    "aEI_full",
    "aEI_modal",
    "I_cracked",
    "d_punching",
    "p_design",
}
NO_FORMULA = say("no_formula", what="").text("pt")


@cache
def slabs_of(name):
    return DESIGNS[name]()


def workings(result):
    """Every list of steps that a slab can show in whole."""
    for each in result.findings:
        if each.working:
            yield f"{each.rule} {each.place}", each.working.steps("text", "pt")
    for place in result.places:
        yield place, result.working().bending(place, "text", "pt", whole=True)
        yield place, result.working().shear(place, "text", "pt", whole=True)


def is_solvers(step):
    return step.name.startswith(PREFIX) or step.name in VOCABULARY.by_name


def faults_of(steps, seen):
    """What a reader could not follow in a list of steps."""
    above = {}
    for step in steps:
        line = f"{step.symbol} = {step.formula} = {step.substituted} = {step.value}"
        if NO_FORMULA in step.meaning or (step.name in WORKED and not step.formula and value_of(step.value)):
            yield f"no formula: {line}"
        texts = [step.substituted] if step.substituted else []
        if step.formula and is_solvers(step):
            texts.append(with_values(step.formula, above))
        for text in texts:
            if (text, step.value) in seen:
                continue
            seen.add((text, step.value))
            try:
                if not comes_to(text, step.value):
                    yield f"{text} is not {line}"
            except Unreadable:
                # A rule's step may be a condition, which is no sum.
                if is_solvers(step) or step.value[:1].isdigit():
                    yield f"{text} is not closed in {line}"
        if above.get(step.symbol, step.value) != step.value:
            yield f"a second meaning: {line}, after {above[step.symbol]}"
        above[step.symbol] = step.value


@pytest.mark.parametrize("name", sweep(list(DESIGNS), SLOW))
def test_each_line_follows_from_its_printed_numbers_and_from_the_lines_above_it(name):
    seen, faults = set(), {}
    for result in slabs_of(name):
        for where, steps in workings(result):
            faults.update(dict.fromkeys(faults_of(steps, seen), f"{result.id} {where}"))
    assert len(seen) > 40
    assert not faults, "\n".join(f"{where}: {fault}" for fault, where in faults.items())


def test_the_calculator_notices_a_wrong_line():
    assert comes_to("5 kN/m² × (4 m)² / 8", "10 kN·m/m")
    assert not comes_to("5 kN/m² × (4 m)² / 8", "10,05 kN·m/m")
    with pytest.raises(Unreadable):
        value_of(with_values("p × l_x² / 8", {"p": "5 kN/m²", "l": "4 m"}))


def test_a_formula_that_does_not_give_the_programs_figure_is_not_shown():
    load = given("p", "kN/m2", 5.0, say("value"))
    line = worked("M", "kN.m/m", 2 * load, say("design"), used=11.0)
    assert (line.value, line.formula) == (11.0, None)


def by_symbol(steps):
    return {step.symbol: step for step in steps}


def values(steps):
    return {step.symbol: value_of(step.value) for step in steps if step.value[0].isdigit()}


def test_a_simple_span_reads_as_a_hand_calculation():
    result = slab(edges=ONE_WAY, railing=False, bars={"x": "ø10 c/10"})
    found = values(finding(result, "bending.strength", "x").working.steps("text", "pt"))
    force = math.pi * 0.01**2 / 4 / 0.1 * 500e3 / 1.15
    x = force / (0.8 * 0.85 * 25e3 / 1.4)
    by_hand = {"p": 5, "M_k": 10, "M_d": 14, "d": 0.07, "x": x, "z": 0.07 - 0.4 * x}
    by_hand |= {"f_cd": 25e3 / 1.4, "f_yd": 500e3 / 1.15, "M_Rd": force * (0.07 - 0.4 * x)}
    assert {symbol: found[symbol] for symbol in by_hand} == pytest.approx(by_hand, rel=6e-4)
    assert list(found)[-1] == "A_s,nec"


def test_a_square_plate_shows_the_coefficients_of_the_printed_tables():
    # Timoshenko's square plate: M = 0.03684 (1 + ν) p l², and w = 0.004062 p l⁴ / D.
    result = slab(bars=BARS)
    assert values(result.working().moment("x", "text", "pt"))["μ_x"] == pytest.approx(3.684 * 1.2, abs=0.005)
    steps = (
        each.working.steps("text", "pt")
        for each in result.findings
        if each.subject == "deflection" and each.working
    )
    alpha = next(values(each)["α_qp"] for each in steps if "α_qp" in by_symbol(each))
    assert alpha == pytest.approx(0.4062 * 12 * (1 - 0.2**2), abs=0.005)


def test_a_moment_that_a_cantilever_brings_says_so_and_keeps_its_factor():
    room, _ = slabs_of("balcony")
    steps = by_symbol(room.working().moment("east", "text", "pt"))
    # 4 + 2.5 kN/m² on 1.4 m, and the railing: 2 kN/m at the tip, and 1 kN/m at a height of 1.1 m.
    Mk = 6.5 * 1.4**2 / 2 + 2 * 1.4 + 1.1
    assert value_of(steps["M_d"].value) == pytest.approx(1.4 * (1.95 - 0.05 * 12) * Mk, rel=6e-4)
    assert "L2" in steps["M_d"].meaning
    assert "γ_n" in steps["M_d"].formula
    assert "p_L2" in steps["X_x2,bal"].formula


@pytest.mark.parametrize(("name", "words"), [("plate", "placas"), ("row", "três momentos")])
def test_a_coefficient_says_where_it_comes_from(name, words):
    steps = slabs_of(name)[0].working().moment("east", "text", "pt")
    assert [step for step in steps if step.symbol.startswith("μ") and words in step.meaning]


def test_an_outline_keeps_the_names_of_its_sides():
    (result,) = slabs_of("outline")
    meanings = " ".join(
        step.meaning for step in finding(result, "bending.strength", "s1").working.steps("text", "pt")
    )
    assert "s1" in meanings
    assert "sul" not in meanings.split()
    assert result.working().moment("s1", "text", "pt")[-1].name == "Md"


def test_the_compact_parts_add_up_without_repeating_each_other():
    working = slabs_of("plate")[0].working()
    loads, bending = working.loads("text", "pt"), working.bending("x", "text", "pt")
    assert [*working.moment("x", "text", "pt"), *working.resistance("x", "text", "pt")] == list(bending)
    assert not set(loads) & set(bending)
    assert value_of(loads[-1].value) == pytest.approx(2.5 + 1 + 0.5 + 1.5 + values(loads)["g_reb"])
    assert len(bending) < len(working.bending("x", "text", "pt", whole=True)) - len(loads)


def test_every_notation_has_the_same_steps():
    working = slabs_of("ribs in a solid strip")[0].working()
    text, mathml = (working.bending("x", notation, "en", whole=True) for notation in ("text", "mathml"))
    assert [step.name for step in text] == [step.name for step in mathml]
    for step in mathml:
        ElementTree.fromstring(f"<math>{step.symbol}{step.formula}{step.substituted}{step.value}</math>")


def test_a_check_builds_no_working():
    lines_of.cache_clear()
    slab(bars=BARS)
    assert lines_of.cache_info().misses == 0


@pytest.mark.parametrize(
    ("edges", "shares"),
    [
        ({}, (1 / 2, 1 / 2)),
        ({"west": "fixed"}, (5 / 8, 3 / 8)),
        ({"west": "fixed", "east": "fixed"}, (1 / 2, 1 / 2)),
        ({"south": "fixed", "north": "fixed"}, (1 / 2, 1 / 2)),
    ],
)
def test_a_strip_on_four_supports_takes_a_beams_shear(edges, shares):
    result = slab(lx=2, ly=4.1, edges=edges, bars=BARS)
    for edge, share in zip(("west", "east"), shares, strict=True):
        steps = result.working().shear(edge, "text", "pt")
        assert values(steps)["V_Sd"] >= 1.4 * 5 * 2 * share * (1 - 6e-4)
        assert values(steps)["V_p"] == pytest.approx(5 * 2 * share, rel=6e-4)
        assert "A_R" not in by_symbol(steps)
    assert "A_R" in by_symbol(result.working().shear("south", "text", "pt"))


def test_a_row_on_four_supports_takes_a_continuous_beams_shear():
    first, _ = floor(*row(3, 3, ly=6.5))
    steps = first.working().shear("east", "text", "pt")
    assert values(steps)["V_Sd"] == pytest.approx(1.4 * 5 / 8 * 5 * 3, rel=6e-4)


@pytest.mark.slow
def test_a_stated_force_and_moment_are_steps_of_their_own():
    place = column_place("P5", "x")
    (plain,), (stated,) = on_six_columns(), slabs_of("stated forces")
    before, after = (each.working().moment(place, "text", "pt") for each in (plain, stated))
    assert values(after)["μ_x"] == values(before)["μ_x"]
    assert values(after)["F_Sd,inf"] == 190
    assert "informado" in by_symbol(after)["ΔM_d,inf"].meaning
    assert not [step for step in after if "balanço" in step.meaning]


@pytest.mark.slow
def test_a_span_moment_that_a_stated_moment_sets_says_so():
    steps = slabs_of("stated sagging")[0].working().moment("y", "text", "pt")
    assert "informado" in by_symbol(steps)["M_k"].meaning
    assert "μ_y" not in by_symbol(steps)


@pytest.mark.slow
def test_punching_reads_as_a_hand_calculation():
    (result,) = slabs_of("stated forces")
    found = next(one for one in result.findings if one.place == "P5" and one.clause == "19.5.3.2")
    listed = found.working.steps("text", "pt")
    steps, order = by_symbol(listed), [step.symbol for step in listed]
    assert steps["r"].formula == "2 × d"
    assert order.index("d") < order.index("r")
    assert steps["a(C_1)"].formula == "min(1,5 × d; 0,5 × C_1)"
    assert steps["τ_F"].formula == "F_Sd / (u* × d)"
    assert "informada" in steps["F_Sd"].meaning
    assert "e*" in steps["M_Sd1"].formula
    assert (steps["τ_M1"].formula, steps["τ_M1"].value) == ("", "0 MPa")
    assert "pois" in steps["τ_M1"].meaning
    assert not {"u_b", "u_ef", "d_0", "n_d", "W_2"} & set(steps)


def test_a_class_or_a_grade_is_not_written_as_an_argument():
    (result,) = slabs_of("masonry")
    formulas = [one.working.formula("text", "pt") for one in result.findings if one.working]
    assert "w_k ≤ w_k,lim" in formulas
    steps = by_symbol(finding(result, "bending.strength", "x").working.steps("text", "pt"))
    assert steps["f_yd"].formula == "f_yk / γ_s"
    assert "CA-50" in steps["f_yk"].meaning


def test_a_rotation_is_in_radians():
    found = finding(slabs_of("masonry")[0], "deflection.walls")
    assert any("em radianos" in step.meaning for step in found.working.steps("text", "pt"))


@pytest.mark.parametrize("name", ["masonry", "balcony", "row"])
def test_the_pdf_lowers_the_whole_of_every_subscript(name):
    template = (REPORTS / "pdf" / "chains.typ.j2").read_text(encoding="utf-8")
    pattern = re.search(r'regex\("(_.*?)"\)', template)[1].replace(r"\\p{L}\\d", r"\w")
    symbols = {step.symbol for _, steps in workings(slabs_of(name)[0]) for step in steps}
    assert "a_∞" in symbols
    assert not [symbol for symbol in symbols if "_" in re.sub(pattern, "", symbol)]
