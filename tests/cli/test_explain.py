import re
from pathlib import Path

import pytest

from checker.cli import run

OFFICE = str(Path(__file__).parents[2] / "examples" / "office.rules")
DESIGN = """
norm: nbr6118-2014
defaults: {lx: 3, ly: 4, fck: 25, cover: 2.5, use: residential, bars: {x: ø8 c/15, y: ø8 c/19}}
slabs: [{id: A, h: 10}, {id: B, h: 9}]
"""


@pytest.fixture
def explain(capsys):
    def call(*arguments):
        status = run(["explain", *map(str, arguments), *(() if "--lang" in arguments else ("--lang", "en"))])
        return status, *capsys.readouterr()

    return call


@pytest.fixture
def design(tmp_path):
    (tmp_path / "floor.yaml").write_text(DESIGN, encoding="utf-8")
    return tmp_path / "floor.yaml"


def test_a_clause_is_taught(explain):
    status, out, _ = explain("bar.diameter")
    assert status == 0
    for part in ("clause 20.1", "Why it exists", "Required: ø ≤ h / 8", "thickness (cm)", "✓ pass", "✗ fail"):
        assert part in out
    assert re.search(r"nb1-1978, nb1-1975: differs.*\n.*ø ≤ h / 10", out)
    assert "Unconfirmed" not in out
    assert "Não confirmada" in explain("deflection.precamber", "--lang", "pt")[1]


def test_it_is_worked_on_a_file_by_its_own_norm_worst_slab_first(explain, design):
    status, out, _ = explain("bar.spacing", design)
    assert status == 0
    assert "NBR 6118:2014" in out.splitlines()[1]
    assert re.findall(r"slab (\w), (\w)", out) == [("B", "y"), ("A", "y")]
    assert "fail: 19 cm, over the maximum of 18 cm" in out
    assert "x: ✓ pass: 15 cm, for a maximum of 18 cm" in out


def test_one_slab_is_worked_at_every_place(explain, design):
    out = explain("shear.slab", design, "--slab", "A")[1]
    assert re.findall(r"slab (\w), \w+", out) == ["A"] * 4
    # 0.25 × 0.7 × 0.3 × 25^(2/3) / 1.4
    assert re.search(r"τ_Rd = .* = 0.3206 MPa", out)


def test_an_exercise_keeps_its_answer_back(explain):
    arguments = ("office.spacing", "--rules", OFFICE, "--exercise")
    question = explain(*arguments)[1]
    seed = re.search(r"--seed\s+(\d+)", question)[1]
    assert explain(*arguments, "--seed", seed)[1] == question
    assert "against a limit" not in question
    answer = explain(*arguments, "--seed", seed, "--answer")[1]
    spacing, diameter = (float(re.search(rf"{symbol} = ([\d.]+)", question)[1]) for symbol in "sø")
    assert re.search(rf"{spacing:g} cm, (for a|under the) minimum of {max(8, diameter):g} cm", answer)


@pytest.mark.parametrize(
    ("asked", "title", "other"),
    [
        ("flecha", "Flecha total", "Flecha sob paredes"),
        ("19.4.1", "Cisalhamento sem estribos", "Cisalhamento nas nervuras em torno"),
        ("flecha sob paredes", "Flecha sob paredes", ""),
    ],
)
def test_a_term_or_a_clause_teaches_its_main_rule_and_names_the_others(explain, asked, title, other):
    status, out, _ = explain(asked, "--lang", "pt", "--norm", "2023")
    assert (status, out.splitlines()[0]) == (0, title)
    assert "NBR 6118:2023" in out.splitlines()[1]
    assert other in out.partition("Veja também")[2]


def test_a_term_means_the_rule_that_applies_to_the_design(explain):
    out = explain("cortante", Path(OFFICE).with_name("waffle.yaml"))[1]
    assert "(rib.shear)" in out.splitlines()[0]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("bar.spacng",), "Did you mean `bar.spacing`?"),
        (("slenderness",), "nb1-1975, nb1-1978"),
        (("cantilever.bottom", "FILE"), "nbr6118-2014 has no `cantilever.bottom`"),
        (("VRd1",), "rules show VRd1"),
        (("cizalhamento",), "Did you mean `cisalhamento`?"),
        (("incêndio", "FILE"), "--set fire=60"),
        (("bar.spacing", "FILE", "--slab", "Z"), "no slab `Z`"),
        (("bar.spacing", "--slab", "A"), "--slab needs a design"),
        (("bar.spacing", "FILE", "--exercise"), "Leave out the file"),
        (("bar.spacing", "--exercise", "--answer"), "--seed"),
    ],
)
def test_bad_usage_is_explained(explain, design, arguments, said):
    status, out, error = explain(*(design if each == "FILE" else each for each in arguments))
    assert (status, out) == (2, "")
    assert said in error
