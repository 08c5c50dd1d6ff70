"""`lajecheck compare`: two revisions of a design, or one design under several norms or methods."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.exit_status import STATUS
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.errors import InputError, refusal
from checker.model.words import Message

if TYPE_CHECKING:
    from collections.abc import Callable

    from checker.model.result import Result


def compare(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE [FILE]", help="compare.help_files", show_default=False)
    ],
    norms: Annotated[str | None, option("--norms", metavar="A,B", help="compare.help_norms")] = None,
    methods: Annotated[str | None, option("--methods", metavar="A,B", help="compare.help_methods")] = None,
    norm: flags.NormOption = None,
    rules: flags.RulesOption = None,
    method: flags.MethodOption = None,
    settings: flags.SetOption = None,
    mapping: flags.MapOption = None,
    format: Annotated[str | None, option("--format", metavar="FORMAT", help="compare.help_format")] = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
    strict: flags.StrictOption = False,
    previous: flags.PreviousOption = None,
    date: Annotated[str | None, option("--date", metavar="DATE", help="cli.date")] = None,
    templates: Annotated[Path | None, option("--templates", metavar="FOLDER", help="cli.templates")] = None,
) -> int:
    """Writes the comparison and returns the exit status of its verdict."""
    from checker.assessment.books import shipped_id
    from checker.comparison import FORMATS, Revision, Variants, render_comparison
    from checker.output.nonconformities import continued
    from checker.output.report_options import Options
    from checker.pipeline import assess
    from checker.reading import to_data

    varied = [given for given in (norms, methods) if given is not None]
    two_files = len(files) == 2 and not varied
    one_file_varied = len(files) == 1 and len(varied) == 1
    if not (two_files or one_file_varied):
        raise refusal("compare.usage")
    if previous and varied:
        raise refusal("opinion.previous_needs_one")
    for name, one, several in (("--norm", norm, norms), ("--method", method, methods)):
        if one and several:
            raise refusal("compare.conflict", one=name, other=f"{name}s")
    chosen = language(lang)
    output = None if output == Path("-") else output
    format = saving.format_of(format, output, FORMATS)
    norm_names = _names("--norms", norms, shipped_id)
    method_names = _names("--methods", methods, lambda name: str(flags.method_of(name)))
    if output:
        inputs = [
            *files,
            *(previous or ()),
            norm,
            *norm_names,
            *(rules or ()),
            templates,
            *flags.mapping_files(mapping),
        ]
        saving.protect(output, filter(None, inputs))
    else:
        saving.require_pipe(format)

    designs = [flags.load_design(file, settings, mapping, chosen) for file in files]
    run = partial(
        assess, norm=norm, rules=rules or (), method=flags.method_of(method), strict=strict, remedies=False
    )
    comparison: Revision | Variants
    if norm_names:
        comparison = Variants("norms", _each(norm_names, lambda name: run(designs[0], norm=name)))
    elif method_names:
        by_method = _each(method_names, lambda name: run(designs[0], method=flags.method_of(name)))
        comparison = Variants("methods", by_method)
    else:
        old, new = designs
        earlier = [run(flags.load_design(file, settings, mapping, chosen)) for file in previous or ()]
        comparison = Revision(continued(run(old), earlier), run(new), to_data)

    options = Options(chosen, templates, date)
    if output is None:
        options = replace(options, colour=console.colour(), width=console.width())
    saving.deliver(render_comparison(comparison, format, options), format, output)
    if output:
        verdict = Message(f"cli.verdict_{comparison.verdict}")
        console.say(Message("cli.saved_verdict", verdict=verdict, path=output).text(chosen))
    return STATUS[comparison.verdict]


def _names(name: str, given: str | None, spelt: "Callable[[str], str]") -> list[str]:
    if given is None:
        return []
    names = list(dict.fromkeys(spelt(part.strip()) for part in given.split(",") if part.strip()))
    if len(names) < 2:
        raise refusal("compare.needs_two", name=name)
    return names


def _each(names: list[str], run: "Callable[[str], Result]") -> "dict[str, Result]":
    """The result under each name. A refusal says which name it came from."""
    results = {}
    for name in names:
        try:
            results[name] = run(name)
        except InputError as error:
            raise InputError(
                replace(problem, message=Message("compare.under", label=name, cause=problem.message))
                for problem in error.problems
            ) from None
    return results
