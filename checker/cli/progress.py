"""Progress on standard error, once a run has become long."""

import sys
import time

from checker.cli import console
from checker.model.terms import Lang
from checker.model.words import Message

_QUIET_SECONDS = 2.0
_TERMINAL_SECONDS = 0.2
_LOG_SECONDS = 10.0


class Progress:
    """A progress line, called with (done, total). `key` is a message with those two arguments."""

    def __init__(self, key: str, lang: Lang) -> None:
        self._key = key
        self._lang = lang
        self._due = time.monotonic() + _QUIET_SECONDS
        self._shown = 0

    def __call__(self, done: int, total: int) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        text = Message(self._key, done=done, total=total).text(self._lang)
        if console.is_terminal(sys.stderr):
            console.say(text, end="\r")
            self._shown = len(text)
            self._due = now + _TERMINAL_SECONDS
        else:
            console.say(text)
            self._due = now + _LOG_SECONDS

    def clear(self) -> None:
        """Rubs the line out, so that something else can be written."""
        if self._shown:
            console.say(" " * self._shown, end="\r")
            self._shown = 0

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *error: object) -> None:
        self.clear()
