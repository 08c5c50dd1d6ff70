"""Fills the templates of reports/teaching/."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from checker.language import Book, PackHeader, Rule
from checker.model.result import PackInfo, Result
from checker.model.terms import Lang
from checker.model.working import Notation
from checker.output.checks import MARKS
from checker.output.report_options import Options, version
from checker.output.templating import shipped_templates
from checker.output.terminal import Terminal
from checker.output.wording import Wording
from checker.teaching import prose
from checker.teaching.changes import BookChanges
from checker.teaching.exercises import exercise
from checker.teaching.figures import figures_of
from checker.teaching.handouts import HandoutPart, parts_of, section, worked_examples, worked_slab
from checker.teaching.lessons import Edition, lesson
from checker.teaching.proofs import Proof
from checker.teaching.search import course
from checker.teaching.slab_drawing import draw_slab, sketch
from checker.teaching.worked_findings import findings_by_slab, worked_finding
from checker.teaching.wrapping import pieces

HANDOUT_FORMATS = {"text": ".txt", "html": ".html", "md": ".md"}
# More slabs than this are counted and not worked.
_MOST_WORKED = 20


class _AlikeEditions(NamedTuple):
    """The names of editions that say the same of a rule, and what they say."""

    names: list[str]
    edition: Edition


def _fill(format: str, name: str, options: Options, **context: object) -> str:
    words = Wording(options.lang)
    extension = HANDOUT_FORMATS[format]
    template = shipped_templates(format).get_template(f"teaching/{format}/{name}{extension}.j2")
    helpers = {
        "out": Terminal(options),
        "prose": prose,
        "solve": partial(worked_finding, words=words),
        "pieces": pieces,
        "sketch": partial(sketch, words=words),
        "draw_slab": partial(draw_slab, words=words),
        "figures_of": partial(figures_of, words=words),
    }
    return template.render(t=words, lang=options.lang, marks=MARKS, **helpers, **context)


def packs_of(book: Book) -> list[PackInfo]:
    """The packs that make up the book: its norm, its loads norm and the user's own."""
    return [book.pack, *filter(None, [book.companion]), *book.overlays]


def listing(
    book: Book,
    rules: Sequence[Rule],
    editions: Sequence[PackHeader],
    loads: Sequence[PackHeader],
    options: Options,
) -> str:
    """The text that lists the rules, and the packs that there are to choose from."""
    return _fill("text", "list", options, packs=packs_of(book), rules=rules, editions=editions, loads=loads)


def handout(
    book: Book, format: str, options: Options, name: str | None = None, pack: str | None = None
) -> str:
    """The book, or one rule or let by `name`, or what one `pack` declares. As text, it is the source."""
    parts = parts_of(book, name, pack)
    if format == "text":
        sources = []
        for part in parts:
            if part.rule:
                sources.append(part.rule.source)
            sources += [let.source for let in part.lets]
        return "\n\n".join(sources)
    notation: Notation = "mathml" if format == "html" else "text"
    whole = name is None and pack is None
    sections = [section(book, part, notation, options.lang) for part in parts]
    opening = [rule.id for rule in course(book)[:1] if whole]
    first = [each for each in sections if each.lesson and each.lesson.id in opening and each.on_slab]
    return _fill(
        format,
        "book",
        options,
        packs=sorted(packs_of(book), key=lambda each: each.id != pack),
        sections=sections,
        first=first[0] if first else None,
        homes=_homes(parts),
        omissions=book.omissions if whole else [],
        version=version(),
    )


def _homes(parts: Sequence[HandoutPart]) -> dict[str, str]:
    """For each let, the clause or id of the rule that it is shown with."""
    homes = {}
    for part in parts:
        if part.rule:
            for let in part.lets:
                homes[let.name] = part.rule.clause or part.rule.id
    return homes


def proofs_text(proofs: Sequence[Proof], options: Options) -> str:
    """The text that tells what running the packs' examples found."""
    # Editions inherit examples, so one fault may show in several.
    problems = []
    for proof in proofs:
        problems += [problem.text(options.lang) for problem in proof.problems]
    return _fill("text", "test", options, proofs=proofs, problems=list(dict.fromkeys(problems)))


def changes_text(
    old: PackInfo, new: PackInfo, changes: BookChanges, titles: Mapping[str, str], options: Options
) -> str:
    """The text that tells what differs between two packs. `titles` stand in for names that are English."""
    called = {name: title if options.lang != "en" and title else name for name, title in titles.items()}
    same = changes == BookChanges()
    return _fill("text", "diff", options, old=old, new=new, changes=changes, same=same, called=called)


def explanation(
    book: Book,
    rule_id: str,
    others: Sequence[Book],
    options: Options,
    result: Result | None = None,
    slabs: Sequence[int] | None = None,
    related: Sequence[Rule] = (),
) -> str:
    """The text that explains a rule and works it through.

    It is worked on a sample slab or on its examples, or on `result`: at every place of `slabs`, else
    at each slab's worst. `related` are other rules that the reader may have meant.
    """
    taught = lesson(book, rule_id, others, "text", options.lang)
    # An office's rule is no edition's: all that is worth telling is where it works out differently.
    laid_over = taught.pack in (pack.id for pack in book.overlays)
    editions = [each for each in taught.editions if each.change != "same" or not laid_over]
    rule = book.rule(rule_id)
    worked = None if result else worked_slab(book, rule, "text", options.lang)
    cases = findings_by_slab(result, rule_id, slabs or range(len(result.slabs))) if result else []
    return _fill(
        "text",
        "explain",
        options,
        packs=packs_of(book),
        lesson=taught,
        editions=_alike(editions, options.lang),
        on_slab=worked,
        examples=[] if result or worked else list(worked_examples(book, rule, "text", options.lang)),
        file=result.design.source.name if result else None,
        cases=cases[:_MOST_WORKED],
        more=len(cases[_MOST_WORKED:]),
        every_place=slabs is not None,
        related=related,
    )


def _alike(editions: Sequence[Edition], lang: Lang) -> list[_AlikeEditions]:
    """The editions, newest first, with those in a row that say the same thing as one."""
    groups: list[_AlikeEditions] = []
    for edition in reversed(editions):
        values = tuple(replace(value, pack="", source="") for value in edition.values)
        bare = replace(edition, id="", title="", values=values)
        name = edition.id if lang == "en" else edition.title
        if groups and groups[-1].edition == bare:
            groups[-1].names.append(name)
        else:
            groups.append(_AlikeEditions([name], bare))
    return groups


def exercise_page(book: Book, rule_id: str, seed: int, answer: bool, format: str, options: Options) -> str:
    """A problem as text or as HTML, with its worked solution if `answer` is set."""
    problem = exercise(book, rule_id, seed, "mathml" if format == "html" else "text", options.lang)
    taught = lesson(book, rule_id, (), "text", options.lang)
    return _fill(
        format, "exercise", options, packs=packs_of(book), lesson=taught, exercise=problem, answer=answer
    )
