"""A section at the ultimate limit state: its bars, the rectangular block and the two forces."""

from collections.abc import Callable

from checker.model.figures import StressBlock
from checker.model.geometry import Point, Rect
from checker.model.units import in_unit
from checker.output.drawing.canvas import INK, QUIET, Canvas, Margin
from checker.output.drawing.signs import INKS
from checker.output.wording import Wording, capitalised

CONCRETE = "#eceff3"
COMPRESSED = "#8ab8de"
STEEL = "#1d4f91"
# In pixels: the section's size, and where the parts to its right stand.
_WIDTH = 96
_HEIGHT = 92
_NEUTRAL_AXIS = 105
_FACE = 186
_BLOCK = 22
_LEVER = 236
_ARROW = 248
_SIZE = 11.5
# A solid slab is drawn with so many bars of its first set.
_BARS_SHOWN = 4

# The height on the drawing of a depth from the compressed face.
Level = Callable[[float], float]


def draw_stress_block(section: StressBlock, words: Wording) -> str:
    """The SVG of one section. Depths are to scale, and widths are not."""
    canvas = Canvas(Rect(0, _ARROW, 0, _HEIGHT), 1, Margin(46, 44, 120, 40))

    def level(depth: float) -> float:
        share = min(1.0, depth / section.h)
        return _HEIGHT * (share if section.is_hogging else 1 - share)

    _concrete(canvas, section, level)
    _bars(canvas, section, level, words)
    _depths(canvas, section, level, words)
    _forces(canvas, section, level, words)
    name = words.term(section.place, "bars")
    title = words("figures.rib_section" if section.rib else "figures.section", bars=name)
    middle = canvas.corner[0] + canvas.width / 2
    canvas.text((middle, _HEIGHT + 31), capitalised(title), 12, font_weight=700)
    write_moments(canvas, (middle, -33), section.Md, section.MRd, words, " kN·m/m")
    return canvas.svg(title)


def write_moments(
    canvas: Canvas, at: Point, Md: float, MRd: float | None, words: Wording, unit: str = "", **style: object
) -> None:
    """Writes a design moment against its resistance, with the relation that is true."""
    if MRd is None:
        canvas.symbols(at, f"M_d = {words.fixed(Md)}{unit}", _SIZE, **style)
        return
    fails = Md > MRd * (1 + 1e-9)
    decimals = next((n for n in (2, 3, 4) if not fails or words.fixed(Md, n) != words.fixed(MRd, n)), 5)
    text = (
        f"M_d = {words.fixed(Md, decimals)} {'>' if fails else '≤'} M_Rd = {words.fixed(MRd, decimals)}{unit}"
    )
    canvas.symbols(at, text, _SIZE, fill=INKS["fail"] if fails else INK, font_weight=600, **style)


def _cm(length: float, words: Wording) -> str:
    return words.quantity(in_unit(length, "cm"), "cm", 3)


def _web(section: StressBlock) -> tuple[float, float]:
    """Where the web's two sides are drawn."""
    share = max(0.24, section.rib.width / section.rib.spacing) if section.rib else 1.0
    return _WIDTH * (1 - share) / 2, _WIDTH * (1 + share) / 2


def _concrete(canvas: Canvas, section: StressBlock, level: Level) -> None:
    """Draws the section, and the part of it that the block covers."""
    rib, (left, right) = section.rib, _web(section)
    under = _HEIGHT * (1 - rib.flange / section.h) if rib else 0.0
    soffit = [(0, under), (left, under), (left, 0), (right, 0), (right, under), (_WIDTH, under)]
    canvas.path([[*soffit, (_WIDTH, _HEIGHT), (0, _HEIGHT)]], closed=True, fill=CONCRETE)
    low, high = sorted((level(0), level(section.block)))
    blocks = [Rect(left, right, low, high)]
    if rib and not section.is_hogging:
        wings = _WIDTH * (1 - rib.flange_width / rib.spacing) / 2
        blocks.append(Rect(min(wings, left), max(_WIDTH - wings, right), max(low, under), high))
    canvas.path([block.corners for block in blocks], closed=True, fill=COMPRESSED)
    canvas.path([soffit, [(0, _HEIGHT), (_WIDTH, _HEIGHT)]], stroke=INK, stroke_width=1.2)
    cuts = [[(side, under), (side, _HEIGHT)] for side in (0, _WIDTH)]
    canvas.path(cuts, stroke=QUIET, stroke_width=0.7, stroke_dasharray="6 2 1 2")


def _bars(canvas: Canvas, section: StressBlock, level: Level, words: Wording) -> None:
    is_in_web = section.rib is not None and not section.is_hogging
    left, right = _web(section) if is_in_web else (0, _WIDTH)
    diameters = [each.diameter for each in section.bars.sets for _ in range(each.count or 1)]
    if not is_in_web:
        diameters *= max(1, _BARS_SHOWN // len(diameters))
    step = (right - left - 4) / len(diameters)
    for number, diameter in enumerate(diameters):
        at = left + 2 + step * (number + 0.5), level(section.d)
        size = min(step - 0.5, max(4.0, _HEIGHT * diameter / section.h))
        canvas.path(
            [(at, canvas.shift(at, 0.1, 0))], stroke=STEEL, stroke_width=f"{size:.1f}", stroke_linecap="round"
        )
    at = -40, _HEIGHT + 11 if section.is_hogging else -12
    text = section.bars.text(words.lang)
    if len(text) <= 26:
        canvas.text((_WIDTH / 2, at[1]), text, _SIZE, fill=STEEL)
    else:
        canvas.text(at, text, min(_SIZE, max(8.0, 640 / len(text))), fill=STEEL, text_anchor="start")


def _dimension(canvas: Canvas, x: float, first: float, second: float) -> None:
    ticks = [((x - 2.5, y - 2.5), (x + 2.5, y + 2.5)) for y in (first, second)]
    canvas.path([((x, first), (x, second)), *ticks], stroke=QUIET, stroke_width=0.9)


def _depths(canvas: Canvas, section: StressBlock, level: Level, words: Wording) -> None:
    for x, symbol, depth in ((-29, "h", section.h), (-9, "d", section.d)):
        _dimension(canvas, x, level(0), level(depth))
        canvas.turned_text((x - 8, level(depth / 2)), f"{symbol} = {_cm(depth, words)}", _SIZE)
    axis, inwards = level(section.x), 1 if section.is_hogging else -1
    canvas.path([((0, axis), (_FACE, axis))], stroke=QUIET, stroke_width=0.8, stroke_dasharray="4 3")
    _dimension(canvas, _NEUTRAL_AXIS, level(0), axis)
    # It stands beside its dimension if there is room, and else just past the axis.
    height = level(section.x / 2) if abs(axis - level(0)) > 18 else axis + 10 * inwards
    canvas.text((_NEUTRAL_AXIS + 4, height), f"x = {_cm(section.x, words)}", _SIZE, text_anchor="start")


def _forces(canvas: Canvas, section: StressBlock, level: Level, words: Wording) -> None:
    inwards = 1 if section.is_hogging else -1
    low, high = sorted((level(0), level(section.block)))
    canvas.path(
        [Rect(_FACE, _FACE + _BLOCK, low, high).corners],
        closed=True,
        fill=COMPRESSED,
        stroke=STEEL,
        stroke_width=0.6,
    )
    canvas.path([((_FACE, 0), (_FACE, _HEIGHT))], stroke=INK, stroke_width=1.2)
    stress = words.quantity(in_unit(section.stress, "MPa"), "MPa", 4)
    block = f"σ_cd = {stress}{';' if words.lang == 'pt' else ','} λx = {_cm(section.block, words)}"
    canvas.symbols((_FACE - 30, level(0) - 11 * inwards), block, _SIZE, text_anchor="start")
    steel, concrete = level(section.d), level(section.d - section.z)
    _arrow(canvas, (_ARROW, concrete), _FACE + _BLOCK + 1)
    _arrow(canvas, (_FACE, steel), _ARROW)
    force = words.quantity(section.force, "kN/m", 4)
    canvas.symbols((_ARROW + 4, concrete + 3 * inwards), f"R_cd = {force}", _SIZE, text_anchor="start")
    canvas.symbols((_ARROW + 4, steel), f"R_sd = {force}", _SIZE, text_anchor="start")
    _dimension(canvas, _LEVER, steel, concrete)
    canvas.text(
        (_LEVER + 5, (steel + concrete) / 2), f"z = {_cm(section.z, words)}", _SIZE, text_anchor="start"
    )


def _arrow(canvas: Canvas, start: Point, end: float) -> None:
    x, y = start
    back = end + (7 if x > end else -7)
    canvas.path([(start, (back, y))], stroke=INK, stroke_width=1.4)
    canvas.path([((end, y), (back, y - 3), (back, y + 3))], closed=True, fill=INK)
