"""Thrust at each type of piece, and the blocks that resist it."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from annexgen.report.figures.drawing import draw_svg
from tests.figures import drawn
from tests.support import SYSTEM, audit, calculated, problems, text_of

TONNE = 9806.65
BEND = "type: bend, angle: 45°, diameter: 700 mm"
GROUND = ("friction_angle: 26°", "soil_bearing: 10 t/m2")


def project(*pieces, keys=("pressure: 80 m", *GROUND), system=SYSTEM):
    lines = [*keys, "pieces:", *(f"  - {{{piece}}}" for piece in pieces)]
    return f"fluid: {{density: 1000 kg/m3}}\n{system}    thrust_blocks:\n" + "".join(
        f"      {each}\n" for each in lines
    )


def anchored(tmp_path, *pieces, **options):
    results = calculated(tmp_path, project(*pieces, **options))
    return results, results.systems[0]["thrust_blocks"].pieces


def test_the_published_guadiana_bend_block_fails(tmp_path):
    results, (bend,) = anchored(tmp_path, BEND + ", side: 1.5 m, height: 1.3 m")
    forces = [bend.thrust, bend.block_resistance, bend.required_resistance]
    assert [force / TONNE for force in forces] == approx([23.56, 22.92, 30.63], abs=5e-3)
    assert [check.status for check in results.checks if check.id == "block_resistance"] == ["fail"]
    assert "22,92 t, no alcanza el límite de 30,63 t" in text_of(audit(results))


def test_thrust_of_each_type(tmp_path):
    results, pieces = anchored(
        tmp_path,
        "type: bend, angle: 180°, diameter: 1 m",
        "type: tee, diameter: 2 m, branch_diameter: 1 m",
        "type: reducer, diameter: 1 m, smaller_diameter: 0.5 m",
        "type: end, diameter: 1 m, pressure: 3.92266 bar",
    )
    assert [each.thrust / TONNE / math.pi for each in pieces] == approx([40, 20, 15, 10])
    [sketch] = (each for each in audit(results).gallery.requests if each.drawing == "thrust_blocks.sketch")
    assert all(">Planta<" in draw_svg(replace(sketch, data=piece)) for piece in pieces)


def test_momentum_adds_to_a_bend(tmp_path):
    results, (bend,) = anchored(
        tmp_path, "type: bend, angle: 60°, diameter: 100 mm", keys=("pressure: 40 m", "momentum: true")
    )
    assert bend.thrust / TONNE == approx(0.31416 + 0.05 * 6.3662 / 9.80665, rel=1e-4)
    assert "ground" in [each.id for each in results.unchecked]
    audit(results)


@pytest.mark.parametrize("pressure", [1, 35, 80, 400])
@pytest.mark.parametrize("fixed", [{}, {"side": 2.5}, {"height": 1.2}])
def test_no_smaller_block_passes(tmp_path, pressure, fixed):
    stated = "".join(f", {name}: {value} m" for name, value in fixed.items())
    untested = "defaults: {thrust_blocks: {design_pressure: maximum}}\n"
    low = untested + SYSTEM.replace("20 m", "0.1 m").replace("50 l/s", "20 l/s")
    _, (bend,) = anchored(tmp_path, BEND + stated, keys=(f"pressure: {pressure} m", *GROUND), system=low)
    needed = 1.3 * 2 * pressure * math.pi * 0.35**2 * math.sin(math.pi / 8)
    grid = [step / 20 for step in range(20, 200)]
    volumes = [
        a * a * h
        for a in ([fixed["side"]] if "side" in fixed else grid)
        for h in ([fixed["height"]] if "height" in fixed else grid)
        if (fixed or h <= a) and 2.4 * a * a * h * math.tan(math.radians(26)) + 10 * a * h >= needed
    ]
    assert bend.block_volume == approx(min(volumes))
    assert bend.block_resistance >= bend.required_resistance


@pytest.mark.parametrize(("keys", "which"), [((), "test"), (("design_pressure: maximum",), "maximum")])
def test_the_pressure_comes_from_the_surge_study(tmp_path, keys, which):
    results, (bend,) = anchored(
        tmp_path, BEND, keys=keys, system=SYSTEM + "        wall: 6 mm\n    surge: {}\n"
    )
    assert bend.piece_pressure == getattr(results.systems[0]["pipe_classes"].design_pressures, which)
    audit(results)


def test_without_a_study_the_steady_pressure_is_used_and_said(tmp_path):
    results, (bend,) = anchored(tmp_path, BEND, keys=GROUND, system=SYSTEM + "    set_heads: [45 m]\n")
    assert bend.piece_pressure == 45
    assert "surge" in [each.id for each in results.unchecked]


def verdicts(results):
    """These mains have no study of water hammer; the reservation for that has its own test."""
    return {
        check.id: "reserved" if set(check.reservation_ids) - {"assumed_surge"} else check.status
        for check in results.checks
        if check.study == "thrust_blocks"
    }


def test_a_stated_pressure_hides_no_greater_one(tmp_path):
    """The block holds 12.93 t: 1.3 times the thrust of 15 m, 5.74 t, but not of the set head, 17.23 t."""
    piece = BEND + ", pressure: 15 m, side: 1.1 m, height: 1.05 m"
    results, (bend,) = anchored(tmp_path, piece, system=SYSTEM + "    set_heads: [45 m]\n")
    assert (bend.piece_pressure, bend.governing_pressure) == (15, 45)
    assert (bend.thrust / TONNE, bend.required_resistance / TONNE) == approx((4.418, 17.23), abs=0.005)
    assert verdicts(results) == {"block_resistance": "fail"}
    audit(results)


def test_a_piece_with_a_chainage_bears_the_pressure_there(tmp_path):
    system = SYSTEM + "    set_heads: [45 m]\n"
    _, (bend,) = anchored(tmp_path, BEND + ", chainage: 75 m", keys=GROUND, system=system)
    assert bend.governing_pressure == approx(45 - 0.75 * 20)


def test_an_assumed_shutoff_reserves_a_stated_block_and_enlarges_a_sized_one(tmp_path):
    """At 45 m it needs 17.23 t, and at 1.4 times that, 24.12 t. The stated block holds 19.47 t."""
    system = SYSTEM + "    set_heads: [45 m]\n"
    results, _ = anchored(tmp_path, BEND + ", side: 1.3 m, height: 1.3 m", keys=GROUND, system=system)
    assert verdicts(results) == {"block_resistance": "reserved"}
    results, (bend,) = anchored(tmp_path, BEND, keys=GROUND, system=system)
    assert verdicts(results) == {"block_resistance": "pass"}
    assert bend.block_resistance / TONNE > 24.12


def test_a_crest_is_held_by_weight_alone(tmp_path):
    """F = 23.56 t, and 2.4·2.5²·2 = 30 t falls short of 1.3·F. Sideways, (30 − F)·tan 26° + 50 = 53.14 t."""
    results, (bend,) = anchored(tmp_path, BEND + ", plane: crest, side: 2.5 m, height: 2 m")
    forces = [bend.upright.value, bend.upright.limit, bend.block_resistance, bend.required_resistance]
    assert [force / TONNE for force in forces] == approx([30, 30.63, 53.14, 11.72], abs=0.005)
    assert verdicts(results) == {"block_resistance": "pass", "block_uplift": "fail"}
    assert ">Planta<" in drawn(audit(results), "thrust_blocks.sketch")


def test_a_sag_presses_on_the_ground(tmp_path):
    """(2.4·1.1²·1 + 23.56)/1.1² = 21.87 t/m², over the usual 20."""
    results, (bend,) = anchored(tmp_path, BEND + ", plane: sag, side: 1.1 m, height: 1 m")
    assert bend.upright.value / TONNE == approx(21.87, abs=0.005)
    assert verdicts(results) == {"block_resistance": "pass", "block_bearing": "fail"}
    audit(results)


@pytest.mark.parametrize(("ground", "wall"), [(GROUND, 40), (GROUND[:1], 20)])
def test_a_block_under_the_water_table(tmp_path, ground, wall):
    """It weighs 1.4·2³ = 11.2 t, and the usual bearing is halved."""
    keys = ("pressure: 80 m", "submerged: true", *ground)
    results, (bend,) = anchored(tmp_path, BEND + ", side: 2 m, height: 2 m", keys=keys)
    assert (bend.block_weight / TONNE, bend.wall_reaction / TONNE) == approx((11.2, wall))
    audit(results)


@pytest.mark.parametrize("plane", ["crest", "sag"])
@pytest.mark.parametrize("submerged", ["true", "false"])
def test_a_sized_vertical_block_passes_and_a_narrower_one_does_not(tmp_path, plane, submerged):
    piece = f"{BEND}, plane: {plane}, submerged: {submerged}"
    results, (bend,) = anchored(tmp_path, piece)
    assert set(verdicts(results).values()) == {"pass"}
    side = bend.block_side - 0.05
    narrower = f"{piece}, side: {side:.2f} m, height: {min(bend.block_height, side):.2f} m"
    assert "fail" in verdicts(anchored(tmp_path, narrower)[0]).values()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (project("type: bend, diameter: 1 m"), "«angle» is missing"),
        (project("type: end, diameter: 1 m, angle: 5°"), "has no «angle»"),
        (project("type: tee, diameter: 1 m, branch_diameter: 2 m"), "wider"),
        (project("type: reducer, diameter: 1 m, smaller_diameter: 1 m"), "not smaller"),
        (project(BEND + ", height: 0.6 m"), "no larger than the pipe"),
        (project(BEND + ", pressure: 9000 bar"), "No block of up to 15 m"),
        (project(BEND, keys=("friction_angle: 0°", "soil_bearing: 0 t/m2")), "No block"),
        (project(BEND, keys=("design_pressure: test",)), "No study"),
        (project(), "no piece"),
        (project("type: end, diameter: 1 m, plane: sag"), "has no «plane»"),
        (project(BEND + ", chainage: 2 km"), "beyond the end"),
    ],
)
def test_impossible_data_is_refused(tmp_path, text, cause):
    (problem,) = problems(tmp_path, text)
    assert cause in str(problem.cause)
    assert "thrust_blocks" in problem.location.key
