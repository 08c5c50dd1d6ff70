import pytest

from checker.solver.methods.coefficient_tables import marcus_table, plate_table
from tests.solver.panels import panel


def close_to(row, rel):
    return tuple(None if value is None else pytest.approx(value, rel=rel) for value in row)


@pytest.mark.parametrize(
    ("case", "row"),
    [
        (1, (1, 0.5, 27.43, 27.43, None, None)),
        (2, (1.5, 0.9268, 19.02, 56.28, 8.63, None)),
        (3, (1.2, 0.6746, 27.01, 38.90, 11.86, 17.08)),
        (4, (0.6, 0.3932, 87.62, 44.77, 30.52, None)),
        (5, (1.5, 0.9101, 29.71, 77.69, 13.19, 39.56)),
        (6, (2, 16 / 17, 27.28, 109.13, 12.75, 51.0)),
    ],
)
def test_marcus_rows(case, row):
    assert marcus_table(case, [row[0]]) == [close_to(row, rel=5e-4)]


@pytest.mark.parametrize("edges", ["CSSS", "SCSS"])
def test_the_centre_gives_pinheiros_type_2b(edges):
    rows = plate_table(panel(edges).supports, 0.15, [1, 1.3], "centre")
    printed = [(1, 3.54, 2.91, 8.40, None, 3.26), (1.3, 4.71, 2.42, 10.32, None, 4.43)]
    assert rows == [close_to(row, rel=0.01) for row in printed]


def test_the_largest_lies_on_a_free_edge():
    (row,) = plate_table(panel("SSSF").supports, 0.3, [1], "largest")
    assert (row.mu_x, row.alpha) == pytest.approx((11.17, 0.01285 * 1200 * (1 - 0.3**2)), rel=0.001)
