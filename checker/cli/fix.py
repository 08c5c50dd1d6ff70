"""`lajecheck fix`"""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.exit_status import STATUS, refusal
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.number_format import fixed, number
from checker.model.terms import EDGES, Lang
from checker.model.words import Message

if TYPE_CHECKING:
    from checker.model.design import Design, Slab
    from checker.model.result import Finding, Result
    from checker.remedies.steps import Step

_SUFFIXES = (".yaml", ".yml", ".json")
# The most slabs or findings that one list names.
_MOST = 20


def fix(
    file: Annotated[str, typer.Argument(metavar="FILE", help="fixing.file", show_default=False)],
    output: Annotated[str | None, option("--output", "-o", metavar="PATH", help="fixing.output")] = None,
    norm: flags.NormOption = None,
    rules: flags.RulesOption = None,
    method: flags.MethodOption = None,
    settings: flags.SetOption = None,
    mapping: flags.MapOption = None,
    lang: flags.LangOption = None,
    strict: flags.StrictOption = False,
) -> int:
    speech, packs, by = language(lang), tuple(rules or ()), flags.method_of(method)
    target = Path(output) if output and output != "-" else None
    if target is not None:
        saving.protect(target, [file, *packs, *filter(None, [norm])])
        if target.suffix.lower() not in ("", *_SUFFIXES):
            raise refusal("fixing.unknown_extension", target, choices=_SUFFIXES)
    design = flags.load_design(file, settings, mapping, speech)

    from checker.pipeline import assess, corrections
    from checker.reading.editing import corrected_file

    steps = corrections(design, norm, packs, method=by)
    changes = [change for step in steps for change in step.changes]
    corrected = corrected_file(
        _with_norm(design, norm),
        changes,
        original=Path(file).read_bytes() if Path(file).is_file() else b"",
        name=file,
        as_json=_wants_json(Path(file), target),
        settings=flags.pairs("--set", settings),
    )
    result = assess(corrected.design, norm, packs, method=by, strict=strict, remedies=False)
    in_vain = result.verdict == "fail"
    lines = [*_listing(design, steps, speech, in_vain), *_outcome(result, bool(steps), speech)]
    if not in_vain:
        _deliver(corrected.content, target)
        if corrected.lost_form:
            lines.append(Message("fixing.written_afresh").text(speech))
        if target:
            lines.append(Message("fixing.saved", path=target).text(speech))
    console.say("\n".join(lines))
    return STATUS[result.verdict]


def _with_norm(design: "Design", norm: str | None) -> "Design":
    """A spreadsheet seldom names its edition, and the file made from it should."""
    from checker.assessment.books import editions

    return design.model_copy(update={"norm": norm}) if norm in [pack.id for pack in editions()] else design


def _wants_json(file: Path, target: Path | None) -> bool:
    """Whether the corrected file is JSON: by its own extension, or else by the original's."""
    suffix = target.suffix if target and target.suffix else file.suffix
    return suffix.lower() == ".json"


def _deliver(data: bytes, target: Path | None) -> None:
    from checker.reading.decoding import decode

    if target is not None:
        saving.save(target, data)
    elif console.is_terminal(sys.stdout) or not hasattr(sys.stdout, "buffer"):
        console.write(decode(data, ""))
    else:
        console.write_bytes(data)


def _name(slab: "Slab") -> str:
    return f"{slab.floor}, {slab.id}" if slab.floor else slab.id


def _amount(value: float, decimals: int, unit: str, lang: Lang) -> str:
    rounded = round(value, decimals)
    return f"{fixed(rounded, lang, decimals, signed=True)} {unit}" if rounded else ""


def _listing(design: "Design", steps: Sequence["Step"], lang: Lang, in_vain: bool) -> Iterator[str]:
    from checker.remedies.steps import total_of

    if not steps:
        return
    rows = []
    for step in steps:
        amount = _amount(step.steel, 1, "kg", lang) or _amount(step.concrete, 2, "m³", lang)
        name = _name(design.slabs[step.main.slab])
        rows.append((name, step.main.label().text(lang), step.main.arrow(lang), amount))
        rows += [("", f"  {each.label().text(lang)}", each.arrow(lang), "") for each in step.followers]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield Message("fixing.changes_in_vain" if in_vain else "fixing.changes").text(lang)
    for *words, amount in rows:
        cells = (
            *(word.ljust(width) for word, width in zip(words, widths, strict=False)),
            amount.rjust(widths[-1]),
        )
        yield f"  {'  '.join(cells)}".rstrip()
    yield total_of(steps).text(lang)
    yield ""


def _outcome(result: "Result", changed: bool, lang: Lang) -> Iterator[str]:
    if result.verdict == "pass":
        yield Message("fixing.passes" if changed else "fixing.already_passes", norm=result.norm.title).text(
            lang
        )
        return
    failing = result.verdict == "fail"
    yield Message("fixing.blocked" if failing else "fixing.incomplete").text(lang)
    slabs_by_text: dict[str, list[str]] = {}
    for slab in result.slabs:
        for finding in slab.findings:
            lacking = finding.status == "unchecked" and (result.strict or not finding.optional)
            if finding.status == "fail" if failing else lacking:
                place = (
                    Message(f"terms.{finding.place}").text(lang) if finding.place in EDGES else finding.place
                )
                where = f"{_name(slab.slab)} ({place})" if place else _name(slab.slab)
                slabs_by_text.setdefault(_why(finding, lang), []).append(where)
    for text, names in list(slabs_by_text.items())[:_MOST]:
        line = f"{', '.join(names[:_MOST])}{', …' * (len(names) > _MOST)}: {text}"
        yield fill(line, 100, initial_indent="  ", subsequent_indent="    ")
    if len(slabs_by_text) > _MOST:
        yield "  …"
    if failing:
        yield fill(Message("fixing.what_next").text(lang), 100)


def _why(finding: "Finding", lang: Lang) -> str:
    from checker.model.units import typeset_unit

    text = f"{finding.title.text(lang)} ({finding.clause}, {finding.rule})"
    if finding.status == "fail" and finding.value is not None and finding.limit is not None:
        value, limit = (
            f"{number(v, lang)} {typeset_unit(finding.unit)}".strip() for v in (finding.value, finding.limit)
        )
        text += f": {Message('fixing.against', value=value, limit=limit).text(lang)}"
    return f"{text}: {finding.reason.text(lang)}" if finding.reason else text
