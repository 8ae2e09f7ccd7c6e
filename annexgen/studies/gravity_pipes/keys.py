from typing import Annotated

from annexgen.project.schema.block import key
from annexgen.project.schema.quantities import Diameter, Flow, Share, Velocity, quantity
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.project.schema.values import Choice, Text
from annexgen.units.given import Given

_Slope = Annotated[Given, quantity("0,5 %", "number", "gradient", within=(0, 1), plausible=(1e-4, 0.2))]
_Manning = Annotated[Given, quantity("0,013", "number", within=(0.005, 0.1))]


class Role(Choice):
    INLET = "inlet"
    OVERFLOW = "overflow"
    TAIL = "tail"


class GravityPipe(StudyKeys, Section):
    """Pipes that run part full: the inlet, the overflow, or a tail after a summit."""

    section = "gravity_pipes"
    is_list = True

    name: Text | None = key("What the annex calls it.", None)
    role: Role = key("`inlet`, `overflow` or `tail`: it says which flows the pipe carries.", Role.INLET)
    inner_diameter: Diameter = key("The bore.")
    slope: _Slope = key("Of its invert.")
    manning_n: Setting[_Manning] = setting("Manning's coefficient, the same at any depth.", Given("0.013"))
    flow: Flow | None = key(
        "By default the greatest inflow, or for a tail the greatest that the pumps give.", None
    )
    max_fill: Setting[Share | None] = setting(
        "Depth over diameter; by default 75 %, and 100 % in an overflow.", None
    )
    min_velocity: Setting[Velocity] = setting(
        "That cleans a wastewater pipe once a day.", Given("0.6", "m/s")
    )
    max_velocity: Setting[Velocity] = setting("Above it the pipe wears.", Given(3, "m/s"))
