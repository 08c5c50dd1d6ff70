"""Reading a model or a drawing in a process of its own, since a damaged one can crash its native library."""

import traceback
from contextlib import closing
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from checker.children import Child, ChildLost, Handler
from checker.model.errors import InputError, Position, Problem
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.importing.formats import Format
from checker.reading.importing.survey import ImportOptions, Progress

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
            raise _refusal(name, "importing.ifc_not_loaded", detail=str(error)) from None
    else:
        from checker.reading.drawings import survey_of
    return assembled(survey_of(data, name, options, progress), name, options.floor)


def read_apart(
    data: bytes, name: str, format: Format, options: ImportOptions, progress: Progress | None = None
) -> "Imported":
    """As `read_here`, in a child process."""
    if len(data) > size_limits.FILE_BYTES:
        raise _refusal(name, "importing.too_large", limit=size_limits.FILE_BYTES // 10**6)
    if not data.strip():
        raise _refusal(name, "reading.empty")
    if format == "ifc" and find_spec("ifcopenshell") is None:
        raise _refusal(name, "importing.needs_ifc")
    if format == "ifc" and (options.scale or options.layers):
        raise _refusal(name, "importing.only_for_drawings")
    # The library for DWG reads and writes only files.
    with closing(Child(_start_child, quiet=True, writes_files=data.startswith(b"AC"))) as child:
        try:
            answer: Imported | InputError = child.ask((data, name, format, options), progress)
        except ChildLost:
            raise _refusal(name, "importing.crashed") from None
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
        return _refusal(name, "importing.crashed")
    except Exception as error:
        traceback.print_exc()
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        return _refusal(name, "importing.failed", error=f"{type(error).__name__}: {error}"[:200], where=where)


def _refusal(name: str, key: str, **arguments: object) -> InputError:
    return InputError([Problem(Message(key, **arguments), Position(name))])
