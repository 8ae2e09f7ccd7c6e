"""Designs that are sound only at the design point, and what each part of a station bears."""

from pathlib import Path

import pytest
from pytest import approx

from annexgen.revisions.agreement import _stated_keys
from annexgen.revisions.corrections import corrections_since
from tests.figures import drawn
from tests.support import audit, calculated, failing, text_of

FAULTS = Path(__file__).parent / "pressure_faults"
# v = 1 m/s, the loss is 2.548 m and Joukowsky's rise, 101.94 m. The curve gives 150 m at no flow.
MAIN = """\
decimal: "."
fluid: {density: 1000 kg/m3}
systems:
  - id: s
    flow: 125.6637 l/s
    levels: {suction: 0 m, delivery: 120 m}
    pumps: [{duty: 1, shutoff_head: 150 m}]
    discharge:
      - length: 1000 m
        inner_diameter: 400 mm
        friction_factor: 0.02
        celerity: 1000 m/s
        material: steel
        pressure_rating: 165 m
"""


@pytest.fixture
def fault(tmp_path):
    def calculate(name, *changes):
        text = (FAULTS / f"{name}.yaml").read_text(encoding="utf-8")
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return calculated(tmp_path, text)

    return calculate


def check(results, id, path=None):
    (found,) = (each for each in results.checks if each.id == id and path in (None, each.path))
    return found


def unchecked(results):
    return {each.id for each in results.unchecked}


def test_a_vessel_is_judged_and_sized_at_the_flow_that_the_pump_gives(fault):
    """Another program leaves 2.7 % of water in 1.1 m³ at 96 l/s."""
    water = check(fault("vessel-at-design-flow", ("[{}]", "[{volume: 1.1 m3}]")), "vessel_water")
    assert (water.value, water.status, water.case.id) == (approx(0.027, abs=0.002), "fail", "p1=1")
    results = fault("vessel-at-design-flow")
    assert results.systems[0]["transient"].sized.vessel_volume == 1.5
    assert {each.verdict for each in results.checks if each.study == "transient"} == {"pass"}


def test_a_vessel_keeps_its_air_at_the_lowest_delivery(fault):
    results = fault("transient-ignores-low-delivery", ("[{}]", "[{volume: 1.5 m3}]"))
    high, low, _ = (case.devices[0] for case in results.systems[0]["transient"].cases)
    pressures = (45.747 + 10.35, 38.747 + 10.35)
    assert low.device.air_volume * pressures[1] == approx(high.device.air_volume * pressures[0], rel=1e-3)
    assert low.emptied_at == approx(11, abs=1)
    assert "low_delivery" in check(results, "vessel_water").case.id
    assert "vessel_water" in failing(results)
    assert "Esa carga es la del caso de mayor presión" in text_of(audit(results))


def test_a_sized_vessel_passes_plainly_in_assumed_cases_too(fault):
    results = fault("transient-ignores-low-delivery", ("[{}]", "[{}], time_step: 0.1 s"))
    assert results.systems[0]["transient"].sized.vessel_volume >= 2.3
    assert {each.verdict for each in results.checks if each.study == "transient"} == {"pass"}


def test_a_riser_has_its_own_surge(fault):
    """Another program gives 306 m."""
    results = fault("borehole-riser")
    riser = check(results, "pressure_class", "branches.p1.discharge[0]")
    assert (riser.value, riser.status) == (approx(306, rel=0.025), "fail")
    audit(results)


def test_a_riser_with_no_vessel_is_part_of_the_column(fault):
    """As when it is written as the first reach of the main."""
    bare = (", air_vessels: [{volume: 1 m3}]", "")
    riser = "{name: Columna, length: 140 m, pipe: Acero DN100 STD, pressure_rating: 25 bar}"
    in_main = fault(
        "borehole-riser",
        bare,
        (f"        discharge: [{riser}]\n", ""),
        ("[{length: 1500 m", f"[{riser}, {{length: 1500 m"),
        ("{chainage: 0 m, ", "{chainage: 0 m, elevation: 460 m}, {chainage: 140 m, "),
        ("chainage: 1500 m", "chainage: 1640 m"),
    )
    as_branch = check(fault("borehole-riser", bare), "pressure_class", "branches.p1.discharge[0]")
    assert as_branch.value == approx(check(in_main, "pressure_class", "discharge[0]").value, rel=0.05)


def test_the_simulation_overrules_mendiluce(fault):
    """Another program gives −7 m with three times the inertia."""
    results = fault("hand-method-vacuum")
    assert results.systems[0]["surge"].discharge[0].min_pressure == approx(3)
    vacuum, rating = check(results, "vacuum"), check(results, "pressure_class")
    assert (vacuum.value, vacuum.status) == (approx(-7, abs=0.5), "fail")
    assert (rating.verdict, rating.reservation_ids) == ("reserved", ["estimated_inertia"])
    assert rating.reservations[0].value == approx(174, abs=3)
    audit(results)


@pytest.mark.parametrize(("inertia", "verdict"), [("1 kg·m2", "fail"), ("40 kg·m2", "pass")])
def test_a_stated_inertia_is_evidence(fault, inertia, verdict):
    results = fault("hand-method-vacuum", ("standby: 1", f"speed: 1450 rpm, inertia: {inertia}"))
    assert (check(results, "vacuum").verdict, results.warnings) == (verdict, ())


def test_the_air_valve_adopted_is_the_one_simulated(fault):
    results = fault("air-valve-mismatch")
    summit = results.systems[0]["air_valves"].valves[0]
    assert (results.systems[0]["air_valves"].valve_size, summit.inlet, summit.outlet) == (0.1, 0.1, 0.005)
    assert check(results, "air_valve_outlet").reservation_ids == ["damped_outlet"]
    assert "deben ser de cierre amortiguado" in text_of(audit(results))


def test_the_air_valve_simulated_is_the_one_adopted(fault):
    """With the 50 mm valve at the summit the peak is 125 m, not 49."""
    listed = ", air_valves: [{chainage: 700 m, inlet_diameter: 100 mm, outlet_diameter: 5 mm}]"
    assert check(fault("air-valve-mismatch", (listed, "")), "pressure_class").value == approx(125, rel=0.05)
    results = fault("air-valve-mismatch", ("air_valves: {}", "air_valves: {size: 50 mm}"))
    assert results.systems[0]["transient"].devices[0].device.inlet_diameter == 0.05
    assert [each.location.key.rpartition(".")[2] for each in results.warnings] == ["inlet_diameter"]


def test_a_suction_bears_its_water_at_rest_and_on_a_trip(fault):
    """80 m, and Joukowsky's 270.3·1.232/9.81 = 33.9 m."""
    results = fault("suction-pipe-class")
    suction = check(results, "suction_class")
    assert (suction.value, suction.status) == (approx(113.9, abs=0.1), "fail")
    assert results.systems[0]["pipe_classes"].borne[0].working == 80
    audit(results)


def test_over_a_lone_foot_valve_the_suction_bears_the_main(tmp_path):
    suction = "{length: 4 m, pipe: PVC-U DN400 PN6, fittings: [{type: foot_valve}]}"
    results = calculated(tmp_path, f"{MAIN}    suction: [{suction}]\n")
    assert (check(results, "suction_class").value, failing(results)) == (120, ["suction_class"])


def test_a_block_holds_the_shutoff_on_the_outside_diameter(fault):
    """2·151·π·0.326²/4·sin 45° = 17.82 t of water, at 998.2 kg/m³."""
    results = fault("shutoff-thrust")
    (bend,) = results.systems[0]["thrust_blocks"].pieces
    assert (bend.piece_pressure, bend.thrust / 9806.65) == approx((151, 17.79), abs=0.01)
    assert check(results, "block_resistance").case.id == "closed_valve"


def test_surge_that_is_not_studied_is_unchecked(fault):
    assert "surge" in unchecked(fault("no-surge-study"))
    assert "pressure_class" in failing(fault("no-surge-study", ("PN10}]", "PN10}]\n    surge: {}")))


@pytest.mark.parametrize(
    ("changes", "allowed"),
    [
        ((), 0.63 * 102.9),
        ((("45 °C", "25 °C"),), 102.2),
        ((("PVC-U DN160", "PE100 DN180"), ("45 °C", "30 °C")), 0.87 * 102.4),
        ((("PN10", "PN10, pressure_rating: 6 bar"),), 0.6 * 102.9),
        (
            (("pipe: PVC-U DN160 PN10", "inner_diameter: 148 mm, material: pvc, pressure_rating: 10 bar"),),
            64.8,
        ),
    ],
)
def test_a_warm_plastic_bears_less(fault, changes, allowed):
    assert check(fault("warm-pvc", *changes), "working_pressure").limit == approx(allowed, abs=0.1)


def test_a_plastic_hotter_than_its_table_is_unchecked(fault):
    assert "hot_plastic" in unchecked(fault("warm-pvc", ("45 °C", "55 °C")))


def test_a_rating_in_mca_is_of_water(fault):
    assert check(fault("mca-dense-fluid"), "working_pressure").limit == approx(100 / 1.2)


def test_a_thrust_has_one_value_of_g(fault):
    """2·10⁶·π·sin 32.15°."""
    assert fault("thrust-g-mismatch").systems[0]["thrust_blocks"].pieces[0].thrust == approx(3343.5e3, abs=50)


def test_a_rated_valve_bears_the_shutoff(tmp_path):
    results = calculated(tmp_path, MAIN + "        fittings: [{type: gate_valve, pressure_rating: 140 m}]\n")
    assert (check(results, "piece_pressure").value, failing(results)) == (150, ["piece_pressure"])
    audit(results)


@pytest.mark.parametrize(
    ("time", "peak", "status"),
    [("20 s", 150 + 2000 / (9.81 * 20), "pass"), ("5 s", 190.77, "fail"), ("1 s", 150 + 101.94, "fail")],
)
def test_a_valve_that_closes_against_the_pumps(tmp_path, time, peak, status):
    results = calculated(tmp_path, f"{MAIN}    valve_closure: {{closing_time: {time}}}\n")
    closure = check(results, "closure_pressure")
    assert (closure.value, closure.status) == (approx(peak, abs=0.01), status)
    assert results.systems[0]["valve_closure"].valve_pressure == approx(peak - 120, abs=0.01)
    audit(results)


def test_a_sudden_closure_rises_as_its_stiffest_reach(tmp_path):
    """101.94 m over the shut-off, although the first half of the main alone would rise by 30.58."""
    soft = "{length: 1000 m, inner_diameter: 400 mm, friction_factor: 0.02, celerity: 300 m/s}"
    text = MAIN.replace("discharge:\n", f"discharge:\n      - {soft}\n")
    results = calculated(tmp_path, text + "    valve_closure: {closing_time: 1 s}\n")
    assert results.systems[0]["valve_closure"].valve_pressure == approx(150 + 101.94 - 120, abs=0.01)


@pytest.mark.parametrize(
    ("celerity", "reserved"), [(1000, []), (950, []), (800, [277.42]), (300, [313.10])], ids=str
)
def test_reflections_between_unlike_reaches_can_reserve_a_closure(tmp_path, celerity, reserved):
    """150 + 101.94 m pass 260 m. The rise is then taken 1, 1.05, 1.25 and, at most, 1.6 times."""
    other = "length: 1000 m, inner_diameter: 400 mm, friction_factor: 0.02, pressure_rating: 260 m"
    text = MAIN.replace("discharge:\n", f"discharge:\n      - {{{other}, celerity: {celerity} m/s}}\n")
    results = calculated(
        tmp_path, text.replace("165 m", "400 m") + "    valve_closure: {closing_time: 1 s}\n"
    )
    closure = next(each for each in results.checks if each.id == "closure_pressure")
    assert (closure.status, closure.value) == ("pass", approx(251.94, abs=0.01))
    assert [each.value for each in closure.reservations] == approx(reserved, abs=0.01)
    assert ("por las reflexiones entre tramos" in text_of(audit(results))) == bool(reserved)


def test_a_closure_is_reserved_with_the_assumed_shutoff(tmp_path):
    """Michaud adds 2000/(9.81·20) = 10.19 m to the design head, 122.55 m, or to 140 % of it."""
    text = MAIN.replace(", shutoff_head: 150 m", "") + "    valve_closure: {closing_time: 20 s}\n"
    results = calculated(tmp_path, text)
    closure = check(results, "closure_pressure")
    assert (closure.value, closure.reservations[0].value) == approx((132.74, 181.76), abs=0.01)
    assert "llegaría a 61,76 m en la válvula" in text_of(audit(results))


def test_the_main_is_never_tested_under_its_shutoff_pressure(tmp_path):
    """No stop gives more than 122.55 + 101.94 m, nor its test more than 10.19 m over that."""
    results = calculated(tmp_path, MAIN.replace("150 m", "260 m") + "    surge: {}\n")
    study = results.systems[0]["pipe_classes"]
    assert study.design_pressures.maximum < 225
    assert (study.design_pressures.test, study.borne[0].test) == approx((260, 260))
    audit(results)


@pytest.mark.parametrize(("rating", "is_split"), [("90 m", True), ("110 m", False)])
def test_a_main_with_a_weaker_end_is_tested_in_sections(tmp_path, rating, is_split):
    """260 m at the pumps leave 260 − 109.1 = 150.9 m where the last reach starts; it bears 135, or 161."""
    last = f"{{length: 100 m, inner_diameter: 400 mm, celerity: 1000 m/s, pressure_rating: {rating}}}"
    text = MAIN.replace("150 m", "260 m").replace("165 m", "300 m") + f"      - {last}\n    surge: {{}}\n"
    assert ("debe hacerse por tramos" in text_of(audit(calculated(tmp_path, text)))) == is_split


def test_a_block_is_tested_although_no_surge_is_studied(tmp_path):
    """122.55 m, 2 bar for the surge and 5 more give 193.90 m: 24.37 t on 400 mm, and 31.68 t must resist.

    A cube of 1.5 m resists 10·1.5² + 2.4·1.5³·tan 25° = 26.28 t, enough for the 150 m of shut-off.
    """
    end = "{type: end, diameter: 400 mm%s}"
    pieces = f"[{end % ', side: 1.5 m, height: 1.5 m'}, {end % ''}]"
    results = calculated(tmp_path, f"{MAIN}    thrust_blocks: {{pieces: {pieces}}}\n")
    stated, sized = (check(results, "block_resistance", f"thrust_blocks.pieces[{at}]") for at in (0, 1))
    assert (stated.reservation_ids, sized.reservation_ids) == (
        ["assumed_test", "assumed_surge"],
        ["assumed_surge"],
    )
    assert stated.reservations[0].limit / 9806.65 == approx(31.68, abs=0.01)
    assert sized.value / 9806.65 > 31.68
    assert "una presión de prueba supuesta de 193,90 m" in text_of(audit(results))


@pytest.mark.parametrize(("side", "reservations"), [("2.1", ["assumed_surge"]), ("2.15", [])])
def test_with_no_surge_studied_a_block_passes_plainly_only_if_it_holds_a_sudden_stop(
    tmp_path, side, reservations
):
    """122.55 m, 2·1000·1/9.81 and 1 bar give 336.62 m: 42.30 t on 400 mm, and 54.99 t must resist.

    A cube of side a resists 10·a² + 2.4·a³·tan 25°: 54.46 t with 2.1 m, and 57.35 t with 2.15 m.
    """
    block = f"{{type: end, diameter: 400 mm, side: {side} m, height: {side} m}}"
    text = f"{MAIN}    thrust_blocks: {{pieces: [{block}]}}\n"
    alone, studied = (
        check(calculated(tmp_path, text + more), "block_resistance") for more in ("", "    surge: {}\n")
    )
    assert (alone.status, alone.reservation_ids) == ("pass", reservations)
    assert [each.limit / 9806.65 for each in alone.reservations] == approx(
        [54.99] * len(reservations), abs=0.01
    )
    assert reservations or studied.verdict == "pass"


STEEL = """\
decimal: "."
systems:
  - id: m
    flow: 108.3 l/s
    levels: {suction: 100 m, delivery: 191 m}
    discharge: [{length: 2424 m, pipe: Acero DN400 STD, pressure_rating: 40 bar}]
    pumps: [{duty: 3}]
    thrust_blocks: {friction_angle: 28°, pieces: [{type: end, diameter: 400 mm, side: 1.8 m, height: 1.7 m}]}
"""


def test_a_block_is_reserved_for_a_column_that_closes_again(tmp_path):
    """A separate simulation peaks at about 249 m, where the working pressure and a·v/g make only 207 m."""
    results = calculated(tmp_path, STEEL)
    assert check(results, "block_resistance").reservation_ids == ["assumed_surge"]
    studied = calculated(tmp_path, STEEL + "    transient: {far_end: reservoir, duration: 20 s}\n")
    assert check(studied, "block_resistance").status == "fail"
    # Only a run that cavitates has its changed figures explained to `verify`.
    entries = [each for each in corrections_since("0.1.0") if any("cavitation" in key for key in each.when)]
    assert [each.applies_to("m", _stated_keys(own)) for own in (studied, results) for each in entries] == [
        True,
        True,
        False,
        False,
    ]


OUTLET = MAIN.replace("120 m}", "30 m}\n    delivery_pressure: 40 m") + (
    "    transient: {far_end: outlet, time_step: 0.25 s, air_vessels: [{%s}]%s}\n"
)


def test_a_vessel_must_keep_water_when_an_outlet_has_drained_the_main(tmp_path):
    """From 72.55 to 30 m its air swells 82.88/40.33 = 2.055 times, long after the run ends."""
    water = check(
        calculated(tmp_path, OUTLET % ("volume: 250 m3, air_share: 45 %", ", duration: 20 s")), "vessel_water"
    )
    assert (water.value, water.status) == (approx(1 - 0.45 * 2.055, abs=1e-3), "fail")


@pytest.mark.parametrize(("limit", "failures"), [(", min_pressure: -4 m", []), ("", ["vacuum"])])
def test_a_vessel_before_an_outlet_is_sized_with_less_air(tmp_path, limit, failures):
    """0.85 · 0.9 / 2.055 = 37 %. The end rests at no pressure, so it cannot keep the default limit."""
    results = calculated(tmp_path, OUTLET % ("", limit))
    vessel = results.systems[0]["transient"].sized.device
    assert (vessel.air_volume / vessel.total_volume, failing(results)) == (approx(0.35), failures)


@pytest.mark.parametrize("has_valve", [False, True])
def test_a_summit_over_an_outlet_is_judged_once_the_main_has_drained(tmp_path, has_valve):
    """It stands 8 m over the outlet, whatever the vessel and however short the run."""
    valve = ", air_valves: [{chainage: 400 m, inlet_diameter: 80 mm, outlet_diameter: 5 mm}]" * has_valve
    text = OUTLET % ("volume: 250 m3, air_share: 20 %", f", duration: 20 s{valve}")
    text += "    profile: [[0 m, 0 m], [400 m, 38 m], [1000 m, 25 m]]\n"
    vacuum = check(calculated(tmp_path, text), "vacuum")
    assert vacuum.status == "pass" if has_valve else vacuum.value == approx(-8)


def test_an_air_valve_over_an_outlet_keeps_the_water_in_the_vessel(tmp_path):
    """From 72.55 m its air swells only to the level of the valve, 38 m: 82.88/48.33 times."""
    valve = "air_valves: [{chainage: 400 m, inlet_diameter: 80 mm, outlet_diameter: 5 mm}]"
    text = OUTLET % ("volume: 250 m3, air_share: 20 %", f", duration: 20 s, {valve}")
    results = calculated(tmp_path, text + "    profile: [[0 m, 0 m], [400 m, 38 m], [1000 m, 25 m]]\n")
    assert check(results, "vessel_water").value == approx(1 - 0.2 * 82.88 / 48.33, abs=0.002)


@pytest.mark.parametrize("study", ["surge: {}", "transient: {far_end: reservoir, duration: 5 s}"])
def test_a_stiff_riser_rings_before_a_long_soft_main(tmp_path, study):
    """The pump stops at once and the head falls by 1000·1/9.81 = 101.94 m. The main's a/A is 1/20 of the
    riser's, so 19/21 of that wave returns as a rise, and doubles at the check valve."""
    text = f"""\
decimal: "."
systems:
  - id: s
    flow: 7.85398 l/s
    levels: {{suction: 0 m, delivery: 200 m}}
    pumps: [{{duty: 1, speed: 2900 rpm, inertia: 0.00001 kg·m2}}]
    discharge:
      - {{length: 50 m, inner_diameter: 100 mm, friction_factor: 0.01, celerity: 1000 m/s,
         pressure_rating: 25 bar}}
      - {{length: 8000 m, inner_diameter: 200 mm, friction_factor: 0.02, celerity: 200 m/s}}
    {study}
"""
    greatest = check(results := calculated(tmp_path, text), "pressure_class", "discharge[0]")
    assert (greatest.value, greatest.status) == (approx(202.8 + 101.94 * (38 / 21 - 1), abs=1), "fail")
    if "transient" in study:  # only such a main has its changed pressures explained to `verify`
        (entry,) = (each for each in corrections_since("0.1.0") if "transient.stiff_stretch" in each.when)
        uniform = calculated(tmp_path, f"{MAIN}    {study}\n")
        assert [entry.applies_to(each.systems[0].id, _stated_keys(each)) for each in (results, uniform)] == [
            True,
            False,
        ]
        assert "tramo rígido junto a las bombas" in text_of(audit(results))


@pytest.mark.parametrize(("wall", "allowed", "status"), [("2 mm", 2.841, "fail"), ("6 mm", 74.46, "pass")])
def test_a_thin_pipe_collapses(tmp_path, wall, allowed, status):
    """2·2.1·10⁶/0.91·(2/402)³ = 0.568 kgf/cm², and half of it is allowed. Michaud takes 35.78 m from 30."""
    text = MAIN.replace("120 m", "30 m") + f"        wall: {wall}\n    surge: {{min_pressure: -9 m}}\n"
    results = calculated(tmp_path, text)
    collapse = check(results, "collapse")
    assert (collapse.value, collapse.limit) == approx((5.78, allowed), abs=0.01)
    assert collapse.status == status
    audit(results)


def test_a_relief_valve_that_opens_at_a_set_head_fails(tmp_path):
    valve = "relief_valves: [{diameter: 150 mm, set_pressure: 135 m}]"
    trip = f"    set_heads: [140 m]\n    transient: {{far_end: reservoir, time_step: 0.1 s, {valve}}}\n"
    setting = check(calculated(tmp_path, MAIN + trip), "relief_setting")
    assert (setting.value, setting.status) == (approx(140), "fail")


@pytest.mark.parametrize(("diameter", "pressure"), [("150 mm", 1.1 * 130), ("50 mm", 150)])
def test_a_relief_valve_that_takes_all_the_flow_caps_the_shutoff(tmp_path, diameter, pressure):
    """Through 50 mm the flow would need (0.1257/(0.6·0.001963))²/19.62 = 580 m."""
    valve = f"relief_valves: [{{diameter: {diameter}, set_pressure: 130 m}}]"
    text = (
        MAIN.replace("165 m", "300 m") + f"    transient: {{far_end: reservoir, time_step: 0.1 s, {valve}}}\n"
    )
    assert check(calculated(tmp_path, text), "shutoff_pressure").value == approx(pressure)


def test_pressure_over_the_suction_raises_the_whole_main(tmp_path):
    plain, pressed = (
        calculated(tmp_path, f"{MAIN}{line}    surge: {{}}\n").systems[0]["surge"].duty
        for line in ("", "    suction_pressure: 30 m\n")
    )
    assert (pressed.total_head, pressed.start_level) == approx((plain.total_head - 30, plain.start_level))


def test_the_economic_study_says_when_its_pipe_fails_in_another_case(tmp_path):
    text = MAIN.partition("        inner")[0].replace("120 m", "40 m") + (
        "        pipe: PE100 PN10\n"
        "    economic_diameter: {annual_hours: 2000 h, energy_price: 0.1 €/kWh, pipe_cost: 300 €/m·m}\n"
    )
    results = calculated(tmp_path, text)
    assert "shutoff_pressure" in failing(results)
    assert "La elegida no soporta la presión de otro caso" in text_of(audit(results))


def test_the_drawings_show_the_protection(fault):
    annex = audit(fault("air-valve-mismatch"))
    for drawing in ("works.scheme", "works.long_section"):
        picture = drawn(annex, drawing)
        assert ">Calderín<" in picture and ">Ventosa<" in picture
