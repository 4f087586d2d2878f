"""LaTeX to SVG pictures, since WeasyPrint does not typeset mathematics."""

import base64
import re

from markupsafe import Markup

from hydromemo.core.cache import Cache
from hydromemo.documents.typst.drawn import drawn_equation

SIZE = 10.5  # pt


def svg_address(svg: str) -> str:
    """Return a picture as an address that holds it."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def formula_image(latex: str, store: Cache | None) -> Markup:
    """Return one of our formulas as a picture. With no store, nothing is drawn: Typst reads the LaTeX."""
    if store is None:
        return Markup('<img class="math" alt="{}">').format(latex)
    svg = store.get(f"formula {latex}", lambda: drawn_equation(latex, SIZE) or any_latex(latex))
    return _image(latex, svg)


def authored_image(latex: str, store: Cache, inline: bool) -> Markup:
    """Return an author's equation as a picture, or raise its mistake."""
    return _image(latex, store.get(f"{inline} {latex}", lambda: any_latex(latex, inline)))


def any_latex(latex: str, inline: bool = False) -> str:
    """Draw an equation with ziamath, which knows more of LaTeX than we can give Typst, and is slow."""
    import ziamath

    ziamath.config.svg2 = False
    ziamath.config.precision = 2
    svg: str = ziamath.Latex(latex, size=SIZE, inline=inline).svg()
    # One path in place of one for each glyph: the PDF is set several times faster.
    outlines = re.findall(r'<path d="([^"]*)"[^>]*/>', svg)
    rest = re.sub(r"<path [^>]*/>", "", svg)
    return rest.replace("</svg>", f'<path d="{" ".join(outlines)}"/></svg>')


def _image(latex: str, svg: str) -> Markup:
    """Sit a picture on the line; its `alt` keeps the LaTeX."""
    box = re.search(r'viewBox="([^"]+)"', svg)
    assert box is not None
    _, top, width, height = map(float, box[1].split())
    style = f"width:{width:.2f}pt;vertical-align:{-(top + height):.2f}pt"
    return Markup('<img class="math" alt="{}" style="{}" src="{}">').format(
        latex, style, svg_address(svg)
    )
