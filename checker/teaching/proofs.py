"""What running one pack's examples found."""

from dataclasses import dataclass

from checker.language import Book
from checker.language.testing.examples import missing_examples, run_examples
from checker.language.testing.mutation import mutate
from checker.model.errors import Problem
from checker.model.terms import Lang


@dataclass(frozen=True, slots=True)
class Proof:
    pack: str
    # The edition that it was laid over; None if it is an edition itself.
    over: str | None
    examples: int
    # None if none were asked for.
    mutants: int | None
    # Each with the name of its rule, let or table.
    failing: list[tuple[str, Problem]]
    missing: list[tuple[str, Problem]]
    survivors: list[tuple[str, Problem]]

    @property
    def problems(self) -> list[Problem]:
        return [problem for _, problem in (*self.failing, *self.missing, *self.survivors)]

    def data(self, lang: Lang) -> dict[str, object]:
        lists = {"failing": self.failing, "missing": self.missing, "survivors": self.survivors}
        return {
            "pack": self.pack,
            "over": self.over,
            "verdict": "fail" if self.problems else "pass",
            "examples": self.examples,
            "mutants": self.mutants,
            **{key: [_data(*each, lang) for each in found] for key, found in lists.items()},
        }


def prove(book: Book, pack: str | None, mutating: bool) -> Proof:
    """An edition answers for all that it inherits; a `pack` that lies over or under one, for its own."""
    outcomes = run_examples(book, pack)
    mutations = mutate(book, pack) if mutating else None
    return Proof(
        pack=pack or book.pack.id,
        over=book.pack.id if pack else None,
        examples=len(outcomes),
        mutants=mutations.tried if mutations else None,
        failing=[(each.name, each.problem) for each in outcomes if not each.passed],
        missing=[(gap.rule, gap.problem) for gap in missing_examples(book, pack)],
        survivors=[(each.name, each.problem) for each in mutations.survivors] if mutations else [],
    )


def _data(name: str, problem: Problem, lang: Lang) -> dict[str, object]:
    at = problem.position
    return {
        "name": name,
        "file": at.file,
        "line": at.line,
        "column": at.column,
        "message": problem.message.text(lang),
    }
