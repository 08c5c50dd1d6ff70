"""Three ways to write a formula: plain text, MathML and typst. A pack's words are always escaped."""

import re
from collections.abc import Sequence
from functools import lru_cache

from checker.language.syntax import say
from checker.language.types import Type
from checker.model.number_format import number, with_decimal_mark
from checker.model.terms import LANGS, Lang
from checker.model.units import unit
from checker.model.words import Text, catalogue
from checker.model.working import Notation

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_NUMBERED = re.compile(r"([^\W\d]+?)([0-9]+)")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×", "-": "−"}
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_SHORT = 3
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})


def escape(text: str) -> str:
    """The text made safe for XML."""
    return text.translate(_ENTITIES)


def figure(value: float, lang: Lang, digits: int) -> str:
    """A number to so many significant digits, with a typeset minus."""
    # JSON asks for millions of these, so the usual sizes take a short cut.
    text = f"{value:.{digits}g}"
    if not 0.001 < value < 999:
        text = number(value, "en", digits).replace("-", "−")
    return with_decimal_mark(text, lang)


def symbol_parts(symbol: str) -> tuple[str, str]:
    """The base and subscript of `gamma_f`, `psi2` or `f_ct,m`."""
    base, _, subscript = symbol.partition("_")
    if not base:
        return symbol, ""
    numbered = _NUMBERED.fullmatch(base)
    if numbered and (numbered[1] in _GREEK or len(numbered[1]) == 1):
        base, subscript = numbered[1], f"{numbered[2]}_{subscript}".rstrip("_")
    return _GREEK.get(base, base), subscript.replace("_", ",")


def is_symbol(name: str) -> bool:
    """Whether a name reads as a symbol, like `gamma_f` and `h_min`, and not as words, like `width_most`."""
    base, subscript = symbol_parts(name)
    return len(base) == 1 or (len(base) <= _SHORT and len(subscript) <= _SHORT)


@lru_cache(maxsize=2048)
def _in_language(symbol: str, lang: Lang) -> str:
    """The symbol with each word of its subscript as the language writes it: h_mín, A_s,support."""
    base, bar, subscript = symbol.partition("_")
    known = catalogue("language")

    def translated(word: re.Match[str]) -> str:
        key = f"subscript_{word[0]}"
        return known[key][lang] if key in known else word[0]

    return base + bar + re.sub(r"[^\W\d_]{3,}", translated, subscript)


class PlainWriter:
    """Writes the parts of a formula as plain text. The other notations override what differs."""

    # Whether a fraction bar and a raised exponent make brackets needless.
    stacks = False

    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self.separator = ";" if lang == "pt" else ","

    def symbol(self, symbol: str) -> str:
        """A symbol, with Greek names as letters and `_` before its subscript."""
        symbol = _in_language(symbol, self.lang)
        return re.sub(r"^[A-Za-z]+(?=[0-9_]|$)", lambda word: _GREEK.get(word[0], word[0]), symbol)

    def name(self, name: str) -> str:
        """A name as a symbol, like `gamma_f` and `h_min`, or as it is if it is words, like `width_most`."""
        return self.symbol(name) if is_symbol(name) else self.label(name)

    def label(self, text: str) -> str:
        """Words, upright and as they are."""
        return text

    def unit(self, unit_label: str, digits: str = "1") -> str:
        """A unit after these digits. Days and months are words, not symbols."""
        if unit_label not in ("day", "month"):
            return unit_label
        return say(f"word_{unit_label}{'' if digits == '1' else 's'}").text(self.lang)

    def quantity(self, digits: str, unit_label: str) -> str:
        """A number with its unit."""
        return f"{digits} {self.unit(unit_label, digits)}" if unit_label else digits

    def annotated(self, value: str, note: str) -> str:
        """A value with a note in brackets."""
        return f"{value} ({note})"

    def cases(self, cases: Sequence[str]) -> str:
        """The cases with semicolons between them."""
        return "; ".join(cases)

    def joined(self, statements: Sequence[str]) -> str:
        """The statements with "and" between them."""
        parts = [part for statement in statements for part in (self.keyword("and"), statement)]
        return self.row(*parts[1:]) if len(statements) > 1 else statements[0]

    def sign(self, operator: str) -> str:
        """An operator's sign, such as ≤ for `<=`."""
        return _SIGNS.get(operator, operator)

    def keyword(self, key: str) -> str:
        """A keyword in the reader's language."""
        return say(f"word_{key.replace(' ', '_')}").text(self.lang)

    def row(self, *parts: str) -> str:
        """The parts side by side."""
        return " ".join(parts)

    def negated(self, operand: str) -> str:
        """The operand after a minus sign."""
        return f"−{operand}"

    def listed(self, items: Sequence[str]) -> str:
        """The items in round brackets."""
        return f"({f'{self.separator} '.join(items)})"

    def applied(self, function: str, arguments: Sequence[str]) -> str:
        """A function with its arguments."""
        return function + self.listed(arguments)

    def built_in(self, name: str, arguments: Sequence[str]) -> str:
        """One of the language's own functions, in its usual mathematical form."""
        if name in _FENCES:
            opening, closing = _FENCES[name]
            return opening + arguments[0] + closing
        return self.applied("√" if name == "sqrt" else name, arguments)

    def fraction(self, above: str, below: str) -> str:
        """A division."""
        return f"{above} / {below}"

    def power(self, base: str, exponent: str) -> str:
        """A base with its exponent."""
        return base + {"2": "²", "3": "³", "4": "⁴"}.get(exponent, f"^{exponent}")


def _unstretched(bracket: re.Match[str]) -> str:
    return bracket[0] if "stretchy" in bracket[0] else f'<mo{bracket[1] or ""} stretchy="false">{bracket[2]}'


class MathMLWriter(PlainWriter):
    """Writes the parts of a formula as MathML."""

    stacks = True

    def symbol(self, symbol: str) -> str:
        base, subscript = symbol_parts(_in_language(symbol, self.lang))
        letters = f"<mi>{escape(base)}</mi>"
        return f"<msub>{letters}{self.label(subscript)}</msub>" if subscript else letters

    def label(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def quantity(self, digits: str, unit_label: str) -> str:
        amount = f"<mn>{digits}</mn>"
        named = self.unit(unit_label, digits)
        return self.row(amount, '<mspace width="0.2em"/>', self.label(named)) if named else amount

    def annotated(self, value: str, note: str) -> str:
        return self.row(value, self.row('<mo lspace="0.5em">(</mo>', note, "<mo>)</mo>"))

    def cases(self, cases: Sequence[str]) -> str:
        return self.row('<mo lspace="0" rspace="0.5em">;</mo>'.join(cases))

    def sign(self, operator: str) -> str:
        return f"<mo>{escape(super().sign(operator))}</mo>"

    def keyword(self, key: str) -> str:
        return f'<mo lspace="0.35em" rspace="0.35em">{escape(super().keyword(key))}</mo>'

    def row(self, *parts: str) -> str:
        content = "".join(parts)
        if content.endswith("<mo>)</mo>") and "<mfrac>" not in content:
            # Without a font for mathematics, brackets round a line of words grow to twice its height.
            content = re.sub(r"<mo( [^>]*)?>([()])", _unstretched, content)
        # Browsers take an operator among mere words for one long operator, and put its spaces outside them.
        words_only = "<mo" in content and "<mi" not in content and "<mn" not in content
        if words_only:
            content += "<mi></mi>"
        return f"<mrow>{content}</mrow>"

    def negated(self, operand: str) -> str:
        return self.row(self.sign("-"), operand)

    def listed(self, items: Sequence[str]) -> str:
        comma = f'<mo lspace="0" rspace="0.25em">{self.separator}</mo>'
        return self.row("<mo>(</mo>", self.row(comma.join(items)), "<mo>)</mo>")

    def applied(self, function: str, arguments: Sequence[str]) -> str:
        return self.row(function, self.listed(arguments))

    def built_in(self, name: str, arguments: Sequence[str]) -> str:
        if name == "sqrt":
            return f"<msqrt>{arguments[0]}</msqrt>"
        if name in _FENCES:
            opening, closing = _FENCES[name]
            return self.row(self.sign(opening), arguments[0], self.sign(closing))
        return self.applied(f"<mi>{name}</mi>", arguments)

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"


class TypstWriter(PlainWriter):
    """Writes the parts of a formula in typst's mathematics."""

    stacks = True

    def symbol(self, symbol: str) -> str:
        base, subscript = symbol_parts(_in_language(symbol, self.lang))
        letters = f"italic({self.label(base)})" if len(base) <= _SHORT else self.label(base)
        if re.fullmatch("[A-Za-zα-ωΑ-Ω]", base):
            letters = base
        return f"{letters}_({self.label(subscript)})" if subscript else letters

    def label(self, text: str) -> str:
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'

    def quantity(self, digits: str, unit_label: str) -> str:
        return self.label(super().quantity(digits, unit_label))

    def keyword(self, key: str) -> str:
        return f"thick {self.label(super().keyword(key))} thick"

    def annotated(self, value: str, note: str) -> str:
        return f"{value} thick {self.listed([note])}"

    def cases(self, cases: Sequence[str]) -> str:
        return " \\; thick ".join(cases)

    def negated(self, operand: str) -> str:
        return f"− {operand}"

    def listed(self, items: Sequence[str]) -> str:
        return "lr((" + f" \\{self.separator} ".join(items) + "))"

    def applied(self, function: str, arguments: Sequence[str]) -> str:
        return f"{function} {self.listed(arguments)}"

    def built_in(self, name: str, arguments: Sequence[str]) -> str:
        if name == "sqrt" or name in _FENCES:
            return f"{name}({arguments[0]})"
        return self.applied(name, arguments)

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^({exponent})"


_WRITERS = {"text": PlainWriter, "mathml": MathMLWriter, "typst": TypstWriter}
WRITERS = {(name, lang): writer(lang) for name, writer in _WRITERS.items() for lang in LANGS}


def writer_for(notation: Notation, lang: Lang) -> PlainWriter:
    """The writer of this notation and language."""
    return WRITERS[notation, lang]


def unit_size(value_type: Type) -> float:
    """The size, in kN, m and s, of the unit that the type is shown in."""
    return unit(value_type.shown_in or "").factor


def member_label(member: str, value_type: Type, lang: Lang) -> str:
    """A member of a choice as people are shown it."""
    labels = value_type.fact.labels if value_type.fact else None
    return labels[member].text(lang) if labels and member in labels else member


def written_value(value: float | str | bool, value_type: Type, writer: PlainWriter, digits: int = 4) -> str:
    """A quantity, a flag or a member, in the writer's notation."""
    if isinstance(value, str):
        return writer.label(member_label(value, value_type, writer.lang))
    if value_type.kind == "flag":
        return writer.label(say("word_true" if value else "word_false").text(writer.lang))
    return writer.quantity(figure(value / unit_size(value_type), writer.lang, digits), value_type.unit_label)


def value_words(value: float | str | bool, value_type: Type, digits: int = 4) -> Text:
    """A value as plain text in both languages."""
    return Text(*(written_value(value, value_type, writer_for("text", lang), digits) for lang in LANGS))
