"""A rule book as the solver sees it."""

from collections.abc import Mapping

from checker.assessment.facts.of_slab import stated_facts
from checker.language import Book, Facts
from checker.model.design import Slab
from checker.model.memory import itself

Known = Mapping[str, float | str | bool | None]


class BookProvisions:
    """The named values of a book, as they stand for what is known of one slab, wall or opening."""

    __slots__ = ("_book", "_facts", "_known", "asked")

    def __init__(
        self, book: Book, known: Known, asked: set[str], scope: str = "slab", slab: Facts | None = None
    ) -> None:
        self._book = book
        self._known = known
        self._facts = book.facts(scope, known, slab)
        self.asked = asked

    @classmethod
    def of(cls, book: Book, slab: Slab) -> "BookProvisions":
        return cls(book, stated_facts(slab), set())

    @property
    def facts(self) -> Facts:
        """What its values are worked out from."""
        return self._facts

    @property
    def basis(self) -> object:
        return itself(self._book), self._known

    def value(self, name: str, *arguments: float | bool) -> float:
        self.asked.add(name)
        number: float = self._facts.call(name, *arguments) if arguments else self._facts[name]
        return number

    def holds(self, name: str) -> bool:
        return bool(self._facts[name])

    def depends_on(self, name: str, fact: str) -> bool:
        return fact in self._book.definitions[name].reads

    def knowing(self, **facts: float | str | bool | None) -> "BookProvisions":
        return BookProvisions(self._book, {**self._known, **facts}, self.asked)

    def of_wall(self, **facts: float | str | bool) -> "BookProvisions":
        return BookProvisions(self._book, facts, self.asked, "wall", self._facts)

    def of_opening(self, **facts: float | None) -> "BookProvisions":
        return BookProvisions(self._book, facts, self.asked, "opening", self._facts)
