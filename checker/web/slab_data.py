"""What the Check tab shows of every slab: its row of the table, and how its edges are held."""

from dataclasses import asdict, replace

from checker.assessment.provisions import BookProvisions
from checker.language import Book
from checker.model.design import Slab
from checker.model.errors import Missing
from checker.model.memory import by_identity
from checker.model.result import SlabResult
from checker.model.terms import Lang
from checker.output.checks import severity
from checker.output.slab_section import LIMIT_STATES, SlabSection
from checker.output.wording import Wording
from checker.solver.railings import has_railing, may_have_railing
from checker.web.exchange import Data

# The keys of an edge load, and the norm's values that stand in for them.
_RAILING_LOADS = {"live": "railing_vertical", "horizontal": "railing_horizontal"}


@by_identity
def with_telling_findings(slab: SlabResult) -> SlabResult:
    """The slab with the findings that cards can show: of its passes, the nearest to each limit state."""
    passes = [each for each in slab.findings if each.status == "pass" and each.utilisation is not None]
    nearest = set()
    for subject in LIMIT_STATES:
        if own := [each for each in passes if each.subject == subject]:
            nearest.add(id(max(own, key=severity)))
    kept = [each for each in slab.findings if each.status not in ("pass", "n/a") or id(each) in nearest]
    return replace(slab, findings=kept)


@by_identity
def row_data(slab: SlabResult, index: int, name: str, lang: Lang) -> Data:
    """A slab's row of the table, and what stands in its empty fields."""
    words = Wording(lang)
    places = [*slab.places.items(), *slab.details.items()]
    bars = {spot: place for spot, place in places if place.bars and place.bars.sets}
    texts = {spot: place.bars.text(lang) for spot, place in bars.items() if place.bars}
    figures = {"lx": "lx", "ly": "ly", "h": "h", "live": "q"}
    return {
        "index": index,
        "name": name,
        "verdict": slab.verdict,
        "gauges": list(map(asdict, SlabSection(slab, 0, [name], False, words).gauges)),
        "designed": {spot: texts[spot] for spot, place in bars.items() if place.designed},
        "taken": {
            **{key: words.number(slab.values.get(value)) for key, value in figures.items()},
            **{f"edges.{edge}": support for edge, support in slab.edges.items()},
            **{f"bars.{spot}": text for spot, text in texts.items()},
            "angle": "0",
            "kind": slab.slab.kind,
            "method": slab.method,
        },
    }


def assumed_edge_loads(slab: Slab, book: Book, words: Wording) -> dict[str, str]:
    """What a check takes, or tries as a worst case, for the values that a slab's edge loads leave out."""
    norm = BookProvisions.of(book, slab)
    taken = {}
    for number, load in enumerate(slab.edge_loads):
        taken[f"edge_loads.{number}.permanent"] = "0"
        for key, name in _RAILING_LOADS.items():
            on_edge = (other for other in slab.edge_loads if other.edge == load.edge)
            is_stated = any(getattr(other, key) is not None for other in on_edge)
            try:
                is_assumed = not is_stated and (has_railing(slab, norm) or may_have_railing(slab, norm))
                value = norm.value(name) if is_assumed else 0.0
            except Missing:
                continue
            taken[f"edge_loads.{number}.{key}"] = words.number(value)
    return taken


@by_identity
def supports_data(slab: SlabResult, name: str) -> Data:
    """Each edge's support and the slabs that it runs on into, which the page compares across an edit."""
    edges = {edge: (support, slab.neighbours[edge]) for edge, support in slab.edges.items()}
    if slab.outline.cutout:
        for side in (side for side in slab.outline.sides if side.in_notch):
            is_free = side.edge in slab.outline.free_in_notch
            edges[f"notch_{side.edge}"] = "free" if is_free else "simple", ()
    return {
        "id": slab.id,
        "floor": slab.slab.floor,
        "name": name,
        "drop": slab.slab.drop or 0,
        "edges": edges,
        # A waiver lapses when these grow.
        "forces": {
            key: {name: round(abs(place.values.get(key) or 0), 3) for name, place in slab.places.items()}
            for key in ("Md", "VSd", "Fk_g", "Fk_q")
        },
    }
