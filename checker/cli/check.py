"""`lajecheck check`: the verdict and the report of each design."""

# os.path answers False for a name that the system rejects, where pathlib may raise.
# ruff: noqa: PTH110, PTH112

import os
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.check_job import CheckJob
from checker.cli.exit_status import BAD_INPUT, STATUS, explain
from checker.cli.flags import option
from checker.cli.progress import Progress
from checker.cli.user_language import language
from checker.model.errors import refusal
from checker.model.words import Message

if TYPE_CHECKING:
    from checker.output.formats.json import JsonWriter
    from checker.output.report_options import Length

_LENGTHS: "dict[str, Length]" = {
    "brief": "brief",
    "normal": "normal",
    "full": "full",
    "resumido": "brief",
    "completo": "full",
}


def check(
    files: Annotated[list[str], typer.Argument(metavar="FILE", help="cli.files", show_default=False)],
    norm: flags.NormOption = None,
    rules: flags.RulesOption = None,
    method: flags.MethodOption = None,
    settings: flags.SetOption = None,
    mapping: flags.MapOption = None,
    save_map: flags.SaveMapOption = None,
    format: Annotated[str | None, option("--format", metavar="FORMAT", help="cli.format")] = None,
    output: Annotated[str | None, option("--output", "-o", metavar="PATH", help="cli.check_output")] = None,
    lang: flags.LangOption = None,
    strict: flags.StrictOption = False,
    detail: Annotated[
        str | None, option("--detail", metavar="brief|normal|full", help="opinion.help_detail")
    ] = None,
    verbose: Annotated[bool, option("--all", help="cli.all")] = False,
    previous: flags.PreviousOption = None,
    date: Annotated[str | None, option("--date", metavar="DATE", help="cli.date")] = None,
    templates: Annotated[Path | None, option("--templates", metavar="FOLDER", help="cli.templates")] = None,
) -> int:
    """Checks the designs and returns the exit status of the worst."""
    from checker.output import FORMATS

    several = len(files) > 1 or any(map(_is_several, files))
    if several and previous:
        raise refusal("opinion.previous_needs_one")
    target = Path(output) if output and output != "-" else None
    into_folder = target is not None and _is_folder(str(output), several)
    job = CheckJob(
        settings=flags.pairs("--set", settings),
        mapping=flags.mapping_of(mapping),
        mapping_files=tuple(flags.mapping_files(mapping)),
        norm=flags.norm_of(norm),
        rules=tuple(rules or ()),
        method=flags.method_of(method),
        strict=strict,
        format=saving.format_of(format, None if into_folder else target, FORMATS),
        lang=language(lang),
        templates=templates,
        date=date,
        detail=_length(detail, verbose),
        previous=tuple(previous or ()),
        colour=target is None and console.colour(),
        width=CheckJob.width if target else console.width(),
    )
    if save_map is not None:
        _check_mapping_target(job, save_map, target)
    if several or into_folder:
        from checker.cli.batch import check_many

        status = check_many(job, files, target, into_folder)
    else:
        status = _check_one(job, files[0], target)
    if save_map is not None and status != BAD_INPUT:
        from checker.reading.saved_mappings import mapping_text

        saving.save(save_map, saving.encoded(mapping_text(job.mapping, job.lang)))
        console.say(Message("cli.map_saved", path=save_map).text(job.lang))
    return status


def _length(detail: str | None, verbose: bool) -> "Length":
    """The length that `--detail` names, in either language, or that `--all` stands for."""
    if detail is None:
        return "full" if verbose else "normal"
    length = _LENGTHS.get(detail.lower())
    if length is None:
        raise refusal("cli.not_one_of", name="--detail", value=repr(detail), choices=list(_LENGTHS)[:3])
    if verbose and length != "full":
        raise refusal("compare.conflict", one="--all", other=f"--detail {detail}")
    return length


def _check_mapping_target(job: CheckJob, path: Path, output: Path | None) -> None:
    """Refuses to save a mapping over any file but one that it was itself read from."""
    if not job.mapping:
        raise refusal("cli.no_map_to_save")
    is_own = os.path.exists(path) and any(map(path.samefile, job.mapping_files))
    if path == output or (os.path.lexists(path) and not is_own):
        raise refusal("cli.map_exists", path)


def _is_several(name: str) -> bool:
    """Whether the name is a folder, or a pattern that the Windows shell has left unexpanded."""
    return os.path.isdir(name) or (("*" in name or "?" in name) and not os.path.exists(name))


def _is_folder(output: str, several: bool) -> bool:
    if output.endswith(("/", os.sep)) or os.path.isdir(output):
        return True
    return several and not Path(output).suffix and not os.path.exists(output)


def _check_one(job: CheckJob, file: str, output: Path | None) -> int:
    if output is None:
        saving.require_pipe(job.format)
    else:
        saving.protect(output, [file, *job.inputs])
    if job.format != "json":
        return _check_and_deliver(job, file, output, None)
    from checker.output.formats.json import JsonWriter

    with closing(JsonWriter(job.lang)) as writer:
        return _check_and_deliver(job, file, output, writer)


def _check_and_deliver(job: CheckJob, file: str, output: Path | None, writer: "JsonWriter | None") -> int:
    try:
        judging, reading = Progress("cli.slabs_done", job.lang), Progress("importing.progress", job.lang)
        result = job.result(file, judging, reading, writer.set_aside if writer else None)
    except Exception as error:
        if job.format != "junit":
            raise
        # Continuous integration would otherwise show no report, or that of an earlier run.
        text = explain(error, job.lang)
        console.say(text)
        saving.deliver(job.junit_report([], {file: text}), job.format, output)
        return BAD_INPUT
    for warning in flags.reading_warnings(result.design, job.lang):
        console.say(warning)
    if writer:
        saving.deliver_json(writer.pieces(result), output)
    else:
        saving.deliver(job.report(result), job.format, output)
    if output is not None:
        verdict = Message(f"cli.verdict_{result.verdict}")
        console.say(Message("cli.saved_verdict", verdict=verdict, path=output).text(job.lang))
    return STATUS[result.verdict]
