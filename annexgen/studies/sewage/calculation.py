"""The inflows of a sewage station. They settle the wet well's, and the design flow if none is given."""

from collections.abc import Iterator
from dataclasses import dataclass

from annexgen.calculation.pipework.conduit import bores_on_offer, stated_bore
from annexgen.calculation.pipework.station import min_velocity
from annexgen.calculation.published_fields import result
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.formula.steps import Step
from annexgen.messages import Message
from annexgen.problems import refuse
from annexgen.project.schema.conditions import FluidKind
from annexgen.project.schema.reach import ReachKind
from annexgen.project.schema.system import System
from annexgen.studies.sewage import formulas
from annexgen.studies.sewage.keys import Sewage
from annexgen.studies.solids import calculation as solids
from annexgen.studies.wet_well.keys import WetWell
from annexgen.units.given import Given

_CITY = 100_000
_NEXT_SIZE = 1.3
"""Times the least bore: the size above it still counts as the least."""
_TOWN_ALLOWANCE, _CITY_ALLOWANCE = Given(180, "l/d"), Given(140, "l/d")


@dataclass(frozen=True)
class Year:
    sewage_flow: float
    population: float = result("count")
    peak_factor: float = result("coefficient")
    least_inflow: float = result("flow")
    mean_inflow: float = result("flow")
    peak_inflow: float = result("flow")
    wet_weather_inflow: float | None = result("flow")

    @property
    def greatest(self) -> float:
        return max(self.peak_inflow, self.wet_weather_inflow or 0.0)


@dataclass(frozen=True)
class Inflows:
    allowance: float
    return_share: float
    infiltration: float | None
    is_harmon: bool
    first_year: Year | None = result()
    horizon: Year = result()
    flow: float | None = result("flow")
    """The design flow, when this study settles it."""

    @property
    def is_cleansing(self) -> bool:
        """The inflow is too small to keep the main clean, which then sets the design flow."""
        return isinstance(self.flow, Step) and self.flow.formula is formulas.CLEANSING_FLOW

    @property
    def years(self) -> dict[str, Year]:
        return ({"first_year": self.first_year} if self.first_year else {}) | {"horizon": self.horizon}

    @property
    def least_mean(self) -> float:
        """Of the year in which the water waits longest."""
        return min(year.mean_inflow for year in self.years.values())


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Inflows:
    keys = Sewage.of(system)
    assert keys is not None
    if sheet.use(sheet.project.file.fluid.kind) is not FluidKind.WASTEWATER:
        cause = Message("The system pumps sewage, and the fluid is not wastewater.")
        raise refuse(keys.locate(), cause, Message("Add «kind: wastewater» under «fluid»."))
    if (allowance := sheet.use(keys.allowance)) is None:
        allowance = _CITY_ALLOWANCE if keys.population > _CITY else _TOWN_ALLOWANCE
        sheet.assume("sewage.allowance", allowance, "built_in")
    horizon = _year(keys, keys.population, allowance, sheet)
    first = _year(keys, keys.first_year_population, allowance, sheet) if keys.first_year_population else None
    # A town may shrink.
    years = [horizon, *filter(None, [first])]
    greatest, flow = max(year.greatest for year in years), None
    if system.flow is None:
        margin = sheet.use(keys.margin)
        flow = formulas.DESIGN_FLOW(greatest_inflow=greatest, flow_margin=margin)
        flow = max([flow, *_cleansing_flows(system, margin, sheet)])
    inflows = {"inflow": max(year.mean_inflow for year in years), "peak_inflow": greatest}
    well = (WetWell.of(system) or WetWell()).model_copy(update=inflows)
    earlier.data = system.model_copy(update={"flow": system.flow or flow, "wet_well": well})
    is_harmon = sheet.use(keys.peak_factor) is None
    return Inflows(
        allowance, sheet.use(keys.return_share), keys.infiltration, is_harmon, first, horizon, flow
    )


def _cleansing_flows(system: System, margin: float, sheet: Worksheet) -> Iterator[Step]:
    """With which one pump alone scours each reach that the solids allow to be no narrower.

    A wider one is its author's choice, and pumps with a curve or a flow are chosen already.
    """
    if any(pump.curve or pump.flow for pump in system.pumps) or not (least := min_velocity(system, sheet)):
        return
    limit, duty = solids.least_bore(system, sheet), sum(pump.duty or 1 for pump in system.pumps) or 1
    for reach in (each for each in system.discharge if each.kind is ReachKind.PIPE):
        options = [stated] if (stated := stated_bore(reach)) else bores_on_offer(reach, sheet)
        bore = next((bore for bore, pipe in options if solids.counted_bore(bore, pipe, limit) >= limit), None)
        if bore and bore <= _NEXT_SIZE * limit:
            yield formulas.CLEANSING_FLOW(
                duty=duty, cleansing_velocity=least, diameter=bore, flow_margin=margin
            )


def _year(keys: Sewage, population: Given, allowance: Given, sheet: Worksheet) -> Year:
    sewage = formulas.SEWAGE(
        population=population, personal_allowance=allowance, return_share=sheet.use(keys.return_share)
    )
    factor: float | None = sheet.use(keys.peak_factor)
    if factor is None:
        sheet.assume("sewage.peak_factor", "harmon", "built_in")
        is_small = population < formulas.HARMON_LEAST_POPULATION
        factor = Given(formulas.SMALL_TOWN_PEAK) if is_small else formulas.HARMON(population=population)
    flows = {"sewage_flow": sewage} | ({"infiltration": keys.infiltration} if keys.infiltration else {})
    mean = formulas.MEAN(**flows) if keys.infiltration else sewage
    return Year(
        sewage_flow=sewage,
        population=population,
        peak_factor=factor,
        least_inflow=formulas.LEAST[bool(keys.infiltration)](
            least_factor=sheet.use(keys.least_factor), **flows
        ),
        mean_inflow=mean,
        peak_inflow=formulas.PEAK[bool(keys.infiltration)](peak_factor=factor, **flows),
        wet_weather_inflow=formulas.WET_WEATHER(dilution=keys.dilution, mean_inflow=mean)
        if keys.dilution
        else None,
    )
