"""Exercises solved as a student would: from the printed statement, with a textbook's formulas."""

import math
import re
from xml.etree.ElementTree import fromstring

import pytest

from checker.assessment.books import open_book
from checker.language import PackText
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.teaching import exercise
from checker.teaching.dependence import reads_mechanics
from checker.teaching.marking import Question
from checker.teaching.pages import exercise_page
from checker.teaching.sample_slabs import sample_slabs
from checker.teaching.slab_drawing import draw_slab
from checker.teaching.slab_exercises import slab_to_teach
from checker.teaching.statements import inputs_of, statement
from tests.teaching.by_hand import Sheet

SOLVED = {
    "bending.strength": Sheet.bending,
    "bending.ductility": Sheet.ductility,
    "shear.slab": Sheet.shear,
    "deflection.total": Sheet.deflection,
    "crack.width": Sheet.cracking,
    "punching.concrete": Sheet.punching,
}
SEEDS = [
    *((rule, range(8)) for rule in SOLVED if rule != "punching.concrete"),
    pytest.param("punching.concrete", range(2), marks=pytest.mark.slow),
]
# These judge another analysis, or a feature that no sample slab has.
WITH_NO_SLAB = {
    *("analysis.model", "wall.position", "load.railing-reserve", "rib.grillage", "bending.inner"),
    *("support.holds", "opening.size", "bar.lap", "rib.flange-railing", "flat.transfer"),
    *("punching.ribs", "punching.wall-ends"),
}


@pytest.mark.parametrize(("rule", "seeds"), SEEDS)
def test_an_exercise_is_solved_from_its_printed_statement_alone(books, rule, seeds):
    book = books["nbr6118-2023"]
    verdicts = set()
    for seed in seeds:
        printed = exercise_page(book, rule, seed, False, "text", Options("pt"))
        answers, is_met = SOLVED[rule](Sheet(printed))
        problem = exercise(book, rule, seed)
        assert is_met == problem.is_met, printed
        assert len(problem.questions) >= 4
        for question in problem.questions:
            typed = f"{answers[question.name]:.3g}".replace(".", ",")
            typed = f"{answers[question.name]:.0f}" if "e" in typed else typed
            assert question.mark(typed) == "right", (printed, question, typed)
        assert not {"Md", "MRd", "VSd", "d", "As"} & {given.name for given in problem.givens}
        verdicts.add(is_met)
    assert verdicts == {True, False} or len(seeds) < 8


def test_the_coefficient_given_is_that_of_plate_theory(books):
    """Navier's series for the centre of a simply supported plate, with Poisson's ratio 0.2."""
    compared = 0
    for seed in range(16):
        sheet = Sheet(
            exercise_page(books["nbr6118-2023"], "bending.strength", seed, False, "text", Options("pt"))
        )
        if "duas direções, e suas quatro bordas são apoiadas" in sheet.text and "inferior x" in sheet.text:
            ratio = sheet.number("ly =") / sheet.lx
            terms = [
                (-1) ** ((m + n) // 2 - 1)
                * (m**2 + 0.2 * (n / ratio) ** 2)
                / (m * n * (m**2 + (n / ratio) ** 2) ** 2)
                for m in range(1, 60, 2)
                for n in range(1, 60, 2)
            ]
            assert sheet.coefficient("μ") == pytest.approx(1600 / math.pi**4 * sum(terms), rel=0.002)
            compared += 1
    assert compared


def test_the_data_do_not_repeat_the_statement(books):
    problem = exercise(books["nbr6118-2026"], "shear.slab", 1)
    assert [given.symbol for given in problem.givens] == ["γ_conc", "γ_f", "γ_c"]
    assert "p" in [question.symbol for question in problem.questions]


def test_a_seed_sets_the_same_slab_in_both_languages(books):
    book = books["nbr6118-2026"]
    english, portuguese = (exercise(book, "bending.strength", 7, "mathml", lang) for lang in ("en", "pt"))
    assert english.values == portuguese.values != exercise(book, "bending.strength", 8).values
    assert [each.answer for each in english.questions] == [each.answer for each in portuguese.questions]


@pytest.mark.slow
def test_every_rule_that_reads_forces_or_sections_starts_from_a_slab(books):
    book = books["nbr6118-2026"]
    rules = [rule for rule in book.rules if reads_mechanics(rule)]
    assert {rule.id for rule in rules if not slab_to_teach(book, rule)} <= WITH_NO_SLAB
    for rule in rules:
        if (sample := slab_to_teach(book, rule)) and not sample.is_slow:
            problem = exercise(book, rule, 1, "text", "pt")
            assert "lx = " in problem.statement, rule.id
            assert not {"Md", "MRd", "Mk", "VSd", "I_II"} & {given.name for given in problem.givens}, rule.id


def test_an_offices_rule_on_moments_gets_a_slab_too():
    pack = 'pack o "O"\nrule o.reserve\n  for bars where role is main\n  require Md <= 0.8 * MRd\n'
    problem = exercise(open_book("nbr6118-2026", [PackText("o.rules", pack)]), "o.reserve", 1)
    answers = {question.name: question.answer for question in problem.questions}
    assert answers["limit"] == pytest.approx(0.8 * answers["MRd"], rel=1e-3)
    assert "effective spans" in problem.statement


def test_every_sample_slab_has_its_words_and_its_drawing(books):
    book = books["nbr6118-2026"]
    for sample in sample_slabs().values():
        assert not re.search(r"\d\.\d|[{}]", statement(book, sample, sample.start, "pt")), sample.name
        assert all(each.meaning for each in inputs_of(book, sample, "text", "pt"))
        labels = list(fromstring(draw_slab(sample.data(sample.start), Wording("pt"))).itertext())
        assert f"lx = {sample.start['span']:.2f} m".replace(".", ",") in labels
        assert any("ø" in label for label in labels)


@pytest.mark.parametrize(
    ("typed", "mark"),
    [
        *((text, "right") for text in ("18,2", "18.2", " 18 ", "-18,5", "−18,2", "18,2 kN·m/m", "1820 kNcm")),
        ("1,82 tf.m/m", "right"),
        ("19", "near"),
        ("1820", "unit"),
        ("13", "wrong"),
        ("0", "wrong"),
        ("", "blank"),
        *((text, "unreadable") for text in ("dezoito", "18,2 cm", "1,8,2", "nan", "1e999", "9" * 400)),
    ],
)
def test_an_answer_is_marked(typed, mark):
    assert Question("Md", "", "", "kN.m/m", 18.2, 0.03).mark(typed) == mark


def test_thousands_may_be_marked():
    inertia = Question("I_II", "", "", "cm4/m", 2444, 0.05)
    assert {inertia.mark(typed) for typed in ("2444", "2.444", "2.444,0", "2,444.0 cm⁴/m")} == {"right"}
