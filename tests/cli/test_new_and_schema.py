import json
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

from checker import load
from checker.cli import run
from checker.reading import json_schema, to_data
from tests.sweeps import sample

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


@pytest.mark.parametrize("lang", ["en", "pt"])
@pytest.mark.parametrize("name", ["a.yaml", "a.xlsx"])
def test_every_starter_is_the_same_design_and_passes(tmp_path, name, lang):
    path, reference = tmp_path / name, tmp_path / "reference.yaml"
    assert run(["new", str(path), "--lang", lang]) == run(["new", str(reference), "--lang", "en"]) == 0
    assert (load(path).slabs, load(path).source.notes) == (load(reference).slabs, ())
    assert run(["check", str(path)]) == 0


def test_new_never_writes_over_a_file(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_bytes(b"mine")
    assert run(["new", str(path)]) == run(["new", str(tmp_path / "a.doc")]) == 2
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"mine"]


@pytest.mark.parametrize("lang", sample(["en", "pt"], "pt"))
def test_every_choice_in_a_drop_down_list_is_read(tmp_path, lang):
    path = tmp_path / "a.xlsx"
    run(["new", str(path), "--lang", lang])
    book = openpyxl.load_workbook(path)
    lists = [
        (sheet, str(rule.sqref).split(":")[0], rule.formula1.strip('"').split(","))
        for sheet in (book.worksheets[0], book.worksheets[2])
        for rule in sheet.data_validations.dataValidation
        if rule.type == "list"
    ]
    assert len(lists) == 11
    for turn in range(max(len(choices) for *_, choices in lists)):
        for sheet, cell, choices in lists:
            sheet[cell] = choices[turn % len(choices)]
        book.save(path)
        assert all(isinstance(support, str) for support in load(path).slabs[0].edges.values())


def test_the_schema_accepts_good_files_and_not_a_misspelt_key(capsys):
    assert run(["schema"]) == 0
    schema = json.loads(capsys.readouterr().out)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for lang in ("en", "pt"):
        run(["new", "--lang", lang])
        validator.validate(yaml.safe_load(capsys.readouterr().out))
    for path in EXAMPLES.glob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_bytes()))
        validator.validate(to_data(load(path)))
    for slab in ({"lxx": 3}, {"lx": 400}, {"use": "spaceport"}, {"walls": [{"loda": 1}]}):
        assert not validator.is_valid({"slabs": [slab]})


def test_the_schema_describes_keys_in_either_language():
    assert json_schema("pt")["$defs"]["slab"]["properties"]["espessura"]["description"].endswith("auto. [cm]")
