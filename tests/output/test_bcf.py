"""The BCF report, against what buildingSMART's schemas of version 2.1 require."""

import re
import uuid

import checker
from checker.cli.saving import format_of
from checker.output import FORMATS, render
from checker.output.report import Report
from checker.output.report_options import Options
from checker.reading.loading import from_data
from tests.output.readers import bcf_files

FIRST, SECOND = "0gHBBgBYuHy9wcq9HcgvKb", "36r3ElbBHASAWSgGOid$_E"
DEFAULTS = {"lx": 3, "ly": 4, "h": 10, "fck": 25, "exposure": "I", "cover": 2, "use": "residential"}
# The children of a topic, in the order of markup.xsd.
TOPIC = ["Title", "Index", "CreationDate", "CreationAuthor", "Description"]


def checked(*slabs):
    return checker.check(from_data({"defaults": DEFAULTS, "slabs": list(slabs)}), "nbr6118-2023")


def topics(result):
    """Each topic with the elements that it selects."""
    files = bcf_files(render(result, "bcf", "pt", date="31/03/2026"))
    assert files.pop("bcf.version").get("VersionId") == "2.1"
    found = []
    for name in [name for name in files if name.endswith("/markup.bcf")]:
        topic, *views = files.pop(name)
        assert name == f"{uuid.UUID(topic.get('Guid'))}/markup.bcf"
        assert [child.tag for child in topic] == TOPIC
        assert topic.findtext("CreationDate") == "2026-03-31T12:00:00Z"
        elements = []
        for view in views:
            root = files.pop(f"{topic.get('Guid')}/{view.findtext('Viewpoint')}")
            assert root.get("Guid") == view.get("Guid")
            assert [child.tag for child in root.find("Components")] == ["Selection", "Visibility"]
            elements += [each.get("IfcGuid") for each in root.iter("Component")]
        found.append((topic, elements))
    assert not files
    return found


def test_each_nonconformity_is_a_topic_that_selects_its_slabs():
    result = checked(
        {"id": "L<1>&", "element": FIRST, "bars": "ø5 c/30"},
        {"id": "L2", "element": SECOND, "bars": "unknown"},
    )
    *failures, (incomplete, unknown) = topics(result)
    groups = Report(result, Options("pt")).failures
    by_number = {int(re.search(r"\d+", topic.findtext("Title"))[0]): topic for topic, _ in failures}
    assert len(failures) == len(by_number) == len({group.check.number for group in groups}) > 1
    for group in groups:
        topic = by_number[group.check.number]
        assert group.check.title in topic.findtext("Title")
        assert "L<1>&" in topic.findtext("Title")
        assert all(text in topic.findtext("Description") for text in (group.check.rule, *group.remedies))
    assert {(topic.get("TopicType"), *elements) for topic, elements in failures} == {("Issue", FIRST)}
    assert (incomplete.get("TopicType"), unknown) == ("Request", [SECOND])


def test_a_slab_that_is_from_no_model_has_topics_without_viewpoints():
    found = topics(checked({"id": "L1", "h": 6}, {"id": "L2", "h": 6, "element": "no GlobalId"}))
    assert found
    assert not any(elements for _, elements in found)


def test_a_pass_has_no_topics():
    assert topics(checked({"id": "L1", "element": FIRST})) == []


def test_both_extensions(tmp_path):
    assert {format_of(None, tmp_path / name, FORMATS) for name in ("a.bcf", "a.BCFZIP")} == {"bcf"}
