"""What the editor and `rules test` suggest to someone who writes a rule in Portuguese."""

import pytest

from checker.assessment.facts.declared import VOCABULARY
from checker.language import PackText, load_book
from checker.language.suggestions import suggested
from checker.model.errors import InputError
from checker.model.words import catalogue

HEAD = 'pack p "P"\nlet limite = 12 cm\nrule r\n'


@pytest.fixture(scope="module")
def problems(tmp_path_factory):
    empty = tmp_path_factory.mktemp("library")

    def found(text):
        try:
            load_book(PackText("p.rules", text), VOCABULARY, empty, complete=False)
        except InputError as error:
            return error.problems
        return ()

    return found


def mended(text, problems):
    """The text after taking the first suggestion until the pack loads, and how many that took."""
    for clicks in range(12):
        if not (found := problems(text)):
            return text, clicks
        change = found[0].replacement
        assert change, found[0].text("pt")
        assert f"`{' '.join(change.new.split())}`" in found[0].text("pt")
        before = text.split("\n")[: change.position.line - 1]
        at = sum(len(line) + 1 for line in before) + change.position.column - 1
        assert text.startswith(change.old, at)
        text = text[:at] + change.new + text[at + len(change.old) :]
    raise AssertionError(text)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("require espessura >= 12 cm", "require h >= 12 cm"),
        ("require espesura >= limite", "require h >= limite"),
        ("require cobrimento >= 25 mm", "require cover >= 25 mm"),
        ("require cobrimento superior >= 2 cm", "require cover_top >= 2 cm"),
        ("require carga_acidental >= 2 kN/m2", "require live >= 2 kN/m2"),
        ("require vao <= 5 m", "require span <= 5 m"),
        ("require ø >= 5 mm", "require diameter >= 5 mm"),
        ("require s <= 20 cm", "require spacing <= 20 cm"),
        ("exige h >= limite", "require h >= limite"),
        ("Recomenda-se: bitola ≤ 12,5 mm", "advise diameter <= 12.5 mm"),
        ("require h ≥ 12 cm;", "require h >= 12 cm"),
        ("require spacing ≤ mín(20 cm; 2 × h)", "require spacing <= min(20 cm, 2 * h)"),
        ("require spacing <= 2 x h", "require spacing <= 2 * h"),
        ("require As >= 1,5 cm²/m", "require As >= 1.5 cm²/m"),
        ("require h² >= 100 cm²", "require h^2 >= 100 cm²"),
        ("require h >= 12", "require h >= 12 cm"),
        ("require h >= 0.12", "require h >= 0.12 m"),
        ("require cover >= 2.5", "require cover >= 2.5 cm"),
        ("require cover >= 25", "require cover >= 25 mm"),
        ("require 25 <= fck", "require 25 MPa <= fck"),
        ("require spacing <= min(20, 2 * h)", "require spacing <= min(20 cm, 2 * h)"),
        ("require loading_age >= 28 dias", "require loading_age >= 28 day"),
        ("require h >= limite pt “É fina; 2,5 ≥ 1”", 'require h >= limite pt "É fina; 2,5 ≥ 1"'),
        ("require kind is maciça", "require kind is solid"),
        ("require tipo = nervurada", "require kind is ribbed"),
        ("require kind == solid", "require kind is solid"),
        (
            "exige h ≥ 10 cm quando uso não é garagem e vão > 3 m ou não protendida",
            "require h >= 10 cm when use is not garage and span > 3 m or not prestressed",
        ),
        ("require uso em (escola; área de serviço)", "require use in (school, service)"),
        (
            "require h >= se vão > 4 m então limite senão 8 cm",
            "require h >= if span > 4 m then limite else 8 cm",
        ),
    ],
)
def test_one_click_mends_a_demand(problems, written, meant):
    assert mended(f"{HEAD}for bars\n{written}", problems) == (f"{HEAD}for bars\n{meant}", 1)


def test_a_pack_in_portuguese_is_mended_line_by_line(problems):
    written = """pacote escritorio “Padrão”
seja espessura = 10 cm  # a mínima; não mude
tabela minima(uso)
  residencial 10,5 cm
  demais 12 cm
regra laje.espessura
  item "PE-1"
  título "Espessura"
  para cada laje onde tipo é maciça
  exige h ≥ máx(espessura; minima(uso))
  exemplo não atende: h = 9 cm; tipo = maciça; uso = escola
"""
    meant = """pack escritorio "Padrão"
let espessura = 10 cm  # a mínima; não mude
table minima(use)
  residential 10.5 cm
  otherwise 12 cm
rule laje.espessura
  clause "PE-1"
  title pt "Espessura"
  for slab where kind is solid
  require h >= max(espessura, minima(use))
  example fail: h = 9 cm, kind = solid, use = school
"""
    assert mended(written, problems)[0] == meant


def test_each_fact_and_member_is_found_by_what_the_reports_call_it():
    meanings = [entry["pt"] for entry in catalogue("vocabulary").values()]
    for fact in VOCABULARY.facts:
        meaning = fact.meaning.text("pt")
        if meanings.count(meaning) == 1 and len(meaning) < 24:
            assert suggested(meaning.replace(" ", "_"), VOCABULARY.by_name, "fact").new == fact.name
        for member, label in (fact.labels or {}).items():
            assert suggested(label.text("pt"), fact.members, "member").new == member


def test_a_word_like_no_other_gets_no_suggestion(problems):
    (problem,) = problems(f"{HEAD}for slab\nrequire zzqqxx > 0")
    assert problem.replacement is None
