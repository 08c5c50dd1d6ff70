"""Finds the command, runs it, and turns whatever happens into an exit status."""

import gc
import keyword
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated, Any

import typer

from checker.cli import console, exit_status, progress, usage
from checker.cli.collector import collect_rarely
from checker.cli.user_language import language_in
from checker.model.terms import Lang

# checker/cli/NAME.py holds a function, or a typer.Typer, called NAME. `cli.about_NAME` is its summary.
COMMANDS = ("check", "import", "fix", "compare", "rules", "explain", "tables", "new", "schema", "serve")


def main() -> None:
    """The `lajecheck` program. It owns its process, and so may set it up for speed."""
    # The matrices are tiny: starting a pool of threads costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    collect_rarely()
    if sys.argv[1:]:
        progress.start_clock(language_in(sys.argv[1:]))
    if any(argument.lower().endswith("pdf") for argument in sys.argv[2:]):
        # Typesetting is one long call into native code.
        from checker.cli.interrupts import stop_even_in_native_code

        stop_even_in_native_code()
    status = run(sys.argv[1:])
    progress.stop_clock()
    # Spares the search for garbage that Python makes on exit.
    gc.freeze()
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    """Runs `lajecheck` with these arguments and returns its exit status."""
    lang = language_in(arguments)
    try:
        return _invoke(_language_last(list(arguments)), lang)
    except typer.Exit as stop:
        return int(stop.exit_code)
    except (KeyboardInterrupt, typer.Abort):
        return exit_status.INTERRUPTED
    except Exception as error:
        explain = usage.explain if usage.is_usage_error(error) else exit_status.explain
        console.say(explain(error, lang))
        return exit_status.BAD_INPUT


def _language_last(arguments: list[str]) -> list[str]:
    """The arguments with a leading `--lang` moved to the end, where the command takes it."""
    first = arguments[0] if arguments else ""
    if first == "--lang":
        size = 2
    elif first.startswith("--lang="):
        size = 1
    else:
        size = 0
    rest = arguments[size:] or ["--help"]
    return [*rest, *arguments[:size]]


def _invoke(arguments: list[str], lang: Lang) -> int:
    command: Any = typer.main.get_command(_application(arguments[0]))
    usage.translate_help(command, lang, asked=not set(usage.HELP_OPTIONS).isdisjoint(arguments))
    with command.make_context("lajecheck", arguments) as context:
        status = command.invoke(context)
    return status if isinstance(status, int) else 0


def _application(name: str) -> typer.Typer:
    settings = {"help_option_names": list(usage.HELP_OPTIONS), "max_content_width": 100}
    application = typer.Typer(add_completion=False, rich_markup_mode=None, context_settings=settings)
    application.callback(help="cli.about", epilog="cli.exit_status")(_top)
    if name not in COMMANDS:
        for other in COMMANDS:
            application.command(other, help=f"cli.about_{other}")(_listed_only)
        return application
    python_name = f"{name}_" if keyword.iskeyword(name) else name
    command = getattr(import_module(f"checker.cli.{python_name}"), python_name)
    if isinstance(command, typer.Typer):
        application.add_typer(command, name=name, help=f"cli.about_{name}")
    else:
        application.command(name, help=f"cli.about_{name}")(command)
    return application


def _listed_only() -> int:
    """Stands for a command in the list of commands. Only `lajecheck -- check` can get here."""
    raise typer.BadParameter("--")


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        console.write(f"lajecheck {version('lajecheck')}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="cli.version")
    ] = False,
    lang: Annotated[str | None, typer.Option("--lang", metavar="en|pt", help="cli.lang")] = None,
) -> None:
    """Options that come before a command."""
