"""The walk through the HTML. What it does not know, it enters, so that no text is lost."""

from itertools import groupby

from lxml.html import HtmlElement

from hydromemo.documents.tree import Content, classes, contents, is_block
from hydromemo.documents.typst import tables
from hydromemo.documents.typst.inline import Inline, words
from hydromemo.documents.typst.source import array, sequence, string

# A tag or a class, and the function of `templates/memoir.typ` that sets what it holds.
_STYLES = {
    "cover": "cover", "masthead": "masthead", "issuer": "issuer", "kind": "kind", "title": "title",
    "subtitle": "subtitle", "place": "locality", "imprint": "imprint", "dedication": "dedication",
    "legend": "legend", "work": "work", "lead": "lead", "caption": "caption", "digests": "digests",
    "figcaption": "figcaption", "figure": "whole", "together": "together", "blockquote": "quoted",
}  # fmt: skip
_VERDICTS = ("fail", "warn", "not_verified")
_SIZES = ("tiny", "small", "landscape")


class Walk:
    """Turns elements into calls of the template's functions."""

    def __init__(self, inline: Inline) -> None:
        self.inline = inline

    def children(self, element: HtmlElement) -> list[str]:
        """Write all that an element holds, as blocks."""
        written = []
        items = [i for i in contents(element) if not isinstance(i, str) or i.strip(" \n")]
        if not any(map(_kind, items)):
            items = contents(element)
        for kind, group in groupby(items, _kind):
            members = list(group)
            elements = [member for member in members if not isinstance(member, str)]
            if kind == "equation":
                written.append(f"equations({array([self._equation(own) for own in elements])})")
            elif kind:
                written += [self._block(own) for own in elements]
            elif line := self.inline.line(members):
                written.append(f"par({line})")
        return written

    def _block(self, element: HtmlElement) -> str:
        written = self._own(element, str(element.tag), classes(element))
        if language := element.get("lang"):
            written = f"in-language({string(language[:2])},{written})"
        return written

    def _own(self, element: HtmlElement, tag: str, names: list[str]) -> str:
        anchor = self.inline.anchor(element)
        if tag in ("h1", "h2", "h3", "h4", "h5", "h6"):
            return self._heading(element, int(tag[1]), names, anchor)
        if "entry" in names:
            return self._entry(element, names)
        if tag == "img":
            is_own = any("own" in classes(above) for above in element.iterancestors("figure"))
            return (
                f"picture({self.inline.pictures.of(element.get('src', ''))},{str(is_own).lower()})"
            )
        if tag == "table":
            captions = [f"caption({self._inside(own)})" for own in element.findall("caption")]
            return sequence([anchor, *captions, self._table(element, names)])
        if tag in ("ul", "ol"):
            items = "".join(f"{self._cell(item)}," for item in element)
            return sequence([anchor, f"{'list' if tag == 'ul' else 'enum'}({items})"])
        if tag == "pre":
            return sequence([anchor, f"verbatim({string(element.text_content().rstrip())})"])
        if tag == "hr":
            return "line(length:100%,stroke:0.5pt)"
        if "symbols" in names:
            return f"two-columns({array([self._symbol(line) for line in element])},9pt)"
        if "columns" in names:
            return f"two-columns({array(self.children(element))},9.5pt)"
        return self._styled(element, names, sequence([anchor, *self.children(element)]))

    def _styled(self, element: HtmlElement, names: list[str], body: str) -> str:
        if element.get("data-short"):
            body = f"[#running-title({words(element.get('data-short', ''))});#{body};]"
        for name in ["figcaption"] if element.tag == "figcaption" else (str(element.tag), *names):
            body = f"{_STYLES[name]}({body})" if name in _STYLES else body
        if "remark" in names or "decision" in names:
            verdict = next((name for name in names if name in _VERDICTS), "pass")
            body = f"{'remark' if 'remark' in names else 'decision'}({string(verdict)},{body})"
        if "table" in names:
            size = next((name for name in _SIZES if name in names), "normal")
            body = f"framed({string(size)},{str('short' in names).lower()},{body})"
            body = f"page(flipped:true,{body})" if "landscape" in names else body
        following = element.getnext()
        is_whole = element.tag in ("p", "figure") or ("short" in names and "landscape" not in names)
        if is_whole and following is not None and "decision" in classes(following):
            body = f"{'lead' if element.tag == 'p' else 'leading-block'}({body})"
        return f"[#pagebreak(weak:true);#{body};]" if "front" in names else body

    def _heading(self, element: HtmlElement, level: int, names: list[str], anchor: str) -> str:
        body = sequence([self.inline.inside(element), anchor])
        if level > 1:
            return f"heading(level:{min(level, 4)},{body})"
        short = words(element.get("data-short") or element.text_content())
        if "plain" in names:
            return f"plain-chapter({short},{body})"
        turn = "" if "flowing" in names else "pagebreak(weak:true)"
        return sequence([turn, f"chapter({short},{body})"])

    def _entry(self, link: HtmlElement, names: list[str]) -> str:
        level = next((name[6:] for name in names if name in ("level-0", "level-1")), "2")
        number, *title = contents(link) if len(link) and not link.text else ["", *contents(link)]
        texts = ",".join(self.inline.line(part) or "[]" for part in ([number], title))
        return f"entry({level},{self.inline.target(link) or 'none'},{texts})"

    def _symbol(self, line: HtmlElement) -> str:
        symbol, *meaning = contents(line) or [""]
        return f"notation({self.inline.line([symbol]) or '[]'},{self.inline.line(meaning) or '[]'})"

    def _equation(self, element: HtmlElement) -> str:
        formula = self.inline.formula(element.findall(".//img")[0])
        number = self.inline.line(element.find_class("number"))
        return f"({formula},{sequence([number, self.inline.anchor(element)])})"

    def _table(self, element: HtmlElement, names: list[str]) -> str:
        rows = tables.rows_of(element, "tbody/tr")
        for name in ("worked", "particulars"):
            if name in names and all(len(row) == 2 for row in rows):
                pairs = (f"({self._cell(row[0])},{self._cell(row[1])})" for row in rows)
                return f"{name}({array(list(pairs))})"
        return tables.table(element, self._cell)

    def _cell(self, box: HtmlElement) -> str:
        has_blocks = any(map(is_block, contents(box)))
        body = self._inside(box) if has_blocks else self.inline.inside(box)
        return sequence([self.inline.anchor(box), body])

    def _inside(self, element: HtmlElement) -> str:
        return sequence(self.children(element))


def _kind(item: Content) -> str:
    """Name the kind of block that something is; inline content has none."""
    if isinstance(item, str):
        return ""
    names, above = classes(item), item.getparent()
    if "equation" in names and item.find(".//img") is not None:
        return "equation"
    is_picture = item.tag == "img" and above is not None and above.tag == "figure"
    return "block" if is_picture or "entry" in names or is_block(item) else ""
