"""The texts of a drawing that are not in the Latin script.

In an SVG, Typst cannot always turn to a second font within a line: it stops, or even crashes, where
Arabic meets Latin. So each such line is given the one font that has all its signs.
"""

import re
import unicodedata
from functools import cache
from pathlib import Path

from hydromemo.core.paths import FONTS
from hydromemo.documents.fonts import fallback_font

STAND_IN = "□"
_LINE = re.compile(r"(<text\b[^>]*>)([^<]+)(?=</text>)")
_IN_OUR_FONT = re.compile(r"[\0-\u017f\u2013\u2014\u2019\u2026\u202f\u2212]*")


def with_named_fonts(drawing: bytes) -> bytes:
    """Return an SVG in which each line that our text font cannot set names another."""
    svg = drawing.decode(errors="surrogateescape")
    named = _LINE.sub(lambda line: line[1] + _in_one_font(line[2]), svg)
    return named.encode(errors="surrogateescape")


def _in_one_font(text: str) -> str:
    if _IN_OUR_FONT.fullmatch(text):
        return text
    ours = signs_of(FONTS / "SourceSans3-Regular.ttf")
    others = {
        "Amiri": signs_of(FONTS / "Amiri-Regular.ttf"),
        "DejaVu Sans": signs_of(fallback_font()),
    }
    # A sign that no font has is left for the PDF to complain of.
    seen = {ord(sign) for sign in text if unicodedata.category(sign) not in ("Cc", "Cf")}
    seen = {code for code in seen if any(code in own for own in (ours, *others.values()))}
    if seen <= ours:
        return text
    family = next((name for name, own in others.items() if seen <= own), "DejaVu Sans")
    shown = text.translate(dict.fromkeys(seen - others[family], STAND_IN))
    return f'<tspan font-family="{family}">{shown}</tspan>'


@cache
def signs_of(font: Path) -> frozenset[int]:
    """Return the codes of the signs that a font has."""
    from fontTools.ttLib import TTFont

    with TTFont(font, lazy=True) as opened:
        return frozenset(opened.getBestCmap())
