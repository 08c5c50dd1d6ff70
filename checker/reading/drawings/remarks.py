"""Doubts every text in a slab, and every note about slabs, that is neither read whole nor known harmless."""

import re
import textwrap
from collections.abc import Sequence

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.drawings import notation, notes
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.notation import NUMBER
from checker.reading.importing.survey import SurveyedSlab

# Dimensions, the letters of axes, sections and spans, and references to other sheets.
# An arrow, a footnote's mark or a pattern, typed as text.
_SYMBOL = re.compile(r"[*†\u2190-\u21ff\u229e-\u22a1\u2500-\u27ff]|[?⌧\u2b00-\u2bff]|^[^\w\s]{3,}$")
_OF_BARS = re.compile(r"(?<![A-Z])(CM|MM|CA|CORR|VAR|ALT|POS|NEG|SUP|INF|CADA|ARM|ARMADURA)(?![A-Z])")
_MARK = re.compile(
    rf"\(?(R ?= ?)?({NUMBER}|[.,]\d+) ?(CM|MM|M|°)?\)?|(EIXO |CORTE )?([A-Z]{{1,2}}\d|\d{{1,2}}|[A-Z])'?"
    r"|(CORTE )?(?P<cut>[A-Z])[ -]?(?P=cut)'?|FL\.? ?\d+|REV(ISAO)?\.? ?[A-Z\d]{1,2}|\W*"
)
_CAMBER = re.compile(rf"(?:CONTRA[ -]?FLECHA|C\.?F\b\.?)(?: DE)?[ =:+]*({NUMBER}) ?(CM|MM)?")
# In cm. A figure over this, with no unit, may be in mm.
_MOST_CAMBER = 5
_OF_MEMBERS = r"\b(INV(ERTIDA)?|SUP|INF|MORRE|CONTINUA|SEGUE|PASSA|CM)\b|\([MC]\)"
_FILLER = (
    r"\b(TODAS?|[AO]S?|D[AEO]S?|NAS?|EM|COM|E|ATE|LAJES?|SAO|SERAO|ESTAO?|TIPO|DEMAIS|NOTAS?|OBS"
    r"|QUADRO|TABELA|LEGENDA|UNIDIRECIONA\w+|CONCRETO|ARMADO)\b"
)
# Notes on how to build, and on what is asked of the user anyway.
_ROUTINE = re.compile(
    r"ESCOR|\bCURA\b|DESFORM|CONTRA[ -]?FLECHA|CONCRETAGEM|\b(COTAS|MEDIDAS)\b|ARMA[CD][AU]|FORNECEDOR"
    r"|FABRICANTE|VOLUME|\bAREA D|ESPACADOR|COBRIMENTO|\bNBR\b|^(DET|CORTE|FORMAS?|PLANTA)\b"
)
_HEAVY = re.compile(r"\b(CAIXAS?|CX)\b|RESERVATORIO|PISCINA|EQUIPAMENTO|MAQUINA|ENCHIMENTO|CONCENTRADA")
JOINT = re.compile(r"\bJUNTAS?\b(?! (DE CONCRETAGEM|FRIA))|\bJ\. ?D\b")
# What bears on a slab even when it is written beside it, or in a note on how to build.
WEIGHTY = re.compile(
    rf"{_HEAVY.pattern}|{JOINT.pattern}|PAREDE|\bALV|INCLINAD|PROTEN[DS]|CAPITE|ALVEOLAR|REBAIX|DESNIVEL"
    r"|STEEL ?DECK|JARDIM|FLOREIRA|PLATIBANDA|GUARDA.CORPO|MURETA|PEITORIL|BALANCO"
)
# Kinds of slab that no label is read as.
_OTHER_KINDS = re.compile(r"PROTEN[DS]|ALVEOLAR|STEEL ?DECK|COGUMELO|\bLISAS?\b|PRE-? ?LAJE|BUBBLE ?DECK")
_TITLE_LEVEL = re.compile(
    rf"\b(NIVEL|NIV|EL|ELEV|ELEVACAO|COTA|N\.?[AO])\b[ .:=(]*[+±-]? ?{NUMBER} ?(CM|M\b)?"
    r"|(?<!\w)[+±] ?\d+[.,]\d+ ?M?\b|(?<!\w)-\d+[.,]\d+ ?M?\b"
)
_PLACES = re.compile(r"\b(CAIXAS?|CX)\b|RESERVATORIO|PISCINA|MAQUINA|JARDIM")
_TELLING = re.compile(
    r"\d ?(CM|MM|M[23]?|KN|KGF?|TF?|[KMG]PA|MIN|LITROS)\b|\d ?%|= ?[+-]?\d|\( ?[+-] ?\d|\bC-?[2-9][05]\b"
    r"|\b(REB|RBX?|DESN|ESP|SC|CF|CAA|TRRF)\b|CARGA|CARREGAM|ACIDENTAL|REVESTIM|CONTRAPISO|ESPESSURA|FCK"
    r"|COBRIMENTO|AGRESSIV|FLECHA|ENGAST|INVERTID|ELEVADAS|TRANSICAO|REFORCO|\b(CAPA|FUROS?|ABERTURAS?)\b"
)
# The characters kept for the words that introduce the unread notes.
_PREAMBLE = 200
_MARKED = {"drawings.hatched", "drawings.line_inside", "drawings.lines_unread"}


def _is_blank(words: str) -> bool:
    return not re.search(r"[^\W_]", words)


def is_understood(label: Label) -> bool:
    """Whether all of a text in a slab is read, or cannot bear on the slab. Loads are not read here."""
    words = label.plain
    if _SYMBOL.search(label.text):
        return False
    if _MARK.fullmatch(words):
        return True
    if notation.CALLOUT.search(words):
        return not re.search(r"[A-Z]{2}", _OF_BARS.sub("", words))
    if notation.beam_id(label) or notation.column_id(label) or notation.size(label):
        return _is_blank(re.sub(_OF_MEMBERS, "", notation.besides_member(label)))
    words = notation.besides_slab(label)
    for pattern in (*notation.KINDS.values(), notation.SCALE.pattern, _OF_MEMBERS, _FILLER):
        words = re.sub(pattern, "", words)
    return _is_blank(words)


def is_quoted(label: Label, statements: Sequence[notes.Statement]) -> bool:
    """Whether a text is part of one of the statements."""
    words = " ".join(label.text.split())
    return any(f" {words} " in f" {' '.join(each.text.split())} " for each in statements)


def doubt_own(slab: SurveyedSlab, texts: Sequence[Label], read: Sequence[notes.Statement]) -> None:
    """Doubts a slab for its texts that are not understood, given what they say of loads and materials."""
    loads = [each for each in read if each.key in (None, "live", "finishes")]
    for label in texts:
        if is_understood(label) or is_quoted(label, loads) or (loads and notes.is_heading(label)):
            continue
        if camber := _camber(label):
            slab.values["precamber"] = camber
            slab.doubts.append(Message("drawings.camber", text=label.text, camber=camber))
        elif not (is_quoted(label, read) and notes.is_only_materials(label)):
            doubt([slab], "text_unread", label.text)


def _camber(label: Label) -> float | None:
    """The precamber in cm, if a text gives a likely one and nothing else."""
    found = _CAMBER.fullmatch(label.plain)
    if found is None:
        return None
    camber = notation.number(found[1]) / (10 if found[2] == "MM" else 1)
    return camber if camber <= _MOST_CAMBER else None


def doubt_general(
    slabs: Sequence[SurveyedSlab], labels: Sequence[Label], read: Sequence[notes.Statement]
) -> None:
    """Doubts the slabs that the notes outside them may concern."""
    for label in labels:
        if is_quoted(label, read) and not (WEIGHTY.search(label.plain) or notation.kind(label.plain)):
            continue
        if is_quoted(label, [each for each in read if each.key is None]):
            continue
        ids = notes.slabs_named(label.plain)
        named = [slab for slab in slabs if notes.key_of(slab.id) in ids]
        if named and not re.search("EXCETO|SALVO|MENOS", label.plain):
            for slab in named:
                _read_named(slab, label, labels)
        elif named or _is_about_all(label):
            is_legend = not named and not re.search(r"\b(LAJES|TODAS?)\b", label.plain)
            marked = [slab for slab in slabs if _is_marked(slab)] if is_legend else []
            doubt(marked or slabs, "note_unread", label.text)


def is_reported(label: Label, slabs: Sequence[SurveyedSlab]) -> bool:
    """Whether a doubt already quotes a text."""
    keys = ("note_unread", "load_unplaced", "kind_general", "thickness_general")
    messages = [Message(f"drawings.{key}", text=label.text) for key in keys]
    return any(message in slab.doubts for slab in slabs for message in messages)


def may_be_a_note(label: Label) -> bool:
    """Whether a text outside the slabs speaks of any."""
    words = label.plain
    return bool("LAJE" in words or notes.slabs_named(words) or _is_about_all(label))


def _is_marked(slab: SurveyedSlab) -> bool:
    return any(isinstance(each, Message) and each.key in _MARKED for each in slab.doubts)


def _read_named(slab: SurveyedSlab, label: Label, labels: Sequence[Label]) -> None:
    """Holds a slab against a note that names it, or against its label in a section or a list."""
    if notation.slab_id(label) and not notation.besides_slab(label).strip():
        row = notes.row_of(label, labels)
        cells = [each for each in row[row.index(label) + 1 :] if not notation.slab_id(each)]
        cells = [each for each in cells if not (notation.beam_id(each) or notation.column_id(each))]
        if len(cells) > 1 or any(notation.drop(each) or not is_understood(each) for each in cells):
            doubt([slab], "note_unread", " ".join(each.text for each in (label, *cells)))
            return
    drop = notation.drop(label)
    if drop and not slab.drop and len(notes.slabs_named(label.plain)) == 1:
        slab.drop = drop
        slab.doubts.append(Message("drawings.drop", text=label.text, drop=round(drop * 100, 1)))
        return
    agrees = (
        drop in (None, slab.drop)
        and notation.level(label) is None
        and notation.thickness(label) in (None, slab.h)
        and notation.kind(label.plain) in (None, slab.values["kind"])
    )
    # A figure may be an age at loading, or a precamber.
    has_figure = re.search(r"\d ?(DIAS|CM|MM)|FLECHA", label.plain)
    is_routine = _ROUTINE.search(label.plain) and not WEIGHTY.search(label.plain) and not has_figure
    if not agrees or "COBRIMENTO" in label.plain or not (is_understood(label) or is_routine):
        doubt([slab], "note_unread", label.text)


def _is_about_all(label: Label) -> bool:
    """Whether a note that names no slab may change the loads or the section of any."""
    words = notes.unnumbered(label.plain)
    if re.match(r"(DET\w*|CORTE|FORMAS?|PLANTA)\b", words):
        return False
    if JOINT.search(words) or (_HEAVY.search(words) and re.search(r"\d ?(L|LITROS|KGF?|KN|TF?|CM)\b", words)):
        return True
    if not re.search(r"\bLAJES?\b", words):
        return False
    if re.fullmatch(r"LAJE [A-Z-]+", words):
        # A caption, or a line of a legend.
        return False
    if WEIGHTY.search(words) or notation.drop(label):
        return True
    return not (_ROUTINE.search(words) or notes.is_heading(label) or _is_plain(words))


def _is_plain(words: str) -> bool:
    """Whether a note tells no more than the kind and the thickness of slabs."""
    words = re.sub(r"NAO (INDICAD|COTAD)\w+|\(\d+ ?\+ ?\d+\)", "", notation.without_thickness(words))
    return _is_blank(re.sub(_FILLER, "", without_kinds(words)))


def without_kinds(words: str) -> str:
    """A text less the words that name a kind of slab."""
    for pattern in notation.KINDS.values():
        words = re.sub(pattern, "", words)
    return words


def apply_kinds(
    slabs: Sequence[SurveyedSlab], untold: Sequence[SurveyedSlab], labels: Sequence[Label]
) -> None:
    """Holds the slabs whose own texts tell no kind against the notes that tell one."""
    told = {}
    for label in labels:
        kind = notation.kind(label.plain)
        if kind and re.search(r"\bLAJES?\b", label.plain) and not notes.slabs_named(label.plain):
            told[label] = kind
    present = {slab.values["kind"] for slab in slabs}
    for label, kind in told.items():
        is_for_all = re.search(r"\b(TODAS|DEMAIS)\b", label.plain)
        is_plain = _is_plain(notes.unnumbered(label.plain))
        if is_for_all or (is_plain and "LAJES" in label.plain) or kind not in present:
            allowed = {kind} if is_for_all else set(told.values())
            # An arrow is the slab's own word against a note that all are solid.
            others = [slab for slab in untold if slab.values["kind"] not in allowed and slab.angle is None]
            if is_for_all and is_plain:
                for slab in others:
                    slab.values["kind"] = kind
            doubt(others, "kind_general" if is_for_all and is_plain else "note_unread", label.text)


def doubt_title(slabs: Sequence[SurveyedSlab], title: Label) -> None:
    """Doubts the slabs whose plan's title names another kind, or says something that was not read."""
    named = {kind for kind, pattern in notation.KINDS.items() if re.search(pattern, title.plain)}
    if re.search(r"\bLAJES? (?:PRE|TREL)\b", title.plain):
        named.add("joist")
    if re.search(r"\bNERV\b", title.plain):
        named.add("ribbed")
    if _OTHER_KINDS.search(title.plain) or _says_more(title.plain):
        doubt(slabs, "note_unread", title.text)
    elif named:
        doubt([slab for slab in slabs if {slab.values["kind"]} != named], "note_unread", title.text)


def _says_more(title: str) -> bool:
    """Whether a title has a structural word, or a measure other than its level and its scale."""
    words = _TITLE_LEVEL.sub(" ", notation.SCALE.sub(" ", title))
    # These name a floor, and a heavy use has a doubt of its own.
    is_weighty = WEIGHTY.search(_PLACES.sub(" ", words))
    return bool(is_weighty or _TELLING.search(words))


def gather(slabs: Sequence[SurveyedSlab]) -> None:
    """Makes one doubt of the unread notes that all of a plan's slabs share, or several if it is long."""
    unread = [each for each in slabs[0].doubts if isinstance(each, Message)]
    unread = [each for each in unread if each.key == "drawings.note_unread"]
    shared = [each for each in unread if all(each in slab.doubts for slab in slabs)]
    room = size_limits.TEXT - _PREAMBLE
    texts: list[str] = []
    lines = list(dict.fromkeys(str(each.arguments["text"]) for each in shared))
    # Each cell of a table that was not read brings those after it.
    whole = [
        line for line in lines if not any(f"| {line} |" in f"| {each} |" for each in lines if each != line)
    ]
    for quote in (f"“{line}”" for line in whole):
        if texts and len(texts[-1]) + len(quote) < room:
            texts[-1] += f"; {quote}"
        else:
            texts += textwrap.wrap(quote, room)
    for slab in slabs:
        slab.doubts = [each for each in slab.doubts if each not in shared]
        slab.doubts += [Message("drawings.notes_unread", text=text) for text in texts]


def doubt(slabs: Sequence[SurveyedSlab], key: str, text: str) -> None:
    """Gives each slab a doubt that quotes a text, once."""
    message = Message(f"drawings.{key}", text=text)
    for slab in slabs:
        if message not in slab.doubts:
            slab.doubts.append(message)
