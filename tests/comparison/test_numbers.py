"""Non-conformities keep their numbers from one revision to the next."""

import io
import json

import pytest
from pypdf import PdfReader

from checker.cli import run

COMMON = {"lx": 3, "ly": 3, "h": 10, "fck": 25, "exposure": "II", "cover": 2.5, "use": "residential"}
# Each is one failure: too little cover, or bars too far apart.
THIN, THINNER, SPARSE = {"cover": 2}, {"cover": 1.5}, {"bars": {"x": "10 c/25", "y": "8 c/15"}}
ROUNDS = (
    {"A": THINNER, "B": THIN, "C": THIN, "D": SPARSE},  # 1: A; 2: B and C; 3: D
    {"A": {}, "B": {}, "C": THIN, "D": SPARSE, "E": THINNER},  # 4: E
    {"A": THIN, "B": {}, "C": {}, "D": SPARSE, "E": THINNER, "F": THIN},  # A is back; 5: F
)


@pytest.fixture
def files(tmp_path):
    paths = []
    for number, slabs in enumerate(ROUNDS):
        stated = [{"id": name, **COMMON, "bars": "8 c/15", **own} for name, own in slabs.items()]
        paths.append(tmp_path / f"r{number}.json")
        paths[-1].write_text(json.dumps({"norm": "nbr6118-2023", "slabs": stated}), encoding="utf-8")
    return list(map(str, paths))


def printed(capsys, *arguments):
    run([*arguments, "--lang", "en"])
    return capsys.readouterr().out


def numbers(capsys, *arguments):
    listed = json.loads(printed(capsys, "check", *arguments, "--format", "json"))["nonconformities"]
    return {found["slab"]: one["number"] for one in listed for found in one["findings"]}


def test_each_revisions_report_goes_on_from_the_last(capsys, files):
    first, second, third = files
    assert numbers(capsys, first) == {"A": 1, "B": 2, "C": 2, "D": 3}
    assert numbers(capsys, second, "--previous", first) == {"C": 2, "D": 3, "E": 4}
    assert numbers(capsys, third, "--previous", first, "--previous", second) == {
        "A": 1,
        "D": 3,
        "E": 4,
        "F": 5,
    }
    text = printed(capsys, "check", second, "--previous", first)
    assert text.index("4. E: Cover") < text.index("2. C: Cover") < text.index("3. D")


def test_a_comparison_cites_the_numbers_of_the_old_report(capsys, files):
    first, second, third = files

    def fates(*arguments):
        data = json.loads(printed(capsys, "compare", *arguments, "--format", "json"))
        names = ("resolved", "still_failing", "new")
        return [{entry["slab"]: entry["numbers"] for entry in data[name]} for name in names]

    assert fates(first, second) == [{"A": [1], "B": [2]}, {"C": [2], "D": [3]}, {"E": [4]}]
    assert fates(second, third, "--previous", first) == [
        {"C": [2]},
        {"D": [3], "E": [4]},
        {"A": [1], "F": [5]},
    ]


def test_the_comparison_is_a_pdf_to_sign(files, tmp_path):
    path = tmp_path / "comparison.pdf"
    assert run(["compare", *files[:2], "-o", str(path), "--lang", "pt", "--date", "2026-03-31"]) == 1
    text = " ".join(
        " ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(path.read_bytes())).pages
    )
    # The second is mended in one of its two slabs.
    expected = [
        "Sanadas NC 1 ",
        "Pendentes NC 2, 3",
        "Novas NC 4",
        "Cobrimento 1,5 cm 2,5 cm",
        "31/03/2026",
        "CREA",
    ]
    assert [part for part in expected if part not in text] == []


def test_an_earlier_revision_is_never_written_over(files):
    first, second, _ = files
    assert run(["check", second, "--previous", first, "-o", first]) == 2
    assert run(["check", first, second, "--previous", first]) == 2
