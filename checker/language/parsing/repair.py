"""Rewrites a statement that was written in Portuguese, or with a word processor's signs, in the language."""

import re
from collections.abc import Collection

from checker.language.suggestions import POWERS, WordKind, translated
from checker.language.syntax import is_unit
from checker.model.words import catalogue

_TOKEN = re.compile(
    r"""(?P<kept>\#.*|\s+)
    |(?P<string>["“”„«][^"“”»\n]*[“”»]|[“”„«][^"“”\n]*"|"(?:[^"\\\n]|\\.)*"|['‘’][^'‘’\n]*['‘’])
    |(?P<number>[0-9]+(?:[.,][0-9]+)?)
    |(?P<word>[^\W\d²³⁴][^\W²³⁴]*(?:-[^\W\d]\w*|(?<=CA)-\w+)*)
    |(?P<sign>=>|=<|<>|&&|\|\||\*\*|[<>=!]=|.)""",
    re.VERBOSE,
)
# A string that is in order, though it holds curly quotes.
_STRING = re.compile(r'"(?:[^"\\\n]|\\.)*"')
_SIGNS = {
    **dict.fromkeys(("≥", "⩾", "=>"), ">="),
    **dict.fromkeys(("≤", "⩽", "=<"), "<="),
    **dict.fromkeys(("≠", "<>"), "!="),
    **dict.fromkeys("×⋅∗", "*"),
    **dict.fromkeys("−–—", "-"),
    **{"÷": "/", ";": ",", "&&": "and", "||": "or", "**": "^", "√": "sqrt", "π": "pi"},
}
_OWN_NAME = re.compile(r"(?m)^\s*\w+\s+(\w+)\s*(?:=|\(([^)\n]*)\)|in\b|em\b)")
_DEFINES = ("let", "table")
_NAMED = ("pack", "rule", "amend", "drop", "extends", "with", *_DEFINES)
_WORDED = ("title", "why")
_KIND_AFTER: dict[str, WordKind] = {"for": "scope", "example": "status", "category": "category"}
_MOST_WORDS = 6


def own_names(text: str) -> set[str]:
    """The names that a file gives to its lets, tables and parameters, which are never translated."""
    names = set()
    for found in _OWN_NAME.finditer(text):
        keyword = found[0].split()[0]
        if keyword in _DEFINES or translated(keyword, "word") in _DEFINES:
            names |= {found[1], *re.findall(r"(\w+)\s*:", found[2] or "")}
    return names


def repaired(statement: str, own: Collection[str], is_row: bool) -> str:
    """The statement with each word and sign that is known here in the language's own form."""
    return _Repair(statement, own, is_row).text()


class _Repair:
    """One pass over a statement's tokens."""

    def __init__(self, statement: str, own: Collection[str], is_row: bool) -> None:
        self.statement = statement
        self.own = own
        self.is_row = is_row
        self.at = 0
        # The tokens written so far, without the spaces.
        self.said: list[str] = []
        self.in_members = False

    def text(self) -> str:
        """The whole statement, repaired."""
        written = ""
        while token := _TOKEN.match(self.statement, self.at):
            self.at = token.end()
            if token["kept"]:
                written += token[0]
                continue
            new = self._token(token)
            if new[:1].isalpha() and written[-1:].isalpha():
                written += " "
            written += new
            self.said += new.split() if token["word"] else [new]
        return written

    @property
    def _last(self) -> str:
        return self.said[-1] if self.said else ""

    @property
    def _rest(self) -> str:
        return self.statement[self.at :]

    def _token(self, token: re.Match[str]) -> str:
        if token["string"]:
            return self._string(token)
        if token["number"]:
            # `min(2,3)` has two values, and no decimal.
            is_pair = self.said[-2:] in (["min", "("], ["max", "("]) and self._rest.lstrip().startswith(")")
            return token[0].replace(",", ", " if is_pair else ".")
        return self._word(token) if token["word"] else self._sign(token[0])

    def _string(self, token: re.Match[str]) -> str:
        text = f'"{token[0][1:-1]}"'
        if sound := _STRING.match(self.statement, token.start()):
            text, self.at = sound[0], sound.end()
        is_worded = self._last in _WORDED or (
            self.said[:1] in (["require"], ["advise"], ["exempt"], ["unchecked"])
            and self._last not in ("en", "pt")
            and not self._last.startswith('"')
        )
        return f"pt {text}" if is_worded else text

    def _sign(self, sign: str) -> str:
        if sign in "()":
            self.in_members = sign == "(" and self._last == "in"
        if sign == ";" and not self._rest.split("#")[0].strip():
            return ""
        if sign == ";" and self._rest[:1].isdigit():
            return ", "
        if sign in POWERS and not is_unit(self._last):
            return POWERS[sign]
        if sign == "·" and not (is_unit(self._last) and self._rest[:1].isalpha()):
            return "*"
        if sign == ":" and len(self.said) == 1:
            return ""
        sign = _SIGNS.get(sign, sign)
        assigns = self.said[:1] == ["example"] or (self.said[:1] == ["let"] and "=" not in self.said)
        if sign not in ("=", "==", "!=") or assigns:
            return sign
        following = re.match(r"\s*([^\W\d][\w-]*)", self._rest)
        if following and following[1] not in self.own and _is_member(following[1]):
            return "is not" if sign == "!=" else "is"
        return "!=" if sign == "!=" else "=="

    def _word(self, token: re.Match[str]) -> str:
        word, last = token[0], self._last
        follows_value = last[-1:].isdigit() or last == ")" or is_unit(last)
        if word == "x" and follows_value and re.match(r"\s*[\w(]", self._rest):
            return "*"
        is_id = last in _NAMED or (last in (".", "-") and self.statement[token.start() - 1] == last)
        if word in self.own or is_id or is_unit(word):
            return word
        kinds = self._kinds()
        words = list(
            re.finditer(r"\w+(?:-\w+)*", re.split(r"[^\w -]| -", self.statement[token.start() :])[0])
        )
        for end in reversed(words[:_MOST_WORDS]):
            phrase = self.statement[token.start() : token.start() + end.end()]
            for kind in kinds:
                if meant := translated(phrase, kind):
                    self.at = token.start() + end.end()
                    return meant
        return word

    def _kinds(self) -> tuple[WordKind, ...]:
        """What the next word may be, the likeliest first."""
        last = self._last
        if not self.said:
            return ("word", "member") if self.is_row else ("word",)
        if len(self.said) == 1 and last in _KIND_AFTER:
            return (_KIND_AFTER[last],)
        if self.said[0] == "category":
            return ("category",)
        if last[:1].isdigit():
            return ("unit", "word")
        sets_member = last == "=" and self.said[0] == "example"
        if self.in_members or sets_member or last == "is" or self.said[-2:] == ["is", "not"]:
            return ("word", "member") if last == "is" else ("member", "word")
        return ("member", "word", "fact") if self.is_row and last in (",", "|") else ("word", "fact")


def _is_member(word: str) -> bool:
    is_english = f"is_{word}" in catalogue("vocabulary") or re.fullmatch(r"CA-\d+B?|I{1,3}|IV", word)
    return bool(is_english or translated(word, "member"))
