"""YAML's and JSON's traps, positions and limits."""

import hashlib
import json

import pytest

from checker.reading import load, read_bytes, read_document, size_limits
from tests.reading.forms import SLAB, from_yaml, refusal

HEAD = "defaults: {fck: 25, cover: 2, use: shop, h: 10, ly: 5}\nslabs:\n"


def test_words_that_yaml_would_convert():
    design = from_yaml(HEAD + "- {id: 01, lx: 010, outdoors: no}\n- {id: no, lx: 3}\n- {id: 1.10, lx: 3}")
    assert [slab.id for slab in design.slabs] == ["01", "no", "1.10"]
    assert (design.slabs[0].lx, design.slabs[0].outdoors) == (10, False)


def test_decimal_commas_in_braces():
    slab = from_yaml(HEAD + "- {id: A, lx: 3,5, live: 1,5 kN/m2, bars: {x: ø6,3 c/12,5}}").slabs[0]
    assert (slab.lx, slab.live, slab.bars["x"].text()) == (3.5, 1.5, "ø6.3 c/12.5")


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        ("- id: A\n  lx: 3\n  lx: 4", 5, "twice"),
        ("- id: A\n\tlx: 3", 4, "tab"),
        ("- id: A\n  lx:3\n  h: 9", 4, "colon"),
        ("- id: A\n   lx: 3", 4, "column"),
        ("- {id: A, lx: 3, 5}", 3, "decimal"),
        ("- {id: A, lx: 3\n- {id: B}", 3, "not closed"),
        ("- {id: A, lx: .nan}", 3, "not a number"),
        ("- {id: A, lx: 3, at: [0, 2,5]}", 3, "two values"),
        ("- {id: A, lx: 3}\n---\nslabs: []", 5, "second document"),
        ("- {id: A, lx: 3}\n- {id: A, lx: 3}", 4, "line 3"),
        ("- id: A\x07", 3, "U+0007"),
        ("- L1", 3, "keys with values"),
        ("- &a [*a]", 3, "anchor"),
    ],
)
def test_traps(source, line, cause):
    (problem,) = refusal(from_yaml, HEAD + source).problems
    assert problem.position.line == line
    assert cause in problem.text("en")


def test_all_problems_come_at_once_and_a_bad_default_only_once():
    source = HEAD.replace("cover: 2", "cover: 25") + "- {id: A, lx: 400}\n- {id: B}\n- {id: C, lx: 3, lv: 2}"
    problems = refusal(from_yaml, source).problems
    assert [(problem.position.line, problem.path) for problem in problems] == [
        (1, ("defaults", "cover")),
        (3, ("slabs", 0, "lx")),
        (4, ("slabs", 1, "lx")),
        (5, ("slabs", 2, "lv")),
    ]


def test_pasted_spaces_and_bytes():
    content = (HEAD + "- id:\u00a0Salão\n\u00a0 lx: 3 # ").encode() + "vão".encode("cp1252")
    assert read_bytes(content, "d.yaml").slabs[0].id == "Salão"


def test_anchors_and_merges():
    design = from_yaml(HEAD + "- &first {id: A, lx: 3, live: 4}\n- {<<: *first, id: B}")
    assert (design.slabs[1].id, design.slabs[1].live) == ("B", 4)


def test_locate_falls_back_to_defaults_and_then_outwards():
    source = (
        HEAD + "- laje: Ação\n  lx: 3\n  paredes:\n    - {length: 1, load: 5}\n    - {length: 2, load: 5}\n"
    )
    design = from_yaml(source)
    paths = [("lx",), ("h",), ("walls", 1), ("walls", 1, "at"), ("drop",)]
    assert [design.source.locate(("slabs", 0, *path)).line for path in paths] == [4, 1, 7, 7, 3]
    assert str(design.source.locate(("norm",))) == "d.yaml"
    assert design.source.sha256 == hashlib.sha256(source.encode()).hexdigest()


@pytest.mark.parametrize("name", ["d.yaml", "d.json"])
def test_a_value_can_be_cut_out_of_its_file(name):
    source = '{"projeto": "Ação 🏗", "lajes": [{"espessura": "10 cm"}]}'
    node = read_document(source.encode("utf-8-sig"), name).find(("slabs", 0, "h"))
    assert source[node.start : node.end] == '"10 cm"'


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('{"slabs": [{"lx": 3,5}]}', "decimal point"),
        ('{"slabs": [],}', "not valid JSON"),
        ('{"slabs": [{"h": 9, "h": 10}]}', "twice"),
        ('{"slabs": [{"lx": NaN}]}', "not a number"),
        ("]" + "[" * 100_000, "not valid JSON"),
        ("[" * 100_000, "nesting"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_json(source, cause):
    assert cause in str(refusal(read_bytes, source.encode(), "d.json"))


def test_an_alias_bomb_is_refused():
    levels = (f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12))
    assert "alias" in str(refusal(from_yaml, "a0: &a0 [1]\n" + "\n".join(levels)))


def test_limits_of_size():
    assert "nesting" in str(refusal(from_yaml, "[" * 100 + "]" * 100))
    assert "50 MB" in str(refusal(read_bytes, b" " * (size_limits.FILE_BYTES + 1), "d.yaml"))
    many = json.dumps({"slabs": [SLAB] * (size_limits.SLABS + 1)}).encode()
    for name in ("d.json", "d.yaml"):
        assert "20000 slabs" in str(refusal(read_bytes, many, name))


def test_files_that_are_not_designs(tmp_path):
    assert "no such file" in str(refusal(load, tmp_path / "absent.yaml"))
    assert "folder" in str(refusal(load, tmp_path))
    assert "empty" in str(refusal(from_yaml, "# nothing\n"))
    assert "not a design" in str(refusal(read_bytes, b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "d.yaml"))
    assert "damaged" in str(refusal(read_bytes, b"PK\x03\x04 cut short", "d.xlsx"))
