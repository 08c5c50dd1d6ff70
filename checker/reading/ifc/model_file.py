"""Opens an IFC file, and refuses one that is cut short or damaged."""

import io
import re
import zipfile
import zlib
from typing import Any

import ifcopenshell
import ifcopenshell.util.element

from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.nodes import Origin
from checker.reading.spelling import shown, tidy

# IfcOpenShell's file, and an instance in it. Their attributes come from the schema as the program runs.
Model = Any
Entity = Any

_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_KNOWN_SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3_ADD2")
_INSTANCE = re.compile(r";\s*#(\d+)\s*=")
_LOST = re.compile(r"reference #(\d+) used by instance #(\d+)")
_UNKNOWN_ENTITY = re.compile(r"Entity with name '\w+' not found")
# Exporters leave loose ends in these, which hold nothing of the structure.
_APPEARANCE = ("IfcPresentation", "IfcStyled", "IfcSurfaceStyle", "IfcOwnerHistory", "IfcIndexedColourMap")


def open_model(data: bytes, origin: Origin) -> Model:
    """The model in an IFC or ifcZIP file. Raises InputError."""
    if data.startswith(b"PK"):
        data = _unzipped(data, origin)
    text = _with_known_schema(_step_text(data, origin), origin)
    ifcopenshell.get_log()
    model: Model = ifcopenshell.file.from_string(text)
    log = ifcopenshell.get_log()
    if not model.good():
        origin.refuse(Message("ifc.damaged"))
    # The parser skips what it cannot read, and a stray quote can swallow the rest of the file.
    skipped = set(map(int, _INSTANCE.findall(text))) - set(model.entity_names())
    if len(skipped) > len(_UNKNOWN_ENTITY.findall(log)):
        origin.refuse(Message("ifc.damaged_at", number=min(skipped)))
    for lost, user in _LOST.findall(log):
        if not model.by_id(int(user)).is_a().startswith(_APPEARANCE):
            origin.refuse(Message("ifc.damaged_at", number=lost))
    return model


def name_of(entity: Entity) -> str:
    """What an element is called. Revit's `Family:Type:Tag` is called by its tag."""
    name, tag = tidy(entity.Name or ""), tidy(getattr(entity, "Tag", None) or "")
    if tag and (not name or name.endswith(f":{tag}")):
        name = tag
    return shown(name)


def titles_of(element: Entity) -> list[str]:
    """The names of an element and of its type."""
    kind = ifcopenshell.util.element.get_type(element)
    return list(dict.fromkeys(filter(None, (element.Name, element.ObjectType, kind and kind.Name))))


def title_of(element: Entity) -> str:
    """Those names as one text."""
    return " ".join(titles_of(element))


def _unzipped(data: bytes, origin: Origin) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = [entry for entry in archive.infolist() if entry.filename.lower().endswith(".ifc")]
            entries = [entry for entry in entries if not entry.filename.startswith("__MACOSX")]
            if len(entries) != 1:
                origin.refuse(Message("ifc.not_one_model", count=len(entries)))
            if entries[0].file_size > size_limits.FILE_BYTES:
                origin.refuse(Message("reading.too_large", limit=size_limits.FILE_BYTES // 10**6))
            with archive.open(entries[0]) as file:
                return file.read(entries[0].file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        origin.refuse(Message("ifc.damaged"))


def _step_text(data: bytes, origin: Origin) -> str:
    """The file as ASCII. Some exporters write accents raw, which the parser would drop."""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    text = text.strip().rstrip("\0\x1a")
    if "ISO-10303-21" not in text[:2000]:
        origin.refuse(Message("ifc.not_ifc"))
    if "END-ISO-10303-21" not in text[-2000:]:
        origin.refuse(Message("ifc.truncated"))
    if "\0" in text:
        origin.refuse(Message("ifc.damaged"))
    return re.sub(r"[^\x00-\x7f]+", _escaped, text)


def _escaped(found: re.Match[str]) -> str:
    return "\\X2\\" + found[0].encode("utf-16-be").hex().upper() + "\\X0\\"


def _with_known_schema(text: str, origin: Origin) -> str:
    """The text, with an addendum of IFC4 or IFC4X3 named as the parser knows it."""
    found = _SCHEMA.search(text)
    if found is None:
        origin.refuse(Message("ifc.damaged"))
    schema = re.sub(r"_(?:ADD|TC)\d", "", found[1].upper()).replace("IFC4X3", "IFC4X3_ADD2")
    if schema not in _KNOWN_SCHEMAS:
        origin.refuse(Message("ifc.unknown_schema", schema=shown(found[1])))
    return text[: found.start(1)] + schema + text[found.end(1) :]
