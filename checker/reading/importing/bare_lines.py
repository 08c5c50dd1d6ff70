"""A drawing's lines as they are, to choose layers by when no slab was found among them."""

from contextlib import closing

from checker.children import Child, ChildLost, Handler, Progress
from checker.model.errors import InputError
from checker.reading.importing.survey import Stroke

# Every layer, and the lines in the drawing's own units.
BareLines = tuple[list[str], list[Stroke]]


def bare_lines(data: bytes, name: str, progress: Progress | None = None) -> BareLines:
    """The layers and lines of a DXF or DWG file, read in a child process. Both are empty if that fails."""
    with closing(Child(_start_child, quiet=True)) as child:
        try:
            found: BareLines = child.ask((data, name), progress)
        except ChildLost:
            return [], []
    return found


def _start_child() -> Handler:
    return _read


def _read(order: tuple[bytes, str], progress: Progress) -> BareLines:
    from checker.reading.drawings.entities import contents_of
    from checker.reading.drawings.geometry import xy
    from checker.reading.drawings.layers import in_order
    from checker.reading.drawings.opening import document_of

    data, name = order
    try:
        model = contents_of(document_of(data, name), name, progress).model
    except InputError:
        return [], []
    return in_order(model.layers()), [Stroke(path.layer, tuple(map(xy, path.points))) for path in model.paths]
