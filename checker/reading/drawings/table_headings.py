"""What the headings of a sheet's tables mean. A heading is understood whole, or not at all."""

import re

_OWN_WEIGHT = r"(?:PESO PROPRIO|P ?P)"
_COLUMNS = {
    "section": r"SECAO|DIMENSAO|DIMENSOES",
    "own_weight": _OWN_WEIGHT,
    "derived": r"(?:AREA|VOLUME)(?: FORMAS?| CONCRETO)?",
    "total": r"TOTAL",
    "live": r"(?:SOBRECARGA )?(?:ACIDENTA(?:L|IS)|ACID|VARIAVE(?:L|IS))|Q|SC",
    "finishes": r"ADICIONAL|REVEST(?:IMENTOS?)?|"
    rf"PERMANENTES? (?:ADICIONAL|(?:SEM|EXCETO)(?: O)? {_OWN_WEIGHT})",
    "permanent": r"PERMANENTES?|G",
    "rise": r"ELEVACAO",
    "drop": r"REBAIXO",
    "level": r"NIVEL|COTA",
    "h": r"(?:ALTURA|ESPESSURA|H)(?: TOTAL| H)?",
    "kind": r"TIPO",
    "surcharge": r"SOBRECARGAS?",
}
_LOAD = re.compile(r"\b(?:KN|KGF?|TF?) ?/ ?M ?2|\bCARGAS?\b")
_FILLER = re.compile(rf"{_LOAD.pattern}|\b(?:CM|M[23]?|D[AEO]S?|LAJES?)\b|(?<=\w) ?\((?:[GQ][K\d]?|SC|PP)\)")
_TITLE = re.compile(
    r"\b(?:NOME|DADOS|TABELA|QUADRO|RESUMO|RELACAO|CARREGAMENTOS?|CARACTERISTICAS|NAS?|E|LOCALIZADAS?)\b"
)


def meaning_of(heading: str) -> str:
    """What a column holds, or `other`."""
    words = _words(heading)
    meaning = next((key for key, pattern in _COLUMNS.items() if re.fullmatch(pattern, words)), "other")
    return "other" if meaning == "derived" and _LOAD.search(heading) else meaning


def is_only_a_heading(text: str) -> bool:
    """Whether a text over a table's rows only names the table, some of its columns, or their unit."""
    words = _words(_TITLE.sub(" ", text))
    return words in ("", "PESO", "PROPRIO") or meaning_of(words) != "other"


def _words(heading: str) -> str:
    return " ".join(re.findall(r"\w+", _FILLER.sub(" ", heading)))
