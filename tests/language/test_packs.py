import os
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import pytest

from checker.language import Need, PackText, Vocabulary, library_packs, load_book
from checker.language.parsing import pack_files
from checker.model.errors import InputError
from checker.model.words import Text

NEW = """pack new "New norm" with loads-new
let least = 8 cm
omits "13.1" en "fire"
omits "9.2" en "fatigue"
# Thin slabs are hard to cast.
rule thickness.min
  clause "13.2"
  title en "Thickness"
        pt "Espessura"
  why en "One"
         "two"
  unconfirmed
  for slab
  require h >= least  # inclusive
  example pass: h = 8 cm
rule load.live
  clause "9.4"
  for slab
  require q >= live
"""


@pytest.fixture
def rules(library):
    return library(
        **{
            "new": NEW,
            "old": 'pack old "Old norm" extends new\nlet least = 7 cm\ndrop load.live\ndrop omits\n'
            'omits "5" en "ribs"\namend thickness.min\n clause "6.1"\n confirmed\n optional',
            "loads-new": 'pack loads-new "Loads"\nlet live = 2 kPa\nomits "6" en "wind"',
            "loads-old": 'pack loads-old "Old loads" extends loads-new\nlet live = 1.5 kPa',
            "extras": 'pack extras "Extras"\nlet extra = 1 cm',
        }
    )


@pytest.fixture
def load(rules, vocabulary):
    return lambda pack, **options: load_book(pack, vocabulary, rules, **options)


def overlay(text):
    return [PackText("office.rules", f'pack office "Office" {text}')]


def test_a_book_describes_itself(load):
    book = load("new")
    rule = book.rule("thickness.min")
    assert (book.pack.title, book.pack.sha256) == ("New norm", sha256(NEW.encode()).hexdigest())
    assert [rule.id for rule in book.rules] == ["load.live", "thickness.min"]
    assert [omission.clause for omission in book.omissions] == ["6", "9.2", "13.1"]
    assert (rule.title, rule.why, rule.reads) == (Text("Thickness", "Espessura"), Text("One two"), {"h"})
    assert rule.source == NEW[NEW.index("# Thin") : NEW.index("\nrule load")]
    with pytest.raises(InputError, match=r"Did you mean `load\.live`"):
        book.rule("load.life")


def test_an_edition_states_only_what_differs(load):
    book = load("old")
    (rule,) = book.rules
    assert (rule.clause, rule.optional, rule.unconfirmed, len(rule.examples)) == ("6.1", True, False, 1)
    assert rule.status(book.facts("slab", {"h": 0.07})) == "pass"
    assert load("new").rule(rule.id).status(load("new").facts("slab", {"h": 0.07})) == "fail"
    assert [omission.subject.en for omission in book.omissions] == ["ribs", "wind"]


def test_the_companion_is_inherited_and_can_be_replaced(load):
    assert load("old").companion.id == "loads-new"
    assert load("old", companion="loads-old").facts("slab", {})["live"] == 1.5


def test_an_overlay_uses_and_replaces_what_is_under_it(load):
    book = load("old", overlays=overlay("\nlet least = 10 cm * live / kPa"))
    assert book.facts("slab", {})["least"] == pytest.approx(0.2)
    assert (book.pack.id, [info.id for info in book.overlays]) == ("old", ["office"])


def test_an_overlay_never_replaces_the_norm(load):
    assert load("old", overlays=overlay("extends new")).facts("slab", {})["least"] == pytest.approx(0.07)
    assert load("old", overlays=overlay("extends extras")).facts("slab", {})["extra"] == 0.01
    for overlays in (overlay("extends old"), ["old"], overlay("with loads-old")):
        with pytest.raises(InputError, match="is a norm"):
            load("new", overlays=overlays)


def test_only_a_file_can_extend_the_file_beside_it(load, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("base.rules").write_text('pack base "Base" extends new\nlet least = 9 cm', encoding="utf-8")
    Path("mine.rules").write_text('pack mine "Mine" extends base', encoding="utf-8")
    assert load(Path("mine.rules")).facts("slab", {})["least"] == 0.09
    assert load("old", overlays=[Path("mine.rules")]).layers == ("loads-new", "new", "old", "base", "mine")
    for reference in (overlay("extends base")[0], "base.rules", "../base", str(tmp_path / "base.rules")):
        with pytest.raises(InputError, match="no pack called"):
            load(reference)


def test_packs_that_cannot_be_found_or_never_end(load, library, tmp_path):
    library(a='pack a "A" extends b', b='pack b "B" extends a', bare="let a = 1")
    library(**{f"p{n}": f'pack p{n} "P" extends p{n + 1}' for n in range(12)})
    cases = {"nev": "Did you mean `new`", "a": "extends itself", "p0": "at most 8", "bare": "needs one line"}
    for reference, says in {**cases, tmp_path / "absent.rules": "no such"}.items():
        with pytest.raises(InputError, match=says):
            load(reference)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(load, tmp_path, encoding):
    text = 'pack mine "Padrão"\nlet a = 1\n  + 2\n'
    (tmp_path / "mine.rules").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    book = load(tmp_path / "mine.rules")
    assert (book.pack.title, book.pack.sha256) == ("Padrão", sha256(text.encode()).hexdigest())
    assert book.facts("slab", {})["a"] == 3


def test_a_folder_is_one_pack_and_an_edit_is_seen(load, rules):
    for value in (1, 2):
        (rules / "extras" / "more.rules").write_text(f"let more = {value} * extra", encoding="utf-8")
        assert load("extras").facts("slab", {})["more"] == value / 100
    assert load("extras") is load("extras")


def test_a_library_pack_is_read_again_only_if_its_files_change(rules, vocabulary, monkeypatch):
    def least():
        return load_book("new", vocabulary, rules).facts("slab", {})["least"]

    monkeypatch.setattr(pack_files, "_SETTLED_NANOSECONDS", -(10**9))
    assert least() == pytest.approx(0.08)
    with monkeypatch.context() as unreadable:
        unreadable.setattr(pack_files, "_read_files", None)
        assert least() == pytest.approx(0.08)
    (rules / "new" / "pack.rules").write_text(NEW.replace("= 8 cm", "= 12 cm"), encoding="utf-8")
    assert least() == pytest.approx(0.12)


def test_a_change_that_keeps_the_size_and_the_time_of_a_new_file_is_seen(rules, vocabulary):
    file = rules / "new" / "pack.rules"
    load_book("new", vocabulary, rules)
    before = file.stat()
    file.write_text(NEW.replace("= 8 cm", "= 9 cm"), encoding="utf-8")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert load_book("new", vocabulary, rules).facts("slab", {})["least"] == pytest.approx(0.09)


def test_the_librarys_headers(rules):
    headers = {header.id: header[1:] for header in library_packs(rules)}
    assert headers["old"] == ("Old norm", "new", "loads-new")
    assert headers["loads-old"] == ("Old loads", "loads-new", None)


def test_the_hosts_needs(rules):
    host = Vocabulary({"slab": None}, [], [Need("E", "GPa", ("MPa", None))])

    def loaded(text, **options):
        return load_book(PackText("p", f'pack p "P"\n{text}'), host, rules, **options)

    assert loaded("let E(f: kPa, wet: flag) = 1000 * f").facts("slab", {}).call("E", 2.0, True) == 2000
    assert loaded("", complete=False).definitions == {}
    faults = {"": "also define: E", "let E(f: MPa, c: flag) = 1": "needs `E`", "let E = 1 GPa": "arguments"}
    for text, says in faults.items():
        with pytest.raises(InputError, match=says):
            loaded(text, complete=not text)


def test_the_office_example_loads_as_it_stands(load):
    book = load("new", overlays=[Path(__file__).parents[2] / "examples" / "office.rules"])
    facts = book.facts("slab", {"h": 0.09, "use": "residential", "kind": "solid"})
    assert book.rule("office.thickness").status(facts) == "fail"


def test_a_damaged_or_unwritable_cache_is_harmless(load, tmp_path, cache_folder, monkeypatch):
    path = tmp_path / "mine.rules"
    path.write_text('pack mine "Mine"\nlet a = 1234', encoding="utf-8")

    def value():
        return load(path, overlays=overlay("")).facts("slab", {})["a"]

    assert value() == 1234
    (entry,) = (entry for entry in cache_folder.iterdir() if b'"1234"' in entry.read_bytes())
    sound = entry.read_bytes()
    for damaged in (sound.replace(b'"1234"', b'"9234"'), sound[:90], b"", b"\xff\n[]"):
        entry.write_bytes(damaged)
        assert value() == 1234
        assert entry.read_bytes() == sound
    monkeypatch.setenv("LAJECHECK_CACHE", str(path / "under-a-file"))
    assert value() == 1234


def test_a_pack_that_loaded_is_checked_again_for_another_vocabulary(rules, vocabulary):
    load_book("new", vocabulary, rules)
    facts = [fact._replace(unit="MPa") if fact.name == "h" else fact for fact in vocabulary.facts]
    for _ in range(2):
        with pytest.raises(InputError, match="do not go together"):
            load_book("new", Vocabulary(vocabulary.scopes, facts), rules)


def test_a_cached_pack_needs_no_parser(rules):
    script = (
        "import sys, pathlib; from checker.language import Vocabulary, load_book;"
        "book = load_book('extras', Vocabulary({}, []), pathlib.Path(sys.argv[1]));"
        "print(book.facts('', {})['extra'], 'lark' in sys.modules)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", script, rules], env=os.environ) for _ in range(2)]
    assert [run.split() for run in runs] == [[b"0.01", b"True"], [b"0.01", b"False"]]
