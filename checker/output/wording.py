"""Words and numbers as one language writes them."""

import math
import re
from functools import cache
from typing import NamedTuple

from checker.model.bounds import against
from checker.model.geometry import Point
from checker.model.number_format import fixed, number
from checker.model.result import Finding
from checker.model.terms import Lang, as_column_place, as_joint_spot, is_numbered_side
from checker.model.units import typeset_unit
from checker.model.words import Message, Words, bars_name, catalogue

# Statuses whose condition does not hold.
BROKEN = ("fail", "warn", "waived")
NOTHING = "–"

# What could move a cursor, reverse a line or break XML.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """The text on one line, without control characters."""
    return _CONTROLS.sub(" ", text)


def capitalised(text: str) -> str:
    """The text with a capital first letter. Greek letters and symbols such as b_w keep their case."""
    return text[0].upper() + text[1:] if re.match(r"[a-zà-ü]{2}", text) else text


def quoted_keys(text: str) -> str:
    """The text with quotation marks in place of the backticks round `keys`."""
    return re.sub(r"`([^`]+)`", r"“\1”", text) if "`" in text else text


@cache
def _without_arguments(key: str, lang: Lang) -> str:
    return Message(key).text(lang)


class ValueAndLimit(NamedTuple):
    """A finding's two figures as text, each with its unit."""

    value: str
    limit: str


class Wording:
    """Writes messages, terms and numbers in one language. Templates know it as `t`."""

    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        # A large report names the same few places thousands of times.
        self._places: dict[str | None, str] = {}

    def __call__(self, key: str, /, **arguments: object) -> str:
        """The message with this key, such as "report.slab", filled in."""
        return Message(key, **arguments).text(self.lang) if arguments else _without_arguments(key, self.lang)

    def counted(self, key: str, count: int) -> str:
        """A message that has a singular form, under the same name with `_one`."""
        return self(f"{key}_one" if count == 1 else key, count=count)

    def say(self, words: Words | None) -> str:
        """The words in this language; empty if there are none."""
        return words.text(self.lang) if words else ""

    def prose(self, words: Words | None) -> str:
        """A sentence of the program's own, with its keys in quotation marks. Not for the user's text."""
        return quoted_keys(self.say(words))

    def clause(self, clause: str) -> str:
        """A citation of the clause. A bare number needs the word "clause"; "NB-1 3.3.2" does not."""
        return self("document.clause_of", clause=clause) if clause[:1].isdigit() else clause

    def term(self, name: str, kind: str = "") -> str:
        """The word for a member of an enumeration. A name that has none, such as CA-50, stands as it is."""
        if kind == "bars" and (is_numbered_side(name) or as_column_place(name)):
            return self.say(bars_name(name))
        if joint := as_joint_spot(name):
            return self(f"punching.spot_{joint[1]}", column=joint[0])
        entry = catalogue("terms").get(f"{kind}_{name}" if kind else name)
        return entry[self.lang] if entry else name

    def place(self, place: str | None) -> str:
        """The name of a place, such as "west" or "wall 2"; empty for None."""
        if place not in self._places:
            name, _, index = (place or "").partition(" ")
            self._places[place] = f"{self.term(name)} {index}".strip()
        return self._places[place]

    def number(self, value: float | None, digits: int = 4) -> str:
        """The value to `digits` significant figures, or a dash for None."""
        return NOTHING if value is None else number(value, self.lang, digits)

    def fixed(self, value: float | None, decimals: int = 2) -> str:
        """The value to so many decimal places, so that a column lines up, or a dash for None."""
        return NOTHING if value is None else fixed(value, self.lang, decimals)

    def quantity(self, value: float | None, unit: str, digits: int = 4) -> str:
        """The value with its unit, or a dash for None."""
        if value is None:
            return NOTHING
        return f"{self.number(value, digits)} {typeset_unit(unit)}".strip()

    def point(self, point: Point) -> str:
        """A point of the plan to the millimetre, as a design may write it: (4; 3.5)."""
        x, y = (self.number(round(value, 3) + 0.0, 7) for value in point)
        return f"({x}; {y})"

    def gap(self, value: float | None, base: float | None) -> str:
        """How far the value lies from the base, as a signed percentage."""
        if not base or value is None:
            return ""
        return f"{fixed(100 * (value / base - 1), self.lang, 0, signed=True)}%"

    def value_and_limit(self, finding: Finding) -> ValueAndLimit:
        """The finding's figures, with as many digits as it takes to tell a broken limit from its value."""
        value, limit = finding.value, finding.limit
        digits = 3
        if finding.status in BROKEN and value != limit:
            while digits < 17 and self.number(value, digits) == self.number(limit, digits):
                digits += 1
        return ValueAndLimit(
            self.quantity(value, finding.unit, digits), self.quantity(limit, finding.unit, digits)
        )

    def against(self, finding: Finding) -> str:
        """The finding's value beside its minimum or maximum; empty if it has no figures."""
        if finding.value is None:
            return ""
        return self.say(against(finding, *self.value_and_limit(finding)))

    def utilisation(self, finding: Finding) -> str:
        """The utilisation as a percentage, which for a broken limit never reads 100%."""
        ratio = finding.utilisation
        if ratio is None or math.isnan(ratio):
            return ""
        if math.isinf(ratio):
            # Advice against any amount at all, such as uplift, has no capacity to be a share of.
            return "" if finding.status == "warn" else "∞"
        if finding.status not in BROKEN:
            return f"{self.fixed(100 * ratio, 0)}%"
        for decimals in range(3):
            if round(100 * ratio, decimals) != 100:
                return f"{self.fixed(100 * ratio, decimals)}%"
        return ">100%" if ratio > 1 else ""
