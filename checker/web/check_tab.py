"""What the Check tab shows of a draft: the verdict, the plan, the findings and one slab's calculation."""

from collections.abc import Collection, Sequence
from dataclasses import asdict

from checker.model.errors import InputError
from checker.output.checks import CheckGroup, severity
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.reservations import caveat_of
from checker.output.slab_section import LIMIT_STATES, SlabSection
from checker.output.wording import BROKEN, Wording
from checker.web.drafts import CheckRequest, problem_data
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.finding_data import check_data, group_data
from checker.web.plan import plan_data

# A page holds this many findings of each kind, and rows of slabs. The reports hold them all.
_MOST_GROUPS = 60
_MOST_ROWS = 100


class ViewRequest(CheckRequest):
    """A draft to check, and which parts of its result the page is showing."""

    selected: int = 0
    # The keys of the checks and parts that are unfolded.
    opened: tuple[str, ...] = ()
    # They take longer than the verdict, so the page asks for them after it.
    remedies: bool = False


def view(order: Order) -> Reply:
    """All that the Check tab shows, or the draft's problems."""
    request = ViewRequest.model_validate_json(order.body)
    try:
        result = request.result(request.remedies)
    except InputError as error:
        return as_json(
            {"problems": [problem_data(problem, request.draft, order.lang) for problem in error.problems]}
        )
    report = Report(result, Options(order.lang))
    words = Wording(order.lang)
    selected = min(max(request.selected, 0), len(report.slabs) - 1)
    first = selected - selected % _MOST_ROWS
    groups = {
        "failures": report.failures,
        "needed": report.needed,
        "warnings": report.warnings,
        "waived": report.waived,
        "optional": report.optional,
        "nearest": [] if report.failures else _nearest(report),
    }
    return as_json(
        {
            "verdict": report.verdict,
            "headline": report.headline,
            "caveat": caveat_of(result.slabs),
            "caveats": [caveat_of([slab]) for slab in result.slabs],
            "verdicts": [section.verdict for section in report.slabs],
            "plan": plan_data(result, selected),
            "groups": {name: _groups_data(every, request.opened) for name, every in groups.items()},
            "notes": [*report.general_assumptions, *report.unused_waivers],
            "sheet": {"head": report.sheet_head, "rows": report.sheet_entries},
            "omissions": report.omissions,
            "rows": [_row(section, words) for section in report.slabs[first : first + _MOST_ROWS]],
            "slab": _section_data(report.slabs[selected], request.opened),
        }
    )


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


def _groups_data(groups: Sequence[CheckGroup], opened: Collection[str]) -> Data:
    findings = sum(len(group.checks) for group in groups)
    return {
        "count": len(groups),
        "findings": findings,
        "first": [group_data(group, opened) for group in groups[:_MOST_GROUPS]],
    }


def _row(section: SlabSection, words: Wording) -> Data:
    slab = section.result
    places = [*slab.places.items(), *slab.details.items()]
    bars = {name: place for name, place in places if place.bars and place.bars.sets}
    texts = {name: place.bars.text(words.lang) for name, place in bars.items() if place.bars}
    figures = {"lx": "lx", "ly": "ly", "h": "h", "live": "q"}
    return {
        "index": section.number - 1,
        "name": section.name,
        "verdict": section.verdict,
        "gauges": list(map(asdict, section.gauges)),
        "designed": {name: texts[name] for name, place in bars.items() if place.designed},
        # What was taken for the fields that are empty.
        "taken": {
            **{key: words.number(slab.values.get(name)) for key, name in figures.items()},
            **{f"edges.{edge}": support for edge, support in slab.edges.items()},
            **{f"bars.{name}": text for name, text in texts.items()},
            "angle": "0",
            "kind": slab.slab.kind,
            "method": slab.method,
        },
    }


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
