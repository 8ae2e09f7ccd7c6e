"""The thrust at each anchored piece, and its block: checked when given, or else the smallest."""

from dataclasses import dataclass

from annexgen.calculation.checks import Element, Reading, tag_of
from annexgen.calculation.published_fields import result
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.project.schema.settings import Setting
from annexgen.project.schema.system import System
from annexgen.studies.head.calculation import Head
from annexgen.studies.operating_cases.calculation import Cases
from annexgen.studies.pipe_classes.calculation import PipeClasses
from annexgen.studies.thrust_blocks import loads
from annexgen.studies.thrust_blocks.block import STEP, Criterion, Footing, Ground
from annexgen.studies.thrust_blocks.keys import AnchoredPiece, Plane, ThrustBlocks
from annexgen.units.given import Given


@dataclass(frozen=True)
class Anchorage:
    piece: AnchoredPiece
    element: Element
    ground: Ground
    pressure_source: str
    """Of `piece_pressure`: `stated`, `test`, `maximum` or `steady`, which takes in the shut-off."""
    governing: loads.Push
    sized_for: loads.Push | None
    """An assumed pressure, greater than the governing one, that a sized block also holds."""
    loaded_diameter: float
    area: float
    velocity: float | None
    upright: Criterion | None
    piece_pressure: float = result("head")
    """The stated one, if any, and then `thrust` is its own on the stated diameter."""
    thrust: float = result("tonnes_force")
    governing_pressure: float = result("head")
    design_thrust: float = result("tonnes_force")
    required_resistance: float = result("tonnes_force")
    block_side: float = result("length")
    block_height: float = result("length")
    block_volume: float = result("volume")
    block_weight: float = result("tonnes_force")
    base_friction: float = result("tonnes_force")
    wall_reaction: float = result("tonnes_force")
    block_resistance: float = result("tonnes_force")


@dataclass(frozen=True)
class Anchorages:
    ground: Ground
    safety_factor: float
    step: float
    pieces: tuple[Anchorage, ...] = result()


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Anchorages:
    blocks = ThrustBlocks.of(system)
    assert blocks is not None
    ground = Ground(
        sheet.use(blocks.friction_angle), sheet.use(blocks.soil_bearing), sheet.use(blocks.concrete_density)
    )
    pieces = tuple(_anchorage(index, blocks, ground, earlier, sheet) for index in range(len(blocks.pieces)))
    used = [blocks.friction_angle, blocks.soil_bearing]
    used += [blocks.base_bearing] * any(piece.plane is Plane.SAG for piece in blocks.pieces)
    if any(sheet.peek(each)[1] == "built_in" for each in used):
        sheet.leave_unchecked("ground")
    if not loads.is_tested(blocks, sheet):
        sheet.leave_unchecked("blocks_in_test")
    return Anchorages(ground, sheet.use(blocks.safety_factor), STEP, pieces)


def _anchorage(
    index: int, blocks: ThrustBlocks, usual: Ground, earlier: SystemResults, sheet: Worksheet
) -> Anchorage:
    piece = blocks.pieces[index]
    tag = tag_of(index, blocks.pieces)
    element = Element(
        f"thrust_blocks.pieces[{index}]", "thrust_block", tag, piece.name, location=piece.locate()
    )
    stated = loads.stated_push(piece, blocks, sheet)
    greatest_flow = max(case.flow for case in earlier.of(Cases).flowing if not case.doubts)
    of_main = loads.pushes_of_main(piece, blocks, earlier.of(PipeClasses), greatest_flow, sheet)
    pushes = [*filter(None, [stated]), *of_main]
    governing = max((each for each in pushes if not each.doubts), key=lambda each: round(each.pressure, 6))
    assumed = [each for each in pushes if each.pressure > governing.pressure + 1e-6]
    flow = greatest_flow if piece.angle and sheet.use(blocks.momentum) else None
    bore = piece.branch_diameter or piece.diameter
    diameter = loads.outside_diameter(bore, [reach.conduit for reach in earlier.of(Head).reaches])

    def thrust_of(push: loads.Push) -> float:
        return loads.thrust_on(piece, diameter, push.pressure, flow, sheet)[-1]

    footing = Footing(piece, _ground_of(piece, blocks, usual, sheet), sheet.use(blocks.safety_factor))
    sized_for = None
    if piece.side and piece.height:
        side, height = piece.side, piece.height
    else:
        likely = (each for each in assumed if each.origin != "bound")
        sized_for = max(likely, key=lambda each: each.pressure, default=None)
        least = max(piece.diameter, diameter) + 2 * sheet.use(blocks.cover)
        side, height = footing.smallest(thrust_of(sized_for or governing), least)
    area, velocity, force = loads.thrust_on(piece, diameter, governing.pressure, flow, sheet)
    own = footing.stability(side, height, force)
    in_each = [
        (governing, own),
        *((each, footing.stability(side, height, thrust_of(each))) for each in assumed),
    ]
    for place, criterion in enumerate(own.criteria):
        sides = ((push, at.criteria[place]) for push, at in in_each)
        readings = [Reading(each.value, each.limit, push.case, push.doubts) for push, each in sides]
        sheet.check_worst(criterion.id, readings, criterion.bound, criterion.kind, element)
    first = stated or governing
    return Anchorage(
        piece=piece,
        element=element,
        ground=footing.ground,
        pressure_source="steady" if first.origin == "shutoff" else first.origin,
        governing=governing,
        sized_for=sized_for,
        loaded_diameter=diameter,
        area=area,
        velocity=velocity,
        upright=own.upright,
        piece_pressure=first.pressure,
        thrust=float(loads.thrust_on(piece, bore, stated.pressure, flow, sheet)[-1]) if stated else force,
        governing_pressure=governing.pressure,
        design_thrust=force,
        required_resistance=own.sliding.limit,
        block_side=side,
        block_height=height,
        block_volume=side**2 * height,
        block_weight=own.weight,
        base_friction=own.friction,
        wall_reaction=own.wall,
        block_resistance=own.sliding.value,
    )


def _ground_of(piece: AnchoredPiece, blocks: ThrustBlocks, usual: Ground, sheet: Worksheet) -> Ground:
    """Under water a soil bears about half as much. A bearing that is stated is taken to allow for that."""
    is_submerged = sheet.use(blocks.submerged) if piece.submerged is None else piece.submerged

    def bearing(setting: Setting[Given], key: str) -> Given:
        value = sheet.use(setting)
        if is_submerged and sheet.peek(setting)[1] == "built_in":
            sheet.assume(key, value := Given(value.number / 2, value.unit.symbol), "built_in")
        return value

    base = bearing(blocks.base_bearing, "thrust_blocks.submerged_base") if piece.plane is Plane.SAG else None
    wall = bearing(blocks.soil_bearing, "thrust_blocks.submerged_wall")
    return Ground(usual.friction_angle, wall, usual.concrete_density, base, is_submerged)
