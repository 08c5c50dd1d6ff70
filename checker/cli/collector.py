"""The garbage collector's setting for the command's own processes. The library never touches it."""

import gc

_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def collect_rarely() -> None:
    """Makes this process look for garbage seldom, since nearly all that a run makes lives to its end."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
