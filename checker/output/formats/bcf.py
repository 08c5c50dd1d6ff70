"""BCF 2.1: the non-conformities as topics, each tied to the IFC elements of its slabs."""

import datetime
import io
import re
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.model.result import Result
from checker.output.checks import CheckGroup
from checker.output.report import Report
from checker.output.report_options import Options, calendar_day
from checker.output.wording import Wording, plain

_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_OID, "lajecheck")
_VIEWPOINT = "viewpoint.bcfv"
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


class _Topic(NamedTuple):
    # What makes it the same topic in a later report.
    identity: str
    kind: str
    title: str
    lines: list[str]
    groups: Sequence[CheckGroup]


def write(results: Sequence[Result], options: Options) -> bytes:
    """The archive for one result. The same result and date give the same bytes."""
    (result,) = results
    report, words = Report(result, options), Wording(options.lang)
    # BCF needs a true date, and a report's may be any text.
    day = calendar_day(options.date_of(result)) or datetime.datetime.combine(
        datetime.date.today(), datetime.time()
    )
    version = Element("Version", VersionId="2.1")
    _add(version, "DetailedVersion", "2.1")
    files = {"bcf.version": version}
    for index, topic in enumerate(_topics(report, words), 1):
        slabs = [result.slabs[check.slab_number - 1].slab for group in topic.groups for check in group.checks]
        elements = sorted({slab.element for slab in slabs if _GLOBAL_ID.fullmatch(slab.element)})
        guid = uuid.uuid5(_NAMESPACE, ascii((result.design.project, topic.identity, elements)))
        markup = _markup(topic, guid, index, day, result.design.review.reviewer or "LajeCheck")
        files[f"{guid}/markup.bcf"] = markup
        if elements:
            view = str(uuid.uuid5(guid, _VIEWPOINT))
            _add(SubElement(markup, "Viewpoints", Guid=view), "Viewpoint", _VIEWPOINT)
            files[f"{guid}/{_VIEWPOINT}"] = _viewpoint(view, elements)
    return _archive(files)


def _topics(report: Report, words: Wording) -> Iterator[_Topic]:
    """A topic for each non-conformity, one for all that leaves the verdict incomplete, and any edits."""
    by_number: dict[int | None, list[CheckGroup]] = {}
    for group in report.failures:
        by_number.setdefault(group.check.number, []).append(group)
    for number, groups in by_number.items():
        check = groups[0].check
        where = "; ".join(group.where for group in groups)
        title = f"{words('document.nc', number=number)}. {check.title}: {where}"
        lines = [f"{words('document.clause')}: {check.source} ({report.result.norm.title})"]
        for group in groups:
            lines += ("", group.where) if len(groups) > 1 else ()
            lines += _failure(group, words)
        yield _Topic(f"{number} {check.rule}", "Issue", title, lines, groups)
    if report.needed:
        lines = [f"{group.check.title}: {group.where}. {group.reasons}" for group in report.other_needed]
        lines += report.needed_steel.paragraphs
        yield _Topic("incomplete", "Request", words("report.needed"), lines, report.needed)
    if pending := report.pending:
        yield _Topic("pending", "Issue", pending.title, [pending.lead, *pending.lines], [])
    for table in report.edits:
        yield _Topic(f"edits {len(table.head)}", "Remark", table.title, [table.lead, *table.lines], [])


def _failure(group: CheckGroup, words: Wording) -> Iterator[str]:
    check = group.check
    if group.bars:
        yield f"{words('document.bars')}: {group.bars}"
    if check.finding.working:
        yield words("report.not_met", formula=check.formula(), working=check.substituted())
    if check.finding.value is not None:
        share = f" ({check.utilisation})" if check.utilisation else ""
        yield check.against + share
    if check.reason:
        yield f"{words('document.note')}: {check.reason}"
    for remedy in group.remedies:
        yield f"{words('report.remedy')}: {remedy}"


def _markup(topic: _Topic, guid: uuid.UUID, index: int, day: datetime.datetime, author: str) -> Element:
    markup = Element("Markup")
    body = SubElement(markup, "Topic", Guid=str(guid), TopicType=topic.kind, TopicStatus="Open")
    _add(body, "Title", topic.title)
    _add(body, "Index", str(index))
    # Noon is the same day in every office.
    _add(body, "CreationDate", f"{day.date().isoformat()}T12:00:00Z")
    _add(body, "CreationAuthor", author)
    _add(body, "Description", *topic.lines)
    return markup


def _viewpoint(guid: str, elements: Sequence[str]) -> Element:
    """A selection. It has no camera, since a design does not know its slabs' heights in the model."""
    view = Element("VisualizationInfo", Guid=guid)
    components = SubElement(view, "Components")
    selection = SubElement(components, "Selection")
    for element in elements:
        SubElement(selection, "Component", IfcGuid=element)
    SubElement(components, "Visibility", DefaultVisibility="true")
    return view


def _add(parent: Element, tag: str, *lines: str) -> None:
    SubElement(parent, tag).text = _NOT_XML.sub(" ", "\n".join(map(plain, lines)))


def _archive(files: dict[str, Element]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, root in files.items():
            indent(root)
            entry = zipfile.ZipInfo(name)
            # It would otherwise record the system that it was made on.
            entry.create_system = 0
            archive.writestr(entry, tostring(root, "utf-8", xml_declaration=True), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
