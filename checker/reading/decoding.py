"""Bytes to text, in the encodings that editors and spreadsheets save."""

import codecs
import re

from checker.model.words import Message
from checker.reading.nodes import Origin

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows, DOS and Macintosh, as Excel's three kinds of CSV have them.
_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_EXPECTED = "áàâãçéêíóôõúÁÂÃÇÉÊÍÓÔÕÚøØ²³ºª°\u00a0"
# What UTF-8 looks like in a code page.
_MOJIBAKE = re.compile("[ÃÂ](?![A-Za-z])|(?<=Â)[²³ºª°]")
_SAMPLE = 200_000


def encoding_of(data: bytes) -> str:
    """The data's encoding: by its byte-order mark, or else the one in which it looks most like Portuguese."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) / 3:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return max(("utf-8", *_CODE_PAGES), key=lambda encoding: _likeness(data, encoding))
    return "utf-8"


def _likeness(data: bytes, encoding: str) -> int:
    text = data[:_SAMPLE].decode(encoding, "windows")
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    return 2 * sum(map(text.count, _EXPECTED)) - foreign - 2 * len(_MOJIBAKE.findall(text))


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """A file edited in two programs may have a few Windows bytes among its UTF-8."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows", _as_windows)


def decode(data: bytes, name: str) -> str:
    """The text with its line ends as they are, less a byte-order mark."""
    text = data.decode(encoding_of(data), "windows")
    if "\0" in text.rstrip("\0"):
        Origin(name).refuse(Message("reading.not_text"))
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    return text if "\n" in text else text.replace("\r", "\n")
