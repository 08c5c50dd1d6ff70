"""Changes applied to a design, to its plain data or to the text of its file, and designs written as files."""

from checker.reading.editing.applying import apply_changes, apply_to_data
from checker.reading.editing.changed_file import corrected_file, is_editable, rewritten
from checker.reading.editing.writing import afresh, commented_yaml

__all__ = [
    "afresh",
    "apply_changes",
    "apply_to_data",
    "commented_yaml",
    "corrected_file",
    "is_editable",
    "rewritten",
]
