"""Child processes that answer orders, and that never outlast their parent, however it ends."""

import contextlib
import os
import pickle
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from importlib import import_module
from typing import IO, Any, NamedTuple

# The child takes its parent's search path. -P keeps the current folder, which may be a stranger's, off it.
_START = "import sys; sys.path[:] = sys.argv[4:]; import checker.children as c; c.serve(*sys.argv[1:4])"
_SIZE_BYTES = 8
_PR_SET_PDEATHSIG = 1

# Told how many steps of a long job are done, and of how many.
Progress = Callable[[int, int], None]
# Carries out one order, telling of its progress, and returns the answer.
Handler = Callable[[Any, Progress], Any]


class ChildLost(Exception):
    """The process ended before it answered."""


class _Step(NamedTuple):
    done: int
    total: int


class Child:
    """A process that calls `start` once, and then the handler that it returns for each order.

    One that `writes_files` has a temporary folder of its own, which goes with it.
    """

    def __init__(self, start: Callable[[], Handler], quiet: bool = False, writes_files: bool = False) -> None:
        self._folder = tempfile.mkdtemp(prefix="lajecheck-") if writes_files else ""
        arguments = [start.__module__, start.__name__, self._folder, *map(str, sys.path)]
        # In a group of its own, Ctrl+C does not reach it: it is the parent that stops it.
        apart: dict[str, Any] = {"process_group": 0}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL if quiet and not os.environ.get("LAJECHECK_DEBUG") else None,
            **apart,
        )

    @property
    def is_alive(self) -> bool:
        return self.process.poll() is None

    def ask(self, order: object, progress: Progress | None = None) -> Any:
        """The handler's answer. Raises ChildLost."""
        orders, answers = self.process.stdin, self.process.stdout
        assert orders is not None
        assert answers is not None
        try:
            _send(orders, order)
            while isinstance(answer := pickle.loads(_receive(answers)), _Step):
                if progress:
                    progress(*answer)
        except (EOFError, OSError, ValueError):
            raise ChildLost from None
        return answer

    def close(self) -> None:
        """Ends the process, busy or not. Whoever waits for its answer gets ChildLost."""
        self.process.kill()
        self.process.wait()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()
        _remove(self._folder)


def serve(module: str, function: str, folder: str) -> None:
    """The child's side: orders come on standard input, and answers go on standard output."""
    # A library that prints must not mix with the answers, and on Windows one that is loaded while a thread
    # reads standard input would wait for that read.
    orders, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(nothing, 1)
    waiting: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders, waiting, folder), daemon=True).start()
    handle: Handler = getattr(import_module(module), function)()
    if folder:
        tempfile.tempdir = folder
    else:
        _die_with_parent()
    while True:
        answer = handle(pickle.loads(waiting.get()), lambda done, total: _answer(answers, _Step(done, total)))
        _answer(answers, answer)


def _listen(orders: IO[bytes], waiting: "queue.SimpleQueue[bytes]", folder: str) -> None:
    """Passes the orders on. Their pipe ends when the parent does, and so then does this process."""
    with contextlib.suppress(EOFError, OSError):
        while True:
            waiting.put(_receive(orders))
    _remove(folder)
    os._exit(0)


def _remove(folder: str) -> None:
    if folder:
        shutil.rmtree(folder, ignore_errors=True)


def _die_with_parent() -> None:
    """On Linux, the system itself ends this process, even in native code that never lets `_listen` run."""
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def _answer(answers: IO[bytes], answer: object) -> None:
    # If the parent has gone, `_listen` is about to end this process.
    with contextlib.suppress(OSError):
        _send(answers, answer)


def _send(pipe: IO[bytes], content: object) -> None:
    data = pickle.dumps(content)
    pipe.write(len(data).to_bytes(_SIZE_BYTES))
    pipe.write(data)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> bytes:
    size = int.from_bytes(pipe.read(_SIZE_BYTES))
    data = pipe.read(size)
    if not size or len(data) < size:
        raise EOFError
    return data
