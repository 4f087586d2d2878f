"""LaTeX as Typst's own mathematics, by way of MathML."""

import re
import unicodedata
from functools import cache

from latex2mathml.converter import convert
from lxml import etree

from hydromemo.documents.typst.source import string

Node = etree._Element
_GROUPS = ("math", "mrow", "mstyle", "mpadded", "mtd")
_SCRIPTS = {
    "msub": ("br",), "msup": ("tr",), "msubsup": ("br", "tr"),
    "munder": ("b",), "mover": ("t",), "munderover": ("b", "t"),
}  # fmt: skip
_ACCENTS = {"^": "hat", "~": "tilde", "˙": "dot", "¨": "diaer", "→": "arrow"}
_BARS = ("¯", "―", "‾")
_LOOKS = {"normal": "upright", "italic": "italic", "bold": "bold"}
_OPENING = ("(", "[", "{", "|", "‖")
_NOTHING = '""'


class _UnknownError(Exception):
    """Something that has no counterpart here."""


@cache
def equation(latex: str) -> str:
    """Return an equation between its dollars, or nothing if it cannot be converted."""
    try:
        mathml = convert(latex.replace("{aligned}", "{align*}"), display="block")
    except Exception:  # the LaTeX parser has an exception of its own for each mistake
        return ""
    try:
        return f"${_node(etree.fromstring(mathml))}$"
    except (_UnknownError, etree.XMLSyntaxError):
        return ""


def _node(node: Node) -> str:
    name, children = etree.QName(node).localname, list(node)
    if name in ("mi", "mn", "mo", "mtext"):
        return _token(node, name)
    if name == "mspace":
        width = re.fullmatch(r"(-?\d*\.?\d+)em", node.get("width", ""))
        return f"gap(#({float(width[1])}))" if width else _NOTHING
    if name == "mtable" and children:
        rows = ";".join(",".join(map(_cell, row)) for row in children)
        return f"mat(delim:#none,{rows})"
    parts = [_node(child) for child in children]
    if name in _GROUPS:
        row = _row(children, parts)
        return f"display({row})" if node.get("displaystyle") == "true" else row
    if name == "msqrt":
        return f"sqrt({''.join(parts) or _NOTHING})"
    if name == "mroot" and len(parts) == 2:
        return f"root({parts[1]},{parts[0]})"
    if name == "mfrac" and len(parts) == 2:
        if node.get("linethickness") == "0":
            return f"mat(delim:#none,{parts[0]};{parts[1]})"
        return f"frac({parts[0]},{parts[1]})"
    if name in ("msub", "msubsup") and len(parts) > 1:  # a word as a subscript
        parts[1] = re.sub(r'^"[^"]*"$', r"index(#\g<0>)", parts[1])
    if name in _SCRIPTS and len(parts) == len(_SCRIPTS[name]) + 1:
        return _scripted(name, parts, children[1].text or "")
    raise _UnknownError(name)


def _cell(cell: Node) -> str:
    """An alignment point sets a cell against one side of its column."""
    side = cell.get("columnalign")
    return "&" * (side == "left") + _node(cell) + "&" * (side == "right")


def _row(children: list[Node], parts: list[str]) -> str:
    names = [etree.QName(child).localname for child in children]
    if names == ["mo"] and children[0].text == ",":  # the decimal comma of `1{,}5`
        return string(",")
    if len(parts) > 1 and children[0].get("fence") == "true":
        return f"lr({''.join(parts)})"
    row = list(parts)
    for i in range(1, len(parts) - 1):  # the brackets of a matrix come unmarked
        if names[i - 1 : i + 2] == ["mo", "mtable", "mo"] and children[i - 1].text in _OPENING:
            row[i - 1], row[i + 1] = f"lr({row[i - 1]}", f"{row[i + 1]})"
    return "".join(row) or _NOTHING


def _token(node: Node, name: str) -> str:
    """Every sign is written by its code, so that none is read as Typst's own syntax."""
    text, look = node.text or "", node.get("mathvariant", "")
    if "\\" in text or (look and look not in _LOOKS):
        raise _UnknownError(text)
    if name in ("mtext", "mn") or not text:
        return string(text)
    if len(text) > 1 and unicodedata.category(text[0]).startswith("L"):
        return f"op({string(text)})"
    signs = "".join(f"\\u{{{ord(sign):x}}}" for sign in text)
    return f"{_LOOKS[look]}({signs})" if look else signs


def _scripted(name: str, parts: list[str], mark: str) -> str:
    base, *scripts = parts
    if name in ("mover", "munder") and mark in _BARS:
        return f"{'overline' if name == 'mover' else 'underline'}({base})"
    if name == "mover" and mark in _ACCENTS:
        return f"{_ACCENTS[mark]}({base})"
    places = ",".join(
        f"{place}:{part}" for place, part in zip(_SCRIPTS[name], scripts, strict=True)
    )
    return f"attach({f'limits({base})' if 'er' in name else base},{places})"
