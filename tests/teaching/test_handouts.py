import re
from functools import cache
from xml.etree.ElementTree import fromstring

import pytest

from checker.output.report_options import Options
from checker.teaching import handout, lesson
from checker.teaching.changes import changes_between, titles_of
from checker.teaching.pages import changes_text, explanation
from checker.teaching.wrapping import pieces
from tests.browser import overflow

pytestmark = pytest.mark.slow

pytest_plugins = ["tests.browser"]


@pytest.fixture(scope="module")
def in_portuguese(books):
    """Gives an edition's whole handout as HTML, which is written once."""
    return cache(lambda norm: handout(books[norm], "html", Options("pt")))


@pytest.mark.parametrize("norm", ["nb1-1975", "nbr6118-2026"])
def test_a_handout_has_each_rule_and_value_once_and_no_broken_link(books, in_portuguese, norm):
    book, html = books[norm], in_portuguese(norm)
    assert re.findall(r'id="rule-([^"]+)"', html) == [rule.id for rule in book.rules]
    assert sorted(re.findall(r'id="value-([^"]+)"', html)) == sorted(book.definitions)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))
    assert book.omissions[0].subject.text("pt") in html


@pytest.mark.parametrize("norm", ["nb1-1978", "nbr6118-2026"])
def test_every_rule_is_explained_with_an_example(books, norm):
    for rule in books[norm].rules:
        assert "Example 1" in explanation(books[norm], rule.id, list(books.values()), Options()), rule.id


def test_a_value_stands_with_the_rule_of_its_own_clause(books):
    html = handout(books["nbr6118-2026"], "html", Options())
    assert 'id="value-VRd1"' in html.split('id="rule-shear.slab"')[1].split("</article>")[0]


def test_a_pack_s_words_stay_text(studio):
    html, markdown = (handout(studio, format, Options(), pack="studio") for format in ("html", "md"))
    assert "Depth &lt;script&gt;" in html
    assert "<script>" not in html
    assert "<b>standard" not in html
    assert r"Depth \<script>" in markdown
    assert r"Thin slabs \*drum\*." in markdown
    assert "bar.spacing" not in html + markdown


def test_cutting_a_formula_loses_nothing(books):
    def text(mathml):
        return "".join(fromstring(f"<math>{mathml}</math>").itertext())

    book = books["nbr6118-2026"]
    formulas = {v.formula for rule in book.rules for v in lesson(book, rule.id, (), "mathml").values}
    assert [text("".join(pieces(formula))) for formula in formulas] == [text(formula) for formula in formulas]
    assert any(len(pieces(formula)) > 1 for formula in formulas)


@pytest.mark.slow
def test_the_handout_fits_a_phone_and_needs_no_other_file(in_portuguese, page, tmp_path):
    path = tmp_path / "book.html"
    path.write_text(in_portuguese("nbr6118-2026"), encoding="utf-8")
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(path.as_uri())
    assert overflow(page) <= 0
    assert page.requests == [path.as_uri()]


def test_the_handout_opens_on_bending_and_draws_its_slabs(in_portuguese):
    html = in_portuguese("nbr6118-2026")
    opening = html.partition('id="first-lesson"')[2].partition('id="contents"')[0]
    assert "Primeira lição: Resistência à flexão" in opening
    assert "<svg" in opening
    # 1.4 × (3 + 1 + 2.5) × 4² / 8
    assert "18,2" in opening
    assert "<svg" in html.split('id="rule-shear.slab"')[1].split("</article>")[0]


def test_portuguese_lessons_have_no_name_from_the_source(books, in_portuguese):
    book, older = books["nbr6118-2026"], books["nb1-1978"]
    page = in_portuguese("nbr6118-2026").partition("<body>")[2]
    changes = changes_between(older, book, "pt")
    text = re.sub("<[^>]+>", " ", page)
    text += changes_text(older.pack, book.pack, changes, titles_of(older, book, "pt"), Options("pt"))
    names = [*book.definitions, *older.definitions, *book.names.facts]
    english = {word for name in names for word in name.split("_") if len(word) > 4 and word.islower()}
    # These are Portuguese too.
    english -= {"total", "diagonal", "usual", "vertical", "horizontal", "material"}
    assert english & set(re.findall(r"[^\W\d_]+", text)) == set()
    assert [rule.id for rule in book.rules if rule.id in text] == []
    assert not re.search("`|verdadeiro|falso", text)
