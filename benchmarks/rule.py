"""Judging one rule, beside three rule engines. Each compiles it once, and must give the same verdicts."""

import random
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import celpy
import rule_engine
import zen
from celpy.celtypes import DoubleType

from checker.assessment.books import open_book
from checker.language import PackText

CASES = 2000
ROUNDS = 7
PACK = """pack benchmark "Benchmark"
rule benchmark.spacing
  for bars
  require spacing <= min(20 cm, 2 * h)
"""
# Turns a case into the engine's own form, which is not timed; and judges that.
Engine = tuple[Callable[[dict[str, float]], Any], Callable[[Any], object]]


def engines() -> dict[str, Engine]:
    """Each engine with the rule compiled. "finding" is LajeCheck building a whole finding."""
    book = open_book("nbr6118-2026", [PackText("benchmark.rules", PACK)])
    cel = celpy.Environment(runner_class=celpy.CompiledRunner)
    in_cel = cel.program(cel.compile("spacing <= (0.2 < 2.0 * h ? 0.2 : 2.0 * h)"))
    rule = book.rule("benchmark.spacing")
    facts = partial(book.facts, "bars")
    return {
        "LajeCheck": (facts, rule.status),
        "finding": (facts, lambda case: rule.judge(case).status),
        "zen-engine": (dict, zen.compile_expression("spacing <= min([0.2, 2 * h])").evaluate),
        "rule-engine": (dict, rule_engine.Rule("spacing <= $min([0.2, 2 * h])").matches),
        "cel-python": (lambda case: {k: DoubleType(v) for k, v in case.items()}, in_cel.evaluate),
    }


def seconds_each(engine: Engine, cases: Sequence[dict[str, float]]) -> float:
    """The mean time to judge one case. Exits if any verdict is wrong."""
    prepare, judge = engine
    inputs = list(map(prepare, cases))
    start = time.perf_counter()
    verdicts = list(map(judge, inputs))
    seconds = time.perf_counter() - start
    passed = [verdict == "pass" if isinstance(verdict, str) else bool(verdict) for verdict in verdicts]
    if passed != [case["spacing"] <= min(0.2, 2 * case["h"]) for case in cases]:
        raise SystemExit(f"{judge} judged wrongly")
    return seconds / len(cases)


def main() -> bool:
    """Prints the best time of each engine, and says whether ours is the fastest."""
    contenders = engines()
    best: dict[str, float] = {}
    for _ in range(ROUNDS):
        cases = [
            {"spacing": random.uniform(0.1, 0.25), "h": random.uniform(0.07, 0.14)} for _ in range(CASES)
        ]
        for name, engine in contenders.items():
            best[name] = min(best.get(name, 1.0), seconds_each(engine, cases))
    ours = best.pop("LajeCheck")
    finding = best.pop("finding")
    print(f"judging one rule: {ours * 1e6:.2f} µs ({finding * 1e6:.1f} µs with value, limit and utilisation)")
    for name, theirs in best.items():
        print(f"  {name}: {theirs * 1e6:.1f} µs, {theirs / ours:.1f} times as long (more than 1)")
    return ours < min(best.values())


if __name__ == "__main__":
    sys.exit(not main())
