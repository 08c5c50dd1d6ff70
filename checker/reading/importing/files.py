"""An imported design as the bytes of its file: YAML, JSON or a workbook."""

import json
import textwrap

from checker.model.terms import Lang
from checker.model.words import Message
from checker.reading.editing import commented_yaml
from checker.reading.editing.translating import in_portuguese
from checker.reading.importing.imported import Imported
from checker.reading.keys import DESIGN

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
_WIDTH = 110


def design_file(imported: Imported, source: str, suffix: str, lang: Lang) -> bytes:
    """The file in the format of a suffix, in the language. `source` names the submission."""
    data = imported.written(lang)
    heading = [words.text(lang) for words in (Message("importing.heading", file=source), *imported.notes)]
    if suffix == ".xlsx":
        from checker.reading.spreadsheets.design_workbook import design_workbook

        return design_workbook(data, lang, "\n".join(heading))
    if lang == "pt":
        data = in_portuguese(data, DESIGN)
    if suffix == ".json":
        return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode("utf-8", "replace")
    lines = [line for text in heading for line in textwrap.wrap(text, _WIDTH, subsequent_indent="  ")]
    return commented_yaml(data, "imported.yaml", lines).encode("utf-8", "replace")
