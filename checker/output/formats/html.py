"""The report as one HTML file that works offline."""

import base64
import json
import zlib
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from jinja2.runtime import Macro
from markupsafe import Markup

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill

# With more slabs than this, each starts closed and draws itself when it is opened.
MOST_OPEN = 30
# Short of the full length, more slabs than this go without drawings, and only the gravest non-conformities
# have their steps: those take most of the time and bytes.
MOST_TRACED = 100
_GRAVEST_TRACED = 20

_IMAGES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".svg": "svg+xml", ".webp": "webp"}


class DeferredParts:
    """Parts of the page that it builds only when they are opened. Equal parts are kept once.

    `{% call later() %}...{% endcall %}` leaves a comment with the part's number, which report.js expands.
    """

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self._filled: dict[tuple[str, ...], str] = {}

    def __call__(self, caller: Callable[[], str]) -> Markup:
        return self.keep(caller())

    def keep(self, part: str) -> Markup:
        """Stores the part, and returns the comment that stands for it."""
        return Markup(f"<!--{self.number(part)}-->")

    def number(self, part: str) -> int:
        """The number that the part is stored under. A new part is stored first."""
        return self._numbers.setdefault(str(part), len(self._numbers))

    def once(self, macro: Callable[..., str]) -> Callable[..., Markup]:
        """The macro, run once for each set of arguments."""
        return cache(lambda *arguments: self.keep(macro(*arguments)))

    def same(self, macro: Macro, *arguments: str) -> str:
        """What the macro gives, which every macro of its name gives again for the same arguments."""
        key = macro.name, *arguments
        if key not in self._filled:
            self._filled[key] = macro(*arguments)
        return self._filled[key]

    def packed(self) -> Markup:
        """All the parts, as compressed JSON in base64."""
        parts = json.dumps(list(self._numbers), separators=(",", ":"))
        return Markup(base64.b64encode(zlib.compress(parts.encode("ascii"))).decode("ascii"))


def write(results: Sequence[Result], options: Options) -> str:
    """The page of the one result."""
    (result,) = results
    report = Report(result, options)
    traced = options.verbose or len(result.slabs) <= MOST_TRACED
    return fill_page(
        "html/report.html.j2",
        options,
        report=report,
        most_open=MOST_OPEN,
        traced=traced,
        drawn=traced,
        gravest={group.check for group in report.failures[:_GRAVEST_TRACED]},
    )


def fill_page(name: str, options: Options, **context: object) -> str:
    """An HTML template filled in, with the helpers that every page has."""
    return fill(
        name,
        options,
        later=DeferredParts(),
        remembered=cache,
        image=lambda file: _image(options.templates, file),
        **context,
    )


def _image(folder: Path | None, name: str) -> str:
    """A picture from the user's folder of templates, as a data URL."""
    kind = _IMAGES.get(Path(name).suffix.lower())
    if folder is None or kind is None:
        raise FileNotFoundError(name)
    path = Path(folder, name)
    if not path.resolve().is_relative_to(Path(folder).resolve()):
        raise FileNotFoundError(name)
    encoded = base64.b64encode(path.read_bytes()).decode("ascii")
    return f"data:image/{kind};base64,{encoded}"
