"""Where results go: whole or not at all, and never over an input."""

import codecs
import os
import signal
import stat
import sys
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from checker.cli import console
from checker.model.errors import refusal

_CHUNK_BYTES = 1 << 20


def format_of(
    option: str | None, output: Path | None, formats: Mapping[str, str], default: str = "text"
) -> str:
    """The format by `--format`, else by the extension of `-o`. `formats` gives each one's extension."""
    suffix = output.suffix.lower() if output else ""
    extension = {".htm": ".html", ".bcfzip": ".bcf"}.get(suffix, suffix)
    by_suffix = {own: name for name, own in formats.items()}.get(extension)
    if option is None:
        if suffix and by_suffix is None:
            raise refusal("cli.unknown_extension", output, choices=list(formats.values()))
        return by_suffix or default
    name = option.lower()
    if name not in formats:
        raise refusal("cli.not_one_of", name="--format", value=repr(option), choices=list(formats))
    if by_suffix not in (None, name, "text"):
        raise refusal("cli.format_conflict", output, format=name, extension=formats[name])
    return name


def protect(output: Path, inputs: Iterable[str | Path]) -> None:
    """Refuses an output that is one of the inputs under any name. Call it before long work."""
    try:
        existing = output.stat()
    except (OSError, ValueError):
        return
    if stat.S_ISDIR(existing.st_mode):
        raise refusal("cli.output_is_folder", output)
    for path in map(Path, inputs):
        with suppress(OSError, ValueError):
            if any(file.samefile(output) for file in (path.rglob("*") if path.is_dir() else [path])):
                raise refusal("cli.output_is_input", output)
    if output.suffix.lower() == ".rules":
        raise refusal("cli.output_is_input", output)


def require_pipe(format: str) -> None:
    """Refuses to pour a binary format into a terminal."""
    if format in ("pdf", "xlsx", "bcf", "dxf") and console.is_terminal(sys.stdout):
        raise refusal("cli.binary_terminal", format=format)


def encoded(content: str | bytes, format: str = "") -> bytes:
    """The content as the bytes of a file. Text ends in a line break."""
    if isinstance(content, bytes):
        return content
    data = (content.removesuffix("\n") + "\n").encode("utf-8", "replace")
    # Without the mark, Excel takes UTF-8 for the system's code page.
    return codecs.BOM_UTF8 + data.removeprefix(codecs.BOM_UTF8) if format == "csv" else data


def deliver(
    content: str | bytes, format: str, output: Path | None, inputs: Iterable[str | Path] = ()
) -> None:
    """Writes to `-o` if it was given, else to standard output."""
    if output is not None:
        protect(output, inputs)
        save(output, encoded(content, format))
    elif isinstance(content, bytes):
        require_pipe(format)
        console.write_bytes(content)
    elif format == "json":
        console.write_json(content)
    elif format == "text" or console.is_terminal(sys.stdout) or not hasattr(sys.stdout, "buffer"):
        console.write(content)
    else:
        console.write_bytes(encoded(content, format))


def deliver_json(pieces: Iterable[str], output: Path | None) -> None:
    """As `deliver`, for JSON in ASCII that comes in pieces and may be too large to hold."""
    if output is not None:
        save(output, (piece.encode("ascii") for piece in pieces))
    else:
        console.write_pieces(pieces)


def save(path: Path, data: bytes | Iterable[bytes]) -> None:
    """Replaces the file in one step, keeping its permissions and any link that leads to it."""
    pieces = [data] if isinstance(data, bytes) else data
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as device:
                device.writelines(pieces)
        else:
            _replace(Path(os.path.realpath(path)), pieces)
    except (OSError, ValueError) as error:
        names: dict[type, str] = {FileNotFoundError: "no_folder", PermissionError: "no_permission"}
        name = names.get(type(error), "cannot_write")
        raise refusal(f"cli.{name}", path, detail=getattr(error, "strerror", error)) from None


@contextmanager
def _undisturbed() -> Iterator[None]:
    """Puts off the signals that would end the process with no time to tidy up."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    numbers = (signal.SIGTERM, signal.SIGHUP)
    before = [signal.signal(number, lambda number, frame: caught.append(number)) for number in numbers]
    try:
        yield
    finally:
        for number, handler in zip(numbers, before, strict=True):
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


def _replace(target: Path, pieces: Iterable[bytes]) -> None:
    """The content waits in a nameless file until it is whole, so that even a kill leaves nothing behind."""
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError
    temporary = target.with_name(f".lajecheck-{os.urandom(6).hex()}.tmp")
    with _nameless_file(target.parent) as file:
        file.writelines(pieces)
        file.flush()
        os.fsync(file.fileno())
        with _undisturbed():
            try:
                _give_name(file, temporary)
                with suppress(OSError):
                    temporary.chmod(stat.S_IMODE(target.stat().st_mode))
                temporary.replace(target)
            finally:
                temporary.unlink(missing_ok=True)


def _nameless_file(folder: Path) -> IO[bytes]:
    if sys.platform == "linux":
        with suppress(OSError):
            return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666), "w+b")
    import tempfile

    # Not in the folder: on Windows, tempfile tries an unwritable one all but for ever.
    return tempfile.TemporaryFile()


def _give_name(file: IO[bytes], path: Path) -> None:
    """Linux can name the file itself, in one step. Elsewhere it is copied."""
    with suppress(OSError, NotImplementedError):
        # With a folder's descriptor, which an absolute path ignores, the link is followed to the file.
        os.link(f"/proc/self/fd/{file.fileno()}", path, src_dir_fd=file.fileno())
        return
    file.seek(0)
    with path.open("xb") as copy:
        copy.writelines(iter(lambda: file.read(_CHUNK_BYTES), b""))
        copy.flush()
        os.fsync(copy.fileno())
