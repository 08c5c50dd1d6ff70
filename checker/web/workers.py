"""Jobs run in processes of their own, one at a time in each.

So a long check never holds the server's GIL, no cache of the solver or the language is shared between
threads, and a check that nobody waits for any more can be stopped.
"""

import asyncio
import gc
import time
from collections.abc import Awaitable
from dataclasses import dataclass, field
from typing import Any

from checker.children import Child, ChildLost, Handler, Progress
from checker.model.errors import Problem
from checker.model.words import Message
from checker.web.exchange import Order, Reply, refusal

UNAVAILABLE = 503
_WORKERS_READY = 2
_MOST_WORKERS = 4
_BACKGROUND_JOBS = ("remedies",)
# An abandoned job may go on this long: finishing is cheaper than starting another process.
_GRACE_SECONDS = 2.0
# A job waits its turn behind short ones. Once all have run this long, it is refused.
_LONG_SECONDS = 2.5
_DEADLINE_SECONDS = 180
_POLL_SECONDS = 0.05
# A large file makes a million small objects and no garbage; searching them often doubles the time.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def _start_worker() -> Handler:
    # Only the workers load the rules and the solver, so that the server starts at once.
    from checker.web import jobs

    jobs.warm_up()
    # What is loaded by now stays, and searching it for garbage would delay some verdicts.
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

    def carry_out(order: Order, progress: Progress) -> Reply:
        progress(0, 1)
        return jobs.carry_out(order._replace(progress=progress))

    return carry_out


@dataclass(eq=False)
class _Job:
    """An order in a worker's hands."""

    worker: Child
    abandoned: "asyncio.Future[Any]"
    # When the worker began it, which a new one does only once it has loaded.
    began: float | None = field(default=None)
    # What the page calls it when it asks how far it has come, and that share.
    ticket: str = ""
    share: float = 0.0

    @property
    def is_long(self) -> bool:
        return self.began is not None and time.monotonic() - self.began > _LONG_SECONDS

    def ask(self, order: Order) -> Reply | None:
        """The reply; None if the worker has ended."""
        try:
            reply: Reply = self.worker.ask(order, self._advance)
        except ChildLost:
            return None
        return reply

    def _advance(self, done: int, total: int) -> None:
        self.began = self.began or time.monotonic()
        self.share = done / max(total, 1)


class Workers:
    """A pool of worker processes."""

    def __init__(self) -> None:
        self._idle: list[Child] = []
        self._jobs: set[_Job] = set()
        self._turn = asyncio.Lock()
        self._closed = False

    def prepare(self) -> None:
        """Starts the first workers, before any request needs them."""
        self._idle += [Child(_start_worker) for _ in range(_WORKERS_READY)]

    async def run(self, order: Order, abandoned: Awaitable[object]) -> Reply:
        """The reply, or a refusal if all workers are busy, or the job was stopped or ran out of time."""
        gone = asyncio.ensure_future(abandoned)
        try:
            async with self._turn:
                while len(self._jobs) >= _MOST_WORKERS and not gone.done():
                    if all(job.is_long and not job.abandoned.done() for job in self._jobs):
                        return _refusal(order, "web.busy")
                    await asyncio.sleep(_POLL_SECONDS)
                if self._closed or gone.done():
                    return _refusal(order, "web.interrupted")
                job = _Job(self._worker_for(order), gone, ticket=order.query.get("ticket", ""))
                self._jobs.add(job)
            return await self._see_through(job, order)
        finally:
            gone.cancel()

    def share_done(self, ticket: str) -> float:
        """How far the job with a ticket has come, from 0 to 1."""
        return next((job.share for job in self._jobs if job.ticket == ticket), 0.0)

    def _worker_for(self, order: Order) -> Child:
        self._idle = [worker for worker in self._idle if worker.is_alive]
        # The last one remembers the design being edited, and is left free for the next edit.
        if order.job in _BACKGROUND_JOBS:
            return self._idle.pop(0) if len(self._idle) > 1 else Child(_start_worker)
        return self._idle.pop() if self._idle else Child(_start_worker)

    async def _see_through(self, job: _Job, order: Order) -> Reply:
        answer = asyncio.ensure_future(asyncio.to_thread(job.ask, order))
        try:
            ended, _ = await asyncio.wait(
                (answer, job.abandoned), timeout=_DEADLINE_SECONDS, return_when=asyncio.FIRST_COMPLETED
            )
            if ended:
                await asyncio.wait((answer,), timeout=_GRACE_SECONDS)
        finally:
            self._jobs.remove(job)
            reply = answer.result() if answer.done() else None
            if reply is None:
                job.worker.close()
            else:
                self._idle.insert(0 if order.job in _BACKGROUND_JOBS else len(self._idle), job.worker)
        if not ended:
            return _refusal(order, "web.out_of_time", minutes=_DEADLINE_SECONDS / 60)
        return reply or _refusal(order, "web.interrupted")

    def close(self) -> None:
        """Ends every worker, busy or not."""
        self._closed = True
        for worker in (*self._idle, *(job.worker for job in self._jobs)):
            worker.close()


def _refusal(order: Order, key: str, **arguments: object) -> Reply:
    return refusal([Problem(Message(key, **arguments))], order.lang, UNAVAILABLE)
