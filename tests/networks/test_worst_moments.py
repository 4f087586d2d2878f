"""A case is judged at its worst moment, and a tank over the days that follow."""

import math

import pytest
from networks.helpers import check, loss, network
from pytest import approx
from support import compute, memoir_html, missed, open_project, row, write_project

FIRE = 17
TOWN = "[JUNCTIONS]\nA 50 2\nB 55 3\n[OPTIONS]\nUNITS LPS\n"
TWO_PEAKS = """
[JUNCTIONS]
A 50 20 TOWN
B 55 8 MILL
[RESERVOIRS]
R 100
[PIPES]
P1 R A 500 250 130
P2 R B 1100 125 130
[PATTERNS]
TOWN 1 1.5 0.5 0.5
MILL 0.1 0.1 1.5 0.1
[OPTIONS]
UNITS LPS
"""
STANDBY = TOWN + "[RESERVOIRS]\nR 100\nQ 100\n[PIPES]\nP1 R B 1500 100 130\nP2 A B 1 900 130\n"
STANDBY += "P3 Q B 100 200 130 0 CLOSED\n"


def test_a_fire_is_judged_when_its_own_pipe_is_busiest(tmp_path):
    result = network(tmp_path, TWO_PEAKS, "hydrants: [B]")
    found = check(result, "fire_pressure", "B")
    assert (found.verdict, found.value) == (
        "fail",
        approx(45 - loss(12 + FIRE, 0.125, 1100), abs=0.1),
    )
    assert row(result, "fire", hydrant="B")["worst_at"] == "02:00"
    assert row(result, "nodes", case="fire:B", node="B")["demand"] == approx(0.029, rel=1e-3)


def test_and_is_sized_for_then(tmp_path):
    result = network(tmp_path, TWO_PEAKS, "hydrants: [B], resize: true, catalogue: pe100-pn10")
    bore = row(result, "pipes", case="peak", pipe="P2")["inner_diameter"]
    assert 45 - loss(12 + FIRE, bore, 1100) >= 10 and not missed(result)


def test_a_fire_meets_the_lowest_level_of_its_source(tmp_path):
    text = TOWN + "[RESERVOIRS]\nR 100 H\n[PATTERNS]\nH 1 0.7\n"
    text += "[PIPES]\nP1 R B 500 150 130\nP2 A B 1 900 130\n"
    found = check(network(tmp_path, text, "hydrants: [B]"), "fire_pressure", "B")
    assert (found.verdict, found.value) == (
        "fail",
        approx(15 - loss(5 + FIRE, 0.15, 500), abs=0.05),
    )


@pytest.mark.parametrize(
    "timer",
    [
        "[CONTROLS]\nLINK P3 CLOSED AT CLOCKTIME 8 PM\n",
        "[RULES]\nRULE 1\nIF SYSTEM TIME < 5\nTHEN PIPE P3 STATUS IS OPEN\nELSE PIPE P3 STATUS IS CLOSED\n",
        "[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME < 5 AM\nTHEN PIPE P3 STATUS IS OPEN\nELSE PIPE P3 STATUS IS CLOSED\n",
    ],
)
def test_a_fire_meets_the_hours_when_a_feed_is_shut(tmp_path, timer):
    result = network(tmp_path, STANDBY.replace("CLOSED", "OPEN") + timer, "hydrants: [B]")
    assert check(result, "fire_pressure", "B").value == approx(45 - loss(22, 0.1, 1500), abs=0.2)


def test_an_outage_too(tmp_path):
    text = TWO_PEAKS + "[PIPES]\nP3 R B 1500 90 130\n"
    found = check(network(tmp_path, text, "cases: [outage]"), "outage_pressure", "P2")
    assert (found.verdict, found.value) == ("fail", approx(45 - loss(12, 0.09, 1500), abs=0.1))


def test_a_rule_opens_the_standby_feed_in_a_fire(tmp_path):
    rule = "[RULES]\nRULE 1\nIF JUNCTION B PRESSURE < 20\nTHEN PIPE P3 STATUS IS OPEN\n"
    found = check(network(tmp_path, STANDBY + rule, "hydrants: [B]"), "fire_pressure", "B")
    assert 45 - loss(22, 0.2, 100) < found.value < 45


@pytest.mark.parametrize("first,second", [("LOW", "HIGH"), ("HIGH", "LOW")])
def test_the_rest_is_that_of_the_strongest_pump_whenever_it_runs(tmp_path, first, second):
    text = TOWN + (
        "[RESERVOIRS]\nR 50\n[PIPES]\nP A B 500 100 130\n[PUMPS]\nLOW R A HEAD L\nHIGH R A HEAD H\n"
        "[CURVES]\nL 0 50\nL 10 45\nL 20 30\nH 0 80\nH 5 55\nH 8 20\n"
        f"[STATUS]\n{second} CLOSED\n[TIMES]\nDURATION 4\n"
        f"[CONTROLS]\nLINK {second} OPEN AT TIME 2\nLINK {first} CLOSED AT TIME 2\n"
    )
    found = check(network(tmp_path, text), "max_pressure", "A")
    assert (found.verdict, found.value) == ("fail", approx(80, abs=0.01))


def tank(diameter, inflow):
    feed = f"[JUNCTIONS]\nS 90 {-inflow}\n[PIPES]\nP0 S T 10 100 130\n" if inflow else ""
    text = f"[TANKS]\nT 90 3.5 0 4 {diameter} 0\n[TIMES]\nDURATION 24\n"
    return TOWN + text + feed + "[PIPES]\nP1 T A 500 100 130\nP2 A B 500 80 130\n"


def test_a_tank_that_loses_water_each_day_fails_on_the_day_that_it_runs_dry(tmp_path):
    found = check(network(tmp_path, tank(15, 3)), "tank_sustained", "T")
    days = 3.5 * math.pi * 7.5**2 / (0.002 * 86400)
    assert (found.verdict, found.hints["day"]) == ("fail", f"{math.ceil(days)}")


def test_a_larger_one_is_still_sinking_after_a_week(tmp_path):
    result = network(tmp_path, tank(40, 3))
    found = check(result, "tank_sustained", "T")
    assert (found.verdict, found.margin) == ("warn", approx(-172.8 / (math.pi * 400), rel=1e-2))
    assert check(result, "tank_refilled", "T").verdict == "pass"


def test_a_tank_with_no_feed_is_not_said_to_refill(tmp_path):
    assert check(network(tmp_path, tank(40, 0)), "tank_refilled", "T").status == "not_verified"
    assert check(network(tmp_path, tank(40, 5)), "tank_refilled", "T").status == "pass"


def test_the_feed_of_a_tank_is_sized_to_refill_it(tmp_path):
    text = TOWN + "[RESERVOIRS]\nR 100\n[TANKS]\nT 85 2 0 4 12 0\n[TIMES]\nDURATION 24\n"
    text += "[PIPES]\nP1 R A 1500 150 130\nP2 A B 500 150 130\nP3 B T 300 100 130\n"
    result = network(tmp_path, text, "resize: true, catalogue: pe100-pn10")
    one, two = (row(result, "pipes", case="design", pipe=p)["inner_diameter"] for p in ("P1", "P2"))
    # The source alone carries the whole demand with head to spare over the tank's floor.
    assert loss(5, one, 1500) + loss(3, two, 500) < 100 - 85
    assert not {"tank_refilled", "tank_sustained"} & {*missed(result), *missed(result, "warn")}


PUMPED = """
[JUNCTIONS]
A 100 0
B 105 4
[RESERVOIRS]
R 101
[TANKS]
T 135 {depth} 0.5 {top} {diameter} 0
[PIPES]
AB A B 500 150 130
BT B T 300 75 130
[PUMPS]
P R A HEAD C
[CURVES]
C 20 42
[STATUS]
P {status}
[CONTROLS]
LINK P OPEN IF NODE T BELOW 1.5
LINK P CLOSED IF NODE T ABOVE {stop}
[OPTIONS]
UNITS LPS
"""
DAY = "[TIMES]\nDURATION 24\n"


def test_a_fire_meets_a_pump_that_only_stops_on_the_second_day(tmp_path):
    text = PUMPED.format(depth=1, top=4, diameter=22, status="OPEN", stop=3.9) + DAY
    found = check(network(tmp_path, text, "hydrants: [B]"), "fire_pressure", "B")
    alone = 30 - loss(4 + FIRE, 0.075, 300)  # from the tank's floor
    assert found.verdict == "fail" and alone + 1.4 < found.value < alone + 4


def test_the_pressure_must_hold_as_a_tank_sinks_to_its_pumps_start(tmp_path):
    text = PUMPED.format(depth=11.8, top=12, diameter=12, status="CLOSED", stop=11.9) + DAY
    result = network(tmp_path, text.replace("B 105", "B 114"))
    assert list(missed(result)) == ["later_pressure"]
    lowest = 136.5 - 114 - loss(4, 0.075, 300)
    assert check(result, "later_pressure", "B").value == approx(lowest, abs=0.15)


def test_a_tank_seen_for_an_instant_is_not_said_to_last(tmp_path):
    text = PUMPED.format(depth=3, top=4, diameter=5, status="CLOSED", stop=3.9)
    found = check(network(tmp_path, text), "tank_followed", "T")
    assert (found.status, found.hints["litres"]) == ("not_verified", "4.0")


def tables(folder, keys, source=148, loop=""):
    project = "networks: {n: {nodes: n.csv, pipes: p.csv, head_loss: {roughness: 0.1 mm}, "
    nodes = f"node,elevation_m,demand_l_s\nR,{source},\nA,100,2\nB,65,3\n"
    pipes = f"pipe,from,to,length_m,inner_diameter_mm\nP1,R,A,500,100\nP2,A,B,500,80\n{loop}"
    return compute(folder, f"{project}sources: {{R: 150 m}}, {keys}}}}}", n_csv=nodes, p_csv=pipes)


def test_a_break_pressure_tank_that_is_fed_from_below_overflows(tmp_path):
    valve = "valves: [{valve: V, kind: break-tank, pipe: P2}]"
    alone = tables(tmp_path, valve)["networks.n"]
    assert not missed(alone) and "no_depression" not in missed(alone, "warn")
    found = check(tables(tmp_path, valve, loop="P3,R,B,900,80")["networks.n"], "tank_back_fed", "V")
    assert (found.verdict, found.value, found.limit) == ("fail", approx(150, abs=0.01), 100)


def test_a_source_deep_under_its_node_has_a_level_and_no_pressure(tmp_path):
    results = tables(tmp_path, "", source=165)
    cells = row(results["networks.n"], "nodes", case="design", node="R")
    assert (cells["head"], cells["pressure"], cells["cause"]) == (approx(150), None, "deep_source")
    assert "source_level" in missed(results["networks.n"], "warn")
    assert "trop loin sous le terrain" in memoir_html(results, "fr")


LINE = TOWN + "[RESERVOIRS]\nR 100\n[PIPES]\nP1 R A 500 200 130\nP2 A B 500 150 130\n"


def test_an_emitter_needs_the_service_pressure_and_a_hydrant_must_bear_the_highest(tmp_path):
    text = LINE + "[JUNCTIONS]\nE 97\nH 5\n[PIPES]\nP3 A E 9 80 130\nP4 A H 9 150 130\n"
    found = missed(network(tmp_path, text + "[EMITTERS]\nE 1\n", "hydrants: [H]"))
    assert (found["min_pressure"], found["max_pressure"]) == (["E"], ["H"])


def test_a_pump_of_speed_zero_is_only_stopped(tmp_path):
    text = (
        TOWN
        + "[RESERVOIRS]\nR 50\n[PIPES]\nP A B 500 100 130\n[CURVES]\nC 0 50\nC 10 45\nC 20 30\n"
    )
    assert not missed(network(tmp_path, text + "[PUMPS]\nU R A HEAD C\nS R A HEAD C SPEED 0\n"))


@pytest.mark.parametrize(
    "more,codes",
    [
        ("[PATTERNS]\n1 1 2\n[CONTROLS]\nLINK P2 OPEN AT TIME 90 MIN\n[END]\nnotes\n", []),
        ("[PATTERNS]\nDAY 1 2\n", ["idle_pattern"]),
        (
            "[OPTIONS]\nPATTERN Day\n[PATTERNS]\nDAY 1 2\n",
            ["idle_no_default_pattern", "idle_pattern"],
        ),
        ("[CURVES]\nC 1 2\n", ["idle_curve"]),
        ("[DEMANDS]\nR 30\n", ["idle_source_demand"]),
        ("[END]\n[DEMANDS]\nB 30\n", ["idle_after_end"]),
        ("[CONTROLS]\nLINK P2 CLOSED AT TIME 30:30\n", ["idle_late_control"]),
    ],
)
def test_data_of_a_file_that_changes_nothing_is_warned_of(tmp_path, more, codes):
    folder = write_project(tmp_path, "networks: {n: {model: m.inp}}", m_inp=LINE + more)
    found = open_project(folder).warnings
    assert [warning.code for warning in found] == codes
    assert all(w.place.file.endswith("m.inp") and w.place.line > LINE.count("\n") for w in found)


@pytest.mark.parametrize(("level", "warned"), [(638.5, False), (637.5, True), (634, True)])
def test_water_that_an_ordinary_trench_does_not_reach_is_warned_of(tmp_path, level, warned):
    network = f"""
    networks:
      n:
        nodes: [{{node: R, elevation: 640 m}}, {{node: A, elevation: 600 m, demand: 3 l/s}}]
        pipes: [{{pipe: p, from: R, to: A, length: 300 m, size: 75}}]
        sources: {{R: {level} m}}
        catalogue: pe100-pn10
    """
    found = missed(compute(tmp_path, network)["networks.n"], "warn")
    assert ("source_level" in found) == warned
