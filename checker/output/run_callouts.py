"""A set of bars as a drawing calls it out: 22 N1 ø6.3 c/15 C=405."""

from typing import NamedTuple

from checker.model.schedule import Run
from checker.model.units import in_unit
from checker.output.wording import Wording


class CalloutParts(NamedTuple):
    """The pieces of a call-out, between which a drawing may break the line."""

    # The count, mark and diameter, or the mark and name of a mesh.
    bars: str
    spacing: str
    # In brackets where the design's own call-out had no length, and starred where the bars were designed.
    length: str


def callout_parts(run: Run, words: Wording) -> CalloutParts:
    """The call-out of a run of bars, in pieces."""
    bars = run.bars
    star = "*" if run.origin == "designed" else ""
    size = bars.length_text(words.lang)
    if bars.mesh:
        size = f"{size}×{centimetres(run.width, words)}"
    if run.origin == "completed":
        size = f"({size})"
    if bars.mesh:
        return CalloutParts(f"{run.mark} {bars.mesh}", "", size + star)
    count = f"2×{run.count // 2}" if run.crossed and run.count % 2 == 0 else str(run.count)
    diameter = words.number(in_unit(bars.diameter, "mm"))
    spacing = ""
    if bars.count:
        spacing = words("steel.a_rib", count=bars.count)
    elif bars.spacing:
        spacing = f"c/{centimetres(bars.spacing, words)}"
    length = f"C={size} {words('steel.alternate')}" if run.shift else f"C={size}"
    return CalloutParts(f"{count} {run.mark} ø{diameter}", spacing, length + star)


def callout(run: Run, words: Wording) -> str:
    """The call-out of a run of bars, on one line."""
    return " ".join(filter(None, callout_parts(run, words)))


def centimetres(length: float, words: Wording) -> str:
    """A length in metres, written in centimetres without its unit."""
    return words.number(in_unit(length, "cm"))
