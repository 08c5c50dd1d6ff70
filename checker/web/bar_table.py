"""The table of submitted bars as the page shows it, and what to rewrite once a slab's are all typed."""

from collections.abc import Sequence
from functools import partial
from math import ceil, inf

from checker.assessment.books import book_for
from checker.model.errors import KeyPath
from checker.model.result import Finding, PlaceResult, Result, SlabResult
from checker.model.terms import AXES, as_place
from checker.output.needed_steel import need_at
from checker.output.wording import NOTHING, Wording, capitalised
from checker.reading.editing.comments import without_comments
from checker.reading.inheritance import overlay
from checker.reading.spelling import fold
from checker.reading.synonyms import UNKNOWN
from checker.web.bar_rows import BarRow, rows_by_slab, spare_places
from checker.web.drafts import CheckRequest, has_unknown_parts
from checker.web.exchange import Data

_MOST_SLABS = 60
_OF_SECTION = {"flange", "spacing", "filler"}
# Among the defaults, these go only to the slabs that have ribs.
_OF_RIBS = ("flange", "stirrups")
_WORST_FIRST = ("fail", "unchecked", "waived", "warn")


def bar_table(
    result: Result, request: CheckRequest, selected: int, names: Sequence[str], words: Wording
) -> Data | None:
    """The rows of the selected slab's floor. None for a design that never had unknown bars."""
    if not (request.draft.lists_bars or has_unknown_parts(result.design)):
        return None
    rows = rows_by_slab(result, request.with_packs(partial(book_for, result.design)))
    pages = _pages(result, rows)
    shown = next((page for page in pages if selected in page), pages[0] if pages else [])
    finished = [index for index, slab in enumerate(result.slabs) if _is_finished(slab, rows[index])]
    seen: set[int] = set()
    groups = []
    for index in shown:
        slab = result.slabs[index]
        own = [row for row in rows[index] if id(row) not in seen]
        seen.update(map(id, own))
        groups.append(
            {
                "index": index,
                "name": slab.id,
                "rows": [_row_data(row, slab, result, words) for row in own],
                "lacks_section": bool(slab.slab.ribs and slab.slab.ribs.unstated & _OF_SECTION),
                "spare": ", ".join(words.term(place, "bars") for place in spare_places(slab)),
            }
        )
    return {
        "missing": _count_missing(rows),
        "pages": [_page_data(page, result, rows) | {"is_shown": page is shown} for page in pages],
        "slabs": groups,
        "finished": [names[index] for index in finished],
        "closing": _closing(without_comments(request.draft.design), finished),
    }


def _pages(result: Result, rows: Sequence[Sequence[BarRow]]) -> list[list[int]]:
    """The slabs that have rows, a floor at a time."""
    floors: dict[str, list[int]] = {}
    for index, slab in enumerate(result.slabs):
        if rows[index]:
            floors.setdefault(slab.slab.floor, []).append(index)
    return [own[at : at + _MOST_SLABS] for own in floors.values() for at in range(0, len(own), _MOST_SLABS)]


def _page_data(page: Sequence[int], result: Result, rows: Sequence[Sequence[BarRow]]) -> Data:
    first, last = result.slabs[page[0]], result.slabs[page[-1]]
    slabs = " – ".join(dict.fromkeys((first.id, last.id)))
    name = f"{first.slab.floor}: {slabs}" if first.slab.floor else slabs
    return {"name": name, "first": page[0], "missing": _count_missing([rows[index] for index in page])}


def _count_missing(rows: Sequence[Sequence[BarRow]]) -> int:
    return len({id(row) for own in rows for row in own if row.is_missing})


def _is_finished(slab: SlabResult, rows: Sequence[BarRow]) -> bool:
    """Whether some of its bars are still `unknown`, though every place that needs bars has them."""
    bars = slab.slab.bars
    if bars == "auto" or "pd" not in slab.values or any(row.is_missing for row in rows):
        return False
    # With nothing left of its `bars`, they would all be designed.
    is_any_stated = any(each != "unknown" for each in bars.values())
    return is_any_stated and "unknown" in bars.values()


def _closing(data: Data, finished: Sequence[int]) -> list[tuple[KeyPath, object]]:
    """The values that take `unknown` from finished slabs. Their other places are then unstated.

    Should one of those come to need bars, its checks wait for them as before.
    """
    if not finished:
        return []
    own = [slab.get("bars") for slab in data["slabs"]]
    new = list(own)
    entries: list[tuple[KeyPath, object]] = []
    common = (data.get("defaults") or {}).get("bars")
    if isinstance(common, dict):
        # The defaults would fill the gap, so each slab takes them for itself first.
        handed = {key: bars for key, bars in common.items() if key not in _OF_RIBS}
        new = [bars if isinstance(bars, str) else overlay(handed, bars or {}) for bars in own]
        entries += [(("defaults", "bars", key), None) for key in handed]
    for index in finished:
        if isinstance(new[index], dict):
            known = {key: bars for key, bars in new[index].items() if fold(str(bars)) not in UNKNOWN}
            new[index] = known or new[index]
    changed = [index for index, bars in enumerate(new) if bars and bars != own[index]]
    return entries + [(("slabs", index, "bars"), new[index]) for index in changed]


def _row_data(row: BarRow, slab: SlabResult, result: Result, words: Wording) -> Data:
    status, remark = _outcome(row, words)
    beyond = ", ".join(result.slabs[other].id for other in row.beyond)
    return {
        "kind": row.kind,
        "paths": row.paths,
        "label": capitalised(_label(row, slab, words)),
        "beyond": beyond and words("page_import.shared_with", slabs=beyond),
        # What lies there, which another key or a neighbour may have stated.
        "bars": row.bars.text(words.lang) if row.bars else "",
        "status": status,
        "remark": remark or _truss_remark(row, slab, words),
        **_areas(row, words),
    }


def _label(row: BarRow, slab: SlabResult, words: Wording) -> str:
    ribs = slab.slab.ribs
    if row.kind != "bars":
        return words(f"page_import.row_{row.kind}", column=row.spot)
    if ribs and row.spot in AXES and not ribs.run_along(row.spot):
        return words("page_import.row_flange", axis=row.spot)
    if slab.slab.has_joists and row.spot in AXES:
        return words("page_import.row_added", axis=row.spot)
    return words.term(row.spot, "bars") if as_place(row.spot) else words.term(row.spot)


def _areas(row: BarRow, words: Wording) -> Data:
    """The steel that is needed and that which lies there. A shared support takes the worse of its sides."""
    if row.joint:
        finding = next((each for each in row.findings if each.unit == "cm2" and each.limit), None)
        needed, given = (finding.limit, finding.value) if finding else (row.joint.collapse_needed, None)
        unit = words("page_import.in_all") if needed else ""
        return {"needed": words.fixed(needed), "unit": unit, "given": words.fixed(given) if given else ""}
    solved = [place for place in row.places if place.role in ("main", "distribution")]
    needs = [need_at("", row.spot, place, words) for place in solved if "As_req" in place.values]
    need = max(filter(None, needs), key=lambda each: each.area, default=None)
    areas = list(map(_given_area, row.places))
    given_text = words.fixed(min(filter(None, areas))) if row.bars is not None and any(areas) else ""
    if need is None:
        is_spare = row.places and not solved and not any(map(_holds_back, row.findings))
        text = words("page_import.needs_none") if is_spare else NOTHING
        return {"needed": "" if row.kind != "bars" else text, "unit": "", "given": given_text}
    if need.area == inf:
        return {"needed": words("page_import.no_area"), "unit": "", "given": given_text}
    unit = words("page_import.per_rib") if need.unit == words("opinion.per_rib") else need.unit
    return {"needed": words.fixed(need.printed_area), "unit": unit, "given": given_text}


def _given_area(place: PlaceResult) -> float | None:
    """In a metre, a rib or a joist, as its need is."""
    area = place.values.get("As_rib", place.values.get("As"))
    return area and area / (place.joists or 1)


def _holds_back(finding: Finding) -> bool:
    return finding.status == "fail" or (finding.status == "unchecked" and not finding.optional)


def _outcome(row: BarRow, words: Wording) -> tuple[str | None, str]:
    """The worst status of a row's checks, and what it is due to. No status where none was made."""
    if row.is_missing:
        return None, ""
    if any(place.designed for place in row.places):
        return "warn", words("page_import.designed")
    if row.kind == "truss":
        return None, ""
    telling = [each for each in row.findings if each.status != "unchecked" or not each.optional]
    for status in _WORST_FIRST:
        if found := [each for each in telling if each.status == status]:
            said = (each.reason if status == "unchecked" else each.title for each in found)
            return status, capitalised("; ".join(dict.fromkeys(map(words.prose, said))))
    return ("pass" if any(each.status == "pass" for each in telling) else None), ""


def _truss_remark(row: BarRow, slab: SlabResult, words: Wording) -> str:
    """What a joist needs besides its truss, once that is known."""
    added = row.places[0].values.get("As_added_rib") if row.places else None
    if added is None or not row.is_missing or row.spot != slab.main_axis or not row.places[0].truss:
        return ""
    if not added:
        return words("page_import.truss_suffices")
    return words("page_import.to_add", area=words.fixed(ceil(round(added * 100, 6)) / 100))
