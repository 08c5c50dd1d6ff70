"""Uses that a title, a band or a floor's name mentions, which the slabs' own must agree with."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.model.uses import named_use
from checker.model.words import Message
from checker.reading.context import Reading
from checker.reading.nodes import Node
from checker.reading.spelling import fold, shown
from checker.reading.spreadsheets import unread
from checker.reading.spreadsheets.header_words import plain, room_words
from checker.reading.spreadsheets.headers import HeaderMap
from checker.reading.spreadsheets.remarks import without_proper_names
from checker.reading.spreadsheets.rooms import HOME_ROOMS, Room, names_a_home
from checker.reading.spreadsheets.whole_slabs import Stated
from checker.reading.use_shape import named_uses

# No slab that people stand on carries less than these.
_LIGHTEST = frozenset(("residential", "roof"))
_OF_A_HOME = _LIGHTEST | {"service", "balcony", "corridor"}
# Restaurants are judged as shops, and hospitals as schools.
_OF_A_WHOLE_BUILDING = frozenset(("school", "shop", "office"))
# Unlike shops and offices, these seldom share a floor with homes.
_NEVER_BESIDE_HOMES = frozenset(("school", "hospital", "ward"))
_PARKING_FLOOR = re.compile(r"(?i:\b(?:pavimento|pavto|pav|piso|andar|n[ií]vel)[.:]? ?g ?\d\b)|^G\d$")
# Basements, shared floors and the bottoms of tanks. With a place after it, `PUC` is a university.
_SELDOM_A_HOME = re.compile(
    r"(?<!teto do )(?<!teto )\b(?:sub.?solos?|basement)\b|\bplay\b|"
    r"\bpuc\b(?!\W*(?:rio|minas|goias|campinas|rj|sp|mg|pr|rs|go)\b)|"
    r"\blajes? (?:d[eo] )?fundo\b|\bfundo d[aeo] (?:reservatorio|caixa|cisterna|piscina|poco|tanque)"
)
# Buildings that are known by what they house, and have no row of their own.
_WORKS = {
    "school": re.compile(
        r"\b(?:eme[fib]|emeief|eeef?m?|cmei|ciep|etec|fatec|senai|senac|campus|didatic[oa]|ensino|educacional|"
        r"ubs|upa|(?:posto|centro|unidade(?: basica)?) de saude)\b"
    ),
    "office": re.compile(
        r"\b(?:empresarial|prefeitura|forum|tribunal|camara (?:municipal|de vereadores)|paco municipal|"
        r"administrativa|delegacia|cartorio|reparticao|business)\b"
    ),
}
_LONGEST_NAME = 4
# These name who made the sheet, where they are, a floor or a limit state.
_NO_USE = re.compile(
    r"^(?:endereco|rua|av|avenida|bairro|cidade|empresa|construtora|disciplina|universidade|faculdade)\b.*|"
    r"^arquivo ?:|"
    r"\bescola (?:de engenharia|politecnica)|\bescritorio (?:de|tecnico|modelo)\b|\bquadra \w{1,3}\b|"
    r"\b(?:de|em) servico\b|\bmezanino\b|\batico\b"
)
_BUILDING = re.compile(r"\b(?:obra|projeto|cliente|empreendimento|edificio|ed|condominio|project|client)\b")
# A floor or a sheet of archives, and not the name of a file.
_ARCHIVE = re.compile(r"(?!nome )[^:]*\barquivos?\b[^:.]*")
_SLAB = re.compile(r"(?i)\bl ?\d+[a-z]?\b")


class Mention(NamedTuple):
    """A text that is otherwise harmless, and the slabs that it stands over; none if it is over all."""

    text: str
    cell: str
    slabs: Sequence[Node] = ()
    # What `--map` calls it, if not the text itself.
    name: str = ""


def without_addresses(text: str) -> str:
    """The text in plain letters, less what only says who made the sheet and where."""
    return _NO_USE.sub(" ", plain(without_proper_names(text)))


def are_loaded_as_a_home(slabs: Sequence[Node], stated: Stated) -> bool:
    """Whether the slabs have only a home's uses, and some take their live load from them."""
    own = {use for slab in slabs for use in _uses_of(slab, stated)}
    return own <= _OF_A_HOME and not all(stated.node(slab, "live") for slab in slabs)


def uses_in(text: str) -> set[str]:
    """The uses whose names stand anywhere in the text."""
    rows, _ = rows_among(re.findall(r"[^\W\d]+", without_addresses(text)))
    return {named_use(row).use for row in rows}


def rows_among(words: Sequence[str]) -> tuple[set[str], list[str]]:
    """The rows of the loads table that some of the words name, and the other words."""
    rows: set[str] = set()
    others = []
    while words:
        names: tuple[str, ...] = ()
        for length in range(min(len(words), _LONGEST_NAME), 0, -1):
            is_a_name = length > 1 or not room_words().isdisjoint((words[0], words[0].removesuffix("s")))
            is_whole = min(len(words[0]), len(words[length - 1])) > 2 or length == 1
            if is_a_name and is_whole and (names := named_uses(" ".join(words[:length]))):
                break
        rows.update(names)
        if not names:
            others.append(words[0])
        words = words[length:]
    return rows, others


def names_a_slab(text: str) -> bool:
    """Whether the text has a mark such as `L2`."""
    return bool(_SLAB.search(text))


def doubt_named_uses(
    mentions: Iterable[Mention],
    slabs: Sequence[Node],
    stated: Stated,
    header_map: HeaderMap,
    reading: Reading,
) -> None:
    """Doubts each text that names a use which its slabs do not have."""
    doubted: set[tuple[str, Node]] = set()
    for text, cell, under, name in (*mentions, *_floors(slabs), *_telling_rooms(slabs)):
        uses = uses_in(text) - _LIGHTEST
        if _ARCHIVE.fullmatch(plain(text)):
            uses |= {named_use(each).use for each in named_uses("arquivo")}
        if _PARKING_FLOOR.search(text):
            uses.add("garage")
        if not names_a_home(text):
            uses.update(use for use, works in _WORKS.items() if works.search(without_addresses(text)))
        is_no_home = _SELDOM_A_HOME.search(without_addresses(text)) and are_loaded_as_a_home(
            under or slabs, stated
        )
        if not (uses or is_no_home) or header_map.ignores(name or text, cell=cell):
            continue
        at_odds = under or slabs
        if not is_no_home:
            at_odds = _at_odds(text, uses, at_odds, stated)
        concerned = [slab for slab in at_odds if (text, slab) not in doubted]
        if concerned:
            doubted.update((text, slab) for slab in concerned)
            what = Message("sheets.other_use", text=shown(text), cell=cell)
            unread.raise_doubt(reading, what, cell, unread.flag_name(name or text, cell), (), concerned)


def _floors(slabs: Sequence[Node]) -> list[Mention]:
    floors: dict[str, list[Node]] = {}
    for slab in slabs:
        if (floor := slab.value.get("floor")) and isinstance(floor.value, str):
            floors.setdefault(floor.value, []).append(slab)
    return [Mention(name, own[0].value["floor"].position.cell or "", own) for name, own in floors.items()]


def _telling_rooms(slabs: Sequence[Node]) -> list[Mention]:
    """A classroom or a ward of each floor, where nothing else says what the building is for."""
    floors: dict[str, dict[Node, Room]] = {}
    for slab in slabs:
        room, floor = slab.value.get("use"), slab.value.get("floor")
        if isinstance(room, Room) and room.building is None:
            floors.setdefault(shown(floor.value) if floor else "", {})[slab] = room
    mentions = []
    for rooms in floors.values():
        telling = [room for room in rooms.values() if _NEVER_BESIDE_HOMES.intersection(named_uses(room.name))]
        mentions += [Mention(room.name, room.position.cell or "", list(rooms)) for room in telling[:1]]
    return mentions


def _at_odds(text: str, uses: set[str], slabs: Sequence[Node], stated: Stated) -> Sequence[Node]:
    """The slabs that the text may give another use. A heading is borne out by any one slab under it."""
    marks = set(map(fold, _SLAB.findall(text)))
    named = (
        [slab for slab in slabs if fold(shown(slab.value.get("id", slab).value)) in marks] if marks else []
    )
    if named:
        return [slab for slab in named if not uses <= _uses_of(slab, stated)]
    own = {use for slab in slabs for use in _uses_of(slab, stated)}
    # A school has offices and stores. Its name only tells against slabs that are loaded as a home's.
    is_no_home = not are_loaded_as_a_home(slabs, stated)
    is_building = bool(_BUILDING.search(plain(text)))
    if not (uses <= own or (is_building and (is_no_home or uses <= _OF_A_HOME))):
        return slabs
    if uses.isdisjoint(_OF_A_WHOLE_BUILDING) or names_a_home(text):
        return []
    homely = [slab for slab in slabs if _is_loaded_as_a_homes_room(slab, stated)]
    # A floor of shops may have a flat, if the slab says so.
    return [slab for slab in homely if is_building or not _is_called_a_home(slab, stated)]


def _is_loaded_as_a_homes_room(slab: Node, stated: Stated) -> bool:
    # A stated live load settles nothing, since the use sets its least value.
    own = _uses_of(slab, stated)
    return bool(own) and own <= HOME_ROOMS


def _is_called_a_home(slab: Node, stated: Stated) -> bool:
    use = stated.node(slab, "use")
    return use is not None and names_a_home(shown(use.value))


def _uses_of(slab: Node, stated: Stated) -> set[str]:
    names = stated.value(slab, "use") or ()
    return {named_use(name).use for name in ((names,) if isinstance(names, str) else names)}
