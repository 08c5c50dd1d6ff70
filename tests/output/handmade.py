"""Results built by hand, for cases that no real design reaches on demand."""

from checker.model.bars import Bars, BarSet
from checker.model.design import Design, Slab, Source
from checker.model.plan import Outline, floor_plan_of
from checker.model.result import Finding, PackInfo, PlaceResult, Result, SlabResult, verdict_of, worst_verdict
from checker.model.terms import EDGES
from checker.model.words import Text


def finding(status="pass", rule="bar.spacing", place="x", **fields):
    return Finding(rule, place, status, "20.1", fields.pop("title", Text(f"Title of {rule}")), **fields)


def slab(name="L1", findings=(), size=(4.0, 3.0), **stated):
    stated = {"h": 0.1, "fck": 25e3, "cover": 0.025, "use": "residential"} | stated
    stated = Slab(id=name, lx=size[0], ly=size[1], **stated)
    bars = Bars((BarSet(0.0063, 0.125),))
    return SlabResult(
        id=name,
        slab=stated,
        verdict=verdict_of(findings, strict=False),
        spanning="two-way",
        main_axis="y",
        method="plate",
        edges=dict.fromkeys(EDGES, "simple"),
        neighbours={},
        outline=Outline.of(stated),
        values={"lx": size[0], "ly": size[1], "h": 10.0, "g": 3.5, "q": 1.5},
        places={"x": PlaceResult("main", bars, False, {"d": 6.6, "Mk": 1.6, "As": 2.49})},
        details={},
        walls=[],
        loads=[],
        assumptions=[],
        findings=list(findings),
    )


def result(*slabs, **design):
    design = {"project": "Test floor", "source": Source("floor.yaml", "ab" * 32)} | design
    design = Design(slabs=tuple(one.slab for one in slabs), **design)
    return Result(
        design=design,
        plan=floor_plan_of(design),
        norm=PackInfo("nbr6118-2023", "ABNT NBR 6118:2023", "cd" * 32),
        loads_norm=None,
        rules=[],
        strict=False,
        verdict=worst_verdict(one.verdict for one in slabs),
        slabs=list(slabs),
    )


HOSTILE = [
    "<script>console.error(1)</script>",
    "=1+1",
    '#read("x")',
    "{{ 7*7 }}",
    "a|b",
    "[red]",
    "<!--0-->",
    "{=2+2}",
    '"]) $x$ \\ *b* _c_ `d`',
    "@ref // e &amp;",
]


def hostile_result():
    """Each name is a slab's id and the reason for its waiver."""
    slabs = [
        slab(name, [finding("fail"), finding("waived", "cover.min", reason=Text(name))]) for name in HOSTILE
    ]
    return result(*slabs, project=" ".join(HOSTILE[:3]))
