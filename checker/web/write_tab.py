"""The pack in the page's editor: its problems, its examples, and what it does to the open design."""

from checker.assessment.books import editions
from checker.language import Book
from checker.language.testing.examples import missing_examples, run_examples
from checker.model.errors import InputError, Problem
from checker.model.result import Finding, Result
from checker.model.terms import Lang
from checker.output.checks import STATUSES, severity
from checker.output.report import Report
from checker.output.report_options import Options
from checker.web.drafts import CheckRequest, Draft
from checker.web.exchange import Data, Order, Reply, as_json
from checker.web.finding_data import check_data
from checker.web.pack_choice import PACK_NAME, PackChoice, own_pack

_MOST_CHECKS = 80


class PackRequest(PackChoice):
    """The text in the editor, and the draft to try it on."""

    pack: str
    draft: Draft | None = None


def try_pack(order: Order) -> Reply:
    """The pack's problems, or else its rules, the outcomes of its examples and its effect on the draft."""
    request = PackRequest.model_validate_json(order.body)
    lang = order.lang
    stated = request.draft and request.draft.design.get("norm")
    request.norm = next((pack.id for pack in editions() if pack.id == stated), None)
    try:
        book = request.book()
    except InputError as error:
        return as_json({"problems": [_located(problem, lang) for problem in error.problems]})
    name = own_pack(book)
    examples = [
        {
            "name": outcome.name,
            "line": outcome.position.line,
            "passed": outcome.passed,
            "text": (outcome.expected if outcome.passed else outcome.problem.message).text(lang),
        }
        for outcome in run_examples(book, name)
    ]
    return as_json(
        {
            "problems": [],
            "norm": book.pack.title,
            "rules": [rule.id for rule in book.rules if rule.pack == name],
            "examples": examples,
            "gaps": [_located(gap.problem, lang) for gap in missing_examples(book, name)],
            "trial": request.draft and _trial(request.draft, request.pack, book, lang),
        }
    )


def _located(problem: Problem, lang: Lang) -> Data:
    """A problem that the pack causes in a shipped file has no line in the editor."""
    position = problem.position
    if position.file != PACK_NAME:
        return {"text": problem.text(lang)}
    located: Data = {"text": problem.message.text(lang), "line": position.line, "column": position.column}
    if change := problem.replacement:
        start = change.position
        located["fix"] = {"line": start.line, "column": start.column, "old": change.old, "new": change.new}
    return located


def _trial(draft: Draft, pack: str, book: Book, lang: Lang) -> Data:
    """The findings of the pack's own rules, and those of the norm whose status it changes."""
    try:
        before = CheckRequest(draft=draft).result()
        # Not through `result`, which would forget the design as the Check tab has it.
        after = CheckRequest(draft=draft, pack=pack).checked(draft.read(), remedies=False)
    except InputError as error:
        return {"problem": error.problems[0].text(lang)}
    own = {rule.id for rule in book.rules if rule.pack == own_pack(book)}
    earlier = _statuses(before)
    checks = [
        check
        for check in Report(after, Options(lang)).checks
        if check.rule in own or earlier.get(_key(check.slab_number, check.finding)) != check.status
    ]
    checks.sort(key=lambda check: (STATUSES.index(check.status), -severity(check.finding)))
    shown = [check_data(check, (), "") | {"name": check.slab} for check in checks[:_MOST_CHECKS]]
    return {"before": before.verdict, "after": after.verdict, "count": len(checks), "checks": shown}


def _key(slab_number: int, finding: Finding) -> object:
    return slab_number, finding.rule, finding.spot


def _statuses(result: Result) -> dict[object, str]:
    statuses: dict[object, str] = {}
    for number, slab in enumerate(result.slabs, 1):
        for finding in slab.findings:
            statuses[_key(number, finding)] = finding.status
    return statuses
