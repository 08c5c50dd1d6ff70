"""Random floors with random mistakes, and the comparisons that the tests of fixing share."""

from hypothesis import strategies as st

from checker.pipeline import assess
from checker.reading import from_data

EDITIONS = ("nb1-1975", "nb1-1978", "nbr6118-2007", "nbr6118-2014", "nbr6118-2023", "nbr6118-2026")

_spaced = st.builds(
    "ø{} c/{}{}".format,
    st.sampled_from((5, 6.3, 8, 10)),
    st.sampled_from((10, 15, 20, 25)),
    st.sampled_from(("", "", " C=100", " C=250")),
)
_bars = st.one_of(
    st.just("auto"),
    st.fixed_dictionaries({"bottom": _spaced, "top": _spaced}),
    st.fixed_dictionaries(
        {"x": _spaced}, optional={"y": _spaced, "east": _spaced, "south": _spaced, "top": st.just("auto")}
    ),
    st.fixed_dictionaries({"bottom": st.just("Q92"), "top": _spaced, "west": st.just("none")}),
)


@st.composite
def _slab(draw, at, lx, ly, open_h):
    h = draw(st.sampled_from((7, 8, 10, 12)))
    slab = {
        "at": at,
        "lx": lx,
        "ly": ly,
        "h": draw(st.sampled_from((h, h, "auto"))) if open_h else h,
        "fck": draw(st.sampled_from((20, 25, 30))),
        "exposure": draw(st.sampled_from(("I", "II"))),
        "cover": draw(st.sampled_from((1.5, 2, 2.5))),
        "use": draw(st.sampled_from(("residential", "office"))),
        "bars": draw(_bars),
    }
    quirks = [{}, {}, {"live": 1.0}, {"precamber": 2}, {"cover_top": 1.5}]
    quirks.append({"walls": [{"along": "x", "at": ly / 2, "thickness": 15, "load": 4, "b_w": 3}]})
    quirks.append({"walls": [{"along": "y", "at": lx / 3, "thickness": 15, "load": 6}]})
    quirks += [{"drop": 20}, {"edges": {"east": "fixed"}}, {"steel": "CA-60"}]
    if slab["h"] != "auto":
        ribs = {"spacing": 50, "width": 8, "flange": 3}
        ribbed = {"kind": "ribbed", "h": 18, "ribs": ribs}
        quirks += [
            {"d": h - 2},
            {"permanent": h / 4 + 1},
            ribbed | {"bars": {"bottom": "1 ø8", "top": "ø8 c/20"}},
            ribbed
            | {"ribs": ribs | {"directions": "x", "transverse": 0}, "bars": {"x": "2 ø8", "top": "ø8 c/20"}},
        ]
    return slab | draw(st.sampled_from(quirks))


@st.composite
def floors(draw, norm, open_h=False):
    widths = draw(st.lists(st.sampled_from((1.5, 3.0, 4.5, 6.0)), min_size=1, max_size=2))
    depths = draw(st.lists(st.sampled_from((2.0, 4.0, 6.5)), min_size=1, max_size=2))
    slabs = [
        draw(_slab([sum(widths[:i]), sum(depths[:j])], lx, ly, open_h))
        for i, lx in enumerate(widths)
        for j, ly in enumerate(depths)
    ]
    # The last slab may fall short of its row, so that a neighbour's edge is only partly joined.
    if len(slabs) > 1 and "walls" not in slabs[-1] and draw(st.booleans()):
        slabs[-1]["ly"] /= 2
    if draw(st.booleans()):
        edges = {"north": "fixed", "west": "free", "east": "free", "south": "free"}
        balcony = {"at": [0, -1.5], "lx": widths[0], "ly": 1.5, "h": 9, "use": "balcony", "edges": edges}
        balcony["edge_loads"] = [{"edge": "south", "live": 2, "horizontal": 1}]
        materials = {"fck": 25, "exposure": "II", "cover": 2.5}
        slabs.append(balcony | materials | {"bars": {"north": draw(_spaced), "x": "ø6.3 c/20"}})
    return from_data({"norm": norm, "slabs": [{"id": f"L{n}", **slab} for n, slab in enumerate(slabs, 1)]})


def with_status(result, *statuses):
    return {(s.id, f.rule, f.place) for s in result.slabs for f in s.findings if f.status in statuses}


def verdict(design, **options):
    return assess(design, remedies=False, **options).verdict
