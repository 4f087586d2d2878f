"""What a paragraph holds: text, links, pictures and equations."""

import re
from collections.abc import Sequence

from lxml.html import HtmlElement

from hydromemo.documents.memoir.equations import any_latex
from hydromemo.documents.tree import Content, classes, contents
from hydromemo.documents.typst.maths import equation
from hydromemo.documents.typst.source import Pictures, sequence, string

# A tag or a class, and the function of `templates/memoir.typ` that gives its look.
_LOOKS = {
    "b": "bold", "strong": "bold", "i": "emph", "em": "emph", "code": "code", "sub": "below",
    "sup": "super", ".pointer": "pointer", ".unit": "unit", ".q": "box",
    ".pass": "passed", ".warn": "warned", ".not_verified": "warned", ".fail": "failed",
}  # fmt: skip
_SPACES = re.compile(r"[ \t\r\n]+")
_LONG_WORD = re.compile(r"[^\s/\-\u0590-\u08ff]{25,}")  # no column is sure to hold it
_HEADINGS = ("h1", "h2", "h3")
_WEB = ("https://", "http://", "mailto:")


def words(text: str) -> str:
    """Write a text as a string, in which a very long word may break anywhere."""
    return string(_LONG_WORD.sub(lambda word: "\u200b".join(word[0]), _SPACES.sub(" ", text)))


class Inline:
    """Turns texts and inline elements into content."""

    def __init__(self, root: HtmlElement, pictures: Pictures) -> None:
        self.pictures = pictures
        linked = {link.get("href", "")[1:] for link in root.iterfind(".//a[@href]")}
        self._targets: dict[str, HtmlElement] = {}
        for element in root.iterfind("body//*[@id]"):
            if element.get("id") in linked:
                self._targets.setdefault(element.get("id", ""), element)
        self._labels = {name: f"<to-{rank}>" for rank, name in enumerate(self._targets)}

    def anchor(self, element: HtmlElement) -> str:
        """Return the mark that links lead to, if some lead to this element."""
        name = element.get("id", "")
        return (
            f"[#metadata(none){self._labels[name]}]" if self._targets.get(name) is element else ""
        )

    def target(self, link: HtmlElement) -> str:
        """Return the label that a link leads to, if it is in the document."""
        address = link.get("href", "")
        return self._labels.get(address[1:], "") if address.startswith("#") else ""

    def line(self, items: Sequence[Content]) -> str:
        """Write some content without the spaces at its ends; nothing if it is blank."""
        kept = list(items)
        if kept and isinstance(kept[0], str):
            kept[0] = kept[0].lstrip(" \t\r\n")
        if kept and isinstance(kept[-1], str):
            kept[-1] = kept[-1].rstrip(" \t\r\n")
        parts = [self._item(item) for item in kept if not isinstance(item, str) or item]
        return sequence(parts) if parts else ""

    def inside(self, element: HtmlElement) -> str:
        """Write all that an element holds."""
        return self.line(contents(element)) or "[]"

    def formula(self, image: HtmlElement) -> str:
        """Write an equation as text, or as its picture if it has no counterpart."""
        latex = image.get("alt", "")
        if written := equation(latex):
            return written
        svg = any_latex(latex)
        return f"box(image({self.pictures.add(svg.encode(), 'svg')}),baseline:25%)"

    def _item(self, item: Content) -> str:
        if isinstance(item, str):
            return words(item)
        if item.tag == "br":
            return "linebreak()"
        if item.tag == "img":
            if "math" in classes(item):
                return self.formula(item)
            kind = "logo" if "logo" in classes(item) else "small-picture"
            return f"{kind}({self.pictures.of(item.get('src', ''))})"
        written = sequence([self.anchor(item), *map(self._item, contents(item))])
        for name in (str(item.tag), *(f".{name}" for name in classes(item))):
            written = f"{_LOOKS[name]}({written})" if name in _LOOKS else written
        above = item.getparent()
        if above is not None and above.tag in _HEADINGS and "number" in classes(item):
            return f"heading-number({written})"
        if above is not None and item.tag == "b" and "caption" in classes(above):
            return f"pointer({written})"
        if item.tag == "a" and item.get("href", "").startswith(_WEB):
            return f"link({string(item.get('href', ''))},{written})"
        if item.tag == "a" and (label := self.target(item)):
            return f"link({label},{written})"
        return written
