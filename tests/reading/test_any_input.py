"""Whatever is read gives a result or an InputError."""

import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.model.errors import InputError
from checker.reading import from_data, parse_bars, read_bytes, synonyms, to_data
from tests.reading.forms import ENOUGH, EXAMPLES, RIBBED, SLAB, WORKBOOKS, as_csv

thorough = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", "120")))

KEYS = st.sampled_from([*synonyms.DESIGN, *synonyms.SLAB, *synonyms.PARTS, *synonyms.BAR_PLACES])
WORDS = [
    "auto",
    "none",
    "fixed",
    "ribbed",
    "x",
    "L1",
    "czerny 2B",
    "marcus 4",
    "2 ø10",
    "ø8 c/15",
    "1.500",
    "3,5",
    "10 cm",
    "2 kN/m2",
    "5 kN/m",
    "0; 1",
    "#REF!",
    "=A1",
    "{a: 1}",
    "[{}]",
    "-",
    "",
    "²",
    "Total",
    "cm",
]
SCALARS = (
    st.sampled_from(WORDS)
    | st.integers(-1, 40)
    | st.floats()
    | st.booleans()
    | st.none()
    | st.text(max_size=6)
)
VALUES = st.recursive(
    SCALARS, lambda v: st.lists(v, max_size=3) | st.dictionaries(KEYS, v, max_size=4), max_leaves=8
)
HEADERS = KEYS | st.builds(
    "{} {}".format, KEYS, KEYS | st.sampled_from(["(cm)", "(kN/m2)", "0 load", "bitola"])
)
SAMPLES = {
    path.name: path.read_bytes() for end in ("yaml", "csv") for path in sorted(EXAMPLES.glob(f"*.{end}"))
}
SAMPLES["d.json"] = (
    b'{"slabs": [{"id": "L1", "lx": 3.5, "ly": "4 m", "h": 10, "at": [0, 1], "outdoors": true}]}'
)
SAMPLES |= {f"d.{kind}": save({"A": [list(SLAB), list(SLAB.values())]}) for kind, save in WORKBOOKS.items()}


def outcome_is_clean(read, *arguments, **options):
    try:
        design = read(*arguments, **options)
    except InputError as error:
        return bool(error.text("en") and error.text("pt"))
    assert all(note.text("en") and note.text("pt") for note in design.source.notes)
    return from_data(to_data(design)) == design


@thorough
@given(*[st.dictionaries(KEYS, VALUES, max_size=size) for size in (2, 1, 1)], st.sampled_from([{}, RIBBED]))
def test_any_data(own, defaults, top, kind):
    data = {"defaults": defaults, "slabs": [SLAB | kind | own]} | top
    assert outcome_is_clean(from_data, data)


@thorough
@given(st.sampled_from(sorted(SAMPLES)), st.data())
def test_any_damage_to_a_file(name, data):
    content = SAMPLES[name]
    start = data.draw(st.integers(0, len(content)))
    marks = st.text("{}[],:;-\"'\t\n &*!|>#?%0.", max_size=3).map(str.encode)
    damaged = (
        content[:start]
        + data.draw(marks | st.binary(max_size=3))
        + content[start + data.draw(st.integers(0, 9)) :]
    )
    assert outcome_is_clean(read_bytes, damaged, name, settings=ENOUGH)


@thorough
@given(
    st.lists(st.tuples(HEADERS, SCALARS), max_size=3),
    st.lists(st.lists(SCALARS | HEADERS, max_size=6), max_size=2),
    st.integers(0, 2),
)
def test_any_table(columns, strays, where):
    rows = [list(row) for row in zip(*SLAB.items(), *columns, strict=True)]
    rows[where:where] = strays
    assert outcome_is_clean(read_bytes, as_csv(rows), "d.csv")


@thorough
@given(
    st.lists(st.sampled_from([*'ø0128.,/x+=" ', "c/", "N", "C=", "mm", "Q138", "CA-60", "/m", "ø8", "c/15"]))
)
def test_any_callout(pieces):
    try:
        bars = parse_bars("".join(pieces))
    except InputError as error:
        assert error.text("pt")  # noqa: PT017
    else:
        assert parse_bars(bars.text("pt")) == bars
        assert bars.area(0.5) > 0


@pytest.mark.parametrize("text", ["\ud800", "\0", "ø" * 5000, "٣ ø٨"], ids=range(4))
def test_odd_text(text):
    assert outcome_is_clean(
        from_data, {"project": text, "slabs": [SLAB | {"id": text, "bars": text, text: 1}]}
    )


@thorough
@given(
    st.sampled_from(["Paredes", "Padrões", "Vigas", "Aberturas", "Dispensas", "Outra"]),
    st.lists(st.sampled_from(["Laje", "pavimento"]) | HEADERS, max_size=4),
    st.lists(st.lists(st.sampled_from(WORDS) | st.integers(0, 9) | HEADERS, max_size=4), max_size=3),
)
def test_any_second_sheet(name, header, rows):
    content = WORKBOOKS["xls"]({"Lajes": [list(SLAB), list(SLAB.values())], name: [header, *rows]})
    assert outcome_is_clean(read_bytes, content, "d.xls")
