import pytest

from checker import InputError
from checker.assessment.facts.declared import VOCABULARY
from checker.teaching import exercise, try_rule
from checker.teaching.dependence import reads_mechanics
from checker.teaching.ranges import held_among, usual_ranges


def test_a_seed_fixes_the_problem_in_both_languages(studio):
    problems = [exercise(studio, "studio.depth", seed).values for seed in range(20)]
    assert problems == [exercise(studio, "studio.depth", seed, lang="pt").values for seed in range(20)]
    assert len({tuple(each.items()) for each in problems}) > 10


def test_the_numbers_are_round_and_the_answer_is_right(studio):
    statuses = set()
    for seed in range(30):
        problem = exercise(studio, "studio.depth", seed)
        h, fck = problem.values["h"], problem.values["fck"]
        least = min(12, max(8, 16 - fck / 5)) + 2 * problem.values["outdoors"]
        assert (h % 1, fck % 5) == (0, 0)
        assert h != least
        assert (problem.finding.status, problem.finding.limit) == ("pass" if h > least else "fail", least)
        statuses.add(problem.finding.status)
    assert statuses == {"pass", "fail"}


@pytest.mark.parametrize(("rule", "other"), [("studio.screen", "unchecked"), ("studio.flag", "warn")])
def test_one_example_is_enough_for_both_outcomes(studio, rule, other):
    assert {exercise(studio, rule, seed).finding.status for seed in range(12)} == {"pass", other}


@pytest.mark.parametrize(
    ("rule", "why"),
    [
        ("studio.bare", "has no example"),
        ("studio.starved", "all the values"),
        ("studio.fixed", "whatever the data"),
    ],
)
def test_a_rule_that_allows_no_exercise_says_why_and_where(studio, rule, why):
    with pytest.raises(InputError, match=rf"studio\.rules:\d+.*{why}"):
        exercise(studio, rule, 1)


def test_every_rule_on_stated_values_has_exercises_of_both_outcomes_that_their_data_decide(books):
    for book in books.values():
        for rule in (rule for rule in book.rules if rule.demand_lines and not reads_mechanics(rule)):
            met = set()
            for seed in range(20):
                problem = exercise(book, rule, seed)
                again = try_rule(book, rule, problem.values)
                assert (again.status, again.value) == (
                    problem.finding.status,
                    pytest.approx(problem.finding.value),
                )
                met.add(again.status == "pass")
                if len(met) == 2:
                    break
            assert met == {True, False}, (book.pack.id, rule.id)


def test_a_rule_that_requires_nothing_says_so(books):
    with pytest.raises(InputError, match="requires nothing"):
        exercise(books["nb1-1978"], "shear.punching", 1)


def test_values_that_follow_from_one_another_are_not_varied_apart(books):
    assert held_among({"h", "d", "fck"}) == {"h", "d"}
    assert held_among({"diameter", "spacing"}) == set()


def test_the_usual_ranges_name_only_facts():
    assert usual_ranges().keys() <= VOCABULARY.by_name.keys()
