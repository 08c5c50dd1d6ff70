"""An uploaded file as a draft, or what has to be asked before it can be one."""

import contextlib
import hashlib
from collections.abc import Iterable

from pydantic import BaseModel

from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.norm_names import norm_id
from checker.model.provenance import Doubt
from checker.model.terms import Lang
from checker.model.words import Message, Words
from checker.reading import Document, read_bytes, read_document
from checker.reading.designs import original_of
from checker.reading.doubts import with_doubts_written
from checker.reading.editing.comments import take_comments
from checker.reading.editing.transcribing import reads_as, transcribe, transcribe_design
from checker.reading.guesses import cause_of
from checker.reading.importing.formats import submission_format
from checker.reading.nodes import TextOrigin
from checker.reading.saved_mappings import SavedKey, mapping_text, read_mapping
from checker.web.draft_history import OpenedFile
from checker.web.drafts import Draft, has_unknown_parts, in_both_languages
from checker.web.exchange import FILE, Data, Order, Reply, as_json

# What a sheet often leaves to its title block, and one value for all slabs can supply.
_SUPPLIED = ("norm", "exposure", "use", "fck", "cover", "h")
_MOST_PROBLEMS = 20


class Upload(BaseModel):
    """An uploaded file's name, and the user's answers about it."""

    name: str
    # As --set and --map.
    settings: dict[str, str] = {}
    mapping: dict[str, str] = {}
    # From a saved mapping, under the answers.
    saved: dict[str, str] = {}

    @property
    def whole_mapping(self) -> dict[str, str]:
        """The saved mapping and the answers together."""
        return {header: SavedKey(key) for header, key in self.saved.items()} | self.mapping


def open_mapping(order: Order) -> Reply:
    """The headers and keys in an uploaded mapping's file."""
    return as_json(read_mapping(order.body, order.query.get("name", "")))


def save_mapping(order: Order) -> Reply:
    """An upload's mapping as a file, which `--map` takes too."""
    upload = Upload.model_validate_json(order.body)
    return Reply(mapping_text(upload.whole_mapping, order.lang).encode("utf-8"), FILE)


def open_file(order: Order) -> Reply:
    """The uploaded file as a draft, or its problems and what must be asked."""
    upload = Upload.model_validate_json(order.query.get("upload", ""))
    if submission_format(order.body, upload.name):
        return as_json({"to_import": True})
    design = None
    document = None
    problems: Iterable[Problem] = ()
    try:
        design = read_bytes(order.body, upload.name, settings=upload.settings, mapping=upload.whole_mapping)
    except InputError as error:
        problems = error.problems
    with contextlib.suppress(InputError):
        document = read_document(order.body, upload.name, upload.whole_mapping)
    if document and isinstance(document.root.origin, TextOrigin):
        answer = _from_text(document, design, problems, upload, order.lang)
    else:
        answer = _from_sheet(document, design, problems, upload, order.lang)
    if draft := answer["draft"]:
        original = original_of(document.root) if document else None
        sha256 = hashlib.sha256(order.body).hexdigest()
        draft["opened"] = OpenedFile.of(draft["design"], sha256, design, original).model_dump()
    return as_json(answer)


def _from_text(
    document: Document, design: Design | None, problems: Iterable[Problem], upload: Upload, lang: Lang
) -> Data:
    """The draft of a YAML or JSON file.

    A file with bad values opens too, so that they are mended in their fields.
    """
    root = document.root
    data = transcribe(root)
    if design is None:
        slabs = data.get("slabs") if isinstance(data, dict) else None
        has_slabs = isinstance(slabs, list) and slabs and all(isinstance(slab, dict) for slab in slabs)
        # A problem with no path, such as a key written twice, would not be met again; `format` has no field.
        if not has_slabs or any(problem.path in ((), ("format",)) for problem in problems) or _reads(data):
            return {
                "draft": None,
                "problems": _texts(problems, lang),
                "lacking": {},
                "columns": [],
                "sheet": False,
            }
    elif not reads_as(data, design):
        written = with_doubts_written(design, lang)
        return {"draft": _draft(transcribe_design(written), written, upload)}
    for key in ("norm", "loads_norm"):
        if isinstance(data.get(key), str | int):
            data[key] = norm_id(str(data[key]), of_loads=key == "loads_norm")
    if isinstance(root.origin, TextOrigin) and not upload.name.lower().endswith(".json"):
        take_comments(root.origin.text, root, data)
    return {"draft": _draft(data, design, upload)}


def _reads(data: Data) -> bool:
    try:
        Draft(design=data).read()
    except InputError:
        return False
    return True


def _from_sheet(
    document: Document | None, design: Design | None, problems: Iterable[Problem], upload: Upload, lang: Lang
) -> Data:
    """The draft of a spreadsheet, with the values that it lacks and the data that was not understood."""
    # Each with whether it is needed. Until all columns are known, one of them may yet give it.
    lacking = {key: key == "norm" for key in _SUPPLIED if document and not _states(document, key)}
    others = []
    for problem in problems:
        cause = cause_of(problem.message)
        named = cause.arguments if isinstance(cause, Message) else {}
        if _name(cause) in ("missing_key", "missing_everywhere") and named["key"] in _SUPPLIED:
            lacking[str(named["key"])] = True
        else:
            others.append(problem)
    unread = document.unread if document else ()
    draft = None
    if design:
        unread = design.source.unread
        written = with_doubts_written(design, lang)
        draft = _draft(transcribe_design(written), written, upload)
    return {
        "draft": draft,
        "problems": _texts(others, lang),
        "lacking": lacking,
        "columns": list({doubt.name: _question(doubt, lang) for doubt in unread if doubt.name}.values()),
        "sheet": bool(document) or any(_name(problem.message) == "no_header" for problem in others),
    }


def _states(document: Document, key: str) -> bool:
    paths = [(key,)] if key == "norm" else [("defaults", key), ("slabs", 0, key)]
    return any(map(document.find, paths))


def _name(words: Words) -> str:
    return words.key.removeprefix("reading.") if isinstance(words, Message) else ""


def _question(doubt: Doubt, lang: Lang) -> Data:
    """Unread data as the page asks about it."""
    assert isinstance(doubt.words, Message)
    what = doubt.words.arguments["what"]
    assert isinstance(what, Message)
    return {"header": doubt.name, "why": what.text(lang), "meanings": doubt.meanings}


def _texts(problems: Iterable[Problem], lang: Lang) -> list[str]:
    texts = [problem.text(lang) for problem in problems]
    rest = len(texts) - _MOST_PROBLEMS
    if rest <= 0:
        return texts
    return [*texts[:_MOST_PROBLEMS], Message("document.more", count=rest).text(lang)]


def _draft(data: Data, design: Design | None, upload: Upload) -> Data:
    draft = Draft(design=data, name=upload.name)
    if design:
        met_again = draft.read().source.notes
        notes = [note for note in design.source.notes if note not in met_again]
        draft.lists_bars = has_unknown_parts(design)
        draft.entries = list(design.source.entries)
        draft.notes = list(map(in_both_languages, notes))
    return draft.model_dump()
