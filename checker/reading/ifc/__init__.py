"""IFC models, read through IfcOpenShell."""

from checker.reading.ifc.reader import survey_of

__all__ = ["survey_of"]
