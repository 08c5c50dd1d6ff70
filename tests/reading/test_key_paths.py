"""Values by key path, in a design and in the plain data of its file."""

import pytest

from checker.model.design import Wall
from checker.model.key_paths import value_at, with_value


def test_a_value_is_put_in_a_copy():
    data = {"h": 10, "walls": [{"at": 1}, {"at": 2}]}
    assert with_value(data, ("walls", 1, "at"), 3) == {"h": 10, "walls": [{"at": 1}, {"at": 3}]}
    assert with_value(data, ("bars", "x"), "none") == data | {"bars": {"x": "none"}}
    assert data == {"h": 10, "walls": [{"at": 1}, {"at": 2}]}


def test_parts_of_a_design_have_the_same_paths():
    walls = (Wall(at=1), Wall(at=2))
    assert with_value(walls, (1, "at"), 3) == (Wall(at=1), Wall(at=3))
    assert value_at({"walls": walls}, ("walls", 1, "at")) == 2
    assert value_at({"bars": {}}, ("bars", "x")) is None


@pytest.mark.parametrize("path", [("walls", -1, "at"), ("walls", 1, "at"), ("walls", "at"), ("id", 0)])
def test_a_path_that_leads_nowhere_is_refused(path):
    with pytest.raises(LookupError):
        with_value({"id": "L1", "walls": [{"at": 1}]}, path, 3)
