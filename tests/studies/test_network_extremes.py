"""Networks in the states that no scenario lists, with emitters, leaks, pressure-driven demand and pumps."""

import math

import pytest
from pytest import approx

from annexgen.remedies.search import with_remedies
from tests.studies.test_networks import loss
from tests.support import audit, calculated, failing, text_of

STEEP = """\
networks:
  - id: red
    sources: [{name: Dep, head: 175 m}]
    nodes: [{name: A, elevation: 140 m, demand: 2 l/s}, {name: B, elevation: 100 m, demand: 8 l/s}]
    pipes:
      - {start: Dep, end: A, length: 600 m, pipe: PE100 DN110 PN6}
      - {start: A, end: B, length: 900 m, pipe: PE100 DN90 PN6}
"""
BOOSTED = """\
networks:
  - id: red
    sources: [{name: Grupo, head: 135 m, elevation: 100 m}]
    nodes: [{name: A, elevation: 95 m, demand: 2 l/s}]
    pipes: [{start: Grupo, end: A, length: 100 m, pipe: PE100 DN110 PN6}]
    max_pressure: 55 m
systems:
  - id: grupo
    flow: 2 l/s
    booster: {network: red, head: 35 m, KEYS}
"""
LINE = """\
[JUNCTIONS]
A 10 5
B 20 5
[RESERVOIRS]
R 60
[PIPES]
1 R A 500 150 0.1 0 Open
2 A B 500 100 0.1 0 Open
[OPTIONS]
Units LPS
Headloss D-W
"""
DRY = LINE.replace("10 5", "10 0").replace("20 5", "20 0")
PRESSURE_DRIVEN = LINE + "Demand Model PDA\nMinimum Pressure 0\nRequired Pressure 30\n"
PUMPED = """\
[JUNCTIONS]
J1 100 0
J2 110 0
[RESERVOIRS]
POZO 98
DEP 130
[PIPES]
1 J1 J2 500 100 0.1
2 J2 DEP 500 100 0.1
[PUMPS]
B1 POZO J1 HEAD C
[CURVES]
C 4 60
C 10 52
C 16 35
[OPTIONS]
Units LPS
Headloss D-W
"""


def from_file(folder, inp, keys=""):
    (folder / "red.inp").write_text(inp)
    return calculated(folder, f"networks:\n  - {{id: red, inp: red.inp, {keys}}}\n")


def check_of(results, id):
    (check,) = (each for each in results.checks if each.id == id)
    return check


def published(results):
    return results.to_dict()["networks"]["red"]


def test_a_pipe_must_bear_the_pressure_at_night(tmp_path):
    results = calculated(tmp_path, STEEP)
    check = check_of(results, "pipe_class")
    assert (check.status, check.value, check.case.id) == ("fail", approx(75), "network_at_rest")
    assert "Caso más desfavorable: red en reposo" in text_of(audit(results))


def test_the_rest_is_judged_once_with_the_quietest_scenario(tmp_path):
    scenarios = "    scenarios: [{id: day}, {id: night, multiplier: '0,9'}]\n"
    results = calculated(tmp_path, STEEP + scenarios)
    assert [each.path for each in results.checks if each.status == "fail"] == ["scenarios.night"]


def test_an_acceptance_still_finds_its_check(tmp_path):
    accept = "accept: [{check: pipe_class, subject: red, value: 76 m, limit: 61 m, reason: Provisional}]\n"
    assert check_of(calculated(tmp_path, STEEP + accept), "pipe_class").status == "accepted"


@pytest.mark.parametrize(
    ("keys", "service", "case", "greatest", "verdict"),
    [
        ("differential: 25 m, shutoff_head: 60 m", 65, "booster_stop", 65, "fail"),
        ("shutoff_head: 55 m, highest_suction_head: 3 m", 50, "booster_shutoff", 63, "fail"),
        ("shutoff_head: 55 m", 50, "booster_shutoff", 60, "pass"),
        ("differential: 10 m", 50, "booster_stop", 50, "reserved"),
    ],
)
def test_a_booster_set_raises_its_network(tmp_path, keys, service, case, greatest, verdict):
    results = calculated(tmp_path, BOOSTED.replace("KEYS", keys))
    assert check_of(results, "max_node_pressure").value == approx(service)
    check = check_of(results, "pipe_class")
    assert (check.case.id, check.value, check.verdict) == (case, approx(greatest), verdict)


def test_a_tank_is_tried_full_and_empty(tmp_path):
    tank = "elevation: 150 m, level: 6 m, min_level: 0 m, max_level: 12 m, diameter: 10 m"
    results = calculated(tmp_path, STEEP.replace("head: 175 m", tank).replace("8 l/s", "1 l/s"))
    check = check_of(results, "pipe_class")
    assert (check.status, check.value) == ("fail", approx(62, abs=0.01))
    assert check_of(results, "min_node_pressure").reservation_ids == ["empty_tanks"]
    audit(results)


def test_a_reducing_valve_holds_its_setting_at_rest(tmp_path):
    inp = LINE + "[JUNCTIONS]\nC 0 0\nD -20 1\n[VALVES]\nV B C 100 PRV 15\n[PIPES]\n3 C D 100 100 0.1\n"
    results = from_file(tmp_path, inp)
    assert results.shared["networks"]["red"].nodes["D"].rest_pressure == approx(35, abs=0.01)


def test_warm_plastic_bears_less_and_a_rating_in_metres_is_of_water(tmp_path):
    cold = check_of(calculated(tmp_path, STEEP), "pipe_class").limit
    warm = check_of(calculated(tmp_path, STEEP + "fluid: {temperature: 40 °C}\n"), "pipe_class").limit
    assert warm / cold == approx(0.74, abs=0.01)
    brine = STEEP.replace("PN6}", "PN16, pressure_rating: 100 mca}") + "fluid: {density: 1200 kg/m3}\n"
    assert check_of(calculated(tmp_path, brine), "pipe_class").limit == approx(83.3, abs=0.05)


def test_pipes_with_no_class_are_unchecked_until_the_network_has_a_rating(tmp_path):
    results = from_file(tmp_path, LINE)
    assert [each.id for each in results.unchecked] == ["network_pipe_class"]
    assert "No se indica la presión admisible de: 1, 2." in text_of(audit(results))
    results = from_file(tmp_path, LINE, "pressure_rating: 49 m")
    assert (results.unchecked, failing(results)) == ((), ["pipe_class"])


@pytest.mark.parametrize("outflow", ["[EMITTERS]\nA 2\nB 1\n", "[LEAKAGE]\n2 100 0.5\n"])
def test_a_scenario_governs_emitters_and_leaks(tmp_path, outflow):
    results = from_file(
        tmp_path, DRY + outflow, "max_pressure: 48 m, scenarios: [{id: still, multiplier: 0}]"
    )
    assert published(results)["scenarios"]["still"]["demand"] == approx(0, abs=1e-7)
    check = check_of(results, "max_node_pressure")
    assert (check.status, check.value, check.case.id) == ("fail", approx(50), "still")


def test_an_emitter_follows_the_multiplier_and_gives_way_to_a_fixed_demand(tmp_path):
    scenarios = "scenarios: [{id: half, multiplier: 0.5, demands: {B: 3 l/s}}]"
    nodes = published(from_file(tmp_path, DRY + "[EMITTERS]\nA 2\nB 1\n", scenarios))["nodes"]
    assert nodes["B"]["demand"] == approx(0.003)
    assert nodes["A"]["demand"] == approx(0.001 * math.sqrt(nodes["A"]["pressure"]), rel=1e-3)


def test_a_hydrant_that_gets_less_than_it_asks_for_fails(tmp_path):
    keys = "max_velocity: 3 m/s, scenarios: [{id: fire, demands: {B: 25 l/s}}]"
    results = from_file(tmp_path, PRESSURE_DRIVEN, keys)
    check = check_of(results, "demand_served")
    assert (check.status, check.value, check.limit) == ("fail", approx(0.016, abs=5e-4), approx(0.025))
    fire = published(results)["scenarios"]["fire"]
    assert fire["head_for_min_pressure"] == approx(92.97, abs=0.01)
    assert fire["least_source_head"] == approx(92.97 + 30 - 10, abs=0.01)


@pytest.mark.parametrize("units", ["", "Pressure kPa\nRequired Pressure 294.2\n"])
def test_the_least_head_serves_the_whole_demand(tmp_path, units):
    results = from_file(tmp_path, PRESSURE_DRIVEN + units)
    assert published(results)["scenarios"]["base"]["head_for_min_pressure"] == approx(33.60, abs=0.01)
    head = published(results)["supply"]["least_source_head"]
    assert head == approx(53.60, abs=0.03)
    assert "demandas dependientes de la presión" in text_of(audit(results))
    assert failing(from_file(tmp_path, (PRESSURE_DRIVEN + units).replace("R 60", f"R {head}"))) == []


def test_an_emitter_does_not_hide_unserved_demand(tmp_path):
    inp = PRESSURE_DRIVEN.replace("R 60", "R 50") + "[EMITTERS]\nB 0.5\n"
    assert "demand_served" in failing(from_file(tmp_path, inp))


def test_a_pump_gets_its_duty_point_and_power(tmp_path):
    results = from_file(tmp_path, PUMPED)
    pump = published(results)["pumps"]["B1"]
    assert pump["flow"] == approx(0.0103, abs=5e-5)
    assert pump["head"] == approx(32 + loss(pump["flow"], 1000, 0.1), abs=0.1)
    assert pump["shaft_power"] == approx(998.2 * 9.81 * pump["flow"] * pump["head"] / 0.75, rel=1e-3)
    text = text_of(audit(results))
    assert "estáticas" not in text and "B1 POZO J1 10,3" in text


@pytest.mark.parametrize(("rating", "failed"), [("6 bar", ["pipe_class"]), ("10 bar", [])])
def test_a_valves_class_is_checked_although_its_pipe_has_none(tmp_path, rating, failed):
    """At rest B has 175 − 100 = 75 m, and 6 bar are 61.2 m."""
    pipe = f"inner_diameter: 90 mm, material: steel, fittings: [{{k: 1, pressure_rating: {rating}}}]"
    text = STEEP.replace("pipe: PE100 DN90 PN6", pipe) + "    max_pressure: 80 m\n"
    results = with_remedies(calculated(tmp_path, text))
    assert failing(results) == failed
    assert "network_pipe_class" in {each.id for each in results.unchecked}
    assert "la más débil de sus válvulas o piezas: A-B" in text_of(audit(results))
    for check in (each for each in results.checks if each.status == "fail"):
        [change] = results.remedies(check)[0].changes
        assert [stop.key for stop in change.stops] == ["pipes", "fittings", "pressure_rating"]
