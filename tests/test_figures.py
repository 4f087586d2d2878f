"""What all figures share."""

import subprocess
import sys

from hydromemo.figures.labels import place_labels
from hydromemo.figures.pen import Pen, to_svg

DRAW = """
from hydromemo.figures import pen
{}
own = pen.Pen("fr")
figure, axes = own.chart(("length", "m"), ("level", "m"))
for i, look in enumerate([dict(), dict(size=14), dict(weight="bold"), dict(rotation=30), dict(ha="right"),
                          dict(va="top"), dict(linespacing=2), dict(ma="right"), dict(rotation=30, rotation_mode="anchor")]):
    axes.text(i / 10, 0.5, "Regard\\n12", bbox=dict(fc="none"), **look)
print(pen.to_svg(figure))
"""


def test_remembering_the_layout_of_texts_changes_no_figure():
    kept, plain = (
        subprocess.run([sys.executable, "-c", DRAW.format(line)], capture_output=True, check=True)
        for line in ("", "pen.remember_text_layouts = lambda: None")
    )
    assert kept.stdout.count(b"Regard") == 9
    assert kept.stdout == plain.stdout


def test_a_label_keeps_off_the_axes():
    figure, axes = Pen("en").chart(("length", "m"), ("level", "m"))
    line = [(0, 0), (24, 52_000)]
    axes.set(xlim=(0, 24), ylim=(0, 55_000))
    place_labels(axes, [(2.5, 6500)], ["Greatest surplus\n1,088 m³"], [line], 8.5)
    to_svg(figure)
    (label,) = axes.texts
    box = label.get_bbox_patch().get_window_extent()
    assert box.y0 > axes.bbox.y0 and box.x0 > axes.bbox.x0
