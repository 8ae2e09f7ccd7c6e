"""The depth between a wet well's stop and start levels. The flows size it, and it moves the flows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from annexgen.calculation.pumping.operating_case import OperatingCase
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.studies.head.calculation import Head
from annexgen.studies.sewage.calculation import Inflows
from annexgen.studies.wet_well import formulas
from annexgen.studies.wet_well.keys import WetWell
from annexgen.units.given import Given

DEPTH_GRID = Given("0.05", "m")
_AREA_GRID = Given("0.1", "m²")
_USUAL_DEPTH = Given(1, "m")


def rounded_up(value: float, grid: Given) -> Given:
    """A dimension that can be built. The inner rounding keeps 1.5000000001 from becoming 1.55."""
    return Given(Decimal(max(1, math.ceil(round(value / grid, 11)))) * grid.number, grid.unit.symbol)


def plan_area(well: WetWell) -> float | None:
    return formulas.ROUND_AREA(well_diameter=well.diameter) if well.diameter else well.area


def needed_volume(well: WetWell, pump_flow: float, sheet: Worksheet) -> float:
    return formulas.WELL_MINIMUM_VOLUME(pump_flow=pump_flow, max_starts=sheet.use(well.max_starts_per_hour))


def useful_depth(well: WetWell, pump_flow: float, earlier: SystemResults, sheet: Worksheet) -> Given:
    """The one stated, or else the least that holds the volume."""
    if well.useful_depth is not None:
        return well.useful_depth
    if not (area := plan_area(well)):
        return _USUAL_DEPTH
    most, steps = _room(well, earlier, sheet)
    return _buildable(needed_volume(well, pump_flow, sheet) / area, most / area - steps, DEPTH_GRID)


def least_area(well: WetWell, volume: float, depth: float, earlier: SystemResults, sheet: Worksheet) -> Given:
    most, steps = _room(well, earlier, sheet)
    return _buildable(volume / depth, most / (depth + steps), _AREA_GRID)


def _room(well: WetWell, earlier: SystemResults, sheet: Worksheet) -> tuple[float, float]:
    """The most water that may wait, and the depth that the steps between pumps add to the useful one."""
    inflow = inflows.least_mean if (inflows := earlier.find(Inflows)) else well.inflow
    duty = sum(group.duty for group in earlier.of(Head).station.groups)
    return inflow * sheet.peek(well.max_retention)[0], (duty - 1) * sheet.peek(well.level_step)[0]


def _buildable(least: float, most: float, grid: Given) -> Given:
    """In a very small well the usual rounding alone can keep the water too long."""
    usual, fine = rounded_up(least, grid), rounded_up(least, Given("0.01", grid.unit.symbol))
    return fine if fine <= most < usual else usual


def greatest_pump_flow(case: OperatingCase) -> float:
    return max(each.flow for each in case.pumps.values())


def over_a_cycle(cases: Sequence[OperatingCase]) -> Iterator[OperatingCase]:
    """Each case at the well's high level, with its pumps' flows averaged with those at the stop level.

    The design point comes first, and stands for the stop level where no other case does.
    """
    alike: dict[object, list[OperatingCase]] = {}
    for case in cases:
        key = (*case.lines.items(), round(case.delivery_level, 6), case.set_head, case.is_aged, case.doubts)
        alike.setdefault((*key, case.twin is None, case.state), []).append(case)
    for some in alike.values():
        if all(each.suction_rise for each in some) and some[0].lines == cases[0].lines:
            some.append(cases[0])
        rises = (min(each.suction_rise for each in some), max(each.suction_rise for each in some))
        low, high = (
            max((each for each in some if each.suction_rise == rise), key=greatest_pump_flow)
            for rise in rises
        )
        pumps = {id: replace(own, flow=(own.flow + low.pumps[id].flow) / 2) for id, own in high.pumps.items()}
        yield high if low is high else replace(high, pumps=pumps, twin=None)
