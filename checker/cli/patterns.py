"""The design files that a folder or a pattern stands for."""

# os.path answers False for a name that the system rejects, where pathlib may raise.
# ruff: noqa: PTH110, PTH112, PTH118, PTH120, PTH207

import glob
import os
from pathlib import Path

from checker.reading import EXTENSIONS
from checker.reading.importing.formats import SUBMISSIONS

# Ends the name of a report that could be taken for a design.
REPORT_MARK = ".report"


def designs_named(name: str) -> list[str]:
    """The designs in a folder, those that match a pattern, or else the one file of that name."""
    if os.path.isdir(name):
        return _matching(os.path.join(glob.escape(name), "*"))
    if os.path.exists(name) or not ("*" in name or "?" in name):
        return [name]
    # Brackets are first taken as part of a name, as in `Obra [2026]`, and always so in a folder that exists.
    return _matching(name.replace("[", "[[]")) or _matching(_with_folder_escaped(name))


def _with_folder_escaped(pattern: str) -> str:
    folder = os.path.dirname(pattern)
    while not os.path.isdir(folder) and folder != os.path.dirname(folder):
        folder = os.path.dirname(folder)
    return glob.escape(folder) + pattern[len(folder) :]


def _matching(pattern: str) -> list[str]:
    # A folder of designs often holds drawings of all kinds, so those are read only when they are asked for.
    suffix = Path(pattern).suffix.lower()
    extensions = (suffix,) if suffix in SUBMISSIONS else EXTENSIONS
    return [file for file in glob.glob(pattern) if _is_design(file, extensions)]


def _is_design(file: str, extensions: tuple[str, ...]) -> bool:
    """Whether the file may be a design: not Excel's lock file, nor the report of an earlier run."""
    path = Path(file)
    ours = path.name.startswith("~$") or path.stem.endswith(REPORT_MARK)
    return path.suffix.lower() in extensions and not ours and not path.is_dir()
