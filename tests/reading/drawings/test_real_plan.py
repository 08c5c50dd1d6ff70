"""A real TQS plan against its model-labelled reading, as it is and transformed."""

import ezdxf
import pytest
import yaml

from tests.reading.drawings.formwork import doubts, slabs, surveyed, transform, turned_back
from tests.sweeps import sample

NAME = "tqs-roof-formwork.dxf"
# The angle, whether it is mirrored, and its scale.
POSES = {
    "as it is": (0, False, 50),
    "askew": (27.3, True, 75),
    "upright": (90, False, 100),
    "flipped": (180, True, 25),
}


@pytest.mark.parametrize("pose", sample(list(POSES), "as it is"))
def test_the_real_plan(shared, pose):
    angle, mirrored, scale = POSES[pose]
    path = shared / "submissions" / NAME
    expected = yaml.safe_load((shared / "submissions" / "expected.yaml").read_text(encoding="utf-8"))[NAME]
    source = path.read_bytes()
    if pose != "as it is":
        source = transform(ezdxf.readfile(path), angle, mirrored, 50 / scale)
        for entity in source.modelspace():
            entity.dxf.layer = str(200 - int(entity.dxf.layer))
            if entity.dxftype() == "TEXT":
                entity.dxf.text = entity.dxf.text.replace("1:50", f"1:{scale}")
    survey = surveyed(source)
    found = slabs(survey)
    assert list(found) == [slab["id"] for slab in expected["slabs"]]
    for slab in expected["slabs"]:
        ours = found[slab["id"]]
        west, south, east, north = turned_back(ours.boundary, angle, mirrored).bounds
        assert ours.h == slab["h"] / 100
        assert ours.values == {"kind": slab["kind"], "water_cement": 0.6, **expected["all"]}
        assert east - west == pytest.approx(slab["clear"][0] or east - west, abs=1)
        assert north - south == pytest.approx(slab["clear"][1], abs=1)
        assert ours.angle == (pytest.approx((90 + angle) % 180, abs=0.01) if "joists" in slab else None)
        assert len(ours.holes) == ("opening" in slab)
    # Its texts are a doubled joist, and a level beside it that is not the title's.
    own = {"L1": ["dimension", "lines_unread", "text_unread", "text_unread"]}
    # The sheet's modulus is under the 5600 √25 = 28000 MPa that a check takes.
    of_sheet = ["notes_unread", "views_unread", "starting_symbol"]
    assert doubts(survey) == {name: own.get(name, []) + of_sheet for name in found}
    assert "21735" in found["L2"].doubts[0].text("pt")
    (storey,) = survey.storeys
    assert {bearer.id for bearer in storey.bearers} == {f"V{number}" for number in range(1, 20)}
    assert sorted(column.id for column in storey.columns) == sorted(f"P{number}" for number in range(1, 26))
