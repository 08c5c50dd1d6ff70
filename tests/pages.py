"""The README and the pages of docs/, parsed."""

import re
from functools import cache
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parents[1]
PAGES = ["README.md", *sorted(path.relative_to(ROOT).as_posix() for path in (ROOT / "docs").rglob("*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


@cache
def _tokens(page):
    return MarkdownIt().enable("table").parse(text_of(page))


def fences(page):
    return [token for token in _tokens(page) if token.type == "fence"]


def _inline(page):
    return [child for token in _tokens(page) for child in token.children or ()]


def links(page):
    return [target for child in _inline(page) if (target := child.attrGet("href") or child.attrGet("src"))]


def code_spans(page):
    return [child.content for child in _inline(page) if child.type == "code_inline"]


def bold_spans(page):
    return [text.content for opening, text in pairwise(_inline(page)) if opening.type == "strong_open"]


def anchors(page):
    """As GitHub makes them from the headings."""
    tokens = _tokens(page)
    headings = (
        tokens[index + 1].content for index, token in enumerate(tokens) if token.type == "heading_open"
    )
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
