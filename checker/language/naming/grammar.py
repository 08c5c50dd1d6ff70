"""Enough grammar to deny a short sentence and to find its subject, so that a flag needs only one title."""

import re
from collections.abc import Sequence

from checker.language.syntax import say
from checker.model.terms import Lang

_PORTUGUESE_VERB = re.compile(
    r"(?<![\w-])(?P<not>não )?(?P<verb>é|são|está|estão|tem|têm|há|foi|foram|possui|possuem|vai|vão(?= até)|"
    r"(?:fica|pode|precisa|cabe|excede|abrange|trabalha|resiste|aceita|exige|interrompe|recebe|suporta|atende|"
    r"chega|corre|continua|depende|entra|avança|gira|levanta|encosta|decide|supera|ultrapassa|sustenta|"
    r"dispensa|termina|existe|(?<!\w)se (?:apoia|cruza|conhece|aplica))m?|conta(?= como| com))(?![\w-])"
)
_ENGLISH_AUXILIARY = re.compile(r"\b(?P<verb>is|are|was|were|can)(?P<not> not)?\b")
_ENGLISH_VERB = re.compile(
    r"\b(?:has|have|(?:need|cover|exceed|rest|run|work|lie|fit|take|resist|accept|break|depend|turn|hang|lift|"
    r"decide|count|enter|earn|project|continue|end)s?)\b(?! of\b)"
)
_ENGLISH_DENIAL = re.compile("do(?:es)? not ")
_SUBJECT = {"pt": re.compile(r"[ao]s? \w+ "), "en": re.compile(r"the \w+ ")}
# With one of these, a "not" at the verb would deny only a part, or say something else.
_TANGLED = {
    "pt": re.compile(
        r"[,;:]|\b(?:e|ou|mas|nem|que|só|apenas|tod[oa]s?|cada|algu\w+|nenhum\w*|sempre|também|devem?|quando)\b"
    ),
    "en": re.compile(
        r"[,;:]|\b(?:and|or|but|no|that|which|only|all|every|each|some|also|must|may|when|if)\b"
    ),
}


def is_sentence(words: str, lang: Lang) -> bool:
    """Whether the words have a verb that is known here."""
    if lang == "pt":
        return bool(_PORTUGUESE_VERB.search(words) or re.search(r"\bdevem?\b", words))
    return bool(_ENGLISH_AUXILIARY.search(words) or _ENGLISH_VERB.search(words))


def subject_and_predicate(sentence: str, lang: Lang) -> tuple[str, str]:
    """The sentence cut after its subject, if that is an article and a noun; else nothing, and the whole."""
    found = _SUBJECT[lang].match(sentence)
    predicate = sentence[found.end() :] if found else sentence
    verbs = (_PORTUGUESE_VERB,) if lang == "pt" else (_ENGLISH_AUXILIARY, _ENGLISH_VERB, _ENGLISH_DENIAL)
    if found and any(verb.match(predicate) for verb in verbs):
        return found[0].strip(), predicate
    return "", sentence


def without_repeated_subjects(sentences: Sequence[str], lang: Lang) -> list[str]:
    """The sentences, each without its subject if the one before it has the same."""
    said = []
    last_subject = ""
    for sentence in sentences:
        subject, predicate = subject_and_predicate(sentence, lang)
        said.append(predicate if subject == last_subject else sentence)
        last_subject = subject
    return said


def negated(sentence: str, lang: Lang) -> str:
    """The sentence with its verb denied. Where that is not safe, the whole is quoted and denied."""
    denied = None
    if not _TANGLED[lang].search(sentence):
        denied = _in_portuguese(sentence) if lang == "pt" else _in_english(sentence)
    return denied or say("does_not_hold", condition=sentence).text(lang)


def _in_portuguese(sentence: str) -> str | None:
    found = _PORTUGUESE_VERB.search(sentence)
    if found is None or (not found["not"] and "não" in sentence.split()):
        return None
    verb = found["verb"] if found["not"] else f"não {found['verb']}"
    return sentence[: found.start()] + verb + sentence[found.end() :]


def _in_english(sentence: str) -> str | None:
    if found := _ENGLISH_AUXILIARY.search(sentence):
        verb = found["verb"] if found["not"] else f"{found['verb']} not"
    elif "not" not in sentence.split() and (verbs := list(_ENGLISH_VERB.finditer(sentence))):
        # Many of these are nouns too, and only the article before one tells them apart.
        found = next((each for each in verbs if not sentence[: each.start()].endswith("the ")), verbs[0])
        stem = "have" if found[0] == "has" else found[0].removesuffix("s")
        verb = f"do not {stem}" if stem == found[0] else f"does not {stem}"
    else:
        return None
    return sentence[: found.start()] + verb + sentence[found.end() :]
