"""Changes land in a file's text, and nothing else in it moves."""

import codecs
import json

import pytest

from checker import InputError
from checker.model.result import Change
from checker.reading import read_bytes
from checker.reading.editing import afresh, apply_changes, is_editable, rewritten

HEAD = "norm: nb1-1978\ndefaults: {lx: 3, ly: 4, h: 10, fck: 20, cover: 2, use: roof}\n"


def change(key, new, slab=0):
    return Change(slab, tuple(int(step) if step.isdigit() else step for step in key.split(".")), None, new)


def edit(text, *changes, name="a.yaml"):
    return rewritten(text.encode(), name, changes).decode()


@pytest.mark.parametrize(
    ("old", "key", "value", "new"),
    [
        ("h: 9   # thin", "h", "10 cm", "h: 10   # thin"),
        ("h: 0.09 m", "h", "12 cm", "h: 0.12 m"),
        ("h: '90mm'", "h", "10 cm", "h: '100mm'"),
        ("h:", "h", "12 cm", "h: 12"),
        ("cobrimento: 1,5 cm", "cover", "2.5 cm", "cobrimento: 2,5 cm"),
        ("cover: 2.0", "cover", "3 cm", "cover: 3.0"),
        ("live: 100 kgf/m²", "live", "1.5 kN/m2", "live: 150 kgf/m²"),
        ("fck: 200 kgf/cm2", "fck", "C25", "fck: 250 kgf/cm2"),
        ("fck: C20", "fck", "C25", "fck: C25"),
        ("d: 8", "d", "7.1 cm", "d: 7.1"),
        ("d: 8", "d.x", "7 cm", "d: {x: 7, y: 8, west: 8, east: 8, south: 8, north: 8}"),
        ("bars: ø5 c/20", "bars.bottom", "ø5 c/15", "bars: ø5 c/15"),
        ("bars: ø5 c/20", "bars.x", "ø5 c/15", "bars: {bottom: ø5 c/20, x: ø5 c/15}"),
        ("bars: none", "bars.x", "ø5 c/15", "bars: {bottom: none, top: none, x: ø5 c/15}"),
        (
            "bars: {x: 30 N1 Ø8.0 C/18 C = 428}",
            "bars.x",
            "36 N1 ø10 c/15 C=450",
            "bars: {x: 36 N1 Ø10.0 C/15 C = 450}",
        ),
        ("bars: {x: 10 mm a cada 10}", "bars.x", "ø10 c/7.5", "bars: {x: 10 mm a cada 7.5}"),
        ("bars: {x: 'ø6,3 c/15'}", "bars.y", "ø6.3 c/12.5", "bars: {x: 'ø6,3 c/15', y: \"ø6,3 c/12,5\"}"),
        ("bars: {bottom: N1 ø8 c/20}", "bars.x", "ø8 c/15", "bars: {bottom: N1 ø8 c/20, x: ø8 c/15}"),
        ("bars: {x: ø5 c/20 + ø5 c/20}", "bars.x", "ø8 c/15", "bars: {x: ø8 c/15}"),
        ("bars: {}", "bars.x", "ø8 c/15", "bars: {x: ø8 c/15}"),
    ],
)
def test_a_value_keeps_its_manner(old, key, value, new):
    text = "slabs:\n  - id: A\n    {}\n  - id: B\n"
    assert edit(HEAD + text.format(old), change(key, value)) == HEAD + text.format(new)


def test_a_default_is_overridden_on_one_slab_in_its_own_words():
    head = (
        "norma: nb1-1978\npadrões:\n  espessura: 0,10 m\n  fck: 20\n  cobrimento: 1,5\n  uso: cobertura\n"
        "  lx: 3\n  ly: 4\n  armaduras: {inferior: 'Ø 6,3 a cada 20'}\nlajes:\n  - id: A  # sala\n"
    )
    tail = "\n  # quarto\n  - id: B"
    added = "    espessura: 0,12 m\n    armaduras:\n      x: 'Ø 6,3 a cada 12,5'\n    contraflecha: 0,5 cm\n"
    changes = change("h", "12 cm"), change("bars.x", "ø6.3 c/12.5"), change("precamber", "0.5 cm")
    assert edit(head + tail, *changes) == head + added + tail
    assert edit(head + tail, change("h", "12 cm", 1)) == head + tail + "\n    espessura: 0,12 m"


def test_a_default_list_is_copied_whole():
    text = HEAD.replace("}", ", walls: [{along: x, at: 1, load: 3, b_w: 3 m}]}") + "slabs: [{id: A}, {id: B}]"
    own = "{id: A, walls: [{along: x, at: 1, load: 3, b_w: 1.8 m}]}"
    assert edit(text, change("walls.0.b_w", "1.8 m")) == text.replace("{id: A}", own)


ALIASED = f"""{HEAD}slabs:
  - &first
    id: A
    h: &thin 9
    bars: &usual {{x: ø5 c/20, y: ø5 c/25}}
    walls:
      - &wall {{along: x, at: 1, load: 3, b_w: 3}}
  - id: B
    h: *thin
    walls: [*wall]
    bars: *usual
  - <<: *first
    id: C
"""


@pytest.mark.parametrize("slab", range(3))
@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("h", "12 cm"),
        ("bars.x", "ø8 c/15"),
        ("bars.west", "ø8 c/15"),
        ("cover", "3 cm"),
        ("walls.0.b_w", "2 m"),
    ],
)
def test_what_is_shared_by_an_alias_changes_on_one_slab_alone(slab, key, value):
    before = read_bytes(ALIASED.encode(), "a.yaml").slabs
    after = read_bytes(edit(ALIASED, change(key, value, slab)).encode(), "a.yaml").slabs
    assert [old != new for old, new in zip(before, after, strict=True)] == [
        index == slab for index in range(3)
    ]


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "utf-16-le")],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encoding_and_line_ends_are_kept(mark, encoding, line_end):
    def saved(text):
        return mark + text.replace("\n", line_end).encode(encoding)

    text = HEAD + "slabs:\n  - id: Área\n    bars: ø5 c/20\n"
    changes = [change("bars.bottom", "ø5 c/15"), change("h", "11 cm")]
    assert rewritten(saved(text), "a.yaml", changes) == saved(text.replace("c/20", "c/15") + "    h: 11\n")


@pytest.mark.parametrize("indent", [None, 2])
def test_json_keeps_its_numbers_escapes_and_indentation(indent):
    def saved(**slab):
        defaults = {"lx": 3, "ly": 4, "fck": "C20", "cover": 2, "use": "roof"}
        return json.dumps({"defaults": defaults, "slabs": [{"id": "A", **slab}]}, indent=indent)

    changes = change("h", "10.5 cm"), change("bars.y", "ø5 c/15"), change("fck", "C25")
    expected = saved(h=10.5, bars={"x": "ø5 c/20", "y": "ø5 c/15"}, fck="C25")
    assert edit(saved(h=9, bars={"x": "ø5 c/20"}), *changes, name="a.json") == expected


def test_changes_apply_to_a_design_and_leave_the_rest():
    design = read_bytes((HEAD + "slabs: [{id: A, d: 8}, {id: B}]").encode(), "a.yaml")
    changed = apply_changes(design, [change("h", "12 cm"), change("d.y", "7 cm")])
    assert (changed.slabs[0].h, changed.slabs[0].d["x"], changed.slabs[0].d["y"]) == (0.12, 0.08, 0.07)
    assert changed.slabs[1] == design.slabs[1]
    assert read_bytes(afresh(changed), "a.yaml") == read_bytes(afresh(changed, True), "a.json") == changed


@pytest.mark.parametrize(
    "bad",
    [change("h", "12 cm", 5), change("h", "12 cm", -1), change("walls.2.b_w", "1 m"), change("h", "thick")],
)
def test_a_change_that_does_not_fit_is_bad_input(bad):
    with pytest.raises(InputError):
        apply_changes(read_bytes((HEAD + "slabs: [{id: A}]").encode(), "a.yaml"), [bad])


def test_a_spreadsheet_is_not_edited():
    assert not is_editable(b"id;lx;ly;h\nA;3;4;10\n", "a.csv")
    assert not is_editable(b"id;lx;ly;h\nA;3;4;10\n", "a.txt")
    assert is_editable(HEAD.encode(), "a.txt")
