"""The report as one HTML file that works offline."""

import base64
import json
import zlib
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from markupsafe import Markup

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill

# With more slabs than this, each starts closed and draws itself when it is opened.
MOST_OPEN = 30
# With more than this, passes go without their steps unless verbose: those take most of the time and bytes.
MOST_TRACED = 100
# With more than this, there are no steel plans unless verbose.
MOST_DRAWN = 600

_IMAGES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".svg": "svg+xml", ".webp": "webp"}


class DeferredParts:
    """Parts of the page that it builds only when they are opened. Equal parts are kept once.

    `{% call later() %}...{% endcall %}` leaves a comment with the part's number, which report.js expands.
    """

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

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

    def packed(self) -> Markup:
        """All the parts, as compressed JSON in base64."""
        parts = json.dumps(list(self._numbers), separators=(",", ":"))
        return Markup(base64.b64encode(zlib.compress(parts.encode("ascii"))).decode("ascii"))


def write(results: Sequence[Result], options: Options) -> str:
    """The page of the one result."""
    (result,) = results
    return fill_page(
        "html/report.html.j2",
        options,
        report=Report(result, options),
        most_open=MOST_OPEN,
        traced=options.verbose or len(result.slabs) <= MOST_TRACED,
        drawn=options.verbose or len(result.slabs) <= MOST_DRAWN,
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
