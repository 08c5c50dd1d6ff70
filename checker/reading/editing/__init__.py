"""Changes applied to a design, or to the text of its file."""

from checker.reading.editing.applying import apply_changes
from checker.reading.editing.changed_file import afresh, is_editable, rewritten

__all__ = ["afresh", "apply_changes", "is_editable", "rewritten"]
