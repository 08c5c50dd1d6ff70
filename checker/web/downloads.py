"""The draft as a design file, and its reports."""

from checker.model.terms import Lang
from checker.output import render
from checker.reading import read_bytes
from checker.reading.editing import commented_yaml
from checker.web.drafts import CheckRequest, Draft
from checker.web.exchange import FILE, Order, Reply


class DownloadRequest(CheckRequest):
    """A draft, and the format of the file that is wanted: `yaml`, or a report's."""

    format: str


def download(order: Order) -> Reply:
    """The draft's design file, or its report."""
    asked = DownloadRequest.model_validate_json(order.body)
    text = design_file(asked.draft, order.lang).encode("utf-8")
    if asked.format == "yaml":
        return Reply(text, FILE)
    # Read from the design file, so that the report's hash is that file's.
    design = asked.draft.noted(read_bytes(text, asked.draft.file_name))
    report = render(asked.checked(design, remedies=True), asked.format, order.lang)
    return Reply(report.encode("utf-8") if isinstance(report, str) else report, FILE)


def design_file(draft: Draft, lang: Lang) -> str:
    """The draft as YAML, headed by the notes on the file that it came from."""
    return commented_yaml(draft.design, draft.file_name, [note.text(lang) for note in draft.notes])
