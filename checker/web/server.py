"""Listening on this computer alone, until Ctrl+C."""

import asyncio
import contextlib
import errno
import os
import socket
from collections.abc import Callable, Mapping

import uvicorn

from checker.model.errors import InputError, Problem
from checker.model.terms import Lang
from checker.model.words import Message
from checker.web.app import application
from checker.web.workers import Workers

HOST = "127.0.0.1"
USUAL_PORT = 6118
_PORTS_TRIED = 20
_HIGHEST_PORT = 65_535
# Time for those answers to be sent. A connection still open then, such as an upload, is cut.
_LAST_WORD_SECONDS = 0.5
_PARTING_SECONDS = 3


def listen(port: int | None) -> socket.socket:
    """A socket on the port asked for (0 is any), or else on the first free one from the usual."""
    if port is not None and not 0 <= port <= _HIGHEST_PORT:
        raise InputError([Problem(Message("web.bad_port", port=port, highest=_HIGHEST_PORT))])
    if port is None:
        for candidate in range(USUAL_PORT, USUAL_PORT + _PORTS_TRIED):
            with contextlib.suppress(OSError):
                return _bound(candidate)
    try:
        return _bound(port or 0)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError([Problem(Message("web.port_busy", port=port))]) from None
        raise InputError([Problem(Message("web.port_refused", port=port, cause=error.strerror))]) from None


def _bound(port: int) -> socket.socket:
    # Unless the protocol is named, asyncio leaves Nagle's algorithm on, and each reply waits 40 ms.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        # On Windows this option would take a port that is in use.
        if os.name == "posix":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((HOST, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener


def run(
    listener: socket.socket,
    lang: Lang,
    announce: Callable[[], None],
    given: Mapping[str, bytes] | None = None,
) -> None:
    """Serves until Ctrl+C, and calls `announce` once requests are answered."""
    workers = Workers()

    class Server(uvicorn.Server):
        async def startup(self, sockets: list[socket.socket] | None = None) -> None:
            await super().startup(sockets)
            workers.prepare()
            announce()

        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            # First, so that a request in the middle of a long check is answered and not waited for.
            workers.close()
            for connection in list(self.server_state.connections):
                asyncio.get_running_loop().call_later(_LAST_WORD_SECONDS, connection.transport.abort)
            await super().shutdown(sockets)

    config = uvicorn.Config(
        application(workers, lang, given),
        log_level="error",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=_PARTING_SECONDS,
    )
    # uvicorn stops at Ctrl+C, and then raises it again.
    with contextlib.closing(workers), contextlib.suppress(KeyboardInterrupt):
        Server(config).run([listener])
