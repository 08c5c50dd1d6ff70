"""What the Check tab shows of a draft: the verdict, the plan, the findings and one slab's calculation."""

from collections.abc import Collection, Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import PureWindowsPath

from checker.assessment.books import book_for
from checker.model.errors import InputError
from checker.model.memory import Memory
from checker.model.result import Result
from checker.model.terms import Lang
from checker.output.checks import CheckGroup, severity
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.reservations import caveat_of
from checker.output.slab_section import LIMIT_STATES, SlabSection
from checker.output.wording import BROKEN, Wording
from checker.web.bar_table import bar_table
from checker.web.carriers import with_carriers
from checker.web.drafts import CheckRequest, problem_data
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.finding_data import check_data, group_data
from checker.web.plan import plan_data
from checker.web.slab_data import assumed_edge_loads, row_data, supports_data, with_telling_findings
from checker.web.stamps import stamped

# A page holds this many findings of each kind, and rows of slabs. The reports hold them all.
_MOST_GROUPS = 60
_MOST_ROWS = 100

# What was made of the slabs in the last answer.
_SHOWN = Memory()


class ViewRequest(CheckRequest):
    """A draft to check, and which parts of its result the page is showing."""

    selected: int = 0
    # The keys of the checks and parts that are unfolded.
    opened: tuple[str, ...] = ()
    # They take longer than the verdict, so the page asks for them after it.
    remedies: bool = False
    # The stamps of the parts that the page has from earlier answers.
    held: frozenset[str] = frozenset()


def view(order: Order) -> Reply:
    """All that the Check tab shows, or the draft's problems."""
    request = ViewRequest.model_validate_json(order.body)
    try:
        result = request.result(request.remedies)
    except InputError as error:
        return as_json(
            {"problems": [problem_data(problem, request.draft, order.lang) for problem in error.problems]}
        )
    with _SHOWN.in_use():
        return as_json(view_data(result, request, order.lang))


def view_data(result: Result, request: ViewRequest, lang: Lang) -> Data:
    """What the page shows of a result."""
    # Wording every pass of every slab would take longer than checking an edit.
    # Only its passes tell whether a slab resolves the failures of an earlier revision.
    owing = {place[:2] for place in result.design.source.numbering.open}
    telling = [
        slab if (slab.slab.floor, slab.id) in owing else with_telling_findings(slab) for slab in result.slabs
    ]
    report = Report(replace(result, slabs=telling), Options(lang))
    names = [section.name for section in report.slabs]
    selected = min(max(request.selected, 0), len(names) - 1)
    first = selected - selected % _MOST_ROWS
    shown = range(len(names))[first : first + _MOST_ROWS]
    groups = {
        "failures": report.failures,
        "needed": report.needed,
        "warnings": report.warnings,
        "waived": report.waived,
        "optional": report.optional,
        "nearest": [] if report.failures else _nearest(report),
    }
    plan = plan_data(result, selected)
    return {
        "verdict": report.verdict,
        "headline": " ".join([report.headline, *_edited(request, result, Wording(lang))]),
        "caveat": caveat_of(telling),
        "caveats": [caveat_of([slab]) for slab in telling],
        "verdicts": [slab.verdict for slab in telling],
        "plan": plan | {"slabs": stamped(plan["slabs"], request.held)},
        "supports": stamped(with_carriers(result, map(supports_data, result.slabs, names)), request.held),
        "groups": {name: _groups_data(every, request, result) for name, every in groups.items()},
        "waived_titles": _waived_titles(result, Wording(lang)),
        "pending": report.pending.lines if report.pending else [],
        "notes": [*report.general_assumptions, *report.unused_waivers],
        "sheet": {"head": report.sheet_head, "rows": report.sheet_entries},
        "omissions": report.omissions,
        "rows": stamped((row_data(result.slabs[at], at, names[at], lang) for at in shown), request.held),
        "bars": bar_table(result, request, selected, names, Wording(lang)),
        "slab": _selected_data(result, selected, names, request, Wording(lang)),
    }


def _waived_titles(result: Result, words: Wording) -> dict[str, str]:
    """The titles of the rules that waivers name."""
    rules = {waiver.rule for waiver in result.design.waivers}
    findings = (finding for slab in result.slabs for finding in slab.findings) if rules else ()
    return {finding.rule: words.say(finding.title) for finding in findings if finding.rule in rules}


def _edited(request: ViewRequest, result: Result, words: Wording) -> list[str]:
    """What the banner says of edits, as the reports' does."""
    draft = request.draft
    name = draft.opened and draft.opened.edited_from(draft.name, result.design)
    return [words("opinion.edited_banner", file=PureWindowsPath(name).name)] if name else []


def _nearest(report: Report) -> list[CheckGroup]:
    """For each limit state, the check that passes by the least, if all of that state's checks pass."""
    in_doubt = {check.finding.subject for check in report.checks if check.needed or check.status in BROKEN}
    passes = [check for check in report.checks if check.status == "pass" and check.utilisation]
    groups = []
    for subject in LIMIT_STATES:
        checks = [check for check in passes if check.finding.subject == subject]
        if checks and subject not in in_doubt:
            nearest = max(checks, key=lambda check: severity(check.finding))
            where = f"{nearest.slab} ({nearest.place})" if nearest.place else nearest.slab
            groups.append(CheckGroup(nearest, [nearest], where, nearest.slab))
    return groups


def _groups_data(groups: Sequence[CheckGroup], request: ViewRequest, result: Result) -> Data:
    first = (group_data(group, request.opened, result.design) for group in groups[:_MOST_GROUPS])
    findings = sum(len(group.checks) for group in groups)
    return {"count": len(groups), "findings": findings, "first": stamped(first, request.held)}


def _selected_data(
    result: Result, index: int, names: Sequence[str], request: ViewRequest, words: Wording
) -> Data:
    slab = result.slabs[index]
    columns = result.plan.floors[slab.slab.floor].columns
    data = _section_data(SlabSection(slab, index, names, result.strict, words, columns), request.opened)
    data["taken"] = {}
    if slab.slab.edge_loads:
        book = request.with_packs(partial(book_for, result.design))
        data["taken"] = assumed_edge_loads(slab.slab, book, words)
    return data


def _section_data(section: SlabSection, opened: Collection[str]) -> Data:
    checks = section.applicable if "every_place" in opened else [group.check for group in section.governing]
    data: Data = {
        "index": section.number - 1,
        "name": section.name,
        "verdict": section.verdict,
        "about": f"{section.spans} m · h {section.h} cm · {section.spanning} · {section.method}",
        "checks": [check_data(check, opened, "slab") for check in checks],
        "assumptions": section.assumptions,
    }
    if "calculation" in opened:
        data["calculation"] = {
            "loads": section.loads,
            "totals": [(asdict(quantity), value) for quantity, value in section.total_loads],
            "results": [(asdict(quantity), value) for quantity, value in section.results],
            "tables": list(map(asdict, section.tables)),
            "diagrams": section.diagrams,
            "contours": section.contours,
            "figures": section.figures,
            "note": section.diagrams_note,
        }
    return data
