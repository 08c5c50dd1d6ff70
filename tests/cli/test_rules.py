import json
from pathlib import Path

import pytest

from checker.cli import run

OFFICE = str(Path(__file__).parents[2] / "examples" / "office.rules")
SOUND = """pack mine "Mine"
rule mine.depth
  clause "M-1"
  for slab
  require h >= 10 cm
  example pass: h = 10 cm
  example fail: h = 9.9 cm
"""


@pytest.fixture
def rules(capsys):
    def call(*arguments):
        status = run(["rules", *map(str, arguments), *(() if "--lang" in arguments else ("--lang", "en"))])
        return status, *capsys.readouterr()

    return call


@pytest.fixture
def pack(tmp_path):
    def write(text, name="mine.rules"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_list_names_the_packs_and_the_rules_of_the_newest_edition(rules):
    status, out, _ = rules("list")
    assert status == 0
    assert all(name in out for name in ("nb1-1975", "nbr6120-1980", "cantilever.bottom"))
    _, older, _ = rules("list", "--norm", "nbr6118-2014", "--rules", OFFICE)
    assert "office.spacing" in older
    assert "cantilever.bottom" not in older
    assert "nb1-1975" not in older


def test_the_language_may_come_before_the_command(rules):
    assert "Espessura mínima" in rules("--lang", "pt", "list")[1]
    assert "Lista as edições" in rules("--help", "--lang", "pt")[1]


def test_list_as_json(rules):
    data = json.loads(rules("list", "--format", "json")[1])
    assert data["norm"] == "nbr6118-2026"
    assert {"id": "nb1-1975", "loads_norm": "nb5"}.items() <= data["editions"][0].items()
    found = next(rule for rule in data["rules"] if rule["id"] == "cantilever.bottom")
    assert (found["clause"], found["optional"]) == ("20.6", False)
    own = json.loads(rules("list", "--norm", OFFICE, "--format", "json")[1])
    assert [rule["id"] for rule in own["rules"]] == ["office.thickness", "office.spacing"]


def test_show_prints_a_rule_or_a_value_with_what_it_reaches(rules):
    out = rules("show", "office.thickness", "--rules", OFFICE)[1]
    assert out.startswith("rule office.thickness\n")
    assert "table thinnest(use)\n  residential  10 cm" in out
    assert "office.spacing" not in out
    assert "let gamma_c" in rules("show", "VRd1")[1]
    whole = rules("show")[1]
    assert whole.index("rule cover.min") < whole.index("rule thickness.min") < whole.index("rule bar.spacing")


@pytest.mark.parametrize(
    ("name", "start"), [("book.html", "<!DOCTYPE html>"), ("book.md", "# Regras para lajes")]
)
def test_show_writes_a_handout(rules, tmp_path, name, start):
    assert rules("show", "-o", tmp_path / name, "--lang", "pt")[:2] == (0, "")
    text = (tmp_path / name).read_text(encoding="utf-8")
    assert text.startswith(start)
    assert "Espessura mínima" in text


def test_show_never_writes_over_the_pack(rules, pack):
    path = pack(SOUND, "mine.txt")
    assert rules("show", "--rules", path, "-o", path)[0] == 2
    assert path.read_text(encoding="utf-8") == SOUND


def test_with_no_pack_all_the_shipped_ones_are_tested(rules):
    status, out, _ = rules("test", "--format", "json")
    packs = json.loads(out)["packs"]
    assert status == 0
    assert {"nb1-1975", "nbr6118-2026", "nb5", "nbr6120-1980"} <= {each["pack"] for each in packs}
    assert all(each["examples"] for each in packs)


def test_an_overlay_is_tested_on_its_own_examples(rules):
    assert rules("test", OFFICE, "--norm", "nb1-1978")[:2] == (
        0,
        "✓ office (with nb1-1978): 4 of 4 examples hold\n",
    )


@pytest.mark.parametrize(
    ("old", "new", "group", "line"),
    [
        ("fail: h = 9.9", "fail: h = 11", "failing", 7),
        ("  example fail: h = 9.9 cm\n", "", "missing", 2),
        ("fail: h = 9.9", "fail: h = 5", "survivors", 5),
    ],
)
def test_each_kind_of_fault_exits_1_with_its_line(rules, pack, old, new, group, line):
    assert rules("test", pack(SOUND), "--mutate")[0] == 0
    path = pack(SOUND.replace(old, new))
    status, out, _ = rules("test", path, "--mutate")
    assert status == 1
    assert f"mine.rules:{line}:" in out
    data = json.loads(rules("test", path, "--mutate", "--format", "json")[1])
    assert (data["verdict"], data["packs"][0][group][0]["line"]) == ("fail", line)


def test_a_pack_that_does_not_load_exits_2_with_a_caret(rules, pack):
    status, out, error = rules("test", pack(SOUND.replace(">= 10 cm", ">= 10 MPa")))
    assert (status, out) == (2, "")
    assert "mine.rules:5:" in error
    assert error.endswith("^\n")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("test", "nbr6118-2025"), "Did you mean"),
        (("test", "absent.rules"), "absent.rules"),
        (("test", "nb1-1978", "--norm", "nbr6118-2026"), "Leave out --norm"),
        (("show", "bar.spacng"), "`bar.spacing`"),
        (("show", "theta_wall"), "nbr6118-2023"),
        (("list", "--format", "pdf"), "json"),
    ],
)
def test_bad_usage_is_explained(rules, arguments, said):
    status, out, error = rules(*arguments)
    assert (status, out) == (2, "")
    assert said in error


def test_diff_sorts_the_differences(rules, pack):
    base = 'pack a "A"\nlet a_least = 10 cm\n' + "".join(
        f'rule a.{name}\n clause "1"\n for slab\n require h >= {limit}\n'
        for name, limit in {
            "kept": "1 cm",
            "moved": "2 cm",
            "raised": "3 cm",
            "gone": "4 cm",
            "uses": "a_least",
        }.items()
    )
    later = """pack b "B" extends a
        drop a.gone
        let a_least = 12 cm
        amend a.moved
          clause "2"
        rule a.raised
          clause "1"
          for slab
          require h >= 5 cm
        rule a.new
          clause "3"
          for slab
          advise h <= 30 cm
    """
    paths = pack(base, "a.rules"), pack(later, "b.rules")
    data = json.loads(rules("diff", *paths, "--format", "json")[1])
    assert {
        key: [each["name"] for each in found] for key, found in data.items() if isinstance(found, list)
    } == {
        "rules_added": ["a.new"],
        "rules_dropped": ["a.gone"],
        "rules_changed": ["a.raised"],
        "rules_affected": ["a.uses"],
        "values_changed": ["a_least"],
        "values_added": [],
        "values_dropped": [],
        "renumbered": ["a.moved"],
    }
    out = rules("diff", *paths)[1]
    assert "− Required: h ≥ 3 cm\n    + Required: h ≥ 5 cm" in out
    assert "− a_least = 10 cm\n    + a_least = 12 cm\n      affects a.uses" in out
    assert "Only the clause number changes (1)\n  a.moved: 1 → 2" in out


def test_diff_says_when_a_value_reaches_the_analysis(rules, pack):
    path = pack('pack mine "Mine"\nlet gamma_c = 1.5\n')
    (change,) = json.loads(rules("diff", "nbr6118-2014", path, "--format", "json")[1])["values_changed"]
    assert (change["name"], change["affects_analysis"]) == ("gamma_c", True)
    assert "shear.slab" in change["affects"]


def test_diff_of_editions_and_of_loads_norms(rules):
    assert "Rules added (1)\n  cantilever.bottom" in rules("diff", "nbr6118-2023", "nbr6118-2026")[1]
    assert "compute the same" in rules("diff", "nb1-1978", "nb1-1978")[1]
    loads = rules("diff", "nbr6120-1980", "nbr6120-2019")[1]
    assert "load.live" in loads
    assert "bar.spacing" not in loads


def test_list_finds_a_term(rules):
    found = json.loads(rules("list", "forca", "cortante", "--format", "json")[1])["rules"]
    assert [rule["id"] for rule in found[:2]] == ["shear.slab", "rib.shear"]
    status, _, error = rules("list", "abacaxi")
    assert status == 2
    assert "abacaxi" in error


def test_diff_takes_years_and_follows_a_value_through_the_section(rules):
    data = json.loads(rules("diff", "2014", "NBR 6118:2023", "--format", "json")[1])
    assert (data["old"], data["new"]) == ("nbr6118-2014", "nbr6118-2023")
    affected = {each["name"]: each["through"] for each in data["rules_affected"]}
    assert set(affected["bending.strength"]) == {"sigma_cd", "eta_c"}
    assert "eta_c" not in affected["shear.slab"]
    (brittleness,) = (each for each in data["values_added"] if each["name"] == "eta_c")
    assert "bending.strength" in brittleness["affects"]
    assert "Resistência à flexão: σ_cd, η_c" in rules("diff", "2014", "2023", "--lang", "pt")[1]
