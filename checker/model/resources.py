"""Where the rule packs, the report templates, the examples and the manual are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A checkout keeps these folders beside the package, and they win over any copy; a wheel has them inside it.
_HOME = _PACKAGE.parent if (_PACKAGE.parent / "rules" / "catalogue.yaml").is_file() else _PACKAGE

RULES = _HOME / "rules"
REPORTS = _HOME / "reports"
EXAMPLES = _HOME / "examples"
DOCS = _HOME / "docs"
