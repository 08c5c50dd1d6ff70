"""Reads a note with the lines round it: whose its heading makes it, and whether all of it is harmless."""

import re
from collections.abc import Collection, Iterator, Sequence

from checker.reading.drawings import harmless, notation, notes, remarks
from checker.reading.drawings.drawing import Foreign, Label
from checker.reading.drawings.geometry import point
from checker.reading.drawings.harmless import MEMBERS, READ, is_general
from checker.reading.drawings.notation import NUMBER

VALUE = re.compile(r"\d ?(KN|KG|TF|KPA|MPA|GPA|CM|MM)|[=:] ?\d")
# In text heights: the widest gap between two lines of a box, and how far a line may be indented.
_LINE_GAP = 5
_INDENT = 15
# In text heights of the title block: the longest diagonal of a logo.
_LOGO = 30
_STRUCTURAL = re.compile(
    r"COBRIMENTO|AGRESSIV|\bCAA\b|MARINH|MARESIA|TRRF|\bFOGO|INCENDIO|\bCA[ -]?\d|AGREGADO|ARENITO|CALCARIO"
    r"|\bEC[SI]?\b|ELASTIC|\bFCK|\d ?[MG]PA|CONCRETO LEVE|PROTEN[DS]|\b(FUROS?|ABERTURAS?) .*\d"
    r"|AGUA ?[/-] ?CIMENTO|\bA/C\W*0|FLECHA"
)
_FIELD = re.compile(
    r"(OBRA|CLIENTE|PROPRIETARIO|ENDERECO|LOCAL|DATA|FOLHA|PRANCHA|REVISAO|DESENHO|ARQUIVO|PROJETO|ASSUNTO"
    r"|FONE|TELEFONE|E-?MAIL|ESCALA)( N\W*O?\W*)?(:|$)"
    r"|(RUA|AV|AVENIDA|CEP|ENG\w*|RESP\w*|CREA|CAU|ART|CNPJ)\b"
)
# The other fields name people, places and files.
_OF_THE_WORK = re.compile(r"(OBRA|PROJETO|ASSUNTO|DESENHO|CLIENTE|PROPRIETARIO)\b")
_OF_LOADS = re.compile(rf"CARGA|\bUSO\b|LAJE|VIGA|PREVIST|\d ?(KN|KG|TF)|{remarks.WEIGHTY.pattern}")
_SENTENCE = re.compile(
    r"\b(MEDIDAS|COTAS|CONFERIR|VER|NAO|NENHUMA?|USAR|DEVE\w*|SONDAGEM)\b|(\S+ ){4}\S+\.$",
)
_FIGURE = re.compile(r"\W*\d[\d\W]*(CM|MM)?")


def lines_over(label: Label, labels: Sequence[Label]) -> Iterator[Label]:
    """The lines over a note in its box, from the nearest."""
    places = {each: label.local(each.start) for each in labels}
    above = [each for each in labels if places[each].imag > 0.6 and abs(places[each].real) < _INDENT]
    last = 0.0
    for line in sorted(above, key=lambda each: places[each].imag):
        if places[line].imag - last > _LINE_GAP:
            return
        last = places[line].imag
        yield line


def beside(label: Label, labels: Sequence[Label]) -> list[Label]:
    """The cells next to a note in its row that may say what it is for."""
    row = [each for each in notes.row_of(label, labels) if each is label or re.search("[A-Z]{3}", each.plain)]
    index = row.index(label)
    cells = [each for each in row[:index][-1:] if label.gap(each) < 2 * _INDENT]
    cells += [each for each in row[index + 1 :][:1] if label.gap(each) < _INDENT]
    return [each for each in cells if not re.match(r"\d+ ?[).-]", each.plain)]


def depth_of(line: Label) -> int:
    """How many figures number a line in its list: two for `1.1`, and none if it has no number."""
    words = line.plain.strip()
    return len(re.findall(r"\w+", words.removesuffix(notes.unnumbered(words))))


def is_of_slabs(words: str) -> bool:
    """Whether a heading is wholly understood, and names the slabs."""
    return "LAJE" in words and is_general(MEMBERS.sub("", notes.unnumbered(words)))


def is_of_other_members(words: str) -> bool:
    return harmless.is_of_members(words) and is_general(MEMBERS.sub("", notes.unnumbered(words)))


def may_be_a_heading(line: Label, labels: Sequence[Label]) -> bool:
    """Whether a line can say what those under it are for: it has no value, and is no sentence or mark."""
    words = notes.unnumbered(line.plain)
    if words.endswith(":") and len(notes.row_of(line, labels)) == 1:
        return True
    if VALUE.search(words) or notes.statements_of(line, labels):
        return False
    if not re.search(r"[A-Z]{3}", words) or notation.beam_id(line) or notation.column_id(line):
        return False
    cells = [each for each in notes.row_of(line, labels) if line.local(each.start).real > 0]
    if cells and re.match(rf"{NUMBER} ?(KN|KG|TF|MPA|CM)", cells[0].plain):
        return False
    return not (harmless.is_boilerplate(_with_figures(line, labels)) or _SENTENCE.search(words))


def _with_figures(label: Label, labels: Sequence[Label]) -> str:
    """A line's words, with the figures that were typed apart from them."""
    words = notes.unnumbered(label.plain)
    if re.search(r"\d", words) or not re.search(rf"{_STRUCTURAL.pattern}|MODULO|CIMENTO", words):
        return words
    after = [each for each in notes.row_of(label, labels) if label.local(each.start).real > 0]
    return " ".join([words, *(each.plain for each in after[:1] if re.match(r"\W*\d", each.plain))])


def is_wholly_read(label: Label, labels: Sequence[Label], words: str) -> bool:
    """Whether a line of materials says nothing else. `words` are its own, less its plan's name."""
    keys = {each.key for each in notes.statements_of(label, labels)}
    return harmless.is_wholly_read(words, keys)


def _block_of(anchors: Collection[Label], labels: Sequence[Label]) -> set[Label]:
    """The texts that follow each other, line after line or side by side, from some notes."""
    block, waiting = set(anchors), list(anchors)
    worded = [each for each in labels if re.search(r"[A-Z]{2}", each.plain)]
    while waiting:
        line = waiting.pop()
        for other in worded:
            place = line.local(other.start)
            is_beside = abs(place.imag) < 0.6 and abs(place.real) < 60 and line.gap(other) < _INDENT
            if other not in block and (is_beside or (abs(place.imag) < 3.5 and abs(place.real) < _INDENT)):
                block.add(other)
                waiting.append(other)
    return block


def unread(labels: Sequence[Label], read: dict[Label, list[notes.Statement]]) -> dict[Label, str]:
    """The lines that are neither wholly read nor harmless, each as it is to be quoted."""
    said = [each for statements in read.values() for each in statements]
    fck = max((float(each.value) for each in said if each.key == "fck"), default=None)
    # Another member's value may yet be meant for the slabs, unless they have their own.
    given = {each.key for each in said if not each.slabs}
    quoted = [each for each in said if each.key not in READ or each.doubt]
    anchors = [each for each in labels if each in read or re.match(r"NOTAS?\b|OBS|.*\bMEDIDAS\b", each.plain)]
    block = _block_of(anchors, labels)
    fields = fields_of(labels)
    found = {}
    for label in labels:
        if _is_of_the_plan(label) or remarks.is_quoted(label, quoted):
            continue
        if _is_in_title_block(label, fields, label in block):
            continue
        if label in read:
            # It was read whole, but for any modulus.
            modulus = re.search(r"(\bEC[SI]?\b|MODULO)\D*[\d.,]+", label.plain)
            if modulus and not harmless.is_harmless(modulus[0], (), fck):
                found[label] = modulus[0]
            continue
        cells = _cells(label, labels)
        words = notes.unnumbered(" ".join(each.plain for each in cells))
        keys = given if harmless.is_of_members(words) or _is_for_others(label, labels) else set()
        if not harmless.is_harmless(words, keys, fck):
            heading = next(lines_over(label, labels), None)
            is_headed = heading and heading.plain.endswith(":") and not depth_of(label)
            start = f"{heading.text} " if heading and is_headed else ""
            found[label] = start + " | ".join(each.text for each in cells)
    return found


def fields_of(labels: Sequence[Label]) -> list[Label]:
    """The captions of a title block."""
    return [each for each in labels if _FIELD.match(each.plain)]


def title_block(labels: Sequence[Label]) -> list[str]:
    """The lines of a title block that may tell what the building is for."""
    fields = fields_of(labels)
    lines = []
    for label in labels:
        is_field = label in fields or any(_is_caption_of(field, label) for field in fields)
        if not (is_field or _is_in_title_block(label, fields, is_among_notes=False)):
            continue
        captions = [label, *(field for field in fields if _is_caption_of(field, label))]
        is_of_the_work = any(_OF_THE_WORK.match(each.plain) for each in captions)
        if is_of_the_work or not any(each in fields for each in captions):
            lines.append(label.text)
    return lines


def _is_caption_of(field: Label, label: Label) -> bool:
    """Whether a caption has no value of its own, and a text follows it or stands right under it."""
    place = field.local(label.start)
    is_bare = _FIELD.fullmatch(field.plain) and not _FIELD.match(label.plain)
    return bool(is_bare) and -3.5 < place.imag < 0.6 and place.real > -2 and field.gap(label) < _LINE_GAP


def is_logo(picture: Foreign, fields: Sequence[Label]) -> bool:
    """Whether a picture is small, and lies among the captions of a title block."""
    if len(picture.corners) != 2:
        return False
    first, second = picture.corners
    middle = point((first + second) / 2)
    near = [each for each in fields if each.box.distance(middle) < (_INDENT + _LINE_GAP) * each.height]
    return len(near) >= 3 and abs(second - first) < _LOGO * max(each.height for each in near)


def outside_notes(
    marks: Sequence[Label], labels: Sequence[Label], said: Sequence[notes.Statement]
) -> list[Label]:
    """The marks that are no part of the title block, nor the figure, exponent or number of a note."""
    fields = fields_of(labels)
    lines = [each for each in labels if re.search(r"[A-Z]{2}", each.plain) and not _is_a_label(each)]
    found = []
    for mark in marks:
        is_figure = _FIGURE.fullmatch(mark.plain) and notation.level(mark) is None
        if is_figure or notation.printed_number(mark.plain) is not None or mark.plain.isalpha():
            row = [each for each in notes.row_of(mark, lines) if each is not mark]
            raised = [each for each in lines if mark.plain in ("2", "3") and each.gap(mark) < _LINE_GAP]
            if raised or any(_is_part_of(mark, line, labels, said) for line in row):
                continue
        is_value = not is_figure and not mark.plain.isalnum()
        if is_value or not _is_in_title_block(mark, fields, is_among_notes=False):
            found.append(mark)
    return found


def _is_a_label(label: Label) -> bool:
    return remarks.is_understood(label) and bool(re.search(r"\d", label.plain))


def _is_part_of(mark: Label, line: Label, labels: Sequence[Label], said: Sequence[notes.Statement]) -> bool:
    if line.box.distance(mark.box) < 3 * line.height or mark in _cells(line, labels):
        return True
    return remarks.is_quoted(mark, [each for each in said if remarks.is_quoted(line, [each])])


def _is_of_the_plan(label: Label) -> bool:
    """Whether a text is a mark or a member's label, or is about named slabs and so is read with them."""
    if notes.slabs_named(label.plain):
        return True
    if any(each.fullmatch(label.plain) for each in (notation.STAIR, notation.VOID, notation.GROUND)):
        # It names a region, which is doubted by where it lies.
        return True
    if notation.column_id(label) and re.fullmatch(r"\W*NASCE\W*", notation.besides_member(label)):
        return True
    is_worded = re.fullmatch(r"(LAJES?|CONCRETO)\D*", label.plain)
    return remarks.is_understood(label) and not is_worded and not _STRUCTURAL.search(label.plain)


def _is_in_title_block(label: Label, fields: Sequence[Label], is_among_notes: bool) -> bool:
    if re.match(r"(OBRA|CLIENTE|ENDERECO|LOCAL):|RUA |AV\. ", label.plain):
        # A name may hold any word, such as "Jardim".
        return not _STRUCTURAL.search(label.plain)
    if _STRUCTURAL.search(label.plain) or _OF_LOADS.search(label.plain) or depth_of(label):
        return False
    near = [each for each in fields if label.gap(each) < _INDENT]
    return label in fields or (len(near) >= 3 and not is_among_notes)


def _cells(label: Label, labels: Sequence[Label]) -> list[Label]:
    """A text with the figures that follow it in its row, or a unit weight with the words that it is of."""
    row = notes.row_of(label, labels)
    index = row.index(label)
    if re.match(rf"{NUMBER} ?(KN|KG|TF)", label.plain):
        return [*row[:index][-1:], label]
    cells = [label]
    if not re.search(r"\d", notes.unnumbered(label.plain)):
        for each in row[index + 1 :]:
            is_weight = re.match(rf"{NUMBER} ?(KN|KG|TF)", each.plain)
            if is_weight:
                return [*cells, each]
            if not _FIGURE.fullmatch(each.plain) or cells[-1].gap(each) > _INDENT:
                break
            cells.append(each)
    return cells


def _is_for_others(label: Label, labels: Sequence[Label]) -> bool:
    """Whether a line tells the concrete or the cover of the other members that its heading names."""
    if "LAJE" in label.plain or not re.search(r"COBRIMENTO|FCK|CONCRETO|MPA|A/C|CIMENTO|BRITA", label.plain):
        return False
    if any("COMPLEMENTAR" in each.plain for each in lines_over(label, labels)):
        # It is the caption of some extra bars, in a detail.
        return True
    heading = next(headings_of(label, labels), None)
    return heading is not None and is_of_other_members(heading.plain)


def headings_of(label: Label, labels: Sequence[Label]) -> Iterator[Label]:
    """The texts that may say what a note is for, from the nearest. An earlier item of its list is none."""
    yield from (each for each in beside(label, labels) if may_be_a_heading(each, labels))
    depth = depth_of(label)
    for line in lines_over(label, labels):
        if depth and depth_of(line) >= depth:
            continue
        depth = depth_of(line) or depth
        if may_be_a_heading(line, labels) or notation.TITLE.match(line.plain):
            yield line
