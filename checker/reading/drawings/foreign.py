"""The entities that are not read and may show text: pasted tables, pictures, underlays and proxies."""

from pathlib import PureWindowsPath
from typing import Any

from ezdxf.math import Vec3

# The types that are read, or that show no words of their own.
_ACCOUNTED = frozenset(
    {
        *("INSERT", "TEXT", "ATTRIB", "ATTDEF", "MTEXT", "DIMENSION", "ARC_DIMENSION", "LEADER"),
        *("LARGE_RADIAL_DIMENSION", "MLINE", "MULTILEADER", "MLEADER", "ACAD_TABLE", "VIEWPORT", "WIPEOUT"),
        *("LINE", "XLINE", "RAY", "POINT", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "HELIX", "LWPOLYLINE"),
        *("POLYLINE", "VERTEX", "SEQEND", "SOLID", "TRACE", "HATCH", "MPOLYGON", "3DFACE", "3DSOLID"),
        *("BODY", "REGION", "MESH", "SHAPE", "LIGHT"),
    }
)


def is_foreign(entity: Any) -> bool:
    return entity.dxftype() not in _ACCOUNTED and not entity.dxftype().endswith("SURFACE")


def name_of(entity: Any) -> str:
    """An entity's type as CAD programs list it, with the name of the file that it shows."""
    kind: str = entity.dxftype()
    definition = None
    if kind == "IMAGE":
        definition = entity.image_def
    elif hasattr(entity, "get_underlay_def"):
        definition = entity.get_underlay_def()
    if definition is None:
        return kind
    return f"{kind} {PureWindowsPath(definition.dxf.get('filename', '')).name}".strip()


def corners_of(entity: Any) -> list[Vec3]:
    """Two opposite corners of a picture or a pasted object, or none if its extent is not known."""
    dxf = entity.dxf
    if entity.dxftype() == "IMAGE" and all(map(dxf.hasattr, ("insert", "u_pixel", "v_pixel", "image_size"))):
        return [dxf.insert, dxf.insert + dxf.u_pixel * dxf.image_size.x + dxf.v_pixel * dxf.image_size.y]
    tags = getattr(entity, "acdb_ole2frame", None) or ()
    return [Vec3(tag.value) for tag in tags if tag.code in (10, 11)]
