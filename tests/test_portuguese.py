"""Everything that is printed in Portuguese reads as an engineer writes: no program logic, no English."""

import html
import io
import math
import re
from functools import cache
from pathlib import Path

import pytest

import checker
from checker.assessment.books import editions, open_book
from checker.assessment.facts.declared import VOCABULARY
from checker.language import PackText
from checker.language.naming.symbols import symbols_of
from checker.language.testing.examples import values_of
from checker.model.resources import EXAMPLES
from checker.model.units import unit
from checker.model.words import catalogue
from checker.output.wording import Wording
from checker.teaching import prose
from checker.teaching.lessons import lesson

WORDS = Wording("pt")
EDITIONS = [pack.id for pack in editions()]
VERDICTS = sorted((Path(__file__).parent / "verdicts").rglob("*.yaml"))
DESIGNS = sorted(EXAMPLES.glob("*.yaml"))
# The topics whose messages reach a report. The others speak of commands and of files' own keys.
REPORTED = """
    assessment conditions document figures flat keys loads opinion punching quantity solver steel terms
    unknown vocabulary working
"""
# English words that are Portuguese too, or that Brazilian engineers use as they are.
SHARED = """
    area base capital central circular data define drywall extra face faces final horizontal lateral linear
    local marcus material normal original perpendicular poisson principal radial rayleigh real regular
    irregular shopping superior total transversal triangular usual vertical wood armer branson rocha andrade
    hospital zero interior exterior serve complete compare some for max min item auto nominal natural diagonal
    cinema coincide decide folga corrido scripts html pdf sha eps trrf trf var alt unit iii
    volume divisor lajecheck fck mrd nec sup inf vrd vsd
"""
LOGIC = re.compile(r"\b(?:verdadeir[oa]|fals[oa]|senão|está entre|caso contrário)\b|limite de \d", re.I)
KEY = re.compile(r"\b[a-z]{3,}[_.][a-z_]{3,}\b|`|aEI|MPa / MPa")
# An office's pack whose author gave no thought to how it prints.
OFFICE = PackText(
    "office.rules",
    """pack escritorio "Padrão do escritório"
let min_thickness = if use in (office, school) then 12 cm else 11 cm
let exposed = given(outdoors) and outdoors
let wide_bay = span > 3 m and not exposed
let heavy = live > 1 kN/m2
  title pt "Laje muito carregada"
let folga = 1.1 * h
  symbol "h"
let safety_margin = sqrt(fck / MPa) / 4
let thinnest_cantilever = 13 cm
let slender(depth: cm, strict: flag) = span / depth > (if strict then 25 else 40)
table thinnest(use)
  residential 13 cm
rule escritorio.a
  title pt "Espessura"
  for slab where kind not in (ribbed, mixed) and not staggered and walls == 0
  require h >= min_thickness when wide_bay or heavy
  example fail: h = 10 cm, kind = solid, staggered = false, walls = 0, use = office, span = 4 m
rule escritorio.b
  title pt "Carga"
  for slab
  require not heavy or use is garage or h >= safety_margin * folga
rule escritorio.c
  title pt "Vão"
  for bars where face is top and role is main
  require if spanning is cantilever then not wide_bay else not slender(d, masonry)
rule escritorio.d
  title pt "Uso"
  for slab
  advise h >= thinnest(use) and thinnest(residential) > 0
  require kind is ribbed or prestressed or masonry
""",
)


@cache
def english():
    """The words of the program's English messages, and of its names."""
    texts = [entry["en"] for topic in REPORTED.split() for entry in catalogue(topic).values()]
    texts += [name for fact in VOCABULARY.facts for name in (fact.name, *fact.members)]
    texts += [*open_book(EDITIONS[-1], [OFFICE]).definitions, "true false then else given unknown"]
    words = re.findall(r"[a-z]{3,}", re.sub(r"\{\w*\}", "", " ".join(texts)).lower())
    return set(words) - set(SHARED.split())


def faults(text):
    """What gives the text away as a program's."""
    # A subscript is an abbreviation, and is only refused where it is a whole English word.
    text = re.sub(r"_[\w,+′]+", lambda found: " ".join(["", *re.findall("[a-z]{5,}", found[0])]), text)
    words = set(re.findall(r"[^\W\d_]+", text.lower())) & english()
    # "Use o método…" is an imperative.
    if not re.search(r"\buse\b(?! +(?:[oa]s? |uma? |laje|-|“| |;))", text, re.I):
        words.discard("use")
    return sorted({*words, *LOGIC.findall(text), *KEY.findall(text)})


def assert_reads_well(texts):
    found = {}
    for text in dict.fromkeys(texts):
        for fault in faults(text):
            at = max(text.lower().find(fault.lower()), 0)
            found.setdefault(fault, text[max(at - 50, 0) : at + 50])
    assert not found, "\n".join(f"{fault}: {text}" for fault, text in found.items())


_UNIT = r"(?:meses|mês|dias?|%|(?:kN|kgf|MPa|cm|mm|m|s|Hz)[²³⁴]?(?:[·/](?:kN|cm|m|s)[²³⁴]?)*)(?![\w])"
_PLAIN = str.maketrans("²³⁴·", "234.")


def worked_out(text):
    """The value of a printed formula, as a reader's calculator gives it; None if it has words."""

    def amount(found):
        name = {"mês": "month", "meses": "month", "dia": "day", "dias": "day"}.get(found[2], found[2] or "")
        return f"({found[1].replace(',', '.')}*{unit(name.translate(_PLAIN)).factor!r})"

    code = re.sub(rf"(\d+(?:,\d+)?|∞)(?: ({_UNIT}))?", amount, text)
    code = re.sub(r"\|([^|]+)\|", r"abs(\1)", code)
    for sign, python in {
        "×": "*",
        "−": "-",
        ";": ",",
        "^": "**",
        "²": "**2",
        "³": "**3",
        "√": "sqrt",
    }.items():
        code = code.replace(sign, python)
    names = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "π": math.pi, "inf": math.inf}
    try:
        return eval(code.replace("∞", "inf"), {"__builtins__": {}}, names)
    except (NameError, SyntaxError):
        return None
    except ZeroDivisionError:
        return math.inf


def is_false(relation):
    """Whether a printed relation, or an equality within it, is untrue of its printed numbers."""
    parts = re.split(" ([<>≤≥≠]) ", relation)
    if len(parts) != 3:
        return False
    left, right = ([worked_out(form) for form in side.split(" = ")] for side in parts[::2])
    left, right = ([value for value in side if value is not None] for side in (left, right))
    if any(not math.isclose(side[0], side[-1], rel_tol=0.01, abs_tol=1e-9) for side in (left, right) if side):
        return True
    signs = {"<": (-1,), "≤": (-1, 0), ">": (1,), "≥": (0, 1), "≠": (-1, 1)}[parts[1]]
    orders = [0 if math.isclose(a, b, rel_tol=1e-9) else (a > b) - (a < b) for a in left for b in right]
    return any(order not in signs for order in orders)


def said_of(findings):
    """All that is printed of the findings, after checking their relations and their steps."""
    traced = set()
    for finding in findings:
        yield from (WORDS.say(finding.title), WORDS.against(finding))
        # A waiver's reason and a doubt quote the user's own text.
        if finding.status != "waived" and finding.rule != "input.confirm":
            yield WORDS.prose(finding.reason)
        if finding.remedy:
            yield WORDS.prose(finding.remedy.words)
        if working := finding.working:
            formula, found = working.formula("text", "pt"), working.substituted("text", "pt")
            assert not any(map(is_false, found.split(" e "))), (finding.rule, found)
            yield from (formula, found)
            if (formula, finding.status) not in traced:
                traced.add((formula, finding.status))
                yield from said_of_steps(working.steps("text", "pt"))


def said_of_steps(steps):
    for step in steps:
        assert step.symbol not in (step.formula, step.substituted, step.value), step
        assert step.value not in ("sim", "não"), step
        yield from (prose.step_line(step, WORDS), step.meaning.replace("`", ""))


def said_of_result(result):
    yield from map(WORDS.prose, result.assumptions)
    for slab in result.slabs:
        yield from map(WORDS.prose, slab.assumptions)
    yield from said_of(finding for slab in result.slabs for finding in slab.findings)


def test_the_sweep_notices_what_it_is_for():
    assert faults("não falso [“barras alternadas”]") == ["falso"]
    assert {"bars", "live"} <= set(faults("informe “bars.y” e “live”"))
    assert faults("Use o método de Marcus: A_s,mín ≥ 0,9 cm²/m") == []
    assert is_false("1,5 kN/m² ≥ 3 kN/m²")
    assert is_false("19 mm > 1,2 × 15 mm = 17 mm")
    assert not is_false("x / d = 3,63 cm / 7,1 cm = 0,5113 > 0,45")


@pytest.mark.parametrize("topic", REPORTED.split())
def test_messages(topic):
    texts = [entry["pt"] for name, entry in catalogue(topic).items() if "detail" not in name]
    assert_reads_well(re.sub(r"\{\w*\}|--detail full|--\w+|`", " ", text) for text in texts)


@pytest.mark.parametrize(
    "edition", [*(pytest.param(each, marks=pytest.mark.slow) for each in EDITIONS[:-1]), EDITIONS[-1]]
)
def test_every_rule_as_a_lesson_and_worked_on_its_examples(edition):
    book = open_book(edition, [OFFICE])
    texts = []
    for rule in book.rules:
        taught = lesson(book, rule.id, lang="pt")
        texts += [taught.title, taught.why, *prose.rule_lines(taught.where, taught.provisions, WORDS)]
        texts += [line.reason.replace("`", "") for line in taught.provisions]
        texts += [prose.value_list(example.givens) for example in taught.examples]
        texts += [f"{fact.symbol} {fact.meaning}" for fact in taught.facts]
        for value in taught.values:
            assert value.symbol not in [case.formula for case in value.cases]
            texts += [value.title, value.why, *prose.value_lines(value, WORDS)]
        cases = (book.facts("", values_of(example, rule, book.names)) for example in rule.examples)
        texts += said_of(rule.judge(facts) or rule.not_applicable for facts in cases)
    assert_reads_well(texts)


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_value_of_an_edition_has_a_symbol_of_its_own(edition):
    names = open_book(edition).names
    symbols = symbols_of(names, "pt")
    for name in (*names.facts, *names.definitions):
        kind = names.definitions[name].type if name in names.definitions else names.value_type(name)
        if not kind.members:
            assert symbols.of(name).is_symbol, name
            assert symbols.of(name).text in (name, names.symbol(name)), name


def test_an_office_pack_on_a_floor():
    result = checker.check(checker.load(EXAMPLES / "balcony.yaml"), rules=[OFFICE])
    assert {each.rule for each in result.slabs[0].findings} >= {f"escritorio.{letter}" for letter in "abcd"}
    assert_reads_well(said_of_result(result))


@pytest.mark.slow
@pytest.mark.parametrize("path", [*DESIGNS, *VERDICTS], ids=lambda path: path.stem)
def test_the_findings_of_a_design(path):
    try:
        result = checker.check(checker.load(path))
    except checker.InputError:
        assert path in VERDICTS
        return
    own_names = re.compile("|".join(rf"\b{re.escape(slab.id)}\b" for slab in result.slabs))
    assert_reads_well(own_names.sub("L1", text) for text in said_of_result(result))


def text_of(report, format_name):
    if format_name == "pdf":
        pages = pytest.importorskip("pypdf").PdfReader(io.BytesIO(report)).pages
        return "\n".join(page.extract_text() for page in pages)
    if format_name == "xlsx":
        book = pytest.importorskip("openpyxl").load_workbook(io.BytesIO(report))
        return "\n".join(
            str(cell) for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)
        )
    if format_name == "html":
        return html.unescape(re.sub(r"(?s)<(script|style)\b.*?</\1>|<[^>]*>", " ", report))
    return report


@pytest.mark.slow
@pytest.mark.parametrize("format_name", ["text", "md", "html", "csv", "xlsx", "pdf"])
def test_a_whole_report(format_name):
    result = checker.check(checker.load(EXAMPLES / "small-slab.yaml"), rules=[OFFICE])
    text = text_of(checker.render(result, format_name, lang="pt"), format_name).replace("\\", "")
    # A rule's id stands where a waiver or `explain` needs it, and a file has the name that it has.
    ids = sorted({each.rule for each in result.slabs[0].findings}, key=len, reverse=True)
    for name in (
        *ids,
        str(EXAMPLES),
        "small-slab.yaml",
        "relatorio.html",
        "`",
        "lajecheck check",
        "--detail full",
        "--all",
    ):
        text = text.replace(name, "")
    assert_reads_well(text.splitlines())
