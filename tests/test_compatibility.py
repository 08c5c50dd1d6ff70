"""Programs written against a release keep working, and files saved with it keep opening."""

import io

import pytest
from pypdf import PdfReader

import checker
from tests.surface import RELEASED, TOPICS, released
from tests.sweeps import sweep
from tests.web.serving import serving

FIRST = RELEASED / "0.1.0"


@pytest.mark.parametrize("topic", sweep(list(TOPICS), slow=["json-keys"]))
def test_nothing_that_was_released_is_gone(topic):
    pins = released(topic)
    assert pins
    assert sorted(pins - set(TOPICS[topic]())) == []


def test_every_saved_file_is_used():
    for commands in RELEASED.glob("*/commands.txt"):
        named = {commands.name, "letterhead", *commands.read_text(encoding="utf-8").split()}
        assert {file.name for file in commands.parent.iterdir()} <= named


def test_a_program_written_against_the_first_release():
    design = checker.load(FIRST / "small-slab.yaml")
    result = checker.check(design, norm="nbr6118-2014", rules=[FIRST / "office.rules"])
    assert isinstance(design, checker.Design)
    assert isinstance(result, checker.Result)
    assert (design.project, design.norm, result.verdict) == ("Small slab", "nbr6118-2014", "fail")
    (slab,) = result.slabs
    assert (slab.id, slab.verdict) == ("L1", "fail")
    (found,) = (each for each in slab.findings if (each.rule, each.place) == ("bar.spacing", "x"))
    # Bars at 20 cm, where 2 h allows 18.
    assert (found.status, found.clause, found.unit) == ("fail", "20.1", "cm")
    assert (found.value, found.limit, found.utilisation) == pytest.approx((20, 18, 20 / 18))
    assert isinstance(checker.render(result, "html", lang="pt"), str)
    assert isinstance(checker.render(result, "xlsx"), bytes)
    with pytest.raises(checker.InputError, match=r"absent\.yaml") as refused:
        checker.load("absent.yaml")
    assert refused.value.text("pt") != refused.value.text("en") == str(refused.value)


def test_the_web_route():
    query = {"norm": "nbr6118-2014", "method": "marcus", "strict": "true", "lang": "pt"}
    with serving("--port", "0") as (_, client):
        answer = client.post("/api/check", params=query, content=(FIRST / "request.json").read_bytes())
        refusal = client.post(
            "/api/check", json={"norm": "nbr6118-2023", "slabs": [{"id": "L1", "lx": "wide"}]}
        )
    result = answer.json()
    assert answer.status_code == 200
    assert {key for heading, key in released("json-keys") if heading == "check"} <= result.keys()
    assert (result["norm"], result["strict"], result["slabs"][0]["method"]) == (
        "nbr6118-2014",
        True,
        "marcus",
    )
    assert refusal.status_code == 422
    assert ["slabs", 0, "lx"] in [error["path"] for error in refusal.json()["errors"] if error["message"]]


@pytest.mark.parametrize("folder", sorted(RELEASED.glob("*/letterhead")), ids=lambda path: path.parent.name)
def test_a_saved_letterhead_is_still_shown(folder, small_slab):
    assert "Escritório de exemplo" in checker.render(small_slab, "html", templates=folder)
    pdf = checker.render(small_slab, "pdf", templates=folder, detail="brief")
    assert "Escritório de exemplo" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
