"""The types of a key that holds a quantity: its dimension, its legal range and its plausible one."""

import re
from dataclasses import dataclass
from typing import Annotated, Literal

from annexgen.messages import Message
from annexgen.problems import Findings, refuse
from annexgen.project.schema.block import Reader
from annexgen.project.schema.values import Read
from annexgen.reading.nodes import Scalar
from annexgen.reading.numerals import split_numeral
from annexgen.reading.quantities import head_without_unit, read_quantity
from annexgen.reading.unit_spellings import find_unit
from annexgen.units.given import Given
from annexgen.units.table import UNITS, units_of

Sign = Literal["positive", "not_negative", "any"]
Range = tuple[float, float]


def quantity(
    example: str,
    *dimensions: str,
    sign: Sign = "positive",
    within: Range | None = None,
    plausible: Range | None = None,
    implied: str = "",
    per: str = "",
) -> Read:
    """Outside `within` a value is an error; outside `plausible`, a warning. Both are in base units.

    `implied` is the unit of a bare number, where the key's name leaves no other. `per` is the period that the
    key implies, and that may be written all the same: `d` for 16 h/día.
    """

    def parse(written: Scalar, reader: Reader) -> Given:
        written = _in_plain_units(written, implied, per) if implied or per else written
        value = read_quantity(written, dimensions, reader.findings)
        _check_sign(written, value, sign, example)
        if within and not within[0] <= value <= within[1]:
            if written.head and not value.unit.symbol and within[1] <= 1:
                raise head_without_unit(written, ["%"])
            is_percentage = not value.unit.symbol and within[0] <= value / 100 <= within[1] <= 1
            least, most = (f"{value.unit.from_base(end):g} {value.unit.symbol}".strip() for end in within)
            raise refuse(
                written.location,
                Message("«{value}» is outside {least} to {most}.", value=written, least=least, most=most),
                Message(
                    "Write it like this: {example}.", example=f"{written} %" if is_percentage else example
                ),
            )
        if plausible and value and not plausible[0] <= value <= plausible[1]:
            _warn_implausible(written, value, plausible, reader.findings)
        return value

    bare = dimensions == ("number",) or implied
    return Read(parse, type=["string", "number"] if bare else "string", examples=[example])


def _in_plain_units(written: Scalar, implied: str, per: str) -> Scalar:
    if implied and (numeral := split_numeral(written)) and not numeral.unit:
        return written.reworded(f"{written} {implied}")
    found = re.fullmatch(r"(.{1,80}?)\)? ?(?:/| al | por | a | per ) ?(\w+)\)?", written.strip())
    if per and found and find_unit(found[2], ("time",)) == UNITS[per]:
        return written.reworded(found[1].replace("(", ""))
    return written


def _check_sign(written: Scalar, value: Given, sign: Sign, example: str) -> None:
    fix = Message("Write it like this: {example}.", example=example)
    if sign == "positive" and value <= 0:
        raise refuse(written.location, Message("«{value}» must be greater than zero.", value=written), fix)
    if sign == "not_negative" and value < 0:
        raise refuse(written.location, Message("«{value}» cannot be negative.", value=written), fix)


def _warn_implausible(written: Scalar, value: Given, plausible: Range, findings: Findings) -> None:
    fitting = (
        unit.symbol
        for unit in units_of(value.unit.dimension)
        if plausible[0] <= unit.to_base(float(value.number)) <= plausible[1]
    )
    likely = next(fitting, None)
    fix = Message("Is the unit {unit}?", unit=likely) if likely else Message("Check the number and its unit.")
    findings.warn(written.location, Message("«{value}» is unusual here.", value=written), fix)


@dataclass(frozen=True)
class Pressure:
    """A pressure as written: a head (m, m.c.a.) or a true pressure (bar, kPa). `weight` is ρ·g."""

    given: Given

    @property
    def is_head(self) -> bool:
        return self.given.unit.dimension != "pressure"

    def metres(self, weight: float) -> float:
        return self.given if self.is_head else self.given / weight

    def pascals(self, weight: float) -> float:
        return self.given * weight if self.is_head else self.given


def pressure(example: str, sign: Sign = "positive") -> Read:
    inner = quantity(example, "pressure", "head", "length", sign=sign)
    return Read(lambda written, reader: Pressure(inner.parse(written, reader)), **inner.json_schema)


Flow = Annotated[Given, quantity("12,5 l/s", "flow", plausible=(1e-5, 30))]
FlowOrZero = Annotated[Given, quantity("12,5 l/s", "flow", sign="not_negative", plausible=(1e-5, 30))]
Length = Annotated[Given, quantity("181,23 m", "length", plausible=(0.05, 200_000))]
Distance = Annotated[Given, quantity("120 m", "length", sign="not_negative")]
Level = Annotated[Given, quantity("570,24 m", "length", sign="any", plausible=(-1500, 5500))]
Head = Annotated[Given, quantity("22 m", "length", "head", plausible=(0.05, 1500))]
HeadOrZero = Annotated[Given, quantity("22 m", "length", "head", sign="not_negative", plausible=(0, 1500))]
SignedHead = Annotated[Given, quantity("17,81 m", "length", "head", sign="any", plausible=(-300, 1500))]
Diameter = Annotated[Given, quantity("200 mm", "length", plausible=(0.008, 5))]
Wall = Annotated[Given, quantity("6 mm", "length", plausible=(0.0008, 0.3))]
Roughness = Annotated[Given, quantity("0,1 mm", "length", sign="not_negative", plausible=(1e-6, 0.009))]
Area = Annotated[Given, quantity("4 m2", "area")]
Volume = Annotated[Given, quantity("3 m3", "volume")]
Duration = Annotated[Given, quantity("10 s", "time")]
Velocity = Annotated[Given, quantity("2 m/s", "velocity", plausible=(0.05, 10))]
Power = Annotated[Given, quantity("18,5 kW", "power", plausible=(100, 1e7))]
Speed = Annotated[Given, quantity("1450 rpm", "rotation", plausible=(100, 6000), implied="rpm")]
Efficiency = Annotated[Given, quantity("75 %", "number", within=(0, 1), plausible=(0.1, 1))]
Share = Annotated[Given, quantity("10 %", "number", sign="not_negative", within=(0, 1))]
Factor = Annotated[Given, quantity("1,3", "number")]
GaugePressure = Annotated[Pressure, pressure("2,5 bar", sign="not_negative")]
SignedPressure = Annotated[Pressure, pressure("-2 m", sign="any")]
PositivePressure = Annotated[Pressure, pressure("1 bar")]
