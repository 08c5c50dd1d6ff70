"""A file that cannot be read gets an error that says why."""

import ezdxf
import pytest

from checker.model.errors import InputError
from checker.model.resources import EXAMPLES
from checker.reading import size_limits
from checker.reading.drawings import survey_of
from checker.reading.importing.survey import ImportOptions
from tests.reading.drawings.formwork import surveyed

GOOD = (EXAMPLES / "formwork.dxf").read_bytes()


def refusal(source, **options):
    with pytest.raises(InputError) as caught:
        surveyed(source, **options)
    assert caught.value.text("pt").startswith("plan.dxf")
    return caught.value.text("en")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "not a DXF"),
        (GOOD[: len(GOOD) // 2], "cut short"),
        (GOOD.replace(b"\nLINE\n", b"\nLINE\nhalf a tag\n", 1), "damaged"),
        (GOOD.replace(b"\n 11\n", b"\n 11\nnan\n 11\n"), "damaged"),
        (b"AC1006" + bytes(200), "TQS's own DWG"),
        (b"AC1032" + bytes(200), "save it as DXF"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bytes_that_are_no_drawing(data, words):
    assert words in refusal(data)


def test_a_drawing_with_no_plan():
    doc = ezdxf.new("R12")
    assert "no lines" in refusal(doc)
    doc.modelspace().add_circle((0, 0), 1, {"layer": "logo"})
    assert refusal(doc).endswith("The layers are: logo")


def test_an_unknown_layer_lists_the_others():
    assert refusal(GOOD, layers={"beams": ("VIGAS",)}).endswith(
        "“VIGAS”. Its layers are: 1, 2, 4, 11, 27, 42, 123"
    )


def test_blocks_that_multiply_or_hold_themselves(monkeypatch):
    monkeypatch.setattr(size_limits, "DRAWN", 5000)
    doc = ezdxf.new("R12")
    doc.blocks.new("b0").add_line((0, 0), (1, 1))
    for depth in range(1, 12):
        block = doc.blocks.new(f"b{depth}")
        for _ in range(10):
            block.add_blockref(f"b{depth - 1}", (0, 0))
    doc.modelspace().add_blockref("b11", (0, 0))
    assert "more than 5000 lines" in refusal(doc)
    doc.blocks.get("b0").add_blockref("b0", (0, 0))
    assert "holds itself" in refusal(doc)


def test_progress_rises_to_its_total():
    told = []
    survey_of(GOOD, "plan.dxf", ImportOptions(), lambda done, total: told.append(done / total))
    assert told == sorted(told)
    assert (told[0], told[-1]) == (0, 1)
