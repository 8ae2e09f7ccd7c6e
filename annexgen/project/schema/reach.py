"""A reach: a length of one pipe, with its fittings."""

import re
from collections.abc import Iterable
from typing import Annotated, ClassVar

from annexgen.catalog.materials import read_material
from annexgen.catalog.pipe_phrases import dimensions_in, read_pipes
from annexgen.catalog.pipes import Pipe
from annexgen.catalog.vocabulary import plain
from annexgen.hydraulics.friction import FRANQUET
from annexgen.messages import Message
from annexgen.problems import Problem, refuse
from annexgen.project import glossary
from annexgen.project.rulebook import RuleBook
from annexgen.project.schema.assumed import Assumed
from annexgen.project.schema.block import Advice, Block, Reader, key
from annexgen.project.schema.equipment import Equipment
from annexgen.project.schema.fitting import Fitting, Fittings, FittingType, LossCoefficient
from annexgen.project.schema.from_rules import from_rules
from annexgen.project.schema.quantities import (
    Diameter,
    Length,
    PositivePressure,
    Roughness,
    Share,
    Wall,
    quantity,
)
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.values import Choice, Items, Read, Text
from annexgen.reading.nodes import Implied, Mapping, Node, Scalar
from annexgen.reading.quantities import read_quantity
from annexgen.units.given import Given
from annexgen.units.rounding import rounded

__all__ = ["Fitting", "FittingType", "LossCoefficient", "MaterialName", "Reach"]


CLASS_KEYS = "pn|clase|class|timbraje|sdr|rd|rde|cedula|sch|schedule|sn"


def _pipes(written: Scalar, rules: RuleBook) -> tuple[Pipe, ...]:
    found = read_pipes(written, rules.every_pipe, written.location)
    rules.requested.update(pipe.series for pipe in found if pipe.on_request)
    return tuple(found)


def _franquet_category(written: Scalar, reader: Reader) -> Given:
    if (category := read_quantity(written, ("number",), reader.findings)) not in FRANQUET:
        cause = Message("«{value}» is out of range.", value=written)
        raise refuse(
            written.location, cause, Message("Franquet's categories go from 1 to 6 in steps of 0,5.")
        )
    return category


MaterialName = Annotated[
    str, from_rules(lambda written, rules: read_material(written, rules.materials, written.location))
]
Pipes = Annotated[tuple[Pipe, ...], from_rules(_pipes, type="string", examples=["PE100 DN125 PN16"])]
HazenWilliamsC = Annotated[Given, quantity("150", "number", plausible=(40, 160))]
ManningN = Annotated[Given, quantity("0,011", "number", plausible=(0.006, 0.04))]
FlamantM = Annotated[Given, quantity("0,00056", "number", plausible=(0.0005, 0.0012))]
ScobeyK = Annotated[Given, quantity("0,40", "number", plausible=(0.25, 0.7))]
Modulus = Annotated[Given, quantity("2100000 kgf/cm2", "pressure", plausible=(5e7, 3e11))]
FranquetCategory = Annotated[Given, Read(_franquet_category, type=["string", "number"])]
FrictionFactor = Annotated[Given, quantity("0,018", "number", plausible=(0.005, 0.1))]
Celerity = Annotated[Given, quantity("1000 m/s", "velocity", plausible=(100, 1500))]


def outside_of(pipe: Pipe) -> float:
    """The outer diameter less any lining, so that a stated wall leaves the true bore."""
    return pipe.inner_diameter + 2 * pipe.wall


def bore_of(outer_diameter: float, wall: Given) -> Given:
    """To the micron, so that it prints as the input that it is: 102,2 mm, not 102,19999."""
    return Given(rounded(1000 * (outer_diameter - 2 * wall), 3).normalize(), "mm")


class MaterialProperties(Block):
    roughness: Roughness | None = key("Absolute roughness, for Colebrook.", None)
    hazen_williams_c: HazenWilliamsC | None = key("Hazen-Williams coefficient.", None)
    manning_n: ManningN | None = key("Manning coefficient.", None)
    franquet_category: FranquetCategory | None = key("Franquet's roughness category, 1 to 6.", None)
    flamant_m: FlamantM | None = key("Flamant's coefficient: the m, or 4·b, of J = m·v^1.75/D^1.25.", None)
    scobey_k: ScobeyK | None = key("Scobey's coefficient.", None)
    elastic_modulus: Modulus | None = key("Of the wall, for the celerity.", None)
    aged_roughness: Roughness | None = key("After years in service; the design is checked with it too.", None)
    aged_hazen_williams_c: HazenWilliamsC | None = key("Hazen-Williams coefficient of the aged pipe.", None)
    aged_manning_n: ManningN | None = key("Manning coefficient of the aged pipe.", None)


class ReachKind(Choice):
    PIPE = "pipe"
    REDUCER = "reducer"
    NOZZLE = "nozzle"


class Reach(Section, MaterialProperties):  # Section first, or its settings never get their keys
    section = "reach"
    at_most_one_of = (
        ("inner_diameter", "outer_diameter"),
        ("outer_diameter", "pipe"),
    )
    advice: ClassVar = {
        "diameter": Advice(
            Message(
                "A commercial size goes in «pipe», as in PE100 DN200 PN10. For a measured one, write "
                "«inner_diameter», or «outer_diameter» and «wall»."
            ),
            ("inner_diameter",),
        )
    }

    name: Text | None = key("What the annex calls it.", None)
    kind: ReachKind = key("Reducers and nozzles are exempt from the velocity limits.", ReachKind.PIPE)
    length: Length = key("Along the pipe.")
    inner_diameter: Diameter | None = key("The bore. With no diameter or pipe, one is chosen.", None)
    outer_diameter: Diameter | None = key("With `wall`, in place of the bore.", None)
    wall: Wall | None = key("Wall thickness.", None)
    pipe: Pipes | None = key("A catalogue pipe, or a series to choose from: `PE100 PN16`.", None)
    material: Setting[MaterialName] = setting("Gives the coefficients that are not stated.", "steel")
    pressure_rating: PositivePressure | None = key("Allowable pressure, if not the catalogue pipe's.", None)
    friction_factor: FrictionFactor | None = key("Darcy's f; replaces the calculated one.", None)
    celerity: Celerity | None = key("Wave speed; replaces the calculated one.", None)
    fittings: Fittings = key("Elbows, valves and other pieces.", ())
    equipment: Items[Equipment] = key("Filters and the like; their loss is one of the local losses.", ())
    minor_losses: Setting[Share | None] = setting(
        "As a share of friction. Stated in a reach, it is added to its fittings.", None
    )
    assumed: Assumed = ()

    @classmethod
    def reshape(cls, node: Node, reader: Reader) -> Node:
        node = super().reshape(node, reader)
        return _with_dimensions(_with_one_pipe(node), reader.rules) if isinstance(node, Mapping) else node

    def problems(self) -> Iterable[Problem]:
        outer = outside_of(self.pipe[0]) if self.pipe else self.outer_diameter
        if self.outer_diameter and not self.wall:
            cause = Message("The outer diameter alone does not give the bore.")
            yield Problem(self.locate("outer_diameter"), cause, Message("Add «wall»."))
        elif outer and self.wall and bore_of(outer, self.wall) <= 0:
            cause = Message("The wall leaves no bore inside that outer diameter.")
            yield Problem(self.locate("wall"), cause, Message("Check the number and its unit."))
        if self.pipe and len(self.pipe) > 1 and (self.inner_diameter or self.wall):
            cause = Message("A bore or a wall needs one pipe, not a series to choose from.")
            yield Problem(self.locate("pipe"), cause, Message("Add the pipe's DN, or remove the dimension."))


def _with_one_pipe(reach: Mapping) -> Mapping:
    """`{material: PVC-O, DN: 315, PN: 16}` names the pipe `PVC-O DN315 PN16`."""
    names = ("pipe", "material", "nominal_diameter", "diameter", "inner_diameter", "outer_diameter")
    texts = {
        written: value for written, value in reach.items() if isinstance(value, Scalar) and value.strip()
    }
    keys = {glossary.recognise("keys", written, names): written for written in texts}
    what, size = keys.get("pipe") or keys.get("material"), keys.get("nominal_diameter")
    if (
        not size
        and "diameter" in keys
        and re.search(r"""dn|"|''|pulg|in\b""", plain(texts[keys["diameter"]]))
    ):
        size = keys["diameter"]
    if not what or not size or keys.keys() & {"inner_diameter", "outer_diameter"}:
        return reach
    parts = {what: str(texts[what]), size: f"DN {texts[size]}"}
    for written, value in texts.items():
        if re.fullmatch(CLASS_KEYS, plain(written)):
            parts[written] = value if value.strip()[0].isalpha() else f"{written} {value}"
    joined = reach.copied(without=parts)
    joined[Implied("pipe", what.location)] = texts[what].reworded(" ".join(parts.values()))
    return joined


def _with_dimensions(reach: Mapping, rules: RuleBook) -> Mapping:
    """`inox 154x2`, which no catalogue lists, is a material, an outer diameter and a wall."""
    keys = {Reach.key_for(written): written for written in reach}
    text = reach[keys["pipe"]] if "pipe" in keys else None
    if keys.keys() & {"material", "inner_diameter", "outer_diameter", "wall"} or not isinstance(text, Scalar):
        return reach
    if not (found := dimensions_in(text, rules.every_pipe)):
        return reach
    spelt = reach.copied(without=[keys["pipe"]])
    for name, value in zip(("material", "outer_diameter", "wall"), found, strict=True):
        spelt[Implied(name, text.location)] = Scalar.with_point(value, text.location)
    return spelt
