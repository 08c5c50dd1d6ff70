"""Formwork plans in DXF or DWG, read into a `Survey`. docs/drawings.md describes the conventions."""

from checker.reading.drawings.surveying import survey_of

__all__ = ["survey_of"]
