"""`lajecheck new`: a design to start from."""

import os
from pathlib import Path
from typing import Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.user_language import language
from checker.model.errors import refusal
from checker.model.words import Message, catalogue


def new(
    path: Annotated[
        Path | None, typer.Argument(metavar="PATH", help="cli.new_path", show_default=False)
    ] = None,
    lang: flags.LangOption = None,
) -> None:
    """Writes the starter design as YAML or as a workbook, and never over a file."""
    chosen = language(lang)
    text = catalogue("starter")["design"][chosen]
    if path is None:
        saving.deliver(text, "yaml", None)
        return
    if os.path.lexists(path):
        raise refusal("cli.exists", path)
    if path.suffix.lower() == ".xlsx":
        from checker.reading.spreadsheets.starter import starter_workbook

        saving.save(path, starter_workbook(text, chosen))
    elif path.suffix.lower() in (".yaml", ".yml"):
        saving.save(path, saving.encoded(text))
    else:
        raise refusal("cli.new_extension", path)
    argument = f'"{path}"' if " " in str(path) else path
    console.say(Message("cli.created", path=path, argument=argument).text(chosen))
