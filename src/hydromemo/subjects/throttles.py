"""The device that holds back a flow: at an overflow, or at the outlet of a basin."""

from dataclasses import dataclass
from typing import Literal

from hydromemo.core.works import Work
from hydromemo.hydraulics.outlets import throttle_flow, throttle_opening

Device = Literal["orifice", "vortex"]
# Customary values, unverified. A vortex valve's true curve is its maker's.
COEFFICIENTS: dict[Device, float] = {"orifice": 0.6, "vortex": 0.25}
ROUNDS = 30  # of sizing, since the head is taken to the centre of the opening being sized


@dataclass(frozen=True)
class Throttle:
    """A round opening, whose bottom is at `invert`. It passes C A √(2 g h)."""

    kind: Device
    diameter: float
    invert: float
    coefficient: float

    def head(self, level: float, tail: float) -> float:
        """Return the head across it, between two water levels."""
        return level - max(tail, self.invert + self.diameter / 2)

    def flow(self, level: float, tail: float) -> float:
        """Return what passes. Until the water covers the opening, it acts as a weir."""
        top = self.invert + self.diameter
        if level <= max(tail, self.invert):
            return 0.0
        if level >= top:
            return throttle_flow(self.coefficient, self.diameter, self.head(level, tail))
        depth = level - self.invert
        full = throttle_flow(self.coefficient, self.diameter, self.diameter / 2)
        drowned = max(tail - self.invert, 0.0) / depth
        # Villemonte's factor for a drowned weir.
        return float(full * (depth / self.diameter) ** 1.5 * (1 - drowned**1.5) ** 0.385)


def device_for(flow: float, head: float, least: float) -> tuple[Device, float]:
    """Return an orifice or, where that would be under `least` and clog, a vortex valve."""
    plain = throttle_opening(flow, COEFFICIENTS["orifice"], head)
    if plain >= least:
        return "orifice", plain
    return "vortex", throttle_opening(flow, COEFFICIENTS["vortex"], head)


def sized(flow: float, level: float, tail: float, invert: float, least: float) -> Throttle | None:
    """Return the throttle that passes a flow between two levels, to the millimetre; None if none can."""
    if flow <= 0 or level <= max(tail, invert):
        return None
    plain = _opening("orifice", flow, level, tail, invert)
    if plain is None or plain.diameter >= least:
        return plain
    return _opening("vortex", flow, level, tail, invert) or plain


def _opening(
    kind: Device, flow: float, level: float, tail: float, invert: float
) -> Throttle | None:
    """Return None if the water would not cover the opening."""
    found = Throttle(kind, 0.0, invert, COEFFICIENTS[kind])
    for _ in range(ROUNDS):
        diameter = throttle_opening(flow, found.coefficient, found.head(level, tail))
        if diameter > level - invert + 1e-6:
            return None
        if diameter == found.diameter:
            break
        found = Throttle(kind, diameter, invert, found.coefficient)
    return Throttle(kind, max(round(found.diameter, 3), 0.001), invert, found.coefficient)


def work(name: str, throttle: Throttle | None, flow: float) -> Work:
    """Declare a throttle or, with none, a regulator. It is priced by its kind."""
    kind, size = "regulator", f"{1000 * flow:.1f} l/s"
    if throttle:
        kind, size = throttle.kind, f"{1000 * throttle.diameter:.0f} mm, {size}"
    return Work(id=name, kind="throttle", size=size, variant=kind, wording=kind)
