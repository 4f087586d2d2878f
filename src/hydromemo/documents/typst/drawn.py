"""Our equations as SVG pictures, for the HTML memoir. Typst draws one in a millisecond."""

import re
import threading
from functools import cache

import typst
from lxml import etree

from hydromemo.core.paths import TEMPLATES
from hydromemo.documents.typst.compiler import bundled_fonts
from hydromemo.documents.typst.maths import equation

MARGIN = 1  # pt: an italic letter leans out of its box
_SVG, _LINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"
_NUMBER = re.compile(r"-?\d+\.?\d*")
_BASELINE = "box(place(line(length:1pt,stroke:red)))"  # a mark, which is not kept
_ONE_AT_A_TIME = threading.Lock()


def drawn_equation(latex: str, size: float) -> str:
    """Return a picture whose origin is on the baseline, or nothing if Typst cannot set the equation."""
    if not (formula := equation(latex)):
        return ""
    source = (
        f"{_settings()}\n#set page(width:auto,height:auto,margin:{MARGIN}pt,fill:none)\n"
        f'#set text({size}pt,top-edge:"bounds",bottom-edge:"bounds")\n'
        f"#{_BASELINE}#displayed({formula})"
    )
    try:
        with _ONE_AT_A_TIME:
            page = _compiler().compile(source.encode(), format="svg")
    except typst.TypstError:
        return ""
    assert isinstance(page, bytes)
    return _flattened(etree.fromstring(page))


@cache
def _settings() -> str:
    return (TEMPLATES / "maths.typ").read_text("utf-8")


@cache
def _compiler() -> typst.Compiler:
    return typst.Compiler(root=TEMPLATES, font_paths=bundled_fonts())


def _flattened(page: etree._Element) -> str:
    """Write all the glyphs as one path: WeasyPrint sets that several times faster."""
    outlines = {f"#{own.get('id')}": own[0].get("d", "") for own in page.iter(f"{_SVG}symbol")}
    mark, *bars = (line for line in page.iter(f"{_SVG}path") if line.get("stroke"))
    baseline = _place(mark)[1]
    glyphs = []
    for glyph in page.iter(f"{_SVG}use"):
        x, y = _place(glyph)
        outline = outlines[glyph.get(_LINK, "")].removeprefix("M 0 0")  # the rest is relative
        glyphs.append(f"M{x:.2f} {baseline - y:.2f}{outline}")
    rules = [
        f'<path d="M{x:.2f} {y - baseline:.2f}{bar.get("d", "").removeprefix("M 0 0")}" '
        f'stroke="#000" stroke-width="{bar.get("stroke-width")}" fill="none"/>'
        for bar in bars
        for x, y in [_place(bar)]
    ]
    width, height = (f"{float(side):.2f}" for side in page.get("viewBox", "").split()[2:])
    return (
        f'<svg xmlns="{_SVG[1:-1]}" width="{width}" height="{height}" '
        f'viewBox="0 {-baseline:.2f} {width} {height}">{"".join(rules)}'
        f'<path transform="scale(1 -1)" d="{"".join(glyphs)}"/></svg>'
    )


def _place(element: etree._Element) -> tuple[float, float]:
    """Return where something starts on the page. Typst only moves it, and turns a glyph's y upwards."""
    x, y = float(element.get("x", 0)), -float(element.get("y", 0))
    for above in (element, *element.iterancestors()):
        *_, dx, dy = (0, 0, *map(float, _NUMBER.findall(above.get("transform", ""))))
        x, y = x + dx, y + dy
    return x, y
