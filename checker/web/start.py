"""All that the page needs to draw itself in one language."""

from checker.assessment.facts.declared import VOCABULARY
from checker.language.suggestions import spellings
from checker.model.resources import EXAMPLES
from checker.model.words import catalogue
from checker.output import FORMATS
from checker.output.checks import MARKS
from checker.output.wording import Wording
from checker.reading import EXTENSIONS
from checker.reading.importing.formats import SUBMISSIONS
from checker.web.exchange import Order, Reply, as_json
from checker.web.form import form

_TOPICS = (
    "opinion",
    "web",
    "editing",
    "terms",
    "report",
    "document",
    "teaching",
    "lessons",
    "punching",
    "sheets",
    "figures",
    "bar_plan",
    "page_import",
)
_OPENED = (*EXTENSIONS, *SUBMISSIONS)
_EXAMPLE = "example_"


def start(order: Order) -> Reply:
    """The page's words, fields, formats, examples and facts."""
    words = Wording(order.lang)
    texts = {}
    for topic in _TOPICS:
        for name, entry in catalogue(topic).items():
            texts[f"{topic}.{name}"] = entry[order.lang]
    return as_json(
        {
            "lang": order.lang,
            "words": texts,
            "marks": MARKS,
            "form": form(words),
            "extensions": _OPENED,
            "formats": [
                {"format": name, "extension": extension, "label": words(f"web.format_{name}")}
                for name, extension in FORMATS.items()
            ],
            "examples": _examples(words),
            "facts": [
                {
                    "name": fact.name,
                    "meaning": words.prose(fact.meaning),
                    "takes": ", ".join(fact.members) or ("true, false" if fact.unit is None else fact.unit),
                    "scopes": fact.scopes,
                    "symbol": fact.symbol,
                    "spellings": spellings("fact", fact.name),
                    "labels": {name: words.say(label) for name, label in (fact.labels or {}).items()},
                }
                for fact in VOCABULARY.facts
            ],
        }
    )


def _examples(words: Wording) -> list[dict[str, str]]:
    """The example files that the messages describe, as "title: description", in the messages' order."""
    files = {path.stem: path.name for path in EXAMPLES.iterdir() if path.suffix in _OPENED}
    examples = []
    for name in catalogue("web"):
        stem = name.removeprefix(_EXAMPLE)
        if name.startswith(_EXAMPLE) and stem in files:
            title, _, about = words(f"web.{name}").partition(": ")
            project = catalogue("examples").get(stem, {}).get(words.lang, "")
            examples.append({"file": files[stem], "title": title, "about": about, "project": project})
    return examples
