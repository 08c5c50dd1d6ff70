"""Rules and values as lines of plain text."""

from collections.abc import Sequence

from checker.model.working import Step
from checker.output.wording import Wording
from checker.teaching.entries import NamedValue
from checker.teaching.lessons import Given, PrintedProvision


def rule_lines(scope: str, where: str, provisions: Sequence[PrintedProvision], words: Wording) -> list[str]:
    subject = words(f"teaching.for_{scope}")
    lines = [words("teaching.where", subject=subject, condition=where) if where else subject]
    for line in provisions:
        text = f"{words(f'teaching.line_{line.kind}')} {line.formula or line.when}"
        lines.append(_when(text, line.when, words) if line.formula and line.when else text)
    return lines


def value_lines(value: NamedValue, words: Wording, cited: bool = False) -> list[str]:
    """One line; or a heading, and then a line for each case or row, which starts with spaces."""
    mark = citation(value, words) if cited else ""
    if len(value.cases) == 1:
        return [f"{value.symbol} = {value.formula}{mark}"]
    otherwise = words("teaching.otherwise")
    cases = [_when(c.formula, c.when, words) if c.when else f"{c.formula}, {otherwise}" for c in value.cases]
    rows = [f"{' | '.join(filter(None, row.keys))}: {row.formula}" for row in value.rows]
    note = f" ({words('teaching.interpolated')})" if value.interpolated else ""
    return [f"{value.symbol} ={note}{mark}", *(f"  {line}" for line in (*cases, *rows))]


def citation(value: NamedValue | Step, words: Wording) -> str:
    notes = ", ".join(filter(None, (value.clause, words("report.unconfirmed") if value.unconfirmed else "")))
    return f"  [{notes}]" if notes else ""


def step_line(step: Step, words: Wording) -> str:
    parts = dict.fromkeys(filter(None, (step.symbol, step.formula, step.substituted, step.value)))
    return " = ".join(parts) + citation(step, words)


def _when(text: str, condition: str, words: Wording) -> str:
    return f"{text}, {words('teaching.when')} {condition}"


def value_list(values: Sequence[Step | Given]) -> str:
    return "; ".join(f"{each.symbol} = {each.value}" for each in values)
