from collections.abc import Iterable
from typing import Annotated, Any, ClassVar

from annexgen.messages import Message
from annexgen.problems import Problem
from annexgen.project.schema.block import Advice, key
from annexgen.project.schema.quantities import Flow, Head, Pressure, SignedHead, SignedPressure, quantity
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.project.schema.values import Choice
from annexgen.units.given import Given

StopTime = Annotated[Given, quantity("10 s", "time", plausible=(0.1, 600))]
CollapseFactor = Annotated[Given, quantity("2", "number", within=(1, 10))]


class MendiluceK(Choice):
    STEPS = "steps"
    LINEAR = "linear"


class BaseHead(Choice):
    TOTAL_HEAD = "total_head"
    STATIC_HEAD = "static_head"


class ProofRule(Choice):
    CALCULATED = "calculated"
    ESTIMATED = "estimated"


class Surge(StudyKeys, Section):
    """Water hammer by the hand method; `{}` asks for it with its defaults."""

    section = "surge"
    advice: ClassVar = {
        "method": Advice(
            Message("The method is always Mendiluce's: remove this key. For a simulation, add «transient».")
        )
    }

    flow: Flow | None = key("The flow when the pumps stop, if not the design flow.", None)
    head: Head | None = key("The manometric head when the pumps stop, if not the calculated one.", None)
    static_head: SignedHead | None = key(
        "Over the suction level; replaces the system's, and its delivery pressure, in this study.", None
    )
    mendiluce_k: Setting[MendiluceK] = setting(
        "Mendiluce's K against the length: by `steps`, or `linear`.", MendiluceK.STEPS
    )
    stop_time: StopTime | None = key("Replaces Mendiluce's.", None)
    added_to: Setting[BaseHead] = setting("The head to which the surge is added.", BaseHead.TOTAL_HEAD)
    min_pressure: Setting[SignedPressure] = setting(
        "The least gauge pressure allowed, here and in `transient`; negative admits some vacuum.",
        Pressure(Given(0, "m")),
    )
    test_rule: Setting[ProofRule] = setting(
        "Test pressure: MDP + 1 bar for a `calculated` surge; min(1.5·MDP, MDP + 5 bar) if `estimated`.",
        ProofRule.CALCULATED,
    )
    collapse_factor: Setting[CollapseFactor] = setting(
        "The least ratio of a pipe's buckling pressure to its depression.", Given(2)
    )

    def problems_in(self, system: Any) -> Iterable[Problem]:
        return lacking_walls(system)


def lacking_walls(system: Any) -> Iterable[Problem]:
    for reach in system.discharge:
        if reach.inner_diameter and not (reach.wall or reach.pipe or reach.celerity):
            yield Problem(
                reach.locate(),
                Message("Water hammer needs the wall thickness of this reach."),
                Message("Add «wall», a catalogue «pipe», or the «celerity» itself."),
            )
