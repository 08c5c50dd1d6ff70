"""What identifies a report: its project, file and date, its norms, who signs it, and the hashes."""

from functools import cached_property
from pathlib import PureWindowsPath

from checker.model.result import Result
from checker.output import data
from checker.output.example_titles import project_title
from checker.output.report_options import Options, calendar_day, version
from checker.output.wording import Wording

Pairs = list[tuple[str, str]]


class ReportHead:
    """The part of a `Report` that does not go by its findings."""

    def __init__(self, result: Result, options: Options) -> None:
        self.result = result
        self.verdict = result.verdict
        self._options = options
        words = Wording(options.lang)
        self._words = words
        self.path = result.design.source.name
        # A document leaves the computer, and must not change with the folder that it was made from.
        self.file = PureWindowsPath(self.path).name
        self.project = project_title(result.design, options.lang) or self.file or words("report.untitled")
        self.packs = data.packs(result)
        # Those that solved the slabs, which the report fills in.
        self._methods: list[str] = []

    @property
    def title(self) -> str:
        """What the document calls itself."""
        return self._words("opinion.title_brief" if self._options.detail == "brief" else "document.title")

    @property
    def version(self) -> str:
        """The version of LajeCheck."""
        return version()

    @cached_property
    def date(self) -> str:
        """The report's date, with the day first in Portuguese."""
        date = self._options.date_of(self.result)
        day = calendar_day(date)
        return f"{day:%d/%m/%Y}" if day and self._words.lang == "pt" else date

    @property
    def people(self) -> Pairs:
        """The designer and the reviewer: each one's role, and name and registration."""
        review = self.result.design.review
        words = self._words
        roles = (
            (words("document.designer"), review.designer, review.designer_crea, review.designer_art),
            (words("document.reviewer"), review.reviewer, review.reviewer_crea, review.reviewer_art),
        )
        people = []
        for role, name, crea, art in roles:
            line = " · ".join(filter(None, (name, _labelled("CREA", crea), _labelled("ART", art))))
            if line:
                people.append((role, line))
        return people

    @property
    def registration(self) -> str:
        """The reviewer's CREA and ART numbers, with blanks to fill in by hand."""
        review = self.result.design.review
        blank = "_" * 14
        crea = review.reviewer_crea or blank
        art = review.reviewer_art or blank
        return f"{_labelled('CREA', crea)} · {_labelled('ART', art)}"

    @property
    def record(self) -> Pairs:
        """What was checked, against what, and by whom."""
        result = self.result
        words = self._words
        methods = dict.fromkeys(self._methods)
        original, earlier = result.design.source.original, result.design.source.numbering.files
        files = [PureWindowsPath(name).name for name in earlier]
        lines = [
            (words("document.norm"), result.norm.title),
            (words("document.loads_norm"), result.loads_norm.title if result.loads_norm else ""),
            (words("document.fire_norm"), ", ".join(pack.title for pack in result.supplements)),
            (words("document.other_rules"), ", ".join(pack.title for pack in result.rules)),
            (words("report.method"), ", ".join(methods)),
            (words("document.mode"), words("document.strict") if result.strict else ""),
            *self.people,
            (words("report.file"), self.file),
            (words("opinion.edited_from"), PureWindowsPath(original.name).name if original else ""),
            (words("opinion.numbering"), words("opinion.numbering_follows", files=files) if files else ""),
            (words("document.date"), self.date),
        ]
        return [(label, value) for label, value in lines if value]

    @property
    def hashes(self) -> Pairs:
        """The name and SHA-256 of the design's file and of each pack."""
        return hashes_of(self.result)


def hashes_of(result: Result) -> Pairs:
    """The name and SHA-256 of a result's file, of the one that it was edited from, and of each pack."""
    source = result.design.source
    lines = [(PureWindowsPath(file.name).name, file.sha256) for file in (source, source.original) if file]
    lines += [(pack.id, pack.sha256) for pack in data.packs(result)]
    return [(name, digest) for name, digest in lines if digest]


def _labelled(label: str, value: str | None) -> str | None:
    return f"{label} {value}" if value and not value.upper().startswith(label) else value
