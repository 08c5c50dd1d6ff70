"""Progress on standard error, once a run has become long."""

import sys
import threading
import time

from checker.cli import console
from checker.model.terms import Lang
from checker.model.words import Message

_QUIET_SECONDS = 2.0
_TERMINAL_SECONDS = 0.2
_LOG_SECONDS = 10.0
_PATIENT_SECONDS = 6.0
_TICK_SECONDS = 0.5
_clock_stopped = threading.Event()


class Progress:
    """A progress line, called with (done, total). `key` is a message with those two arguments."""

    def __init__(self, key: str, lang: Lang) -> None:
        self._key = key
        self._lang = lang
        self._began = time.monotonic()
        self._due = self._began + _QUIET_SECONDS

    def __call__(self, done: int, total: int) -> None:
        now = time.monotonic()
        if now >= self._due and not _is_needless(now - self._began):
            console.status(Message(self._key, done=done, total=total).text(self._lang))
            self._due = now + (_TERMINAL_SECONDS if console.is_terminal(sys.stderr) else _LOG_SECONDS)


def _is_needless(seconds: float) -> bool:
    """A log is spared a line about a short job that was only kept waiting by a busy computer."""
    is_short = time.process_time() < _QUIET_SECONDS and seconds < _PATIENT_SECONDS
    return is_short and not console.is_terminal(sys.stderr)


def start_clock(lang: Lang) -> None:
    """Shows the time taken whenever nothing else has been written for a while, for work that has no count."""
    threading.Thread(target=_tick, args=(lang, time.monotonic()), daemon=True).start()


def stop_clock() -> None:
    """Ends that, as before a question to the user."""
    _clock_stopped.set()
    console.status("")


def _tick(lang: Lang, began: float) -> None:
    silence = _QUIET_SECONDS
    while not _clock_stopped.wait(_TICK_SECONDS):
        now = time.monotonic()
        if _is_needless(now - began):
            continue
        with console.LOCK:
            if now - max(began, console.last_written()) >= silence and not _clock_stopped.is_set():
                console.status(Message("cli.working", seconds=int(now - began)).text(lang))
                # A count, where there is one, comes a little sooner than this.
                silence = 2 * _TICK_SECONDS if console.is_terminal(sys.stderr) else _LOG_SECONDS + 1
