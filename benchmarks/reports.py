"""The PDF and the HTML of 120 slabs that all fail, as whole commands, beside the check alone."""

import statistics
import sys
import tempfile
from pathlib import Path

from processes import LAJECHECK, cost_of

LARGE_FLOOR = Path(__file__).with_name("large-floor.yaml")
MOST_RATIOS = {"pdf": 2.0, "html": 1.5}
MOST_MEGABYTES = 500
ROUNDS = 3
FAILS = (1,)


def main() -> bool:
    check = (*LAJECHECK, "check", str(LARGE_FLOOR))
    with tempfile.TemporaryDirectory() as folder:
        commands = {"check": check} | {
            name: (*check, "-o", f"{folder}/report.{name}") for name in MOST_RATIOS
        }
        rounds = [
            {name: cost_of(command, FAILS) for name, command in commands.items()} for _ in range(ROUNDS)
        ]
    print(
        f"check, 120 slabs that fail: {statistics.median(costs['check'].seconds for costs in rounds):.1f} s"
    )
    holds = True
    for name, most in MOST_RATIOS.items():
        ratio = statistics.median(costs[name].seconds / costs["check"].seconds for costs in rounds)
        megabytes = max(costs[name].megabytes for costs in rounds)
        memory = f"{megabytes:.0f} MB (at most {MOST_MEGABYTES})"
        print(f"  {name}: {ratio:.2f} times as long (at most {most:g}), {memory}")
        holds &= ratio <= most and megabytes <= MOST_MEGABYTES
    return holds


if __name__ == "__main__":
    sys.exit(not main())
