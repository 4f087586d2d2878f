"""The steady water line of a sewer, from a level downstream, by the standard step method."""

import math
from functools import lru_cache

import numpy as np

from hydromemo.core.formula import G
from hydromemo.hydraulics.open_channel import Channel, Resistance, Section, shape_ratios

STEP = 5.0  # m; a backwater curve in a sewer is tens of metres long
FLATTEST = 1e-4  # a pipe that is level or rises has its friction worked at this slope
DEEPEST = 1000.0  # m of surcharge, where the table of depths ends


@lru_cache(maxsize=4096)  # a sewer is worked again and again, and most of its reaches do not change
def depth_upstream(
    section: Section,
    resistance: Resistance,
    slope: float,
    length: float,
    flow: float,
    depth_down: float,
) -> float:
    """Return the depth at the head of a reach, over its invert. Above the crown it is a pressure.

    A level downstream that is under the critical depth holds nothing back, and a steep reach that
    is not drowned to its head runs at its normal depth.

    >>> pipe, law = Section.circle(0.5), Resistance("manning-strickler", 70)
    >>> round(depth_upstream(pipe, law, 0.002, 100, 0.3073, 1.0), 2)  # twice the full-bore flow
    1.6
    """
    if flow <= 0:
        return max(depth_down - slope * length, 0.0)
    channel = Channel(section, max(slope, FLATTEST), resistance)
    filling, flows, _ = channel.curves
    wet = flows > 0
    depths = np.append(filling[wet] * section.height, DEEPEST)
    areas = np.append(shape_ratios(section.ovoid)[1][wet], 1.0) * section.area
    friction = channel.slope * (flow / np.append(flows[wet], flows[-1])) ** 2
    energy = depths + (flow / areas) ** 2 / (2 * G)
    calm = slice(int(energy.argmin()), None)  # from the critical depth up
    depths, energy, friction = depths[calm], energy[calm], friction[calm]
    steps = math.ceil(length / STEP)
    step = length / steps
    ahead = energy + friction * step / 2 - slope * step
    behind = np.maximum.accumulate(energy - friction * step / 2)
    depth = max(depth_down, depths[0])
    for _ in range(steps):
        depth = float(np.interp(np.interp(depth, depths, ahead), behind, depths))
    if depth <= depths[0] and (uniform := channel.at(flow)):
        return min(depth, uniform[0] * section.height)
    return depth
