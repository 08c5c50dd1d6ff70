"""`python benchmarks/run.py [NAME]...` runs the benchmarks, and exits 1 if one misses its mark."""

import subprocess
import sys
from pathlib import Path

from processes import ENVIRONMENT

NAMES = ("plate", "rule", "startup", "scale", "floor", "grillage", "fix", "reports", "page")


def holds(name: str) -> bool:
    """In a process of its own, so that none warms a cache for the next."""
    script = Path(__file__).with_name(f"{name}.py")
    return subprocess.run([sys.executable, script], env=ENVIRONMENT, check=False).returncode == 0


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"no benchmark {', '.join(sorted(unknown))}: choose from {', '.join(NAMES)}")
    missed = [name for name in sys.argv[1:] or NAMES if not holds(name)]
    sys.exit(f"missed: {', '.join(missed)}" if missed else 0)
