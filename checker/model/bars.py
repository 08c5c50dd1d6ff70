"""Reinforcement as a drawing calls it out."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from checker.model.number_format import number
from checker.model.terms import Lang, Steel
from checker.model.units import in_unit


@dataclass(frozen=True, slots=True)
class BarSet:
    """Equal bars: either at a `spacing`, or `count` of them in each rib."""

    diameter: float
    spacing: float | None = None
    count: int | None = None
    # None takes the slab's steel.
    steel: Steel | None = None
    length: float | None = None
    mesh: str | None = None
    # The drawing's own mark, such as N11, and its number of bars in all.
    mark: str | None = field(default=None, compare=False)
    quantity: int | None = None
    # Its spacing is only the mean of bars that were counted by the rib.
    was_counted: bool = field(default=False, compare=False)
    # Steel that was given as an area lies in stand-in bars of this area each. Their diameter is only a bound.
    stand_in_area: float | None = None
    # That area is of each joist. Any other is of the whole rib, however many joists it has.
    per_joist: bool = False
    # Of bars that differ in length; `length` is then that of the longest.
    shortest: float | None = None

    @property
    def mean_length(self) -> float | None:
        return (self.shortest + self.length) / 2 if self.shortest and self.length else self.length

    @property
    def bar_area(self) -> float:
        return self.stand_in_area or math.pi * self.diameter**2 / 4

    def per_metre(self, rib_spacing: float | None) -> float:
        """Bars in a metre of width."""
        if self.spacing is not None:
            return 1 / self.spacing
        if self.count is None or rib_spacing is None:
            raise ValueError("bars without a spacing need ribs")
        return self.count / rib_spacing

    def by_spacing(self, rib_spacing: float | None) -> "BarSet":
        """The same bars at a spacing, if they were counted by the rib."""
        if self.spacing is not None:
            return self
        return replace(self, spacing=1 / self.per_metre(rib_spacing), count=None, was_counted=True)

    def recounted_by_rib(self, rib_spacing: float | None) -> "BarSet":
        """The same bars counted by the rib again, if they once were and each of these ribs has whole ones."""
        if not (self.was_counted and self.spacing and rib_spacing):
            return self
        count = round(rib_spacing / self.spacing)
        if abs(count * self.spacing - rib_spacing) > 1e-9:
            return self
        return replace(self, spacing=None, count=count, was_counted=False)

    def text(self, lang: Lang) -> str:
        if self.mesh:
            return self.mesh
        if self.stand_in_area:
            area = number(in_unit(self.stand_in_area / (self.spacing or 1.0), "cm2"), lang)
            holder = {"en": "joist", "pt": "vigota"} if self.per_joist else {"en": "rib", "pt": "nervura"}
            per = "m" if self.spacing else holder[lang]
            return f"{area} cm²/{per} {self.steel or ''}".strip()
        parts = [str(self.count)] if self.spacing is None else []
        parts.append(f"ø{number(in_unit(self.diameter, 'mm'), lang)}")
        if self.spacing is not None:
            parts.append(f"c/{number(in_unit(self.spacing, 'cm'), lang)}")
        if self.length is not None:
            parts.append(f"C={self.length_text(lang)}")
        if self.steel:
            parts.append(self.steel)
        return " ".join(parts)

    def length_text(self, lang: Lang) -> str:
        """Its length in centimetres, or the range of its lengths."""
        lengths = (number(in_unit(each, "cm"), lang) for each in (self.shortest, self.length) if each)
        return {"en": " to ", "pt": " a "}[lang].join(lengths)

    def callout(self, lang: Lang) -> str:
        """Its text with its number and mark, as a design file states it."""
        if self.mesh or self.stand_in_area:
            return self.text(lang)
        number = str(self.quantity or "")
        text = self.text(lang)
        if self.spacing is None:
            in_rib, _, text = text.partition(" ")
            ribs = (self.quantity or 0) // int(in_rib)
            # Of two numbers, the smaller is read as the count in a rib.
            number = f"{ribs}x{in_rib}" if ribs >= int(in_rib) else in_rib
        return " ".join(part for part in (number, self.mark, text) if part)


@dataclass(frozen=True, slots=True)
class Bars:
    """All the bars of one place. No sets is `none`: zero steel."""

    sets: tuple[BarSet, ...] = ()
    # A call-out that can be read in several ways: its sets as written, the readings that it must pass
    # besides `sets`, and the most favourable one.
    marks: tuple[BarSet, ...] = ()
    readings: tuple["Bars", ...] = field(default=(), compare=False)
    at_best: "Bars | None" = field(default=None, compare=False)

    def area(self, rib_spacing: float | None = None) -> float:
        """Steel area in a metre of width."""
        return sum(bars.bar_area * bars.per_metre(rib_spacing) for bars in self.sets)

    @property
    def diameter(self) -> float:
        """The largest diameter."""
        return max((bars.diameter for bars in self.sets), default=0.0)

    @property
    def spacing(self) -> float | None:
        """The widest gap between axes. Sets at one spacing alternate; others may coincide."""
        spacings = [bars.spacing for bars in self.sets if bars.spacing is not None]
        if not spacings:
            return None
        return min(spacings) / spacings.count(min(spacings))

    @property
    def is_area(self) -> bool:
        """Whether any of the steel was given only as an area, with no diameter or spacing."""
        return any(bars.stand_in_area for bars in self.sets)

    @property
    def by_rib(self) -> bool:
        """Whether any were counted by the rib."""
        return any(bars.spacing is None or bars.was_counted for bars in self.sets)

    def by_spacing(self, rib_spacing: float | None) -> "Bars":
        """The same bars at a spacing, as they lie in any slab, if they were counted by the rib."""
        return self._with_each(lambda bars: bars.by_spacing(rib_spacing))

    def recounted_by_rib(self, rib_spacing: float | None) -> "Bars":
        """Undoes `by_spacing`, since a call-out at a spacing is held to the limits of a solid slab."""
        return self._with_each(lambda bars: bars.recounted_by_rib(rib_spacing))

    def of_steel(self, steel: Steel) -> "Bars":
        """The same, with the steel named where it was not."""
        return self._with_each(lambda bars: replace(bars, steel=bars.steel or steel))

    def _with_each(self, change: Callable[[BarSet], BarSet]) -> "Bars":
        readings = tuple(each._with_each(change) for each in self.readings)
        at_best = self.at_best and self.at_best._with_each(change)
        return Bars(tuple(map(change, self.sets)), tuple(map(change, self.marks)), readings, at_best)

    def uncounted(self) -> "Bars":
        """The same bars with no number in all, which belongs to the width that they were counted over."""
        return Bars(tuple(replace(bars, quantity=None) for bars in self.sets))

    def callout(self, lang: Lang = "en") -> str:
        """Their text with their numbers and marks, as a design file states it."""
        return " + ".join(bars.callout(lang) for bars in self.marks or self.sets) or "none"

    def text(self, lang: Lang = "en") -> str:
        return " + ".join(bars.text(lang) for bars in self.marks or self.sets) or "none"
