"""The uses that a file's names of floors, rooms and buildings tell, held against the use of each slab."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from checker.model.uses import named_use
from checker.model.words import Message
from checker.reading.importing.survey import SurveyedSlab
from checker.reading.spelling import shown, words
from checker.reading.spreadsheets.header_words import plain
from checker.reading.spreadsheets.named_uses import rows_among, without_addresses
from checker.reading.use_shape import named_uses

# The rows of the loads table that any other covers, from the lightest.
_LIGHT = ("ceiling", "roof", "residential")
# Before a number, `ESC.` is a scale and no stair.
_SCALE = re.compile(r"\besc(?:ala)?\W*\d", re.I)
# A lid or a ceiling carries nothing of what is under it.
_NO_LID = r"(?<!tampa )(?<!teto )(?<!cobertura )"
# Floors as titles shorten them.
_SHORTENED = {
    "special": re.compile(
        rf"{_NO_LID}\b(?:(?:cxs?|caixas?) ?d? ?agua|cxs?(?= ?\d* ?$| sup| inf| elev| nivel)|"
        r"(?:res|reserv|rsv) (?:sup|inf|elev)(?:erior|ado)?|reserv|"
        r"(?:fundo|fdo) (?:cxs?|caixas?|res)|barril)\b"
    ),
    "machine-room": re.compile(rf"{_NO_LID}\b(?:(?:c|cs|casa) ?(?:maqs?|maquinas?|bombas?)|cmaq)\b"),
    "common-area": re.compile(
        rf"{_NO_LID}\b(?:puc(?! (?:rio|minas|goias|campinas|rj|sp|mg|pr|rs|go)\b)|uso comum)\b"
    ),
    "garage": re.compile(
        rf"{_NO_LID}\b(?:gar|garag|estac|estacion|g ?\d|sub ?solos?|subs|\d?ss ?\d?|basement)\b"
    ),
}
# The words of a floor's name that tell nothing of its use.
_OF_ANY_FLOOR = re.compile(
    r"(?:planta|baixa|forma|locacao|estrutura(?:l|is)?|laje|viga|pilar(?:e)?|pavimento|pavto|pvto|pav|piso|andar"
    r"(?:e)?|nive(?:l|is)|niv|cota|elevacao|elev|osso|acabado|tipo|terreo|duplex|superior|sup|inferior|inf|"
    r"intermediari[oa]|unico|geral|teto|tampa|coberta|cob|cobert|respaldo|cinta|cintamento|baldrame|fundacao|"
    r"platibanda|topo|(?:primeir|segund|terceir|quint|sext|setim|oitav|non|decim|ultim)[oa]|repeticoe|"
    r"repeticao|veze|ate|do|da|no|na|ao|com|para|norte|sul|leste|oeste|frente|fundos|rev|revisao|folha|prancha|"
    r"unidade|medida|sem|escala|esc|[ivx]+|plan|floor|level|storey|story|slab|ground|first|second|third|upper|"
    r"lower|typical|top|default|roof)s?"
)
# The word after one of these is a proper name.
_NAMED_PART = re.compile(
    r"\b(?:res|residencial?|ed|edif|edificio|bloco|torre|casa|setor|trecho|parte|etapa|ala|modulo|block)\b"
    r"(?:\W+\w+)?"
)
_LIVED_ON = re.compile(
    r"\b(?:tipo|terreo|andar|duplex|superior|typical|"
    r"(?:\d+ ?[oa]?|primeiro|segundo|terceiro|quarto|quinto) ?(?:pav\w*|piso)|(?:pav\w*|piso)\W*\d+)\b"
)
# `Teto` is not among these: the ceiling of one floor is often the floor of the next.
_OVERHEAD = re.compile(r"\b(?:cob\w*|tampa|forro|telhado|roof|platibanda|respaldo)\b")
# What a modelling tool calls a room that nobody named.
_NAMELESS = re.compile(r"(?:ambiente|espaco|compartimento|comodo|area|zona|room|space|zone|unidade)s?")


class Place(NamedTuple):
    """What a name tells: rows of the loads table, and whether it has words besides that may tell another."""

    rows: frozenset[str] = frozenset()
    is_unknown: bool = False


@lru_cache(maxsize=4096)
def mentioned(text: str) -> Place:
    """The uses that stand anywhere in a free text."""
    return Place(_rows_and_rest(text)[0])


def building_named(text: str) -> Place:
    """The heavy uses in a building's name. A home has a roof, and `Jardim Europa` is no garden."""
    return Place(mentioned(without_addresses(text)).rows.difference(_LIGHT))


def floor_named(text: str, is_one_of_several: bool) -> Place:
    """What a storey's name or a plan's title tells. Of several floors, only one that says so is a roof."""
    rows, _ = _rows_and_rest(text)
    letters = plain(text)
    if (is_one_of_several or _LIVED_ON.search(letters)) and not _OVERHEAD.search(letters):
        rows |= {"residential"}
    _, rest = _rows_and_rest(_NAMED_PART.sub(" ", letters))
    return Place(rows, any(len(word) > 2 and not _OF_ANY_FLOOR.fullmatch(word) for word in rest))


@lru_cache(maxsize=4096)
def room_named(text: str) -> Place:
    """What a room's name tells."""
    if rows := named_uses(text):
        return Place(frozenset(rows))
    found, rest = _rows_and_rest(text)
    return Place(found, any(len(word) > 2 and not _NAMELESS.fullmatch(word) for word in rest))


def _rows_and_rest(text: str) -> tuple[frozenset[str], list[str]]:
    text = _SCALE.sub(" ", text)
    rows, rest = rows_among(re.findall(r"[^\W\d_]+", plain(text)))
    spaced = " ".join(words(text))
    return frozenset(rows | {row for row, names in _SHORTENED.items() if names.search(spaced)}), rest


def put_in_place(slabs: Iterable[SurveyedSlab], name: str, place: Place) -> None:
    """Notes that slabs are in a named place. A name that is not understood, and not heavy, is a doubt."""
    for slab in slabs:
        if place.is_unknown and place.rows.issubset(_LIGHT):
            slab.doubts.append(Message("importing.unknown_place", name=shown(name)))
        elif place.rows:
            slab.places[shown(name)] = sorted(place.rows.union(slab.places.get(shown(name), ())))


def use_doubts(places: dict[str, list[str]], use: str | None) -> list[Message]:
    """A doubt for each place that may ask more of a slab than its use, or else than a dwelling."""
    own = named_uses(use or "") or ("residential",)
    doubted: set[str] = set()
    doubts = []
    for name, rows in places.items():
        if beyond := {row for row in rows if not _covers(own, row)} - doubted:
            doubted |= beyond
            doubts.append(Message("importing.heavy_use", name=name))
    return doubts


def is_too_light_for(floor: str, is_one_of_several: bool, uses: Collection[str]) -> bool:
    """Whether a floor's name tells that it is lived on, or is a roof, and the uses are lighter still."""
    rows = floor_named(floor, is_one_of_several).rows
    return any(not _covers(uses, row) for row in ("roof", "residential") if row in rows) or (
        not rows.issubset(_LIGHT) and set(uses).issubset(_LIGHT[:2])
    )


def doubts_before_a_use(places: dict[str, list[str]], floor: str, is_one_of_several: bool) -> list[Message]:
    """A doubt for a place that rules out a light use, unless the floor's name will do so later."""
    for use in _LIGHT[:2]:
        names = [name for name, rows in places.items() if use_doubts({name: rows}, use)]
        if names and not is_too_light_for(floor, is_one_of_several, [use]):
            return [Message("importing.heavy_use", name=names[0])]
    return []


def _covers(own: Collection[str], row: str) -> bool:
    if row == "residential":
        return any(named_use(each).use != "roof" for each in own)
    if row == "roof":
        return any(each != "ceiling" for each in own)
    return row == "ceiling" or row in own
