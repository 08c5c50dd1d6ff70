"""Spreadsheets, a slab a row, to the same nodes that a YAML file gives."""

from collections.abc import Mapping

from checker.reading.context import Reading
from checker.reading.nodes import Node
from checker.reading.spreadsheets.assembling import design_nodes
from checker.reading.spreadsheets.delimited import csv_grid
from checker.reading.spreadsheets.headers import Renames


def read_csv(text: str, reading: Reading, mapping: Mapping[str, str]) -> Node:
    renames = Renames(mapping, reading)
    return design_nodes([csv_grid(text, reading.name, renames)], reading, renames)


def read_workbook(data: bytes, reading: Reading, mapping: Mapping[str, str]) -> Node:
    from checker.reading.spreadsheets.workbooks import workbook_grids

    return design_nodes(workbook_grids(data, reading.name), reading, Renames(mapping, reading))
