"""Rules and values as lines of plain text."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from checker.model.working import Step
from checker.output.wording import Wording
from checker.teaching.entries import NamedValue
from checker.teaching.lessons import Contrast, Given, PrintedProvision


def rule_lines(where: str, provisions: Sequence[PrintedProvision], words: Wording) -> list[str]:
    """A line that says what the rule applies to, and then a line for each provision."""
    lines = [where]
    for line in provisions:
        text = f"{words(f'teaching.line_{line.kind}')} {line.formula or line.when}"
        lines.append(_when(text, line.when, words) if line.formula and line.when else text)
    return lines


def value_lines(value: NamedValue, words: Wording, cited: bool = False) -> list[str]:
    """A let or table as one line; or as a heading, and then an indented line for each case or row."""
    mark = citation(value, words) if cited else ""
    if len(value.cases) == 1:
        return [f"{value.symbol} = {value.formula}{mark}"]
    otherwise = words("teaching.otherwise")
    cases = []
    for case in value.cases:
        cases.append(_when(case.formula, case.when, words) if case.when else f"{case.formula}, {otherwise}")
    rows = [f"{' | '.join(filter(None, row.keys))}: {row.formula}" for row in value.rows]
    note = f" ({words('teaching.interpolated')})" if value.interpolated else ""
    return [f"{value.symbol} ={note}{mark}", *(f"  {line}" for line in (*cases, *rows))]


def contrast_lines(contrasts: Sequence[Contrast], words: Wording) -> list[str]:
    """What another edition changes by way of the analysis. Its many loads are only named."""
    lines = []
    for stage, group in groupby(contrasts, lambda contrast: contrast.stage):
        heading = words(f"teaching.stage_{stage}")
        if stage in ("loads", "forces"):
            titles = [value.title for each in group if (value := each.theirs or each.ours) and value.title]
            lines.append(f"{heading} {'; '.join(dict.fromkeys(titles)) or words('teaching.other_tables')}")
            continue
        lines.append(heading)
        for each in group:
            if each.theirs:
                lines += [f"  {line}" for line in value_lines(each.theirs, words, cited=True)]
            elif each.ours:
                lines.append(f"  {words('teaching.lacks_value', symbol=each.ours.symbol)}")
    return lines


def citation(value: NamedValue | Step, words: Wording) -> str:
    """The value's clause and whether it is unconfirmed, in brackets, for the end of a line."""
    unconfirmed = words("report.unconfirmed") if value.unconfirmed else ""
    notes = ", ".join(filter(None, (value.clause, unconfirmed)))
    return f"  [{notes}]" if notes else ""


def step_line(step: Step, words: Wording) -> str:
    """A step as symbol = formula = numbers = value, with its citation."""
    parts = dict.fromkeys(filter(None, (step.symbol, step.formula, step.substituted, step.value)))
    return " = ".join(parts) + citation(step, words)


def _when(text: str, condition: str, words: Wording) -> str:
    return f"{text}, {words('teaching.when')} {condition}"


def value_list(values: Sequence[Step | Given]) -> str:
    """The values on one line, as in "h = 10 cm; d = 7.5 cm"."""
    return "; ".join(" = ".join(filter(None, (each.symbol, each.value))) for each in values)


def renamed(names: Sequence[str], called: Mapping[str, str]) -> list[str]:
    """What the rules or values of these names are called, each once."""
    return list(dict.fromkeys(called[name] for name in names))
