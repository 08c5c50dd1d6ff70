"""Work shared among child processes."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from queue import SimpleQueue
from typing import TypeVar

from checker.children import Child, ChildLost, Handler
from checker.cli.collector import collect_rarely

T = TypeVar("T")


def _start_child() -> Handler:
    collect_rarely()
    return lambda work, progress: work[0](work[1])


def in_children(work: Callable[[str], T], files: Sequence[str], processes: int) -> Iterator[T | None]:
    """The work's outcome for each file, in order. None where its process was lost."""
    started = [Child(_start_child) for _ in range(processes)]
    idle: SimpleQueue[Child] = SimpleQueue()
    for child in started:
        idle.put(child)
    is_stopping = False

    def outcome_of(file: str) -> T | None:
        child = idle.get()
        try:
            outcome: T = child.ask((work, file))
        except ChildLost:
            if not is_stopping:
                child = Child(_start_child)
                started.append(child)
            return None
        finally:
            idle.put(child)
        return outcome

    threads = ThreadPoolExecutor(processes)
    try:
        yield from threads.map(outcome_of, files)
    finally:
        is_stopping = True
        threads.shutdown(wait=False, cancel_futures=True)
        for child in started:
            child.close()
