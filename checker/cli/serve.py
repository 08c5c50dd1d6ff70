"""`lajecheck serve`: the local web page."""

import threading
from typing import Annotated

from checker.cli import console, flags
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.words import Message


def serve(
    port: Annotated[int | None, option("--port", metavar="N", help="web.port_help")] = None,
    no_browser: Annotated[bool, option("--no-browser", help="web.no_browser_help")] = False,
    lang: flags.LangOption = None,
) -> int:
    """Serves the page until Ctrl+C."""
    import webbrowser

    from checker.web.server import HOST, listen, run

    chosen = language(lang)
    with listen(port) as listener:
        address = f"http://{HOST}:{listener.getsockname()[1]}/" + (f"?lang={chosen}" if lang else "")

        def announce() -> None:
            console.say(Message("web.serving", address=address).text(chosen))
            if not no_browser:
                # Some browsers keep their caller waiting until they close.
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

        run(listener, chosen, announce)
    console.say(Message("web.stopped").text(chosen))
    return 0
