"""A tank: large enough for the pumps and the day's demand, small enough for the water not to age."""

from dataclasses import dataclass

from annexgen.calculation.checks import Reading, phrase
from annexgen.calculation.published_fields import result
from annexgen.calculation.pumping.operating_case import OperatingCase
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.project.schema.system import System
from annexgen.studies.booster.keys import Booster
from annexgen.studies.curves.calculation import Curves
from annexgen.studies.head.calculation import Head
from annexgen.studies.operating_cases.calculation import Cases
from annexgen.studies.tank import formulas
from annexgen.studies.tank.keys import Tank
from annexgen.studies.tank.storage import TANK, Storage, storage_of
from annexgen.studies.variable_speed.keys import VariableSpeed
from annexgen.units.kinds import measure
from annexgen.units.table import DAY

_SAME_FLOW = 0.95


@dataclass(frozen=True)
class RegulatingTank:
    is_break_tank: bool
    """It feeds a booster set with no main: `pump_flow` is the set's, and `shortest_run` its autonomy."""
    is_throttled: bool
    """`pump_flow` is under what a pump gives alone, and no drive lowers it."""
    shortest_run: float
    max_retention: float | None
    least_demand: float | None
    pump_flow: float = result("flow")
    minimum_volume: float = result("volume")
    useful_volume: float = result("volume")
    fill_time: float = result("minutes")
    """At the design flow, with no demand."""
    retention: float | None = result("minutes")
    storage: Storage | None = result()


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> RegulatingTank:
    tank = Tank.of(system)
    assert tank is not None
    if system.discharge:
        flow, duration, minimum, is_throttled = _for_shortest_run(tank, system, earlier, sheet)
    else:
        is_throttled = False
        flow, duration, minimum = _for_autonomy(tank, system, sheet)
    storage = storage_of(tank, system.design_flow, sheet) if tank.is_storage else None
    if storage and tank.volume:
        sheet.check("storage_volume", storage.required_volume, "<=", tank.volume, "volume", TANK)
    volume = tank.volume or max(minimum, storage.required_volume if storage else 0)

    if tank.least_demand and tank.least_demand > system.design_flow:
        cause = Message("The least demand is greater than the flow that fills the tank.")
        raise refuse(tank.locate("least_demand"), cause, Message("Check the number and its unit."))
    demand = tank.least_demand or (storage.daily_volume / DAY if storage else None)
    retention, limit = None, None
    if demand:
        retention = formulas.TANK_RETENTION(useful_volume=volume, least_demand=demand)
        if limit := sheet.use(tank.max_retention):
            sheet.check("retention", retention, "<=", limit, "minutes", TANK)
    elif sheet.peek(tank.max_retention)[0]:
        cause = Message("The retention has a limit, and cannot be calculated without «least_demand».")
        raise refuse(tank.locate("max_retention"), cause, Message("Add it."))
    fill_time = volume / system.design_flow
    return RegulatingTank(
        not system.discharge,
        is_throttled,
        duration,
        limit,
        demand,
        flow,
        minimum,
        volume,
        fill_time,
        retention,
        storage,
    )


def _for_autonomy(tank: Tank, system: System, sheet: Worksheet) -> tuple[float, float, float]:
    """The flow that the booster set draws, for how long, and the volume of that."""
    if tank.pump_flow:
        fix = Message("Remove it: the volume follows from «autonomy».")
        raise refuse(tank.locate("pump_flow"), Message("No pump of this system fills the tank."), fix)
    booster = Booster.of(system)
    flow, autonomy = (booster and booster.flow) or system.design_flow, sheet.use(tank.autonomy)
    minimum = formulas.BREAK_TANK_VOLUME(booster_demand=flow, autonomy=autonomy)
    if tank.volume:
        sheet.check("minimum_volume", minimum, "<=", tank.volume, "volume", TANK)
    return flow, autonomy, minimum


def _for_shortest_run(
    tank: Tank, system: System, earlier: SystemResults, sheet: Worksheet
) -> tuple[float, float, float, bool]:
    """The flow that fills it, for how long, the volume of that, and whether the pump must be throttled."""
    flow: float | None = tank.pump_flow
    has_drive = bool(VariableSpeed.of(system))
    lone = {id: [] if has_drive else some for id, some in _lone_flows(earlier.of(Cases)).items()}
    known = {
        group.pump.id: max([group.flow, *(case.flow for case in lone[group.pump.id] if not case.doubts)])
        for group in earlier.of(Head).station.groups
    }
    smallest = min(known, key=lambda id: known[id])
    unregulated = known[smallest]
    if flow is None:
        flow = unregulated
        sheet.assume("tank.pump_flow", measure(flow, "flow"))
    elif flow > system.design_flow:
        cause = Message("The pumps' lowest flow is greater than the system's design flow.")
        raise refuse(tank.locate("pump_flow"), cause, Message("Check the number and its unit."))
    shortest_run = sheet.use(tank.shortest_run)
    minimum = formulas.TANK_MINIMUM_VOLUME(filling_flow=flow, shortest_run=shortest_run)
    is_throttled = flow < _SAME_FLOW * unregulated and not has_drive
    flows = {"flow": measure(unregulated, "flow"), "stated": measure(flow, "flow")}
    if is_throttled and (least := _least_working_flow(earlier, smallest)):
        sheet.check("filling_flow", flow, ">=", least, "flow", TANK)
    if tank.volume:
        readings = [Reading(minimum, tank.volume)]
        if is_throttled:
            doubt = phrase("unregulated_filling", **flows)
            readings.append(Reading(unregulated * shortest_run, tank.volume, None, (doubt,)))
        elif not tank.pump_flow:
            readings += (
                Reading(case.flow * shortest_run, tank.volume, case.name, case.doubts)
                for case in lone[smallest]
                if case.doubts
            )
        sheet.check_worst("minimum_volume", readings, "<=", "volume", TANK)
    elif is_throttled:
        sheet.leave_unchecked("tank_regulation", TANK, **flows)
    return flow, shortest_run, minimum, is_throttled


def _least_working_flow(earlier: SystemResults, pump_id: str) -> float | None:
    curves = earlier.find(Curves)
    pump = curves.pump_curves.get(pump_id) if curves else None
    return pump.min_flow if pump else None


def _lone_flows(cases: Cases) -> dict[str, list[OperatingCase]]:
    """The cases in which each kind of pump runs alone and unregulated: it then fills the tank soonest."""
    alone = [case for case in cases.flowing if sum(case.lines.values()) == 1 and not case.set_head]
    return {id: [case for case in alone if id in case.lines] for id in cases.design.lines}
