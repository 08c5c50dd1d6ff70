"""The draft as a design file, and its reports."""

import re
from dataclasses import replace
from functools import cached_property
from pathlib import PurePosixPath

from checker.model.design import Design
from checker.model.history import Original
from checker.model.terms import LANGS, Lang
from checker.model.words import Message
from checker.output import render
from checker.output.report_options import Length
from checker.reading import read_bytes
from checker.reading.edit_record import with_record
from checker.reading.editing import commented_yaml
from checker.web.drafts import CheckRequest, Draft
from checker.web.exchange import FILE, Order, Reply, as_json

# What Windows refuses in a file's name, with the spaces around it.
_NOT_IN_A_NAME = re.compile(r'[\s<>:"/\\|?*\x00-\x1f,]+')
_LONGEST_STEM = 80


class DownloadRequest(CheckRequest):
    """A draft, and the format of the file that is wanted: `yaml`, or a report's."""

    format: str
    detail: Length = "normal"


class DraftFile:
    """A draft as a file: its name, its text, and how it differs from the file that was opened."""

    def __init__(self, draft: Draft, lang: Lang) -> None:
        self._draft = draft
        self._lang = lang
        self._changes = draft.opened.changes(draft.design) if draft.opened else []

    @cached_property
    def original(self) -> Original | None:
        """What it was edited from, if it was."""
        draft = self._draft
        if draft.opened:
            return draft.opened.original(draft.name, self._changes)
        # A browser may still hold a draft from a release that did not keep the opened file.
        return Original(draft.name, "", (), is_whole=False) if draft.name else None

    @property
    def stem(self) -> str:
        """What its downloads are named after: the file, marked if it has been edited, or else the project."""
        project = _NOT_IN_A_NAME.sub("-", str(self._draft.design.get("project") or ""))
        stem = PurePosixPath(self._draft.name).stem or project[:_LONGEST_STEM].strip("-.")
        marks = {lang: Message("opinion.edited_suffix").text(lang) for lang in LANGS}
        if self.original and not stem.endswith(tuple(marks.values())):
            stem += marks[self._lang]
        return stem or Message("web.unnamed").text(self._lang)

    @property
    def text(self) -> str:
        """The draft as YAML, headed by its edits and by the notes on the file that it came from."""
        notes = [note.text(self._lang) for note in self._draft.notes]
        text = commented_yaml(self._draft.design, f"{self.stem}.yaml", notes)
        return with_record(text, self.original, self._lang) if self.original else text

    def design(self) -> Design:
        """The design for its reports. Its name and hash are the opened file's until it is edited."""
        draft = self._draft
        design = draft.noted(read_bytes(self.text.encode("utf-8"), f"{self.stem}.yaml"))
        source = design.source
        if draft.opened:
            source = replace(source, supplied=draft.opened.supplied_edits)
            if not self._changes:
                source = replace(source, name=draft.name, sha256=draft.opened.sha256)
        return design.model_copy(update={"source": source})


def download(order: Order) -> Reply:
    """The draft's design file, or its report."""
    asked = DownloadRequest.model_validate_json(order.body)
    file = DraftFile(asked.draft, order.lang)
    if asked.format == "yaml":
        return as_file(file.text)
    result = asked.checked(file.design(), remedies=True)
    return as_file(render(result, asked.format, order.lang, detail=asked.detail))


def about_download(order: Order) -> Reply:
    """What the draft's downloads are named after, and the file that they say it was edited from."""
    file = DraftFile(CheckRequest.model_validate_json(order.body).draft, order.lang)
    return as_json({"stem": file.stem, "edited_from": file.original and file.original.name})


def as_file(content: str | bytes) -> Reply:
    """A reply that the page saves."""
    return Reply(content.encode("utf-8") if isinstance(content, str) else content, FILE)
