"""The command line. Each command is a file of its name, imported only when it runs."""

from checker.cli.main import main, run

__all__ = ["main", "run"]
