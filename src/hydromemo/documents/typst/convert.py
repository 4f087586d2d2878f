"""A finished HTML memoir, or the A3 sheets, as a PDF."""

import re
from collections.abc import Sequence

from hydromemo.core.paths import TEMPLATES
from hydromemo.documents.tree import meta, printed_tree
from hydromemo.documents.typst.blocks import Walk
from hydromemo.documents.typst.compiler import compiled
from hydromemo.documents.typst.inline import Inline
from hydromemo.documents.typst.source import Pictures, array, string


def memoir_pdf(html: str) -> tuple[bytes, list[str]]:
    """Return the PDF, and whatever Typst complained of."""
    root, pictures = printed_tree(html), Pictures()
    walk = Walk(Inline(root, pictures))
    blocks = [block for body in root.iter("body") for block in walk.children(body)]
    day = re.match(r"(\d{4})-(\d\d)-(\d\d)", "".join(meta(root, "dcterms.created")))
    about = {
        "title": string(" ".join(root.findtext("head/title", "").split())),
        "authors": array([string(author) for author in meta(root, "author")]),
        "date": f"datetime(year:{day[1]},month:{int(day[2])},day:{int(day[3])})" if day else "auto",
        "language": string(root.get("lang", "en")[:2]),
    }
    source = [
        *((TEMPLATES / name).read_text("utf-8") for name in ("maths.typ", "memoir.typ")),
        f"#show: memoir.with({','.join(f'{name}:{value}' for name, value in about.items())})",
        "#{",
        *blocks,
        "}",
    ]
    return compiled("\n".join(source), pictures.files)


def pages_pdf(
    pages: Sequence[tuple[str, str]],
    title: str,
    language: str,
    paper: tuple[float, float],
    logo: tuple[str, tuple[float, ...]] | None,
) -> bytes:
    """Return a page for each bookmark and its SVG. A logo has its box, in mm from the lower left."""
    pictures, stamp = Pictures(), ""
    if logo:
        address, (left, bottom, right, top) = logo
        size = f'width:{right - left}mm,height:{top - bottom}mm,fit:"contain"'
        stamp = (
            f"place(bottom+left,dx:{left}mm,dy:-{bottom}mm,image({pictures.of(address)},{size}))"
        )
    source = [
        f"set document(title:{string(title)})",
        f'set text(lang:{string(language)},font:"Source Sans 3")',
        f"set page(width:{paper[0]}mm,height:{paper[1]}mm,margin:0mm)",
        "show heading: none",
    ]
    for name, svg in pages:
        drawn = f"place(image({pictures.add(svg.encode(), 'svg')},width:100%,height:100%))"
        source.append(f"page({{heading({string(name)});{drawn};{stamp}}})")
    return compiled("#{\n" + "\n".join(source) + "\n}", pictures.files)[0]
