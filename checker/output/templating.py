"""Fills the templates of reports/, or the user's own in a sandbox.

Whatever a template prints is escaped for its format, unless it is Markup: a user's text stays text.
"""

import contextlib
import re
import traceback
from collections.abc import Callable
from functools import cache, lru_cache, partial
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup, escape

from checker.language.parsing.cache import folder as cache_folder
from checker.model.errors import InputError, Position, Problem
from checker.model.resources import REPORTS
from checker.model.words import Message
from checker.output.checks import MARKS, origin
from checker.output.report_options import Options
from checker.output.wording import Wording, plain

# An underscore inside a word, as in b_w, starts no emphasis.
_MARKDOWN = re.compile(r"[\\`*\[\]|~#$]|<(?! )|&(?=[#\w])|(?<![^\W_])_|_(?![^\W_])|^[-+>=]|(?<=^\d)[.)](?= )")


def typst_string(text: str) -> str:
    """The text as a string literal of typst."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _escaped_markdown(text: str) -> str:
    return _MARKDOWN.sub(r"\\\g<0>", text)


def _escaped_typst(text: str) -> str:
    return f"#{typst_string(text)};"


# By the folder that a template is in.
_ESCAPES: dict[str, Callable[[str], str]] = {
    "text": str,
    "md": _escaped_markdown,
    "pdf": _escaped_typst,
    "html": escape,
    "junit": escape,
}


def fill(name: str, options: Options, **context: object) -> str:
    """The template `name`, such as "html/report.html.j2", filled in."""
    words = Wording(options.lang)
    format = name.partition("/")[0]
    context = {"t": words, "lang": options.lang, "verbose": options.verbose, "marks": MARKS, **context}
    context["brief"] = options.detail == "brief"
    context["origin"] = partial(origin, words=words)
    if options.templates is None:
        return shipped_templates(format).get_template(name).render(context)
    folder = Path(options.templates)
    environment = _sandboxed(format, folder)
    try:
        return environment.get_template(name).render(context)
    except InputError:
        raise
    except Exception as error:  # A template can raise whatever an expression can.
        raise InputError([_template_problem(error, folder)]) from error


class _BytecodeCache(jinja2.FileSystemBytecodeCache):
    """Compiled templates, kept on disk.

    Compiling the text report takes longer than checking a floor. A cache that fails is done without.
    """

    def load_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def shipped_templates(format: str) -> jinja2.Environment:
    """The jinja2 environment of the templates in reports/, escaping for `format`."""
    environment = _environment(jinja2.Environment, format, [REPORTS])
    with contextlib.suppress(OSError, RuntimeError):
        # The key of a cached template leaves out the settings and jinja2's version, so the name has them.
        settings = Path(__file__).stat().st_mtime_ns
        folder = cache_folder() / "templates"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        environment.bytecode_cache = _BytecodeCache(str(folder), f"{jinja2.__version__}-{settings}-%s.cache")
    return environment


def _sandboxed(format: str, folder: Path) -> jinja2.Environment:
    # Only the user's own templates need it, so other runs start without it.
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    if not folder.is_dir():
        raise InputError([Problem(Message("report.no_templates"), Position(str(folder)))])
    if not any((folder / name).is_dir() for name in _ESCAPES):
        message = Message("report.empty_templates", folders=tuple(_ESCAPES), shipped=REPORTS)
        raise InputError([Problem(message, Position(str(folder)))])
    return _environment(ImmutableSandboxedEnvironment, format, [folder, REPORTS])


def _environment(kind: type[jinja2.Environment], format: str, folders: list[Path]) -> jinja2.Environment:
    # A large report prints the same few words a million times.
    @lru_cache(maxsize=4096)
    def escaped(text: str) -> Markup:
        return Markup(_ESCAPES[format](plain(text)))

    # Taking the context stops jinja2 from escaping constants as HTML while it compiles.
    @jinja2.pass_eval_context
    def finalize(_: object, value: object) -> Markup:
        return value if isinstance(value, Markup) else escaped(str(value))

    # Notepad starts a file with a byte-order mark. "shipped/" lets a template extend the one it replaces.
    own = jinja2.FileSystemLoader(folders, encoding="utf-8-sig")
    shipped = jinja2.PrefixLoader({"shipped": jinja2.FileSystemLoader(REPORTS)})
    return kind(
        loader=jinja2.ChoiceLoader([own, shipped]),
        autoescape=True,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _template_problem(error: Exception, folder: Path) -> Problem:
    """A template's error, at the line of the user's template that raised it."""
    if isinstance(error, UnicodeDecodeError):
        return Problem(Message("report.template_encoding"), Position(str(folder)))
    position = Position(str(folder))
    # jinja2 gives each template a frame of the traceback, with the template's own file and line.
    for frame in traceback.extract_tb(error.__traceback__):
        if Path(frame.filename).is_relative_to(folder) and not frame.filename.endswith(".py"):
            position = Position(frame.filename, frame.lineno)
    cause = getattr(error, "message", None) or f"{type(error).__name__}: {error}"
    return Problem(Message("report.broken_template", cause=cause), position)
