"""A set of bars as a drawing calls it out: N1 22 ø6.3 c/15 C=405."""

from checker.model.schedule import Run
from checker.model.units import in_unit
from checker.output.wording import Wording


def callout_parts(run: Run, words: Wording) -> tuple[str, str, str, str]:
    """The mark; the count and diameter; the spacing; the length, bracketed if the call-out had none."""
    bars = run.bars
    mark = run.mark + ("*" if run.origin == "designed" else "")
    size = centimetres(bars.length or 0.0, words)
    if bars.mesh:
        size = f"{size}×{centimetres(run.width, words)}"
    if run.origin == "completed":
        size = f"({size})"
    if bars.mesh:
        return mark, bars.mesh, "", size
    count = f"2×{run.count // 2}" if run.crossed and run.count % 2 == 0 else str(run.count)
    spacing = f"c/{centimetres(bars.spacing, words)}" if bars.spacing else ""
    if bars.count:
        spacing = words("steel.a_rib", count=bars.count)
    length = f"C={size} {words('steel.alternate')}" if run.shift else f"C={size}"
    return mark, f"{count} ø{words.number(in_unit(bars.diameter, 'mm'))}", spacing, length


def callout(run: Run, words: Wording) -> str:
    return " ".join(filter(None, callout_parts(run, words)))


def centimetres(length: float, words: Wording) -> str:
    return words.number(in_unit(length, "cm"))
