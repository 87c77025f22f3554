"""Turns our LaTeX into Office Math (OMML), which Word and LibreOffice can edit as an equation."""

from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element, fromstring

from latex2mathml.converter import convert

_STRUCTURES = {
    "mfrac": ("f", "num", "den"),
    "msub": ("sSub", "e", "sub"),
    "msup": ("sSup", "e", "sup"),
    "msubsup": ("sSubSup", "e", "sub", "sup"),
    "munder": ("limLow", "e", "lim"),
}
_OPERATORS = "+−=<>≤≥≈≠⋅·÷/∧∨()"
"""Any other sign is set as text, since LibreOffice would read it as a command of its own."""


def _wrapped(tag: str, content: str) -> str:
    return f"<m:{tag}>{content}</m:{tag}>"


def _run(text: str, properties: str = "") -> str:
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    own = _wrapped("rPr", properties) if properties else ""
    return _wrapped("r", f'{own}{font}<m:t xml:space="preserve">{escape(text)}</m:t>')


def _kind(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _is_fence(element: Element, form: str) -> bool:
    return element.get("fence") == "true" and element.get("form") == form


def _row(parts: Sequence[Element]) -> str:
    """Convert a row of parts. A `cases` block has an opening brace and no closing one."""
    opening = next((i for i, part in enumerate(parts) if _is_fence(part, "prefix")), None)
    if opening is None:
        return "".join(map(_written, parts))
    is_closed = _is_fence(parts[-1], "postfix")
    end = len(parts) - 1 if is_closed else opening + 2
    left, right = parts[opening].text or "", (parts[end].text or "") if is_closed else ""
    signs = f'<m:begChr m:val="{escape(left)}"/><m:endChr m:val="{escape(right)}"/>'
    inside = _wrapped("dPr", signs) + _wrapped("e", _row(parts[opening + 1 : end]))
    return _row(parts[:opening]) + _wrapped("d", inside) + _row(parts[end + is_closed :])


def _table(table: Element) -> str:
    columns = max(map(len, table))
    layout = _wrapped("mcPr", f'<m:count m:val="{columns}"/><m:mcJc m:val="left"/>')
    rows = (_wrapped("mr", "".join(_wrapped("e", _written(cell)) for cell in row)) for row in table)
    return _wrapped("m", _wrapped("mPr", _wrapped("mcs", _wrapped("mc", layout))) + "".join(rows))


def _token(element: Element) -> str:
    text = element.text or ""
    is_letter = len(text) == 1 and text.isalpha() and element.get("mathvariant") != "normal"
    if _kind(element) == "mn" or is_letter or (len(text) == 1 and text in _OPERATORS):
        return _run(text)
    return _run(text, "<m:nor/>") if text else ""


def _written(element: Element) -> str:
    kind, text = _kind(element), "".join(element.itertext())
    if kind == "msup" and (element[1].text or "") in ("′", "″"):  # A prime is raised already.
        return _written(element[0]) + _run(element[1].text or "", "<m:nor/>")
    if kind == "mrow" and text and all(part.get("mathvariant") == "normal" for part in element):
        return _run(text, "<m:nor/>")
    if kind in _STRUCTURES:
        tag, *roles = _STRUCTURES[kind]
        parts = (_wrapped(role, _written(part)) for role, part in zip(roles, element, strict=True))
        return _wrapped(tag, "".join(parts))
    if kind == "msqrt":
        hidden = _wrapped("radPr", '<m:degHide m:val="1"/>')
        return _wrapped("rad", f"{hidden}<m:deg/>{_wrapped('e', _row([*element]))}")
    if kind == "mroot":
        base, degree = map(_written, element)
        return _wrapped("rad", _wrapped("deg", degree) + _wrapped("e", base))
    if kind == "mtable":
        return _table(element)
    if kind == "mspace":
        ems = float(element.get("width", "0em").removesuffix("em"))
        return _run("\N{EM SPACE}" * int(ems) or "\N{THIN SPACE}", "<m:nor/>")
    return _row([*element]) if len(element) else _token(element)


def to_word_math(latex: str) -> str:
    """Return an `m:oMath` element, for a document that declares the prefixes m and w."""
    # A decimal comma must stay inside its number, or it would get a space after it.
    tree = fromstring(convert(latex.replace("{,}", ".")))
    if "{,}" in latex:
        for element in tree.iter():
            if _kind(element) == "mn":
                element.text = (element.text or "").replace(".", ",")
    return _wrapped("oMath", _written(tree))
