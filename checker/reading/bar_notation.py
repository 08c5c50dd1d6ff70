"""Bars as drawings call them out: `30 N1 Ø8.0 C/18 C = 428`, `2 ø10`, `Q138`, `3,35 cm²/m`."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import cast

from checker.model.bars import Bars, BarSet
from checker.model.catalogue import inch_sizes, meshes, stand_in
from checker.model.errors import InputError, Problem
from checker.model.terms import Steel
from checker.reading import size_limits, synonyms
from checker.reading.context import BadValue
from checker.reading.numerals import inner_value
from checker.reading.spelling import fold, index, shown, tidy

_NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,6})?"
# AutoCAD writes the sign as %%c, and a code page without it leaves a question mark.
_SIGN = re.compile(r"%%c|[øφϕ∅⌀ф?#]|(?<![a-z])(?:phi|fi|diam\.?)")
_STEEL = re.compile(r"[ ,(-]*(?:aco )?\bca[ -]?([0-9]{2}) ?([ab]?)\b\)?")
_MESH = re.compile(r"(?:(?:tela|malha|mesh)(?: soldada)? )?q[ -]?([0-9]{2,4})")
_AREA = re.compile(
    r"""
    (?:a\ ?s\w{0,3}\ ?[=:]?\ ?)?
    (?P<area>[0-9]{1,5}(?:[.,][0-9]{1,17})?)\ ?(?P<unit>[cm]m)\ ?\^?2\ ?
    (?:\(?(?:/|p/|por|per|a\ cada)\ ?(?:(?P<per_metre>m(?:l|etro|etre|eter)?)
        | (?P<per_rib>nerv(?:ura|\.)?|rib|(?P<per_joist>vig(?:ota|\.)?|joist)))\)?)?
    """,
    re.VERBOSE,
)
_NO_AREA = re.compile(r"0(?:[.,]0*)? ?cm[2²](?: ?/ ?m)?")
_VARIES = r"var(?:iavel|iable|ies|\.)?"
_CALLOUT = re.compile(
    rf"""
    (?:(?:malha|mesh)\ )?
    (?:(?:(?P<times>[0-9]{{1,3}})\ ?x\ ?)?(?P<count>[0-9]{{1,4}})\ ?(?:x\ ?)?(?=[npø]))?
    (?P<mark>[np]\.?\ ?[0-9]{{1,4}}(?![0-9.,])[ :-]*)?
    (?:(?P<count_after>[0-9]{{1,4}})\ ?(?=ø))?
    (?P<sign>ø\ ?)?
    (?:(?P<inches>(?:[0-9]/[0-9]{{1,2}}|1))\ ?(?:"|''|pol\.?|in)
      | (?P<diameter>{_NUMBER})(?![0-9])\ ?(?P<mm>mm)?)
    [ ,-]*
    (?:
        (?P<by>c\ ?/|c\.?|a\ cada|cada|@|x|/|[es]\ ?=|esp\.?\ ?=?|every|at)\ ?
        (?P<spacing>{_NUMBER})(?![0-9])\ ?(?P<spacing_unit>[cm]?m)?
      | (?P<per_metre>(?:/|por\ |p/|per\ )\ ?m(?:etro|etre)?)
      | (?P<per_rib>\(?(?:/|c/|p/|por|per|a|cada|em\ cada)\ ?(?:nerv(?:ura|\.)?|rib|vigota|joist)\)?)
    )?
    [ ,;-]*
    (?:(?:c|l|comp\.?)\ ?=\ ?(?:(?P<length>{_NUMBER})\ ?(?P<length_unit>[cm]?m)?
        | (?:{_VARIES}[ :,]*)?\(?(?:de\ |from\ )?(?P<first>{_NUMBER})\ ?(?P<first_unit>[cm]?m)?
          \ ?(?:a|ate|to|-|~|\.\.\.?)\ ?(?P<last>{_NUMBER})\ ?(?P<last_unit>[cm]?m)?\)?
        | {_VARIES}|corr(?:ido|\.)?)
      | -\ ?(?P<dashed_length>[0-9]{{2,4}}))?
    """,
    re.VERBOSE,
)
# In m. Wide of anything that a slab has, and narrow enough to catch a wrong unit.
_DIAMETERS = (0.002, 0.05)
_SPACINGS = (0.02, 1.5)
_LENGTHS = (0.2, 40.0)
# In m², in a metre or in a rib.
_AREAS = (0.1e-4, 100e-4)
# A slab of many wings has a mark for each.
_SETS = 12


@dataclass(frozen=True, slots=True)
class ParsedCallout:
    """One set of bars, with what its text says about their number."""

    bars: BarSet
    # The numbers before the diameter: (2, 4) for `2x4`.
    counts: tuple[int, ...] = ()
    # It has a mark such as N11, as a schedule of whole quantities does.
    marked: bool = False
    per_rib: bool = False
    # An area that says neither `/m` nor `/rib`, and is read as that of a rib.
    is_bare_area: bool = False


def parse_bars(text: str) -> Bars:
    """The bars of a call-out, without knowing the slab. Raises InputError."""
    try:
        return Bars(tuple(callout.bars for callout in callouts(text)))
    except BadValue as bad:
        raise InputError([Problem(bad.message)]) from None


@lru_cache(maxsize=4096)
def callouts(text: str) -> tuple[ParsedCallout, ...]:
    """The sets of bars in a text, which joins them with `+`. Raises BadValue."""
    if len(text) > size_limits.TEXT:
        raise BadValue("too_long", limit=size_limits.TEXT)
    if fold(text) in synonyms.NONE or _NO_AREA.fullmatch(text):
        return ()
    plain = unicodedata.normalize("NFKD", tidy(text).replace("″", '"')).lower()
    plain = re.sub("[\u0300-\u036f]", "", plain).translate(str.maketrans("×⁄–—”“’′", "x/--\"\"''"))
    parts = _SIGN.sub("ø", plain).split("+")
    if len(parts) > _SETS:
        raise BadValue("bad_callout", value=shown(text))
    return tuple(_callout(part.strip(), shown(text)) for part in parts)


def _callout(text: str, whole: str) -> ParsedCallout:
    steel = None
    if grade := _STEEL.search(text):
        steel = cast(Steel | None, index(synonyms.STEELS).get(f"ca{grade[1]}{grade[2]}"))
        if steel is None:
            raise BadValue("bad_callout", value=whole)
        text = f"{text[: grade.start()]} {text[grade.end() :].strip()}".strip()
    if named := _MESH.fullmatch(text):
        mesh = next((mesh for mesh in meshes() if mesh.mesh == f"Q{named[1]}"), None)
        if mesh is None or steel not in (None, mesh.steel):
            raise BadValue("unknown_mesh", value=whole, meshes=[mesh.mesh for mesh in meshes()])
        return ParsedCallout(mesh)
    if given := _AREA.fullmatch(text):
        return _area(given, steel, whole)
    if re.fullmatch(_NUMBER, text):
        raise BadValue("bare_bar_number", value=whole)
    found = _CALLOUT.fullmatch(text)
    if not found or (found["count"] and found["count_after"]):
        raise BadValue("bad_callout", value=whole)
    # `10/15` and `10x15` could be anything.
    if found["by"] in ("/", "x") and not (found["sign"] or found["mm"] or found["inches"]):
        raise BadValue("bad_callout", value=whole)
    counts = tuple(int(found[name]) for name in ("times", "count", "count_after") if found[name])
    if 0 in counts:
        raise BadValue("bad_callout", value=whole)
    length = _size(found["length"] or found["dashed_length"], found["length_unit"], _LENGTHS, "length", whole)
    shortest = None
    if found["first"]:
        shortest, length = _range(found, whole)
    spacing = _size(found["spacing"], found["spacing_unit"], _SPACINGS, "spacing", whole)
    if found["per_metre"] and len(counts) == 1:
        spacing = _size(str(100 / counts[0]), None, _SPACINGS, "spacing", whole)
        counts = ()
    mark = None
    if written := found["mark"]:
        mark = written[0].upper() + str(int(re.sub(r"\D", "", written)))
    # A single number before bars without a spacing is their count in a rib.
    is_total = len(counts) > 1 if spacing is None else bool(counts)
    quantity = math.prod(counts) if is_total else None
    bars = BarSet(_diameter(found, whole), spacing, steel=steel, length=length, mark=mark, quantity=quantity)
    bars = replace(bars, shortest=shortest)
    if spacing is None:
        if not counts or found["per_metre"]:
            raise BadValue("no_spacing", value=whole)
        bars = replace(bars, count=min(counts))
    return ParsedCallout(bars, counts, marked=bool(found["mark"]), per_rib=bool(found["per_rib"]))


def _range(found: re.Match[str], whole: str) -> tuple[float | None, float]:
    """The shortest and the longest length, written either way round. There is no shortest if they are one."""
    unit = found["last_unit"] or found["first_unit"]
    first = _size(found["first"], found["first_unit"] or unit, _LENGTHS, "length", whole)
    last = _size(found["last"], unit, _LENGTHS, "length", whole)
    assert first is not None
    assert last is not None
    return (None if first == last else min(first, last)), max(first, last)


def _area(found: re.Match[str], steel: Steel | None, whole: str) -> ParsedCallout:
    # Four figures are what a call-out prints.
    figure = float(f"{float(found['area'].replace(',', '.')):.4g}")
    area = figure * inner_value(1.0, found["unit"]) ** 2
    low, high = _AREAS
    if not low <= area <= high:
        raise BadValue("bar_area", value=whole)
    bars = stand_in(area, per_rib=not found["per_metre"], steel=steel)
    bars = replace(bars, per_joist=bool(found["per_joist"]))
    return ParsedCallout(bars, is_bare_area=not (found["per_metre"] or found["per_rib"]))


def _diameter(found: re.Match[str], whole: str) -> float:
    if found["inches"]:
        diameter = inch_sizes().get(found["inches"])
    else:
        diameter = _size(found["diameter"], "mm", _DIAMETERS, "diameter", whole)
    if diameter is None:
        raise BadValue("bar_diameter", value=whole)
    return diameter


def _size(
    text: str | None, unit: str | None, bounds: tuple[float, float], what: str, whole: str
) -> float | None:
    """A length of the call-out in m, or None if it has none. `what` names it in the error."""
    if text is None:
        return None
    # Four figures are what a call-out prints.
    size = inner_value(float(f"{float(text.replace(',', '.')):.4g}"), unit or "cm")
    low, high = bounds
    if not low <= size <= high:
        raise BadValue(f"bar_{what}", value=whole)
    return size
