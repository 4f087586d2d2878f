"""A sheet as a page of SVG."""

import unicodedata
from html import escape

from hydromemo.documents.drawings.lettering import CAPITALS, one_line
from hydromemo.documents.drawings.shapes import LAYERS, XY, Circle, Line, Shape, Text
from hydromemo.documents.drawings.sheets import PAPER

UNIT = 10  # to the millimetre: letters are spaced badly at a font size of a few units


def page_svg(shapes: list[Shape]) -> str:
    """Write one path for each layer's lines and one for its areas: elements are slow to typeset."""
    paths: dict[tuple[str, bool], list[str]] = {}
    for shape in shapes:
        if not isinstance(shape, Text):
            closed = isinstance(shape, Circle) or shape.closed
            paths.setdefault((shape.layer, closed), []).append(_path(shape))
    parts = []
    for name, pen in LAYERS.items():
        dashes = " ".join(f"{UNIT * dash:g}" for dash in pen.dashes)
        parts += [
            f'<path d="{" ".join(paths[name, closed])}" fill="{pen.fill if closed else "none"}" '
            f'stroke="{pen.colour}" stroke-width="{UNIT * pen.weight:g}" stroke-linejoin="round"'
            + (f' stroke-dasharray="{dashes}"/>' if dashes else "/>")
            for closed in (False, True)
            if (name, closed) in paths
        ]
    parts += [_text(shape) for shape in shapes if isinstance(shape, Text)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {UNIT * PAPER[0]} {UNIT * PAPER[1]}" '
        f'font-family="Source Sans 3, Amiri, DejaVu Sans">{"".join(parts)}</svg>'
    )


def _shaped(text: Text) -> bool:
    """Tell whether a text has letters that join or combine, as in Arabic."""
    return any(unicodedata.bidirectional(letter) in ("R", "AL", "NSM") for letter in text.text)


def _said(text: Text) -> str:
    """Left-to-right marks keep two Arabic names from changing places about an arrow."""
    said = escape(one_line(text.text))
    return said.replace("→", "\u200e→\u200e") if _shaped(text) else said


def _place(point: XY) -> str:
    return f"{UNIT * point[0]:.1f} {UNIT * (PAPER[1] - point[1]):.1f}"


def _path(shape: Line | Circle) -> str:
    if isinstance(shape, Line):
        return "M" + " L".join(map(_place, shape.points)) + (" Z" if shape.closed else "")
    (x, y), r = shape.at, shape.radius
    arc, west = f"A{UNIT * r:g} {UNIT * r:g} 0 0 0", _place((x - r, y))
    return f"M{west} {arc} {_place((x + r, y))} {arc} {west} Z"


def _text(text: Text) -> str:
    place = _place(text.along(0, -CAPITALS * text.size / 2))
    weight = ' font-weight="600"' if text.bold else ""
    return (
        f'<text transform="translate({place}) rotate({-text.angle:.2f})" '
        f'font-size="{UNIT * text.size:g}" text-anchor="{text.anchor}" '
        f'fill="{LAYERS[text.layer].colour}"{weight}>{_said(text)}</text>'
    )
