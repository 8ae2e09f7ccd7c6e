"""The wet well: useful volume, starts, retention, submergence and levels.

Every duty pump has a band of the same depth between its stop and its start, each band a step above the last.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from annexgen.calculation.checks import Element, holds
from annexgen.calculation.published_fields import result
from annexgen.calculation.pumping.operating_case import OperatingCase, readings_of
from annexgen.calculation.pumping.well_band import (
    DEPTH_GRID,
    greatest_pump_flow,
    least_area,
    needed_volume,
    over_a_cycle,
    plan_area,
    rounded_up,
)
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics.friction import DIAMETER_FOR_VELOCITY
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.project.schema.system import System
from annexgen.studies.head.calculation import Head
from annexgen.studies.operating_cases.calculation import Cases
from annexgen.studies.sewage.calculation import Inflows
from annexgen.studies.wet_well import formulas
from annexgen.studies.wet_well.flotation import Buoyancy, buoyancy
from annexgen.studies.wet_well.keys import WetWell
from annexgen.studies.wet_well.waiting import (
    Emergency,
    at_each_mean,
    emergency,
    in_slowest_year,
    time_in_main,
)
from annexgen.units.given import Given
from annexgen.units.kinds import measure

WELL = Element("wet_well", "wet_well")
_BELL_GRID = Given(10, "mm")
_USUAL_BELL_VELOCITIES = (Given("0.6", "m/s"), Given("2.7", "m/s"))


@dataclass(frozen=True)
class Intake:
    bell_diameter: float = result("diameter")
    velocity: float = result("velocity")
    froude: float = result("coefficient")
    required_submergence: float = result("length")
    submergence: float = result("length")
    floor_clearance: float = result("length")


@dataclass(frozen=True)
class Level:
    role: str
    """`floor`, `bell`, `stop`, `start` or `alarm`."""
    pump: int | None
    """Its place in the starting order, when there are several."""
    depth: float = result("length")
    """Above the floor."""
    elevation: float | None = result("level")


@dataclass(frozen=True)
class Cycle:
    """At one of a sewage station's inflows."""

    year: str
    kind: str
    running: int
    """The pumps that never stop."""
    inflow: float = result("flow")
    cycle_time: float | None = result("seconds")
    starts_per_hour: float = result("coefficient")


@dataclass(frozen=True)
class Well:
    inflow: float
    peak_inflow: float | None
    diameter: float | None
    duty: int
    max_starts: float
    max_retention: float
    running: int
    """The pumps that never stop at the mean inflow."""
    stepped_volume: float
    """From the first stop to the last start."""
    curve_starts: float | None
    """The worst starts in the worst case, when that is not the design point."""
    curve_volume: float | None
    """Likewise, the least volume."""
    longest_retention: float | None
    longest_main_retention: float | None
    """These two are of the year of least inflow, when that is not the well's."""
    pump_flow: float = result("flow")
    area: float = result("area")
    useful_depth: float = result("length")
    minimum_volume: float = result("volume")
    useful_volume: float = result("volume")
    cycle_time: float | None = result("seconds")
    starts_per_hour: float = result("coefficient")
    """At the mean inflow."""
    worst_starts_per_hour: float = result("coefficient")
    retention: float = result("minutes")
    main_volume: float = result("volume")
    main_retention: float = result("minutes")
    """At the mean inflow."""
    cycles: tuple[Cycle, ...] | None = result()
    emergency: Emergency | None = result()
    flotation: Buoyancy | None = result()
    intake: Intake = result()
    levels: dict[str, Level] = result()


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Well:
    well = WetWell.of(system)
    assert well is not None
    flows = [group.flow for group in earlier.of(Head).station.groups for _ in range(group.duty)]
    cases = earlier.of(Cases)
    _check_capacity(well, math.fsum(flows), cases, sheet)
    flow, max_starts = max(flows), sheet.use(well.max_starts_per_hour)
    cycles = list(over_a_cycle(cases.flowing))
    minimum = needed_volume(well, flow, sheet)
    area, depth = _dimensions(well, max(map(greatest_pump_flow, cycles)), earlier, sheet)
    volume = formulas.USEFUL_VOLUME(well_area=area, useful_depth=depth)
    worst = formulas.WORST_STARTS(pump_flow=flow, useful_volume=volume)

    def least_volume(case: OperatingCase) -> tuple[float, float]:
        own = minimum if case.state == "design" else needed_volume(well, greatest_pump_flow(case), sheet)
        return own, volume

    def starts(case: OperatingCase) -> tuple[float, float]:
        own = formulas.WORST_STARTS(pump_flow=greatest_pump_flow(case), useful_volume=volume)
        return worst if case.state == "design" else own, max_starts

    needed = sheet.check_worst(
        "minimum_volume", readings_of(cycles, "<=", least_volume), "<=", "volume", WELL
    ).value
    most = sheet.check_worst(
        "starts_per_hour", readings_of(cycles, "<=", starts), "<=", "coefficient", WELL
    ).value
    on_curve = None if most is worst else most

    running, cycle = _cycle(flows, well.inflow, volume)
    if cycle is None:
        sheet.note("well_in_balance", WELL)

    step = sheet.use(well.level_step)
    if len(flows) == 1:
        stepped, retention = volume, formulas.WELL_RETENTION(useful_volume=volume, inflow=well.inflow)
    else:
        stepped = formulas.STEPPED_VOLUME(
            useful_volume=volume, well_area=area, duty=len(flows), level_step=step
        )
        retention = formulas.STEPPED_RETENTION(stepped_volume=stepped, inflow=well.inflow)
    max_retention = sheet.use(well.max_retention)
    sheet.check_worst(
        "retention", at_each_mean(well, earlier, retention, max_retention), "<=", "minutes", WELL
    )
    main_volume, main_retention = time_in_main(well, retention, WELL, earlier, sheet)

    intake = _intake(well, cases, sheet)
    levels = _levels(intake, depth, step, len(flows), system.levels.suction if system.levels else None)
    return Well(
        inflow=well.inflow,
        peak_inflow=well.peak_inflow,
        diameter=well.diameter,
        duty=len(flows),
        max_starts=max_starts,
        max_retention=max_retention,
        running=running,
        stepped_volume=stepped,
        curve_starts=on_curve,
        curve_volume=None if needed is minimum else needed,
        longest_retention=in_slowest_year(retention, earlier),
        longest_main_retention=in_slowest_year(main_retention, earlier),
        pump_flow=flow,
        area=area,
        useful_depth=depth,
        minimum_volume=minimum,
        useful_volume=volume,
        cycle_time=cycle,
        starts_per_hour=formulas.STARTS(cycle_time=cycle) if cycle else 0.0,
        worst_starts_per_hour=worst,
        retention=retention,
        main_volume=main_volume,
        main_retention=main_retention,
        cycles=tuple(_cycles(flows, volume, earlier)) or None,
        emergency=emergency(well, area, WELL, earlier, sheet),
        flotation=buoyancy(well, area, levels["alarm"].depth, WELL, sheet),
        intake=intake,
        levels=levels,
    )


def _check_capacity(well: WetWell, capacity: float, cases: Cases, sheet: Worksheet) -> None:
    if holds(well.inflow, ">=", capacity):
        raise refuse(
            well.locate("inflow"),
            Message(
                "The well would never empty: {inflow:.4g} l/s flow in and the pumps give {flow:.4g} l/s.",
                inflow=1000 * well.inflow,
                flow=1000 * capacity,
            ),
            Message("«inflow» is the mean; the greatest goes in «peak_inflow»."),
        )
    if well.peak_inflow:
        peak, most = well.peak_inflow, dict[object, OperatingCase]()
        for case in sorted(cases.flowing[1:], key=lambda case: case.flow):
            if case.lines == cases.design.lines:  # of a drive's range, the greatest flow
                most[case.static_head, case.is_aged, case.doubts] = case
        readings = readings_of(
            [cases.design, *most.values()],
            "<=",
            lambda case: (peak, capacity if case is cases.design else case.flow),
        )
        sheet.check_worst("peak_inflow", readings, "<=", "flow", WELL)
    elif sheet.carries_wastewater:
        sheet.leave_unchecked("peak_inflow", WELL)


def _dimensions(well: WetWell, flow: float, earlier: SystemResults, sheet: Worksheet) -> tuple[float, float]:
    """Area and useful depth: those stated, or else the least that hold the volume for that flow of a pump."""
    area, depth = plan_area(well), earlier.of(Cases).well_depth
    assert depth is not None
    if well.useful_depth is None:
        sheet.assume("wet_well.useful_depth", depth)
    if area is None:
        area = least_area(well, needed_volume(well, flow, sheet), depth, earlier, sheet)
        sheet.assume("wet_well.area", area)
    return area, depth


def _cycle(flows: Sequence[float], inflow: float, volume: float) -> tuple[int, float | None]:
    """How many pumps never stop, and the cycle of the next; none if they take exactly the inflow."""
    running = next(
        count for count in range(len(flows)) if not holds(math.fsum(flows[: count + 1]), "<=", inflow)
    )
    base = math.fsum(flows[:running])
    if not running:
        return 0, formulas.CYCLE_TIME(useful_volume=volume, inflow=inflow, pump_flow=flows[0])
    if holds(inflow, "<=", base):
        return running, None
    return running, formulas.STAGE_CYCLE_TIME(
        useful_volume=volume, inflow=inflow, base_flow=base, pump_flow=flows[running]
    )


def _cycles(flows: Sequence[float], volume: float, earlier: SystemResults) -> Iterator[Cycle]:
    inflows = earlier.find(Inflows)
    for id, year in inflows.years.items() if inflows else ():
        for kind in ("least_inflow", "mean_inflow", "peak_inflow", "wet_weather_inflow"):
            if inflow := getattr(year, kind):
                is_drowned = holds(inflow, ">=", math.fsum(flows))
                running, time = (len(flows), None) if is_drowned else _cycle(flows, inflow, volume)
                yield Cycle(
                    id, kind, running, float(inflow), time and float(time), 3600 / time if time else 0.0
                )


def _intake(well: WetWell, cases: Cases, sheet: Worksheet) -> Intake:
    """At the stop level, with the greatest known flow. What is left to be sized holds for any case."""
    at_stop = [case for case in cases.flowing if not case.suction_rise]
    flow = max(greatest_pump_flow(case) for case in at_stop if not case.doubts)
    at_most, greatest = (max(map(greatest_pump_flow, some)) for some in (at_stop, cases.flowing))
    if (bell := well.bell_diameter) is None:
        least = DIAMETER_FOR_VELOCITY(flow=greatest, max_velocity=sheet.use(well.bell_velocity))
        sheet.assume("wet_well.bell_diameter", bell := rounded_up(least, _BELL_GRID))
    velocity = formulas.INLET_VELOCITY(pump_flow=flow, bell_diameter=bell)
    lower, upper = _USUAL_BELL_VELOCITIES
    if not lower <= velocity <= upper:
        sheet.note("bell_velocity", WELL, velocity=measure(velocity, "velocity"), lower=lower, upper=upper)
    froude = formulas.FROUDE(inlet_velocity=velocity, gravity=sheet.gravity, bell_diameter=bell)
    required = formulas.SUBMERGENCE(bell_diameter=bell, froude=froude)

    def needs(own: float) -> float:
        return (
            required if own == flow else formulas.SUBMERGENCE(bell_diameter=bell, froude=froude * own / flow)
        )

    if (submergence := well.submergence) is None:
        sheet.assume("wet_well.submergence", submergence := rounded_up(needs(at_most), DEPTH_GRID))
    readings = readings_of(at_stop, "<=", lambda case: (needs(greatest_pump_flow(case)), submergence))
    sheet.check_worst("submergence", readings, "<=", "length", WELL)
    if (clearance := sheet.use(well.floor_clearance)) is None:
        sheet.assume("wet_well.floor_clearance", clearance := rounded_up(bell / 2, DEPTH_GRID))
    return Intake(bell, velocity, froude, required, submergence, clearance)


def _levels(intake: Intake, depth: float, step: float, duty: int, lowest: float | None) -> dict[str, Level]:
    """From the floor up. `lowest` is the elevation of the first stop."""
    stop = intake.floor_clearance + intake.submergence
    marks: list[tuple[str, int | None, float]] = [
        ("floor", None, 0.0),
        ("bell", None, intake.floor_clearance),
    ]
    for role, first in (("stop", stop), ("start", stop + depth)):
        marks += [(role, place + 1 if duty > 1 else None, first + place * step) for place in range(duty)]
    marks.append(("alarm", None, stop + depth + duty * step))
    return {
        f"{role}_{pump}" if pump else role: Level(
            role, pump, height, None if lowest is None else lowest + height - stop
        )
        for role, pump, height in sorted(marks, key=lambda mark: mark[2])
    }
