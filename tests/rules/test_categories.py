"""The program finds the shipped rules by category, and never by id."""

import re

from checker.assessment.books import open_book
from checker.assessment.categories import CATEGORIES, SUBJECTS
from checker.language import PackText
from checker.model.resources import RULES
from tests.rules.shipped import PACKS, book_of
from tests.sources import sources

RULES_SHIPPED = [rule for pack in PACKS for rule in book_of(pack).rules]


def test_every_shipped_rule_has_the_same_category_in_every_pack():
    assert {rule.category for rule in RULES_SHIPPED} == set(CATEGORIES)
    assert {rule.subject for rule in RULES_SHIPPED} == {None, *SUBJECTS}
    described = {(rule.id, rule.category, rule.subject) for rule in RULES_SHIPPED}
    assert len(described) == len({rule.id for rule in RULES_SHIPPED})


def test_no_rule_id_is_written_in_python():
    ids = {rule.id for rule in RULES_SHIPPED}
    anywhere = re.compile(rf"(?<![\w.])(?:{'|'.join(map(re.escape, ids))})(?![\w-])")
    written = []
    for source in sources():
        for node in source.constants:
            if isinstance(node.value, str) and node not in source.docstrings:
                is_prefix = node.value.endswith(".") and any(each.startswith(node.value) for each in ids)
                if is_prefix or anywhere.search(node.value):
                    written.append((source.path.name, node.lineno, node.value))
    assert written == []


def test_a_whole_edition_saved_without_categories_keeps_its_subjects():
    edition = "nbr6118-2026"
    text = "\n".join(file.read_text(encoding="utf-8") for file in sorted((RULES / edition).iterdir()))
    saved = open_book(PackText("saved.rules", re.sub(r"(?m)^  category .*\n", "", text)), fire=False)
    assert saved.rule("cover.min").category is None
    assert {rule.id: rule.subject for rule in saved.rules} == {
        rule.id: rule.subject for rule in book_of(edition).rules
    }
