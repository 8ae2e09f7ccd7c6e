"""The number at the start of a value: its digits, its marks, and what they tell of the decimal style."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from annexgen.reading.limits import MAX_NUMBER_CHARACTERS
from annexgen.reading.text import fold, plain_spaces
from annexgen.reading.unit_spellings import find_unit

Mark = Literal[",", "."]

_OTHER_MARK: dict[Mark, Mark] = {",": ".", ".": ","}
_MINUS_SIGNS = str.maketrans("−–‐‑‒", "-----")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_INCHES = re.compile(r"(?:([0-9]+)[ .-]+)?([0-9]+)/(2|4|8|16|32|64)(?![0-9]) *(.+)")
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ *
    (?P<digits>[.,]?[0-9]+(?:[.,][0-9]+|\ [0-9]{3}(?![0-9]))*)
    (?:(?:\ ?[eE]|\ *[x×X·*⋅∙]\ *10\ *(?:\^|\*\*|(?=-)))(?P<exponent>[-+]?[0-9]+))?
    \ *(?P<unit>.*)""",
    re.VERBOSE,
)
# With three digits after it, an apostrophe may group thousands; with a quote after them, it marks feet.
_RAISED_COMMA = re.compile(
    r"([-+]? ?(?:0|[0-9]+(?!.[0-9]{3}(?![0-9]))))['’´]([0-9]++)(?![.,'’´]| ?[\"”″])(.*)"
)
_STATION = re.compile(
    r"(?:p\.? ?k\.?|km?\.?)? ?([0-9]{1,4}) ?\+ ?([0-9]{3}|0+)(?:([.,'])([0-9]+))?(?: ?m)?", re.I
)
_SHAPES = {
    mark: re.compile(
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:(?:[{other}][0-9]{{3}})+|(?: [0-9]{{3}})+))"
        rf"(?:[{mark}][0-9]+|[{mark}][0-9]{{3}}(?: [0-9]{{3}})+)?"
    )
    for mark, other in _OTHER_MARK.items()
}

# Under these keys a value such as `1.10` is a label, and says nothing of how the file marks decimals.
_TEXT_KEY = re.compile(
    r"(?:ids?|code|name|title|subtitle|annex|format|project|client|revision|version|date|purpose|address"
    r"|phone|reference|label|text|notes?|description|reason|model|section|clause|subject|from|to|node|system"
    r"|codigo|nombre|titulo|subtitulo|anejo|anexo|formato|proyecto|cliente|fecha|objeto|motivo|direccion"
    r"|telefono|referencia|etiqueta|texto|notas?|descripcion|modelo|apartado|desde|hasta|de|a|nudo|nodo"
    r"|sistema|tramo|identificador|expediente|clave|start|end|inicio|fin|nudo_inicial|nudo_final|source|fuente"
    r"|pattern|patron|inp|objetivo|procedencia|ambito|element|elemento|reach|make|marca|fabricante)"
)


@dataclass(frozen=True)
class Numeral:
    readings: dict[Mark, Decimal]
    """Its value under each decimal mark that makes sense of the digits."""
    exponent: int
    unit: str
    """Whatever follows the number."""

    @property
    def is_ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1

    def value(self, mark: Mark | None = None) -> Decimal:
        """Only an ambiguous number needs the mark."""
        plain = self.readings[mark] if mark in self.readings else next(iter(self.readings.values()))
        return Decimal(f"{plain:f}e{self.exponent}")


@lru_cache(maxsize=1 << 15)  # a table's cell is read for the table's style, and again for its value
def split_numeral(text: str) -> Numeral | None:
    """None unless the text starts with a well-formed number."""
    if len(text) > MAX_NUMBER_CHARACTERS or not re.match(r"\W*[\d¼-¾⅛-⅞]", text):
        return None
    text = " ".join(plain_spaces(text).translate(_MINUS_SIGNS).split())
    if "^" in text or not text.isascii():
        text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
        text = re.sub(r"\^\(([-+]?[0-9]+)\)", r"^\1", re.sub(r"^10\^", "1·10^", text))
    if ("/" in text or not text.isascii()) and (inches := _fraction_of_inch(text)):
        return inches
    if (raised := _RAISED_COMMA.fullmatch(text)) and not re.match("[0-9]", raised[3].strip()):
        number = Decimal(f"{raised[1].replace(' ', '')}.{raised[2]}")
        return Numeral(dict.fromkeys(_OTHER_MARK, number), 0, raised[3].strip())
    found = _NUMBER.fullmatch(text)
    if not found or re.match(r"[.,'’´] ?[0-9]|[0-9](?!/min)|[-+^]", found["unit"]):
        return None
    digits = found["digits"]
    readings = {
        mark: Decimal(found["sign"] + digits.replace(" ", "").replace(other, "").replace(mark, "."))
        for mark, other in _OTHER_MARK.items()
        if _SHAPES[mark].fullmatch(digits)
    }
    if found["exponent"] and len(set(readings.values())) > 1:
        # Nobody groups thousands in front of a power of ten.
        readings = {mark: number for mark, number in readings.items() if mark in digits}
    return Numeral(readings, int(found["exponent"] or 0), found["unit"]) if readings else None


def as_quantity(text: str) -> Numeral | None:
    """None unless the text is a number, alone or with a known unit."""
    numeral = split_numeral(text)
    return numeral if numeral and find_unit(numeral.unit) else None


def station_metres(text: str) -> Decimal | None:
    """A surveyor's `PK 1+120,50`. `1+20` is left unread: it may count hundreds of feet, or stakes."""
    found = _STATION.fullmatch(plain_spaces(text[:MAX_NUMBER_CHARACTERS]).strip())
    if not found or (len(found[2]) != 3 and int(found[1])):
        return None
    return Decimal(f"{1000 * int(found[1]) + int(found[2])}.{found[4] or ''}")


@lru_cache(maxsize=1024)
def is_text_key(key: str) -> bool:
    return bool(_TEXT_KEY.fullmatch(fold(key)))


def agreed_mark(entries: Iterable[tuple[str, str]]) -> Mark | None:
    """The decimal mark of a file's (key, value) pairs, when all that show one agree."""
    marks: set[Mark] = set()
    for key, value in entries:
        numeral = as_quantity(value) if "," in value or "." in value else None
        if numeral and len(numeral.readings) == 1 and not is_text_key(key):
            marks.update(numeral.readings)
        elif "+" in value and (station := _STATION.fullmatch(value)) and not is_text_key(key):
            marks.update(mark for mark in _OTHER_MARK if mark == station[3])
    return marks.pop() if len(marks) == 1 else None


def _fraction_of_inch(text: str) -> Numeral | None:
    spelt_out = re.sub("[¼-¾⅛-⅞]", lambda sign: f" {_FRACTIONS[sign[0]]}", text).strip()
    found = _INCHES.fullmatch(spelt_out)
    if not found or int(found[2]) >= int(found[3]):
        return None
    unit = find_unit(found[4], ("length",))
    if not unit or unit.symbol != "in":
        return None
    number = int(found[1] or 0) + Decimal(found[2]) / int(found[3])
    return Numeral(dict.fromkeys(_OTHER_MARK, number), 0, found[4])
