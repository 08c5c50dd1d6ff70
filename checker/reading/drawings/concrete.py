"""What a note says of the concrete's mix and modulus, against rules/ordinary_concrete.yaml."""

import re
from functools import cache
from typing import Any

import yaml

from checker.model.resources import RULES
from checker.reading.drawings.notation import AMOUNT, NUMBER, amount, number

WATER_CEMENT = r"(?:FATOR |RELACAO )?(?:\bA/C\b|AGUA ?[/-] ?CIMENTO)(?:\W|EM MASSA|MAX\w*)*(0[.,]\d+)?"
_LARGEST_STONE = rf"(?:DIAMETRO|DIMENSAO) MAX\S* D[OE] AGREGADO(?: GRAUDO)?\W*(?:({NUMBER}) ?([CM]M)\b)?"
_GRADES = r"\bBRITA ([0-3])(?: (?:E|OU) ([0-3]))?\b"
AGGREGATE_SIZE = f"{_LARGEST_STONE}|{_GRADES}"
MODULUS = re.compile(
    r"(?:\bEC[SI]?\b|MODULO)(?:\W|DE|ELAST\w*|DEFORMACAO|TANG\w*|INICIAL|SECANTE|EC[SI]?|[MG]PA)*"
    r"(\d[\d.,]*) ?(GPA|MPA|KGF/CM2)?"
)


@cache
def _ordinary() -> Any:
    return yaml.safe_load((RULES / "ordinary_concrete.yaml").read_text(encoding="utf-8"))


def water_cement_ratios(words: str) -> list[float]:
    """Those that some words state, from the highest."""
    return sorted({number(each) for each in re.findall(WATER_CEMENT, words) if each}, reverse=True)


def aggregate_sizes(words: str) -> list[float]:
    """The largest size that some words state, in mm, if any."""
    stated = re.findall(_LARGEST_STONE, words)
    sizes = [number(size) * (10 if unit == "CM" else 1) for size, unit in stated if size]
    grades = [int(grade) for found in re.findall(_GRADES, words) for grade in found if grade]
    sizes += (float(_ordinary()["crushed_stone"][grade]) for grade in grades)
    return sorted(sizes)[-1:]


def is_usual_weight(weight: float) -> bool:
    """Whether a unit weight, in kN/m³, is that of ordinary concrete."""
    low, high = _ordinary()["unit_weights"]
    return bool(low <= round(weight, 2) <= high)


def without_usual_modulus(words: str, fck: float | None) -> str:
    """A line less its modulus, if that is no lower than the one that a check would take."""
    found = MODULUS.search(words)
    figure = re.match(AMOUNT, found[1]) if found else None
    if found is None or figure is None or fck is None:
        return words
    modulus = amount(figure[0])
    modulus *= 1000 if modulus < 100 else 0.1 if modulus > 1e5 else 1
    usual = _ordinary()
    initial = usual["initial_modulus_per_root_fck"] * fck**0.5
    secant = initial * min(1, usual["secant_share"] + usual["secant_share_per_fck"] * fck)
    play = usual["rounding"]
    if re.search(r"\bECS\b|SECANTE", found[0]):
        is_usual = modulus >= secant * (1 - play)
    else:
        # One that is not said to be secant may be the initial modulus of a softer aggregate.
        may_be_secant = not re.search(r"\bECI\b|TANG|INICIAL", found[0])
        is_usual = modulus >= initial * (1 - play) or (may_be_secant and abs(modulus / secant - 1) <= play)
    return words.replace(found[0], "") if is_usual else words
