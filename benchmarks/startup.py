"""`check` on the 12-slab example as a whole process, beside one that only imports the core libraries."""

import statistics
import sys

from processes import EXAMPLES, LAJECHECK, cost_of

MOST_RATIO = 1.6
PAIRS = 31
IMPORTS = (sys.executable, "-c", "import numpy, lark, jinja2, yaml; from pydantic import BaseModel")


def main() -> bool:
    check = (*LAJECHECK, "check", str(EXAMPLES / "apartment-floor.yaml"))
    # Parses the packs, as a user's first run does. Nothing of a design outlives its process.
    cost_of(check)
    pairs = [(cost_of(check).seconds, cost_of(IMPORTS).seconds) for _ in range(PAIRS)]
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    ratio = statistics.median(check / imports for check, imports in pairs)
    print(f"check, 12 slabs: {ours * 1000:.0f} ms; imports alone: {theirs * 1000:.0f} ms")
    print(f"  {ratio:.2f} times as long (at most {MOST_RATIO:g})")
    return ratio <= MOST_RATIO


if __name__ == "__main__":
    sys.exit(not main())
