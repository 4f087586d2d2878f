"""A tank's hourly flows, its capacity curves and its section."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from hydromemo.core.results import Result
from hydromemo.core.units import HOUR
from hydromemo.figures.labels import place_labels
from hydromemo.figures.masonry import block, concrete
from hydromemo.figures.pen import BLUE, EARTH, GREEN, GREY, INK, RED, SOIL, WATER, Pen
from hydromemo.subjects.tanks.drawn import WALL, Section, Shape

SHORTEST_ARROW = 0.07  # of the day's volume: the heads of a shorter one would cross
ARROW = {"arrowstyle": "<->", "linewidth": 0.8, "shrinkA": 0, "shrinkB": 0, "color": INK}
STYLES = {
    "inlet": (RED, "-"),
    "outlet": (BLUE, "-"),
    "overflow_pipe": (GREEN, "--"),
    "drain": (EARTH, "-"),
    "by_pass": (INK, ":"),
    "fire_device": (BLUE, "-."),
}
LEGEND_COLUMNS = 3  # more of these names would not fit across the page


def draw(result: Result, pen: Pen) -> Iterator[tuple[str, Figure]]:
    """Draw a tank; the day's curves only if some flow varies."""
    if not result.facts["steady"]:
        yield "hourly", _hourly(result, pen)
        yield "capacity", _capacity(result, pen)
    yield "section", _section(result, pen)


def _day_chart(pen: Pen, y: tuple[str, str], height: float) -> tuple[Figure, Axes]:
    figure, axes = pen.chart(("time_of_day", "h"), y, height)
    axes.set(xlim=(0, 24), xticks=range(0, 25, 2))
    return figure, axes


def _hourly(result: Result, pen: Pen) -> Figure:
    table = result.tables["hourly"]
    figure, axes = _day_chart(pen, ("flow", "m3/h"), 2.4)
    bars = {"align": "edge", "color": WATER, "edgecolor": BLUE, "linewidth": 0.5}
    axes.bar(range(24), table["outflow"], 1, label=pen.wording.label("outflow"), **bars)  # type: ignore[arg-type]
    axes.stairs(
        table["inflow"],
        range(25),
        baseline=None,
        color=RED,
        linewidth=1.5,
        label=pen.wording.label("inflow"),
    )
    return pen.legend(figure)


def _capacity(result: Result, pen: Pen) -> Figure:
    table = result.tables["_curves"]
    figure, axes = _day_chart(pen, ("cumulated_volume", "m3"), 3.1)
    hours = np.divide(table["time"], HOUR)
    entered, left = np.array(table["cumulated_inflow"]), np.array(table["cumulated_outflow"])
    axes.plot(hours, entered, color=RED, label=pen.wording.label("cumulated_inflow"))
    axes.plot(hours, left, "--", color=BLUE, label=pen.wording.label("cumulated_outflow"))
    axes.set_ylim(bottom=0)
    pen.legend(figure)
    if result.facts["spills"]:
        return figure
    points, texts = [], []
    for name, i in (  # of equal peaks, the first, as in the text
        ("max_surplus", (entered - left).round(6).argmax()),
        ("max_deficit", (left - entered).round(6).argmax()),
    ):
        if result.values[name] > 0.005:
            has_room = result.values[name] > SHORTEST_ARROW * entered[-1]
            style = ARROW if has_room else ARROW | {"arrowstyle": "-"}
            axes.annotate("", (hours[i], entered[i]), (hours[i], left[i]), arrowprops=style)
            points.append((hours[i], max(entered[i], left[i])))
            texts.append(
                f"{pen.wording.label(name)}\n{pen.numbers.quantity(result.values[name], 'm3')}"
            )
    curves = [np.column_stack([hours, volumes]) for volumes in (entered, left)]
    place_labels(axes, points, texts, curves, 8.5)
    return figure


def _section(result: Result, pen: Pen) -> Figure:
    """Draw one cell to scale, with its pipes and its levels."""
    shape = Shape.of(result)
    cut = shape.section
    figure = pen.sheet(4.4 if shape.frame else 3.1)
    axes = figure.add_subplot(aspect="equal")
    axes.set_axis_off()
    points = [*cut.shell, *(point for path in cut.pipes.values() for point in path)]
    points += [corner for box in shape.frame for corner in (box[:2], box[2:])]
    xs, ys = zip(*points, strict=True)
    left, right, low, high = min(xs), max(xs), min(ys), shape.roof + WALL + 0.5
    gap = 0.04 * max(right - left, high - low)
    if shape.ground is not None and (shape.frame or low - gap < shape.ground < high):
        axes.fill_between((left - gap, right + gap), low - gap, shape.ground, color=SOIL, zorder=0)
        axes.plot((left - gap, right + gap), [shape.ground] * 2, color=EARTH, zorder=1)
    _structure(axes, shape, cut)
    _water(result, pen, axes, shape, cut)
    _pipes(result, pen, axes, shape, cut)
    _measures(result, pen, axes, shape, (left - 2 * gap, right + gap, high + gap))
    axes.set(xlim=(left - 6 * gap, right + 11 * gap), ylim=(low - gap, high + 3 * gap))
    return pen.legend(figure, LEGEND_COLUMNS)


def _structure(axes: Axes, shape: Shape, cut: Section) -> None:
    for left, bottom, right, top in shape.frame:
        concrete(axes, (left, bottom), (right, bottom), (right, top), (left, top), zorder=1.5)
    concrete(axes, *cut.shell)
    void = {"facecolor": "white", "edgecolor": INK, "linewidth": 0.8, "zorder": 2.1}
    axes.add_patch(Polygon(cut.room, **void))  # type: ignore[arg-type]
    if cut.chamber:
        left, bottom, right, top = cut.chamber
        axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, **void))  # type: ignore[arg-type]
    slab = shape.roof + WALL
    block(axes, (-0.1, 0.1), (slab, slab + 0.4))
    block(axes, (-0.3, 0.3), (slab + 0.4, slab + 0.5))


def _water(result: Result, pen: Pen, axes: Axes, shape: Shape, cut: Section) -> None:
    """The fire reserve stands on the dead layer, which takes in the water kept for contact."""
    values, floor, label = result.values, shape.floor, pen.wording.label
    wet = [(x, min(y, shape.top)) for x, y in cut.room]
    axes.add_patch(Polygon(wet, facecolor=WATER, zorder=2.2, label=pen("stored_water")))
    dead = floor + values["water_depth"] * values["dead_volume"] / values["adopted_volume"]
    contact = floor + (values["intake_height"] or 0.0)
    fire = (shape.fire or shape.top) if values["fire_reserve"] else dead
    for name, low, high, style in (
        ("contact_reserve", floor, contact, {"facecolor": BLUE, "alpha": 0.3}),
        ("vortex_layer" if contact > floor else "dead_volume", contact, dead, {"alpha": 0.5}),
        ("fire_reserve", dead, fire, {"fill": False, "hatch": "////", "edgecolor": GREY}),
    ):
        if high > low + 1e-6:
            layer = Rectangle((-shape.radius, low), 2 * shape.radius, high - low, facecolor=GREY)
            layer.set(linewidth=0, zorder=2.3, label=label(name), **style)
            axes.add_patch(layer)


def _pipes(result: Result, pen: Pen, axes: Axes, shape: Shape, cut: Section) -> None:
    """Those of a tank that is kept have no size, since the study does not know it."""
    sizes = {work.id: work.size for work in result.works if work.kind == "tank_pipework"}
    for name, (colour, dash) in STYLES.items():
        if name in cut.pipes:
            size = f" Ø {sizes[name]}" if name in sizes else ""
            xs, ys = zip(*cut.pipes[name], strict=True)
            label = pen.wording.text(f"term.{name}") + size
            axes.plot(xs, ys, linestyle=dash, color=colour, label=label, zorder=3)
    x, lip = cut.funnel, shape.lip
    axes.plot([x - lip, x, x + lip], [shape.top, shape.throat, shape.top], color=GREEN, zorder=3)
    left, bottom, right, top = cut.strainer
    block(axes, (left, right), (bottom, top), BLUE)


def _measures(
    result: Result, pen: Pen, axes: Axes, shape: Shape, margins: tuple[float, float, float]
) -> None:
    """Write the diameter over the roof, the heights to the left and the levels to the right."""
    metres, (left, right, high), r = partial(pen.numbers.quantity, unit="m"), margins, shape.radius
    floor, top = shape.floor, shape.top
    axes.annotate("", (-r, high), (r, high), arrowprops=ARROW)
    axes.text(0, high, f"Ø {metres(2 * r)}", ha="center", va="bottom")
    spans, levels = [(floor, top)], [("floor", floor), ("overflow", top)]
    if shape.frame and shape.ground is not None:
        spans.append((shape.ground, floor))
        levels.append(("tower_ground", shape.ground))
    elif shape.fire and 0.2 < (shape.fire - floor) / (top - floor) < 0.8:
        levels.append(("fire_top", shape.fire))
    for low, upper in spans:
        axes.annotate("", (left, low), (left, upper), arrowprops=ARROW)
        axes.text(left * 1.03, (low + upper) / 2, metres(upper - low), ha="right", va="center")
    sign = "+" * (result.values["floor_level"] is None)
    for name, level in levels:
        axes.plot([r, right], [level, level], color=INK, linewidth=0.4, zorder=2.5)
        axes.text(right * 1.02, level, f"{pen(name)}  {sign}{metres(level)}", va="center")
