"""Reading a model or a drawing in a process of its own, since a damaged one can crash its native library."""

import os
import pickle
import subprocess
import sys
import threading
import traceback
from importlib.util import find_spec
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from checker.model.errors import InputError, Position, Problem
from checker.model.words import Message
from checker.reading import size_limits
from checker.reading.importing.formats import Format
from checker.reading.importing.survey import ImportOptions, Progress

if TYPE_CHECKING:
    from checker.reading.importing.imported import Imported

# The child takes this process's search path. -P keeps the current folder, which may be a stranger's, off it.
_START = "import sys; sys.path[:] = sys.argv[1:]; from checker.reading.importing.reader import serve; serve()"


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
    command = [sys.executable, "-P", "-c", _START, *map(str, sys.path)]
    chatter = None if os.environ.get("LAJECHECK_DEBUG") else subprocess.DEVNULL
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=chatter) as child:
        assert child.stdin is not None
        assert child.stdout is not None
        try:
            _send(child.stdin, (data, name, format, options))
            while isinstance(answer := pickle.load(child.stdout), tuple):
                if progress:
                    progress(*answer)
        except (EOFError, OSError, pickle.UnpicklingError):
            raise _refusal(name, "importing.crashed") from None
        finally:
            child.kill()
    if isinstance(answer, InputError):
        raise answer
    imported: Imported = answer
    return imported


def serve() -> None:
    """The child: takes one order on standard input, and sends its progress and then its answer."""
    # Whatever a library prints must not mix with the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    data, name, format, options = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    answer: object
    try:
        answer = read_here(data, name, format, options, lambda done, total: _send(answers, (done, total)))
    except InputError as error:
        answer = error
    except MemoryError:
        answer = _refusal(name, "importing.crashed")
    except Exception as error:
        traceback.print_exc()
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        answer = _refusal(
            name, "importing.failed", error=f"{type(error).__name__}: {error}"[:200], where=where
        )
    _send(answers, answer)
    os._exit(0)


def _end_with_parent() -> None:
    """Standard input ends when the parent does, however it dies."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def _send(pipe: IO[bytes], content: Any) -> None:
    pipe.write(pickle.dumps(content))
    pipe.flush()


def _refusal(name: str, key: str, **arguments: object) -> InputError:
    return InputError([Problem(Message(key, **arguments), Position(name))])
