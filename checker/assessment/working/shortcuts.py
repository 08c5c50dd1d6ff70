"""A contour's steps as they are written by hand, without the names that only a harder case needs."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.model.working import Step

# Where no opening or solid head changes them, these only repeat an earlier value.
_REPEATING = frozenset(("u_whole", "u_contour", "W_1", "W_2"))


def with_shortcuts(steps: Sequence[Step]) -> list[Step]:
    """The steps, with each such name replaced by what it stands for."""
    depth = next((step for step in steps if step.name == "d_punching"), None)
    written: dict[str, str] = {}
    kept: list[Step] = []
    for original in steps:
        step = _rewritten(original, written)
        if step.name == "punching_depths" and not step.formula:
            written[step.symbol] = step.value
        elif step.name == "d_base" and depth and depth.value == step.value:
            written[step.symbol] = depth.symbol
            kept.append(depth)
        elif step.name in _REPEATING and any(step.formula == each.symbol for each in kept):
            written[step.symbol] = step.formula
            # Exercises and templates find the value by the name of the one that resists.
            kept = [replace(each, name=step.name) if each.symbol == step.formula else each for each in kept]
        elif step is not depth or depth not in kept:
            kept.append(step)
    return kept


def _rewritten(step: Step, written: dict[str, str]) -> Step:
    formula = step.formula
    for symbol, instead in written.items():
        # In plain text, one symbol may be the start of another.
        formula = instead.join(re.split(rf"(?<!\w){re.escape(symbol)}(?![\w,*])", formula))
    return step if formula == step.formula else replace(step, formula=formula)
