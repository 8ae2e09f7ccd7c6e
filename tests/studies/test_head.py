"""Expected values are worked by hand for 50 l/s in 100 m of Ø200: v = 1.59155 m/s, v²/2g = 0.129104 m."""

import re

import fluids
import pytest

from tests.support import SYSTEM, audit, calculated, problems, text_of

VELOCITY_HEAD = 0.129104


def well(tmp_path, text):
    results = calculated(tmp_path, text)
    audit(results)
    return results.to_dict()["systems"]["well"]


def test_colebrook_with_water_at_twenty_degrees(tmp_path):
    system = well(tmp_path, SYSTEM)
    reynolds = 1.59155 * 0.2 / 1.0034e-6
    factor = fluids.friction.Colebrook(reynolds, 0.1 / 200)
    reach = system["discharge"][0]
    assert (reach["reynolds"], reach["friction_factor"]) == pytest.approx((reynolds, factor), rel=1e-4)
    assert system["total_head"] == pytest.approx(20 + factor * 500 * VELOCITY_HEAD, abs=1e-4)


@pytest.mark.parametrize(
    ("method", "coefficient", "loss"),
    [
        ("friction: hazen_williams", "hazen_williams_c: 150", 0.9831),
        ("friction: hazen_williams, hazen_williams_form: rounded", "hazen_williams_c: 150", 0.9943),
        ("friction: manning", "manning_n: 0.011", 1.6640),
        ("friction: franquet", "franquet_category: 1", 1.3862),
        ("friction: manning", "friction_factor: 0.02", 10 * VELOCITY_HEAD),
    ],
)
def test_other_friction_laws(tmp_path, method, coefficient, loss):
    system = well(tmp_path, f"method: {{{method}}}\n{SYSTEM}        {coefficient}\n")
    assert system["friction_loss"] == pytest.approx(loss, abs=2e-4)


def test_laminar_flow_follows_poiseuille(tmp_path):
    system = well(tmp_path, "fluid: {kinematic_viscosity: 2e-4 m2/s}\n" + SYSTEM)
    assert system["friction_loss"] == pytest.approx(32 * 2e-4 * 100 * 1.59155 / (9.81 * 0.2**2), rel=1e-5)


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("fluid: {kinematic_viscosity: 1e-4 m2/s}\n" + SYSTEM, "zona crítica"),
        (
            "method: {friction: manning}\nfluid: {kinematic_viscosity: 2e-4 m2/s}\n" + SYSTEM,
            "régimen turbulento",
        ),
        ("method: {friction: hazen_williams}\n" + SYSTEM.replace("200 mm", "100 mm"), "fuera de su campo"),
        (SYSTEM + "        roughness: 20 mm\n", "extrapolación"),
    ],
)
def test_a_law_outside_its_range_says_so(tmp_path, text, sentence):
    assert sentence in text_of(audit(calculated(tmp_path, text)))


@pytest.mark.parametrize(
    ("rules", "reach", "velocity_heads"),
    [
        ("", "fittings: [{type: elbow_90, count: 6}, {type: check_valve}]", 7.9),
        ("method: {k_set: irrigation}", "fittings: [{type: elbow_90}, {type: check_valve}]", 3.26),
        ("fittings: {codo_90: 0.5, grid: 3}", "fittings: [{type: elbow_90}, {type: grid}]", 3.5),
        ("fittings: {elbow_90: 0.5}", "fittings: [{type: elbow_90, k: 0.7}]", 0.7),
        ("", "fittings: [{name: Cono, k: 1, diameter: 100 mm}, {k: 2}]", 18),
        ("method: {exit_velocity_head: true}", "", 1),
        ("method: {exit_velocity_head: true}", "fittings: [{type: exit}]", 1),
        ("", "friction_factor: 0.02\n        minor_losses: 10 %", 1),
    ],
)
def test_local_losses(tmp_path, rules, reach, velocity_heads):
    system = well(tmp_path, f"{rules}\n{SYSTEM}        {reach}\n")
    assert system["minor_loss"] == pytest.approx(velocity_heads * VELOCITY_HEAD, rel=1e-5)


def test_levels_suction_and_delivery_pressure_add_up(tmp_path):
    system = well(
        tmp_path,
        """\
        fluid: {density: 1000 kg/m3}
        systems:
          - id: well
            flow: 50 l/s
            levels: {suction: -2.5 m, delivery: 7.5 m}
            delivery_pressure: 1.962e5 Pa
            suction: [{length: 10 m, inner_diameter: 200 mm, friction_factor: 0.02}]
            discharge: [{length: 100 m, outer_diameter: 212 mm, wall: 6 mm, friction_factor: 0.02}]
        """,
    )
    assert (system["static_head"], system["total_head"]) == pytest.approx((10, 30 + 11 * VELOCITY_HEAD))


@pytest.mark.parametrize(
    ("rules", "reach", "bore"),
    [
        ("", "", 0.2),  # 2 m/s needs 178.4 mm
        ("criteria: {max_velocity: 1 m/s}", "", 0.3),  # 252.3 mm
        ("method: {diameters: [300 mm, 180 mm, 170 mm]}", "", 0.18),
        ("", "pipe: PE100 PN16", 0.184),  # DN225, wall 20.5
    ],
)
def test_the_smallest_bore_within_the_velocity_limit_is_chosen(tmp_path, rules, reach, bore):
    system = well(tmp_path, rules + "\n" + SYSTEM.replace("inner_diameter: 200 mm", reach))
    assert system["discharge"][0]["inner_diameter"] == pytest.approx(bore)


def test_a_list_with_no_bore_large_enough_fails_the_check(tmp_path):
    text = "method: {diameters: [80 mm, 100 mm]}\n" + SYSTEM.replace("inner_diameter: 200 mm", "")
    assert [check.id for check in calculated(tmp_path, text).checks if check.status == "fail"] == [
        "max_velocity"
    ]


def test_water_that_needs_no_pump_is_an_error_at_its_line(tmp_path):
    (problem,) = problems(tmp_path, SYSTEM.replace("20 m\n", "-20 m\n"))
    assert (problem.location.line, "gravity" in str(problem)) == (4, True)


def test_the_bars_of_the_head_add_up_to_it(tmp_path):
    """20 m of rise, less 5 m in the suction, and 1 m of friction: 16 m, and a tenth more."""
    (tmp_path / "own.md").write_text("# Nota\n\nVéase la [](#figure-head-well).\n", encoding="utf-8")
    reach = "friction_factor: 0.015492"  # 1 m in 500 diameters at 1.5915 m/s
    text = SYSTEM.replace("material: steel", reach) + "    suction_pressure: 5 m\n    head_margin: 10 %\n"
    html = audit(calculated(tmp_path, f"{text}texts: [{{file: own.md, after: losses}}]\n")).html
    [bars] = [svg for svg in re.findall(r"<svg.*?</svg>", html, re.DOTALL) if ">Margen<" in svg]
    assert re.findall(r">(−?[\d,]+)\sm<", bars) == ["20", "−5,00", "1,000", "0,000", "1,600", "17,600"]
