"""The words and phrases of a sheet that cannot change a slab. Whatever is not listed here is quoted."""

import re
from collections.abc import Collection

from checker.reading.drawings import concrete, notation, notes
from checker.reading.drawings.notation import AMOUNT, NUMBER

MEMBERS = re.compile(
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
# Of measuring, of building, and of the sheet's legends, tables and details.
_ROUTINE = re.compile(
    r"\b(MEDIDAS?|COTAS?|DIMENSOES|UNIDADES?|CENTIMETROS?|METROS?|CM|M[23]?|NIVEL|NIVEIS|CONFERIR|VERIFICAR"
    r"|VER|CONSULTAR|OBRA|LOCAL|ARQUITETURA|ARQUITETONICO|LOCACAO|FORNECEDOR|FABRICANTE|PROJETISTA|NORMAS?"
    r"|ABNT|EXECUCAO|EXECUTAR|LIBERADO|EMISSAO|INICIAL|ESCALA|DESENHO|DETALHES?|DET|TIPICO|CORTE|PLANTA"
    r"|FORMAS?|ESPACADORES|PASTILHAS|GARANTIR|CURA|UMIDA|MOLHAR|ANTES|CONCRETAGEM|PREVER|LINHA|ESCORAS"
    r"|ESCORAMENTO|PROXIMA|COMPLEMENTAR|OBRIGATORIA|CAPEAMENTO|NOME|SECAO|ELEVACAO|ALTURA|TIPO|AREA|TABELA"
    r"|GRANITO|GNAISSE|BASALTO|DIABASIO|EIXOS?|OU|ELEMENTO|MANTER|POR|APOS|PLASTICOS?|APARENTE)\b"
)
# What may follow a steel's grade. Only CA-60 is made in class B.
_YIELD = r"(?: ?A|(?<=60) ?B)?\b(?: ?\(FYK\W*[56]00 ?MPA\))?"
_PHRASES = re.compile(
    rf"\b(NBR|NB)[ -]*[\d.:/-]+( ?\(\d{{4}}\))?"
    rf"|(\bCA[ -]?60{_YIELD} ?[/E,] ?)?\bCA[ -]?50{_YIELD}( ?[/E,] ?(CA[ -]?)?60{_YIELD})?"
    r"|\bFYK\W*[56]00 ?MPA|\b(2[89]|[3-9]\d) DIAS"
    r"|\bCURA\b( UMIDA| DAS LAJES| POR| NO| MINIM[AO]| DE| DURANTE)* \d+ DIAS"
    rf"|(SLUMP|ABATIMENTO)[^A-Z]*(DE [^A-Z]*)?[CM]M|CONSUMO (MINIMO )?DE CIMENTO\W*\d+ ?KG ?/ ?M3"
    rf"|AGREGADO( GRAUDO)?\W*(?=GRANITO|GNAISSE|BASALTO|DIABASIO|BRITA)|\bCP[ -]?[IV]+[ A-Z-]{{0,4}}\d\d"
    rf"|{notation.SCALE.pattern}|\d+/\d+/\d+"
    rf"|(FOLHAS?|PRANCHAS?|DESENHO|DETALHE|NOTA|ITEM) [A-Z-]{{0,4}}[\d/.]+|^NIVEL\W*[\d.,]+"
    r"|(?<=[MS],) (EXCETO|SALVO)( ONDE)? INDICA\w+|(?<=[MS]) (EXCETO|SALVO)( ONDE)? INDICA\w+"
    r"|VIDA UTIL( DE PROJETO)?\W*(VUP\W*)?(DE )?50 ANOS|(NAO )?RETIRAR(?= (O )?ESCORAMENTO.* DIAS)"
    r"|PREVALECEM SOBRE [OA] (DESENHO|ESCALA)|NENHUM FURO EM VIGAS SEM CONSULTA AO|NAO FURAR"
    r"|NAO TIRAR MEDIDAS EM ESCALA|QUALQUER (ALTERACAO|MODIFICACAO) DEVE(RA)? SER COMUNICADA( AO)?"
    r"|(VOLUME DE CONCRETO|AREA DE FORMAS?)\W*[\d.,]+ ?M[23]|^MIN\W*\d+ ?CM$|^BLOCO DE ENCHIMENTO$"
    r"|^(PILAR(ES)? )?(QUE )?(NASCEM?|MORREM?|PASSAM?|CONTINUAM?|SEGUEM?|COM MUDANCA DE SECAO)$"
)
_WEIGHT = re.compile(rf"({AMOUNT}) ?(KN|KGF?|TF?) ?/ ?M(?: ?\^?3|$)")
_MASONRY = re.compile(r"\b(ALVENARIAS?|BLOCOS?|TIJOLOS?|CERAMICOS?|FURADOS?)\b")
# In the order in which they are taken out of a line.
READ = {
    "water_cement": concrete.WATER_CEMENT,
    "aggregate_size": concrete.AGGREGATE_SIZE,
    "fck": rf"FCK\W*(MPA\W*)?({NUMBER} ?(KGF?/CM2)?)?|{NUMBER} ?(MPA|KGF?/CM2)|\bC ?-?\d\d\b",
    "cover": rf"{NUMBER} ?[CM]M",
    "exposure": r"AGRESSIVIDADE|\bCAA\b|\b(IV|I{1,3}|[1-4])\b|FRACA|MODERADA|(MUITO )?FORTE|URBAN[AO]|RURAL",
}


def is_general(words: str) -> bool:
    """Whether every word is one that holds for any slab."""
    return not notes.unknown_in(_GENERAL.sub("", notes.unnumbered(words)))


def is_of_members(words: str) -> bool:
    """Whether a text names beams, columns or foundations, and nothing that takes in the slabs."""
    others, count = MEMBERS.subn("", words)
    return bool(count) and not re.search(r"LAJE|DEMAIS|OUTR[AO]S|ESTRUTURA\b|LEGENDA|CONVENC", others)


def is_boilerplate(words: str) -> bool:
    """Whether a line holds one of the usual phrases, and so is no heading."""
    return bool(_PHRASES.search(words) or concrete.MODULUS.search(words))


def is_wholly_read(words: str, keys: Collection[str | None]) -> bool:
    """Whether a line says no more than the values of some keys, for slabs."""
    words = _PHRASES.sub("", concrete.MODULUS.sub("", notes.unnumbered(words)))
    if "LAJE" in words:
        words = MEMBERS.sub("", words)
    return is_general(_without_values(words, keys))


def is_harmless(words: str, keys: Collection[str | None], fck: float | None) -> bool:
    """Whether a line holds only the values of some keys, and listed words. `fck` is the sheet's, if any."""
    words = _PHRASES.sub("", concrete.without_usual_modulus(words, fck))
    weight = _WEIGHT.search(words)
    if weight and "LAJE" not in words:
        value = notation.amount(weight[1], weight[2]) * notes.KILONEWTONS[weight[2]]
        if concrete.is_usual_weight(value) or (_MASONRY.search(words) and "ARMADO" not in words):
            words = _MASONRY.sub("", words.replace(weight[0], ""))
    return is_general(_ROUTINE.sub("", MEMBERS.sub("", _without_values(words, keys))))


def _without_values(words: str, keys: Collection[str | None]) -> str:
    for key, pattern in READ.items():
        if key in keys:
            words = re.sub(pattern, "", words)
    return words
