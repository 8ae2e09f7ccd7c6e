"""Every unit that the program knows, by its printed symbol.

Values travel in the base unit of their dimension, which is the first one listed: SI without prefixes, except
°C, degrees, rpm and euros. Factors are exact fractions, so that 45 m³/h and 12,5 l/s are the same float.
"""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: str
    factor: Fraction
    offset: Fraction = Fraction(0)

    def to_base(self, number: float) -> float:
        numerator, denominator, offset = self._plain
        return number * numerator / denominator + offset

    def from_base(self, value: float) -> float:
        numerator, denominator, offset = self._plain
        return (value - offset) * denominator / numerator

    def exactly_to_base(self, number: Decimal) -> float:
        """Rounded only once: the quotient of two whole numbers is the nearest float."""
        if self.offset:
            return float(Fraction(number) * self.factor + self.offset)
        top, bottom = number.as_integer_ratio()
        return top * self._plain[0] / (bottom * self._plain[1])

    @cached_property
    def _plain(self) -> tuple[int, int, float]:
        """Arithmetic on fractions is slow."""
        return self.factor.numerator, self.factor.denominator, float(self.offset)


_KGF = Fraction("9.80665")
HOUR = 3600
DAY = 24 * HOUR
_YEAR = 365 * DAY
_KWH = 1000 * HOUR

_FACTORS: dict[str, dict[str, Fraction | int | str]] = {
    "number": {"": 1, "%": "1/100", "‰": "1/1000"},
    "length": {
        "m": 1,
        "mm": "1/1000",
        "cm": "1/100",
        "km": 1000,
        "µm": "1e-6",
        "in": "0.0254",
        "ft": "0.3048",
    },
    # Metres of water column are metres of head, as engineers use them: no density is applied.
    "head": {"m.c.a.": 1},
    "area": {"m²": 1, "cm²": "1e-4", "mm²": "1e-6", "ha": 10_000},
    "volume": {"m³": 1, "l": "1/1000", "hm³": 10**6},
    "time": {"s": 1, "ms": "1/1000", "min": 60, "h": HOUR, "d": DAY, "a": _YEAR},
    "flow": {
        "m³/s": 1,
        "l/s": "1/1000",
        "m³/h": Fraction(1, HOUR),
        "m³/min": "1/60",
        "l/min": "1/60000",
        "l/h": Fraction(1, 1000 * HOUR),
        "m³/d": Fraction(1, DAY),
        "l/d": Fraction(1, 1000 * DAY),
        "m³/a": Fraction(1, _YEAR),
        "hm³/a": Fraction(10**6, _YEAR),
        "gpm": 231 * Fraction("0.0254") ** 3 / 60,  # the US gallon, of 231 cubic inches
    },
    "specific_capacity": {
        "m³/s/m": 1,
        "l/s/m": "1/1000",
        "m³/h/m": Fraction(1, HOUR),
        "m³/d/m": Fraction(1, DAY),
    },
    "velocity": {"m/s": 1},
    "acceleration": {"m/s²": 1},
    "gradient": {"m/m": 1, "m/km": "1/1000", "mm/m": "1/1000"},
    "pressure": {
        "Pa": 1,
        "hPa": 100,
        "kPa": 1000,
        "MPa": 10**6,
        "GPa": 10**9,
        "N/mm²": 10**6,
        "kN/m²": 1000,
        "bar": 10**5,
        "mbar": 100,
        "atm": 101_325,
        "kgf/cm²": _KGF * 10**4,
        "kgf/m²": _KGF,
        "kgf/mm²": _KGF * 10**6,
        "t/m²": _KGF * 1000,
        "psi": Fraction("0.45359237") * _KGF / Fraction("0.0254") ** 2,
        "mmHg": "133.322387415",
    },
    "force": {"N": 1, "daN": 10, "kN": 1000, "kgf": _KGF, "tf": _KGF * 1000},
    "mass": {"kg": 1, "t": 1000},
    "density": {"kg/m³": 1, "t/m³": 1000, "g/cm³": 1000, "kg/l": 1000},
    "viscosity": {"m²/s": 1, "mm²/s": "1e-6", "cSt": "1e-6"},
    "temperature": {"°C": 1},
    "power": {"W": 1, "kW": 1000, "MW": 10**6, "CV": 75 * _KGF, "hp": "745.69987158227"},
    "energy": {"J": 1, "kWh": _KWH, "MWh": 1000 * _KWH},
    "specific_energy": {"J/m³": 1, "kWh/m³": _KWH},
    "apparent_power": {"VA": 1, "kVA": 1000},
    "voltage": {"V": 1, "kV": 1000},
    "current": {"A": 1},
    "resistivity": {"Ω·m": 1, "Ω·mm²/m": "1e-6"},
    "reactance": {"Ω/m": 1},
    "rotation": {"rpm": 1},
    "frequency": {"Hz": 1},
    "angle": {"°": 1},
    "inertia": {"kg·m²": 1},
    "money": {"€": 1},
    "energy_price": {
        "€/J": 1,
        "€/kWh": Fraction(1, _KWH),
        "€/MWh": Fraction(1, 1000 * _KWH),
        "c€/kWh": Fraction(1, 100 * _KWH),
    },
    "power_price": {
        "€/W·a": 1,
        "€/kW·a": "1/1000",
        "€/kW·mes": "12/1000",
        "€/kW·d": "365/1000",
    },
    "length_price": {"€/m": 1},
    "area_price": {"€/m²": 1, "€/m·m": 1},
    "volume_price": {"€/m³": 1},
    "mass_price": {"€/kg": 1},
    "emission": {"kg/J": 1, "kg/kWh": Fraction(1, _KWH), "g/kWh": Fraction(1, 1000 * _KWH)},
}

UNITS: dict[str, Unit] = {
    symbol: Unit(symbol, dimension, Fraction(factor))
    for dimension, factors in _FACTORS.items()
    for symbol, factor in factors.items()
} | {
    "K": Unit("K", "temperature", Fraction(1), Fraction("-273.15")),
    "°F": Unit("°F", "temperature", Fraction(5, 9), Fraction(-160, 9)),
}


def units_of(dimension: str) -> list[Unit]:
    return [unit for unit in UNITS.values() if unit.dimension == dimension]
