import pytest

from checker.assessment.books import editions, open_book
from checker.language import PackText

STUDIO = """
pack studio "Studio <b>standard</b>"

table studio_depth(fck) interpolated in cm
  20 MPa  12 cm
  40 MPa  8 cm

let studio_least in cm = if outdoors then studio_depth(fck) + 2 cm else studio_depth(fck)
  clause "S-0"
  symbol "h_s"
  unconfirmed

rule studio.depth
  clause "S-1"
  title en "Depth <script>alert(1)</script>" pt "Altura"
  why en "Thin slabs *drum*." pt "Lajes finas vibram."
  for slab where kind is solid
  exempt when use is roof en "nobody lives there"
  require h >= studio_least
  example fail: h = 9.9 cm, fck = 30 MPa, outdoors = false, kind = solid, use = office
  example pass: h = 10 cm, fck = 30 MPa, outdoors = false, kind = solid, use = office

rule studio.screen
  clause "S-2"
  for slab
  require walls <= 2 or unknown en "too many walls"
  example pass: walls = 2

rule studio.flag
  clause "S-3"
  for slab
  advise rendered
  example pass: rendered = true

rule studio.bare
  clause "S-4"
  for slab
  require h >= 5 cm

rule studio.fixed
  clause "S-6"
  for slab
  require gamma_f >= 1
  example pass

rule studio.starved
  clause "S-5"
  for slab
  require lowered <= conduit
  example unchecked: lowered = 1 cm
"""


@pytest.fixture(scope="module")
def studio():
    return open_book("nbr6118-2026", [PackText("studio.rules", STUDIO)])


@pytest.fixture(scope="module")
def books():
    return {edition.id: open_book(edition.id) for edition in editions()}
