"""Design rain: from the statistics of daily maxima, and Montana's law."""

from typing import Annotated

from numpy import exp, log, sqrt

from hydromemo.core.formula import Symbol, formula

Daily = Annotated[float, Symbol("P_d", "mm")]
Depth = Annotated[float, Symbol("P_t", "mm")]
Intensity = Annotated[float, Symbol("i", "l/s/ha")]
Minutes = Annotated[float, Symbol("t", bare=True)]


@formula
def daily_rain(
    mean_daily_max: Annotated[float, Symbol("P_m", "mm")],
    variation: Annotated[float, Symbol("C_v")],
    normal_variate: Annotated[float, Symbol("z")],
) -> Daily:
    """The daily rain of a return period, whose normal variate is z.

    Equation: P_d = P_m / √(1 + C_v²) × exp(z √(ln(1 + C_v²)))
    Units: P_d, P_m in m.
    Range: yearly maxima that follow a log-normal (Galton) law, and a period not far beyond the
        record.
    Source: relayed from the Ouargla study, which gives the example.

    >>> round(daily_rain(mean_daily_max=0.0165, variation=0.36, normal_variate=1) * 1000, 2)  # mm
    22.01
    """
    return (
        mean_daily_max / sqrt(1 + variation**2) * exp(normal_variate * sqrt(log(1 + variation**2)))
    )


@formula
def storm_rain(
    daily_factor: Annotated[float, Symbol("k")],
    daily_rain: Daily,
    minutes: Minutes,
    climatic_exponent: Annotated[float, Symbol("c")],
) -> Depth:
    """The rain of a storm shorter than a day; k turns a calendar day into any 24 hours.

    Equation: P_t = k P_d (t / 1440)^c
    Units: P_t, P_d in m; t in minutes.
    Range: 0 < t ≤ 1440, with the exponent c of the region.
    Source: relayed from the Ouargla study, which gives the example.

    >>> round(storm_rain(1.13, 0.02201, 15, 0.31) * 1000, 2)  # mm
    6.04
    """
    return daily_factor * daily_rain * (minutes / 1440) ** climatic_exponent


@formula
def mean_intensity(
    storm_rain: Depth, storm_duration: Annotated[float, Symbol("t", "min")]
) -> Intensity:
    """The mean intensity of a storm.

    Equation: i = P_t / t
    Units: i in m/s; P_t in m; t in s.
    Range: t > 0.
    Source: definition. The example is that of the Ouargla study.

    >>> round(mean_intensity(storm_rain=0.00604, storm_duration=900) * 1e7)  # l/s/ha
    67
    """
    return storm_rain / storm_duration


@formula
def montana(
    montana_a: Annotated[float, Symbol("a", "mm/min")],
    minutes: Minutes,
    montana_b: Annotated[float, Symbol("b")],
) -> Intensity:
    """Montana's law of intensity against duration.

    Equation: i = a t^b
    Units: i, a in m/s; t in minutes.
    Range: the durations and the return period that a and b were fitted on. Here b < 0, where some
        tables give −b.
    Source: relayed from public programs that apply the French instruction of 1977.

    >>> round(montana(montana_a=5.9 / 60000, minutes=15, montana_b=-0.59) * 60000, 3)  # mm/min
    1.194
    """
    return montana_a * minutes**montana_b
