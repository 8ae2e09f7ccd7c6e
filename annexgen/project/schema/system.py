"""A system: one pumping station with its main."""

import math
import re
from collections.abc import Collection, Container, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, ClassVar

from pydantic import create_model

from annexgen.messages import Message
from annexgen.problems import Problem
from annexgen.project import glossary
from annexgen.project.schema.assumed import Assumed
from annexgen.project.schema.block import Advice, Block, Reader, Reported, key, repeated_ids
from annexgen.project.schema.conditions import Criteria
from annexgen.project.schema.equipment import Equipment
from annexgen.project.schema.levels import Levels
from annexgen.project.schema.profile import Profile, length_problems, order_problems
from annexgen.project.schema.pump import Pumps
from annexgen.project.schema.quantities import Flow, Head, Share, SignedHead, SignedPressure
from annexgen.project.schema.reach import Reach
from annexgen.project.schema.rectangle import with_plan_area
from annexgen.project.schema.study_keys import STUDY_KEYS, StudyKeys, supplied_by
from annexgen.project.schema.values import Flag, Id, Items, Rows, Text
from annexgen.reading.nodes import Implied, Mapping, Node, Scalar
from annexgen.studies import STUDIES_WITHOUT_MAIN, SYSTEM_STUDIES, module_of
from annexgen.studies.npsh.keys import Npsh

_OF_A_MAIN = (("static_head", "levels"), ("discharge",))
_WITHOUT_MAIN = ("id", "name", "source", "flow", "criteria", "assumed", *STUDIES_WITHOUT_MAIN)


class System(Block):
    """The keys that every study can read. `WholeSystem` adds the block of each study."""

    one_of = (("flow", "demand"), ("static_head", "levels"))
    at_most_one_of = (("levels", "least_static_head"),)
    lifted: ClassVar = {"levels": Levels}
    advice: ClassVar = {
        "head": Advice(
            Message("The manometric head is calculated. Give the rise alone: «static_head», or «levels»."),
            ("static_head",),
        ),
        "daily_hours": Advice(
            Message("Under «demand» it raises the flow. For the energy, give «annual_hours» under «energy»."),
            ("energy.annual_hours",),
        ),
        "outlet_pressure": Advice(
            Message("At the end of the main it is «delivery_pressure». That at the pumps is calculated.")
        ),
        "safety_margin": Advice(
            Message("On the head it is «head_margin». On the motor it is «motor_reserve», under «pumps».")
        ),
    }

    id: Id = key("Names the system in results, checks and comparisons.")
    name: Text | None = key("What the annex calls it.", None)
    source: Text | None = key("Where its flow and heads come from.", None)
    flow: Flow | None = key("Design flow of the whole station.", None)
    static_head: SignedHead | None = key("From the water at the intake to the delivery; the greatest.", None)
    least_static_head: SignedHead | None = key("The least static head, if it varies.", None)
    levels: Levels | None = key("In place of the static head.", None)
    delivery_pressure: SignedPressure | None = key("Needed at the point of delivery.", None)
    suction_pressure: SignedPressure | None = key(
        "Over the water of a closed tank, or in the main that feeds the pumps.", None
    )
    head_margin: Share | None = key("Added to the manometric head, to choose the pump.", None)
    throttling_valve: Flag = key(
        "A valve after the pumps, set so that their curves give just the design flow.", False
    )
    suction: Rows[Reach] = key("Reaches that carry the whole flow to the pumps.", ())
    discharge: Rows[Reach] = key(
        "Reaches that carry the whole flow from the pumps. Only a `booster` on its own needs none.", ()
    )
    profile: Profile = key("The longitudinal profile of the discharge.", ())
    pumps: Pumps = key("Without it, the number of pumps follows the rule.", ())
    criteria: Criteria = key("Criteria for this system alone.", Criteria)
    set_heads: Items[Head] = key("The heads at which the station's control can hold the pumps.", ())
    downstream_equipment: Items[Equipment] = key(
        "Past the point of delivery: it lowers the pressure that is left, and adds nothing to the head.", ()
    )
    assumed: Assumed = ()

    @classmethod
    def needed_keys(cls, given: Collection[str]) -> list[tuple[str, ...]]:
        needed = super().needed_keys(given)
        return (
            [group for group in needed if group not in _OF_A_MAIN]
            if _stands_alone(given)
            else [*needed, ("discharge",)]
        )

    @classmethod
    def supplied_keys(cls, given: Collection[str]) -> Collection[str]:
        return supplied_by(given)

    @classmethod
    def reshape(cls, node: Node, reader: Reader) -> Node:
        """`sí` asks for a study with its defaults, and `no` leaves it out."""
        system = super().reshape(node, reader)
        if not isinstance(system, Mapping):
            return system
        spelt = Mapping.at(system.location)
        for written, value in _with_id(system).items():
            if isinstance(value, Mapping) and cls.key_for(written) == "wet_well":
                value = with_plan_area(value, reader)
            is_answer = isinstance(value, Scalar) and cls.key_for(written) in STUDY_KEYS
            answer = glossary.recognise("values", str(value), ("true", "false")) if is_answer else None
            if answer != "false":
                spelt[written] = Mapping.at(value.location) if answer else value
        return spelt

    @property
    def design_flow(self) -> float:
        assert self.flow is not None, "the demand study settles it before any other runs"
        return self.flow

    @property
    def pump_lift(self) -> float | None:
        """The pumps' axis over the lowest water, whichever way the project gives it."""
        if self.levels and self.levels.pump is not None:
            return self.levels.pump - self.levels.suction
        return npsh.suction_lift if (npsh := Npsh.of(self)) else None

    @property
    def title(self) -> str:
        return self.name or self.id

    def problems(self) -> Iterable[Problem]:
        if _stands_alone(self.model_fields_set):
            cause = Message("A booster set with no main has no use for this key.")
            fix = Message("Its pumps go under «booster». For a main, add «discharge» and «levels».")
            idle = sorted(self.model_fields_set.difference(_WITHOUT_MAIN))
            yield from (Problem(self.locate(name), cause, fix) for name in idle)
            return
        studies = (each.problems_in(self) for each in vars(self).values() if isinstance(each, StudyKeys))
        for faults in (self._profile_problems(), self._head_problems(), self._layout_problems(), *studies):
            with suppress(Reported):
                yield from faults

    def problems_with(self, defaults: Container[str]) -> Iterable[Problem]:
        for study in vars(self).values():
            if isinstance(study, StudyKeys):
                with suppress(Reported):
                    yield from study.lacks(defaults)

    def _layout_problems(self) -> Iterable[Problem]:
        if not self.discharge:
            cause = Message("The discharge has no reach.")
            yield Problem(self.locate("discharge"), cause, Message("Add one, with its length and diameter."))
        yield from repeated_ids(self.pumps)

    def _head_problems(self) -> Iterable[Problem]:
        least, greatest = self.least_static_head, self.static_head
        if least is not None and greatest is not None and least > greatest:
            yield Problem(self.locate("least_static_head"), Message("It is greater than «static_head»."))

    def _profile_problems(self) -> Iterable[Problem]:
        if self.profile and self.discharge:
            yield from list(order_problems(self.profile)) or length_problems(
                self.profile, math.fsum(reach.length for reach in self.discharge)
            )


def _stands_alone(given: Collection[str]) -> bool:
    return "booster" in given and not any(name in given for group in _OF_A_MAIN for name in group)


def _with_id(system: Mapping) -> Mapping:
    """A system can go by its name alone, which then gives it an id."""
    keys = {System.key_for(written): written for written in system}
    given = system[keys[name]] if (name := "id" if "id" in keys else "name") in keys else None
    if not isinstance(given, Scalar) or (name == "id" and " " not in given.strip()) or not id_from(given):
        return system
    named = system.copied()
    named[keys.get("id") or Implied("id", given.location)] = given.reworded(id_from(given))
    if "name" not in keys:
        named[Implied("name", given.location)] = given.reworded(given)
    return named


def id_from(name: str) -> str:
    return "_".join(re.findall(r"\w[\w-]*", name))[:60]


def _study_keys() -> dict[str, Any]:
    blocks = {name: STUDY_KEYS[name] for name in SYSTEM_STUDIES if module_of(name, "keys")}
    rows: Any = Rows
    return {
        name: (
            rows[block] if block.is_list else block | None,
            key(block.__doc__ or "", () if block.is_list else None),
        )
        for name, block in blocks.items()
    }


if TYPE_CHECKING:
    WholeSystem = System
else:
    WholeSystem = create_model("WholeSystem", __base__=System, __module__=__name__, **_study_keys())
