"""`lajecheck schema`: the JSON Schema of a design file."""

import json

from checker.cli import flags, saving
from checker.cli.user_language import language


def schema(output: flags.OutputOption = None, lang: flags.LangOption = None) -> None:
    """Writes the schema."""
    from checker.reading import json_schema

    saving.deliver(json.dumps(json_schema(language(lang)), ensure_ascii=False, indent=2), "json", output)
