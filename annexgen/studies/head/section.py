"""What the sections on losses and on the pipes' velocities show. The governing case of each list is first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from annexgen.calculation.checks import Check, Note
from annexgen.calculation.pipework.equipment import EquipmentLoss
from annexgen.calculation.pipework.losses import ReachLosses
from annexgen.calculation.pipework.pieces import Piece
from annexgen.calculation.results import Results
from annexgen.calculation.system_results import SystemResults
from annexgen.formula.steps import Step
from annexgen.report.structure.cited import Cited
from annexgen.report.structure.standing import Standing, standing
from annexgen.studies.head.calculation import Head, Sizing
from annexgen.studies.head.purchases import Purchases, purchases


@dataclass(frozen=True)
class MinorPart:
    """Some lines of a reach's local loss, which get a label of their own."""

    kind: str
    """`share`, `coefficient`, `fittings` or `sum`."""
    steps: list[float]
    piece: Piece | None = None
    diameter: float | None = None
    """Of its fittings, when the reach has them in several."""
    has_own_data: bool = False
    """That no table gives, so it is always worked out."""


@dataclass(frozen=True)
class ReachRow:
    system: SystemResults
    reach: ReachLosses
    parts: list[MinorPart]


@dataclass(frozen=True)
class Continuous:
    by_loss: list[ReachRow]
    factors: dict[str, list[Step]]
    laws: dict[str, list[Step]]
    """Both by the name of their formula."""
    notes: list[Note]


@dataclass(frozen=True)
class Minor:
    by_loss: list[ReachRow]
    listed: list[ReachRow]
    """Those with any local loss, in the direction of flow."""
    steps: dict[str, list[Step]]
    """By the name of their formula."""
    coefficients: dict[str, list[Step]]
    has_share_on_top: bool
    equipment: list[tuple[ReachRow, EquipmentLoss]]
    notes: list[Note]


@dataclass(frozen=True)
class VelocityRow:
    sizing: Sizing
    system: SystemResults
    origin: str
    """`economic`, `chosen` or `stated`."""
    checks: Standing


@dataclass(frozen=True)
class Velocities:
    rows: dict[str, dict[str, VelocityRow]]
    """By system and by the path of the reach."""
    by_slack: list[VelocityRow]
    origins: set[str]
    common_limits: Sizing | None
    """Any one, when all have the same limits."""
    has_minimum: bool
    checks: Standing


@dataclass(frozen=True)
class HeadFacts:
    friction: Continuous
    minor: Minor
    velocities: Velocities | None
    by_loss: list[SystemResults]
    sums: dict[str, list[float]]
    """Each system's losses that add those of several reaches."""
    lowest: SystemResults
    highest: SystemResults
    loss_shares: dict[str, float]
    """Of each system's manometric head."""
    terms: set[str]
    """Those that some system has, among `branches`, `delivery`, `suction_pressure` and `margin`."""
    purchases: dict[str, Purchases]
    pipe_checks: dict[str, dict[str, list[Check]]]
    """Of any study, by system and by the place of the pipe among its purchases."""
    cited: Cited


def facts(results: Results) -> HeadFacts:
    systems = results.systems
    rows = [
        ReachRow(system, each, list(_parts(each))) for system in systems for each in system.of(Head).reaches
    ]
    notes = [each for each in results.notes if each.study == "head"]
    by_head = sorted(systems, key=lambda each: each.of(Head).total_head)
    material = next((each for each in results.assumptions if each.key == "reach.material"), None)
    return HeadFacts(
        friction=_friction(rows, [each for each in notes if each.id != "beyond_loss_curve"]),
        minor=_minor(rows, [each for each in notes if each.id == "beyond_loss_curve"]),
        velocities=_velocities(results),
        by_loss=sorted(systems, key=lambda each: (-each.of(Head).total_loss, each.id)),
        sums={each.id: _sums(each.of(Head)) for each in systems},
        lowest=by_head[0],
        highest=by_head[-1],
        loss_shares={each.id: each.of(Head).total_loss / each.of(Head).total_head for each in systems},
        terms={name for system in systems for name in _terms_of(system)},
        purchases={each.id: purchases(each.of(Head).station, material) for each in systems},
        pipe_checks={each.id: _pipe_checks(each, results) for each in systems},
        cited=Cited(results.project),
    )


def _pipe_checks(system: SystemResults, results: Results) -> dict[str, list[Check]]:
    paths = {each.conduit.element.path for each in system.of(Head).reaches}
    found: dict[str, list[Check]] = {}
    for check in results.checks:
        if check.subject == system.id and check.path in paths:
            found.setdefault(check.path.partition("[")[0].partition(".")[0], []).append(check)
    return found


def _sums(head: Head) -> list[float]:
    of_reaches = {id(loss) for each in head.reaches for loss in (each.friction_loss, each.minor_loss)}
    return [loss for loss in (head.friction_loss, head.minor_loss) if id(loss) not in of_reaches]


def _terms_of(system: SystemResults) -> list[str]:
    head = system.of(Head)
    terms = {
        "branches": head.branches,
        "delivery": head.delivery_head,
        "suction_pressure": head.suction_pressure_head,
        "margin": system.data.head_margin,
    }
    return [name for name, value in terms.items() if value]


def _by_formula(values: Iterable[float]) -> dict[str, list[Step]]:
    found: dict[str, list[Step]] = {}
    for each in values:
        if isinstance(each, Step):
            found.setdefault(each.formula.name, []).append(each)
    return found


def _friction(rows: list[ReachRow], notes: list[Note]) -> Continuous:
    return Continuous(
        sorted(rows, key=lambda row: (-row.reach.friction_loss, row.system.id)),
        _by_formula(row.reach.friction_factor for row in rows),
        _by_formula(row.reach.friction_loss for row in rows),
        notes,
    )


def _minor(rows: list[ReachRow], notes: list[Note]) -> Minor:
    listed = [row for row in rows if row.reach.minor_working]
    parts = [part for row in listed for part in row.parts]
    return Minor(
        by_loss=sorted(listed, key=lambda row: (-row.reach.minor_loss, row.system.id)),
        listed=listed,
        steps=_by_formula(step for part in parts for step in part.steps),
        coefficients=_by_formula(part.steps[0] for part in parts if part.kind == "coefficient"),
        has_share_on_top=any(row.reach.fittings and row.reach.conduit.loss_share is not None for row in rows),
        equipment=[(row, each) for row in rows for each in row.reach.equipment],
        notes=notes,
    )


def _parts(reach: ReachLosses) -> Iterator[MinorPart]:
    """Follows the order of `minor_working`. The equipment's lines go with its curves."""
    steps, conduit = iter(reach.minor_working), reach.conduit
    if conduit.loss_share is not None:
        yield MinorPart("share", [next(steps)])
    for piece in conduit.pieces:
        if piece.derivation or piece.stated.equivalent_length:
            has_own_data = bool(piece.stated.kv or piece.stated.loss or piece.stated.equivalent_length)
            yield MinorPart("coefficient", [next(steps)], piece, has_own_data=has_own_data)
    diameters = dict.fromkeys(piece.diameter for piece in conduit.pieces)
    for diameter in diameters:
        own = [next(steps) for _ in range(1 if diameter == conduit.diameter else 2)]
        yield MinorPart("fittings", own, diameter=diameter if len(diameters) > 1 else None)
    if total := list(steps)[len(reach.equipment) :]:
        yield MinorPart("sum", total)


def _velocities(results: Results) -> Velocities | None:
    by_system = {
        system.id: {
            each.reach.conduit.element.path: _velocity_row(each, system, results) for each in head.sizing
        }
        for system in results.systems
        if (head := system.of(Head))
    }
    if not (rows := [row for own in by_system.values() for row in own.values()]):
        return None
    limits = {(row.sizing.min_velocity, row.sizing.max_velocity) for row in rows}
    checks = standing(results, "head")
    return Velocities(
        rows=by_system,
        by_slack=sorted(
            rows,
            key=lambda row: (-row.sizing.least_diameter / row.sizing.reach.inner_diameter, row.system.id),
        ),
        origins={row.origin for row in rows},
        common_limits=rows[0].sizing if len(limits) == 1 else None,
        has_minimum=any(least is not None for least, _ in limits),
        checks=checks,
    )


def _velocity_row(sizing: Sizing, system: SystemResults, results: Results) -> VelocityRow:
    conduit, economic = sizing.reach.conduit, system.studies.get("economic_diameter")
    is_economic = economic and conduit.element.path in economic.sized_paths
    origin = "economic" if is_economic else "chosen" if conduit.is_chosen else "stated"
    return VelocityRow(sizing, system, origin, standing(results, "head", system.id, conduit.element))
