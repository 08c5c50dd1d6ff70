import pytest

from checker.language import Fact, PackText, Vocabulary, load_book
from checker.model.errors import InputError
from checker.model.words import Text

SLAB, BARS = ("slab",), ("bars",)
VOCABULARY = Vocabulary(
    {"slab": None, "bars": "slab", "wall": "slab"},
    [
        Fact("h", SLAB, "cm", meaning=Text("the thickness", "a espessura")),
        Fact("span", SLAB, "m", symbol="l_x"),
        Fact("fck", SLAB, "MPa", symbol="f_ck"),
        Fact("q", SLAB, "kN/m2"),
        Fact("x", SLAB, ""),
        Fact("y", SLAB, ""),
        Fact("outdoors", SLAB),
        Fact("use", SLAB, members=("residential", "office", "heavy-vehicles")),
        Fact("steel", SLAB, members=("CA-50", "CA-50B", "CA-60")),
        Fact(
            "kind",
            SLAB,
            members=("solid", "ribbed"),
            meaning=Text("the kind of slab", "o tipo de laje"),
            labels={"solid": Text("solid", "maciça")},
        ),
        Fact("role", BARS, members=("main", "distribution")),
        Fact("spacing", BARS, "cm", symbol="s"),
        Fact("diameter", BARS, "mm"),
        Fact("As", BARS, "cm2/m", symbol="A_s"),
        Fact("length", ("wall",), "m"),
    ],
    categories=("strength", "service"),
    subjects=("bending", "shear"),
)


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("LAJECHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture(scope="session")
def vocabulary():
    return VOCABULARY


@pytest.fixture(scope="session")
def book(tmp_path_factory):
    """Loads a pack from the text that follows its `pack` line."""
    empty = tmp_path_factory.mktemp("library")
    return lambda text: load_book(PackText("p.rules", f'pack p "P"\n{text}'), VOCABULARY, empty)


@pytest.fixture(scope="session")
def judge(book):
    """Judges a rule's lines on facts in kN and m, and holds the fast path to the same status."""

    def judged(lines, before="", **values):
        loaded = book(
            f"{before}\nrule r\n{lines if lines.startswith('for ') else f'for bars{chr(10)}{lines}'}"
        )
        finding = loaded.rule("r").judge(loaded.facts("bars", values), "x")
        assert loaded.rule("r").status(loaded.facts("bars", values)) == (finding and finding.status)
        return finding

    return judged


@pytest.fixture(scope="session")
def refusal(book):
    def refused(text):
        with pytest.raises(InputError) as caught:
            book(text)
        assert caught.value.text("pt") != caught.value.text("en")
        return caught.value

    return refused


@pytest.fixture
def library(tmp_path):
    """Writes packs into a library, each as a folder, and gives the library's path."""

    def written(**packs):
        for name, text in packs.items():
            (tmp_path / "rules" / name).mkdir(parents=True, exist_ok=True)
            (tmp_path / "rules" / name / "pack.rules").write_text(text, encoding="utf-8")
        return tmp_path / "rules"

    return written
