"""A finding's value beside its limit, which is named as the minimum or the maximum that it is."""

from checker.model.result import Finding
from checker.model.words import Message


def against(finding: Finding, value: object, limit: object) -> Message:
    """The two figures, as they are to be written, in words such as "1.5, under the minimum of 3"."""
    found, bound, ratio = finding.value, finding.limit, finding.utilisation
    if found is None or bound is None or ratio is None or found == bound:
        return Message("document.against", value=value, limit=limit)
    if ratio > 1:
        key = "document.over_most" if found > bound else "document.under_least"
    else:
        key = "document.over_least" if found > bound else "document.under_most"
    return Message(key, value=value, limit=limit)
