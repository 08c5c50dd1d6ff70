"""The message catalogues against each other, and against the code and templates that use them."""

import re
from string import Formatter
from typing import get_args

import pytest
import yaml

from checker.model import terms
from checker.model.resources import REPORTS
from checker.model.result import UNITS
from checker.model.words import catalogue

TOPICS = sorted(path.stem for path in (REPORTS / "messages").glob("*.yaml"))
KEYS = {f"{topic}.{name}" for topic in TOPICS for name in catalogue(topic)}
PACKAGE = REPORTS.parent / "checker"
SOURCES = [
    path.read_text(encoding="utf-8")
    for folder in (PACKAGE, REPORTS, REPORTS.parent / "windows")
    for pattern in ("*.py", "*.j2", "*.js")
    for path in folder.rglob(pattern)
]
# Looked up by the name of an enumeration's member or of a result's value, and tested that way below.
BY_MEMBER = ("conditions", "keys", "spellings", "terms", "quantity", "examples")
# Named after the keys of a wall or of ribs, with no fixed part to search for.
COMPOSED = ("starter.wall_", "starter.rib_")
# Never formatted: its braces are YAML.
VERBATIM = ("starter.design",)


def placeholders(entry, lang):
    """{en} and {pt}, each in its own language, are that language's spelling of {key}."""
    names = (name for _, name, _, _ in Formatter().parse(entry[lang]) if name is not None)
    return {"key" if name == lang else name for name in names}


@pytest.mark.parametrize("topic", TOPICS)
def test_every_message_has_both_languages_with_the_same_placeholders(topic):
    for name, entry in catalogue(topic).items():
        # An unquoted comma inside braces shows up here as a third key.
        assert set(entry) == {"en", "pt"}, name
        assert entry["en"].strip(), name
        assert entry["pt"].strip(), name
        if f"{topic}.{name}" not in VERBATIM:
            assert placeholders(entry, "en") == placeholders(entry, "pt"), name


@pytest.mark.parametrize("topic", TOPICS)
def test_no_message_is_defined_twice(topic):
    root = yaml.compose((REPORTS / "messages" / f"{topic}.yaml").read_text(encoding="utf-8"))
    names = [key.value for key, _ in root.value]
    assert [name for name in set(names) if names.count(name) > 1] == []


@pytest.mark.parametrize("topic", TOPICS)
def test_messages_read_one_at_a_time_are_those_of_the_whole_file(topic):
    source = (REPORTS / "messages" / f"{topic}.yaml").read_text(encoding="utf-8")
    assert dict(catalogue(topic)) == yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def test_every_key_that_is_written_out_exists():
    call = re.compile(
        r"""(?:\b(?:Message|refusal|Progress|words|t)\(\s*|help=)["'](\w+\.[\w/-]+)["'](?! [~+])"""
    )
    used = {key for source in SOURCES for key in call.findall(source)}
    assert len(used) > 100
    assert used - KEYS == set()


def test_no_message_is_unused():
    """A message counts as used if its name is quoted somewhere, or fits "a.b_{c}" or a named prefix."""
    text = "\n".join(SOURCES)
    quoted = set(re.findall(r"""["'.]([\w/-]+)(?=["'])""", text))
    patterns = {
        re.sub(r"\{[^}]*\}", ".+", pattern)
        for pattern in re.findall(r"""f["'](?:\w+\.)?(\w*(?:\{[^}]*\}\w*)+)["']""", text)
        if re.search(r"\w", re.sub(r"\{[^}]*\}|_", "", pattern))
    }
    patterns |= {f"{prefix}.+" for prefix in re.findall(r"""["'](?:\w+\.)?(\w+_)["'](?: [~+]|\n)""", text)}
    patterns |= {f"{prefix}.+" for prefix in re.findall(r"`\w+\.(\w+_)\$\{", text)}
    names = {key: key.split(".", 1)[1] for key in KEYS if not key.startswith(BY_MEMBER + COMPOSED)}
    unused = [
        key
        for key, name in names.items()
        if name not in quoted and not any(re.fullmatch(pattern, name) for pattern in patterns)
    ]
    assert sorted(unused) == []


def test_every_member_of_an_enumeration_has_a_word():
    bare = (terms.Status, terms.Edge, terms.Detail, terms.Support, terms.Spanning, terms.Kind)
    prefixed = {"verdict": terms.Verdict, "method": terms.Method, "use": terms.Use, "bars": terms.Place}
    wanted = {name for members in bare for name in get_args(members)}
    wanted |= {f"{prefix}_{name}" for prefix, members in prefixed.items() for name in get_args(members)}
    assert wanted - set(catalogue("terms")) == set()


def test_every_value_of_a_result_has_a_symbol_and_a_meaning():
    assert set(catalogue("quantity")) == set(UNITS)
    assert all(": " in text for entry in catalogue("quantity").values() for text in entry.values())
