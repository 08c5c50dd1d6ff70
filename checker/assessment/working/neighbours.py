"""A neighbour's line, quoted with its formula. The values in that formula are quoted bare."""

from collections.abc import Callable, Mapping

from checker.assessment.stated_names import worded
from checker.assessment.working.lines import Expression, Line, given, say, worked
from checker.assessment.working.slab_lines import SlabLines, lines_of
from checker.language.syntax import SyntaxNode
from checker.model.terms import LANGS, Edge
from checker.model.words import Text, Words

# Of a slab whose id ends the symbols that are quoted from it.
_LONGEST_ID = 6


def quoted(
    slab: SlabLines, edge: Edge, index: int, line_there: Callable[[SlabLines], Line], own: Line
) -> Line:
    """`own`, with the formula that it has in the slab beyond an edge."""
    beside = (each for each in slab.reinforced.neighbours.get(edge, ()) if each.layout.index == index)
    other = next((each for each in beside if each.solved), None)
    line = line_there(lines_of(other)) if other else None
    # In a worst case the neighbour has other loads than those of its own working.
    if other is None or line is None or line.formula is None or not line.gives(own.value):
        return own

    def meaning(each: Line) -> Words:
        what = worded(each.meaning, other.side_names or {}) or say("value")
        words = say("of_slab", other=other.slab.id, what=what)
        return Text(*map(words.text, LANGS))

    which = (
        other.slab.id if other.slab.id.isalnum() and len(other.slab.id) <= _LONGEST_ID else f"adj{index + 1}"
    )
    operands = {
        each.node.text: given(_ended(each.symbol, which), each.unit, each.value, meaning(each))
        for each in line.formula.lines
    }
    formula = Expression(_renamed(line.formula.node, operands), line.value, tuple(operands.values()))
    return worked(own.symbol, own.unit, formula, own.meaning or say("value"), own.value)


def _ended(symbol: str, which: str) -> str:
    return f"{symbol}{',' if '_' in symbol else '_'}{which}"


def _renamed(node: SyntaxNode, operands: Mapping[str, Line]) -> SyntaxNode:
    if node.kind == "name" and node.text in operands:
        return operands[node.text].node
    return node._replace(args=tuple(_renamed(arg, operands) for arg in node.args))
