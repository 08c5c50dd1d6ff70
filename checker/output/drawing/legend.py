"""The signs that a result's plans use, each with its meaning."""

from collections.abc import Callable
from functools import partial

from checker.model.geometry import Rect
from checker.model.result import Result
from checker.output.drawing import signs
from checker.output.drawing.canvas import Canvas, Margin
from checker.output.wording import Wording

_BOX = Rect(0.0, 26.0, 0.0, 12.0)
_LINE = ((0.0, 4.0), (26.0, 4.0))
_CENTRE = (13.0, 6.0)


def legend(result: Result, words: Wording) -> list[tuple[str, str]]:
    """SVG and meaning."""
    slabs, design = result.slabs, result.design
    supports = {support for slab in slabs for support in slab.edges.values()}
    around = _BOX.grown(9).corners
    entries: list[tuple[object, str, Callable[[Canvas], None]]] = [
        (
            "simple" in supports,
            words("document.sign_simple"),
            partial(signs.support, side=_LINE, kind="simple"),
        ),
        ("fixed" in supports, words("document.sign_fixed"), partial(signs.support, side=_LINE, kind="fixed")),
        ("free" in supports, words("document.sign_free"), partial(signs.support, side=_LINE, kind="free")),
        (any(w.along for s in slabs for w in s.walls), words.term("wall"), partial(signs.wall, line=_LINE)),
        (any(s.slab.drop for s in slabs), words("document.sign_drop"), partial(signs.drop, outline=around)),
        (any(s.slab.openings for s in slabs), words.term("opening"), partial(signs.opening, box=_BOX)),
        (
            any(s.slab.point_loads for s in slabs),
            words("document.sign_load"),
            partial(signs.point_load, at=_CENTRE),
        ),
        (design.beams, words("document.sign_beam"), partial(signs.beam, line=_LINE)),
        (design.columns, words("document.sign_column"), partial(signs.column, at=_CENTRE)),
    ]
    return [(_sample(draw, meaning), meaning) for used, meaning, draw in entries if used]


def _sample(draw: Callable[[Canvas], None], meaning: str) -> str:
    canvas = Canvas(_BOX, 1, Margin(1, 1, 1, 1))
    draw(canvas)
    return canvas.svg(meaning)
