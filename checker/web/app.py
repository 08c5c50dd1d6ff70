"""The routes. Only POST /api/check is public."""

from collections.abc import Mapping
from pathlib import Path

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from checker.model.errors import Problem
from checker.model.resources import DOCS, EXAMPLES
from checker.model.terms import LANGS, Lang
from checker.model.words import Message
from checker.reading import size_limits
from checker.web.exchange import FILE, UNPROCESSABLE, Order, Reply, refusal
from checker.web.guard import Guard
from checker.web.workers import Workers

# Stated here because Windows takes them from its registry, where .js is often text/plain.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".png": "image/png",
}


def application(workers: Workers, usual_lang: Lang, given: Mapping[str, bytes] | None = None) -> Starlette:
    """The web application: it serves the page's files, and hands jobs to the workers.

    `given` holds the file that the command named, under a token that only its own address has.
    """
    files = _files()

    async def file(request: Request) -> Response:
        path = files.get(request.path_params["name"])
        if path is None:
            return Response(status_code=404)
        return Response(path.read_bytes(), media_type=_MEDIA_TYPES.get(path.suffix, "text/plain"))

    async def job(request: Request) -> Response:
        reply = await _reply(request, workers, usual_lang)
        return Response(reply.body, reply.status, media_type=reply.media_type)

    async def given_file(request: Request) -> Response:
        content = (given or {}).get(request.path_params["token"])
        return Response(content, 404 if content is None else 200, media_type=FILE)

    async def progress(request: Request) -> Response:
        return JSONResponse(workers.share_done(request.path_params["ticket"]))

    routes = [
        Route("/progress/{ticket}", progress),
        Route("/given/{token}", given_file),
        Route("/api/check", job, methods=["POST"]),
        Route("/internal/{job}", job, methods=["POST"]),
        Route("/docs/{name}.md", _manual_page),
        Route("/{name:path}", file),
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard, lang=usual_lang)])


def _files() -> dict[str, Path]:
    """Every file that is served. A request picks one of them, and is never made into a path."""
    page = Path(__file__).with_name("page")
    files = {path.relative_to(page).as_posix(): path for path in page.rglob("*") if path.is_file()}
    examples = {f"examples/{path.name}": path for path in EXAMPLES.iterdir() if path.is_file()}
    pictures = {f"docs/pictures/{path.name}": path for path in (DOCS / "pictures").glob("*.png")}
    return {"": page / "index.html", **files, **examples, **pictures}


async def _manual_page(request: Request) -> Response:
    # Imported here, so that the server starts without the Markdown parser.
    from checker.web import manual

    name = request.path_params["name"] + ".md"
    if name not in manual.pages():
        return Response(status_code=404)
    return HTMLResponse(manual.page(name))


async def _reply(request: Request, workers: Workers, lang: Lang) -> Reply:
    def refuse(message: Message, status: int) -> Reply:
        return refusal([Problem(message)], lang, status)

    query = dict(request.query_params)
    asked = query.pop("lang", lang)
    if asked not in LANGS:
        return refuse(Message("cli.not_one_of", name="lang", value=repr(asked), choices=LANGS), UNPROCESSABLE)
    lang = asked
    try:
        body = await _body(request)
    except ClientDisconnect:
        return refuse(Message("web.interrupted"), 400)
    if body is None:
        return refuse(Message("reading.too_large", limit=size_limits.FILE_BYTES // 10**6), 413)
    order = Order(request.path_params.get("job", "check"), lang, query, body)
    # Once the body is read, all that can still come from the client is its leaving.
    return await workers.run(order, request.receive())


async def _body(request: Request) -> bytes | None:
    """The request's body; None as soon as it is known to be too large."""
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > size_limits.FILE_BYTES:
        return None
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > size_limits.FILE_BYTES:
            return None
    return bytes(body)
