"""What the texts of a formwork plan mean. The patterns match `Label.plain`: capitals without accents."""

import re
from typing import NamedTuple

from checker.reading.drawings.drawing import Label

NUMBER = r"\d{1,6}(?:[.,]\d{1,4})?"
_THOUSANDS = r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d{1,4})?(?!\d)"
# A number that may have points between its thousands.
AMOUNT = rf"(?:{_THOUSANDS}|{NUMBER})"
_SUFFIX = r"[ .-]?\d{1,4}(?:\.\d{1,2})?[A-Z]?)(?![\w/,.])"
_SLAB = re.compile(rf"(?:LAJE (?=L))?((?:LAJE|L[A-Z]{{0,2}}){_SUFFIX}")
_BEAM = re.compile(rf"(?:VIGA (?=V))?((?:VIGA|V[A-Z]{{0,2}}|CT?|PAR|CORTINA){_SUFFIX}")
_COLUMN = re.compile(rf"((?:PILAR|P[A-Z]?){_SUFFIX}")
_SIZE = re.compile(rf"(?<![\d/.,])({NUMBER}) ?[X/] ?({NUMBER})(?![\d/.,X])")
_THICKNESS = re.compile(
    rf"(?<![A-Z])(?:H[T]?|E|ESP|ESPESSURA|ALT|ALTURA)\.? ?[=:] ?"
    rf"\(?({NUMBER})(?: ?\+ ?({NUMBER}))? ?(CM|MM|M\b)?"
)
_TAPER = re.compile(
    rf"(?<![A-Z])(?:H|E|ESP)\.? ?[=:] ?(?:VAR[A-Z]*\.? ?)?\(?(?:DE )?({NUMBER}) ?(?:CM)? ?"
    rf"(?:A|ATE|/|~) ?({NUMBER})"
)
_BARE_THICKNESS = re.compile(rf"\(? ?(?:H ?)?({NUMBER})() ?(CM)? ?\)|H ?({NUMBER})$")
_DROP = re.compile(rf"(?<![A-Z])(?:REB[A-Z]*|RBX?|DFS)\.? ?(?:DE|EM|[=:])? ?([+-]?{NUMBER}) ?(CM|M\b)?")
_RISE = re.compile(
    rf"(?<![A-Z])(?:(?:ELEV[A-Z]*|DESN[A-Z]*)\.? ?[=:]? ?|E ?= ?(?=[+-]))([+-]?{NUMBER}) ?(CM|M\b)?"
)
_LEVEL = re.compile(rf"(?<![A-Z])(?:NIVEL|NIV|EL|COTA|N\.?A|N\.?O)\.? ?[=:]? ?([+-]? ?{NUMBER})")
_SIGNED = re.compile(rf"\(?([+-] ?{NUMBER}) ?(?:CM|M)?\)?")

KINDS = {
    "joist": r"TRELIC\w*|PRE-? ?(?:MOLD|FABR)\w*|VIGOTAS?\b(?! (?:DUPLA|TRIPLA))|\bLT ?\d+",
    "ribbed": r"NERVURAD\w*",
    "solid": r"MACICAS?",
}
SCALE = re.compile(rf"(?<![A-Z])ESC(?:ALA)?\.? ?[:=]? ?1 ?[:/] ?({NUMBER})|^1 ?: ?(\d{{2,3}})$")
TITLE = re.compile(r"\b(FORMAS?|PLANTA|PAVIMENTO|PAVTO|PAV|COBERTURA|TERREO|SUBSOLO|TETO|MEZANINO)\b")
SECTION = re.compile(r"^(CORTE|SECAO|VISTA|ELEVACAO|LEGENDA|DET(ALHE)?\.? (TIPICO|GENERICO))\b")
GROUND = re.compile(r"(?<![A-Z])P\.? ?S\.? ?T(?![A-Z])|SOBRE (O )?(TERRENO|SOLO|ATERRO)")
VOID = re.compile(r"\b(VAZIO|VAZADO|ABERTURA|FURO|SHAFT|POCO|ELEVADOR|DUTO)\b")
STAIR = re.compile(r"\b(ESCADA|RAMPA)\b")
CALLOUT = re.compile(r"[ØΦ⌀∅] ?\d.*C ?[/=]")


class Size(NamedTuple):
    """The two sides of a section, in m, in the order in which they are printed."""

    first: float
    second: float


def number(text: str) -> float:
    return float(text.replace(",", ".").replace(" ", ""))


def amount(text: str, unit: str = "KGF") -> float:
    """A number in a unit. `1.500` is fifteen hundred kilograms, but one and a half kilonewtons or tonnes."""
    if re.fullmatch(_THOUSANDS, text) and (unit.startswith("KG") or not re.fullmatch(NUMBER, text)):
        text = text.replace(".", "")
    return number(text)


def printed_number(text: str) -> float | None:
    """The number of a dimension, if that is all that a text holds."""
    found = re.fullmatch(rf"({NUMBER}|[.,]\d+) ?(?:CM|MM|M)?", text)
    return number(found[1]) if found else None


def _name(pattern: re.Pattern[str], label: Label) -> str | None:
    found = pattern.match(label.plain)
    if found is None:
        return None
    written = " ".join(label.text.split())[found.start(1) : found.end(1)]
    return written if written.upper() == found[1] else found[1]


def slab_id(label: Label) -> str | None:
    """The id with which a text starts, unless it starts a list of slabs."""
    if re.match(r"L\w+ (A|E|ATE) L\w*\d", label.plain):
        return None
    return _name(_SLAB, label)


def beam_id(label: Label) -> str | None:
    if re.fullmatch(r"C ?-?[2-9][05]", label.plain):
        # A class of concrete.
        return None
    return _name(_BEAM, label)


def column_id(label: Label) -> str | None:
    return _name(_COLUMN, label)


def is_span_letter(label: Label) -> bool:
    """Whether it is the `b` or `c` by which TQS names a beam's later spans."""
    return re.fullmatch(r"[b-z]", label.text) is not None


def size(label: Label) -> Size | None:
    """The section that a text gives, alone or after the id of a beam or a column."""
    found = _SIZE.search(label.plain)
    if found is None:
        return None
    before = label.plain[: found.start()].strip("( ")
    if len(before) > 1 and not (beam_id(label) or column_id(label)):
        return None
    first, second = number(found[1]), number(found[2])
    if max(first, second) >= 3:
        unit = 0.001 if min(first, second) >= 100 else 0.01
        first, second = first * unit, second * unit
    if min(first, second) < 0.05 or max(first, second) > 6:
        return None
    return Size(round(first, 4), round(second, 4))


def thickness(label: Label) -> float | None:
    """The thickness in m that a text gives. `h=8+4` is a joist's filler and its topping."""
    if beam_id(label) or column_id(label):
        return None
    if found := _TAPER.search(label.plain):
        value = metres(min(number(found[1]), number(found[2])), None)
    elif found := _THICKNESS.search(label.plain):
        value = metres(number(found[1]) + number(found[2] or "0"), found[3])
    elif (name := slab_id(label)) and (
        found := _BARE_THICKNESS.fullmatch(label.plain[len(name) :].strip(" -"))
    ):
        value = metres(number(found[1] or found[4]), None)
    else:
        return None
    return value if 0.03 <= value <= 1.5 else None


def topping(label: Label) -> float | None:
    """The topping in m of a thickness in two parts: the 4 of `h=8+4`, `h=4+8` or `h=12 (8+4)`."""
    found = re.search(rf"(?:[=:] ?\(?|\()({NUMBER}) ?\+ ?({NUMBER}) ?(CM|MM|M\b)?", label.plain)
    if found is None or thickness(label) is None:
        return None
    parts = number(found[1]), number(found[2])
    return metres(sum(parts), found[3]) * min(parts) / sum(parts) if all(parts) else None


def drop(label: Label) -> float | None:
    """How far below the floor a text says that a slab lies, in m."""
    if found := _DROP.search(label.plain):
        return abs(metres(number(found[1]), found[2])) * (-1 if _is_raised(found) else 1)
    if found := _RISE.search(label.plain):
        # A step with no sign may be either way, and a drop is the one that is filled.
        is_step = found[0].startswith("DESN") and found[1][0].isdigit()
        return metres(number(found[1]), found[2]) * (1 if is_step else -1)
    return None


def is_sure_drop(label: Label) -> bool:
    """Whether a drop's direction is beyond doubt. Offices differ on the signs of "DFS" and of a step."""
    return not re.search(r"DFS|DESN", label.plain) and (drop(label) or 0) >= 0


def _is_raised(found: re.Match[str]) -> bool:
    return found[0].startswith("DFS") and found[1].startswith("-")


def level(label: Label) -> float | None:
    """The number of a level mark, in a unit that it does not tell."""
    found = _LEVEL.search(label.plain) or _SIGNED.fullmatch(_after_label(label))
    return number(found[1]) if found else None


def kind(words: str) -> str | None:
    return next((name for name, pattern in KINDS.items() if re.search(pattern, words)), None)


def is_tapered(label: Label) -> bool:
    return bool(thickness(label) and _TAPER.search(label.plain))


def without_thickness(words: str) -> str:
    return _THICKNESS.sub("", _TAPER.sub("", words))


def _after_label(label: Label) -> str:
    """A text without the id and the thickness of a slab."""
    words = label.plain
    if slab_id(label):
        words = _SLAB.sub("", words, count=1)
    if thickness(label):
        words = "" if _BARE_THICKNESS.fullmatch(words.strip(" -")) else without_thickness(words)
    return re.sub(r"\( ?\)", "", words).strip()


def besides_slab(label: Label) -> str:
    """What a text says besides a slab's id, its thickness, and one drop or level."""
    words = _after_label(label)
    for pattern in (_DROP, _RISE, re.compile(rf"{_LEVEL.pattern} ?(?:CM|M\b)?")):
        if pattern.search(words):
            return pattern.sub("", words, count=1)
    if _SIGNED.fullmatch(words):
        return ""
    # The parts of a thickness, as in `h=12 (8+4)`.
    parts = re.search(rf"\(({NUMBER}) ?\+ ?({NUMBER})\)", words)
    if parts and metres(number(parts[1]) + number(parts[2]), None) == thickness(label):
        return words.replace(parts[0], "")
    return words


def besides_member(label: Label) -> str:
    """What a text says besides the id and the size of a beam or a column."""
    found = _BEAM.match(label.plain) or _COLUMN.match(label.plain)
    return _SIZE.sub("", label.plain[found.end() if found else 0 :], count=1)


def metres(value: float, unit: str | None) -> float:
    if unit == "M" or (unit is None and abs(value) < 1):
        return value
    if unit == "MM":
        return round(value / 1000, 4)
    return round(value / 100, 4)
