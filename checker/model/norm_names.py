"""The ways in which people write the name of an edition."""

import re

_NAME = re.compile(r"(?:abnt)?(?:(?:nbr)?(6118|6120)|(nb1))?((?:19|20)[0-9]{2}|7[58])")


def norm_id(text: str, of_loads: bool = False) -> str:
    """`ABNT NBR 6118:2023`, `6118/2023` or `2023` as `nbr6118-2023`. Anything else stays as it is.

    A year alone is that of the concrete norm, or of the loads norm if `of_loads` is set.
    """
    found = _NAME.fullmatch(re.sub(r"\bde\b|[\W_]", "", text.lower()))
    if found is None:
        return text
    number, old_name, year = found.groups()
    if len(year) == 2:
        year = f"19{year}"
    if number:
        return f"nbr{number}-{year}"
    if of_loads and not old_name:
        return f"nbr6120-{year}"
    return f"nb1-{year}" if old_name or year.startswith("19") else f"nbr6118-{year}"
