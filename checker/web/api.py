"""POST /api/check: a design as JSON in, the command's JSON result out."""

from collections.abc import Collection
from typing import cast, get_args

from checker.assessment.books import editions
from checker.model.errors import InputError, Problem
from checker.model.norm_names import norm_id
from checker.model.terms import Method
from checker.model.words import Message
from checker.output import render
from checker.pipeline import check
from checker.reading import read_bytes
from checker.web.exchange import Order, Reply

SOURCE_NAME = "request.json"
_OPTIONS = ("norm", "method", "strict", "lang")
_STRICT = {"true": True, "1": True, "": True, "false": False, "0": False}


def check_design(order: Order) -> Reply:
    """Checks the design in the request's body, under the options in its query."""
    query = order.query
    for name in query:
        one_of("?", name, _OPTIONS)
    norm = edition(query["norm"]) if "norm" in query else None
    method = cast(Method, one_of("method", query["method"], get_args(Method))) if "method" in query else None
    strict = _STRICT[one_of("strict", query.get("strict", "false"), _STRICT)]
    result = check(read_bytes(order.body, SOURCE_NAME), norm, method=method, strict=strict)
    return Reply(str(render(result, "json", order.lang)).encode("utf-8"))


def edition(name: str) -> str:
    """The id of the shipped edition of this name. `check` would take any other name for a path."""
    return one_of("norm", norm_id(name), [pack.id for pack in editions()])


def one_of(name: str, value: str, choices: Collection[str]) -> str:
    """The value of the named option. Raises InputError unless it is one of the choices."""
    if value not in choices:
        listed = list(filter(None, choices))
        raise InputError([Problem(Message("cli.not_one_of", name=name, value=repr(value), choices=listed))])
    return value
