"""A sample slab in words: its statement, and the inputs that a person may vary."""

from checker.language import Book
from checker.language.notation import writer_for
from checker.model.number_format import number
from checker.model.terms import Lang
from checker.model.units import typeset_unit
from checker.model.words import Message
from checker.model.working import Notation
from checker.teaching.entries import term
from checker.teaching.sample_slabs import SampleSlab, Values
from checker.teaching.sliders import Input


def statement(book: Book, sample: SampleSlab, values: Values, lang: Lang) -> str:
    """A paragraph with the slab's spans, supports, thickness, bars, loads and materials."""
    known = sample.filled(values)
    shown = {name: _written(book, name, value, lang) for name, value in known.items()}
    says = []
    for name in sample.says:
        says.append(name)
        if name == "mesh" and known["edge_support"] == "fixed":
            says.append("top_bars")
    return " ".join(
        Message(f"lessons.says_{name}", **shown).text(lang) for name in (*says, "loads", "materials")
    )


def inputs_of(book: Book, sample: SampleSlab, notation: Notation, lang: Lang) -> list[Input]:
    """The slab's sliders and choices, at their starting values."""
    found = []
    for name, variable in sample.variables.items():
        symbol = writer_for(notation, lang).symbol(variable.symbol) if variable.symbol else ""
        meaning = Message(f"lessons.input_{name}").text(lang)
        unit = typeset_unit(variable.unit)
        if variable.members:
            members = sorted(variable.members, key=float) if unit else variable.members
            labels = {each: f"{_written(book, name, each, lang)} {unit}".strip() for each in members}
            found.append(Input(name, "choice", symbol, meaning, unit, variable.start, labels))
        else:
            start, low, high, step = variable.range
            found.append(Input(name, "quantity", symbol, meaning, unit, start, {}, low, high, step))
    return found


def _written(book: Book, name: str, value: float | str, lang: Lang) -> str:
    if name == "use":
        return term(book, name, "text", lang).members[str(value)]
    if name in ("spanning", "edge_support"):
        return Message(f"lessons.member_{value}").text(lang)
    return number(float(value), lang)
