import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import SYSTEM, audit, calculated, failing, laid_out, problems, text_of

WELL = "inflow: 20 l/s, max_starts_per_hour: 6, area: 4 m2, useful_depth: 2 m"


def project(well, pumps=None, base=SYSTEM):
    return base + f"    wet_well: {{{well}}}\n" + (f"    pumps: {pumps}\n" if pumps else "")


def well_of(results):
    return results.to_dict()["systems"]["well"]["wet_well"]


def test_one_pump_by_hand(tmp_path):
    results = calculated(tmp_path, project(WELL + ", bell_diameter: 250 mm"))
    well = well_of(results)
    assert well["minimum_volume"] == pytest.approx(0.05 * 600 / 4)
    assert well["cycle_time"] == pytest.approx(400 + 800 / 3)
    assert (well["starts_per_hour"], well["worst_starts_per_hour"]) == pytest.approx((5.4, 5.625))
    assert well["retention"] == pytest.approx(400)
    # v = 1.0186 m/s, Fr = 0.6504
    assert well["intake"]["required_submergence"] == pytest.approx(0.6240, abs=1e-4)
    depths = {name: level["depth"] for name, level in well["levels"].items()}
    assert depths == pytest.approx({"floor": 0, "bell": 0.15, "stop": 0.8, "start": 2.8, "alarm": 3})
    assert failing(results) == []
    audit(results)


def test_the_worst_inflow_is_checked_even_when_the_mean_one_passes(tmp_path):
    results = calculated(
        tmp_path, project("inflow: 5 l/s, max_starts_per_hour: 6, area: 4 m2, useful_depth: 1 m")
    )
    assert well_of(results)["starts_per_hour"] == pytest.approx(4.05)
    assert failing(results) == ["minimum_volume", "starts_per_hour"]


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ("max_retention: 6 min", "retention"),
        ("submergence: 0.5 m", "submergence"),
        ("peak_inflow: 51 l/s", "peak_inflow"),
    ],
)
def test_each_criterion_can_fail(tmp_path, keys, check):
    results = calculated(tmp_path, project(f"{WELL}, {keys}"))
    assert failing(results) == [check]


def simulated_starts(flows, inflow, area, depth, step):
    """Starts an hour of each pump under level switches, from event to event, once the cycle has settled."""
    level, on, starts, time = 0.0, [False] * len(flows), [[] for _ in flows], 0.0
    for _ in range(40):
        rate = (inflow - sum(flow for flow, running in zip(flows, on, strict=True) if running)) / area
        switches = [(index * step + (0 if on[index] else depth), index) for index in range(len(flows))]
        ahead = [(abs(at - level), at, index) for at, index in switches if on[index] == (rate < 0)]
        distance, level, index = min(ahead)
        time += distance / abs(rate)
        on[index] = not on[index]
        if on[index]:
            starts[index].append(time)
    return [3600 / (times[-1] - times[-2]) if len(times) > 5 else 0 for times in starts]


@settings(max_examples=25, deadline=None)
@given(first=st.integers(5, 30), second=st.integers(5, 15), inflow=st.integers(0, 49))
def test_unlike_pumps_cycle_as_level_switches_make_them(tmp_path_factory, first, second, inflow):
    flows, inflow = [first, second, 50 - first - second], inflow + 0.5
    pumps = [{"id": f"p{index}", "flow": f"{flow} l/s"} for index, flow in enumerate(flows)]
    text = project(f"inflow: {inflow} l/s, area: 3 m2", pumps)
    results = calculated(tmp_path_factory.mktemp("well"), text)
    well = well_of(results)
    starts = simulated_starts([flow / 1000 for flow in flows], inflow / 1000, 3, well["useful_depth"], 0.2)
    assert well["starts_per_hour"] == pytest.approx(max(starts))
    assert max(starts) <= well["worst_starts_per_hour"] * (1 + 1e-9) <= 10 * (1 + 1e-8)


def test_an_inflow_that_the_first_pump_just_takes_has_no_cycle(tmp_path):
    results = calculated(tmp_path, project("inflow: 25 l/s, area: 4 m2, useful_depth: 1 m", "[{duty: 2}]"))
    well = well_of(results)
    assert "cycle_time" not in well and well["starts_per_hour"] == 0
    assert well["retention"] == pytest.approx(4 * 1.2 / 0.025)
    assert "no hay ciclo" in text_of(audit(results))


@pytest.mark.parametrize("inflow", ["50 l/s", "180 m3/h", "70 l/s"])
def test_a_well_that_never_empties_is_refused(tmp_path, inflow):
    (problem,) = problems(tmp_path, project(f"inflow: {inflow}"))
    assert "never empty" in str(problem) and problem.location.line == 9


def test_dimensions_that_are_left_open_are_chosen_and_listed(tmp_path):
    results = calculated(tmp_path, project("inflow: 20 l/s"))
    # 4.5 m³ at the design flow. A metre higher, √(1 + 1/(0.33·21.1 + 1.1)) = 1.06 times that.
    assert (well_of(results)["area"], well_of(results)["useful_depth"]) == pytest.approx((4.7, 1))
    assert [each.id for each in results.checks if each.reservations] == []
    assert {"wet_well.area", "wet_well.useful_depth"} <= {each.key for each in results.assumptions}
    assert failing(results) == []


def test_levels_hang_from_the_suction_level_and_the_sketch_fits(tmp_path, caplog):
    levels = "levels: {suction: 100 m, highest_suction: 100.5 m, delivery: 120 m}"
    base = SYSTEM.replace("static_head: 20 m", levels)
    results = calculated(
        tmp_path, project("inflow: 30 l/s, diameter: 2 m, useful_depth: 1 m", "[{duty: 2}]", base)
    )
    elevations = {name: level["elevation"] for name, level in well_of(results)["levels"].items()}
    expected = {"stop_1": 100, "stop_2": 100.2, "start_1": 101, "start_2": 101.2, "alarm": 101.4}
    assert {name: elevations[name] for name in expected} == pytest.approx(expected)
    assert min(case.static_head for case in results.systems[0]["operating_cases"].all) == pytest.approx(18.8)
    annex = audit(results)
    laid_out(annex, caplog)
    assert "Diámetro: 2" in annex.html and "101,40" in annex.html.rpartition("Arranque de la bomba 2")[2]


def test_a_pump_that_runs_out_along_its_curve_is_checked_at_that_flow(tmp_path):
    curve = "[{flow: 0 l/s, head: 34 m}, {flow: 50 l/s, head: 26 m}, {flow: 80 l/s, head: 14 m}]"
    results = calculated(tmp_path, project(WELL, f"[{{curve: {curve}}}]"))
    (check,) = (each for each in results.checks if each.id == "starts_per_hour")
    # 34 - 10·Q - 3000·Q² meets Hg + 432·Q² at 62.4 l/s with the well empty, and at 66.8 with it 2 m higher.
    assert check.value == pytest.approx(900 * (0.0624 + 0.0668) / 2 / 8, rel=0.01) and check.status == "fail"
    assert well_of(results)["minimum_volume"] == pytest.approx(7.5)
    assert "Caso más desfavorable: 1 bomba, aspiración alta" in text_of(audit(results))


@pytest.mark.parametrize(
    ("stated", "inflow", "sized"),
    [
        ("area: 2 m2", "0.26", ("useful_depth", 0.23)),
        ("area: 2 m2", "1", ("useful_depth", 0.25)),
        ("useful_depth: 2 m", "0.26", ("area", 0.23)),
        ("useful_depth: 2 m", "1", ("area", 0.3)),
    ],
)
def test_rounding_an_open_dimension_does_not_keep_the_water_too_long(tmp_path, stated, inflow, sized):
    """5 l/s and 10 starts need 0.45 m³. In 30 min, 0.26 l/s bring only 0.468 m³."""
    text = SYSTEM.replace("50 l/s", "5 l/s").replace("200 mm", "80 mm").replace("20 m", "400 m")
    results = calculated(tmp_path, f"decimal: '.'\n{text}    wet_well: {{inflow: {inflow} l/s, {stated}}}\n")
    assert failing(results) == []
    assert results.to_dict()["systems"]["well"]["wet_well"][sized[0]] == pytest.approx(sized[1])
