"""`lajecheck serve`: the local web page."""

import secrets
import threading
from pathlib import Path
from typing import Annotated
from urllib.parse import urlencode

import typer

from checker.cli import console, flags
from checker.cli.flags import option
from checker.cli.progress import stop_clock
from checker.cli.user_language import language
from checker.model.words import Message


def serve(
    file: Annotated[
        str | None, typer.Argument(metavar="FILE", help="web.file_help", show_default=False)
    ] = None,
    port: Annotated[int | None, option("--port", metavar="N", help="web.port_help")] = None,
    no_browser: Annotated[bool, option("--no-browser", help="web.no_browser_help")] = False,
    lang: flags.LangOption = None,
) -> int:
    """Serves the page until Ctrl+C."""
    import webbrowser

    from checker.web.server import HOST, listen, run

    chosen = language(lang)
    stop_clock()
    query: dict[str, str] = {"lang": chosen} if lang else {}
    given = {}
    if file is not None:
        from checker.reading.loading import content_of

        query.update(given=secrets.token_hex(16), name=Path(file).name)
        given[query["given"]] = content_of(file)
    with listen(port) as listener:
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        if query:
            address += f"?{urlencode(query, errors='replace')}"

        def announce() -> None:
            console.say(Message("web.serving", address=address).text(chosen))
            if not no_browser:
                # Some browsers keep their caller waiting until they close.
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

        run(listener, chosen, announce, given)
    console.say(Message("web.stopped").text(chosen))
    return 0
