"""Lets a user's pack keep a name that the vocabulary has since taken for a fact.

The pack's let is renamed, `width` to `width′`, in all the user's packs. Their formulas go on reading the let,
while the library's packs read the fact, so neither changes the meaning of the other.
"""

import json
from collections.abc import Mapping, Sequence

from checker.language.parsing.declarations import Declaration, Example
from checker.language.parsing.pack_files import Pack
from checker.language.syntax import SyntaxNode
from checker.language.vocabulary import Vocabulary

# No name that a pack can write has this sign.
_PRIME = "′"
_NODES_THAT_NAME_A_VALUE = ("let", "table", "parameter", "name", "call", "setting")


def own_names(layers: Sequence[Pack], vocabulary: Vocabulary) -> dict[str, str]:
    """The new name of each let or table of a user's pack to which a fact gives way."""
    renamed = {}
    for pack in layers:
        if pack.in_library:
            continue
        for declaration in pack.declarations:
            head = declaration.head
            if head.kind in ("let", "table") and vocabulary.gives_way(head.text):
                renamed[head.text] = head.text + _PRIME
    return renamed


def with_own_names(declaration: Declaration, renamed: Mapping[str, str]) -> Declaration:
    """The declaration with those names replaced in its formulas and examples."""
    examples = []
    for example in declaration.examples:
        packed = json.dumps(_renamed(example.node, renamed))
        examples.append(Example(packed, example.file, example.pack))
    return declaration._replace(
        head=_renamed(declaration.head, renamed),
        logic=tuple(_renamed(line, renamed) for line in declaration.logic),
        examples=tuple(examples),
    )


def _renamed(node: SyntaxNode, renamed: Mapping[str, str]) -> SyntaxNode:
    text = node.text
    if node.kind in _NODES_THAT_NAME_A_VALUE:
        text = renamed.get(text, text)
    return node._replace(text=text, args=tuple(_renamed(arg, renamed) for arg in node.args))
