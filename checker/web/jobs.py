"""What a worker does with an order. No failure ends the worker."""

import contextlib
import os
import traceback
from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError

from checker.model.errors import InputError, Problem
from checker.model.resources import EXAMPLES
from checker.model.words import Message
from checker.pipeline import check
from checker.reading import load
from checker.web import (
    api,
    bar_plans,
    check_tab,
    downloads,
    importing,
    learn_tab,
    opening,
    remedy_jobs,
    resubmission,
    start,
    write_tab,
)
from checker.web.exchange import Order, Reply, refusal

JOBS: dict[str, Callable[[Order], Reply]] = {
    "check": api.check_design,
    "start": start.start,
    "open": opening.open_file,
    "open_mapping": opening.open_mapping,
    "save_mapping": opening.save_mapping,
    "import": importing.read_file,
    "import_draft": importing.make_draft,
    "view": check_tab.view,
    "bar_plans": bar_plans.bar_plans,
    "remedies": check_tab.view,
    "apply": remedy_jobs.apply,
    "fix": remedy_jobs.fix,
    "download": downloads.download,
    "about_download": downloads.about_download,
    "compare": resubmission.compare,
    "pack": write_tab.try_pack,
    "lesson": learn_tab.lesson,
    "trial": learn_tab.trial,
    "region": learn_tab.region,
    "search": learn_tab.find,
    "editions": learn_tab.across_editions,
    "exercise": learn_tab.exercise,
    "worksheet": learn_tab.worksheet,
    "handout": learn_tab.handout,
}


def carry_out(order: Order) -> Reply:
    """The reply to the order. Any failure becomes a reply too."""
    if order.job not in JOBS:
        return refusal([Problem(Message("web.bad_request"))], order.lang, 404)
    try:
        return JOBS[order.job](order)
    except InputError as error:
        return refusal(error.problems, order.lang)
    except ValidationError:
        return refusal([Problem(Message("web.bad_request"))], order.lang, 400)
    except Exception as error:
        if os.environ.get("LAJECHECK_DEBUG"):
            traceback.print_exc()
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        message = Message("cli.internal_error", error=f"{type(error).__name__}: {error}", where=where)
        return refusal([Problem(message)], order.lang, 500)


def warm_up() -> None:
    """Loads the rules and the solver while the browser is still opening."""
    # Whatever is wrong will be met again by a request, which can report it.
    with contextlib.suppress(Exception):
        check(load(EXAMPLES / "apartment-floor.yaml"))
