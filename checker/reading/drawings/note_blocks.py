"""Reads a note with the lines round it: whose its heading makes it, and whether all of it is harmless."""

import re
from collections.abc import Collection, Iterator, Sequence

from checker.reading.drawings import notation, notes, remarks
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.notation import NUMBER

VALUE = re.compile(r"\d ?(KN|KG|TF|KPA|MPA|GPA|CM|MM)|[=:] ?\d")
# In text heights: the widest gap between two lines of a box, and how far a line may be indented.
_LINE_GAP = 5
_INDENT = 15
# In MPa. The moduli that offices print for ordinary aggregate are over this many times the root of fck.
_USUAL_MODULUS = 4300
_USUAL_FCK = 20
_MEMBERS = re.compile(
    r"\b(PILAR(ES)?|VIGAS?|FUNDAC\w+|SAPATAS?|BLOCOS?|ESTACAS?|TUBUL\w+|BALDRAMES?|CINTAS?|INFRA-?ESTRUTURA"
    r"|MAGRO|LASTRO|GRAUTE|ARMADURA DO CAPEAMENTO)\b"
)
_GENERAL = re.compile(
    r"\b(NOTAS?|OBS|OBSERVAC\w+|GERA(L|IS)|MATERIA(L|IS)|ESPECIFICAC\w+|QUADRO|DADOS|CRITERIOS|PROJETO|NOS?"
    r"|CARACTERISTIC\w+|CONCRETO|ARMADO|USINADO|ESTRUTURA\w*|SUPER-?ESTRUTURA|COBRIMENTOS?|ARMADURAS?|ACOS?"
    r"|NOMINA(L|IS)|MINIM[AO]S?|DURABILIDADE|CARREGAMENTOS?|ACOES|CONSIDERAD\w+|ADOTAD\w+|UTILIZAD\w+"
    r"|PESOS? ESPECIFICOS?|CONVENC\w+|LEGENDA|CLASSE|RESISTENCIA|COMPRESSAO|AMBIENTAL|IMPORTANTES?|TECNICAS?"
    r"|PROPRIEDADES|MACICAS?|ELEMENTOS|CONFORME|COM|O|OS|AOS|SER|SERA|DEVE|DEVERA|USAR|UTILIZAR|MPA)\b"
)
_STRUCTURAL = re.compile(
    r"COBRIMENTO|AGRESSIV|\bCAA\b|MARINH|MARESIA|TRRF|\bFOGO|INCENDIO|\bCA[ -]?\d|AGREGADO|ARENITO|CALCARIO"
    r"|\bEC[SI]?\b|ELASTIC|\bFCK|\d ?[MG]PA|CONCRETO LEVE|PROTEN[DS]|\b(FUROS?|ABERTURAS?) .*\d"
)
_STRUCTURAL_IN_NOTES = re.compile(
    rf"\d|CARGA|\bFURO|ABERTURA|ALCAPAO|EXCETO|SALVO|GARAGEM|VEICULO|CONTRAPISO|{remarks.WEIGHTY.pattern}"
)
# Lines that are about the sheet, or about something that is no slab's.
_ASIDE = re.compile(
    r"^(DET\w*|CORTE|FORMAS?|PLANTA|OBRA|CLIENTE|PROPRIETARIO|ENDERECO|LOCAL|RUA|AV|AVENIDA|LOTE|CEP|DATA"
    r"|FOLHA|PRANCHA|FL|REV|REVISAO|R\d+|DESENHO|ARQUIVO|ENG\w*|RESP\w*|CREA|CAU|ART|CNPJ|CPF|TEL\w{0,5}|FONE"
    r"|EDIFICIO|RESIDENCIAL?|PROJETO|VOLUME|AREA DE FORMAS?)\b|\b(VENTO|SOLO|SONDAGEM|CREA)\b"
)
_HARMLESS = re.compile(
    rf"\b(NBR|NB)[ -]*[\d.:/-]+( ?\(\d{{4}}\))?|\bCA[ -]?[56]0 ?[AB]?\b( ?(/|E) ?60\b)?"
    rf"|\bFYK\W*[56]00 ?MPA|[\d.,]+ ?(KN|KGF?|TF?) ?/ ?M ?\^?3|\b(1[4-9]|[2-9]\d) DIAS|\bCURA\b\D*\d+ DIAS"
    rf"|(\bA/C|AGUA ?/ ?CIMENTO)\D*0[.,]\d+|(SLUMP|ABATIMENTO)[^A-Z]*(DE [^A-Z]*)?[CM]M"
    rf"|(DIAMETRO|DIMENSAO) MAX\S* D[OE] AGREGADO\W*({NUMBER} ?[CM]M)?|BRITA \d( (E|OU) \d)?"
    rf"|AGREGADO( GRAUDO)?\W*(?=GRANITO|GNAISSE|BASALTO|DIABASIO|BRITA)|\bCP[ -]?[IV]+[ A-Z-]{{0,4}}\d\d"
    rf"|CONTRA[ -]?FLECHAS?\D*{NUMBER}|{notation.SCALE.pattern}|\d+/\d+/\d+|\d+ ?[OA°] (PAV\w*|ANDAR)"
    rf"|(FOLHAS?|PRANCHAS?|DESENHO|DETALHE|NOTA|ITEM) [A-Z-]{{0,4}}[\d/.]+|NIVEL\W*[\d.,]+"
    r"|(?<=[MS],) (EXCETO|SALVO)( ONDE)? INDICA\w+|(?<=[MS]) (EXCETO|SALVO)( ONDE)? INDICA\w+"
    r"|(ESPACADORES|PASTILHAS)\D*COBRIMENTOS?|COBRIMENTOS?\D*(ESPACADORES|PASTILHAS)"
)
_MODULUS = re.compile(r"(?:\bEC[SI]?\b|MODULO)\D*(\d[\d.,]*) ?(GPA|MPA|KGF/CM2)?")
_READ = {
    "fck": rf"FCK\W*(MPA\W*)?({NUMBER} ?(KGF?/CM2)?)?|{NUMBER} ?(MPA|KGF?/CM2)|\bC ?-?\d\d\b",
    "exposure": r"AGRESSIVIDADE|\bCAA\b|\b(IV|I{1,3}|[1-4])\b|FRACA|MODERADA|(MUITO )?FORTE|URBAN[AO]|RURAL",
    "cover": rf"{NUMBER} ?[CM]M",
}


def lines_over(label: Label, labels: Sequence[Label]) -> Iterator[Label]:
    """The lines over a note in its box, from the nearest."""
    places = {each: label.local(each.start) for each in labels}
    above = [each for each in labels if places[each].imag > 0.6 and abs(places[each].real) < _INDENT]
    last = 0.0
    for line in sorted(above, key=lambda each: places[each].imag):
        if places[line].imag - last > _LINE_GAP:
            return
        last = places[line].imag
        yield line


def is_general(words: str) -> bool:
    """Whether every word is one that holds for any slab."""
    return not notes.unknown_in(_GENERAL.sub("", notes.unnumbered(words)))


def is_of_slabs(words: str) -> bool:
    """Whether a heading is wholly understood, and names the slabs."""
    return "LAJE" in words and is_general(_MEMBERS.sub("", words))


def is_of_other_members(words: str) -> bool:
    return "LAJE" not in words and bool(_MEMBERS.search(words)) and is_general(_MEMBERS.sub("", words))


def may_be_a_heading(line: Label, labels: Sequence[Label]) -> bool:
    """Whether a line can say what those under it are for: it has no value, and is no sentence or mark."""
    words = notes.unnumbered(line.plain)
    if words.endswith(":") and len(notes.row_of(line, labels)) == 1:
        return True
    if VALUE.search(words) or notes.statements_of(line, labels):
        return False
    if not re.search(r"[A-Z]{3}", words) or notation.beam_id(line) or notation.column_id(line):
        return False
    cells = [each for each in notes.row_of(line, labels) if line.local(each.start).real > 0]
    if cells and re.match(rf"{NUMBER} ?(KN|KG|TF|MPA|CM)", cells[0].plain):
        return False
    is_boilerplate = _HARMLESS.search(words) or _MODULUS.search(_with_figures(line, labels))
    return not (is_boilerplate or re.search(r"\b(MEDIDAS|COTAS|CONFERIR|VER)\b", words))


def _with_figures(label: Label, labels: Sequence[Label]) -> str:
    """A line's words, with the figures that were typed apart from them."""
    words = notes.unnumbered(label.plain)
    if re.search(r"\d", words) or not re.search(rf"{_STRUCTURAL.pattern}|MODULO|CIMENTO", words):
        return words
    after = [each for each in notes.row_of(label, labels) if label.local(each.start).real > 0]
    return " ".join([words, *(each.plain for each in after[:1] if re.match(r"\W*\d", each.plain))])


def _without_usual_modulus(words: str, fck: float) -> str:
    found = _MODULUS.search(words)
    figure = re.match(notation.AMOUNT, found[1]) if found else None
    if found is None or figure is None:
        return words
    modulus = notation.amount(figure[0])
    modulus *= 1000 if modulus < 100 else 0.1 if modulus > 1e5 else 1
    return words.replace(found[0], "") if modulus >= _USUAL_MODULUS * fck**0.5 else words


def _block_of(anchors: Collection[Label], labels: Sequence[Label]) -> set[Label]:
    """The texts that follow each other, line after line or side by side, from some notes."""
    block, waiting = set(anchors), list(anchors)
    worded = [each for each in labels if re.search(r"[A-Z]{2}", each.plain)]
    while waiting:
        line = waiting.pop()
        for other in worded:
            place = line.local(other.start)
            is_beside = abs(place.imag) < 0.6 and abs(place.real) < 60 and line.gap(other) < _INDENT
            if other not in block and (is_beside or (abs(place.imag) < 3.5 and abs(place.real) < _INDENT)):
                block.add(other)
                waiting.append(other)
    return block


def unread(labels: Sequence[Label], read: dict[Label, list[notes.Statement]]) -> list[Label]:
    """The lines that may bear on the slabs, and are neither wholly read nor known to be harmless."""
    said = [each for statements in read.values() for each in statements]
    fck = min((float(each.value) for each in said if each.key == "fck"), default=_USUAL_FCK)
    loads = [each for each in said if each.key not in _READ]
    anchors = [each for each in labels if each in read or re.match(r"NOTAS?\b|OBS|.*\bMEDIDAS\b", each.plain)]
    block = _block_of(anchors, labels)
    found = []
    for label in labels:
        if label not in block and not _STRUCTURAL.search(label.plain):
            continue
        keys = {each.key for each in read.get(label, []) if each.key in _READ}
        if any(each.doubt for each in read.get(label, [])) or notes.slabs_named(label.plain):
            continue
        if remarks.is_quoted(label, loads) and not _STRUCTURAL.search(label.plain):
            continue
        if remarks.is_understood(label) and not _STRUCTURAL.search(label.plain):
            continue
        words = _without_usual_modulus(_with_figures(label, labels), fck)
        if _is_unread(words, keys, label in block) and not _is_for_others(label, labels):
            found.append(label)
    return found


def _is_unread(words: str, keys: Collection[str | None], is_in_notes: bool) -> bool:
    if _MEMBERS.search(words) and ("LAJE" in words and keys):
        return False
    if _MEMBERS.search(words) and not re.search(r"LAJE|EXCETO|SALVO|DEMAIS", words):
        return False
    if _ASIDE.search(words) and not _STRUCTURAL.search(words):
        return False
    if re.search(r"\d ?(KN|KGF?|TF?) ?/ ?M ?\^?3", words) and not re.search("LEVE|ENCHIMENTO", words):
        return bool(re.search(r"\d", _HARMLESS.sub("", words))) and not keys
    words = _HARMLESS.sub("", words)
    for key, pattern in _READ.items():
        if key in keys:
            words = re.sub(pattern, "", words)
    if is_general(words):
        return False
    if keys or _STRUCTURAL.search(words):
        return True
    is_heading = not re.search(r"\d", words) and re.match(r"(SOBRE)?CARGAS?\b|ALVENARIAS?\b", words)
    return is_in_notes and not is_heading and bool(_STRUCTURAL_IN_NOTES.search(words))


def _is_for_others(label: Label, labels: Sequence[Label]) -> bool:
    """Whether a line tells the concrete or the cover of the other members that its heading names."""
    if "LAJE" in label.plain or not re.search(r"COBRIMENTO|FCK|CONCRETO|MPA", label.plain):
        return False
    if any("COMPLEMENTAR" in each.plain for each in lines_over(label, labels)):
        # It is the caption of some extra bars, in a detail.
        return True
    heading = next((each for each in lines_over(label, labels) if may_be_a_heading(each, labels)), None)
    return heading is not None and is_of_other_members(heading.plain)
