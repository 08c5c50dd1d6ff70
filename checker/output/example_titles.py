"""The titles of the shipped examples, in the reader's language."""

from pathlib import PureWindowsPath

from checker.model.design import Design
from checker.model.terms import Lang
from checker.model.words import catalogue


def project_title(design: Design, lang: Lang) -> str:
    """The design's `project`. It is translated only in an example that keeps its file's name and title."""
    titles = catalogue("examples").get(PureWindowsPath(design.source.name).stem, {})
    return titles[lang] if design.project in titles.values() else design.project
