from collections.abc import Iterable
from itertools import pairwise
from typing import Annotated, Any

from annexgen.messages import Message
from annexgen.problems import Problem
from annexgen.project.schema.block import key
from annexgen.project.schema.quantities import Diameter, Length, Level, Velocity, quantity
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.units.given import Given

_Depth = Annotated[Given, quantity("85 m", "length", sign="not_negative", plausible=(0, 1500))]
_Capacity = Annotated[Given, quantity("0,5 l/s/m", "specific_capacity")]


class Borehole(StudyKeys, Section):
    """A submersible pump in a borehole. It gives the levels of the suction and of the pump."""

    section = "borehole"
    supplies = ("levels.suction",)
    one_of = (("dynamic_depth", "specific_capacity"),)

    ground_level: Level = key("At the wellhead. Depths are measured from it.")
    static_depth: _Depth = key("Of the water at rest.")
    dynamic_depth: _Depth | None = key("Of the water at the design flow.", None)
    specific_capacity: _Capacity | None = key("The flow for each metre of drawdown.", None)
    pump_depth: _Depth = key("Of the pump's intake.")
    casing_diameter: Diameter | None = key("The casing's bore, at the pump.", None)
    motor_diameter: Diameter | None = key("Of the motor, outside.", None)
    sleeve_diameter: Diameter | None = key("The bore of a cooling sleeve round the motor.", None)
    min_submergence: Setting[Length] = setting("Of the intake, under the lowest water.", Given(3, "m"))
    min_cooling_velocity: Setting[Velocity | None] = setting(
        "Past the motor; by default 0.08 m/s up to 4 in, and 0.15 above.", None
    )

    def problems(self) -> Iterable[Problem]:
        if self.dynamic_depth is not None and self.dynamic_depth < self.static_depth:
            fix = Message("Both are depths under the ground, not levels.")
            yield Problem(self.locate("dynamic_depth"), Message("It is less than «static_depth»."), fix)
        sizes = [
            (name, getattr(self, name)) for name in ("motor_diameter", "sleeve_diameter", "casing_diameter")
        ]
        for (name, inner), (_, outer) in pairwise(each for each in sizes if each[1]):
            if inner >= outer:
                cause = Message("The motor must fit in its sleeve, and both in the casing.")
                yield Problem(self.locate(name), cause, Message("Check the number and its unit."))

    def problems_in(self, system: Any) -> Iterable[Problem]:
        levels = system.levels
        if levels is None:
            cause = Message("A borehole needs the level of delivery, not a static head.")
            yield Problem(system.locate("static_head"), cause, Message("Give «delivery» under «levels»."))
        for name in sorted({"suction", "pump"} & levels.model_fields_set) if levels else ():
            yield Problem(
                levels.locate(name), Message("The borehole already gives this level."), Message("Remove it.")
            )
        if system.suction or system.wet_well:
            cause = Message("A pump in a borehole has no suction pipe and no wet well.")
            yield Problem(
                system.locate("suction" if system.suction else "wet_well"), cause, Message("Remove it.")
            )
