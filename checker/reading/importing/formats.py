"""Which files are models or drawings. Every check asks, so this imports nothing slow."""

from pathlib import PurePath
from typing import Literal

Format = Literal["ifc", "drawing"]
SUBMISSIONS: dict[str, Format] = {".ifc": "ifc", ".ifczip": "ifc", ".dxf": "drawing", ".dwg": "drawing"}


def submission_format(data: bytes, name: str) -> Format | None:
    """What a file is by its first bytes, or else by its extension. None for any other file."""
    start = data[:64].removeprefix(b"\xef\xbb\xbf").lstrip()
    if start.startswith(b"ISO-10303-21;"):
        return "ifc"
    if start.startswith(b"AutoCAD Binary DXF") or start.split()[:2] == [b"0", b"SECTION"]:
        return "drawing"
    return SUBMISSIONS.get(PurePath(name).suffix.lower())
