"""Browsers do not break a line of MathML, so a long formula is cut into pieces that can wrap."""

from xml.etree.ElementTree import Element, fromstring, tostring

# In characters.
_LONGEST = 36


def pieces(mathml: str) -> list[str]:
    """The formula in pieces, each the content of one <math> element.

    A cut comes before an operator, or after a comma.
    """
    whole = fromstring(f"<mrow>{mathml}</mrow>")
    if _length(whole) <= _LONGEST:
        return [mathml]
    found = [""]
    for part in _flattened(whole):
        sign = part.text if part.tag == "mo" else None
        if sign is not None and sign in "()|⌊⌋⌈⌉":
            part.set("stretchy", "false")
        elif sign is not None and sign not in ",;" and found[-1]:
            # At the start of a row, an operator would be spaced as a prefix.
            part.set("form", "infix")
            found.append("")
        found[-1] += tostring(part, encoding="unicode")
        if sign in (",", ";"):
            found.append("")
    return list(filter(None, found))


def _length(element: Element) -> int:
    """About how many characters wide the element is."""
    if element.tag == "mfrac":
        return max(map(_length, element))
    return len(element.text or "") + sum(map(_length, element))


def _flattened(element: Element) -> list[Element]:
    if element.tag != "mrow" or _length(element) <= _LONGEST:
        return [element]
    return [part for child in element for part in _flattened(child)]
