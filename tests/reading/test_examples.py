"""The examples read the same in every form."""

import json
import unicodedata

import pytest
import yaml

from checker.reading import from_data, load, read_bytes, to_data
from tests.reading.forms import EXAMPLES, WORKBOOKS, as_csv, in_portuguese, restyled, tabulated

DESIGNS = sorted(EXAMPLES.glob("*.yaml"))
each_example = pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)


def shouted(data):
    return restyled(
        data, lambda key: unicodedata.normalize("NFKD", key).encode("ascii", "ignore").decode().upper()
    )


STYLES = {"plain": lambda data: data, "pt": in_portuguese, "PT": lambda data: shouted(in_portuguese(data))}
each_style = pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)


def test_the_wall_example_in_inner_units():
    slab = load(EXAMPLES / "wall.yaml").slabs[0]
    assert (slab.lx, slab.h, slab.fck, slab.cover, slab.finishes, slab.live) == (
        3.3,
        0.08,
        20e3,
        0.01,
        0.5,
        1.5,
    )
    wall = slab.walls[0]
    assert (wall.along, wall.at, wall.thickness, wall.load, wall.b_w) == ("x", 3.5, 0.25, 9, 3.3)


def test_the_table_as_excel_saved_it():
    design = load(EXAMPLES / "quadro-de-lajes.csv", settings={"use": "residential", "exposure": "II"})
    first, second = design.slabs
    assert (second.id, second.lx, second.ly, second.h, second.cover) == ("L2 A", 2.5, 3.105, 0.09, 0.025)
    assert (second.fck, second.finishes, second.live, second.exposure) == (25e3, 1, 2, "II")
    assert (first.bars["x"].text(), second.bars["y"].text()) == ("ø6.3 c/15 C=330", "ø6.3 c/17.5")
    assert design.source.notes == ()


@each_example
def test_plain_data_reads_back(path):
    design = load(path)
    assert from_data(json.loads(json.dumps(to_data(design)))) == design


@each_example
@each_style
def test_as_yaml_and_json(path, style):
    data = style(yaml.safe_load(path.read_bytes()))
    block = yaml.safe_dump(data, allow_unicode=True)
    forms = [
        ("d.yaml", block.encode("utf-8-sig")),
        ("d.yaml", block.replace("\n", "\r\n").encode("utf-16")),
        ("d.yml", yaml.safe_dump(data, default_flow_style=True).encode()),
        ("d.json", json.dumps(data, default=str).encode()),
        ("d.JSON", json.dumps(data, default=str, indent="\t", ensure_ascii=False).encode("utf-16-le")),
    ]
    expected = load(path)
    for name, content in forms:
        assert read_bytes(content, name) == expected


@each_example
@each_style
@pytest.mark.slow
def test_as_spreadsheets(path, style):
    expected = load(path)
    data = to_data(expected)
    rows = tabulated(style([{"norm": data["norm"], **slab} for slab in data["slabs"]]))
    titled = [["Quadro de lajes"], [], *rows[:2], [], *rows[2:], []]
    forms = [(f"d.{kind}", save({"Vazia": [], "Lajes": titled})) for kind, save in WORKBOOKS.items()]
    for separator, encoding in ((";", "cp1252"), (",", "utf-8-sig"), ("\t", "utf-16"), ("|", "cp850")):
        forms.append(("d.csv", as_csv(titled, separator, encoding)))
    for name, content in forms:
        design = read_bytes(content, name)
        assert (design.norm, design.slabs) == (expected.norm, expected.slabs)
