"""Reading a model or a drawing in a process of its own, since a damaged one can crash its native library."""

import traceback
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from checker.children import Child, ChildLost, Handler, Progress
from checker.model.errors import InputError, refusal
from checker.reading import size_limits
from checker.reading.importing.formats import Format
from checker.reading.importing.survey import ImportOptions

if TYPE_CHECKING:
    from checker.reading.importing.imported import Imported


def read_here(
    data: bytes, name: str, format: Format, options: ImportOptions, progress: Progress
) -> "Imported":
    """The design in a file's content, read in this process. Raises InputError."""
    from checker.reading.importing.assembling import assembled

    if format == "ifc":
        try:
            from checker.reading.ifc import survey_of
        except ImportError as error:
            raise refusal("importing.ifc_not_loaded", name, detail=str(error)) from None
    else:
        from checker.reading.drawings import survey_of
    return assembled(survey_of(data, name, options, progress), name, options.floor)


def read_apart(
    data: bytes, name: str, format: Format, options: ImportOptions, progress: Progress | None = None
) -> "Imported":
    """As `read_here`, in a child process."""
    if len(data) > size_limits.FILE_BYTES:
        raise refusal("importing.too_large", name, limit=size_limits.FILE_BYTES // 10**6)
    if not data.strip():
        raise refusal("reading.empty", name)
    if format == "ifc" and find_spec("ifcopenshell") is None:
        raise refusal("importing.needs_ifc", name)
    if format == "ifc" and (options.scale or options.layers):
        raise refusal("importing.only_for_drawings", name)
    # The library for DWG reads and writes only files.
    with closing(Child(_start_child, quiet=True, writes_files=data.startswith(b"AC"))) as child:
        try:
            answer: Imported | InputError = child.ask((data, name, format, options), progress)
        except ChildLost:
            raise refusal("importing.crashed", name) from None
    if isinstance(answer, InputError):
        raise answer
    return answer


def _start_child() -> Handler:
    return _read_or_refuse


def _read_or_refuse(
    order: tuple[bytes, str, Format, ImportOptions], progress: Progress
) -> "Imported | InputError":
    name = order[1]
    try:
        return read_here(*order, progress)
    except InputError as error:
        return error
    except MemoryError:
        return refusal("importing.crashed", name)
    except Exception as error:
        traceback.print_exc()
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        return refusal("importing.failed", name, error=f"{type(error).__name__}: {error}"[:200], where=where)
