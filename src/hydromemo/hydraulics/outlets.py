"""Throttles, the nappe of a weir, storage by the rainfall method, and the ground's water."""

from typing import Annotated

from numpy import pi, sqrt

from hydromemo.core.formula import G, Symbol, formula

Opening = Annotated[float, Symbol("D_o", "mm")]
Passed = Annotated[float, Symbol("Q_o", "l/s")]
Contraction = Annotated[float, Symbol("C_d")]
Drive = Annotated[float, Symbol("H_o", "m")]


@formula
def throttle_flow(
    throttle_coefficient: Contraction, throttle_diameter: Opening, throttle_head: Drive
) -> Passed:
    """The flow through a round opening under water, by Torricelli's law.

    Equation: Q_o = C_d π D_o² / 4 √(2 g H_o)
    Units: Q_o in m³/s; D_o, H_o in m.
    Range: the water upstream covers the opening. H_o is taken down to its centre, or to the water
        downstream if that is higher.
    Source: derived from Bernoulli's equation.

    >>> round(throttle_flow(0.6, 0.2, 1.0) * 1000, 1)  # l/s
    83.5
    """
    return throttle_coefficient * pi * throttle_diameter**2 / 4 * sqrt(2 * G * throttle_head)


@formula
def throttle_opening(
    throttled_flow: Passed, throttle_coefficient: Contraction, throttle_head: Drive
) -> Opening:
    """The round opening that passes a flow under a head.

    Equation: D_o = √(4 Q_o / (π C_d √(2 g H_o)))
    Units: D_o, H_o in m; Q_o in m³/s.
    Range: that of `throttle_flow`.
    Source: derived from `throttle_flow`.

    >>> round(throttle_opening(0.0835, 0.6, 1.0), 3)
    0.2
    """
    return sqrt(4 * throttled_flow / (pi * throttle_coefficient * sqrt(2 * G * throttle_head)))


@formula
def nappe(
    spilled_flow: Annotated[float, Symbol("Q_s", "m3/s")],
    discharge_coefficient: Annotated[float, Symbol("μ")],
    weir_length: Annotated[float, Symbol("L_w", "m")],
) -> Annotated[float, Symbol("H_w", "m")]:
    """The height of the water over a weir of a given length, by Poleni's formula.

    Equation: H_w = (3 Q_s / (2 μ √(2 g) L_w))^(2/3)
    Units: H_w, L_w in m; Q_s in m³/s.
    Range: a free nappe, from a level pool.
    Source: derived from `sewer_works.weir_length`, with no factor of safety.

    >>> round(nappe(0.3169, 0.6, 2.0), 3)
    0.2
    """
    return (1.5 * spilled_flow / (discharge_coefficient * sqrt(2 * G) * weir_length)) ** (2 / 3)


ActiveArea = Annotated[float, Symbol("S_a", "ha")]
Outflow = Annotated[float, Symbol("Q_ret", "l/s")]
Stored = Annotated[float, Symbol("V_r", "m3")]


@formula
def critical_minutes(
    net_outflow: Outflow,
    active_area: ActiveArea,
    montana_a: Annotated[float, Symbol("a", "mm/min")],
    montana_b: Annotated[float, Symbol("b")],
) -> Annotated[float, Symbol("t_c", bare=True)]:
    """The duration, in minutes, of the storm that asks most of a basin with a steady outflow.

    Equation: t_c = (Q_ret / (S_a a (1 + b)))^(1 / b)
    Units: Q_ret in m³/s; S_a in m²; a in m/s; t_c in minutes, as in Montana's law.
    Range: −1 < b < 0, and t_c among the durations that a and b were fitted on.
    Source: derived from Montana's law, where S_a a t^(1+b) − Q_ret t is greatest.

    >>> round(critical_minutes(0.01, 1e4, 0.006 / 60, -0.5))
    2500
    """
    return (net_outflow / (active_area * montana_a * (1 + montana_b))) ** (1 / montana_b)


@formula
def stored_volume(
    active_area: ActiveArea,
    storm_rain: Annotated[float, Symbol("P_t", "mm")],
    net_outflow: Outflow,
    critical_duration: Annotated[float, Symbol("t", "min")],
) -> Stored:
    """What is left in a basin at the end of a storm, by the rainfall method.

    Equation: V_r = S_a P_t − Q_ret t
    Units: V_r in m³; S_a in m²; P_t in m; Q_ret in m³/s; t in s.
    Range: an outflow that is steady from the first drop, a basin that starts empty, and no delay
        in the sewer.
    Source: definition.

    >>> round(stored_volume(1e4, 0.3, 0.01, 150_000))
    1500
    """
    return active_area * storm_rain - net_outflow * critical_duration


@formula
def critical_rain(
    montana_a: Annotated[float, Symbol("a", "mm/min")],
    critical_minutes: Annotated[float, Symbol("t_c", bare=True)],
    montana_b: Annotated[float, Symbol("b")],
    critical_duration: Annotated[float, Symbol("t", "min")],
) -> Annotated[float, Symbol("P_t", "mm")]:
    """The depth of the storm that sizes a store.

    Equation: P_t = a t_c^b t
    Units: P_t in m; a in m/s; t in s, and t_c the same duration in minutes.
    Range: the durations that a and b were fitted on.
    Source: derived from Montana's law, as its intensity times the duration.

    >>> round(critical_rain(0.003 / 60, 25, -0.5, 1500) * 1000, 1)  # mm
    15.0
    """
    return montana_a * critical_minutes**montana_b * critical_duration


@formula
def spilled_volume(
    active_area: ActiveArea,
    critical_rain: Annotated[float, Symbol("P_t", "mm")],
    upstream_volume: Annotated[float, Symbol("V_up", "m3")],
    storm_passed: Annotated[float, Symbol("Q_cp", "l/s")],
    critical_duration: Annotated[float, Symbol("t", "min")],
) -> Annotated[float, Symbol("V_spill", "m3")]:
    """What an overflow spills in a storm, by the rainfall method.

    Equation: V_spill = S_a P_t + V_up − Q_cp t
    Units: V_spill, V_up in m³; S_a in m²; P_t in m; Q_cp in m³/s; t in s.
    Range: even rain, and no delay in the sewer. S_a drains here with no overflow on the way, V_up
        comes through those upstream, and Q_cp is the storm water that this one passes on.
    Source: derived from the balance of volumes.

    >>> round(spilled_volume(1e4, 0.015, 30, 0.02, 1500))
    150
    """
    return active_area * critical_rain + upstream_volume - storm_passed * critical_duration


@formula
def seepage(
    permeability: Annotated[float, Symbol("K", "mm/h")],
    seeping_area: Annotated[float, Symbol("S_i", "m2")],
    clogging_safety: Annotated[float, Symbol("s_i")],
) -> Annotated[float, Symbol("Q_inf", "l/s")]:
    """What the ground takes in, by Darcy's law under a gradient of one.

    Equation: Q_inf = K S_i / s_i
    Units: Q_inf in m³/s; K in m/s; S_i in m².
    Range: unsaturated ground, a metre or more above the water table. s_i allows for clogging.
    Source: derived from Darcy's law.

    >>> round(seepage(1e-5, 400, 2) * 1000, 1)  # l/s
    2.0
    """
    return permeability * seeping_area / clogging_safety


@formula
def flotation_ratio(
    holding_weight: Annotated[float, Symbol("W", "kN")],
    displaced_volume: Annotated[float, Symbol("V_d", "m3")],
) -> Annotated[float, Symbol("F_s")]:
    """The weight that holds an empty structure down, over Archimedes' thrust.

    Equation: F_s = W / (ρ g V_d)
    Units: W in N; V_d in m³.
    Range: no friction of the ground on the walls, which is on the safe side.
    Source: derived from Archimedes' principle.

    >>> round(flotation_ratio(58_860, 5), 2)
    1.2
    """
    return holding_weight / (1000 * G * displaced_volume)
