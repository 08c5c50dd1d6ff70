from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.language.testing.examples import run_examples
from checker.language.testing.mutation import mutate
from checker.model.errors import InputError
from tests.sweeps import examples

RULE = "rule r\nfor slab\n"


def test_a_wrong_dimension_shows_the_place_and_both_sides(refusal):
    assert refusal(f"{RULE}  require h >= 20 MPa").text("en").split("\n") == [
        "p.rules:4:13: These do not go together: "
        "one is a length (cm) and the other is a force per area (MPa).",
        "    require h >= 20 MPa",
        "              ^",
    ]


@pytest.mark.parametrize(
    ("text", "under_caret", "says"),
    [
        ("let a = spann", "spann", "Did you mean `span`?"),
        ("let a = 20 Mpa", "Mpa", "Did you mean `MPa`?"),
        ("let a in cn2/m = 0", "cn2/m", "Did you mean `cm2/m`?"),
        ("let a = use is ofice", "ofice", "Did you mean `office`?"),
        ("rule r\nfor slab\nrequires true", "requires", "Did you mean `require`?"),
        ("rule r\nfor slabs\nrequire true", "slabs", "Did you mean `slab`?"),
        ("let a = max(1,5, x)", "1,5", "decimals with a point"),
        ("let a = h = 1 m", "= 1 m", "`==`"),
        ("let a = (1 + 2\nlet b = 1", "", "Expected `)`"),
        ("let a = if true then 1", "", "Expected `else`"),
        ("let a = outdoors android", "android", "cannot stand here"),
        ('let a = 1\nclause "8', '"8', "closing quote"),
        ("let a = h + 1", "+ 1", "a pure number"),
        ("let a = min(h, fck)", "fck", "do not go together"),
        ("let a = if h then 1 else 2", "h then", "a condition"),
        ("let a = outdoors + 1", "outdoors", "a number or a quantity"),
        ("let a = h is solid", "h is", "test a choice"),
        ("let a = h ^ x", "^ x", "must be a constant"),
        ("let a = 2 ^ h", "h", "a pure number"),
        ("let a = floor(h)", "h)", "a pure number"),
        ("let a = min(h)", "min", "at least two"),
        ("let a = x(2)", "x(2)", "takes no arguments"),
        ("let a = 1e999", "1e999", "too large"),
        ("let a in MPa = h", "MPa", "`in` declares"),
        ("let f(a: cm) = a\nlet b = f(1 cm, 2 cm)", "f(1 cm", "written f(a)"),
        ("let f(a: cm) = a\nlet b = f", "f", "written f(a)"),
        ("let f(a: cm) = a\nlet b = f(fck)", "fck", "must be a length"),
        ("let f(a) = a", "a)", "type of `a`"),
        ("let f(a: cm) = f(a)", "f(a: cm)", "f → f"),
        ("let a = b\nlet b = c\nlet c = a", "a = b", "a → b → c → a"),
        ("let h = 1 cm", "h =", "cannot define it"),
        ("let MPa = 1", "MPa", "is a unit"),
        ("let a = 1\ntable a(use)\n otherwise 1", "a(use)", "twice"),
        ('pack q "Q"', "q", "twice"),
        ("drop nothing", "nothing", "no `nothing`"),
        ("let a = 1\nrequire true", "require", "cannot be used under `let`"),
        ("rule r\nrequire true", "r", "needs a `for`"),
        ("rule r\nfor slab", "r", "needs a `require`"),
        (f"{RULE}require h", "h", "a condition"),
        (f"{RULE}require spacing > 0", "spacing", "belongs to: bars"),
        (f"let a = 2 * length\n{RULE}require a > 0", "a > 0", "`a` uses `length`"),
        (f"{RULE}require true\nexample passes", "passes", "Did you mean `pass`?"),
        (f"{RULE}require true\nexample pass: hh = 1 cm", "hh", "Did you mean `h`?"),
        (f"{RULE}require true\nexample pass: h = 10", "10", "must be a length"),
        (f"{RULE}require true\nexample pass: outdoors = yes", "yes", "true, false"),
        ("let a = h\nexample 3 MPa", "3 MPa", "must be a length"),
        ("let f(a: cm) = a\nexample 3 cm", "3 cm", "parameter `a`"),
        ("table T(use)", "T", "no rows"),
        ("table T(use)\n office 1 cm\n otherwise 1 MPa", "1 MPa", "do not go together"),
        ("table T(use, h)\n office 1", "office", "a key for each"),
        ("table T(h)\n up to 3 MPa 1", "3 MPa", "must be a length"),
        ("table T(use)\n otherwise 1\n office 2", "office", "never reached"),
        ("table T(h) interpolated\n 2 cm 1\n 20 mm 2", "20 mm", "larger than"),
        ("table T(use) interpolated\n office 1", "T", "needs numbers"),
    ],
)
def test_a_fault_is_refused_at_its_place(refusal, text, under_caret, says):
    (problem,) = refusal(text).problems
    assert says in problem.message.text("en")
    assert problem.position.excerpt[problem.position.column - 1 :].startswith(under_caret)


def test_all_faults_are_reported_at_once(refusal):
    def lines(text):
        return [problem.position.line for problem in refusal(text).problems]

    assert lines("let a = 1 +* 2\nlet b = 2\nlet c = )") == [2, 4]
    assert lines(f"{RULE}require a > b\nlet a = nope\nlet b = h + fck\nlet c = a + b") == [5, 6]


def chain(first, link, count):
    return "\n".join([first, *(link.format(n=n + 1, before=n) for n in range(count))])


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("# " + "x" * 600_000, "too large"),
        ("optional\n" * 11_000, "too large"),
        ("let a = min(" + "1, " * 40_000 + "1)", "too large"),
        ("let a = " + "-(" * 5_000 + "1" + ")" * 5_000, "levels"),
        ("let a = 1" + " + 1" * 5_000, "levels"),
        ("let a = " + "9" * 5_000, "characters"),
        (chain("let a0 = 1", "let a{n} = a{before}", 1_500), "chain"),
        (chain("let a0 = 1", "let a{n} = 1", 2_500), "more than 2000"),
        (chain("let f0(a: cm) = a", "let f{n}(a: cm) = f{before}(f{before}(a))", 40), "operations"),
    ],
    ids=lambda value: value[:16],
)
def test_limits(refusal, text, says):
    assert says in refusal(text).text("en")


def test_the_longest_chain_allowed_is_judged_and_printed(judge):
    lets = chain("let a0 = h", "let a{n} = a{before}", 70)
    assert len(judge("require a70 > 0", lets, h=0.1).working.steps("mathml", "en")) == 72


def test_a_let_with_no_value_is_tried_once(judge):
    lets = chain("let a0 = x", "let a{n} = if given(a{before}) then 1 else a{before}", 45)
    assert judge("require a45 > 0", lets).status == "unchecked"


def test_faults_past_the_limit_are_left_out(refusal):
    assert len(refusal(chain("", "let a{n} = nope", 500)).problems) == 50


def _survives(book, text):
    with suppress(InputError):
        loaded = book(text)
        facts = loaded.facts("bars", {"h": 0.1, "x": -2.0, "y": 0.0, "use": "office", "outdoors": True})
        for rule in loaded.rules:
            finding = rule.judge(facts, None)
            assert rule.status(facts) == (finding and finding.status)
            if finding and finding.working:
                for notation in ("text", "mathml", "typst"):
                    assert "\0" not in finding.working.substituted(notation, "pt")
                    finding.working.steps(notation, "en")
        run_examples(loaded)
        mutate(loaded)


WORDS = (
    'let table rule for slab require example pass drop amend omits en "a" " ( ) , : = <= + - * / ^ | # 0 1 '
    "2.5 cm m % h x use office is in not and if then else unknown given min up to any otherwise \n \n \n"
)
ATOMS = st.sampled_from(["0", "2", "1e300", "x", "y", "h / cm", "q / kPa", "f(x)", "T(y)", 'unknown en "u"'])
FORMS = ("({} + {})", "({} / {})", "({} * -{})", "({}) ^ ({})", "min({}, sqrt({}))", "ln({} - floor({}))")
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: st.builds(
        str.format, st.sampled_from((*FORMS, "(if x < {} then y else {})")), inner, inner
    ),
    max_leaves=6,
)


@examples(150, ordinary=25)
@given(st.text(max_size=60) | st.lists(st.sampled_from(WORDS.split(" ")), max_size=14).map(" ".join))
def test_any_text_gives_a_book_or_an_input_error(book, text):
    for before in ("", "table T(use)\n", "let a = ", f"{RULE}require "):
        _survives(book, before + text)


@settings(max_examples=150)
@given(FORMULAS, FORMULAS, st.sampled_from(["<=", ">", "==", "> 0 or outdoors and 1 <"]))
def test_any_formula_is_judged_alike_by_both_paths_and_printed(book, left, right, sign):
    before = "let f(a: number) = 1 / a\ntable T(x) interpolated\n -1 x\n 1 2\n"
    _survives(book, f"{before}{RULE}require ({left}) {sign} ({right})")
