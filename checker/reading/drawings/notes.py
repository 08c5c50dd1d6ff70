"""Reads the loads, the concrete and the cover from a sheet's notes, and from the texts in a slab."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.words import Message
from checker.reading.drawings import concrete, notation
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import sine
from checker.reading.drawings.notation import AMOUNT, NUMBER, amount, number
from checker.reading.importing.survey import SurveyedSlab

_LOAD = re.compile(rf"({AMOUNT}) ?(KN|KGF?|TF?) ?/ ?M ?\^?([23])?(?![A-Z])|({NUMBER}) ?(KPA)")
_UNIT_ALONE = re.compile(r"(KN|KGF?|TF) ?/ ?M(?! ?\^?3)(?![A-Z])")
_BARE_LOAD = re.compile(
    r"(CARGA|ACIDENTA|PERMANENTE|REVESTIMENTO)\D{0,25}\d|(?<![A-Z])(SCU?|S\.C\.?|CP|CA|Q|G) ?[=:] ?\d"
)
# As elsewhere in the program, a kilogram-force is ten newtons.
KILONEWTONS = {"KN": 1.0, "KPA": 1.0, "KG": 0.01, "KGF": 0.01, "T": 10.0, "TF": 10.0}
_LIVE = r"ACIDENTA\w*|ACID\b|VARIAVE\w*|UTILIZACAO|\bSCU?\b|\bS\.C\b|\bQ\b|\bCA\b"
_FINISHES = (
    r"REVEST\w*|\bREV\b|ACABAMENTOS?|"
    r"\(?(EXCETO|SEM|ALEM D[OE]|EXCLUINDO|EXCLUSIVE) (O )?(PESO PROPRIO|P\.? ?P\b)"
)
_PERMANENT = r"PERMANENTES?|\bPERM\b|\bG2?\b|\bCP\b"
_HEADING = re.compile(rf"{_LIVE}|{_FINISHES}|{_PERMANENT}|CARGA|ESPECIFICO|PAREDE|ALVENARIA|VENTO|SOLO")
_FILLER = (
    r"\b(SOBRE)?CARGAS?\b|\b(TODAS?|AS?|D[AEO]S?|NAS?|EM|PARA|E|LAJES?|DEMAIS|OUTRAS|ADOTADAS?|GERAL|USO)\b"
)
_SLAB = r"\b(?:L[A-Z]{0,2}[.-]?\d+[A-Z]?\b|LAJE \d+\b(?![.,]\d| ?(?:CM|MM|K|MPA)))"
_OTHER_MEMBER = re.compile(r"PILAR|VIGA|FUNDAC|SAPATA|BLOCO|ESTACA|MAGRO|LASTRO|GRAUTE")
_NORM = re.compile(r"\b(NBR|NB)[ -]*[\d.:/-]+")
_NO_VALUE = re.compile(rf"{_NORM.pattern}|\d+ ?[OA°]?\.? (PAV|ANDAR|SUBSOLO|PISO)|\bPAV\w*\.? \d+\W*$")
_NUMBERING = re.compile(r"^(\d{1,2}(\.\d{1,2})* ?[).–-]|\d{1,2}(\.\d{1,2})+ |[A-Z]\)) ?(?=[A-Z]{2}|L\d)")
_STRENGTH = re.compile(
    rf"FCK\D{{0,30}}({NUMBER})(?: ?(?:/|A|E|OU) ?({NUMBER}))?|\bC ?-?([1-9][05])\b|(?<![\d.,])(\d\d) ?MPA"
)
# Words which say that a note holds only in places.
_QUALIFIED = re.compile(r"EXCETO|SALVO|SOMENTE|APENAS|\b(IN|EX)TERN|TERREO|COBERTURA|SUBSOLO|PAVIMENTO")
_CLASSES = {"1": "I", "2": "II", "3": "III", "4": "IV"}


@dataclass(frozen=True, slots=True)
class Statement:
    """What one note says. One with no key could not be understood."""

    text: str
    key: str | None = None
    value: float | str = 0.0
    # The ids of the slabs that it is for, in capitals; empty if it is for all.
    slabs: frozenset[str] = frozenset()
    doubt: str | None = None


def key_of(slab_id: str) -> str:
    """A slab's id as notes are matched against it: `L02`, `L-2` and `Laje 2` are all `L2`."""
    return re.sub(r"(?<=[A-Z])[ .-]?0*(?=\d)", "", slab_id.upper().replace("LAJE", "L"))


def slabs_named(words: str) -> set[str]:
    """The keys of the slabs that a text names, one by one or in ranges."""
    slabs = {key_of(each) for each in re.findall(_SLAB, words)}
    for prefix, first, last in re.findall(r"\b(L[A-Z]{0,2})(\d{1,4}) (?:A|ATE) \1(\d{1,4})\b", words):
        slabs |= {f"{prefix}{index}" for index in range(int(first), int(last) + 1)}
    return slabs


def unnumbered(words: str) -> str:
    """A note without its number in a list."""
    return _NUMBERING.sub("", words.strip())


def unknown_in(words: str) -> str:
    """What is left of a load's words when all that is understood is taken away."""
    known = rf"{_FINISHES}|{_LIVE}|{_PERMANENT}|{_SLAB}|{_FILLER}|\bATE\b"
    return re.sub(r"[^\w+]", "", re.sub(known, "", _NORM.sub("", words)))


def is_heading(label: Label) -> bool:
    """Whether a text only names a kind of load."""
    return not unknown_in(unnumbered(label.plain))


def is_only_materials(label: Label) -> bool:
    words = re.sub(r"MPA|CONCRETO|COBRIMENTO|CM|CAA|\b[IV]+\b|[\d.,]+", "", _STRENGTH.sub("", label.plain))
    return not unknown_in(words)


def statements(labels: Sequence[Label]) -> list[Statement]:
    """What a set of texts says of loads and materials."""
    return list(dict.fromkeys(each for label in labels for each in statements_of(label, labels)))


def statements_of(label: Label, labels: Sequence[Label]) -> list[Statement]:
    """What one text says, read with those round it."""
    found = []
    if _UNIT_ALONE.search(label.plain) or _LOAD.search(label.plain):
        found += _loads(label, labels)
    elif _BARE_LOAD.search(_NO_VALUE.sub("", label.plain)) and not _OTHER_MEMBER.search(label.plain):
        found.append(Statement(label.text))
    elif re.search(r"SOBRECARGA|ACIDENTA|PERMANENTE", label.plain):
        row = row_of(label, labels)
        values = [each.text for each in row if notation.printed_number(each.plain)]
        if values and not _UNIT_ALONE.search(_joined(row)):
            found.append(Statement(" ".join([label.text, *values])))
    found += _materials(label, labels)
    return found


def row_of(label: Label, labels: Sequence[Label]) -> list[Label]:
    """The texts on the same line as a label and near it, in reading order."""
    row = []
    for other in labels:
        local = label.local(other.start)
        is_level = -0.6 < local.imag < 0.6 or (other.plain in ("2", "3") and 0 < local.imag < 1.3)
        if is_level and abs(local.real) < 60 and sine(label.direction, other.direction) < 0.02:
            row.append(other)
    return sorted(row, key=lambda other: label.local(other.start).real)


def _joined(labels: Sequence[Label]) -> str:
    return " ".join(label.plain for label in labels)


def _heading(row: Sequence[Label], labels: Sequence[Label], pattern: re.Pattern[str]) -> Label | None:
    """The nearest text over a row that matches, and has no value of its own."""
    above = []
    for other in labels:
        if pattern.search(other.plain) and not _LOAD.search(other.plain) and other not in row:
            places = [each.local(other.start) for each in row]
            if 0.6 < places[0].imag < 16 and min(abs(place.real) for place in places) < 15:
                above.append((places[0].imag, other))
    return min(above, key=lambda each: each[0])[1] if above else None


def _loads(label: Label, labels: Sequence[Label]) -> list[Statement]:
    row = row_of(label, labels)
    raised = [each for each in row if each.plain in ("2", "3") and label.local(each.start).imag > 0.2]
    exponent = min(raised, key=label.gap).plain if raised else None
    is_whole = re.search(r"[A-Z]", _LOAD.sub("", label.plain)) and _LOAD.search(label.plain)
    row = [label] if is_whole else _clause(label, [each for each in row if each not in raised])
    text = " ".join(" ".join(each.text for each in row).split())
    words = unnumbered(_joined(row))
    values = list(_LOAD.finditer(words))
    heading = _heading(row, labels, _HEADING)
    title = unnumbered(heading.plain) if heading else ""
    if not values:
        return [Statement(text)]
    if len(values) > 1 and not is_whole:
        return [Statement(text)]
    found = []
    start = 0
    for value in values:
        about = words[start : value.start()] + " " + (words[value.end() :] if value is values[-1] else "")
        start = value.end()
        power = "2" if value[5] else value[3] or exponent
        if (
            power == "3"
            or (power is None and "ESPECIFICO" in about + title)
            or (re.search(r"\b(VENTO|SOLO)\b", about) and not re.search(rf"LAJE|{_SLAB}", about))
        ):
            continue
        unit = value[2] or value[5]
        load = round(amount(value[1] or value[4], unit) * KILONEWTONS[unit], 4)
        found.append(_load(text, about, title, load) if power == "2" else Statement(text))
    return found


def _clause(label: Label, row: Sequence[Label]) -> list[Label]:
    """The part of a row from a value to the words that it belongs to. The rest may be another box's."""
    index = row.index(label)
    worded = [i for i, each in enumerate(row) if re.search(r"[A-Z]", _UNIT_ALONE.sub("", each.plain))]
    before = [i for i in worded if i <= index]
    if not before:
        return list(row[: min(worded, default=len(row)) + 1])
    first = before[-1]
    while first > 0 and row[first].gap(row[first - 1]) < 5:
        first -= 1
    last = index
    while last + 1 < len(row) and (last + 1 not in worded or row[last].gap(row[last + 1]) < 5):
        last += 1
    return list(row[first : last + 1])


def _load(text: str, about: str, title: str, load: float) -> Statement:
    """A load per area, given the words beside it and its heading."""
    meaning = _meaning(about)
    if meaning is None:
        meaning = _meaning(title)
        about += " " + title
    slabs = slabs_named(about)
    # Offices also say `sobrecarga` of what lies on a slab for good.
    is_dead = not re.search(_LIVE, about) and re.search(_PERMANENT, title) and not re.search(_LIVE, title)
    if meaning is None or unknown_in(about) or (is_dead and meaning[0] == "live"):
        is_exception = re.search("EXCETO|SALVO|MENOS", about)
        return Statement(text, slabs=frozenset() if is_exception else frozenset(slabs))
    return Statement(text, meaning[0], load, frozenset(slabs), meaning[1])


def _meaning(words: str) -> tuple[str, str | None] | None:
    """The key of the load that some words name, and the doubt that they leave."""
    is_live, is_dead = re.search(_LIVE, words), re.search(rf"{_FINISHES}|{_PERMANENT}", words)
    if is_live and is_dead:
        return None
    if re.search(_FINISHES, words):
        return "finishes", None
    if is_dead:
        return "finishes", "permanent_as_finishes"
    if is_live or "SOBRECARGA" in words:
        return "live", None
    return None


def _materials(label: Label, labels: Sequence[Label]) -> list[Statement]:
    if not re.search(r"FCK|CONCRETO|AGRESSIV|\bCAA\b|LAJE|MPA|\bA/C\b|CIMENTO|AGREGADO|BRITA", label.plain):
        return []
    row = row_of(label, labels)
    words = label.plain
    if not re.search(r"\d", words) or notation.slab_id(label):
        words = _joined(row[row.index(label) :] + row[: row.index(label)])
    if _OTHER_MEMBER.search(words) and "LAJE" not in words:
        return []
    words = _NORM.sub("", words)
    clauses = re.split(r";|,(?!\d)", words)
    if any("LAJE" in each and re.search(r"\d", each) for each in clauses):
        words = ";".join(each for each in clauses if "LAJE" in each or not _OTHER_MEMBER.search(each))
    values: dict[str, Sequence[float | str]] = {
        "fck": _strengths(label, words),
        "exposure": _exposures(words),
        "cover": _covers(label, words, labels),
        "water_cement": concrete.water_cement_ratios(words) if re.search("A/C|CIMENTO", label.plain) else [],
        "aggregate_size": concrete.aggregate_sizes(words) if re.search("AGREGADO|BRITA", label.plain) else [],
    }
    slabs = frozenset(slabs_named(words))
    found = []
    for key, worst_first in values.items():
        if len(worst_first) > 1 or (worst_first and _QUALIFIED.search(words) and key == "exposure"):
            found.append(Statement(label.text, key, worst_first[0], doubt="note_in_part"))
        elif worst_first:
            found.append(Statement(label.text, key, worst_first[0], slabs))
    return found


def _strengths(label: Label, words: str) -> list[float]:
    is_of_slabs = re.search(rf"LAJE|{_SLAB}", label.plain) and not re.search("ESCOR|DESFORM", words)
    if not (re.search("FCK|CONCRETO", label.plain) or is_of_slabs):
        return []
    printed = [number(each) for found in _STRENGTH.findall(words) for each in found if each]
    strengths = {each / 10 if each >= 100 else each for each in printed}
    return sorted(each for each in strengths if 10 <= each <= 90)


def _exposures(words: str) -> list[str]:
    found = re.search(r"(?:AGRESSIVIDADE|\bCAA\b)[^\d]{0,25}?\b(IV|I{1,3}|[1-4])\b", words)
    if found is None:
        return []
    others = re.findall(r"\b(IV|I{1,3})\b|(?:\bE |\bOU |/)([1-4])\b(?![.,]\d)", words[found.end() :])
    classes = [found[1], *(roman or digit for roman, digit in others)]
    return sorted({_CLASSES.get(each, each) for each in classes}, reverse=True)


def _covers(label: Label, words: str, labels: Sequence[Label]) -> list[float]:
    found = re.search(rf"\bLAJES?\b[ .:=-]*({NUMBER}) ?(CM|MM)", words)
    if not found or not ("COBRIMENTO" in words or _heading([label], labels, re.compile("COBRIMENTO"))):
        return []
    own = _OTHER_MEMBER.split(words[found.start() :])[0]
    covers = {number(n) / (10 if unit == "MM" else 1) for n, unit in re.findall(rf"({NUMBER}) ?(CM|MM)", own)}
    return sorted(each for each in covers if 0.5 <= each <= 6)


def apply(slab: SurveyedSlab, own: Sequence[Statement], general: Sequence[Statement]) -> None:
    """Gives a slab the values of its own texts, or else of the notes that name it, or else of the others."""
    named = [each for each in general if key_of(slab.id) in each.slabs]
    common = [each for each in general if not each.slabs]
    for statements_here in (own, named, common):
        by_key: dict[str, list[Statement]] = {}
        for each in statements_here:
            if each.key is None:
                slab.doubts.append(Message(f"drawings.{each.doubt or 'load_unplaced'}", text=each.text))
            elif each.key not in slab.values:
                by_key.setdefault(each.key, []).append(each)
            elif each.key in ("live", "finishes") and _is_worse(each, slab) and not _is_for_the_rest(each):
                slab.doubts.append(Message("drawings.load_lighter", text=each.text))
        for key, rivals in by_key.items():
            rivals.sort(key=lambda each: each.value, reverse=key not in ("fck", "cover"))
            worst = rivals[0]
            slab.values[key] = worst.value
            if worst.value != rivals[-1].value:
                slab.doubts.append(Message("drawings.notes_differ", taken=worst.text, other=rivals[-1].text))
            elif key in ("live", "finishes") and len(texts := sorted({each.text for each in rivals})) > 1:
                slab.doubts.append(Message("drawings.loads_alike", first=texts[0], second=texts[1]))
            for each in rivals:
                if each.doubt:
                    slab.doubts.append(Message(f"drawings.{each.doubt}", text=each.text))


def _is_for_the_rest(statement: Statement) -> bool:
    return bool(re.search("DEMAIS|OUTRAS", statement.text.upper()))


def _is_worse(statement: Statement, slab: SurveyedSlab) -> bool:
    """Whether a note's value is less favourable than the one that a slab has."""
    held = slab.values[statement.key or ""]
    if isinstance(held, int | float) and not isinstance(statement.value, str):
        return statement.value < held if statement.key in ("fck", "cover") else statement.value > held
    return str(statement.value) > str(held)


def apply_unclear(slab: SurveyedSlab, unclear: Sequence[Statement]) -> None:
    """Gives a slab, in doubt, the worst of the notes that may be another plan's, if its own are no worse."""
    taken = {}
    for each in unclear:
        is_for_it = not each.slabs or key_of(slab.id) in each.slabs
        if each.key and is_for_it and (each.key not in slab.values or _is_worse(each, slab)):
            slab.values[each.key] = each.value
            taken[each.key] = each
    for each in taken.values():
        slab.doubts.append(Message("drawings.note_of_any_plan", text=each.text))
        if each.doubt:
            slab.doubts.append(Message(f"drawings.{each.doubt}", text=each.text))
