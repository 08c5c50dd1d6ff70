import asyncio
import json
from contextlib import closing

import pytest

from checker.web import workers
from checker.web.exchange import Order
from tests.web.serving import DESIGN, slow_design


def order(design):
    return Order("check", "en", {}, json.dumps(design).encode())


def never():
    return asyncio.Event().wait()


def said(reply):
    return reply.status, json.loads(reply.body)["errors"][0]["message"]


@pytest.fixture
def started(monkeypatch):
    """The worker processes, as they are started."""
    children, start = [], workers.Child
    monkeypatch.setattr(workers, "Child", lambda handler: children.append(start(handler)) or children[-1])
    return children


@pytest.mark.slow
def test_a_job_behind_long_ones_is_refused_until_one_is_abandoned(monkeypatch, started):
    monkeypatch.setattr(workers, "_GRACE_SECONDS", 0)
    monkeypatch.setattr(workers, "_LONG_SECONDS", 0)
    monkeypatch.setattr(workers, "_MOST_WORKERS", 1)

    async def scene():
        with closing(workers.Workers()) as pool:
            leaving = asyncio.Event()
            long = asyncio.create_task(pool.run(order(slow_design()), leaving.wait()))
            await asyncio.sleep(0)
            status, message = said(await pool.run(order(DESIGN), never()))
            assert (status, "Try again" in message, long.done()) == (503, True, False)
            leaving.set()
            assert (await long).status == 503
            assert not started[0].is_alive
            return await pool.run(order(DESIGN), never())

    assert json.loads(asyncio.run(scene()).body)["verdict"] == "pass"


def test_a_job_past_its_deadline_is_stopped(monkeypatch, started):
    monkeypatch.setattr(workers, "_DEADLINE_SECONDS", 0)

    async def scene():
        with closing(workers.Workers()) as pool:
            reply = await pool.run(order(DESIGN), never())
            assert not started[0].is_alive
            return reply

    status, message = said(asyncio.run(scene()))
    assert (status, "was stopped after" in message) == (503, True)
