from collections.abc import Iterable
from typing import Annotated, Any

from annexgen.messages import Message
from annexgen.problems import Problem
from annexgen.project.schema.allowance import with_plain_units
from annexgen.project.schema.block import Reader, key
from annexgen.project.schema.quantities import FlowOrZero, Share, quantity
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.reading.nodes import Mapping, Node, Scalar
from annexgen.units.given import Given

_Population = Annotated[Given, quantity("1200", "number", plausible=(5, 1e7))]
_Allowance = Annotated[Given, quantity("200 l/d", "flow", plausible=(30e-3 / 86400, 1 / 86400))]
_Multiple = Annotated[Given, quantity("2,5", "number", within=(1, 50))]


class Sewage(StudyKeys, Section):
    """The inflows of a sewage station, from its population. They give the wet well's, and the design flow."""

    section = "sewage"
    supplies = ("flow",)

    population: _Population = key("At the design horizon.")
    first_year_population: _Population | None = key("When the station starts to work.", None)
    allowance: Setting[_Allowance | None] = setting(
        "Of one person; by default 180 l/d, or 140 above 100 000 people.", None
    )
    return_share: Setting[Share] = setting("Of the allowance, that reaches the sewer.", Given(80, "%"))
    peak_factor: Setting[_Multiple | None] = setting("Over the mean sewage; by default Harmon's.", None)
    least_factor: Setting[Share] = setting("The night's flow over the mean sewage.", Given(50, "%"))
    infiltration: FlowOrZero | None = key("Groundwater that enters the sewers at all hours.", None)
    dilution: _Multiple | None = key(
        "Of a combined sewer: the multiple of the mean flow that is pumped in rain.", None
    )
    margin: Setting[Share] = setting(
        "Of the design flow over the greatest inflow, when the system states no `flow`.", Given(15, "%")
    )

    @classmethod
    def reshape(cls, node: Node, reader: Reader) -> Node:
        """`1200 hab` and `200 l/hab/día` are read as a demand's are."""
        if not isinstance(node, Mapping):
            return node
        plain = Mapping.at(node.location)
        for written, value in node.items():
            part = {"allowance": "allowance", "population": "units", "first_year_population": "units"}
            if isinstance(value, Scalar) and (name := part.get(cls.key_for(written) or "")):
                alone = Mapping.at(node.location)
                alone[own := written.reworded(name)] = value
                read = with_plain_units(alone, reader)
                value = read[own] if isinstance(read, Mapping) else value
            plain[written] = value
        return plain

    def problems_in(self, system: Any) -> Iterable[Problem]:
        for name in ("inflow", "peak_inflow"):
            if system.wet_well and name in system.wet_well.model_fields_set:
                cause = Message("«sewage» already gives the inflows of the wet well.")
                yield Problem(system.wet_well.locate(name), cause, Message("Keep only one of them."))
