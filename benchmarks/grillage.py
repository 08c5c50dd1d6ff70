"""A 30 × 30 m slab with ribs at 20 cm, whose bars are designed and whose failures get remedies."""

import sys
import tempfile
from pathlib import Path

from processes import LAJECHECK, cost_of

MOST_SECONDS = 15.0
MOST_MEGABYTES = 1000.0
DESIGN = """
norm: nbr6118-2023
defaults: {{fck: C30, exposure: II, cover: 2.5, use: residential, finishes: 1}}
slabs:
  - {{id: L1, kind: ribbed, lx: 30, ly: 30, ribs: {{spacing: 20, width: 8, flange: 5}}, {keys}}}
"""
LOOSE_WALL = "walls: [{length: 20, height: 2.8, thickness: 15, material: hollow-brick}]"
# Each with its keys and its exit status.
CASES = {
    "by grillage": ("method: grillage, h: 60 cm", 1),
    "by grillage with torsion, as a garage": ("method: grillage, h: 60 cm, torsion: 0.15, use: garage", 1),
    "as a plate with a loose wall, and the grillage's opinion": (f"h: 45 cm, {LOOSE_WALL}", 1),
    "with its thickness left open, which is refused": ("method: grillage, h: auto", 2),
}


def main() -> bool:
    holds = True
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "waffle.yaml")
        for name, (keys, status) in CASES.items():
            design.write_text(DESIGN.format(keys=keys), encoding="utf-8")
            cost = cost_of([*LAJECHECK, "check", str(design)], statuses=(status,))
            print(f"30 × 30 m of ribs {name}: {cost.seconds:.1f} s (at most {MOST_SECONDS:g})", end=", ")
            print(f"{cost.megabytes:.0f} MB (at most {MOST_MEGABYTES:g})")
            holds &= cost.seconds <= MOST_SECONDS and cost.megabytes <= MOST_MEGABYTES
    return holds


if __name__ == "__main__":
    sys.exit(not main())
