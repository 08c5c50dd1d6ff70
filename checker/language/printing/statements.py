"""The simple statements that decided a condition on one set of facts, in words and symbols."""

from checker.language.evaluation.compiler import Arguments
from checker.language.evaluation.facts import Facts
from checker.language.printing.logic import Statement, deciding
from checker.language.printing.printer import DIGITS, Formula
from checker.language.syntax import MEMBERSHIPS, SyntaxNode
from checker.model.terms import Lang
from checker.model.working import Notation


def statements_of(formula: Formula, node: SyntaxNode, facts: Facts, arguments: Arguments) -> list[Statement]:
    """The statements that settle a condition within the formula."""
    return deciding(node, lambda part: formula.part(part).code(facts, arguments))


def statement_words(
    statement: Statement, formula: Formula, facts: Facts, arguments: Arguments, notation: Notation, lang: Lang
) -> str:
    """The statement as it truly stands. A choice is said to be what it is, whatever it was tested for."""
    node, holds = statement
    if node.kind in MEMBERSHIPS:
        subject = node.args[0]
        member = SyntaxNode("member", formula.part(subject).code(facts, arguments))
        node = SyntaxNode("is", args=(subject, member))
    elif not holds:
        node = SyntaxNode("not", args=(node,))
    return formula.part(node).template("taken", notation, lang)(facts, arguments, DIGITS)
