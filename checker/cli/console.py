"""Writing to the terminal, whatever its encoding, and to a pipe that may have closed."""

import codecs
import os
import re
import shutil
import sys
import threading
import time
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TextIO

from checker.model.errors import refusal

_FALLBACKS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "−": "-", "–": "-", "—": "-", "×": "x", "·": ".", "⋅": "."},
    **{
        "√": "sqrt",
        "∞": "inf",
        "→": "->",
        "←": "<-",
        "⇒": "=>",
        "…": "...",
        "∈": "in",
        "±": "+/-",
        "‰": "o/oo",
    },
    **{"ø": "o/", "Ø": "O/", "§": "S", "°": "o", "“": '"', "”": '"', "‘": "'", "’": "'", "•": "*", "′": "'"},
    **{"✓": "ok", "✗": "x", "─": "-", "│": "|", "λ": "lambda", "φ": "phi"},
}
# Line ends, tabs and colours pass; nothing else may drive the terminal.
_CONTROL = re.compile("\r(?!\n)|[\x00-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_ESCAPE = re.compile("\x1b")
_ESCAPE_BUT_COLOUR = re.compile("\x1b(?!\\[[0-9;]*m)")
_WIDTH = 100
_WIDEST = 120
# The clock of a long run writes from a thread of its own.
LOCK = threading.RLock()


@dataclass
class _Screen:
    """The length of the status line that is showing, and when anything was last written."""

    status_length: int = 0
    written_at: float = 0.0


_screen = _Screen()


def _readable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_fallback, error.object[error.start : error.end])), error.end


def _fallback(character: str) -> str:
    if character in _FALLBACKS:
        return _FALLBACKS[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].title() if "CAPITAL" in name else name.split()[-1].lower()
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return plain or ("" if unicodedata.combining(character) else "?")


codecs.register_error("readable", _readable)


def is_terminal(stream: TextIO | None) -> bool:
    """Whether the stream is there and is a terminal."""
    return stream is not None and stream.isatty()


def colour() -> bool:
    """Whether standard output should be coloured."""
    if not is_terminal(sys.stdout) or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    if sys.platform == "win32":
        import ctypes

        # The old console shows colour codes as they are, unless its mode 4 can be set.
        kernel = ctypes.windll.kernel32
        mode = ctypes.c_ulong()
        handle = kernel.GetStdHandle(-11)
        return bool(
            kernel.GetConsoleMode(handle, ctypes.byref(mode))
            and kernel.SetConsoleMode(handle, mode.value | 4)
        )
    return True


def width() -> int:
    """The number of columns that text on standard output may fill."""
    return min(shutil.get_terminal_size((_WIDTH, 24)).columns, _WIDEST) if is_terminal(sys.stdout) else _WIDTH


def write(text: str) -> None:
    """Writes a result for people on standard output. It ends in a line break."""
    _send(sys.stdout, _harmless(text, _ESCAPE_BUT_COLOUR if colour() else _ESCAPE))


def say(text: str, end: str = "\n") -> None:
    """Writes a message or progress on standard error."""
    _send(sys.stderr, _harmless(text, _ESCAPE).removesuffix("\n") + end)


def status(text: str) -> None:
    """Shows progress: in a terminal on one line, which whatever is written next rubs out."""
    with LOCK:
        if is_terminal(sys.stderr):
            _send(sys.stderr, f"{text}\r" if text else "")
            _screen.status_length = len(text)
        elif text:
            say(text)


def last_written() -> float:
    """When anything was last written, by `time.monotonic`."""
    return _screen.written_at


def write_json(text: str) -> None:
    """Writes JSON that means the same in any encoding."""
    keeps_all = codecs.lookup(getattr(sys.stdout, "encoding", None) or "ascii").name == "utf-8"
    unsafe = "[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]" if keeps_all else "[^\x00-\x7e]"
    write(re.sub(unsafe, _escaped, text))


def _escaped(found: re.Match[str]) -> str:
    units = found[0].encode("utf-16-be", "surrogatepass").hex()
    return "".join(f"\\u{units[start : start + 4]}" for start in range(0, len(units), 4))


def write_pieces(pieces: Iterable[str]) -> None:
    """Writes text that is known to be harmless, as it comes."""
    for piece in pieces:
        _send(sys.stdout, piece)


def write_bytes(data: bytes) -> None:
    """Writes a file's content to a redirected or piped standard output."""
    _send(sys.stdout, data)


def _harmless(text: str, escape: re.Pattern[str]) -> str:
    return escape.sub("?", _CONTROL.sub("?", text)).removesuffix("\n") + "\n"


def _send(stream: TextIO | None, content: str | bytes) -> None:
    with LOCK:
        if _screen.status_length:
            _put(sys.stderr, " " * _screen.status_length + "\r")
            _screen.status_length = 0
        _put(stream, content)
        _screen.written_at = time.monotonic()


def _put(stream: TextIO | None, content: str | bytes) -> None:
    if stream is None:
        return
    try:
        if isinstance(content, bytes):
            stream.buffer.write(content)
        else:
            encoding = stream.encoding or "utf-8"
            stream.write(content.encode(encoding, "readable").decode(encoding))
        stream.flush()
    except OSError as error:
        # Python would flush the stream again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader that has had enough changes no verdict. Windows reports it as EINVAL.
        closed = isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == 22)
        if stream is sys.stdout and not closed:
            raise refusal("cli.cannot_write", "stdout", detail=error.strerror) from None
