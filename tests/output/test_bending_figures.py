"""The drawings of a section and of an envelope, and the figures that they are drawn from."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest

from checker.output.bending_figures import envelopes_of, figures_of, sections_of
from checker.output.wording import Wording
from tests.floors import CANTILEVER, ONE_WAY, finding, slab

PT = Wording("pt")
FYD, SIGMA_CD = 500e3 / 1.15, 0.85 * 25e3 / 1.4
RIBS = {"width": 10, "spacing": 50, "flange": 4, "directions": "x"}


def text_of(svg):
    return " | ".join("".join(each.itertext()) for each in ElementTree.fromstring(svg))


def ribbed():
    bars = {"x": "2 ø20 + 1 ø16", "west": "ø10 c/20"}
    return slab(kind="ribbed", h=25, lx=6, ribs=RIBS, edges={"west": "fixed"}, bars=bars)


def test_the_block_of_a_t_balances_its_steel():
    block = ribbed().working().stress_block("x")
    force = math.pi * (2 * 0.02**2 + 0.016**2) / 4 / 0.5 * FYD
    assert block.force == pytest.approx(force)
    assert block.block == pytest.approx((force / SIGMA_CD - 0.8 * 0.04) / 0.2)
    assert block.rib[:3] == pytest.approx((0.1, 0.5, 0.04))


def test_hogging_compresses_the_web_alone():
    block = ribbed().working().stress_block("west")
    force = math.pi * 0.01**2 / 4 / 0.2 * FYD
    assert block.is_hogging
    assert block.block == pytest.approx(force / SIGMA_CD / 0.2)
    assert block.MRd == pytest.approx(force * (0.22 - block.block / 2))


def test_a_short_set_gains_its_force_over_its_anchorage():
    result = slab(edges=ONE_WAY, railing=False, bars={"x": "ø8 c/20 + ø8 c/20 C=200"})
    (cover,) = result.working().coverage("x").covers
    # NBR 6118, 9.3.2.1 and 9.4.2.4, for ribbed bars in good bond.
    anchorage = 0.008 / 4 * FYD / (2.25 * 0.21e3 * 25 ** (2 / 3) / 1.4)
    at = [0.5, 1 + anchorage / 2, 2, 3 - anchorage / 2]
    assert np.interp(at, cover.stations, cover.resisted) / cover.MRd == pytest.approx([0.5, 0.75, 1, 0.75])
    assert np.interp([1, 2], cover.stations, cover.moments) == pytest.approx([10.5, 14])
    assert [each.extent for each in cover.sets] == [None, pytest.approx((1, 3))]


def test_a_failing_cantilever_is_drawn_with_the_true_relation():
    edges = CANTILEVER | {"west": "free", "east": "fixed"}
    result = slab(lx=2, h=12, edges=edges, bars={"east": "ø6.3 c/20 C=400"})
    failure = finding(result, "bending.strength", "east")
    section, envelope = map(text_of, figures_of(result, failure, [], PT))
    relation = f"Md = {PT.fixed(failure.value)} > MRd = {PT.fixed(failure.limit)}"
    assert relation in section
    assert relation in envelope
    assert all(word in section for word in ("superior leste", "d = 9,19 cm", "λx", "z = ", "ø6,3 c/20"))
    (cover,) = result.working().coverage("east").covers
    assert cover.moments[-1] == pytest.approx(failure.value)


def test_bars_that_are_not_known_leave_the_envelope_bare():
    result = slab(bars="unknown")
    assert sections_of(result, PT) == []
    texts = list(map(text_of, envelopes_of(result, PT)))
    assert [("Md = " in text, "MRd" in text) for text in texts] == [(True, False)] * 2


def test_an_outline_is_drawn_with_the_names_of_its_sides():
    result = slab(outline=[[0, 0], [4, 0], [4, 5], [0, 5]], edges={"s1": "fixed"})
    texts = " | ".join(map(text_of, (*sections_of(result, PT), *envelopes_of(result, PT))))
    assert "superior s1" in texts
    assert not {"oeste", "leste", "sul", "norte"} & set(texts.split())
