import io
from xml.etree import ElementTree

import pytest

SPACING = "require spacing <= min(20 cm, 2 * h)"


def test_working_in_both_languages(judge):
    working = judge(SPACING, spacing=0.125, h=0.1).working
    assert working.formula("text", "en") == "s ≤ min(20 cm, 2 × h)"
    assert working.substituted("text", "en") == "12.5 cm ≤ min(20 cm, 2 × 10 cm)"
    assert working.substituted("text", "pt") == "12,5 cm ≤ min(20 cm; 2 × 10 cm)"


@pytest.mark.parametrize(
    ("condition", "printed"),
    [
        ("1 - (x - y) < (x + y) * 3", "1 − (2 − (−3)) < (2 + (−3)) × 3"),
        ("x / (y * x) < y ^ 2", "2 / ((−3) × 2) < (−3)²"),
        ("h ^ 3 / 12 > 0", "(10 cm)³ / 12 > 0"),
        ("1 kN / q > sqrt(h ^ 4)", "1 kN / (5 kN/m²) > √((10 cm)⁴)"),
        ("3 * (if x > 0 then x + 1 else span / m) >= abs(y)", "3 × (2 + 1) ≥ |−3|"),
        ("1 month > 28 day", "1 month > 28 days"),
        ("x < 1 or outdoors", "2 ≥ 1 and “outdoors” does not hold"),
        ("not (x > 1 or span > 0)", "2 > 1"),
    ],
)
def test_brackets_keep_the_meaning(judge, condition, printed):
    finding = judge(f"require {condition}", x=2.0, y=-3.0, h=0.1, q=5.0, outdoors=False)
    assert finding.working.substituted("text", "en") == printed


@pytest.mark.parametrize(
    ("condition", "x", "y", "printed"),
    [
        ("x <= y", 20.00001, 20.0, "20.00001 > 20"),
        # With four digits the value and the limit, 3.00078, would both be 3.001.
        ("x <= 3 * y", 3.0009, 1.00026, "3.0009 > 3 × 1.00026 = 3.00078"),
        # With four digits this would read 3.002 > 3 × 1.001, which is false.
        ("x <= 3 * y", 3.0024, 1.0006, "3.0024 > 3 × 1.0006 = 3.0018"),
        # With four digits this met limit would read 3.001 ≤ 3 × 1.
        ("x <= 3 * y", 3.0009, 1.0004, "3.0009 ≤ 3 × 1.0004"),
        ("x < y", 1.0, 1.00002, "1 < 1.00002"),
    ],
)
def test_digits_are_added_until_the_statement_reads_as_it_is(judge, condition, x, y, printed):
    assert judge(f"require {condition}", x=x, y=y).working.substituted("text", "en") == printed


LETS = """
let gamma_f = 1.4
  clause "11.7"
  unconfirmed
let unused = 1 / x
let part(a: MPa) = a / gamma_f
table rho(fck) interpolated in %
  20 MPa  0.1 %
  30 MPa  0.2 %
let As_min in cm2/m = if part(fck) > 10 MPa then rho(fck) * h else unused * h
  symbol "A_s,min"
  title en "Least steel"
"""


def test_steps_list_what_was_used_after_what_it_rests_on(judge):
    steps = judge("require As >= As_min", LETS, As=2e-4, h=0.1, fck=28e3, x=1.0).working.steps("text", "en")
    assert [(step.symbol, step.value) for step in steps] == [
        ("A_s", "2 cm²/m"),
        ("f_ck", "28 MPa"),
        ("γ_f", "1.4"),
        ("part(f_ck)", "20 MPa"),
        ("ρ(28 MPa)", "0.18 %"),
        ("h", "10 cm"),
        ("A_s,min", "1.8 cm²/m"),
    ]
    assert (steps[2].formula, steps[2].clause, steps[2].unconfirmed) == ("", "11.7", True)
    assert (steps[3].formula, steps[3].substituted) == ("f_ck / γ_f", "28 MPa / 1.4")
    assert steps[4].substituted == "0.1 % + (0.2 % − 0.1 %) × (28 MPa − 20 MPa) / (30 MPa − 20 MPa)"
    assert (steps[6].meaning, steps[6].substituted) == (
        "Least steel; since part(f_ck) > 10 MPa",
        "0.18 % × 10 cm",
    )


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [("diameter / 2", "mm", 4), ("2 * span + h", "m", 8.1), ("h * h", "cm2", 100), ("q * span", "kN/m", 20)],
)
def test_a_let_takes_its_unit_from_its_operands(judge, formula, unit, value):
    finding = judge("require a > 0", f"let a = {formula}", diameter=0.008, span=4.0, h=0.1, q=5.0)
    assert (finding.unit, finding.value) == (unit, value)


def test_a_rule_in_symbols_and_in_words(book):
    rule = book(
        "rule r\nfor slab where kind is solid and (h > 7.5 cm or outdoors)\n"
        "advise x <= if y > 0 then 1 else 2 when use not in (office, residential)"
    ).rule("r")
    assert rule.formulas("text", "pt") == [
        ("advise", "x ≤ (1 se y > 0; 2 nos demais casos)", "use não é office nem residential", None)
    ]
    finding = rule.not_applicable
    assert finding.status == "n/a"
    assert (
        finding.reason.text("pt")
        == "só se aplica quando o tipo de laje é maciça e (h > 7,5 cm ou vale a condição “outdoors”)"
    )


def test_mathml_has_fractions_roots_and_subscripts(judge):
    working = judge("require sqrt(x) / gamma_f < x ^ 2", LETS, x=4.0).working
    assert working.formula("mathml", "en") == (
        "<mrow><mfrac><msqrt><mi>x</mi></msqrt><msub><mi>γ</mi><mtext>f</mtext></msub></mfrac>"
        "<mo>&lt;</mo><msup><mi>x</mi><mn>2</mn></msup></mrow>"
    )


AWKWARD = r"<b>&$ #read(\"f\") \\_a) \"; ]"
EVERYTHING = """
require odd * abs(-x) ^ (2/3) / floor(x) + ceil(ln(x)) * pi <= max(As_min / cm2/m, sqrt(x) / psi2)
  or use in (office, heavy-vehicles) or not outdoors or given(y) or (if x > 9 then unknown en "no" else false)
"""


def everything(book, notation):
    loaded = book(f'{LETS}let psi2 = 0.3\nlet odd = 99\nsymbol "{AWKWARD}"\nrule r\nfor slab{EVERYTHING}')
    values = {"x": 2.5, "h": 0.1, "fck": 28e3, "use": "residential", "outdoors": True}
    working = loaded.rule("r").judge(loaded.facts("slab", values), None).working
    for lang in ("en", "pt"):
        yield loaded.rule("r").formulas(notation, lang)[0].formula
        yield working.substituted(notation, lang)
        for step in working.steps(notation, lang):
            yield from filter(None, (step.symbol, step.value, step.formula, step.substituted))


def test_mathml_is_well_formed_and_keeps_text_as_text(book):
    root = ElementTree.fromstring(f"<math>{''.join(everything(book, 'mathml'))}</math>")
    assert all(element.tag.startswith("m") for element in root.iter())
    assert all(len(element) == 2 for element in root.iter() if element.tag in ("mfrac", "msub", "msup"))
    assert '<b>&$ #read("f")' in "".join(root.itertext())


def test_typst_compiles_and_keeps_text_as_text(book, tmp_path):
    typst, pypdf = pytest.importorskip("typst"), pytest.importorskip("pypdf")
    page = tmp_path / "page.typ"
    page.write_text("\n\n".join(f"$ {formula} $" for formula in everything(book, "typst")), encoding="utf-8")
    assert '#read("f")' in pypdf.PdfReader(io.BytesIO(typst.compile(str(page)))).pages[0].extract_text()
