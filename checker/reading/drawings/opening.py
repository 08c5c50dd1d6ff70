"""The bytes of a DXF or DWG file as an ezdxf document, or the reason why they are not one."""

import io
import re
import tempfile
from pathlib import Path

import ezdxf
from ezdxf.document import Drawing as Document
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.tools.codepage import toencoding

from checker.model.errors import InputError, Position, Problem
from checker.model.words import Message
from checker.reading import size_limits

_BINARY = b"AutoCAD Binary DXF"
_SECTION = re.compile(rb"^[ \t]*0[ \t]*\r?\n[ \t]*SECTION", re.MULTILINE)
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(\w+)")
_ENTITY = re.compile(rb"\n *0\r?\n[A-Z]")


def refusal(name: str, key: str, line: int | None = None, **arguments: object) -> InputError:
    """The error that says why the file `name` cannot be read."""
    return InputError([Problem(Message(f"drawings.{key}", **arguments), Position(name, line))])


def document_of(data: bytes, name: str) -> Document:
    """The document in a file. Its contents tell its format, whatever its extension."""
    if not data.strip():
        raise refusal(name, "empty")
    if re.match(rb"AC\d\.?\d\d", data):
        data = _converted(data, name)
    data = data.removeprefix(b"\xef\xbb\xbf")
    is_binary = data.startswith(_BINARY)
    if not is_binary:
        if b"\n" not in data:
            data = data.replace(b"\r", b"\n")
        if not _SECTION.search(data[:100_000]):
            raise refusal(name, "not_a_drawing")
    if b"EOF" not in data.rstrip(b"\x00\x1a \t\r\n")[-200:]:
        raise refusal(name, "truncated")
    if len(_ENTITY.findall(data)) > size_limits.DRAWN:
        raise refusal(name, "too_much", limit=size_limits.DRAWN)
    try:
        if is_binary:
            return Document.load(binary_tags_loader(data))
        return ezdxf.read(io.StringIO(_decoded(data).lstrip(), newline=None))  # type: ignore[attr-defined]
    except Exception as error:
        # On damaged tags ezdxf raises errors of many built-in kinds besides its own.
        line = re.search(r"line:? (\d+)", str(error))
        raise refusal(name, "damaged", int(line[1]) if line else None) from error


def _decoded(data: bytes) -> str:
    """The text of an ASCII file. Programs write UTF-8 under any declared code page."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        declared = _CODE_PAGE.search(data)
    page = declared[1].decode().upper() if declared else "ANSI_1252"
    if page in ("DOS437", "DOS850", "DOS860"):
        return data.decode(f"cp{page[3:]}")
    return data.decode(toencoding(page), errors="replace")


def _converted(data: bytes, name: str) -> bytes:
    """A DWG file as DXF."""
    if data.startswith(b"AC1006"):
        raise refusal(name, "tqs_dwg")
    import ezdwg

    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "drawing.dwg"), Path(folder, "drawing.dxf")
        source.write_bytes(data)
        try:
            ezdwg.to_dxf(str(source), str(target), modelspace_only=True, explode_dimensions=False)
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:
            # A panic in ezdwg's native code is no `Exception`.
            raise refusal(name, "dwg_unread", version=data[:6].decode("ascii", "replace")) from error
        finally:
            ezdwg.clear_decode_caches()
        return target.read_bytes()
