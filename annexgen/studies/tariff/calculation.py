"""A year's bill on the six-period tariff, with the pumping in the cheapest hours or spread over the day."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from annexgen.calculation.checks import Element, Reading, case_name, holds
from annexgen.calculation.published_fields import result
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.project.schema.periods import DAY, Month
from annexgen.project.schema.system import System
from annexgen.studies.booster.calculation import BoosterSet
from annexgen.studies.demand.calculation import DesignFlow
from annexgen.studies.electricity.calculation import Supply
from annexgen.studies.electricity.keys import BOOSTER_ID
from annexgen.studies.energy.calculation import AnnualEnergy, running_loads
from annexgen.studies.sewage.calculation import Inflows
from annexgen.studies.tank.keys import Tank
from annexgen.studies.tariff import formulas
from annexgen.studies.tariff.keys import Tariff, Zone
from annexgen.studies.tariff.timetable import PERIODS, Day, Year, cheapest_year, even_year, time_by_period
from annexgen.studies.wet_well.keys import WetWell
from annexgen.units.given import Given
from annexgen.units.table import HOUR

SUPPLY = Element("tariff", "tariff")
_SMALL_SUPPLY = Given(15, "kW")
"""Up to it, the tariff in low voltage has three periods."""


@dataclass(frozen=True)
class PumpingMonth:
    working_day: Day
    day_off: Day
    month: str = result()
    pumped_daily: float = result("large_volume")
    pumping_time: float = result("daily_hours")


@dataclass(frozen=True)
class BilledPeriod:
    energy_price: float
    power_price: float
    running_time: float = result("hours")
    consumption: float = result("energy")
    contracted_power: float = result("power")
    energy_term: float = result("money")
    power_term: float = result("money")


@dataclass(frozen=True)
class Bill:
    zone: Zone
    is_scheduled: bool
    is_power_chosen: bool
    tax: float | None
    flow: float = result("flow")
    electrical_power: float = result("power")
    """With that flow."""
    months: tuple[PumpingMonth, ...] = result()
    periods: dict[str, BilledPeriod] = result()
    annual_volume: float = result("large_volume")
    consumption: float = result("energy")
    energy_term: float = result("money")
    power_term: float = result("money")
    yearly_bill: float = result("money")
    volume_cost: float = result("volume_price")
    unscheduled_bill: float | None = result("money")
    """With the pumping spread over the day, and the power for it in every period."""


@dataclass(frozen=True)
class _Plan:
    year: Year
    times: list[float]
    contracted: Sequence[float]
    energy_term: float
    power_term: float

    @property
    def cost(self) -> float:
        return self.energy_term + self.power_term


@dataclass(frozen=True)
class _Contract:
    keys: Tariff
    power: float
    """That the pumps take while they run."""
    demanded: float
    at_rest: float
    """Demanded while they do not."""

    @property
    def stated(self) -> list[float]:
        return [
            each.contracted_power for each in self.keys.in_their_order if each.contracted_power is not None
        ]

    def least_powers(self, times: Sequence[float]) -> list[float]:
        """Whole kilowatts, which may not fall from one period to the next."""
        needs = (self.demanded if any(times[:period]) else self.at_rest for period in PERIODS)
        return [Given(math.ceil(round(each / 1000, 6)), "kW") for each in needs]

    def plan(self, year: Year, contracted: Sequence[float]) -> _Plan:
        times, periods = time_by_period(year), self.keys.in_their_order
        contracted = contracted or self.least_powers(times)
        used = [index for index, time in enumerate(times) if time]
        energy = formulas.ENERGY_TERM(
            station_power=self.power,
            period_time=[times[index] for index in used],
            period_energy_price=[periods[index].energy_price for index in used],
        )
        power = formulas.POWER_TERM(
            contracted_power=contracted, period_power_price=[each.power_price for each in periods]
        )
        return _Plan(year, times, contracted, energy, power)

    def cheapest(self, zone: Zone, hours: Mapping[Month, float]) -> _Plan:
        """Power contracted in one period must be paid in every later one, so each first period is tried."""
        prices = [each.energy_price for each in self.keys.in_their_order]
        years = {first: cheapest_year(zone, hours, prices, PERIODS[first - 1 :]) for first in PERIODS}
        plans = {first: self.plan(year, self.stated) for first, year in years.items() if year}
        covered = [
            plan for first, plan in plans.items() if holds(self.demanded, "<=", plan.contracted[first - 1])
        ]
        if self.stated and not covered:
            return plans[max(plans)]
        return min(covered if self.stated else plans.values(), key=lambda plan: plan.cost)


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Bill:
    keys, supply = Tariff.of(system), earlier.find(Supply)
    assert keys is not None
    if supply is None:
        cause = Message("The tariff needs the power that the station draws.")
        raise refuse(system.locate("tariff"), cause, Message("Add «electricity: yes» to the system."))
    flow, power, at_rest = _running(system, earlier, supply, sheet)
    volumes, times = _days(keys, system, earlier, flow, sheet)
    longest = max(Month, key=lambda month: times[month])
    case = case_name("in_month", month=longest) if len(set(times.values())) > 1 else None
    sheet.check_worst("pumping_time", [Reading(times[longest], DAY, case)], "<=", "daily_hours", SUPPLY)
    hours = {month: min(time, DAY) / HOUR for month, time in times.items()}

    zone, tax = sheet.use(keys.zone), sheet.use(keys.tax)
    if (is_scheduled := keys.scheduled) is None:
        is_scheduled = bool(system.discharge) and not (WetWell.of(system) or earlier.find(Inflows))
    contract = _Contract(keys, power, max(supply.demanded_power, at_rest + power), at_rest)
    even = even_year(zone, hours)
    plan = contract.cheapest(zone, hours) if is_scheduled else contract.plan(even, contract.stated)
    _check_contract(contract, plan, supply, sheet)

    terms = {"energy_term": plan.energy_term, "power_term": plan.power_term}
    bill = formulas.TAXED_BILL(tax=tax, **terms) if tax else formulas.BILL(**terms)
    pumped = flow * math.fsum(plan.times)
    return Bill(
        zone=zone,
        is_scheduled=is_scheduled,
        is_power_chosen=not contract.stated,
        tax=tax,
        flow=flow,
        electrical_power=power,
        months=tuple(
            PumpingMonth(*plan.year[each], each.value, volumes[each], times[each]) for each in Month
        ),
        periods={
            each.period.upper(): BilledPeriod(
                each.energy_price,
                each.power_price,
                time,
                power * time,
                kept,
                power * time * each.energy_price,
                kept * each.power_price,
            )
            for each, time, kept in zip(keys.in_their_order, plan.times, plan.contracted, strict=True)
        },
        annual_volume=pumped,
        consumption=power * math.fsum(plan.times),
        yearly_bill=bill,
        volume_cost=bill / pumped,
        unscheduled_bill=contract.plan(even, ()).cost * (1 + (tax or 0)) if is_scheduled else None,
        **terms,
    )


def _running(
    system: System, earlier: SystemResults, supply: Supply, sheet: Worksheet
) -> tuple[float, float, float]:
    """The flow and power with every duty pump running, and the power that the site draws without them."""
    others, booster = float(supply.other_loads or 0), earlier.find(BoosterSet)
    if not system.discharge:
        assert booster and booster.motor
        efficiency = booster.motor.efficiency * (booster.motor.drive_efficiency or 1)
        return float(booster.flow), booster.duty * booster.shaft_power / efficiency, others
    if booster:
        sheet.note("booster_not_billed")
        others += booster.duty * supply.motors[BOOSTER_ID].drawn_power
    _, loads = running_loads(earlier, sheet)
    flow = math.fsum(load.pump.duty * load.flow for load in loads)
    power = math.fsum(load.pump.duty * (load.pump.in_series or 1) * load.electrical_power for load in loads)
    return flow, power, others


def _days(
    keys: Tariff, system: System, earlier: SystemResults, flow: float, sheet: Worksheet
) -> tuple[dict[Month, float], dict[Month, float]]:
    """The volume and the pumping time of a day of each month."""
    usual: float | None = flow * keys.daily_hours if keys.daily_hours else keys.daily_volume
    if usual is None:
        usual = 0.0 if keys.seasons else _daily_volume(system, earlier)
    own = {month: season.daily_volume for season in keys.seasons for month in season.months}
    volumes = {month: own.get(month, usual) for month in Month}
    if not any(volumes.values()):
        fix = Message("Add «daily_volume», «daily_hours» or «seasons».")
        raise refuse(keys.locate(), Message("Nothing says how much the station pumps."), fix)
    times: dict[float, float] = {
        volume: formulas.PUMPING_TIME(pumped_daily=volume, running_flow=flow) if volume else 0.0
        for volume in volumes.values()
    }
    if keys.daily_hours:
        times[usual] = keys.daily_hours
    return volumes, {month: times[volume] for month, volume in volumes.items()}


def _daily_volume(system: System, earlier: SystemResults) -> float:
    """From whichever other study knows it, or else none."""
    energy, sewage, demand = earlier.find(AnnualEnergy), earlier.find(Inflows), earlier.find(DesignFlow)
    if energy and energy.annual_volume:
        return energy.annual_volume / sum(month.days for month in Month)
    if sewage:
        return sewage.horizon.mean_inflow * DAY
    if (tank := Tank.of(system)) and tank.daily_demand:
        return tank.daily_volume
    return math.fsum(each.units * each.allowance for each in demand.served) * DAY if demand else 0.0


def _check_contract(contract: _Contract, plan: _Plan, supply: Supply, sheet: Worksheet) -> None:
    if contract.stated:
        readings = [
            Reading(
                contract.demanded if time else contract.at_rest,
                kept,
                case_name("tariff_period", number=period),
            )
            for period, time, kept in zip(PERIODS, plan.times, plan.contracted, strict=True)
        ]
        sheet.check_worst("contracted_power", readings, "<=", "power", SUPPLY)
    if max(plan.contracted) <= _SMALL_SUPPLY and not supply.has_transformer:
        sheet.note("small_supply")
