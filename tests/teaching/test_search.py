import pytest
import yaml

import checker
from checker.assessment.books import shipped_id
from checker.model.resources import EXAMPLES, REPORTS
from checker.output.example_titles import project_title
from checker.reading import from_data
from checker.teaching.search import course, matching, search


def found(book, query):
    return [rule.id for rule in search(book.rules, query)]


@pytest.mark.parametrize(
    ("queries", "first"),
    [
        ("cortante|Cisalhamento|forca cortante|ESFORÇOS CORTANTES|cisalh|19.4.1|item 19,4,1", "shear.slab"),
        ("fissuração|fissuracao|fissuras|abertura de fissura|ELS-W|wk|13.4", "crack.width"),
        ("taxa|taxas de armadura|armadura mínima|As,min|ρ", "steel.min"),
        ("flecha|flechas|ELS|deformações|estado-limite de serviço|13.3", "deflection.total"),
        ("ELU|flexao|momentos fletores|17.2|17.2.2|bending", "bending.strength"),
        ("punção|puncao|19.5", "punching.concrete"),
        ("x/d|linha neutra", "bending.ductility"),
        ("Flecha sob paredes|flecha parede|deflection.walls", "deflection.walls"),
    ],
)
def test_a_term_finds_its_main_rule_first(books, queries, first):
    for query in queries.split("|"):
        assert found(books["nbr6118-2026"], query)[:1] == [first], query


def test_a_limit_state_finds_all_its_rules_and_no_other(books):
    book = books["nbr6118-2026"]
    assert set(found(book, "els")) == {rule.id for rule in book.rules if rule.category == "service"}
    assert {"rib.shear", "punching.strut"} < set(found(book, "ELU"))
    assert found(book, "abacaxi") == found(book, "?") == found(book, "99.9") == []
    assert len(found(book, " ")) == len(book.rules)


def test_an_offices_rule_is_found_by_its_own_words(studio):
    assert found(studio, "altura")[0] == "studio.depth"
    assert found(studio, "finas vibram") == ["studio.depth"]


def test_the_terms_name_only_rules_that_exist_and_bending_comes_first(books):
    rules = [rule for book in books.values() for rule in book.rules]
    file = yaml.safe_load((REPORTS / "teaching" / "search.yaml").read_text(encoding="utf-8"))
    patterns = [*file["course"], *(pattern for topic in file["topics"] for pattern in topic["rules"])]
    assert [pattern for pattern in patterns if not matching([pattern], rules)] == []
    assert {course(book)[0].id for book in books.values()} == {"bending.strength"}


@pytest.mark.parametrize(
    ("names", "meant"),
    [
        ("2014|NBR 6118:2014|6118/2014|nbr6118 de 2014", "nbr6118-2014"),
        ("1978|NB-1/78|78", "nb1-1978"),
        ("2019|NBR 6120:2019", "nbr6120-2019"),
        ("2015", "2015"),
    ],
)
def test_an_edition_has_short_names(names, meant):
    assert {shipped_id(name) for name in names.split("|")} == {meant}


def test_a_design_names_its_norms_by_year():
    slab = {"id": "L1", "lx": 3, "ly": 4, "h": 10, "fck": 25, "cover": 2.5, "use": "office"}
    design = from_data({"norm": 2014, "loads_norm": 1980, "slabs": [slab]})
    assert (design.norm, design.loads_norm) == ("nbr6118-2014", "nbr6120-1980")
    assert checker.check(design, "2023").norm.id == "nbr6118-2023"


def test_an_example_has_its_title_in_both_languages_until_it_is_retitled():
    for path in EXAMPLES.glob("*.yaml"):
        design = checker.load(path)
        assert project_title(design, "pt") != project_title(design, "en"), path.name
    assert project_title(design.model_copy(update={"project": "Balcony 2"}), "pt") == "Balcony 2"
    report = checker.render(checker.check(checker.load(EXAMPLES / "small-slab.yaml")), "md", "pt")
    assert "Laje pequena" in report
    assert "Small slab" not in report
