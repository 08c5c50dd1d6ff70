"""Damaged files, archives, accents and units."""

import io
import zipfile

import pytest

from checker.model.errors import InputError
from checker.reading import size_limits
from tests.reading.ifc.builder import Builder
from tests.reading.ifc.models import WEST, doubts_of, one_bay, slabs_of, survey


def small(name="L1", **options):
    model = Builder(**options)
    model.storey("Tipo", 3.0)
    model.slab(name, WEST)
    return model.data()


def zipped(**files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(f"{name}.ifc", data)
    return buffer.getvalue()


def without_line(data, word):
    return b"\n".join(line for line in data.splitlines() if word not in line)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda data: data[: len(data) // 2], "stops before its end"),
        (lambda data: b"", "not an IFC file"),
        (lambda data: b"<?xml version='1.0'?><ifcXML/>", "not an IFC file"),
        (lambda data: data.replace(b"'IFC4'", b"'IFC2X2_FINAL'"), "schema 'IFC2X2_FINAL'"),
        (lambda data: without_line(data, b"IFCPOLYLINE"), "damaged: its entity #"),
        (lambda data: without_line(data, b"IFCSLAB"), "damaged: its entity #"),
        (lambda data: data.replace(b"'L1'", b"'L1"), "damaged"),
        (lambda data: data[:900] + bytes(200) + data[1100:], "damaged"),
        (lambda data: data.replace(b"IFCSLAB", b"IFCBEAM"), "no suspended concrete slab"),
        (lambda data: zipped(a=data)[:-30], "damaged"),
        (lambda data: zipped(a=data, b=data), "it has 2"),
    ],
)
def test_a_bad_file_is_refused(spoil, said):
    with pytest.raises(InputError, match=f"^model.ifc: .*{said}") as refused:
        survey(spoil(small()))
    assert refused.value.text("pt")


def test_an_archive_is_read_within_the_limit(monkeypatch):
    assert survey(zipped(model=small())) == survey(small())
    monkeypatch.setattr(size_limits, "FILE_BYTES", 1000)
    with pytest.raises(InputError, match="over the limit"):
        survey(zipped(model=small()))


@pytest.mark.parametrize("written", [b"L\\S\\g", b"L\\X2\\00E7\\X0\\", b"L\\X\\E7", "Lç".encode(), b"L\xe7"])
def test_accents(written):
    assert list(slabs_of(small("name").replace(b"name", written))) == ["Lç"]


@pytest.mark.parametrize("schema", [b"'IFC4_ADD2'", b"'IFC4X3'"])
def test_later_schemas(schema):
    assert slabs_of(small().replace(b"'IFC4'", schema))["L1"].h == 0.12


@pytest.mark.parametrize(("unit", "declared"), [("cm", "none"), ("m", "none"), ("mm", "m"), ("m", "mm")])
def test_a_missing_or_impossible_unit_is_a_doubt(unit, declared):
    slab = slabs_of(small(unit=unit, declared=declared))["L1"]
    assert (slab.h, slab.level, doubts_of(slab)) == (0.12, 3.0, {"length_unit"})


def test_progress_ends_at_the_number_of_elements():
    model = one_bay()
    model.slab("L1", WEST)
    model.bars("x", (0, 4), [0.1 * number for number in range(41)], -0.09, 8)
    told = []
    survey(model, lambda done, total: told.append((done, total)))
    assert told == [(25, 50), (50, 50)]
