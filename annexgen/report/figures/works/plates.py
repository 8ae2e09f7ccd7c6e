"""The figures of the works that an annex has, each with the systems that it shows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from annexgen.calculation.system_results import SystemResults
from annexgen.report.figures.works.chain import scheme_of
from annexgen.report.figures.works.likeness import sharing
from annexgen.report.figures.works.long_section import LongSection, long_section_of
from annexgen.report.figures.works.scheme import Scheme
from annexgen.report.figures.works.scheme_layout import lay_out
from annexgen.report.figures.works.wording import Wording

if TYPE_CHECKING:  # it loads the network engine, which most projects never need
    from annexgen.studies.networks.calculation import SolvedNetwork

_TALLEST_SHARED = 120
"""Half a page: a taller figure would leave a gap before it."""


@dataclass(frozen=True)
class SchemePlate:
    systems: list[SystemResults]
    schemes: list[Scheme]


@dataclass(frozen=True)
class SectionPlate:
    system: SystemResults
    section: LongSection


def scheme_plates(
    systems: Sequence[SystemResults], networks: Mapping[str, "SolvedNetwork"], width: float, say: Wording
) -> list[SchemePlate]:
    names = {id: each.data.title for id, each in networks.items()}
    schemes = [scheme_of(each, names, say) for each in systems]
    return [
        SchemePlate([systems[each] for each in shown], [schemes[each] for each in shown])
        for shown in sharing(schemes, lambda some: lay_out(some, width, say).height <= _TALLEST_SHARED)
    ]


def section_plates(systems: Sequence[SystemResults], say: Wording) -> list[SectionPlate]:
    return [SectionPlate(each, section) for each in systems if (section := long_section_of(each, say))]
