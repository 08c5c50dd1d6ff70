"""What passes between the server and a worker."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.children import Progress
from checker.model.errors import Problem
from checker.model.terms import Lang

Data = dict[str, Any]

JSON = "application/json"
FILE = "application/octet-stream"
UNPROCESSABLE = 422


class Order(NamedTuple):
    """A request as a worker gets it: the job's name, and what came with it."""

    job: str
    lang: Lang
    query: dict[str, str]
    body: bytes
    # Told how far a long job has come. The worker sets it.
    progress: Progress | None = None


class Reply(NamedTuple):
    """The HTTP response that a worker gives."""

    body: bytes
    media_type: str = JSON
    status: int = 200


def as_json(data: object, status: int = 200) -> Reply:
    """A reply with the data as JSON."""
    return Reply(json.dumps(data, allow_nan=False, separators=(",", ":")).encode("ascii"), JSON, status)


def refusal(problems: Iterable[Problem], lang: Lang, status: int = UNPROCESSABLE) -> Reply:
    """A reply that lists the problems."""
    errors = [{"message": problem.text(lang), "path": file_path(problem)} for problem in problems]
    return as_json({"errors": errors}, status)


def file_path(problem: Problem) -> list[str | int]:
    """The problem's path in the keys of a design file, two of which the model calls otherwise."""
    keys: dict[str | int, str] = {"start": "from", "end": "to"}
    return [keys.get(step, step) for step in problem.path]
