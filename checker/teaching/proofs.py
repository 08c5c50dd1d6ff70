"""What running one pack's examples found."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.language import Book
from checker.language.testing.examples import missing_examples, run_examples
from checker.language.testing.mutation import mutate
from checker.model.errors import Problem
from checker.model.terms import Lang


class NamedProblem(NamedTuple):
    """A problem, with the name of the rule, let or table that has it."""

    name: str
    problem: Problem


@dataclass(frozen=True, slots=True)
class Proof:
    """A pack's failing examples, its missing ones, and the mutants that its examples let through."""

    pack: str
    # The edition that it was laid over; None if it is an edition itself.
    over: str | None
    examples: int
    # None if none were asked for.
    mutants: int | None
    failing: list[NamedProblem]
    missing: list[NamedProblem]
    survivors: list[NamedProblem]

    @property
    def problems(self) -> list[Problem]:
        """All that is wrong with the pack."""
        return [problem for _, problem in (*self.failing, *self.missing, *self.survivors)]

    def data(self, lang: Lang) -> dict[str, object]:
        """The proof as JSON."""
        return {
            "pack": self.pack,
            "over": self.over,
            "verdict": "fail" if self.problems else "pass",
            "examples": self.examples,
            "mutants": self.mutants,
            "failing": [_data(each, lang) for each in self.failing],
            "missing": [_data(each, lang) for each in self.missing],
            "survivors": [_data(each, lang) for each in self.survivors],
        }


def prove(book: Book, pack: str | None, mutating: bool) -> Proof:
    """Runs a pack's examples and, if `mutating`, tries them on mutants of its rules.

    An edition answers for all that it inherits; a `pack` that lies over or under one, for its own.
    """
    outcomes = run_examples(book, pack)
    mutations = mutate(book, pack) if mutating else None
    return Proof(
        pack=pack or book.pack.id,
        over=book.pack.id if pack else None,
        examples=len(outcomes),
        mutants=mutations.tried if mutations else None,
        failing=[NamedProblem(each.name, each.problem) for each in outcomes if not each.passed],
        missing=[NamedProblem(gap.rule, gap.problem) for gap in missing_examples(book, pack)],
        survivors=[NamedProblem(each.name, each.problem) for each in mutations.survivors]
        if mutations
        else [],
    )


def _data(named: NamedProblem, lang: Lang) -> dict[str, object]:
    name, problem = named
    at = problem.position
    return {
        "name": name,
        "file": at.file,
        "line": at.line,
        "column": at.column,
        "message": problem.message.text(lang),
    }
