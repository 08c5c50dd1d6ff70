"""Jobs run in processes of their own, one at a time in each.

So a long check never holds the server's GIL, no cache of the solver or the language is shared between
threads, and a check that nobody waits for any more can be stopped.
"""

import asyncio
import contextlib
import gc
import multiprocessing
import signal
from collections.abc import Awaitable
from typing import Any

from checker.web.exchange import Order, Reply

_WORKERS_READY = 2
_MOST_WORKERS = 4
# An abandoned job may go on this long: finishing is cheaper than starting another process.
_GRACE_SECONDS = 2.0
# A large file makes a million small objects and no garbage; searching them often doubles the time.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def _work(pipe: Any) -> None:
    # Ctrl+C reaches every process of the terminal, and it is the server that stops this one.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Only the workers load the rules and the solver, so that the server starts at once.
    from checker.web import jobs

    jobs.warm_up()
    # What is loaded by now stays, and searching it for garbage would delay some verdicts.
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(jobs.carry_out(pipe.recv()))


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def ask(self, order: Order) -> Reply | None:
        """The process's reply; None if it has ended."""
        try:
            self._pipe.send(order)
            reply: Reply = self._pipe.recv()
        except (EOFError, OSError):
            return None
        return reply


class Workers:
    """A pool of worker processes."""

    def __init__(self) -> None:
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._turns = asyncio.Semaphore(_MOST_WORKERS)
        self._closed = False

    def prepare(self) -> None:
        """Starts the first workers, before any request needs them."""
        self._idle += [_Worker() for _ in range(_WORKERS_READY)]

    async def run(self, order: Order, abandoned: Awaitable[object]) -> Reply | None:
        """The reply; None if the job was stopped, or its process was lost."""
        gone = asyncio.ensure_future(abandoned)
        try:
            async with self._turns:
                return None if self._closed or gone.done() else await self._run(order, gone)
        finally:
            gone.cancel()

    async def _run(self, order: Order, gone: "asyncio.Future[Any]") -> Reply | None:
        self._idle = [worker for worker in self._idle if worker.process.is_alive()]
        # The last one used has the warmest caches.
        worker = self._idle.pop() if self._idle else _Worker()
        self._busy.add(worker)
        answer = asyncio.ensure_future(asyncio.to_thread(worker.ask, order))
        try:
            await asyncio.wait((answer, gone), return_when=asyncio.FIRST_COMPLETED)
            await asyncio.wait((answer,), timeout=_GRACE_SECONDS)
        finally:
            self._busy.remove(worker)
            reply = answer.result() if answer.done() else None
            if reply is None:
                worker.process.kill()
            else:
                self._idle.append(worker)
        return reply

    def close(self) -> None:
        """Ends every worker, busy or not."""
        self._closed = True
        for worker in (*self._idle, *self._busy):
            worker.process.kill()
