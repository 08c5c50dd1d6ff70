import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.output.wording import Wording
from tests.output.handmade import finding

EN, PT = Wording("en"), Wording("pt")


@given(st.floats(0.01, 1e4), st.floats(-9, -1), st.sampled_from(["fail", "warn", "waived"]))
def test_a_broken_limit_never_reads_as_met(limit, exponent, status):
    ratio = 1 + 10**exponent
    broken = finding(status, value=limit * ratio, limit=limit, utilisation=ratio)
    value_text, limit_text = EN.value_and_limit(broken)
    assert float(value_text) > float(limit_text)
    percent = EN.utilisation(broken)
    assert percent == ">100%" or float(percent.removesuffix("%")) > 100


@pytest.mark.parametrize(
    ("status", "ratio", "text"),
    [
        ("pass", 0.754, "75%"),
        ("pass", 1.0, "100%"),
        ("fail", 1.304, "130%"),
        ("fail", 1.004, "100,4%"),
        ("fail", 1.0003, "100,03%"),
        ("fail", 1.00001, ">100%"),
        ("fail", math.inf, "∞"),
        ("warn", math.inf, ""),
        ("fail", 1.0, ""),
        ("fail", None, ""),
    ],
)
def test_utilisation(status, ratio, text):
    assert PT.utilisation(finding(status, utilisation=ratio)) == text


def test_portuguese_has_decimal_commas_and_its_own_places():
    pair = PT.value_and_limit(finding("fail", value=0.6927, limit=0.9, unit="cm2/m"))
    assert pair == ("0,693 cm²/m", "0,9 cm²/m")
    assert [PT.place(place) for place in ("wall 2", "west", "x", None)] == ["parede 2", "oeste", "x", ""]


def test_a_tiny_negative_number_has_no_sign():
    assert EN.fixed(-1e-12) == "0.00"
