"""`fix` mends each file here that does not pass, or says what blocks it."""

import re
from pathlib import Path

import pytest
import yaml

import checker
from checker.cli import run
from checker.output import result_data
from tests.oracles.collapse import collapse_factor
from tests.oracles.slabs import KNOWN_KEYS, KNOWN_RIB_KEYS
from tests.sweeps import sweep

pytestmark = pytest.mark.slow

FILES = [
    file
    for file in sorted(Path(__file__).parent.glob("*.yaml"))
    if not file.read_text(encoding="utf-8").startswith("# Must: pass")
]
# These take longest to mend. test_verdict_files.py judges them in every run.
SLOW = (
    "stated-length-hidden-by-second-set",
    "statics-clamp-against-hinge",
    "statics-notch-is-no-support",
    "statics-root-turns-under-wall",
    "unknown-wall-on-cantilever",
)
INCOMPLETE = 3
# The rule that no change of bars or sizes can satisfy, and why.
BLOCKED = {
    "alarm-corridor-in-a-flat": ("load.live", "only the designer knows which row of the table the room is"),
    "alarm-pipe-hole": ("opening.size", "an opening is never moved"),
    "stated-cross-rib-without-bars": ("rib.shear", "cross ribs are not checked"),
    "statics-cantilever-from-free-edge": ("support.holds", "a support is never added"),
}
# What the oracles do not model, and could change a collapse load.
BEYOND_THE_ORACLE = {"beams", "cutout", "openings", "clear_x", "permanent", "solid_strip", "staggered"}


def keys_of(data):
    if isinstance(data, dict):
        return set(data).union(*map(keys_of, data.values()))
    return set().union(*map(keys_of, data)) if isinstance(data, list) else set()


def for_the_oracle(data, result):
    """A corrected file with its loads, bars and positions spelt out, as the oracles want them."""
    slabs = []
    for number, (stated, judged) in enumerate(zip(data["slabs"], result["slabs"], strict=True)):
        given = {"at": [100 * number, 0]} | data.get("defaults", {}) | stated
        slab = {key: value for key, value in given.items() if key in KNOWN_KEYS}
        if "ribs" in slab:
            slab["ribs"] = {key: value for key, value in slab["ribs"].items() if key in KNOWN_RIB_KEYS}
        loads = {load["label"]: load["value"] for load in judged["loads"]}
        slab.update(fck=judged["values"]["fck"], live=loads["Live load"], finishes=loads["Finishes"])
        if not isinstance(slab.get("edges", {}), dict):
            slab["edges"] = judged["edges"]
        if isinstance(walls := slab.pop("walls", []), str):
            slab["extra"] = float(walls.split()[0])
        else:
            slab["walls"] = [
                wall | {"load": each["load"]} for wall, each in zip(walls, judged["walls"], strict=True)
            ]
        unloaded = {"permanent": 0, "live": 0, "horizontal": 0}
        slab["edge_loads"] = [unloaded | load for load in slab.get("edge_loads", [])]
        slab["bars"] = {
            place: re.sub(r"(C=\S+) (CA-\d+)", r"\2 \1", found["bars"])
            for place, found in judged["places"].items()
            if found["bars"]
        }
        slabs.append(slab)
    return {"slabs": slabs}


@pytest.mark.parametrize(
    "file", sweep(FILES, [file for file in FILES if file.stem in SLOW]), ids=lambda file: file.stem
)
def test_a_file_is_mended_or_its_obstacle_is_named(file, tmp_path, capsys):
    fixed = tmp_path / "fixed.yaml"
    status = run(["fix", str(file), "-o", str(fixed), "--lang", "en"])
    if file.stem in BLOCKED:
        rule, _ = BLOCKED[file.stem]
        assert status == INCOMPLETE
        assert rule in capsys.readouterr().err
        return
    assert status == 0
    result = checker.check(checker.load(fixed))
    assert result.verdict == "pass"
    data = yaml.safe_load(fixed.read_text(encoding="utf-8"))
    if keys_of(data).isdisjoint(BEYOND_THE_ORACLE):
        assert collapse_factor(for_the_oracle(data, result_data(result, "en")), enough=0.95) >= 0.95
