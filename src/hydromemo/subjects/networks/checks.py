"""The checks of a network."""

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np

from hydromemo.core.checks import Check, at_least, at_most, lacking, unless_chosen
from hydromemo.core.formula import Array
from hydromemo.engines.epanet.model import Status
from hydromemo.hydraulics.head_loss import Law
from hydromemo.project.catalogue import Size
from hydromemo.project.common import Criteria
from hydromemo.subjects.networks.cases import speed_limits
from hydromemo.subjects.networks.extremes import Extremes
from hydromemo.subjects.networks.graph import Graph
from hydromemo.subjects.networks.incidents import least_pressure
from hydromemo.subjects.networks.schema import Network
from hydromemo.subjects.networks.solution import Solution, is_possible, known

OUTLET_DEPTH = 2.0  # m: an ordinary trench reaches no water that is deeper under its node


def low_pressure_checks(name: str, seen: Extremes, criteria: Criteria) -> Iterator[Check]:
    """Check the lowest pressure of each served node that has water."""
    graph, needed = seen.graph, seen.graph.least_pressures(criteria.pressure.min).tolist()
    for i in np.flatnonzero(graph.served & ~np.isnan(seen.lowest)).tolist():
        least, node = needed[i], graph.nodes[i].id
        yield least_pressure(
            name, seen.lowest[i], least, graph.boiling[i], node, **seen.lowest_in[i]
        )


def later_checks(later: Extremes | None, criteria: Criteria) -> list[Check]:
    """Return the nodes that lack pressure in the week after the run."""
    found = low_pressure_checks("later_pressure", later, criteria) if later else ()
    return [check for check in found if check.verdict != "pass"]


def pipe_checks(
    peak: Solution, seen: Extremes, criteria: Criteria, law: Law, fastest: float | Array
) -> Iterator[Check]:
    """Check each pipe's bore, and the highest speed that it sees outside a fire or an outage."""
    limits = np.broadcast_to(fastest, len(peak.sizes)).tolist()
    columns = (peak.sizes, peak.flow.tolist(), seen.fastest.tolist(), limits)
    for pipe, size, flow, speed, most in zip(peak.graph.pipes, *columns, strict=False):
        if not math.isnan(speed) and not pipe.shut:
            yield at_most("max_velocity", speed, most, "m/s", pipe.id)
            yield at_least("min_velocity", speed, criteria.velocity.min, "m/s", pipe.id, "warn")
        if not pipe.existing:
            bore = at_least(
                "min_diameter", size.inner_diameter, criteria.min_diameter, "mm", pipe.id
            )
            yield from unless_chosen(bore, pipe.size is None or bool(pipe.role))
        if not math.isnan(flow):
            own_law = replace(law, coefficient=pipe.coefficient)
            yield from own_law.range_checks(flow, size.inner_diameter, pipe.id)


def source_checks(graph: Graph) -> Iterator[Check]:
    """Yield the sources whose water is too deep for a pipe in an ordinary trench to leave by gravity."""
    piped = {end for pipe in graph.pipes for end in (pipe.start, pipe.end)}
    for node in (graph.nodes[i] for i in graph.sources if i in piped):
        lowest = node.elevation - OUTLET_DEPTH
        if not node.span and node.level is not None and node.level < lowest:
            yield at_least("source_level", node.level, lowest, "m", node.id, "warn")


def inlet_checks(peak: Solution) -> Iterator[Check]:
    """Check that reducers and break-pressure tanks get the head that they are set to."""
    graph = peak.graph
    for link, device in enumerate(graph.devices, len(graph.pipes)):
        if device.head is not None and (inlet := known(peak.pressure[device.start])) is not None:
            ground, is_tank = graph.elevation[device.start], device.kind == "break-tank"
            name = "tank_inlet" if is_tank else "reducer_inlet"
            needed = device.head - ground + device.open_loss(peak.flow[link])
            yield at_least(name, inlet, needed, "m", device.id, "fail" if is_tank else "warn")


def high_pressure_checks(
    seen: Extremes, criteria: Criteria, hydrants: Container[str]
) -> Iterator[Check]:
    """Check the highest pressures: those at rest or, after a pump, those of another hour."""
    graph = seen.graph
    unbounded = (~is_possible(graph, seen.highest) & (seen.highest > 0)).tolist()
    pressure = np.where(is_possible(graph, seen.highest), seen.highest, np.nan).tolist()
    for i, node in enumerate(graph.nodes):
        if unbounded[i]:
            yield lacking("bounded_pressure", node.id, "fail", **seen.highest_in[i])
        elif (node.served or node.id in hydrants) and not math.isnan(pressure[i]):
            yield at_most("max_pressure", pressure[i], criteria.pressure.max, "m", node.id)


def class_checks(graph: Graph, sizes: Sequence[Size], highest: Array) -> Iterator[Check]:
    """Check each pipe's class against the highest pressure of any case at its ends."""
    pressure, unrated = highest.tolist(), []
    for pipe, size in zip(graph.pipes, sizes, strict=True):
        ends = [pressure[end] for end in (pipe.start, pipe.end) if not math.isnan(pressure[end])]
        if ends and size.pressure_class is None:
            unrated.append(max(ends))
        elif ends:
            yield at_most("pipe_class", max(ends), size.pressure_class, "bar", pipe.id)
    if unrated:
        yield at_most("pipe_class", max(unrated), None, "bar")


def shut_off_checks(static: Solution) -> Iterator[Check]:
    """A pump that runs against a network at rest sets its pressure, by a head that may not be given."""
    status = static.state.status
    for link, pump in enumerate(static.graph.devices, len(static.graph.pipes)):
        if pump.kind == "pump" and status is not None and status[link] > Status.CLOSED:
            lift = known(static.head[pump.end] - static.head[pump.start])
            is_on_curve = pump.curve and max(static.flow[link], 0) >= pump.curve[0][0]
            if lift and not is_on_curve:
                yield at_most("shut_off_head", lift, None, "m", pump.id)


def fire_checks(solution: Solution, network: Network) -> Iterator[Check]:
    """Check one fire case."""
    graph, pressure, fire = solution.graph, solution.pressure, network.fire
    name = solution.case.name.removeprefix("fire:")
    for i in solution.case.fires:
        if not np.isnan(pressure[i]):
            hydrant = graph.nodes[i].id
            yield least_pressure(
                "fire_pressure", pressure[i], fire.pressure, graph.boiling[i], hydrant
            )
    if (lowest := solution.lowest()) is not None:
        yield least_pressure("fire_depression", pressure[lowest], 0.0, graph.boiling[lowest], name)
    limits = np.broadcast_to(speed_limits(network, graph, fire.max_velocity), len(graph.pipes))
    pipe = int((solution.velocity - limits).argmax())
    yield at_most("fire_velocity", solution.velocity[pipe], float(limits[pipe]), "m/s", name)
    spare = [
        solution.head[tank.start] - tank.head
        for tank in graph.devices
        if tank.kind == "break-tank" and tank.head is not None
    ]
    if spare := [head for head in spare if not np.isnan(head)]:
        yield at_least("fire_tank_inlet", min(spare), 0.0, "m", name)
