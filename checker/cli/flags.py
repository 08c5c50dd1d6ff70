"""The options that several commands share. Give each a default of None, or False for a flag."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, cast, get_args

import typer

from checker.cli import console
from checker.model.errors import refusal
from checker.model.terms import Lang, Method
from checker.model.words import Message

if TYPE_CHECKING:
    from checker.model.design import Design


def option(*names: str, metavar: str | None = None, help: str) -> Any:
    """A typer option whose `help` is the key of a message."""
    return typer.Option(*names, metavar=metavar, help=help, show_default=False)


NormOption = Annotated[str | None, option("--norm", metavar="ID|PACK", help="cli.norm")]
RulesOption = Annotated[list[str] | None, option("--rules", metavar="PACK", help="cli.rules")]
MethodOption = Annotated[str | None, option("--method", metavar="M", help="cli.method")]
SetOption = Annotated[list[str] | None, option("--set", metavar="KEY=VALUE", help="cli.set")]
MapOption = Annotated[list[str] | None, option("--map", metavar="HEADER=KEY|FILE", help="cli.map")]
SaveMapOption = Annotated[Path | None, option("--save-map", metavar="FILE", help="cli.save_map")]
OutputOption = Annotated[Path | None, option("--output", "-o", metavar="PATH", help="cli.output")]
LangOption = Annotated[str | None, option("--lang", metavar="en|pt", help="cli.lang")]
PreviousOption = Annotated[
    list[str] | None, option("--previous", metavar="FILE", help="opinion.help_previous")
]
StrictOption = Annotated[bool, option("--strict", help="cli.strict")]


def pairs(name: str, given: list[str] | None) -> dict[str, str]:
    """The values of `--set` or `--map`."""
    found: dict[str, str] = {}
    for text in given or ():
        # A header may hold an equals sign, and so may a value.
        key, sign, value = text.rpartition("=") if name == "--map" else text.partition("=")
        if not (sign and key.strip() and value.strip()):
            raise refusal("cli.needs_pair", name=name, value=text)
        if found.setdefault(key.strip(), value.strip()) != value.strip():
            raise refusal("cli.given_twice", name=name, key=key)
    return found


def mapping_of(given: list[str] | None) -> dict[str, str]:
    """The values of `--map`: those of saved files, and over them those that are written out."""
    files = mapping_files(given)
    written = pairs("--map", [text for text in given or () if text not in files])
    if not files:
        return written
    from checker.reading.saved_mappings import read_mapping

    saved: dict[str, str] = {}
    for file in files:
        try:
            saved |= read_mapping(Path(file).read_bytes(), file)
        except OSError as error:
            raise refusal("reading.unreadable", file, detail=error.strerror) from None
    return saved | written


def mapping_files(given: list[str] | None) -> list[str]:
    """Those values of `--map` that name saved mappings."""
    return [text for text in given or () if os.path.isfile(text)]  # noqa: PTH113 (Path.is_file can raise)


def norm_of(text: str | None) -> str | None:
    """The path or id that `--norm` names. `NBR 6118:2023` names an edition, as in a design file."""
    if text is None or os.path.lexists(text):
        return text
    from checker.model.norm_names import norm_id

    return norm_id(text)


def method_of(text: str | None) -> Method | None:
    """The method that `--method` names, in either language."""
    if text is None:
        return None
    from checker.reading.spelling import fold, index
    from checker.reading.synonyms import METHODS

    if method := index(METHODS).get(fold(text)):
        return cast(Method, method)
    raise refusal("cli.not_one_of", name="--method", value=repr(text), choices=get_args(Method))


def load_design(
    path: str | Path, settings: list[str] | None, mapping: list[str] | None, lang: Lang
) -> "Design":
    """Reads a design under `--set` and `--map`, and warns of what was not read or used."""
    from checker.reading import load

    design = load(path, settings=pairs("--set", settings), mapping=mapping_of(mapping))
    for warning in reading_warnings(design, lang):
        console.say(warning)
    return design


def reading_warnings(design: "Design", lang: Lang) -> list[str]:
    """A warning for all data that was not read, and for each `--set` or `--map` that had no effect."""
    source = design.source
    unused = [
        note
        for note in source.notes
        if isinstance(note, Message) and note.key.startswith(("reading.set_", "reading.map_"))
    ]
    doubts = dict.fromkeys(doubt for slab in design.slabs for doubt in slab.confirm)
    return [f"{source.name}: {words.text(lang)}" for words in (*(doubt.words for doubt in doubts), *unused)]
