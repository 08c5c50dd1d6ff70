"""What a title says of the slabs' surroundings, their building, their kind or how they span."""

import re
from collections.abc import Sequence

from checker.model.words import Message
from checker.reading.context import Reading
from checker.reading.nodes import Node
from checker.reading.spelling import shown
from checker.reading.spreadsheets import unread
from checker.reading.spreadsheets.claims import ONE_WAY, spans_two_ways
from checker.reading.spreadsheets.header_words import plain
from checker.reading.spreadsheets.headers import HeaderMap, label
from checker.reading.spreadsheets.named_uses import Mention, are_loaded_as_a_home, without_addresses
from checker.reading.spreadsheets.requirements import is_narrower_crack
from checker.reading.spreadsheets.sheet_words import LOADS
from checker.reading.spreadsheets.whole_slabs import Stated

# Surroundings, and the exposures that may answer for them.
_SURROUNDINGS = {
    re.compile(r"\b(?:classe|agressiv\w*)(?: ambiental)?\W+(?:iv|4|muito forte)\b"): ("IV",),
    re.compile(r"\b(?:classe|agressiv\w*)(?: ambiental)?\W+(?:iii|3|forte)\b"): ("III", "IV"),
    re.compile(r"\b(?:classe|agressiv\w*)(?: ambiental)?\W+(?:ii|2|moderada)\b"): ("II", "III", "IV"),
    re.compile(
        r"\b(?:esgotos?|ete|efluentes?|respingos?|mare|galvanoplastia|fertilizantes?|celulose|curtume|"
        r"salinas?|(?:industria|produtos?) quimic\w+|sewage|wastewater)\b"
    ): ("IV",),
    re.compile(
        r"\b(?:(?:beira|frente).?mar|(?:ao|do|o) mar|orla|praias?|litor\w+|maresia|maritim\w+|"
        r"costeir\w+|portuari\w+|"
        r"pier|cais|trapiche|industria(?:l|is|s)?|fabrica|eta|estacao (?:de tratamento|elevatoria)|"
        r"tratamento de agua|agressiv[oa]s?|seaside|coastal|beach)\b"
    ): ("III", "IV"),
}
_NO_HOME = re.compile(
    r"\b(?:passarelas?|pontes?|pontilhao|viadutos?|galp(?:ao|oes)|barracao|fabrica|industria(?:l|is|s)?|"
    r"armazem|silos?|hangar|estadio|ginasio|terminal|rodoviaria|aeroporto|estacao|subestacao|usina|pier|cais|"
    r"shopping|centro (?:de distribuicao|comunitario)|arquivo (?:municipal|publico)|atacad(?:o|ao|ista)|"
    r"footbridge|bridge|warehouse|factory)\b"
)
# Kinds of slab, and the keys that would say so.
_KINDS = {
    re.compile(
        r"\b(?:trelic|vigota|pre.?(?:mold|fabric|laje)|nervur|cubeta|lisas?\b|cogumelo|sem vigas|"
        r"lajes? (?:mista|plana|(?:de |com )?(?:eps|isopor|lajota))|"
        r"joist|precast|ribbed|waffle|flat slab|mushroom)"
    ): ("kind", "ribs"),
    re.compile(r"\b(?:protend|prestress|post.?tension)"): ("prestressed",),
    re.compile(r"\b(?:alveol|steel.?deck|hollow.?core|consol[eo]s?\b|cx\W+d\W*agua)"): (),
}
# A unit per metre that is for neither walls nor results, with none per area beside it; or words for one.
_LOADS_PER_METRE = re.compile(
    r"^(?!.*(?:/ ?m[2²]|pared|alven|divis|guarda|reac|corta|momen|wall|shear)).*\b(?:kn|kgf?|tf) ?/ ?m\b|"
    r"\bcargas? (?:n[ao]s?|d[aeo]s?|por) (?:bord|extremidade|ponta|metro(?! quad))"
)
# `Cargas em tf` gives a system of units, but `Cargas (kN)` may head point loads.
_POINT_LOADS = re.compile(
    r"\b(?:cargas?|acoes|carregamentos?|loads?) ?[(\[](?:em |in )?(?:kn|kgf?|tf)[)\]]\W*$"
)
_TWO_WAYS = re.compile(r"\b(?:2|duas) ?dir|\bcruz\b|bidirecion|two.?way")


def doubt_title_claims(
    mentions: Sequence[Mention],
    slabs: Sequence[Node],
    stated: Stated,
    header_map: HeaderMap,
    reading: Reading,
) -> None:
    """Doubts each title that names harsher surroundings, a heavier use or another sort of slab."""
    two_way = {slab for each in mentions if _heads_two_way_slabs(each, slabs) for slab in each.slabs}
    for text, cell, own, name in mentions:
        letters, under = plain(text), own or slabs
        found: dict[str, Sequence[Node]] = {}
        if fitting := next((each for words, each in _SURROUNDINGS.items() if words.search(letters)), None):
            found["other_exposure"] = [s for s in under if stated.value(s, "exposure") not in fitting]
        if _NO_HOME.search(without_addresses(text)) and are_loaded_as_a_home(under, stated):
            found["other_use"] = under
        if ONE_WAY.search(letters) and not _TWO_WAYS.search(letters):
            found["claims_one_way"] = [s for s in under if s not in two_way and spans_two_ways(s, stated)]
        found["unread_text"] = _not_bearing_out(letters, under, stated)
        subject, _, width = text.partition(": ")
        if width and "crack" in label(subject).ideas:
            name, unit = subject, label(subject).unit
            found["claims_crack_limit"] = [
                s for s in under if is_narrower_crack(width, unit, stated.value(s, "exposure"))
            ]
        for kind, concerned in found.items():
            if concerned and not header_map.ignores(name or text, cell=cell):
                what = Message(f"sheets.{kind}", text=shown(text), cell=cell)
                unread.raise_doubt(reading, what, cell, unread.flag_name(name or text, cell), (), concerned)


def _not_bearing_out(letters: str, slabs: Sequence[Node], stated: Stated) -> list[Node]:
    """The slabs that do not state the kind that a title names, or whose loads it gives another unit."""
    named = [keys for words, keys in _KINDS.items() if words.search(letters)]
    # Under `Maciças e treliçadas`, the slabs that state no kind are the solid ones.
    is_mixed = "macic" in letters and any(stated.node(slab, "ribs") for slab in slabs)
    found = []
    if _POINT_LOADS.search(letters):
        found += [slab for slab in slabs if any(stated.node(slab, key) for key in ("live", "permanent"))]
    if _LOADS_PER_METRE.search(letters):
        found += [slab for slab in slabs if any(_has_no_unit(stated.node(slab, key)) for key in LOADS)]
    if not is_mixed:
        found += [slab for keys in named for slab in slabs if not any(stated.node(slab, key) for key in keys)]
    return list(dict.fromkeys(found))


def _has_no_unit(load: Node | None) -> bool:
    return load is not None and not load.unit and not isinstance(load.value, list)


def _heads_two_way_slabs(mention: Mention, slabs: Sequence[Node]) -> bool:
    return len(mention.slabs) < len(slabs) and bool(_TWO_WAYS.search(plain(mention.text)))
