"""A pump trip simulated in each case that can govern. It gives the checks, in place of the hand method."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from annexgen.calculation.checks import Reading
from annexgen.calculation.hammer import pressures
from annexgen.calculation.hammer.envelope import Envelope, hand_surge
from annexgen.calculation.hammer.governing import governing_duties
from annexgen.calculation.hammer.hand_method import Wave
from annexgen.calculation.hammer.loading import LONG_BRANCH, Loading
from annexgen.calculation.hammer.simulation import Rotor, Simulator, rotor_of, simulate
from annexgen.calculation.hammer.steady_flow import Duty, duty_at
from annexgen.calculation.pipework.profile import riser_in_main
from annexgen.calculation.published_fields import result
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics import transient as solver
from annexgen.hydraulics.transient.ringing import close_up
from annexgen.hydraulics.transient.solver import check_start
from annexgen.hydraulics.transient.timing import cells_needed
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.project.schema.system import System
from annexgen.studies.air_valves.calculation import AirValveSizing
from annexgen.studies.head.calculation import Head
from annexgen.studies.pumps.calculation import Pumps
from annexgen.studies.surge.calculation import WaterHammer
from annexgen.studies.surge.keys import Surge
from annexgen.studies.transient.devices import (
    Fitted,
    Site,
    charged,
    protection,
    relief_level,
    shut_in,
    steady_pressure,
)
from annexgen.studies.transient.keys import AirVessel, FarEnd, Transient
from annexgen.studies.transient.refusals import refusal
from annexgen.studies.transient.runs import DeviceRun, Run, device_summary, summary
from annexgen.studies.transient.vessel_size import with_vessel_sized
from annexgen.units.kinds import measure

_NOTABLE_LEVEL = 0.5
"""Metres of pressure that a reservoir may be taken to hold without saying so."""


@dataclass(frozen=True)
class TripCase:
    """One duty, with whatever protection there is."""

    duty: Duty
    run: Run
    devices: tuple[DeviceRun, ...]
    loadings: tuple[Loading, ...]


@dataclass(frozen=True)
class PumpTrip:
    """What it publishes is of the design point or the stated duty, with a vessel's share of air set there."""

    duty: Duty
    waves: tuple[Wave, ...]
    rotors: tuple[Rotor, ...]
    boundary: solver.FarEnd
    by_hand: Envelope
    """At the same flow and head."""
    hand_formula: str
    vapour_limit: float
    sized: DeviceRun | None
    cases: tuple[TripCase, ...]
    """Those that are judged, with one charge of air. The first is that duty."""
    charged_at: Duty
    relief_level: float | None
    """That the pumps cannot pass against a closed valve, since a relief valve takes all their flow."""
    flow: float = result("flow")
    total_head: float = result("head")
    far_end: str = result()
    unprotected: Run = result()
    protected: Run | None = result()
    devices: tuple[DeviceRun, ...] = result()
    max_pressure: float = result("head")
    """With the protection, if any, as are `min_pressure` and the reaches."""
    min_pressure: float = result("head")
    discharge: tuple[pressures.ReachPressures, ...] = result()
    design_pressures: pressures.DesignPressures = result()

    @property
    def governing(self) -> Run:
        return self.protected or self.unprotected

    @property
    def envelope(self) -> Envelope:
        return self.governing.envelope

    @property
    def duties(self) -> tuple[Duty, ...]:
        return tuple(case.duty for case in self.cases)

    @property
    def loadings(self) -> tuple[Loading, ...]:
        return tuple(loading for case in self.cases for loading in case.loadings)


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> PumpTrip:
    options, surge, head = Transient.of(system), Surge.of(system) or Surge(), earlier.of(Head)
    assert options is not None
    stated = (options.flow, options.head) if options.flow else (surge.flow, options.head or surge.head)
    duty = duty_at(system, head, *stated, sheet)
    _refuse_impossible(system, options, duty)
    hand = hand_surge(system, duty, head, surge, sheet)
    by_hand = earlier.find(WaterHammer)
    waves = (by_hand.hand if by_hand else hand).method.waves
    pumps = earlier.of(Pumps).pumps
    rotors = tuple(rotor_of(pumps[line.group.pump.id], line.flow, sheet) for line in duty.lines)
    duties = [duty, *governing_duties(earlier, sheet, duty)[1:]]
    charged_at = max(
        (each for each in duties if not each.doubts), key=lambda each: round(each.start_level, 2)
    )

    simulator = Simulator(system, waves, rotors, sheet)
    scenario = simulator.scenario(duty)
    site = Site(duty, scenario.main.volume, riser_in_main(system, head))
    fitted = protection(options, site, earlier.find(AirValveSizing), sheet)
    try:
        check_start(replace(scenario, devices=tuple(each.device for each in fitted)))
        if any(each.is_to_size for each in fitted):
            fitted = with_vessel_sized(fitted, duties, charged_at, simulator)
        own = _trip(duty, duty, fitted, simulator)
        bare = summary(scenario)
        cases = [own if charged_at is duty else _trip(duty, charged_at, fitted, simulator)]
    except solver.TransientError as error:
        raise refusal(error, system, fitted) from error
    for other in duties[1:]:
        try:
            cases.append(_trip(other, charged_at, fitted, simulator))
        except solver.TransientError:
            sheet.leave_unchecked("simulated_case")
    for each in fitted:
        _check_device(each, cases, scenario.main.volume, sheet)
    _review(options, head, cases, replace(scenario, devices=tuple(each.device for each in fitted)), sheet)
    if stiff := close_up(scenario, LONG_BRANCH, max(bare.time_step, own.run.time_step)):
        sheet.assume("transient.stiff_stretch", measure(stiff[0], "length"))

    reaches = pressures.reach_pressures(earlier, duties, waves, own.run.envelope, sheet)
    design = pressures.design_pressures_for(max(reach.greatest for reach in reaches), system, sheet)
    to_size = [each.element for each in fitted if each.is_to_size]
    return PumpTrip(
        duty=duty,
        waves=waves,
        rotors=rotors,
        boundary=scenario.far_end,
        by_hand=hand.envelope,
        hand_formula=hand.method.formula,
        vapour_limit=pressures.cavitation_pressure(sheet),
        sized=next((each for each in own.devices if each.element in to_size), None),
        cases=tuple(cases),
        charged_at=charged_at,
        relief_level=relief_level(fitted, duties),
        flow=duty.flow,
        total_head=duty.total_head,
        far_end=options.far_end.value,
        unprotected=bare,
        protected=own.run if fitted else None,
        devices=own.devices,
        max_pressure=own.run.max_pressure,
        min_pressure=own.run.min_pressure,
        discharge=reaches,
        design_pressures=pressures.unworked(design),
    )


def _refuse_impossible(system: System, options: Transient, duty: Duty) -> None:
    for pump in system.pumps:
        if pump.inertia and pump.speed is None:
            cause = Message("The inertia of a pump means nothing without its speed.")
            raise refuse(pump.locate("inertia"), cause, Message("Add «speed»."))
    if options.far_end is FarEnd.OUTLET and not duty.can_feed_outlet:
        raise refuse(
            options.locate("far_end"),
            Message("An outlet needs some pressure to pass the flow, and none is left at the delivery."),
            Message("Give the system a «delivery_pressure», or use «reservoir»."),
        )


def _trip(duty: Duty, charged_at: Duty, fitted: Sequence[Fitted], simulator: Simulator) -> TripCase:
    shut = shut_in(fitted, duty)
    devices = tuple(charged(each.device, charged_at, duty, simulator.sheet) for each in shut)
    scenario = replace(simulator.scenario(duty), devices=devices)
    run = simulate(scenario)
    found = {
        each.element.path: device_summary(each.element, device, history, run.time, scenario)
        for each, device, history in zip(shut, devices, run.devices, strict=True)
    }
    in_order = tuple(found[each.element.path] for each in fitted if each.element.path in found)
    return TripCase(duty, summary(scenario), in_order, tuple(simulator.loadings(duty, scenario)))


def _check_device(fitted: Fitted, cases: Sequence[TripCase], main_volume: float, sheet: Worksheet) -> None:
    element, device = fitted.element, fitted.device
    runs = [(case, each) for case in cases for each in case.devices if each.element == element]
    sure = [(case, each) for case, each in runs if not case.duty.doubts]

    def steady(limit: float) -> list[Reading]:
        return [
            Reading(steady_pressure(device, at.duty), limit, at.duty.name, at.duty.doubts) for at in cases
        ]

    if isinstance(fitted.block, AirVessel):
        reserve = sheet.use(fitted.block.water_reserve)
        water = (Reading(each.least_water or 0.0, reserve, at.duty.name, at.duty.doubts) for at, each in runs)
        sheet.check_worst("vessel_water", water, ">=", "percentage", element)
        if emptied := [each.emptied_at for _, each in sure if each.emptied_at is not None]:
            sheet.note("vessel_emptied", element, time=measure(min(emptied), "seconds"))
    elif isinstance(device, solver.AnticipatingValve):
        sheet.check_worst("relief_setting", steady(device.high_pilot), "<=", "head", element)
        sheet.check_worst("low_pilot", steady(device.low_pilot), ">=", "head", element)
    elif isinstance(device, solver.ReliefValve):
        sheet.check_worst("relief_setting", steady(device.set_pressure), "<=", "head", element)
    else:
        pocket = max((each.max_air_volume or 0 for _, each in sure), default=0)
        if pocket > main_volume / cases[0].run.cells:
            sheet.note("large_air_pocket", element, volume=measure(pocket, "small_volume"))


def _review(
    options: Transient, head: Head, cases: Sequence[TripCase], scenario: solver.Scenario, sheet: Worksheet
) -> None:
    runs = [case.run for case in cases if not case.duty.doubts]
    if broken := [run.cavitation_chainage for run in runs if run.cavitation_chainage is not None]:
        sheet.note("column_separates", chainage=measure(broken[0], "length"))
    if short := next((run for run in runs if not run.settled), None):
        sheet.leave_unchecked("not_settled", time=measure(short.simulated_time, "seconds"))
        sheet.findings.warn(
            options.locate("duration"),
            Message("The transient had not settled after {time:.4g} s.", time=short.simulated_time),
            Message("Its peaks may be yet to come: state a longer «duration»."),
        )
    if scenario.time_step and 2 * runs[0].cells < (needed := cells_needed(scenario)):
        sheet.leave_unchecked("coarse_time_step", cells=runs[0].cells, needed=needed)
    held = max(cases[0].duty.end_level - cases[0].duty.delivery_level, head.delivery_head)
    if options.far_end is FarEnd.RESERVOIR and held > _NOTABLE_LEVEL:
        sheet.leave_unchecked("reservoir_under_pressure", pressure=measure(held, "head"))
