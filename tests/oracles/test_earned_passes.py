"""What a pass must mean, tried on seeded random floors against oracles that share no code with the product.

To see a seed's design: `python -m tests.oracles.survey --show SEED`.
"""

import json
from functools import cache

import pytest

import checker
from checker.pipeline import assess
from checker.reading import from_data
from tests.oracles.balance import imbalances
from tests.oracles.collapse import collapse_factor
from tests.oracles.floors import (
    METHODS,
    has_placed_walls,
    random_floor,
    without_wall_positions,
    without_walls,
)

# Two grillages are left to the survey: they take the product as long as all the other floors together.
SEEDS = [seed for seed in range(36) if seed not in (10, 34)]
LEAST_FACTOR = 0.95


def judge(design):
    """The product's JSON result for a design given as plain data."""
    return json.loads(checker.render(assess(from_data(design), remedies=False), "json"))


@cache
def judged_floor(seed):
    """A seed's floor, and its result."""
    floor = random_floor(seed, judge)
    return floor, judge(floor.design)


def must_stand(floor, result):
    """Whether the floor passes, and is not one of the Marcus designs that NB-1 accepts."""
    is_accepted = floor.method == "marcus" and floor.design["norm"].startswith("nb1")
    return result["verdict"] == "pass" and not is_accepted


def confirmed_factor(floor, result, enough=LEAST_FACTOR):
    """The collapse factor, up to `enough`. A narrow shortfall is solved again on a finer grid."""
    # NBR 6118 lets ribs both ways be solved as a plate. That is granted only where the report warns of it.
    as_solid = {slab for slab, rule, _ in warnings(result) if rule == "rib.grillage"}
    factor = collapse_factor(floor.design, result, as_solid=as_solid, enough=enough)
    if 0.85 * LEAST_FACTOR < factor < LEAST_FACTOR:
        finer = collapse_factor(floor.design, result, as_solid=as_solid, enough=enough, spacing=0.2)
        factor = max(factor, finer)
    return factor


def warnings(result):
    """The slab, rule and place of each warning."""
    found = set()
    for slab in result["slabs"]:
        for finding in slab["findings"]:
            if finding["status"] == "warn":
                found.add((slab["id"], finding["rule"], finding["place"]))
    return found


def silent_passes(floor, result):
    """The ways of saying less about a failing floor's walls that make it pass with no warning.

    A warning that the floor has even without its walls says nothing of them, and does not count.
    """
    if result["verdict"] != "fail" or not has_placed_walls(floor.design):
        return []
    found = []
    for name, keep_direction in (("without at", True), ("without at and along", False)):
        vaguer = judge(without_wall_positions(floor.design, keep_direction=keep_direction))
        if vaguer["verdict"] == "pass" and warnings(vaguer) <= warnings(judge(without_walls(floor.design))):
            found.append(name)
    return found


@pytest.mark.parametrize("seed", SEEDS)
def test_a_floor_that_passes_does_not_collapse(seed):
    floor, result = judged_floor(seed)
    if must_stand(floor, result):
        assert confirmed_factor(floor, result) >= LEAST_FACTOR


@pytest.mark.parametrize("seed", SEEDS)
def test_every_free_body_balances(seed):
    floor, result = judged_floor(seed)
    assert imbalances(floor.design, result) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_wall_with_no_position_hides_no_failure(seed):
    assert silent_passes(*judged_floor(seed)) == []


def test_the_seeds_put_each_property_to_the_test():
    judged = [judged_floor(seed) for seed in SEEDS]
    passing = [floor for floor, result in judged if must_stand(floor, result)]
    failing = [floor for floor, result in judged if result["verdict"] == "fail"]
    assert {floor.method for floor in passing} == set(METHODS)
    assert any("cut" in floor.treatment for floor in passing)
    assert any(has_placed_walls(floor.design) for floor in failing)
