"""Where to draw a network's nodes: at their coordinates, or on a diagram if it has none that hold."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hydromemo.core.formula import Array
from hydromemo.core.graphs import Tree, Ways, spanning_tree, ways_of

# On a true plan a pipe is drawn about as long as it is, or shorter if it winds. The ratios are wide
# enough for a rough survey, and narrow enough to tell feet from metres.
SHORTEST_DRAWN, LONGEST_DRAWN = 0.5, 1.2
STRAY_SHARE = 0.2  # of the pipes, that may be drawn longer still

# A diagram is worked out in units of its median pipe. These numbers only change its looks.
UNIT_LENGTH = 100  # m, to give its coordinates the size of a real network's
SHORTEST_PIPE = 0.5  # a shorter one is drawn as if it were this long, so that its ends stay apart
ISLAND_GAP = 2  # a node that no pipe leads to is put this far beyond the farthest that one does
PIVOTS = 30  # more give a truer first sketch, and each costs a walk through the network
SCATTER = 0.002  # of the sketch's width: enough to part two nodes, too little to be seen
RELAXED_UP_TO = 400  # nodes; relaxing compares every node with every other
RELAXING_ROUNDS = 120  # more give a smoother diagram, in a time that grows with them
HELD_BACK, MOVED = 0.3, 0.7  # shares of a node's old and wanted places; a full move can oscillate

Edges = Sequence[tuple[int, int, float]]  # two nodes, and the length between them


@dataclass(frozen=True)
class Layout:
    """A position for each node. It `disagrees` if coordinates were given and the lengths deny them."""

    positions: list[list[float]]
    to_scale: bool
    disagrees: bool = False


def layout_of(
    given: Sequence[tuple[float, float] | None],
    edges: Edges,
    roots: Sequence[int],
    unit: float = 1.0,
) -> Layout:
    """Return the given positions in metres, which they are in or else in `unit`; failing that, a diagram."""
    if all(given):
        points = np.array(given, float)
        drawn = _drawn_ratios(points, edges)
        for factor in (unit, 1.0):
            is_true = SHORTEST_DRAWN <= np.median(drawn) * factor <= LONGEST_DRAWN
            if is_true and np.mean(drawn * factor > LONGEST_DRAWN) <= STRAY_SHARE:
                return Layout((points * factor).tolist(), to_scale=True)
        if usual := np.median(drawn):  # the shape is kept, at about the network's size
            positions = ((points - points.min(axis=0)) / usual).round(2).tolist()
            return Layout(positions, to_scale=False, disagrees=True)
    positions = _diagram(len(given), tuple(edges), tuple(roots)).tolist()
    return Layout(positions, to_scale=False, disagrees=all(given))


@lru_cache(maxsize=4)  # a network is designed several times over, and again for each scenario
def _diagram(count: int, edges: Edges, roots: Sequence[int]) -> Array:
    return (UNIT_LENGTH * lay_out(count, edges, roots)).round(1)


def _drawn_ratios(points: Array, edges: Edges) -> Array:
    """Return each pipe's length on the plan over its true length; a lone 0 if none has a length."""
    pipes = [(start, end, length) for start, end, length in edges if length > 0]
    if not pipes:
        return np.zeros(1)
    starts, ends, lengths = np.array(pipes).T
    dx, dy = (points[starts.astype(int)] - points[ends.astype(int)]).T
    return np.asarray(np.hypot(dx, dy) / lengths)


def lay_out(count: int, edges: Edges, roots: Sequence[int]) -> Array:
    """Return a position for each node, such that distances on the plan follow those by pipe.

    Short pipes are lengthened so that their ends can be told apart: the plan has no scale.
    """
    median = float(np.median([length for *_, length in edges])) or 1.0
    lengths = [math.sqrt(max(length / median, SHORTEST_PIPE)) for *_, length in edges]
    ways = ways_of(count, [(start, end) for start, end, _ in edges])
    if len(edges) >= count:  # there are loops
        positions = _by_pivots(ways, lengths, roots[0])
    else:
        positions = _fan(count, spanning_tree(ways, roots), lengths)
    if count <= RELAXED_UP_TO:
        distances = np.array([_distances(ways, lengths, node) for node in range(count)])
        positions = _relax(positions, distances)
    # Turn the longer side to lie across the page.
    positions = positions - positions.mean(axis=0)
    (xx, xy), (_, yy) = positions.T @ positions
    angle = math.atan2(2 * xy, xx - yy) / 2
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    return np.asarray((positions @ turn).round(4))


def _distances(ways: Ways, lengths: Sequence[float], start: int) -> Array:
    """Return how far each node is from one, by the way that has the fewest pipes."""
    reached = spanning_tree(ways, [start]).distances(lengths)
    distances = np.full(len(ways), max(reached.values()) + ISLAND_GAP)
    distances[list(reached)] = list(reached.values())
    return distances


def _fan(count: int, tree: Tree, lengths: Sequence[float]) -> Array:
    """Spread each node's branches over angles in proportion to their leaves."""
    leaves = [0] * count
    for _, up, down in reversed(list(tree)):
        leaves[down] = max(leaves[down], 1)
        leaves[up] += leaves[down]
    # Each node has a sector, which its branches fill one after the other.
    root_width = 2 * math.pi / len(tree.roots)
    width = dict.fromkeys(tree.roots, root_width)
    filled_to = {root: i * root_width for i, root in enumerate(tree.roots)}
    positions = np.zeros((count, 2))
    for link, up, down in tree:
        width[down] = width[up] * leaves[down] / leaves[up]
        filled_to[down] = filled_to[up]
        filled_to[up] += width[down]
        angle = filled_to[down] + width[down] / 2
        direction = np.array([math.cos(angle), math.sin(angle)])
        positions[down] = positions[up] + lengths[link] * direction
    return positions


def _by_pivots(ways: Ways, lengths: Sequence[float], first: int) -> Array:
    """Pivot scaling (Brandes and Pich, 2006): project the distances to a few far-apart nodes."""
    rows = [_distances(ways, lengths, first)]
    while len(rows) < min(PIVOTS, len(ways)):
        farthest = int(np.min(rows, axis=0).argmax())
        rows.append(_distances(ways, lengths, farthest))
    squares = np.square(rows).T
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    left, weights, _ = np.linalg.svd(centred, full_matrices=False)
    positions = left[:, :2] * np.sqrt(weights[:2])
    # Alike branches fall on one spot; a fixed scatter parts them.
    scatter = np.random.default_rng(0).normal(0, SCATTER * np.ptp(positions), positions.shape)
    mirror = np.where(positions[first] > 0, -1, 1)  # the signs of a projection are arbitrary
    return np.asarray(positions * mirror + scatter)


def _relax(positions: Array, distance: Array) -> Array:
    """Stress majorisation (Gansner, Koren and North, 2004)."""
    weight = 1 / np.maximum(distance, 1e-3) ** 2
    np.fill_diagonal(weight, 0)
    for _ in range(RELAXING_ROUNDS):
        apart = positions[:, None] - positions[None]
        stretch = distance / np.maximum(np.hypot(apart[..., 0], apart[..., 1]), 1e-9)
        wanted = positions[None] + stretch[..., None] * apart
        moved = (weight[..., None] * wanted).sum(axis=1) / weight.sum(axis=1)[:, None]
        positions = HELD_BACK * positions + MOVED * moved
    return positions
