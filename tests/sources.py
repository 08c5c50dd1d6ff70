"""What the package's source holds. Parsing it takes seconds, so a process does that once."""

import ast
from functools import cache
from pathlib import Path
from typing import NamedTuple

import checker

PACKAGE = Path(checker.__file__).parent


class Source(NamedTuple):
    """The nodes of one file that tests look for."""

    path: Path
    imports: list[ast.Import | ast.ImportFrom]
    constants: list[ast.Constant]
    # The constants that are statements of their own.
    docstrings: set[ast.Constant]


@cache
def sources():
    return [_source(path) for path in sorted(PACKAGE.rglob("*.py"))]


def _source(path):
    source = Source(path, [], [], set())
    # Quicker than ast.walk, since it stops at names, which are most of the nodes.
    pending = [ast.parse(path.read_text(encoding="utf-8"))]
    while pending:
        node = pending.pop()
        kind = type(node)
        if kind is list:
            pending += node
        elif kind is ast.Constant:
            source.constants.append(node)
        elif kind is ast.Import or kind is ast.ImportFrom:
            source.imports.append(node)
        elif kind is not ast.Name and isinstance(node, ast.AST):
            if kind is ast.Expr and type(node.value) is ast.Constant:
                source.docstrings.add(node.value)
            pending += [getattr(node, field) for field in node._fields]
    return source
