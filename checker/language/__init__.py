"""The rule language: packs of named values, tables and rules. It knows nothing of slabs."""

from checker.language.book import Book, load_book
from checker.language.checking.names import Definition
from checker.language.evaluation.facts import Facts
from checker.language.judging.rule import Provision, Rule
from checker.language.parsing.pack_files import PackHeader, PackText, library_packs
from checker.language.vocabulary import Fact, Need, Vocabulary

__all__ = [
    "Book",
    "Definition",
    "Fact",
    "Facts",
    "Need",
    "PackHeader",
    "PackText",
    "Provision",
    "Rule",
    "Vocabulary",
    "library_packs",
    "load_book",
]
