"""How long the water waits: in the well and the main, and before it overflows when the pumps stop."""

from dataclasses import dataclass

from annexgen.calculation.checks import Element, Reading, case_name
from annexgen.calculation.published_fields import result
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.formula.steps import Step
from annexgen.studies.head.calculation import Head
from annexgen.studies.sewage.calculation import Inflows
from annexgen.studies.wet_well import formulas
from annexgen.studies.wet_well.keys import WetWell
from annexgen.units.given import Given


@dataclass(frozen=True)
class Emergency:
    volume: float = result("volume")
    overflow_time: float = result("minutes")
    """At the peak inflow of dry weather."""
    mean_overflow_time: float = result("minutes")


def at_each_mean(well: WetWell, earlier: SystemResults, time: float, limit: float) -> list[Reading]:
    """A time at the well's mean inflow, and in each year of a sewage station."""
    years = inflows.years if (inflows := earlier.find(Inflows)) and inflows.first_year else {}
    if not years:
        return [Reading(time, limit)]
    return [
        Reading(time * well.inflow / year.mean_inflow, limit, case_name(id)) for id, year in years.items()
    ]


def in_slowest_year(time: float, earlier: SystemResults) -> Step | None:
    """That time worked again with the least mean inflow of a sewage station, if it is not the well's."""
    if not (isinstance(time, Step) and (inflows := earlier.find(Inflows)) and inflows.first_year):
        return None
    operands = {name: value for (name, _), (_, value) in time.operands.items()}
    least = inflows.least_mean
    return None if least == operands["inflow"] else time.formula(**operands | {"inflow": least})


def time_in_main(
    well: WetWell, in_well: float, element: Element, earlier: SystemResults, sheet: Worksheet
) -> tuple[float, float]:
    """Its volume, and the time that the mean inflow takes to renew it. Worked out only for wastewater."""
    main = earlier.of(Head).station.discharge
    volume = formulas.MAIN_VOLUME(
        bores=[each.diameter for each in main], lengths=[each.length for each in main]
    )
    time = formulas.MAIN_RETENTION(main_volume=volume, inflow=well.inflow)
    if not (sheet.carries_wastewater or well.max_septic_time.stated):
        return float(volume), float(time)
    readings = at_each_mean(well, earlier, in_well + time, sheet.use(well.max_septic_time))
    sheet.check_worst("septic_time", readings, "<=", "minutes", element)
    return volume, time


def emergency(
    well: WetWell, area: float, element: Element, earlier: SystemResults, sheet: Worksheet
) -> Emergency | None:
    if not (well.overflow_height or well.emergency_volume):
        if sheet.carries_wastewater:
            sheet.leave_unchecked("emergency_storage")
        return None
    volume = formulas.EMERGENCY_VOLUME(
        well_area=area,
        overflow_height=well.overflow_height or Given(0, "m"),
        tank_beside=well.emergency_volume or Given(0, "m³"),
    )
    inflows = earlier.find(Inflows)
    # With no peak given, the pumps' own flow is the most that can be meant to arrive.
    peak = well.peak_inflow or earlier.of(Head).flow
    peak = max(year.peak_inflow for year in inflows.years.values()) if inflows else peak
    time = formulas.OVERFLOW_TIME(emergency_volume=volume, dry_peak=peak)
    sheet.check("overflow_time", time, ">=", sheet.use(well.min_overflow_time), "minutes", element)
    return Emergency(volume, time, volume / well.inflow)
