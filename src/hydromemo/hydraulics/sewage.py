"""The flows that a sewer drains: wastewater, and runoff by the rational method or by Caquot's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from numpy import sqrt

from hydromemo.core.formula import Symbol, Unrecorded, Workings, formula
from hydromemo.hydraulics.demand import N
from hydromemo.hydraulics.rainfall import Intensity
from hydromemo.hydraulics.symbols import L

Mean = Annotated[float, Symbol("Q_m", "l/s")]
PeakFactor = Annotated[float, Symbol("K_p")]
Coefficient = Annotated[float, Symbol("C_r")]
Hectares = Annotated[float, Symbol("A")]
B = Annotated[float, Symbol("b")]
U = Annotated[float, Symbol("u")]
K = Annotated[float, Symbol("k")]
Elongation = Annotated[float, Symbol("M")]
Correction = Annotated[float, Symbol("m")]


@formula
def wastewater(
    return_ratio: Annotated[float, Symbol("K_r")],
    population: N,
    per_capita: Annotated[float, Symbol("q", "l/d")],
) -> Mean:
    """The mean flow of wastewater.

    Equation: Q_m = K_r N q
    Units: Q_m, q in m³/s.
    Range: 0 ≤ K_r ≤ 1, usually 0.8.
    Source: definition of the return ratio K_r.

    >>> round(wastewater(return_ratio=0.8, population=5400, per_capita=0.15 / 86400) * 1000, 2)  # l/s
    7.5
    """
    return return_ratio * population * per_capita


@formula
def sewage_peak_factor(
    mean_litres: Annotated[float, Symbol("Q_m", bare=True)],
    max_peak_factor: Annotated[float, Symbol("K_max")],
) -> PeakFactor:
    """The peak factor of a mean flow of wastewater.

    Equation: K_p = min(1.5 + 2.5 / √(Q_m), K_max)
    Units: Q_m in l/s.
    Range: Q_m > 0. K_max is usually 4, or 3.
    Source: relayed from the Ouargla study, but for the ceiling K_max, which is customary.

    >>> round(sewage_peak_factor(mean_litres=255.384, max_peak_factor=4), 3)
    1.656
    >>> round(sewage_peak_factor(mean_litres=0.1, max_peak_factor=4), 3)
    4.0
    """
    return min(1.5 + 2.5 / sqrt(mean_litres), max_peak_factor)


@formula
def cleansing_slope(
    peak_litres: Annotated[float, Symbol("Q_p", bare=True)],
    flush_litres: Annotated[float, Symbol("Q_0", bare=True)],
) -> Annotated[float, Symbol("I_min", "m/m")]:
    """The slope on which wastewater drags on the wall at 1 Pa, and so carries its solids.

    Equation: I_min = 0.0055 / max(Q_p, Q_0)^0.47
    Units: Q_p and Q_0 in l/s; I_min in m/m.
    Range: circular pipes with Manning's n = 0.013. Q_0 is 1.5 l/s, about the flush of one toilet.
    Source: relayed from summaries of the Brazilian standard NBR 9649 (1986). Q_0 was read in an
        extract of its clause 5.1.1.1.

    >>> round(cleansing_slope(peak_litres=0.5, flush_litres=1.5), 5)
    0.00455
    >>> round(cleansing_slope(peak_litres=10, flush_litres=1.5), 5)
    0.00186
    """
    return 0.0055 / max(peak_litres, flush_litres) ** 0.47


@formula
def dry_peak(
    peak_factor: PeakFactor, infiltration: Annotated[float, Symbol("f")], wastewater: Mean
) -> Annotated[float, Symbol("Q_dry", "l/s")]:
    """The dry-weather peak.

    Equation: Q_dry = (K_p + f) Q_m
    Units: Q_dry, Q_m in m³/s.
    Range: infiltration is a share f of the mean flow, and has no peak.
    Source: definition.

    >>> round(dry_peak(peak_factor=2.4, infiltration=0.25, wastewater=0.008) * 1000, 2)  # l/s
    21.2
    """
    return (peak_factor + infiltration) * wastewater


@formula
def rational_flow(
    runoff_coefficient: Coefficient, intensity: Intensity, area: Annotated[float, Symbol("A", "ha")]
) -> Annotated[float, Symbol("Q_r", "l/s")]:
    """The peak of runoff, by the rational method.

    Equation: Q_r = C_r i A
    Units: Q_r in m³/s; i in m/s; A in m².
    Range: a small catchment, under an even rain that lasts at least its time of concentration.
    Source: relayed from the Ouargla study.

    >>> round(rational_flow(runoff_coefficient=0.3, intensity=67e-7, area=5 * 10000) * 1000, 1)  # l/s
    100.5
    """
    return runoff_coefficient * intensity * area


@formula
def caquot_u(montana_b: B) -> U:
    """The exponent that Caquot's formula is built on.

    Equation: u = 1 + 0.287 b
    Units: none.
    Range: Montana's b, between −1 and 0.
    Source: relayed from public programs that apply the French instruction of 1977.

    >>> round(caquot_u(montana_b=-0.59), 5)
    0.83067
    """
    return 1 + 0.287 * montana_b


@formula
def caquot_k(montana_b: B, montana_mm_min: Annotated[float, Symbol("a")], caquot_u: U) -> K:
    """Caquot's regional coefficient.

    Equation: k = (0.5^b a / 6.6)^(1 / u)
    Units: a in mm/min; k in the units of `caquot_flow`.
    Range: Montana's a and b for durations in minutes, with b < 0.
    Source: relayed from public programs that apply the French instruction of 1977.

    >>> round(caquot_k(montana_b=-0.59, montana_mm_min=5.9, caquot_u=0.83067), 3)
    1.43
    """
    return (0.5**montana_b * montana_mm_min / 6.6) ** (1 / caquot_u)


@formula
def elongation(flow_length: L, hectares: Hectares) -> Elongation:
    """A catchment's length over the side of a square of its area.

    Equation: M = max(L / √(10000 A), 0.8)
    Units: L in m; A in ha.
    Range: L is the longest path of the water. Caquot's correction stops at M = 0.8.
    Source: relayed from public programs that apply the French instruction of 1977.

    >>> round(elongation(flow_length=800, hectares=10), 3)
    2.53
    >>> round(elongation(flow_length=200, hectares=10), 3)
    0.8
    """
    return max(flow_length / sqrt(10000 * hectares), 0.8)


@formula
def caquot_correction(elongation: Elongation, montana_b: B, caquot_u: U) -> Correction:
    """The correction for an elongation other than 2.

    Equation: m = (M / 2)^(0.84 b / u)
    Units: none.
    Range: M ≥ 0.8.
    Source: relayed from public programs that apply the French instruction of 1977. One of them has
        the exponent 0.7 b.

    >>> round(caquot_correction(elongation=2.53, montana_b=-0.59, caquot_u=0.83067), 3)
    0.869
    """
    return (elongation / 2) ** (0.84 * montana_b / caquot_u)


@formula
def caquot_flow(
    caquot_correction: Correction,
    caquot_k: K,
    catchment_slope: Annotated[float, Symbol("I", "m/m")],
    runoff_coefficient: Coefficient,
    hectares: Hectares,
    montana_b: B,
    caquot_u: U,
) -> Annotated[float, Symbol("Q_r", "m3/s")]:
    """The peak of runoff, by Caquot's superficial method.

    Equation: Q_r = m k I^(−0.41 b / u) C_r^(1 / u) A^((0.95 + 0.507 b) / u)
    Units: Q_r in m³/s; I in m/m; A in ha.
    Range: A ≤ 200 ha, I from 0.002 to 0.05, C_r from 0.2 to 1.
    Source: relayed from public programs that apply the French instruction of 1977.

    >>> round(caquot_flow(0.8692, 1.4295, 0.01, 0.5, 10, -0.59, 0.83067), 3)
    0.857
    """
    return (
        caquot_correction
        * caquot_k
        * catchment_slope ** (-0.41 * montana_b / caquot_u)
        * runoff_coefficient ** (1 / caquot_u)
        * hectares ** ((0.95 + 0.507 * montana_b) / caquot_u)
    )


@dataclass(frozen=True)
class Basin:
    """A catchment, or several assembled, with its peak flow."""

    hectares: float
    coefficient: float
    slope: float
    length: float
    flow: float = 0.0


@dataclass(frozen=True)
class Caquot:
    """Caquot's method for one rain, with `a` in mm/min."""

    a: float
    b: float

    def basin(self, basin: Basin, note: Workings | None = None) -> Basin:
        """Return a catchment with its flow."""
        note = note or Unrecorded()
        u = note(caquot_u, self.b)
        k = note(caquot_k, self.b, self.a, u)
        m = note(caquot_correction, note(elongation, basin.length, basin.hectares), self.b, u)
        return replace(
            basin,
            flow=note(caquot_flow, m, k, basin.slope, basin.coefficient, basin.hectares, self.b, u),
        )

    def in_series(self, basins: Sequence[Basin]) -> Basin:
        """Assemble catchments that drain one into the next.

        Equation: L = ΣL_j and I = (L / Σ(L_j / √I_j))². The areas add, and weigh the coefficients.
        Source: relayed, as `caquot_flow` is. The bounds on the assembled flow are unverified.
        """
        length = sum(b.length for b in basins)
        slope = (length / sum(b.length / b.slope**0.5 for b in basins)) ** 2
        return self._assembled(basins, slope, length)

    def in_parallel(self, basins: Sequence[Basin]) -> Basin:
        """Assemble catchments that meet at their outlets.

        Equation: I = Σ(I_j Q_j) / ΣQ_j, and L is that of the catchment with the highest flow.
        Source: relayed, as `caquot_flow` is. The bounds on the assembled flow are unverified.
        """
        slope = sum(b.slope * b.flow for b in basins) / sum(b.flow for b in basins)
        return self._assembled(basins, slope, max(basins, key=lambda b: b.flow).length)

    def _assembled(self, basins: Sequence[Basin], slope: float, length: float) -> Basin:
        if len(basins) == 1:
            return basins[0]
        area, flows = sum(b.hectares for b in basins), [b.flow for b in basins]
        coefficient = sum(b.coefficient * b.hectares for b in basins) / area
        whole = self.basin(Basin(area, coefficient, slope, length))
        # The whole gives no less than its largest part, and no more than all its parts.
        return replace(whole, flow=min(max(whole.flow, *flows), sum(flows)))
