"""`lajecheck fix`: the design's file with the changes that make it pass."""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.exit_status import STATUS
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.bounds import against
from checker.model.errors import refusal
from checker.model.number_format import fixed, number
from checker.model.terms import EDGES, Lang
from checker.model.units import typeset_unit
from checker.model.words import Message

if TYPE_CHECKING:
    from checker.model.design import Design, Slab
    from checker.model.result import Finding, Result
    from checker.remedies.steps import CorrectionStep

_SUFFIXES = (".yaml", ".yml", ".json")
# The most slabs or findings that one list names.
_MOST_LISTED = 20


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
    """Writes the corrected file unless it still fails, lists the changes and returns the exit status."""
    chosen = language(lang)
    packs = tuple(rules or ())
    analysis_method = flags.method_of(method)
    target = Path(output) if output and output != "-" else None
    if target is not None:
        saving.protect(target, [file, *packs, *filter(None, [norm]), *flags.mapping_files(mapping)])
        if target.suffix.lower() not in ("", *_SUFFIXES):
            raise refusal("fixing.unknown_extension", target, choices=_SUFFIXES)
    design = flags.load_design(file, settings, mapping, chosen)

    from checker.pipeline import assess, corrections
    from checker.reading.doubts import with_doubts_written
    from checker.reading.editing import corrected_file

    steps = corrections(design, norm, packs, method=analysis_method)
    changes = [change for step in steps for change in step.changes]
    corrected = corrected_file(
        _with_norm(with_doubts_written(design, chosen), norm),
        changes,
        original=Path(file).read_bytes() if Path(file).is_file() else b"",
        name=file,
        as_json=_wants_json(Path(file), target),
        settings=flags.pairs("--set", settings),
    )
    result = assess(corrected.design, norm, packs, method=analysis_method, strict=strict, remedies=False)
    in_vain = result.verdict == "fail"
    lines = [*_listing(design, steps, chosen, in_vain), *_outcome(result, bool(steps), chosen)]
    if not in_vain:
        _deliver(corrected.content, target)
        if corrected.lost_form:
            lines.append(Message("fixing.written_afresh").text(chosen))
        if target:
            lines.append(Message("fixing.saved", path=target).text(chosen))
    console.say("\n".join(lines))
    return STATUS[result.verdict]


def _with_norm(design: "Design", norm: str | None) -> "Design":
    """The design naming the edition of `--norm`, which a spreadsheet seldom does and its new file should."""
    from checker.assessment.books import editions, shipped_id

    norm = norm and shipped_id(norm)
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


def _slab_name(slab: "Slab") -> str:
    return f"{slab.floor}, {slab.id}" if slab.floor else slab.id


def _amount(value: float, decimals: int, unit: str, lang: Lang) -> str:
    rounded = round(value, decimals)
    return f"{fixed(rounded, lang, decimals, signed=True)} {unit}" if rounded else ""


def _listing(design: "Design", steps: Sequence["CorrectionStep"], lang: Lang, in_vain: bool) -> Iterator[str]:
    """The lines that list the changes, with the steel or concrete that each adds."""
    from checker.remedies.steps import total_of

    if not steps:
        return
    rows = []
    for step in steps:
        amount = _amount(step.steel, 1, "kg", lang) or _amount(step.concrete, 2, "m³", lang)
        name = _slab_name(design.slabs[step.main.slab])
        rows.append((name, step.main.label().text(lang), step.main.arrow(lang), amount))
        rows += [("", f"  {each.label().text(lang)}", each.arrow(lang), "") for each in step.followers]
    yield Message("fixing.changes_in_vain" if in_vain else "fixing.changes").text(lang)
    name_width, label_width, arrow_width, amount_width = (
        max(map(len, column)) for column in zip(*rows, strict=True)
    )
    for name, label, arrow, amount in rows:
        cells = (name.ljust(name_width), label.ljust(label_width), arrow.ljust(arrow_width))
        yield f"  {'  '.join(cells)}  {amount.rjust(amount_width)}".rstrip()
    yield total_of(steps).text(lang)
    yield ""


def _outcome(result: "Result", changed: bool, lang: Lang) -> Iterator[str]:
    """The lines that give the corrected design's verdict, and what keeps it from passing."""
    if result.verdict == "pass":
        key = "fixing.passes" if changed else "fixing.already_passes"
        yield Message(key, norm=result.norm.title).text(lang)
        return
    failing = result.verdict == "fail"
    yield Message("fixing.blocked" if failing else "fixing.incomplete").text(lang)
    obstacles = _obstacles(result, lang)
    for text, places in list(obstacles.items())[:_MOST_LISTED]:
        listed = ", ".join(places[:_MOST_LISTED])
        if len(places) > _MOST_LISTED:
            listed += ", …"
        yield fill(f"{listed}: {text}", 100, initial_indent="  ", subsequent_indent="    ")
    if len(obstacles) > _MOST_LISTED:
        yield "  …"
    if failing:
        yield fill(Message("fixing.what_next").text(lang), 100)


def _obstacles(result: "Result", lang: Lang) -> dict[str, list[str]]:
    """The text of each finding that keeps the design from passing, with the places where it is found."""
    from checker.output.checks import rank_of

    obstacles: dict[str, list[str]] = {}
    found = [
        (slab, finding) for slab in result.slabs for finding in slab.findings if _decides(finding, result)
    ]
    for slab, finding in sorted(found, key=lambda each: rank_of(each[1])):
        where = _place_name(slab.slab, finding, lang)
        obstacles.setdefault(_finding_text(finding, lang), []).append(where)
    return obstacles


def _decides(finding: "Finding", result: "Result") -> bool:
    if result.verdict == "fail":
        return finding.status == "fail"
    return finding.status == "unchecked" and (result.strict or not finding.optional)


def _place_name(slab: "Slab", finding: "Finding", lang: Lang) -> str:
    if not finding.spot:
        return _slab_name(slab)
    place = Message(f"terms.{finding.spot}").text(lang) if finding.spot in EDGES else finding.spot
    return f"{_slab_name(slab)} ({place})"


def _finding_text(finding: "Finding", lang: Lang) -> str:
    source = ", ".join(filter(None, (finding.clause, finding.rule)))
    text = f"{finding.title.text(lang)} ({source})"
    if finding.status == "fail" and finding.value is not None and finding.limit is not None:
        unit = typeset_unit(finding.unit)
        value = f"{number(finding.value, lang)} {unit}".strip()
        limit = f"{number(finding.limit, lang)} {unit}".strip()
        text += f": {against(finding, value, limit).text(lang)}"
    return f"{text}: {finding.reason.text(lang)}" if finding.reason else text
