"""The language: `--lang`, else the system's if it is Portuguese, else English."""

import os
import sys
from collections.abc import Sequence

from checker.model.errors import refusal
from checker.model.terms import LANGS, Lang

_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")
# The low ten bits of a Windows language id name the language, whatever the country.
_PRIMARY = 0x3FF
_PORTUGUESE = 0x16


def language(option: str | None) -> Lang:
    """The language that a command's `--lang` option stands for."""
    if option is None:
        return system_language()
    if lang := _named(option):
        return lang
    raise refusal("cli.not_one_of", name="--lang", value=repr(option), choices=LANGS)


def language_in(arguments: Sequence[str]) -> Lang:
    """The language for errors and help, found before the arguments are parsed."""
    lang = None
    for before, argument in zip(("", *arguments), arguments, strict=False):
        if before == "--lang" or argument.startswith("--lang="):
            lang = _named(argument.removeprefix("--lang="))
    return lang or system_language()


def system_language() -> Lang:
    """Portuguese if that is the system's language, else English."""
    if stated := next(filter(None, map(os.environ.get, _VARIABLES)), None):
        preferred = os.environ.get("LANGUAGE") if stated.partition(".")[0] not in ("C", "POSIX") else None
        return "pt" if (preferred or stated).lower().startswith(("pt", "portug")) else "en"
    if sys.platform == "win32":
        import ctypes

        return "pt" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & _PRIMARY == _PORTUGUESE else "en"
    return "en"


def _named(text: str) -> Lang | None:
    code = text.lower().replace("_", "-").partition("-")[0]
    return next((lang for lang in LANGS if lang == code), None)
