"""Keeps other sites from using this server through the browser, and the page from loading anything else."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.model import words
from checker.model.terms import Lang

_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """Middleware that refuses requests from other sites, and adds security headers to each response."""

    def __init__(self, app: ASGIApp, lang: Lang) -> None:
        self._app = app
        self._refusal = words.Message("web.foreign").text(lang)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app if _is_own(Headers(scope=scope)) else PlainTextResponse(self._refusal, 403)
        await app(scope, receive, send_guarded)


def _is_own(headers: Headers) -> bool:
    """Whether the request comes from this server's own page, or from no page.

    A site that points its own name at 127.0.0.1 gives itself away by Host, and any other by Origin.
    """
    host = headers.get("host", "").lower()
    name, _, port = host.partition(":")
    if name not in _NAMES or (port and not port.isdecimal()):
        return False
    return all(origin == f"http://{host}" for origin in headers.getlist("origin"))
