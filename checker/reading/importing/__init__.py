"""A submitted model or drawing to a design: what `ifc` and `drawings` find, put on its supports."""
