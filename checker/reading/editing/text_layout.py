"""What nodes do not tell of a YAML or JSON text: where a key can be added, and where its aliases stand."""

import json
import re
from bisect import bisect_left, bisect_right
from typing import Any, NamedTuple

import yaml

from checker.reading.nodes import Node

_PLAIN = re.compile(r"[^\s\-?:,\[\]{}#&*!|>'\"%@`](?:[^:#\n]|:(?=\S)|(?<=\S)#)*(?<!\s)")
_JSON_NUMBER = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")


class Splice(NamedTuple):
    start: int
    end: int
    text: str


class Alias(NamedTuple):
    start: int
    end: int
    # Where the value that it stands for begins.
    target: int


class Layout:
    def __init__(self, text: str, is_json: bool) -> None:
        self.text, self.is_json = text, is_json
        self.newline = "\r\n" if "\r\n" in text else "\n"
        self.aliases: list[Alias] = []
        # The scalars and aliases, and the ends of those and of brackets.
        self._starts: list[int] = []
        self._ends: list[int] = []
        self._flows: set[int] = set()
        if not is_json:
            self._scan()
        self._alias_at = {alias.start: alias for alias in self.aliases}

    def _scan(self) -> None:
        anchors: dict[str, int] = {}
        events: Any = yaml.parse(self.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for event in events:
            start, end = event.start_mark.index, event.end_mark.index
            if isinstance(event, yaml.AliasEvent):
                self.aliases.append(Alias(start, end, anchors[str(event.anchor)]))
            elif getattr(event, "anchor", None):
                anchors[event.anchor] = start
            if isinstance(event, yaml.ScalarEvent | yaml.AliasEvent):
                self._starts.append(start)
                self._ends.append(end)
            elif isinstance(event, yaml.CollectionEndEvent) and end > start:
                self._ends.append(end)
            elif isinstance(event, yaml.MappingStartEvent) and event.flow_style:
                self._flows.add(start)

    def is_flow(self, mapping: Node) -> bool:
        return self.is_json or mapping.start in self._flows

    def alias_under(self, child: Node) -> Alias | None:
        """The alias that is written after the child's key, if one is."""
        after = bisect_right(self._starts, child.key_start or 0)
        alias = self._alias_at.get(self._starts[after]) if after < len(self._starts) else None
        return (
            alias if alias and alias.target == child.start and child.start < (child.key_start or 0) else None
        )

    def scalar(self, value: str, flow: bool, like: Node | None = None) -> str:
        """The value as this text would write it, in the quotes of `like` if it had any."""
        if self.is_json:
            is_number = _JSON_NUMBER.fullmatch(value) and not (like and isinstance(like.value, str))
            return value if is_number else json.dumps(value, ensure_ascii=self.text.isascii())
        quote = self.text[like.start : like.start + 1] if like else ""
        if quote == "'":
            return "'" + value.replace("'", "''") + "'"
        if quote != '"' and _PLAIN.fullmatch(value) and not (flow and re.search(r"[,\[\]{}?]", value)):
            return value
        return json.dumps(value, ensure_ascii=False)

    def replacing(self, node: Node, text: str) -> Splice:
        if node.start == node.end:
            return Splice(node.start, node.end, f" {text}")
        return Splice(node.start, node.start + len(self.text[node.start : node.end].rstrip()), text)

    def adding(self, mapping: Node, entries: list[str]) -> Splice:
        """Entries after the mapping's last. In a block, each may run over several lines."""
        text, flow = self.text, self.is_flow(mapping)
        if self.is_json:
            end = mapping.start + len(text[mapping.start : mapping.end - 1].rstrip())
            first = text.find('"', mapping.start, end)
        else:
            end = max(self._ends[bisect_right(self._ends, mapping.end - flow) - 1], mapping.start + 1)
            end = mapping.start + len(text[mapping.start : end].rstrip())
            first = self._starts[min(bisect_left(self._starts, mapping.start), len(self._starts) - 1)]
        if not mapping.start <= first < end:
            return Splice(mapping.end - 1, mapping.end - 1, ", ".join(entries))
        margin = self.newline + " " * (first - text.rfind("\n", 0, first) - 1)
        if flow:
            gap = margin if "\n" in text[mapping.start : first] else " "
            return Splice(end, end, "".join(f",{gap}{entry}" for entry in entries))
        line_end = text.find("\n", end)
        end = len(text) if line_end < 0 else line_end - (text[line_end - 1] == "\r")
        return Splice(end, end, "".join(margin + entry.replace("\n", margin) for entry in entries))

    def spliced(self, splices: list[Splice]) -> str:
        parts: list[str] = []
        done = 0
        for start, end, text in sorted(splices, key=lambda splice: splice.start):
            parts += (self.text[done:start], text)
            done = end
        return "".join((*parts, self.text[done:]))
