"""What the Check tab shows of a draft: the verdict, the plan, the findings and one slab's calculation."""

from collections.abc import Collection
from dataclasses import asdict

from checker.model.errors import InputError
from checker.model.terms import EDGES
from checker.output.checks import CheckGroup, severity
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.slab_section import LIMIT_STATES, SlabSection
from checker.output.wording import Wording
from checker.web.drafts import CheckRequest, problem_data
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.finding_data import check_data, group_data
from checker.web.plan import plan_data

# A page holds this many findings of each kind, and rows of slabs. The reports hold them all.
_MOST_GROUPS = 60
_MOST_ROWS = 100


class ViewRequest(CheckRequest):
    selected: int = 0
    # The keys of the checks and parts that are unfolded.
    opened: tuple[str, ...] = ()
    # They take longer than the verdict, so the page asks for them after it.
    remedies: bool = False


def view(order: Order) -> Reply:
    look = ViewRequest.model_validate_json(order.body)
    try:
        result = look.result(look.remedies)
    except InputError as error:
        return as_json(
            {"problems": [problem_data(problem, look.draft, order.lang) for problem in error.problems]}
        )
    report, words = Report(result, Options(order.lang)), Wording(order.lang)
    selected = min(max(look.selected, 0), len(report.slabs) - 1)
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
            "verdicts": [sheet.verdict for sheet in report.slabs],
            "plan": plan_data(result, selected),
            "groups": {
                name: {
                    "count": len(every),
                    "first": [group_data(g, look.opened) for g in every[:_MOST_GROUPS]],
                }
                for name, every in groups.items()
            },
            "notes": [*report.general_assumptions, *report.unused_waivers],
            "omissions": report.omissions,
            "rows": [_row(sheet, words) for sheet in report.slabs[first : first + _MOST_ROWS]],
            "sheet": _sheet(report.slabs[selected], look.opened),
        }
    )


def _nearest(report: Report) -> list[CheckGroup]:
    """For each limit state, the check that passes by the least."""
    passes = [check for check in report.checks if check.status == "pass" and check.utilisation]
    candidates = ([check for check in passes if check.finding.subject == subject] for subject in LIMIT_STATES)
    nearest = [max(checks, key=lambda check: severity(check.finding)) for checks in candidates if checks]
    return [CheckGroup(c, [c], f"{c.slab} ({c.place})" if c.place else c.slab, c.slab) for c in nearest]


def _row(sheet: SlabSection, words: Wording) -> Data:
    slab = sheet.result
    places = [*slab.places.items(), *slab.details.items()]
    bars = {name: place for name, place in places if place.bars and place.bars.sets}
    texts = {name: place.bars.text(words.lang) for name, place in bars.items() if place.bars}
    figures = {"lx": "lx", "ly": "ly", "h": "h", "live": "q"}
    return {
        "index": sheet.number - 1,
        "name": sheet.name,
        "verdict": sheet.verdict,
        "gauges": list(map(asdict, sheet.gauges)),
        "designed": {name: texts[name] for name, place in bars.items() if place.designed},
        # What was taken for the fields that are empty.
        "taken": {
            **{key: words.number(slab.values.get(name)) for key, name in figures.items()},
            **{f"edges.{edge}": slab.edges[edge] for edge in EDGES},
            **{f"bars.{name}": text for name, text in texts.items()},
            "kind": slab.slab.kind,
            "method": slab.method,
        },
    }


def _sheet(sheet: SlabSection, opened: Collection[str]) -> Data:
    checks = sheet.applicable if "every_place" in opened else [group.check for group in sheet.governing]
    data: Data = {
        "index": sheet.number - 1,
        "name": sheet.name,
        "verdict": sheet.verdict,
        "about": f"{sheet.spans} m · h {sheet.h} cm · {sheet.spanning} · {sheet.method}",
        "checks": [check_data(check, opened, "sheet") for check in checks],
        "assumptions": sheet.assumptions,
    }
    if "calculation" in opened:
        data["calculation"] = {
            "loads": sheet.loads,
            "totals": [(asdict(quantity), value) for quantity, value in sheet.total_loads],
            "results": [(asdict(quantity), value) for quantity, value in sheet.results],
            "tables": list(map(asdict, sheet.tables)),
            "diagrams": sheet.diagrams,
        }
    return data
