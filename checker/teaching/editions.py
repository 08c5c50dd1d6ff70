"""How two books differ for each rule: in its lines, in the values that it names, and through its facts."""

from functools import lru_cache

from checker.language import Book
from checker.language.diff import BookDifference, diff_books
from checker.teaching.dependence import through_facts


@lru_cache(maxsize=64)
def differences(old: Book, new: Book) -> list[BookDifference]:
    """As `diff_books`, but a rule's `through` also has the values that reach it by way of the analysis."""
    found = diff_books(old, new)
    values = [each for each in found if each.kind != "rule"]
    altered = {each.name for each in values if each.logic_changed or each.change != "changed"}
    by_rule = {each.name: each for each in found if each.kind == "rule"}
    earlier = {rule.id: rule for rule in old.rules}
    rules = []
    for rule in new.rules:
        difference = by_rule.pop(rule.id, None)
        if before := earlier.get(rule.id):
            difference = difference or BookDifference(rule.id, "rule", "changed", before, rule)
            behind = through_facts(new, rule) | through_facts(old, before)
            through = dict.fromkeys([*difference.through, *(name for name in behind if name in altered)])
            difference = difference._replace(through=tuple(through))
            if not (through or difference.logic_changed or difference.clause_changed):
                continue
        assert difference is not None
        rules.append(difference)
    return [*rules, *by_rule.values(), *values]
