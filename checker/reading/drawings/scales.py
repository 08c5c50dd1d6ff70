"""How many metres a plan's drawing unit stands for."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from checker.model.words import Message
from checker.reading.drawings.dimensions import agreeing, printed_per_unit
from checker.reading.drawings.drawing import Dimension
from checker.reading.drawings.layers import Sighting
from checker.reading.drawings.plans import Plan

_CENTIMETRE = 0.01
_UNITS = (_CENTIMETRE, 0.001, 1.0)
_USUAL_SCALES = (50, 75, 100, 25, 20, 40, 125, 150, 200, 250, 10)
# In m, of an ordinary beam. Where nothing else tells the unit, they tell its power of ten.
_USUAL_FACE = 4.5
_USUAL_WIDTH = 0.15


@dataclass(frozen=True, slots=True)
class Scale:
    """A plan's unit in metres, how it was found, and the doubt that it leaves."""

    unit: float
    # The 50 of 1:50, or 1 if the plan is drawn at full size.
    ratio: float
    note: Message
    doubt: Message | None = None


def scale_of(
    plan: Plan,
    seen: Sequence[Sighting],
    dimensions: Sequence[Dimension],
    declared: float | None,
    asked: float | None,
) -> Scale:
    """The scale that the user asks for, or else the one that the printed sizes bear out."""
    lengths = sorted(face.length for face in plan.faces)
    rough = _USUAL_FACE / lengths[len(lengths) * 3 // 4]
    if seen:
        rough = _USUAL_WIDTH / median(each.gap for each in seen)
    by_beams = _by_beams(seen)
    by_dimensions = None
    if found := printed_per_unit(dimensions):
        by_dimensions = _nearest([found[0] * unit for unit in _UNITS], by_beams or rough)
    is_typed = any(not dimension.automatic for dimension in dimensions)
    is_double = bool(by_beams and by_dimensions and _same(by_beams, by_dimensions))
    measured = by_dimensions if is_double else by_beams or by_dimensions
    if by_dimensions and plan.stated_scale and _same(by_dimensions, plan.stated_scale * _CENTIMETRE):
        measured = by_dimensions
    is_contradicted = bool(by_beams and by_dimensions and is_typed and not is_double)

    if asked:
        unit = _nearest([asked * paper for paper in _UNITS], measured or rough)
        doubt = None
        if measured and not _same(unit, measured):
            doubt = Message("drawings.scale_asked", scale=float(asked), times=round(unit / measured, 2))
        return Scale(unit, asked, _note("scale_given", unit, asked), doubt)

    stated = [(plan.stated_scale * paper, plan.stated_scale) for paper in _UNITS[:2] if plan.stated_scale]
    full_size = [(unit, 1.0) for unit in (declared, *_UNITS) if unit]
    if measured is None:
        if declared and 0.3 < declared / rough < 3:
            unit, ratio = declared, 1.0
        else:
            unit, ratio = min(stated[:1] + full_size, key=lambda option: abs(math.log(option[0] / rough)))
        return Scale(
            unit, ratio, _note("scale_guessed", unit, ratio), _note("scale_unconfirmed", unit, ratio)
        )

    usual = [(scale * _CENTIMETRE, float(scale)) for scale in _USUAL_SCALES]
    options = [option for option in stated + full_size + usual if _same(option[0], measured)]
    unit, ratio = options[0] if options else (measured, round(measured / _CENTIMETRE, 2))
    is_told = (unit, ratio) in stated or unit == declared
    # Sizes in cm on the beams fix the unit. A dimension's number alone could be in any.
    is_sure = is_told or is_double or bool(by_beams and (unit, ratio) in full_size)
    doubt = None
    if not is_sure or (is_contradicted and not is_told):
        doubt = _note("scale_unconfirmed", unit, ratio)
    if plan.stated_scale and not is_told and ratio != 1:
        doubt = Message("drawings.scale_not_as_stated", stated=plan.stated_scale, scale=ratio)
    return Scale(unit, ratio, _note("scale_measured", unit, ratio), doubt)


def _by_beams(seen: Sequence[Sighting]) -> float | None:
    units = [each.unit for each in seen if each.unit]
    agreed = agreeing(units, 0.02)
    if len(agreed) < max(2, len(units) / 3):
        return None
    return median(agreed)


def _same(first: float, second: float) -> bool:
    return abs(first / second - 1) < 0.02


def _nearest(options: Sequence[float], target: float) -> float:
    return min(options, key=lambda option: abs(math.log(option / target)))


def _note(key: str, unit: float, ratio: float) -> Message:
    centimetres = float(f"{unit * 100:.4g}")
    if ratio == 1:
        return Message(f"drawings.{key}", scale=Message("drawings.full_size", unit=centimetres))
    return Message(
        f"drawings.{key}", scale=Message("drawings.to_scale", ratio=float(ratio), unit=centimetres)
    )
