"""`lajecheck rules list|show|test|diff`: reading, testing and comparing packs."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from checker.assessment.books import FIRE_PACK, editions, loads_norms
from checker.cli import flags, named_packs, saving
from checker.cli.exit_status import STATUS
from checker.cli.flags import option
from checker.cli.progress import Progress
from checker.language import Rule
from checker.model.errors import refusal
from checker.model.terms import Lang
from checker.teaching import pages
from checker.teaching.changes import changes_between, titles_of
from checker.teaching.proofs import prove
from checker.teaching.search import search

rules = typer.Typer(rich_markup_mode=None)

_FORMATS = {"text": ".txt", "json": ".json"}
_NormOption = Annotated[str | None, option("--norm", metavar="ID|PACK", help="teaching.norm")]
_OverOption = Annotated[str | None, option("--norm", metavar="ID|PACK", help="teaching.over")]
_FormatOption = Annotated[str | None, option("--format", metavar="text|json", help="teaching.format")]


@rules.callback()
def _before(context: typer.Context, lang: flags.LangOption = None) -> None:
    # `rules --lang pt list` means `rules list --lang pt`.
    context.default_map = {str(context.invoked_subcommand): {"lang": lang}}


@rules.command("list", help="teaching.about_list")
def list_rules(
    terms: Annotated[
        list[str] | None, typer.Argument(metavar="[TERM]", help="teaching.term", show_default=False)
    ] = None,
    norm: _NormOption = None,
    overlays: flags.RulesOption = None,
    format: _FormatOption = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> int:
    """Lists a pack's rules, or those that a term finds."""
    format = saving.format_of(format, output, _FORMATS)
    options = named_packs.appearance(lang, output)
    book, _, part = named_packs.open_pack(norm, overlays or ())
    listed = list(book.rules)
    if part is not None:
        shown_packs = {part, *(pack.id for pack in book.overlays)}
        listed = [rule for rule in listed if rule.pack in shown_packs]
    if terms:
        listed = search(listed, " ".join(terms))
        if not listed and format != "json":
            raise refusal("teaching.nothing_found", name=" ".join(terms), pack=book.pack.title)
    if format == "json":
        content = _json(
            editions=[{"id": p.id, "title": p.title, "loads_norm": p.companion} for p in editions()],
            loads_norms=[{"id": pack.id, "title": pack.title} for pack in loads_norms()],
            norm=book.pack.id,
            rules=[_rule_data(rule, options.lang) for rule in listed],
        )
    else:
        packs = ([], []) if norm or terms else (editions(), loads_norms())
        content = pages.listing(book, listed, *packs, options)
    saving.deliver(content, format, output, filter(None, [norm, *(overlays or ())]))
    return 0


@rules.command("show", help="teaching.about_show")
def show(
    name: Annotated[
        str | None, typer.Argument(metavar="RULE", help="teaching.shown", show_default=False)
    ] = None,
    norm: _NormOption = None,
    overlays: flags.RulesOption = None,
    format: Annotated[
        str | None, option("--format", metavar="text|html|md", help="teaching.show_format")
    ] = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> int:
    """Prints one rule or value, or the whole pack as a handout."""
    format = saving.format_of(format, output, pages.HANDOUT_FORMATS)
    options = named_packs.appearance(lang, output)
    book, _, part = named_packs.open_pack(norm, overlays or ())
    if name is not None and name not in book.definitions:
        name = named_packs.rules_meant(book, name, overlays or (), lets_too=True)[0].id
    content = pages.handout(book, format, options, name, part)
    saving.deliver(content, format, output, filter(None, [norm, *(overlays or ())]))
    return 0


@rules.command("test", help="teaching.about_test")
def run_examples(
    pack: Annotated[
        str | None, typer.Argument(metavar="PACK", help="teaching.tested", show_default=False)
    ] = None,
    mutating: Annotated[bool, option("--mutate", help="teaching.mutate")] = False,
    norm: _OverOption = None,
    format: _FormatOption = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> int:
    """Runs the examples of a pack, or of all shipped packs, and returns the exit status."""
    format = saving.format_of(format, output, _FORMATS)
    options = named_packs.appearance(lang, output)
    if pack and norm and named_packs.is_edition(pack):
        raise refusal("teaching.edition_over_edition", name=pack)
    named = pack or norm
    names = [named] if named else [*(each.id for each in (*editions(), *loads_norms())), FIRE_PACK]
    proofs = []
    progress = Progress("teaching.packs_done", options.lang)
    for each in names:
        book, _, part = named_packs.open_pack(each, over=norm if pack else None)
        proofs.append(prove(book, part, mutating))
        progress(len(proofs), len(names))
    passed = not any(proof.problems for proof in proofs)
    if format == "json":
        content = _json(
            verdict="pass" if passed else "fail", packs=[proof.data(options.lang) for proof in proofs]
        )
    else:
        content = pages.proofs_text(proofs, options)
    saving.deliver(content, format, output, filter(None, [pack, norm]))
    return STATUS["pass" if passed else "fail"]


@rules.command("diff", help="teaching.about_diff")
def diff(
    first: Annotated[str, typer.Argument(metavar="A", help="teaching.first", show_default=False)],
    second: Annotated[str, typer.Argument(metavar="B", help="teaching.second", show_default=False)],
    format: _FormatOption = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> int:
    """Prints what differs between two packs."""
    format = saving.format_of(format, output, _FORMATS)
    options = named_packs.appearance(lang, output)
    # Packs that are no editions rest on the same one, so that only their own differences show.
    over = next(filter(named_packs.is_edition, (first, second)), named_packs.newest())
    old = named_packs.open_pack(first, over=over)
    new = named_packs.open_pack(second, over=over)
    changes = changes_between(old.book, new.book, options.lang)
    if format == "json":
        content = _json(old=old.info.id, new=new.info.id, **asdict(changes))
    else:
        content = pages.changes_text(
            old.info, new.info, changes, titles_of(old.book, new.book, options.lang), options
        )
    saving.deliver(content, format, output, [first, second])
    return 0


def _json(**data: object) -> str:
    return json.dumps({"format": 1, **data}, ensure_ascii=False)


def _rule_data(rule: Rule, lang: Lang) -> dict[str, object]:
    return {
        "id": rule.id,
        "clause": rule.clause,
        "title": rule.title.text(lang),
        "scope": rule.scope,
        "pack": rule.pack,
        "optional": rule.optional,
        "unconfirmed": rule.rests_on_unconfirmed,
    }
