"""Tries the properties of `test_earned_passes.py` on many floors, and prints the counts and the offenders.

python -m tests.oracles.survey COUNT [FIRST_SEED]
python -m tests.oracles.survey --show SEED
"""

import argparse
import sys
import time
from collections import Counter

import yaml

from tests.oracles.balance import imbalances
from tests.oracles.floors import METHODS, has_placed_walls
from tests.oracles.test_earned_passes import (
    LEAST_FACTOR,
    confirmed_factor,
    judged_floor,
    must_stand,
    silent_passes,
    unstated_corners,
)

NARROW = 1.2  # larger collapse factors are not worked out
COLUMNS = ("pass", "fail", "incomplete", "collapses", "unbalanced", "wall tried", "wall hides")


def survey(seeds):
    """Prints each offence as it is found and then the counts, and returns the number of offences."""
    counts = Counter()
    factors = {}
    oracle_time = 0.0
    offences = 0
    for seed in seeds:
        floor, result = judged_floor(seed)
        judged_floor.cache_clear()
        found = {"unbalanced": imbalances(floor.design, result), "wall hides": silent_passes(floor, result)}
        if must_stand(floor, result):
            started = time.process_time()
            factors[seed] = confirmed_factor(floor, result, enough=NARROW)
            oracle_time += time.process_time() - started
            if factors[seed] < LEAST_FACTOR and (corners := unstated_corners(result)):
                bare, factors[seed] = factors[seed], confirmed_factor(floor, result, NARROW, corners)
                print(
                    f"seed {seed}: {bare:.3f} with no corner steel, {factors[seed]:.3f} with it", flush=True
                )
            if factors[seed] < LEAST_FACTOR:
                found["collapses"] = [f"at {factors[seed]:.3f} of the design load"]
        counts[floor.method, result["verdict"]] += 1
        counts[floor.method, "wall tried"] += result["verdict"] == "fail" and has_placed_walls(floor.design)
        for kind, sentences in found.items():
            if sentences:
                counts[floor.method, kind] += 1
                offences += 1
                made = f"{floor.design['norm']}, {floor.method}, {floor.treatment}"
                print(f"seed {seed} ({made}) {kind}: {'; '.join(sentences)}", flush=True)
    _print_counts(counts)
    if factors:
        least = min(factors, key=factors.get)
        narrow = sum(factor < NARROW for factor in factors.values())
        print(f"\nLeast collapse factor of {len(factors)} passes: {factors[least]:.3f} (seed {least}).")
        print(f"{narrow} are under {NARROW}. The oracle took {oracle_time / len(factors):.2f} s a floor.")
    return offences


def _print_counts(counts):
    print(f"\n{'':12}" + "".join(f"{column:>12}" for column in COLUMNS))
    for method in METHODS:
        print(f"{method:12}" + "".join(f"{counts[method, column]:12}" for column in COLUMNS))
    totals = [sum(counts[method, column] for method in METHODS) for column in COLUMNS]
    print(f"{'all':12}" + "".join(f"{total:12}" for total in totals))


def main():
    """Runs the command, and returns its exit status: 1 if any floor offends."""
    parser = argparse.ArgumentParser(description="Tries the product's verdicts on random floors.")
    parser.add_argument("count", type=int, nargs="?", default=100)
    parser.add_argument("first_seed", type=int, nargs="?", default=0)
    parser.add_argument("--show", type=int, metavar="SEED", help="print that seed's design as YAML")
    arguments = parser.parse_args()
    if arguments.show is not None:
        floor, _ = judged_floor(arguments.show)
        print(yaml.safe_dump(floor.design, allow_unicode=True, sort_keys=False, default_flow_style=None))
        return 0
    return int(survey(range(arguments.first_seed, arguments.first_seed + arguments.count)) > 0)


if __name__ == "__main__":
    sys.exit(main())
