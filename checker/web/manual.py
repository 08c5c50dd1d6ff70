"""The guide and the reference of docs/, as pages that need no network."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

import jinja2
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from checker.model.resources import DOCS
from checker.model.terms import Lang
from checker.model.words import Message

GUIDE = "guia.md"
_MARKDOWN = MarkdownIt().enable("table")


@dataclass(frozen=True)
class Link:
    """A heading, or a page, as the side bar lists it."""

    address: str
    title: str


def pages() -> list[str]:
    """The names of the Markdown files."""
    return sorted(path.name for path in DOCS.glob("*.md"))


def page(name: str) -> str:
    """One of `pages()`, as HTML."""
    tokens = _MARKDOWN.parse((DOCS / name).read_text(encoding="utf-8"))
    sections = _anchor_headings(tokens)
    for token in tokens:
        # The page's Content-Security-Policy refuses the inline style that aligns a column.
        if token.attrs.pop("style", None) == "text-align:right":
            token.attrSet("class", "n")
        _unlink_source_files(token.children or [])
    lang: Lang = "pt" if name == GUIDE else "en"
    return _template().render(
        lang=lang,
        t=lambda key: Message(key).text(lang),
        title=_title(name),
        guide=GUIDE,
        sections=sections,
        reference=[Link(other, _title(other)) for other in pages() if other != GUIDE],
        body=Markup(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})),
    )


def _anchor_headings(tokens: list[Token]) -> dict[Link, list[Link]]:
    """Gives each heading the id that GitHub would. Returns the sections, each with its subsections."""
    sections: dict[Link, list[Link]] = {}
    subsections: list[Link] = []
    for opening, heading in pairwise(tokens):
        if opening.type != "heading_open":
            continue
        anchor = re.sub(r"[^\w -]", "", heading.content.lower()).replace(" ", "-")
        opening.attrSet("id", anchor)
        link = Link(f"#{anchor}", heading.content.replace("`", ""))
        if opening.tag == "h2":
            subsections = sections[link] = []
        elif opening.tag == "h3":
            subsections.append(link)
    return sections


def _unlink_source_files(inline: list[Token]) -> None:
    """Leaves as plain text each link to a file of the repository that an installed copy does not serve."""
    for token in inline:
        address = str(token.attrGet("href") or "")
        if address.startswith("../") and not address.startswith("../examples/"):
            del token.attrs["href"]


def _title(name: str) -> str:
    """A page's first heading."""
    lines = (DOCS / name).read_text(encoding="utf-8").splitlines()
    heading = next(line for line in lines if line.startswith("# "))
    return heading.removeprefix("# ").replace("`", "")


@cache
def _template() -> jinja2.Template:
    source = Path(__file__).with_name("manual.html.j2").read_text(encoding="utf-8")
    return jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(source)
