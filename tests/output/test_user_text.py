"""A user's text stays text in every format. test_browser.py has the HTML."""

from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from checker.output import render
from tests.output.handmade import HOSTILE, finding, hostile_result, result, slab
from tests.output.readers import csv_rows, readable, workbook


def test_text():
    lines = render(hostile_result(), "text", width=300).splitlines()
    assert all(any(line.startswith(name + "  ") for line in lines) for name in HOSTILE)


@pytest.mark.parametrize("format", ["text", "md", "junit", "csv"])
def test_control_characters_are_dropped(format):
    assert "a [2Jb c" in render(result(slab("a\x1b[2Jb\nc", [finding()])), format).replace("\\", "")


def test_markdown():
    tokens = MarkdownIt("commonmark").enable("table").parse(render(hostile_result(), "md"))
    inline = [token.children for token in tokens if token.type == "inline"]
    assert set(HOSTILE) <= {parts[0].content for parts in inline if len(parts) == 1}
    assert not any(part.type in ("html_inline", "link_open", "em_open") for parts in inline for part in parts)


def test_pdf():
    text = readable(hostile_result(), "pdf")
    assert [name for name in HOSTILE if text.count(name) < 2] == []


def test_xlsx():
    book = workbook(render(hostile_result(), "xlsx"))
    assert [cell.value for cell in book["Checks"]["C"][1::2]] == HOSTILE
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)


def test_csv():
    names = [row["Slab"] for row in csv_rows(render(hostile_result(), "csv"))[::2]]
    assert names == [f"'{name}" if name[0] in "=@" else name for name in HOSTILE]


def test_junit():
    root = ElementTree.fromstring(render(hostile_result(), "junit"))
    assert [suite.get("name") for suite in root] == [f"floor.yaml: {name}" for name in HOSTILE]
