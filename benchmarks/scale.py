"""`check` on 1,000 and on 10,000 different slabs, to JSON, as a whole process."""

import random
import sys
import tempfile
from itertools import accumulate
from pathlib import Path

from processes import LAJECHECK, Cost, cost_of

MOST_RATIO = 11.0
MOST_MEGABYTES = 500.0
ROWS = 40


def floor_of(count: int, chance: random.Random) -> str:
    """One continuous floor with submitted bars. Each row and column has a span of its own."""
    depths = [mm / 1000 for mm in chance.sample(range(3000, 4500), ROWS)]
    widths = [mm / 1000 for mm in chance.sample(range(3000, 4500), count // ROWS)]
    lines = [
        "norm: nbr6118-2026",
        "defaults: {fck: C30, exposure: II, cover: 2.5, use: residential,",
        "  bars: {bottom: ø8 c/15, top: ø8 c/12.5}}",
        "slabs:",
    ]
    for x, lx in zip(accumulate(widths, initial=0.0), widths, strict=False):
        for y, ly in zip(accumulate(depths, initial=0.0), depths, strict=False):
            loads = f"h: {chance.randint(11, 13)}, finishes: {chance.uniform(0.8, 1.5):.2f}"
            lines.append(f"  - {{id: L{len(lines)}, at: [{x:.3f}, {y:.3f}], lx: {lx}, ly: {ly}, {loads}}}")
    return "\n".join(lines)


def measure(count: int, folder: Path) -> Cost:
    design, result = folder / f"{count}.yaml", folder / f"{count}.result.json"
    design.write_text(floor_of(count, random.Random()), encoding="utf-8")
    cost = cost_of([*LAJECHECK, "check", str(design), "-o", str(result)])
    slabs = result.read_bytes().count(b'"spanning":')
    if slabs != count:
        raise SystemExit(f"{result.name} holds {slabs} slabs of {count}")
    return cost


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        measure(ROWS, Path(folder))
        small, large = measure(1000, Path(folder)), measure(10_000, Path(folder))
    ratio = large.seconds / small.seconds
    print(f"1,000 slabs to JSON: {small.seconds:.1f} s, {small.megabytes:.0f} MB")
    print(f"10,000 slabs to JSON: {large.seconds:.1f} s, {large.seconds / 10:.2f} ms a slab")
    print(f"  {ratio:.1f} times as long (at most {MOST_RATIO:g})")
    print(f"  {large.megabytes:.0f} MB (at most {MOST_MEGABYTES:g})")
    return ratio <= MOST_RATIO and large.megabytes <= MOST_MEGABYTES


if __name__ == "__main__":
    sys.exit(not main())
