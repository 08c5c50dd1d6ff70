"""LajeCheck: checks reinforced-concrete slabs against NB-1 and NBR 6118.

    design = checker.load("floor.yaml")
    result = checker.check(design, norm="nbr6118-2023")
    print(checker.render(result, "text", lang="pt"))

Everything outside `__all__` is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.model.design import Design
    from checker.model.errors import InputError
    from checker.model.result import Result
    from checker.output import render
    from checker.pipeline import check
    from checker.reading import load

__all__ = ["Design", "InputError", "Result", "check", "load", "render"]

# Imported on first use, so that `import checker` and `lajecheck --help` are quick.
_HOMES = {
    "Design": "checker.model.design",
    "InputError": "checker.model.errors",
    "Result": "checker.model.result",
    "check": "checker.pipeline",
    "load": "checker.reading",
    "render": "checker.output",
}


def __dir__() -> list[str]:
    return list(__all__)


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'checker' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)
