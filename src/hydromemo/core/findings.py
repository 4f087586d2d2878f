"""The findings of a study: one for each fault, however many elements, rules and items it touches.

Every summary counts these, and nothing else.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from hydromemo.core.checks import STATUSES, Check, Status

if TYPE_CHECKING:  # the command counts findings, and would import numpy for nothing
    from hydromemo.core.results import Result

# The rules that are one fault, the most telling first. Any other rule is a fault of its own.
# Each fault has a title under `fault` in the wording, and may have a remedy in place of its rules'.
FAULTS = {
    "lack_of_head": ("arrival_pressure", "tank_arrival", "grade_line"),
    "low_pressure": ("day_pressure", "min_pressure", "later_pressure"),
    "no_supply": ("connected", "tank_level", "tank_sustained", "tank_refilled"),
    "fire_supply": ("fire_pressure", "fire_depression", "fire_velocity", "fire_tank_inlet"),
    "hard_reduction": ("reducer_cavitation", "reducer_ratio"),
    "large_segment": ("segment_share", "segment_length"),
    "stale_water": ("network_water_age", "still_water"),
    "unsolved": ("solved", "day_solved", "stable"),
    "depression": ("no_vapour", "no_depression"),
    "pipe_class": (
        "pipe_class", "static_class", "running_class", "surge_class", "force_main_class",
        "test_within_class",
    ),
    "surge_protection": (
        "air_volume_found", "closure_time_found", "surge_vapour", "surge_depression",
        "air_admitted", "surge_margin",
    ),
    "weak_pump": ("pump_reaches", "duty_flow"),
    "low_pump_flow": ("least_flow", "lone_inlet_flow"),
    "beyond_curve": ("duty_on_curve", "duty_within_points"),
    "hazen_williams_range": ("hazen_williams_diameter", "hazen_williams_velocity"),
    "self_cleansing": (
        "cleansing_slope", "cleansing_full", "cleansing_tenth", "cleansing_hundredth",
        "cleansing_dry",
    ),
    "connection_level": ("connection_level",),
    "flooding": ("node_flooding", "node_freeboard", "pipe_surcharge"),
    "caquot_range": ("caquot_area", "caquot_slope", "caquot_coefficient"),
    "plant_capacity": (
        "plant_dry_flow", "plant_storm_flow", "plant_wastewater", "plant_bod_load",
        "plant_population",
    ),
    "inconsistent_analysis": ("ion_balance", "hardness_agrees"),
    "hard_water": ("water_hardness", "computed_hardness"),
    "proof": (
        "proof_run", "proof_source", "proof_flow", "proof_grade_line", "proof_reserve",
        "proof_refilled", "proof_pressure", "proof_fire_pressure", "proof_fire_level",
        "proof_fire_depression", "proof_warnings",
    ),
}  # fmt: skip
_FAULT_OF = {rule: fault for fault, rules in FAULTS.items() for rule in rules}
_RANK = {rule: rank for rules in FAULTS.values() for rank, rule in enumerate(rules)}
COUNTED: tuple[Status, ...] = ("fail", "warn", "not_verified")


@dataclass(frozen=True)
class Finding:
    """One fault: the first item that shows it, with its checks there, and the others that it touches."""

    result: "Result"
    name: str
    checks: list[Check]
    also_in: list[str]

    @property
    def worst(self) -> Check:
        """The check that speaks for the others."""
        return min(self.checks, key=gravity)

    @property
    def status(self) -> Status:
        """Whether it is a failure, a warning or a point that is not verified."""
        return self.worst.status

    @property
    def rules(self) -> dict[str, Check]:
        """The worst check of each rule, the gravest first."""
        rules: dict[str, Check] = {}
        for check in sorted(self.checks, key=gravity):
            rules.setdefault(check.name, check)
        return rules

    @property
    def elements(self) -> list[str]:
        """The pipes, nodes or other parts that it touches."""
        return list(dict.fromkeys(check.element for check in self.checks if check.element))


def gravity(check: Check) -> tuple[int, int, bool, float]:
    """Order checks from the gravest. A miss too great to have a value comes before the others."""
    unbounded = check.checked and check.value is None
    return STATUSES.index(check.status), _RANK.get(check.name, 0), not unbounded, check.margin


def findings_of(results: Iterable["Result"]) -> list[Finding]:
    """Gather the checks that do not pass into findings, in the order of the study."""
    missed = [
        (result, check, (check.owner or result.address, fault_of(check)))
        for result in results
        for check in result.checks
        if check.verdict != "pass"
    ]
    failed = {fault for _, check, fault in missed if check.verdict == "fail"}
    found: dict[tuple[str, str, bool], Finding] = {}
    for result, check, fault in missed:
        # A check that a failure makes void names that fault, and is part of its finding.
        apart = check.status == "not_verified" and not (check.fault and fault in failed)
        finding = found.setdefault((*fault, apart), Finding(result, fault[1], [], []))
        if finding.result is result:
            finding.checks.append(check)
        elif check.verdict == "fail" and finding.status != "fail":  # it was only a warning there
            others = [a for a in (finding.result.address, *finding.also_in) if a != result.address]
            found[*fault, apart] = Finding(result, fault[1], [check], others)
        elif result.address not in finding.also_in:
            finding.also_in.append(result.address)
    return list(found.values())


def tally(statuses: Iterable[str]) -> dict[str, int]:
    """Count findings by their status."""
    given = list(statuses)
    return {status: given.count(status) for status in COUNTED}


def fault_of(check: Check) -> str:
    """Name the fault that a check shows."""
    return check.fault or _FAULT_OF.get(check.name, check.name)
