"""An imported design's file, and what is supplied to it."""

import json
from dataclasses import replace

import pytest

import checker
from checker.model.words import Text
from checker.reading import read_bytes
from checker.reading.importing.assembling import assembled
from checker.reading.importing.designs import design_of, design_with_settings
from checker.reading.importing.files import design_file
from checker.reading.importing.survey import StandingWall, Survey, SurveyedSlab
from tests.reading.importing.surveys import SETTINGS, box, design, imported, transformed, two_bays


def varied_floor():
    storey = replace(two_bays(), name="Tipo", walls=[StandingWall("W", (1, 1), (3, 1), 0.14, 2.8)])
    first, second = storey.slabs
    first.holes.append(box(1, 1.5, 1.4, 2))
    first.bars_along, first.angle = "ø8 c/15", 0.0
    first.values.update(live=2, finishes=1.125)
    second.values.update(kind="joist", live=1.5, finishes=1.125)
    second.h, second.angle, second.spans_along_angle, second.drop = 0.16, 90.0, True, 0.05
    storey.slabs.append(SurveyedSlab("L3", ((0.5, -0.1), (1, -1.2), (3, -1.2), (3.5, -0.1)), h=0.12))
    return storey


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
@pytest.mark.parametrize("degrees", [0, 30])
def test_every_format_reads_back_as_the_same_design(suffix, lang, degrees):
    storey = transformed(varied_floor(), degrees)
    expected = design(storey)
    read = read_bytes(design_file(imported(storey), "plan.dxf", suffix, lang), f"design{suffix}")
    assert [bool(slab.confirm) for slab in read.slabs] == [bool(slab.confirm) for slab in expected.slabs]
    for ours, theirs in zip(read.slabs, expected.slabs, strict=True):
        assert ours.model_copy(update={"confirm": ()}) == theirs.model_copy(update={"confirm": ()})
    assert (read.beams, read.columns, read.norm) == (expected.beams, expected.columns, "nbr6118-2023")


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
@pytest.mark.parametrize("name", ["@SUM(1)", "unknown", "a: b # c", "*L1", "null", "<b>'\"", "007"])
def test_a_name_stays_text(suffix, name):
    storey = two_bays()
    storey.slabs[0].id = name
    storey.slabs[0].doubts.append(Text(f"{name}\nslabs: []"))
    found = replace(imported(storey), notes=[Text(f"{name}\nnorm: nb1-1978")])
    read = read_bytes(design_file(found, f"{name}\n.dxf", suffix, "pt"), f"design{suffix}")
    assert (read.slabs[0].id, read.norm, len(read.slabs)) == (name, "nbr6118-2023", 2)


def test_settings_are_written_as_bare_numbers_and_replace_nothing():
    storey = two_bays()
    for slab in storey.slabs:
        slab.values["fck"] = 30
    found = imported(storey, cover="25 mm", finishes="150 kgf/m2")
    defaults = json.loads(design_file(found, "plan.dxf", ".json", "en"))["defaults"]
    assert (defaults["fck"], defaults["cover"], defaults["finishes"]) == (30, 2.5, 1.5)
    assert "--set fck was not used" in found.notes[0].text("en")


@pytest.mark.parametrize("key", ["bars", "bars.bottom", "bars.x"])
def test_no_setting_has_the_bars_designed(key):
    assert checker.check(design(two_bays(), **{key: "auto"})).verdict == "incomplete"


def test_what_is_lacking_is_asked_for_once():
    storey = two_bays()
    storey.slabs[0].values["fck"] = 30
    with pytest.raises(checker.InputError) as raised:
        design_of(assembled(Survey([storey]), "plan.dxf").with_settings({}), "plan.dxf")
    use, fck, cover = raised.value.text("en").splitlines()
    assert "--set use=" in use
    assert "of L2" in fck
    assert "--set cover=" in cover


def test_a_floor_is_chosen_by_its_name():
    storeys = [replace(two_bays(), name=name) for name in ("1º PAVIMENTO", "COBERTURA")]
    assert {slab["floor"] for slab in imported(*storeys, floor="cobertura").data["slabs"]} == {"COBERTURA"}
    with pytest.raises(checker.InputError, match="'1º PAVIMENTO', 'COBERTURA'"):
        imported(*storeys, floor="térreo")


def test_a_checked_model_lists_the_values_that_were_supplied_to_it():
    storey = varied_floor()
    storey.slabs[0].h = None
    found = assembled(Survey([storey]), "plan.dxf", None)
    source = design_with_settings(found, SETTINGS | {"h": "14", "finishes": "1.2"}, "plan.dxf").source
    taken = {(edit.difference.slab, *edit.difference.key) for edit in source.supplied}
    assert {each for each in taken if each[1] in ("h", "finishes")} == {("L1", "h"), ("L3", "finishes")}


def test_a_workbook_reads_its_own_mix_and_tells_of_doubts_that_do_not_fit():
    storey = two_bays()
    storey.slabs[0].doubts += [Text(letter * 1500) for letter in "ab"]
    found = imported(storey, water_cement="0.55", aggregate_size="19")
    first, second = read_bytes(design_file(found, "plan.dxf", ".xlsx", "pt"), "d.xlsx").slabs
    assert (second.confirm, second.water_cement, second.aggregate_size) == ((), 0.55, 0.019)
    assert "MAIS DÚVIDAS" in first.confirm[0].text


def test_a_workbook_with_bars_both_ways_has_no_unread_column():
    storey = two_bays()
    storey.slabs[0] = replace(storey.slabs[0], bars_along="ø8 c/15", bars_across="ø8 c/20", angle=0.0)
    first, second = read_bytes(design_file(imported(storey), "plan.dxf", ".xlsx", "pt"), "d.xlsx").slabs
    assert (first.confirm, first.bars["y"].callout()) == ((), "ø8 c/20")
    assert all(map(second.bars_are_unknown, ("x", "y", "west")))
