"""What `check` does to each file. Plain data, so that it can be sent to another process."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.model.terms import Lang, Method

if TYPE_CHECKING:
    from checker.model.result import Result
    from checker.output.report_options import Length
    from checker.pipeline import Progress, SetAside


@dataclass(frozen=True)
class CheckJob:
    """The options of one run of `lajecheck check`."""

    settings: dict[str, str]
    mapping: dict[str, str]
    norm: str | None
    rules: tuple[str, ...]
    method: Method | None
    strict: bool
    format: str
    lang: Lang
    templates: Path | None
    date: str | None
    detail: "Length"
    colour: bool
    width: int = 100
    mapping_files: tuple[str, ...] = ()
    # The design's earlier revisions, oldest first.
    previous: tuple[str, ...] = ()

    @property
    def inputs(self) -> list[str | Path]:
        """What is read besides the designs."""
        paths = (self.norm, *self.rules, self.templates, *self.mapping_files, *self.previous)
        return [path for path in paths if path]

    def result(
        self,
        file: str,
        progress: "Progress | None" = None,
        reading: "Progress | None" = None,
        set_aside: "SetAside | None" = None,
    ) -> "Result":
        """Reads the file and checks it. `reading` is told of the progress through a model or a drawing."""
        from checker.reading.loading import content_of, read_bytes

        read = partial(read_bytes, settings=self.settings, mapping=self.mapping, progress=reading)
        *earlier, design = (read(content_of(name), name) for name in (*self.previous, file))
        # A bad file is refused before numpy and the rules are loaded.
        from checker.pipeline import assess

        run = partial(assess, norm=self.norm, rules=self.rules, method=self.method, strict=self.strict)
        # Whether an earlier failure is resolved is told from the passes, which would be set aside.
        result = run(design, progress=progress, set_aside=None if earlier else set_aside)
        if not earlier:
            return result
        from checker.output.nonconformities import continued

        return continued(result, [run(revision, remedies=False) for revision in earlier])

    def report(self, result: "Result") -> str | bytes:
        """The report of one design."""
        from checker.output import render

        return render(result, self.format, self.lang, **self._render_options())

    def joint_report(self, results: Sequence["Result"]) -> str:
        """One report for several designs."""
        from checker.output import render_many

        return render_many(results, self.format, self.lang, **self._render_options())

    def junit_report(self, results: Sequence["Result"], refused: Mapping[str, str]) -> str:
        """The JUnit report of the results, and of the files that were refused, given each one's error."""
        from checker.output.formats.junit import Refusal, write
        from checker.output.report_options import Options

        refusals = [Refusal(file, error.splitlines()) for file, error in refused.items()]
        # The user's templates may be the cause of a refusal, and expect at least one result.
        options = Options(self.lang, **self._render_options()) if results else Options(self.lang)
        return write(results, options, refusals)

    def _render_options(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("templates", "date", "detail", "colour", "width")}
