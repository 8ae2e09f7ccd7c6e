"""Pump curves, and the duty points of every combination of pumps at full speed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import ClassVar

from annexgen.calculation.checks import Bound, Reading
from annexgen.calculation.pipework.station import PumpGroup
from annexgen.calculation.published_fields import result
from annexgen.calculation.pumping.characteristic import Characteristic, Operation, working_range
from annexgen.calculation.pumping.chart import StationChart, station_chart
from annexgen.calculation.pumping.duty_points import Bank, DutyPoint, MissingPoint, Trial, conditions
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics import pump_curve
from annexgen.hydraulics.parallel import combinations
from annexgen.hydraulics.roots import spread
from annexgen.project.schema.system import System
from annexgen.studies.curves import remarks
from annexgen.studies.curves.candidates import Offer, ranked
from annexgen.studies.head.calculation import Head
from annexgen.studies.operating_cases.calculation import Cases, NamedTrial, known_pumps
from annexgen.studies.variable_speed.keys import VariableSpeed
from annexgen.units.kinds import measure

_RANGE_INTERVALS = 100


@dataclass(frozen=True)
class PumpCurve:
    group: PumpGroup
    curve: Characteristic
    operations: tuple[Operation, ...]
    """Its duty points and its working range, as far as the data go."""
    curve_fit: str = result()
    best_efficiency_flow: float | None = result("flow")
    min_flow: float | None = result("flow")
    max_flow: float | None = result("flow")


@dataclass(frozen=True)
class Proof:
    """One duty point put back into the pump's curve and the system's."""

    point: DutyPoint
    group: PumpGroup
    pump_head: float
    system_head: float


@dataclass(frozen=True)
class Curves:
    inline: ClassVar[bool] = True

    trials: tuple[Trial, ...]
    chart: StationChart | None
    proof: Proof | None
    pump_curves: dict[str, PumpCurve] = result()
    duty_points: tuple[DutyPoint, ...] = result()
    missing_points: tuple[MissingPoint, ...] | None = result()
    candidates: dict[str, dict[str, Offer]] | None = result()


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Curves | None:
    if not any(pump.curve or pump.candidates for pump in system.pumps):
        return None
    head = earlier.of(Head)
    cases = earlier.of(Cases)
    bank = known_pumps(cases)
    groups, curves = bank.groups, bank.curves
    duties, against = [group.duty for group in groups], conditions(system, head)
    every = combinations(duties)
    trials = [bank.solve(counts, condition) for condition in against for counts in every]
    points = tuple(trial for trial in trials if isinstance(trial, DutyPoint))
    # Set heads, and pumps with no curve, leave these points out of the operating cases.
    is_whole = len(groups) == len(head.station.groups)
    last = trials[-1 if system.set_heads else len(every) - 1] if trials else None
    judged = cases.trials or [NamedTrial(None, each, (), each is last and is_whole) for each in trials]
    firm = [each.trial for each in judged if not each.doubts]
    pump_curves = {each.pump.id: _pump_curve(each, curves[each.pump.id], firm, sheet) for each in groups}

    if groups:
        remarks.note_scope(system, bank, sheet)
        remarks.note_equipment(points, bank, sheet)
        # At its set heads a pump with a drive is judged at the speed that it really has.
        if not (VariableSpeed.of(system) and system.set_heads):
            remarks.note_trials(firm, bank, sheet)
        if not VariableSpeed.of(system):
            _check_points(judged, pump_curves, sheet)
            _check_design_flow([each for each in judged if each.has_every_pump], head, sheet)
    offers = {
        group.pump.id: ranked(system, bank.system_curve, group, curves.get(group.pump.id), sheet)
        for group in head.station.groups
        if group.pump.candidates
    }
    marks = tuple((point.flow, bank.needed(point.condition, point.flow)) for point in points)
    return Curves(
        trials=tuple(trials),
        chart=station_chart(bank, every, against, marks) if groups else None,
        proof=_proof(bank, points),
        pump_curves=pump_curves,
        duty_points=points,
        missing_points=tuple(trial for trial in trials if isinstance(trial, MissingPoint)) or None,
        candidates=offers or None,
    )


def curve_of(group: PumpGroup, earlier: SystemResults) -> Characteristic | None:
    return earlier.of(Curves).pump_curves[group.pump.id].curve if group.pump.curve else None


def free_running_points(earlier: SystemResults) -> tuple[DutyPoint, ...]:
    """Where the pumps really work when no drive or set head holds them; none without curves."""
    curves, system = earlier.find(Curves), earlier.data
    return curves.duty_points if curves and not (VariableSpeed.of(system) or system.set_heads) else ()


def _pump_curve(
    group: PumpGroup, curve: Characteristic, trials: Sequence[Trial], sheet: Worksheet
) -> PumpCurve:
    least, most = working_range(group.pump, curve, sheet)
    points = [trial for trial in trials if isinstance(trial, DutyPoint)]
    reached = [each for point in points if (each := point.pumps.get(group.pump.id)) and each.flow]
    ends = [group.flow, *(each.flow for each in reached), *(end for end in (least, most) if end is not None)]
    if any(trial.overruns(group.pump.id) for trial in trials):
        ends.append(curve.head.last)
    first, last = max(min(ends), curve.head.first), min(max(ends), curve.head.last)
    flows = [
        flow
        for flow in (*spread(first, last, _RANGE_INTERVALS), *curve.head.flows(1))
        if first <= flow <= last
    ]
    if not (group.pump.min_flow and group.pump.max_flow):
        if (best := curve.best_flow) is None:
            sheet.leave_unchecked("working_range", group.element)
        elif best in (curve.efficiencies[0][0], curve.efficiencies[-1][0]):
            sheet.note("best_efficiency_assumed", group.element, flow=measure(best, "flow"))
    fit = "parabola" if curve.head.parabola else "segments"
    return PumpCurve(group, curve, (*reached, *map(curve.at, flows)), fit, curve.best_flow, least, most)


def _readings(
    trials: Sequence[NamedTrial], limit: float, value: Callable[[Trial], float | None]
) -> list[Reading]:
    found = ((each, value(each.trial)) for each in trials)
    return [
        Reading(own, limit, each.name if len(trials) > 1 else None, each.doubts)
        for each, own in found
        if own is not None
    ]


def _is_sound(trial: Trial) -> bool:
    if not isinstance(trial, DutyPoint) or trial.crossing.is_unstable:
        return False
    return all(each.flow for each in trial.pumps.values())


def _pump_flow(id: str, trial: Trial) -> float | None:
    return trial.pumps[id].flow if isinstance(trial, DutyPoint) and id in trial.pumps else None


def _check_points(trials: Sequence[NamedTrial], pump_curves: dict[str, PumpCurve], sheet: Worksheet) -> None:
    unsound = [each for each in _readings(trials, 0, lambda trial: not _is_sound(trial)) if each.value]
    counted = [replace(each, value=sum(other.doubts == each.doubts for other in unsound)) for each in unsound]
    sheet.check_worst("within_curve", [Reading(0, 0), *counted], "<=", "count")
    for id, pump in pump_curves.items():
        limits: tuple[tuple[str, Bound, float | None], ...] = (
            ("min_pump_flow", ">=", pump.min_flow),
            ("max_pump_flow", "<=", pump.max_flow),
        )
        for check, bound, limit in limits:
            readings = [] if limit is None else _readings(trials, limit, partial(_pump_flow, id))
            if any(not each.doubts for each in readings):
                sheet.check_worst(check, readings, bound, "flow", pump.group.element)


def _check_design_flow(with_all: Sequence[NamedTrial], head: Head, sheet: Worksheet) -> None:
    """Outside the data the flow is unknown, and `within_curve` fails in its place."""

    def flow(trial: Trial) -> float | None:
        if isinstance(trial, DutyPoint):
            return trial.flow
        return 0.0 if trial.crossing.outcome == "no_crossing" else None

    readings = _readings(with_all, head.flow, flow)
    if any(not each.doubts for each in readings):
        sheet.check_worst("design_flow", readings, ">=", "flow")


def _proof(bank: Bank, points: Sequence[DutyPoint]) -> Proof | None:
    if not points or points[0].static_head is None:
        return None
    point = [each for each in points if each.condition == points[0].condition][-1]
    group = next(
        each for each in bank.groups if each.pump.id in point.pumps and point.pumps[each.pump.id].flow
    )
    flow, curve = point.pumps[group.pump.id].flow, bank.system_curve
    if curve.to_summit(point.condition, point.flow) > curve.to_delivery(point.condition, point.flow):
        return None
    loss = (
        curve.new.before_main(point.flow)
        + curve.new.main(point.flow)
        + curve.new.branches[group.pump.id](flow)
    )
    static = points[0].static_head
    if recovery := bank.head.station.recovery(point.flow):
        static -= recovery
    if delivery := bank.head.pressure_head if bank.head.suction_pressure_head else bank.head.delivery_head:
        needed = pump_curve.SYSTEM_HEAD_WITH_PRESSURE(
            static_head=static, delivery_head=delivery, duty_loss=loss
        )
    else:
        needed = pump_curve.SYSTEM_HEAD(static_head=static, duty_loss=loss)
    return Proof(point, group, bank.curves[group.pump.id].head.worked(flow), needed)
