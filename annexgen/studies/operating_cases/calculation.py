"""Every way in which a station can run, solved once. Each later study takes its worst case from here."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

from annexgen.calculation.checks import Bound, CaseName, Phrase, Reading, case_name
from annexgen.calculation.pipework.station import PumpGroup
from annexgen.calculation.published_fields import result
from annexgen.calculation.pumping import well_band
from annexgen.calculation.pumping.assumed_curve import assumed_curve
from annexgen.calculation.pumping.characteristic import pump_characteristic
from annexgen.calculation.pumping.chart import StationChart, band_chart
from annexgen.calculation.pumping.duty_points import Bank, Trial
from annexgen.calculation.pumping.operating_case import OperatingCase, Sides, readings_of
from annexgen.calculation.pumping.rating import asked_duty
from annexgen.calculation.pumping.system_curve import system_curve
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics.parallel import combinations
from annexgen.project.schema.system import System
from annexgen.studies.head.calculation import Head, Sizing
from annexgen.studies.operating_cases.at_rest import cases_at_rest, check_standstill
from annexgen.studies.operating_cases.drive import Drive
from annexgen.studies.operating_cases.fixed_speed import FixedSpeed, counts_in
from annexgen.studies.operating_cases.running_case import bare_operation
from annexgen.studies.operating_cases.situations import Levels, Situation, levels_of, name_of, situations
from annexgen.studies.operating_cases.throttling import ThrottlingValve, throttled
from annexgen.studies.variable_speed.keys import VariableSpeed
from annexgen.studies.wet_well.keys import WetWell
from annexgen.units.given import Given

_MOST_RESIZINGS = 12
_ROUNDED = 0.98
"""A rated point may be the design point, rounded down."""


@dataclass(frozen=True)
class NamedTrial:
    """A duty point at full speed on the makers' curves, whether or not the curves cross."""

    name: CaseName | None
    trial: Trial
    doubts: tuple[Phrase, ...]
    has_every_pump: bool


@dataclass(frozen=True)
class Cases:
    inline: ClassVar[bool] = True

    all: tuple[OperatingCase, ...]
    """The design point first."""
    trials: tuple[NamedTrial, ...]
    well_depth: Given | None
    """The useful depth of the wet well, with which its levels were set."""
    _pumps: FixedSpeed = field(repr=False, compare=False)
    _levels: Levels
    throttling_valve: ThrottlingValve | None = result()

    @property
    def design(self) -> OperatingCase:
        return self.all[0]

    @property
    def flowing(self) -> list[OperatingCase]:
        """The design point, and every case in which the pumps deliver."""
        return [case for case in self.all if case.flow > 0]

    def readings(self, bound: Bound, sides: Sides) -> list[Reading]:
        """Of the cases with flow."""
        return readings_of(self.flowing, bound, sides)

    @cached_property
    def chart(self) -> StationChart:
        bank = self._pumps.whole
        against = [each.condition for each in situations(bank.system_curve, self._levels)]
        return band_chart(bank, against, [case for case in self.flowing[1:] if not case.is_nominal])


def known_pumps(cases: Cases) -> Bank:
    """The pumps that have a curve. It is no attribute, so that no template can solve with it."""
    return cases._pumps.known


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Cases:
    head = earlier.of(Head)
    pumps, valve = _pumps(system, head, sheet)
    design, well = _design_case(head), WetWell.of(system)
    flow = well_band.greatest_pump_flow(design)
    depth = well_band.useful_depth(well, flow, earlier, sheet) if well else None
    solver = _Solver(system, pumps, _drive(system, pumps.known, sheet), sheet)
    running = solver.cases(depth)
    for _ in range(_MOST_RESIZINGS) if well else ():
        assert well and depth
        flows = map(well_band.greatest_pump_flow, well_band.over_a_cycle([design, *running]))
        if (deeper := well_band.useful_depth(well, max(flows), earlier, sheet)) <= depth:
            break
        running = solver.cases(depth := deeper)
    levels = solver.levels(depth, sum(design.lines.values()))
    at_rest = cases_at_rest(system, design, pumps.known, levels, sheet)
    cases = Cases((design, *running, *at_rest), tuple(solver.trials(depth)), depth, pumps, levels, valve)

    if any("assumed_curve" in (doubt.id for doubt in case.doubts) for case in running):
        sheet.assume("pumps.curve", "assumed_curve")
    for group in head.station.groups:
        if not group.pump.curve:
            sheet.leave_unchecked("duty_point", group.element if len(head.station.groups) > 1 else None)
            _check_stated_head(group, head, sheet)
    check_standstill(system, pumps.known.system_curve, levels, sheet)
    with sheet.under("head"):
        for each in head.sizing:
            _check_velocity(each, cases, sheet)
    _check_aged_flow(cases, sheet)
    return cases


def _pumps(system: System, head: Head, sheet: Worksheet) -> tuple[FixedSpeed, ThrottlingValve | None]:
    groups, curve, valve = head.station.groups, system_curve(system, head, sheet), None
    with sheet.under("curves"):
        curves = {each.pump.id: pump_characteristic(each, sheet) for each in groups if each.pump.curve}
    known = Bank(curve, [each for each in groups if each.pump.curve], curves)
    if system.throttling_valve:
        curve, valve = throttled(system, known, sheet)
        known = Bank(curve, known.groups, curves)
    assumed = {}
    for group in groups:
        if not (pump := group.pump).curve:
            flow, line_head = asked_duty(system, head, group, None)
            assumed[pump.id] = assumed_curve(
                flow, line_head / pump.in_series, pump.shutoff_head, sheet.weight
            )
    return FixedSpeed(known, Bank(curve, groups, curves | assumed) if assumed else known), valve


def _drive(system: System, bank: Bank, sheet: Worksheet) -> Drive | None:
    """None also for a drive that its own study will refuse."""
    keys = VariableSpeed.of(system)
    if keys is None or len(bank.groups) < len(bank.head.station.groups):
        return None
    return Drive(bank, sheet.use(keys.min_frequency) / sheet.use(keys.frequency), sheet)


def _design_case(head: Head) -> OperatingCase:
    groups, intake = head.station.groups, head.suction_pressure_head or 0.0
    delivery = head.static_head + head.delivery_head
    return OperatingCase(
        name=case_name("design"),
        state="design",
        station=head.station,
        lines={group.pump.id: group.duty for group in groups},
        pumps={
            each.pump.id: bare_operation(each.flow, head.total_head / each.pump.in_series) for each in groups
        },
        flow=head.flow,
        head=float(head.total_head),
        static_head=float(head.static_head),
        suction_rise=0.0,
        intake_level=intake,
        start_level=delivery + sum(reach.total_loss for reach in head.discharge),
        delivery_level=delivery,
    )


@dataclass(frozen=True)
class _Solver:
    system: System
    pumps: FixedSpeed
    drive: Drive | None
    sheet: Worksheet

    def levels(self, well_depth: float | None, running: int) -> Levels:
        """In a wet well the water rises until the next pump starts."""
        well, head, rise = WetWell.of(self.system), self.pumps.whole.head, 0.0
        if well and well_depth:
            steps = min(running, sum(group.duty for group in head.station.groups) - 1)
            rise = well_depth + steps * self.sheet.use(well.level_step)
        return levels_of(self.system, head, rise)

    def cases(self, well_depth: float | None) -> list[OperatingCase]:
        pumps, set_heads = self.drive or self.pumps, sorted(set(self.system.set_heads))
        heads = self.drive.heads(set_heads) if self.drive and set_heads else set_heads
        found: list[OperatingCase] = []
        for lines, situation in self._each(well_depth):
            if heads:
                found += (case for each in heads for case in pumps.held(lines, situation, each))
            elif not self._is_design_point(lines, situation):
                found += pumps.cases(lines, situation)
        return found

    def trials(self, well_depth: float | None) -> Iterator[NamedTrial]:
        bank = self.pumps.known
        for lines, situation in () if self.drive or self.system.set_heads else self._each(well_depth):
            if lines.keys() <= bank.curves.keys():
                name = name_of(bank.head.station, lines, *situation.parts)
                trial = bank.solve(counts_in(bank, lines), situation.condition)
                yield NamedTrial(name, trial, situation.doubts, self._are_all(lines))

    def _each(self, well_depth: float | None) -> Iterator[tuple[dict[str, int], Situation]]:
        bank = self.pumps.whole
        for counts in combinations([group.duty for group in bank.groups]):
            lines = {group.pump.id: count for group, count in zip(bank.groups, counts, strict=True) if count}
            for situation in situations(bank.system_curve, self.levels(well_depth, sum(counts))):
                yield lines, situation

    def _are_all(self, lines: Mapping[str, int]) -> bool:
        return all(lines.get(group.pump.id) == group.duty for group in self.pumps.whole.groups)

    def _is_design_point(self, lines: Mapping[str, int], situation: Situation) -> bool:
        """Pumps with no curve are taken to be chosen for it."""
        system, condition = self.system, situation.condition
        is_other = (
            self.pumps.known.groups or system.head_margin or any(pump.rated_point for pump in system.pumps)
        )
        is_hardest = condition.static_head == self.pumps.whole.head.static_head and not condition.is_aged
        return self._are_all(lines) and is_hardest and not is_other


def _check_velocity(sizing: Sizing, cases: Cases, sheet: Worksheet) -> None:
    reach = sizing.reach
    element = reach.conduit.element
    owner = next(
        (each.pump.id for each in cases.design.station.groups if each.element == element.parent), None
    )

    def check(id: str, bound: Bound, limit: float) -> None:
        def sides(case: OperatingCase) -> tuple[float, float] | None:
            if case.state == "design":
                return reach.velocity, limit
            flow = case.flow if owner is None else case.pumps[owner].flow if owner in case.pumps else 0.0
            return (reach.velocity * flow / reach.flow, limit) if flow else None

        sheet.check_worst(id, cases.readings(bound, sides), bound, "velocity", element)

    if sizing.min_velocity is not None:
        check("min_velocity", ">=", sizing.min_velocity)
    check("max_velocity", "<=", sizing.max_velocity)


def _check_stated_head(group: PumpGroup, head: Head, sheet: Worksheet) -> None:
    """A pump with no curve gives no more head at the design flow than it is said to give at a smaller one."""
    pump, rated = group.pump, group.pump.rated_point
    needed = head.static_head + head.pressure_head + head.total_loss
    bounds = [float(pump.shutoff_head)] if pump.shutoff_head else []
    if rated and rated.flow <= group.flow and pump.in_series * rated.head < _ROUNDED * needed:
        bounds.append(float(rated.head))
    if bounds and (most := pump.in_series * min(bounds)) < needed:
        sheet.check("pump_head", most, ">=", needed, "head", group.element)


def _check_aged_flow(cases: Cases, sheet: Worksheet) -> None:
    """Where the project says how its pipes age, a pump with no curve may fall short."""
    design = cases.design
    aged = [case.twin for case in cases.flowing if case.twin and case.is_aged and case.lines == design.lines]
    if aged:
        readings = readings_of([design, *aged], ">=", lambda case: (case.flow, design.flow))
        sheet.check_worst("design_flow", readings, ">=", "flow")
