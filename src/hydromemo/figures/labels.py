"""Labels placed beside their points so that none covers another."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from hydromemo.core.formula import Array

_SIDES = [(1, 1), (1, -1), (-1, 1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1)]

# Lengths are in typographic points.
GAPS = (2.6, 9, 18)  # from a point to its label: just clear of the marker, or farther with a leader
MARKER_RADIUS = 2.5  # kept free round each point
OVERHANG = 4  # beyond the axes, so that a point at the edge can still be labelled
# Half a letter's width and half a line's height, as shares of the font size. They are estimates:
# measuring each text would mean drawing it.
HALF_LETTER, HALF_LINE = 0.26, 0.55
PADDING = 1  # at each end of a label
DOT_SPACING, MOST_DOTS = 3, 500  # along a line to avoid: closer than a label is high, but bounded
FARTHER_PENALTY = 1.5  # the next gap is only taken if the label then covers two dots fewer
LARGE_MARKER = 8  # from this size, a marker keeps its own room free
BACKING = "#ffffffd9"
LEADER = {"arrowstyle": "-", "linewidth": 0.4, "color": "#666", "shrinkA": 0, "shrinkB": 2}


def place_labels(
    axes: Axes,
    points: ArrayLike,
    texts: Sequence[str],
    avoid: Iterable[ArrayLike] = (),
    size: float = 7.5,
    built: ArrayLike = (),
) -> None:
    """Label points, the first ones first, clear of the lines in `avoid` where there is room.

    Among the `built` points of a town, labels keep off them too, and are on a white ground.
    A label with no room at all is left out. Call this last: it fixes the figure's layout.
    """
    _fix_layout(axes)
    spots = axes.transData.transform(np.reshape(points, (-1, 2)))
    houses = axes.transData.transform(np.reshape(built, (-1, 2)))
    lines = [axes.transData.transform(np.asarray(line)) for line in avoid]
    left, bottom, right, top = np.add(axes.bbox.extents, MARKER_RADIUS)  # just inside the axes
    lines += [np.array([(left, top), (left, bottom), (right, bottom)])] * axes.axison
    dots = np.vstack([spots, houses, *map(_dotted, lines)])
    frame = axes.bbox.extents + OVERHANG * np.array([-1, -1, 1, 1])
    # A box is its left, bottom, right and top.
    taken = np.hstack([spots - MARKER_RADIUS, spots + MARKER_RADIUS])
    taken = np.vstack([taken, *_large_markers(axes)])
    ring = np.repeat(range(len(GAPS)), len(_SIDES))  # which gap each place to try has
    for spot, point, text in zip(spots, np.reshape(points, (-1, 2)), texts, strict=True):
        rows = text.split("\n")
        letters = max(map(len, rows))
        half = np.array([HALF_LETTER * size * letters + PADDING, HALF_LINE * size * len(rows)])
        offsets = np.array([np.multiply(side, half + gap) for gap in GAPS for side in _SIDES])
        boxes = np.hstack([spot + offsets - half, spot + offsets + half])
        inside = np.all((boxes[:, :2] >= frame[:2]) & (boxes[:, 2:] <= frame[2:]), axis=1)
        free = inside & (_overlaps(boxes, taken) == 0)
        if not text or not free.any():
            continue
        crossings = _overlaps(boxes, np.hstack([dots, dots])) + FARTHER_PENALTY * ring
        best = int(np.where(free, crossings, np.inf).argmin())
        taken = np.vstack([taken, boxes[best]])
        axes.annotate(
            text,
            xy=tuple(point),
            xytext=tuple(offsets[best]),
            textcoords="offset points",
            fontsize=size,
            ha="center",
            va="center_baseline" if len(rows) == 1 else "center",
            zorder=9,
            arrowprops=dict(LEADER) if ring[best] > 0 else None,
            bbox={"pad": 0, "fc": BACKING if len(houses) else "none", "ec": "none"},
        )


def _fix_layout(axes: Axes) -> None:
    figure = axes.get_figure(root=True)
    assert figure is not None
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine("none")
    axes.get_xlim()  # which settles the limits that are left to the data
    axes.apply_aspect()


def _large_markers(axes: Axes) -> Iterator[Array]:
    for line in axes.lines:
        if (size := line.get_markersize()) >= LARGE_MARKER:
            spots = axes.transData.transform(line.get_xydata())
            yield np.hstack([spots - size / 2, spots + size / 2])


def _overlaps(boxes: Array, others: Array) -> Array:
    """Return how many of the others each box touches."""
    left, bottom, right, top = boxes.T[..., None]
    touching = (left < others[:, 2]) & (right > others[:, 0])
    touching &= (bottom < others[:, 3]) & (top > others[:, 1])
    return np.asarray(touching.sum(axis=1), dtype=float)


def _dotted(line: Array) -> Array:
    """Return points along a line, evenly spaced."""
    line = line[np.isfinite(line).all(axis=1)] if np.isfinite(line).any() else np.zeros((1, 2))
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    steps = np.linspace(0, along[-1], min(int(along[-1] / DOT_SPACING), MOST_DOTS) + 2)
    return np.column_stack([np.interp(steps, along, line[:, i]) for i in (0, 1)])
