"""The look that all figures share: fonts, colours, the language of labels and numbers."""

import io
import warnings
from functools import cache

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from hydromemo.core.paths import FONTS
from hydromemo.figures.text_layout import remember_text_layouts
from hydromemo.language.wording import Wording

WIDTH = 6.7  # inches: the memoir's text
# Far enough apart in lightness, and drawn with their own dashes, to read in grey.
INK, BLUE, RED, GREEN, EARTH, GREY = (
    "#1c2530",
    "#1b5a8f",
    "#b3372b",
    "#4f8a3d",
    "#8a6b3f",
    "#8a939c",
)
WATER, SOIL = "#cfe2f1", "#efe7d8"
DASHES = ("-", "--", "-.", ":")


@cache
def _set_style() -> None:
    font_manager.fontManager.addfont(FONTS / "SourceSans3-Regular.ttf")
    remember_text_layouts()
    matplotlib.rcdefaults()
    matplotlib.rcParams.update({
        "font.family": ["Source Sans 3", "DejaVu Sans", "sans-serif"], "font.size": 9,
        "text.parse_math": False, "text.color": INK,
        "svg.fonttype": "none", "svg.hashsalt": "hydromemo",
        "axes.spines.top": False, "axes.spines.right": False, "axes.linewidth": 0.6,
        "axes.grid": True, "axes.axisbelow": True, "axes.titlesize": 9,
        "grid.color": "#e1e5e9", "grid.linewidth": 0.5, "lines.linewidth": 1.3,
        "lines.markersize": 4.5, "legend.frameon": False, "legend.fontsize": 8.5,
        "xtick.labelsize": 8.5, "ytick.labelsize": 8.5,
    })  # fmt: skip


class _Canvas(FigureCanvasSVG):
    """Lays every figure out with one renderer, with which matplotlib keeps the sizes of texts."""

    @staticmethod
    @cache
    def get_renderer() -> RendererSVG:
        return RendererSVG(1, 1, io.StringIO())  # type: ignore[no-untyped-call]


class Pen:
    """Makes figures in one language."""

    def __init__(self, language: str, currency: str = "") -> None:
        _set_style()
        self.wording = Wording(language, "labels", currency=currency)
        self.numbers = self.wording.numbers

    def __call__(self, key: str, /, **values: object) -> str:
        """Return a label."""
        return self.wording.text(f"label.{key}", **values)

    def sheet(self, height: float = 3.1) -> Figure:
        """Return an empty figure as wide as the text."""
        figure = Figure(figsize=(WIDTH, height), dpi=72, layout="constrained")
        _Canvas(figure)
        return figure

    def chart(
        self, x: tuple[str, str], y: tuple[str, str], height: float = 3.1
    ) -> tuple[Figure, Axes]:
        """Return a figure of one chart, given the quantity and the unit of each axis."""
        figure = self.sheet(height)
        return figure, self.name_axes(figure.add_subplot(), x, y)

    def name_axes(self, axes: Axes, x: tuple[str, str] | None, y: tuple[str, str] | None) -> Axes:
        """Label axes and write their numbers in this language."""
        for axis, named in ((axes.xaxis, x), (axes.yaxis, y)):
            axis.set_major_formatter(self.ticks)
            if named:
                axis.set_label_text(self.title(*named))
        return axes

    @property
    def ticks(self) -> FuncFormatter:
        """A formatter of tick labels."""
        return FuncFormatter(lambda value, _: self.numbers.significant(round(value, 9), 7))

    def title(self, quantity: str, unit: str) -> str:
        """Name a quantity with its unit."""
        return self.wording.label(quantity) + (f" ({self.numbers.unit(unit)})" if unit else "")

    def legend(self, figure: Figure, columns: int = 4) -> Figure:
        """Put one legend under the figure, where it hides nothing."""
        named = {
            label: handle
            for axes in figure.axes
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        figure.legend(named.values(), named.keys(), loc="outside lower center", ncols=columns)
        return figure


def to_svg(figure: Figure) -> str:
    """Write a figure, with the same bytes every time."""
    text = io.StringIO()
    with warnings.catch_warnings():
        # Text stays text: a glyph that matplotlib lacks is for the PDF's fonts to find.
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        # Not `savefig`, which draws it twice.
        _Canvas(figure).print_svg(text, metadata={"Date": None, "Creator": None})  # type: ignore[no-untyped-call]
    return text.getvalue()[text.getvalue().index("<svg") :]
