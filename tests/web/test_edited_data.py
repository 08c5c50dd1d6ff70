"""Data that were edited in the page are never passed off as the file that was opened."""

import copy
import hashlib
import io
import json
import zipfile

import pytest

import checker
from checker.output import FORMATS
from checker.reading import read_bytes
from checker.web.downloads import DraftFile
from checker.web.drafts import Draft
from tests.output.readers import readable

FILE = """# The designer's own remark
project: "Bloco A: térreo"
norm: nbr6118-2023
defaults: {h: 10, fck: 25, exposure: II, cover: 2, use: residential, bars: 8 c/15}
slabs:
  - {id: L1, lx: 3, ly: 4}
  - {id: L2, lx: 3, ly: 3, walls: [{along: x, at: 1, thickness: 14, load: 2}]}
"""
SHA256 = hashlib.sha256(FILE.encode()).hexdigest()


@pytest.fixture
def draft(upload):
    return upload(FILE)["draft"]


@pytest.fixture
def edited(draft):
    draft["design"]["defaults"]["cover"] = "2,5"
    draft["design"]["slabs"][1]["walls"][0]["load"] = "1.5"
    return draft


@pytest.fixture
def report(ask):
    return lambda draft: json.loads(ask("download", {"draft": draft, "format": "json"}))


def changes(data):
    return [(one["slab"], one["key"], one["old"], one["new"]) for one in data["edited"]["changes"]]


def checked(text, name="floor-edited.yaml", **options):
    return checker.check(read_bytes(text, name, **options))


EDITS = [("L1", ["cover"], 2, 2.5), ("L2", ["cover"], 2, 2.5), ("L2", ["walls", 1, "load"], 2, 1.5)]


def test_an_untouched_file_keeps_its_name_and_hash(draft, report):
    # The same value in other words, and the name of who signs, change no design.
    draft["design"]["defaults"]["cover"] = "20 mm"
    draft["design"]["review"] = {"reviewer": "An office"}
    data = report(draft)
    assert (data["file"], data["hashes"]["input"], data["edited"]) == ("floor.yaml", SHA256, None)


def test_an_edited_one_names_its_original_and_the_changes(ask, edited, report):
    data = report(edited)
    saved = ask("download", {"draft": edited, "format": "yaml"})
    assert (data["file"], data["hashes"]["input"]) == ("floor-edited.yaml", hashlib.sha256(saved).hexdigest())
    assert (data["edited"]["file"], data["edited"]["hash"], data["edited"]["whole"]) == (
        "floor.yaml",
        SHA256,
        True,
    )
    assert changes(data) == EDITS


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_says_so_in_the_forms_words(edited, format):
    outcome = checker.check(DraftFile(Draft(**edited), "pt").design())
    if format == "bcf":
        archive = zipfile.ZipFile(io.BytesIO(checker.render(outcome, format, "pt")))
        text = b" ".join(map(archive.read, archive.namelist())).decode()
    else:
        text = readable(outcome, format, "pt", detail="brief")
    expected = ["floor.yaml", "Cobrimento", "Parede 1 › Ou a carga"]
    if format != "json":
        expected += ["editados", "L1, L2", "2,5 cm", "1,5 kN/m"]
    assert [part for part in expected if part not in text] == []


def test_a_remedy_is_an_edit_too(ask, draft, report):
    draft["design"] = ask("fix", {"draft": draft})["design"]
    assert ("L1", ["cover"], 2, 2.5) in changes(report(draft))


def test_the_downloaded_file_remembers_its_edits(ask, edited):
    saved = ask("download", {"draft": edited, "format": "yaml"})

    def data(text):
        return json.loads(checker.render(checked(text), "json"))

    assert changes(data(saved)) == EDITS
    assert data(saved.replace(b"\n", b"\r\n"))["edited"]["whole"]
    assert not data(saved.replace(b"lx: 3", b"lx: 2"))["edited"]["whole"]
    assert not data(saved.replace(b'"new": 1.5', b'"new": NaN'))["edited"]["whole"]
    own = b"".join(line for line in saved.splitlines(keepends=True) if not line.startswith(b"#>"))
    assert data(own)["edited"] is None


def test_opened_again_it_is_still_held_against_the_first_file(ask, upload, edited, report):
    again = upload(ask("download", {"draft": edited, "format": "yaml"}), "floor-edited.yaml")["draft"]
    assert changes(report(again)) == EDITS
    again["design"]["defaults"]["cover"] = "2"
    data = report(again)
    assert (data["file"], data["edited"]["file"], changes(data)) == (
        "floor-edited.yaml",
        "floor.yaml",
        EDITS[2:],
    )
    saved = ask("download", {"draft": again, "format": "yaml"})
    assert (saved.count(b"edited_from"), saved.count(b"own remark")) == (1, 1)


def test_mending_a_file_that_could_not_be_read_is_an_edit(upload, report):
    draft = upload(FILE.replace("ly: 4", "ly: wide"))["draft"]
    draft["design"]["slabs"][0]["ly"] = "4"
    assert changes(report(draft)) == [("L1", ["ly"], "wide", "4")]


def test_a_new_design_is_named_after_its_project(ask, draft):
    new = {"design": draft["design"]}
    assert ask("about_download", {"draft": new}) == {"stem": "Bloco-A-térreo", "edited_from": None}


def test_values_from_outside_the_file_are_listed(upload, report):
    settings = {"fck": "30", "finishes": "1", "norm": "nbr6118-2023"}
    text = readable(checked(FILE.encode(), settings=settings), "text", "pt")
    assert "L1, L2: Revestimento: 1 kN/m²" in text
    assert "30 MPa" not in text
    sheet = "laje;lx;ly;h;caa;cobrimento;uso\nL1;3;4;10;II;2,5;residencial\n"
    data = report(upload(sheet, "quadro.csv", settings=settings)["draft"])
    assert (data["file"], [one["key"] for one in data["supplied"]]) == ("quadro.csv", [["fck"], ["finishes"]])


def test_a_resubmission_is_compared_and_keeps_the_numbers(ask, upload, draft, report):
    revised = upload(
        FILE.replace("ly: 4}", "ly: 4, cover: 1.5}").replace("ly: 3,", "ly: 3, h: 7.5,"), "r1.yaml"
    )
    asked = {"draft": draft, "revised": revised["draft"]}
    answer = ask("compare", asked)
    assert ["Still open", "NC 1"] in answer["view"]["record"]
    going_on = copy.deepcopy(revised["draft"]) | {"numbers": answer["numbers"]}
    listed = report(going_on)["nonconformities"]
    assert {one["number"] for one in listed if one["findings"][0]["rule"] == "cover.min"} == {1}
    assert len(listed) > 1
    assert b"r1.yaml" in ask("compare", asked | {"format": "html"})
