"""Our equations as pictures."""

import io
import re

import numpy as np
import pytest
import typst
from PIL import Image

from hydromemo.core.cache import Cache
from hydromemo.core.paths import TEMPLATES
from hydromemo.documents.memoir.equations import formula_image
from hydromemo.documents.typst.compiler import bundled_fonts, rastered
from hydromemo.documents.typst.drawn import MARGIN, drawn_equation
from hydromemo.documents.typst.maths import equation

DPI = 288


def ink(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGBA"))[..., 3] / 255


def box(svg):
    return [float(side) for side in re.search(r'viewBox="([^"]+)"', svg)[1].split()]


@pytest.mark.parametrize(
    "latex",
    [
        r"V_{\text{rég}} = \text{1 087,5}\,\text{m³}",
        r"λ = {\left(-2 \log_{10}\left(\frac{ε}{3{,}7 D} + \frac{2}{\sqrt{\frac{a}{b}}}\right)\right)}^{-2}",
    ],
)
def test_the_one_path_inks_what_typst_itself_does(latex):
    source = (TEMPLATES / "maths.typ").read_text("utf-8") + (
        f"#set page(width:auto,height:auto,margin:{MARGIN}pt,fill:none)\n"
        f'#set text(10.5pt,top-edge:"bounds",bottom-edge:"bounds")\n#displayed({equation(latex)})'
    )
    wanted = ink(typst.compile(source.encode(), font_paths=bundled_fonts(), format="png", ppi=DPI))
    svg = drawn_equation(latex, 10.5)
    found = ink(rastered(svg, box(svg)[2], DPI))
    assert found.shape == wanted.shape
    assert wanted.sum() > 1000
    assert np.abs(found - wanted).max() < 0.6  # only the smoothing of an edge differs


def test_a_picture_sits_on_the_line():
    """An H stands on the baseline, and STIX's capitals are 0.657 em high."""
    _, top, _, height = box(drawn_equation("H", 10))
    assert (-top, top + height) == pytest.approx((6.57 + MARGIN, MARGIN), abs=0.05)


def test_what_typst_cannot_set_is_drawn_all_the_same():
    latex = r"\boxed{x}"
    assert drawn_equation(latex, 10) == ""
    assert "base64" in formula_image(latex, Cache())
