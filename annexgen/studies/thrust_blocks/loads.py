"""The pressure on an anchored piece, and the thrust that it gives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from annexgen.calculation.checks import CaseName, Phrase, case_name, phrase
from annexgen.calculation.hammer import pressures
from annexgen.calculation.hammer.hand_method import known_celerity
from annexgen.calculation.hammer.loading import Loading
from annexgen.calculation.pipework.conduit import Conduit
from annexgen.calculation.pipework.profile import elevation_at
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics.friction import VELOCITY
from annexgen.hydraulics.water_hammer import ALLIEVI, TEST_WHEN_CALCULATED
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.studies.pipe_classes.calculation import PipeClasses
from annexgen.studies.thrust_blocks import formulas
from annexgen.studies.thrust_blocks.keys import AnchoredPiece, StudiedPressure, ThrustBlocks
from annexgen.units.given import Given
from annexgen.units.kinds import measure

_SAME_SIZE = 0.03
_LEAST_PRESSURE = 0.01
_END_TOLERANCE = 1.001
_RIGID_CELERITY = 1425.0
"""m/s. No pipe of water is quicker."""
_REJOINING = 2
"""Times Allievi's rise, for a column that separates and closes again. Simulations gave up to 1.7."""


@dataclass(frozen=True)
class Push:
    pressure: float
    origin: str
    """`stated`, `steady`, `maximum` (with surge), `shutoff`, `test`, or `bound`, which sizes no block."""
    case: CaseName
    doubts: tuple[Phrase, ...] = ()


def stated_push(piece: AnchoredPiece, blocks: ThrustBlocks, sheet: Worksheet) -> Push | None:
    if (stated := piece.pressure or blocks.pressure) is None:
        return None
    return Push(
        stated.metres(sheet.density * formulas.STANDARD_GRAVITY), "stated", case_name("stated_pressure")
    )


def pushes_of_main(
    piece: AnchoredPiece, blocks: ThrustBlocks, main: PipeClasses, flow: float, sheet: Worksheet
) -> list[Push]:
    """At the piece's chainage, or else at the worst point of the main. `flow` is its greatest."""
    regimes, chainage = main.regimes, piece.chainage
    if chainage is not None and chainage > _END_TOLERANCE * main.duty.joints[-1]:
        cause = Message("Chainage {value:.6g} m is beyond the end of the main.", value=chainage)
        fix = Message("Measure it along the common discharge, from its start.")
        raise refuse(piece.locate("chainage"), cause, fix)

    def of(origin: str, loadings: Sequence[Loading]) -> Iterator[Push]:
        for each in loadings:
            along = each.envelope
            pressure = along.greatest.max_pressure if chainage is None else along.max_pressure_at(chainage)
            yield Push(max(pressure, _LEAST_PRESSURE), origin, each.name, each.doubts)

    found = [*of("steady", regimes.working), *of("maximum", [*regimes.surge, *regimes.closure])]
    if not main.design_pressures and blocks.design_pressure.stated and not piece.pressure:
        cause = Message("No study of this system gives that pressure.")
        raise refuse(blocks.locate("design_pressure"), cause, Message("Add «surge», or state «pressure»."))
    tests = [_test(main, chainage, found, sheet)] if is_tested(blocks, sheet) else []
    bounds = [] if main.design_pressures else [_sudden_stop(main, chainage, found, flow, sheet)]
    return [*found, *of("shutoff", regimes.shutoff), *tests, *bounds]


def is_tested(blocks: ThrustBlocks, sheet: Worksheet) -> bool:
    return sheet.use(blocks.design_pressure) is StudiedPressure.TEST


def _test(main: PipeClasses, chainage: float | None, running: Sequence[Push], sheet: Worksheet) -> Push:
    if design := main.design_pressures:
        test, margin = float(design.test), design.margin
    else:
        working, closure = _greatest(main.regimes.working), _greatest(main.regimes.closure)
        test = pressures.assumed_test_pressure(working, closure, sheet)
        margin = test - max(working, closure)
    test = _tested_at(chainage, main, running, test, margin)
    doubts = () if design else (phrase("assumed_test", pressure=measure(test, "head")),)
    return Push(test, "test", case_name("pressure_test"), doubts)


def _sudden_stop(
    main: PipeClasses, chainage: float | None, running: Sequence[Push], flow: float, sheet: Worksheet
) -> Push:
    """The test that a study of water hammer could ask for: often far more than the customary one."""
    rise = _REJOINING * max(
        ALLIEVI(
            celerity=known_celerity(each, sheet) or _RIGID_CELERITY,
            velocity=VELOCITY(flow=flow, diameter=each.diameter),
            gravity=sheet.gravity,
        )
        for each in main.duty.conduits
    )
    working = _greatest(main.regimes.working)
    test = TEST_WHEN_CALCULATED(design_pressure=working + rise, density=sheet.density, gravity=sheet.gravity)
    own = _tested_at(chainage, main, running, float(test), test - working)
    doubt = phrase("assumed_surge", head=measure(float(rise), "head"))
    return Push(own, "bound", case_name("pressure_test"), (doubt,))


def _greatest(loadings: Sequence[Loading]) -> float:
    return max([0.0, *(each.envelope.greatest.max_pressure for each in loadings if not each.doubts)])


def _tested_at(
    chainage: float | None, main: PipeClasses, running: Sequence[Push], test: float, margin: float
) -> float:
    """The whole main is tested at once, with its test pressure at its lowest point.

    Where the surge peaks higher up, a piece there takes its own pressure with the same margin.
    """
    if chainage is None:
        return test
    profile, own = main.duty.profile, max(each.pressure for each in running if not each.doubts)
    return max(own + margin, test - elevation_at(profile, chainage) + min(level for _, level in profile))


def outside_diameter(diameter: float, conduits: Sequence[Conduit]) -> float:
    """The pressure acts out to the seal of a joint. It is known from a reach of that bore or nominal size."""
    known = []
    for each in conduits:
        if each.pipe:
            outside, sizes = each.pipe.outer_diameter, [each.diameter, each.pipe.nominal_diameter / 1000]
        elif each.wall:
            outside = each.reach.outer_diameter or Given(
                f"{1000 * (each.diameter + 2 * each.wall):.6g}", "mm"
            )
            sizes = [each.diameter]
        else:
            continue
        known.append((min(abs(size / diameter - 1) for size in (*sizes, outside)), outside))
    gap, nearest = min(known, default=(1.0, diameter))
    return max(diameter, nearest) if gap <= _SAME_SIZE else diameter


def thrust_on(
    piece: AnchoredPiece, diameter: float, pressure: float, flow: float | None, sheet: Worksheet
) -> tuple[float, float | None, float]:
    """Area, velocity and force. `diameter` is that of a tee's branch, or else the piece's larger one."""
    if piece.smaller_diameter:
        area = formulas.RING_AREA(diameter=diameter, smaller_diameter=piece.smaller_diameter)
    else:
        area = formulas.BORE_AREA(diameter=diameter)
    load = {"specific_weight": sheet.density, "piece_pressure": pressure, "thrust_area": area}
    if piece.angle is None:
        return area, None, formulas.AXIAL_THRUST(**load)
    if flow is None:
        return area, None, formulas.BEND_THRUST(bend_angle=piece.angle, **load)
    velocity = VELOCITY(flow=flow, diameter=piece.diameter)
    moving = {"flow": flow, "velocity": velocity, "gravity": formulas.STANDARD_GRAVITY}
    return area, velocity, formulas.BEND_THRUST_WITH_FLOW(bend_angle=piece.angle, **moving, **load)
