"""`lajecheck import`: a submitted model or drawing as a design file to confirm."""

import os
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.flags import option
from checker.cli.progress import Progress, stop_clock
from checker.cli.user_language import language
from checker.model.errors import InputError, Position, Problem, refusal
from checker.model.terms import Lang
from checker.model.words import Message, Words

if TYPE_CHECKING:
    from checker.reading.importing.imported import Imported
    from checker.reading.importing.survey import LayerRole

_ROLES: "dict[LayerRole, str]" = {
    "beams": "vigas",
    "columns": "pilares",
    "edges": "bordas",
    "labels": "textos",
    "bars": "armaduras",
}
_SCALE = re.compile(r"(?:1\s*[:/]\s*)?([0-9]{1,4}(?:[.,][0-9]+)?)")
_MOST_NAMED = 8


def import_(
    file: Annotated[str, typer.Argument(metavar="FILE", help="importing.file", show_default=False)],
    output: Annotated[Path, option("--output", "-o", metavar="DESIGN", help="importing.output")],
    scale: Annotated[str | None, option("--scale", metavar="1:50", help="importing.scale")] = None,
    layers: Annotated[
        list[str] | None, option("--layer", metavar="ROLE=NAME", help="importing.layer")
    ] = None,
    floor: Annotated[str | None, option("--floor", metavar="NAME", help="importing.floor")] = None,
    settings: flags.SetOption = None,
    lang: flags.LangOption = None,
) -> None:
    """Writes the design file, never over another, and lists what is left to confirm and to supply."""
    from checker.reading.importing.files import SUFFIXES, design_file
    from checker.reading.importing.formats import SUBMISSIONS, submission_format
    from checker.reading.importing.reader import read_apart
    from checker.reading.importing.survey import ImportOptions
    from checker.reading.loading import content_of

    chosen = language(lang)
    options = ImportOptions(_scale_of(scale), _layers_of(layers or []), floor)
    given = flags.pairs("--set", settings)
    if output.suffix.lower() not in SUFFIXES:
        raise refusal("importing.output_extension", output, choices=SUFFIXES)
    _refuse_existing(output)
    data = content_of(file)
    format = submission_format(data, file)
    if format is None:
        raise refusal("importing.not_a_submission", file, choices=list(SUBMISSIONS))
    found = read_apart(data, file, format, options, Progress("importing.progress", chosen))
    imported = _with_settings(found, given)
    if console.is_terminal(sys.stdin) and console.is_terminal(sys.stderr):
        imported = found.with_settings(_with_answers(found, given, chosen))
    content = design_file(imported, Path(file).name, output.suffix.lower(), chosen)
    _refuse_existing(output)
    saving.save(output, content)
    console.say("\n".join(_summary(imported, output, chosen)))


def _refuse_existing(output: Path) -> None:
    if os.path.lexists(output):
        raise refusal("importing.exists", output)


def _scale_of(text: str | None) -> float | None:
    if text is None:
        return None
    found = _SCALE.fullmatch(text.strip())
    scale = float(found[1].replace(",", ".")) if found else 0.0
    if not scale:
        raise refusal("importing.bad_scale", value=text)
    return scale


def _layers_of(given: list[str]) -> "dict[LayerRole, tuple[str, ...]]":
    """The layers of each role. A role may be repeated, for several layers."""
    layers: dict[LayerRole, tuple[str, ...]] = {}
    for text in given:
        written, sign, name = (part.strip() for part in text.partition("="))
        role = next((role for role, own in _ROLES.items() if written.lower() in (role, own)), None)
        if role is None or not (sign and name):
            raise refusal("importing.bad_layer", value=text, en=list(_ROLES), pt=list(_ROLES.values()))
        layers[role] = (*layers.get(role, ()), name)
    return layers


def _with_settings(found: "Imported", settings: dict[str, str]) -> "Imported":
    """Raises InputError for a norm too, which only the check would otherwise refuse."""
    from checker.assessment.books import unknown_norms

    imported = found.with_settings(settings)
    if unknown := list(unknown_norms(imported.data.get("norm"), imported.data.get("loads_norm"))):
        raise InputError(Problem(message, Position("--set")) for _, message in unknown)
    return imported


def _with_answers(found: "Imported", given: dict[str, str], lang: Lang) -> dict[str, str]:
    """The settings, with what the user answers about each missing value. An empty answer leaves it out."""
    stop_clock()
    settings = dict(given)
    for key in found.with_settings(given).lacking():
        question = Message(
            "importing.question",
            what=Message(f"importing.name_{key}"),
            example=Message(f"importing.example_{key}"),
        )
        while True:
            console.say(question.text(lang), end=" ")
            if not (answer := sys.stdin.readline().strip()):
                break
            try:
                _with_settings(found, {key: answer})
            except InputError as error:
                console.say("\n".join(problem.message.text(lang) for problem in error.problems))
            else:
                settings[key] = answer
                break
    return settings


def _summary(imported: "Imported", output: Path, lang: Lang) -> list[str]:
    from checker.reading.importing.designs import request_for

    data = imported.data
    count = len(data["slabs"])
    lines = [note.text(lang) for note in imported.notes]
    doubted: dict[Words, list[str]] = defaultdict(list)
    for slab in data["slabs"]:
        for doubt in slab["confirm"]:
            doubted[doubt].append(slab["id"])
    if doubted:
        lines += ["", Message("importing.to_confirm").text(lang)]
    for doubt, slabs in doubted.items():
        names = ", ".join(slabs[:_MOST_NAMED]) + (", …" if len(slabs) > _MOST_NAMED else "")
        if len(slabs) == count > 1:
            names = Message("importing.all_slabs").text(lang)
        lines.append(f"  {names}: {doubt.text(lang)}")
    if lacking := imported.lacking():
        lines += ["", Message("importing.to_supply").text(lang)]
        lines += (f"  {request_for(key, slabs).text(lang)}" for key, slabs in lacking.items())
    argument = f'"{output}"' if " " in str(output) else output
    return [*lines, "", Message("importing.saved", path=output, argument=argument, slabs=count).text(lang)]
