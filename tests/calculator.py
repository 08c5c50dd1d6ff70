"""A reader's calculator: it works out a formula from its printed Portuguese text alone."""

import math
import re

# In kN, m and s.
UNITS = {
    "mm": 1e-3,
    "cm": 1e-2,
    "m": 1,
    "kN": 1,
    "kPa": 1,
    "MPa": 1e3,
    "GPa": 1e6,
    "%": 1e-2,
    "‰": 1e-3,
    "Hz": 1,
}
UNITS |= {"s": 1, "dias": 86400, "dia": 86400, "meses": 2592000, "mês": 2592000}
POWERS = {"²": 2, "³": 3, "⁴": 4}
FUNCTIONS = {"√": math.sqrt, "ln": math.log, "min": min, "mín": min, "max": max, "máx": max}
FENCES = {"|": ("|", abs), "⌊": ("⌋", math.floor), "⌈": ("⌉", math.ceil)}

_FACTOR = rf"({'|'.join(sorted(UNITS, key=len, reverse=True))})(?![^\W²³⁴]|_)([²³⁴]?)"
_UNIT = rf"{_FACTOR}(?:[/·]{_FACTOR})*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>[0-9]+(?:,[0-9]+)?)(?: ?(?P<unit>{_UNIT}))?"
    rf"|(?P<sign>{'|'.join(FUNCTIONS)}|[-−+×·/^²³⁴();|⌊⌋⌈⌉π])|(?P<bare>{_UNIT}))"
)
_SYMBOL = re.compile(r"(?:Δ?\((?:a·)?EI\))?[^\s()²³⁴;√^|]+")
# Half a unit in the fourth significant digit, at its largest.
ROUNDING = 5.1e-4


class Unreadable(Exception):
    """The text is not arithmetic on numbers."""


def unit_size(text):
    size = 1.0
    for sign, name, power in re.findall(rf"([/·]?){_FACTOR}", text):
        size *= UNITS[name] ** (POWERS.get(power, 1) * (-1 if sign == "/" else 1))
    return size


def tokens_of(text):
    tokens, at = [], 0
    while at < len(text):
        if not (match := _TOKEN.match(text, at)):
            raise Unreadable(text[at:])
        at = match.end()
        if match["number"]:
            tokens.append(float(match["number"].replace(",", ".")) * unit_size(match["unit"] or ""))
        else:
            tokens.append(match["sign"] or unit_size(match["bare"]))
    return tokens


class _Reading:
    def __init__(self, tokens):
        self.left = [*tokens, None]

    def take(self, *signs):
        return self.left.pop(0) if self.left[0] in signs else None

    def close(self, sign):
        if self.left[0] != sign:
            raise Unreadable(self.left)
        self.left.pop(0)

    def sum(self):
        value = -self.product() if self.take("−", "-") else self.product()
        while sign := self.take("+", "−", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.take("×", "·", "/"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        value = self.atom()
        if sign := self.take(*POWERS):
            return value ** POWERS[sign]
        return value ** self.atom() if self.take("^") else value

    def atom(self):
        token = self.left.pop(0)
        if isinstance(token, float):
            return token
        if token == "π":
            return math.pi
        if token in FENCES:
            value, (closing, function) = self.sum(), FENCES[token]
            self.close(closing)
            return function(value)
        if token in FUNCTIONS:
            self.close("(")
        elif token != "(":
            raise Unreadable(token)
        values = [self.sum()]
        while self.take(";"):
            values.append(self.sum())
        self.close(")")
        return FUNCTIONS[token](*values) if token in FUNCTIONS else values[0]


def _value(tokens):
    reading = _Reading(tokens)
    value = reading.sum()
    reading.close(None)
    return value


def value_of(text):
    """What a text comes to, in kN, m and s."""
    return _value(tokens_of(text))


def comes_to(text, printed):
    """Whether a text gives a printed value, as nearly as the rounding of its own numbers allows."""
    tokens, wanted = tokens_of(text), value_of(printed)
    value = _value(tokens)
    slack = ROUNDING * abs(wanted) + 1e-12
    for at, token in enumerate(tokens):
        if abs(value - wanted) <= slack:
            break
        # An exponent is exact.
        if isinstance(token, float) and tokens[at - 1] != "^":
            moved = (
                _value([*tokens[:at], token * (1 + way * ROUNDING), *tokens[at + 1 :]]) for way in (1, -1)
            )
            slack += max(abs(each - value) for each in moved)
    return abs(value - wanted) <= slack


def with_values(formula, values):
    """A formula in symbols, with the printed value of each in its place."""
    return _SYMBOL.sub(lambda found: f"({values[found[0]]})" if found[0] in values else found[0], formula)
