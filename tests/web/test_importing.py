"""The page's jobs that import a model or a drawing."""

import hashlib
import io
import json

import pytest

from checker.children import ChildLost
from checker.model.resources import EXAMPLES
from checker.model.words import catalogue
from checker.reading.importing import reader
from checker.reading.importing.survey import Stroke
from checker.web import importing
from checker.web.drafts import Draft
from checker.web.exchange import Order
from checker.web.import_preview import lines_preview, slab_preview
from checker.web.jobs import carry_out

DRAWING = (EXAMPLES / "formwork.dxf").read_bytes()
SETTINGS = {"norm": "nbr6118-2023", "use": "residential", "cover": "2,5", "exposure": "II"}


def read(content, name, progress=None, **choices):
    order = Order("import", "en", {"choices": json.dumps({"name": name, **choices})}, content, progress)
    return json.loads(carry_out(order).body)


def unlabelled_plan():
    """One slab between beams 20 cm wide, with nothing to tell that they are beams."""
    import ezdxf

    document = ezdxf.new()
    document.units = ezdxf.units.CM
    for west, south, east, north in ((-10, -10, 410, 310), (10, 10, 390, 290)):
        corners = [(west, south), (east, south), (east, north), (west, north)]
        document.modelspace().add_lwpolyline(corners, close=True, dxfattribs={"layer": "7"})
    document.modelspace().add_line((-50, -50), (450, -50), dxfattribs={"layer": "12"})
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()


@pytest.fixture(scope="module")
def steps():
    return []


@pytest.fixture(scope="module")
def reading(steps):
    return read(DRAWING, "formwork.dxf", lambda done, total: steps.append(done / total))


@pytest.fixture
def answer(ask, reading):
    def answer(**changes):
        floors = [floor["name"] for floor in reading["floors"]]
        return ask(
            "import_draft", {"found": reading["found"], "floors": floors, "settings": SETTINGS} | changes
        )

    return answer


def test_a_drawing_is_told_by_its_content(upload):
    assert upload(DRAWING, "plan.txt") == {"to_import": True}


def test_the_reading_has_slabs_lines_and_questions(reading, steps):
    (floor,) = reading["floors"]
    assert [slab["id"] for slab in floor["slabs"]] == [f"L{number}" for number in range(1, 8)]
    assert [key for key, is_needed in floor["lacking"].items() if is_needed] == ["norm", "use", "cover"]
    assert list(floor["lacking"])[3:] == ["exposure", "ribs.flange", "ribs.spacing", "ribs.filler"]
    assert {name for name, _ in floor["lines"]["layers"]} <= {name for name, _ in reading["layers"]}
    assert (reading["scale"], steps[-1]) == (50, 1)


@pytest.mark.slow
def test_the_report_names_the_file_its_notes_and_what_was_supplied_and_typed(ask, answer):
    draft = answer()["draft"]
    data = json.loads(ask("download", {"draft": draft, "format": "json"}))
    assert (data["file"], data["hashes"]["input"]) == ("formwork.dxf", hashlib.sha256(DRAWING).hexdigest())
    assert (data["verdict"], data["edited"]) == ("incomplete", None)
    assert {one["key"][0] for one in data["supplied"]} == {"use", "cover", "exposure"}
    assert any("1:50" in note for note in ask("view", {"draft": draft})["notes"])
    draft["design"]["slabs"][0]["bars"]["x"] = "8 c/15"
    text = ask("download", {"draft": draft, "format": "text"}).decode()
    assert [part for part in ("imported from formwork.dxf", "1:50", "→ ø8 c/15") if part not in text] == []


def test_a_settled_doubt_is_an_edit(ask):
    slab = {"id": "L1", "lx": 4, "ly": 3, "h": 10, "fck": 25, "bars": "unknown", "confirm": [0]}
    doubts = [({"en": "Is it 10 cm?", "pt": "São 10 cm?"}, "h")]
    found = {"name": "one.dxf", "sha256": "", "data": {"slabs": [slab]}, "notes": [], "doubts": doubts}
    draft = ask("import_draft", {"found": found, "floors": [""], "settings": SETTINGS})["draft"]
    assert draft["design"]["slabs"][0].pop("confirm") == ["Is it 10 cm?"]
    report = ask("download", {"draft": draft, "format": "text"}).decode()
    assert "Is it 10 cm? → (nothing left to confirm)" in report


@pytest.mark.parametrize(("use", "is_doubted"), [("residential", False), ("roof", True)])
def test_the_use_answered_is_held_against_the_title(answer, use, is_doubted):
    draft = answer(settings=SETTINGS | {"use": use})["draft"]
    assert ("use" in draft["doubted"].values()) == is_doubted
    assert "places" not in str(draft["design"])


def test_answers_about_joists_reach_only_their_slabs(answer):
    draft = answer(settings=SETTINGS | {"ribs.flange": "4", "ribs.filler": "EPS"})["draft"]
    ribs = [slab.ribs for slab in Draft(**draft).read().slabs if slab.ribs]
    assert [(each.flange, each.filler, each.truss_unknown) for each in ribs] == [(0.04, "EPS", True)]
    assert [row[1] for row in draft["opened"]["supplied"] if row[2][0] == "ribs"] == ["L2", "L2"]


def test_a_crash_and_a_missing_extra_are_problems_to_show(monkeypatch):
    class Crashing:
        def __init__(self, *_, **__):
            self.close = lambda: None

        def ask(self, *_):
            raise ChildLost

    monkeypatch.setattr(reader, "Child", Crashing)
    monkeypatch.setattr(reader, "find_spec", lambda name: None)
    assert "plan.dxf: reading stopped suddenly" in read(DRAWING, "plan.dxf")["problems"][0]
    assert "needs the extra 'ifc'" in read(b"ISO-10303-21;", "model.ifc")["problems"][0]


def test_bad_answers_are_refused(answer):
    assert "wide" in answer(settings=SETTINGS | {"cover": "wide"})["problems"][0]
    assert answer(floors=[])["problems"] == ["Tick at least one floor."]


def test_a_floor_is_left_out_with_its_beams_and_a_note(ask):
    slab = {"id": "L1", "at": [0, 0], "lx": 4, "ly": 3, "fck": 25, "bars": "unknown", "confirm": []}
    data = {"slabs": [slab | {"floor": "A"}, slab | {"floor": "B"}], "beams": [{"id": "V1", "floor": "B"}]}
    found = {"name": "two.ifc", "sha256": "", "data": data, "notes": [], "doubts": []}
    draft = ask("import_draft", {"found": found, "floors": ["A"], "settings": SETTINGS})["draft"]
    assert ([slab["floor"] for slab in draft["design"]["slabs"]], "beams" in draft["design"]) == (
        ["A"],
        False,
    )
    assert draft["notes"][-1]["en"].endswith("not imported: B.")
    assert list(draft["doubted"].values()) == ["h"]


def test_every_doubt_that_leads_to_a_field_exists():
    assert set(importing._KEY_OF_DOUBT) <= {
        *catalogue("importing"),
        *catalogue("drawings"),
        *catalogue("ifc"),
    }


def test_a_turned_slab_is_drawn_with_its_free_edge():
    slab = {"id": "L", "at": [1, 1], "angle": 90, "lx": 4, "ly": 2, "edges": {"east": "free"}, "confirm": []}
    drawn = slab_preview(slab, "en")
    assert [(round(x), round(y)) for x, y in drawn["outline"]] == [(1, 1), (1, 5), (-1, 5), (-1, 1)]
    assert drawn["supports"] == ["simple", "free", "simple", "simple"]


def test_of_too_many_lines_the_longest_are_kept():
    strokes = [Stroke("hatch", ((n, 0), (n, 0.1))) for n in range(100)] + [
        Stroke("beam", ((0, 0), (5, 0)))
    ] * 2
    lines = lines_preview(strokes, 20)
    assert ([(name, len(own)) for name, own in lines["layers"]], lines["left_out"]) == (
        [("beam", 1), ("hatch", 9)],
        91,
    )
