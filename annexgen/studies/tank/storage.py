"""The volume that evens out a day's demand against the hours of pumping."""

import math
from dataclasses import dataclass

from annexgen.calculation.checks import Element
from annexgen.calculation.published_fields import result
from annexgen.calculation.worksheet import Worksheet
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.studies.tank import formulas
from annexgen.studies.tank.keys import Tank
from annexgen.studies.tank.mass_curve import Instant, Period, mass_curve, worst_period
from annexgen.units.kinds import Kind, measure
from annexgen.units.table import DAY

TANK = Element("tank", "tank")
DAILY_HOURS = Kind("daily_hours", "h", 2)


@dataclass(frozen=True)
class Storage:
    periods: tuple[Period, ...]
    is_timed: bool
    """The project says when it pumps; otherwise the period is the worst of that length."""
    curve: tuple[Instant, ...]
    reserve_volume: float | None
    daily_volume: float = result("volume")
    pumping_hours: float = result(DAILY_HOURS)
    supply_flow: float = result("flow")
    surplus: float = result("volume")
    deficit: float = result("volume")
    regulation_volume: float = result("volume")
    required_volume: float = result("volume")


def storage_of(tank: Tank, design_flow: float, sheet: Worksheet) -> Storage:
    periods = tuple((period.start % DAY, period.length) for period in tank.pumping_periods)
    hours = tank.pumping_hours or math.fsum(length for _, length in periods)
    if tank.daily_demand:
        volume = tank.daily_volume
    elif hours:
        volume = design_flow * hours
        sheet.assume("tank.daily_demand", measure(volume, "volume"))
    else:
        cause = Message("The storage cannot be calculated without the day's demand.")
        raise refuse(tank.locate(), cause, Message("Add «daily_demand», «pumping_hours» or both."))
    if not hours:
        hours = min(volume / design_flow, float(DAY))
        sheet.assume("tank.pumping_hours", measure(hours, DAILY_HOURS))
    supply = formulas.SUPPLY_FLOW(daily_volume=volume, pumping_time=hours)
    sheet.check("daily_supply", supply, "<=", design_flow, "flow", TANK)

    pattern = sheet.use(tank.demand_pattern)
    if not any(pattern):
        cause = Message("The pattern has no demand at any hour.")
        raise refuse(
            tank.locate("demand_pattern"), cause, Message("Give one factor to each part of the day.")
        )
    periods = periods or (worst_period(pattern, hours) if hours < DAY else (0.0, float(DAY)),)
    curve = mass_curve(volume, pattern, periods)
    balances = [round(each.balance, 9) + 0.0 for each in curve]
    surplus, deficit = max(balances), abs(min(balances))
    regulation = required = formulas.REGULATION_VOLUME(surplus=surplus, deficit=deficit)
    if reserve := tank.reserve_volume:
        required = formulas.STORAGE_VOLUME(regulation_volume=regulation, reserve_volume=reserve)
    is_timed = bool(tank.pumping_periods) or hours >= DAY
    return Storage(
        periods, is_timed, curve, reserve, volume, hours, supply, surplus, deficit, regulation, required
    )
