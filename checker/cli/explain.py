"""`lajecheck explain`: a rule's lesson, its working on a design, or an exercise on it."""

import random
from typing import Annotated

import typer

from checker.assessment.books import FIRE_PACK, book_for
from checker.cli import flags, named_packs, saving
from checker.cli.flags import option
from checker.cli.progress import Progress
from checker.language import Book, Rule
from checker.language.syntax import suggestion
from checker.model.design import Design
from checker.model.errors import refusal
from checker.model.result import Result
from checker.teaching import pages
from checker.teaching.search import search

_SEEDS = range(1, 10_000)


def explain(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="teaching.rule", show_default=False)],
    file: Annotated[
        str | None, typer.Argument(metavar="FILE", help="teaching.file", show_default=False)
    ] = None,
    norm: Annotated[str | None, option("--norm", metavar="ID|PACK", help="teaching.explain_norm")] = None,
    rules: flags.RulesOption = None,
    slab: Annotated[str | None, option("--slab", metavar="ID", help="teaching.slab")] = None,
    method: flags.MethodOption = None,
    settings: flags.SetOption = None,
    mapping: flags.MapOption = None,
    exercising: Annotated[bool, option("--exercise", help="teaching.exercise")] = False,
    seed: Annotated[int | None, option("--seed", metavar="N", help="teaching.seed")] = None,
    answer: Annotated[bool, option("--answer", help="teaching.answer")] = False,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> int:
    """Writes the explanation or the exercise."""
    options = named_packs.appearance(lang, output)
    overlays = rules or []
    format = saving.format_of(None, output, {"text": ".txt"} if file else {"text": ".txt", "html": ".html"})
    exercising = exercising or answer or seed is not None
    if exercising and file:
        raise refusal("teaching.exercise_and_file")
    if answer and seed is None:
        raise refusal("teaching.answer_needs_seed")
    for name, given in {"--slab": slab, "--method": method, "--set": settings, "--map": mapping}.items():
        if given and not file:
            raise refusal("teaching.needs_file", name=name)
    design = flags.load_design(file, settings, mapping, options.lang) if file else None
    book = book_for(design, norm, overlays) if design else named_packs.open_pack(norm, overlays).book
    if design and not any(slab.fire for slab in design.slabs):
        _refuse_fire_rule(rule, book, design)
    taught, *related = named_packs.rules_meant(book, rule, overlays)
    if exercising:
        number = random.choice(_SEEDS) if seed is None else seed
        text = pages.exercise_page(book, taught.id, number, answer, format, options)
    elif format == "html":
        text = pages.handout(book, format, options, taught.id)
    else:
        result = None
        chosen = None
        if design:
            from checker.pipeline import assess

            chosen = None if slab is None else _slabs_called(design, slab)
            progress = Progress("cli.slabs_done", options.lang)
            result = assess(design, norm, overlays, method=flags.method_of(method), progress=progress)
            taught, *related = _applicable_first([taught, *related], result)
        others = named_packs.other_editions(book, overlays)
        text = pages.explanation(book, taught.id, others, options, result, chosen, related)
    saving.deliver(text, format, output, filter(None, [file, norm, *overlays]))
    return 0


def _refuse_fire_rule(name: str, book: Book, design: Design) -> None:
    """Says why a design that states no fire lacks the rule, if it is one of fire."""
    if name in (rule.id for rule in book.rules):
        return
    found = search(named_packs.open_pack(FIRE_PACK).book.rules, name)
    if found and found[0].pack == FIRE_PACK:
        raise refusal("teaching.needs_fire", design.source.name, name=name)


def _applicable_first(rules: list[Rule], result: Result) -> list[Rule]:
    """The rules, with those that apply to some slab first: shear means another rule in a ribbed slab."""
    applied = {each.rule for slab in result.slabs for each in slab.findings if each.status != "n/a"}
    return sorted(rules, key=lambda rule: rule.id not in applied)


def _slabs_called(design: Design, name: str) -> list[int]:
    """The indices of the slabs with that id, of which each floor may have one."""
    if numbers := [number for number, slab in enumerate(design.slabs) if slab.id == name]:
        return numbers
    hint = suggestion(name, {slab.id for slab in design.slabs})
    raise refusal("teaching.unknown_slab", design.source.name, name=name, hint=hint)
