"""In which hours a day's pumping is done, and how a year of such days falls into the six periods."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from annexgen.project.schema.periods import Month
from annexgen.studies.tariff import calendar
from annexgen.studies.tariff.keys import Zone
from annexgen.units.table import HOUR

PERIODS = range(1, 7)
_NOTHING = 1e-9
_FROM_THE_NIGHT = (*range(9), 23, 22, *range(9, 22))
"""Of hours at one price, those next to the night go first, so that the pumps start seldom."""


@dataclass(frozen=True)
class Day:
    periods: tuple[int, ...]
    shares: tuple[float, ...]
    """Of each hour, for which the pumps run."""

    @property
    def spans(self) -> list[tuple[float, float]]:
        """From and to, in hours. Part of an hour is placed against the pumping that follows it, if any."""
        spans: list[tuple[float, float]] = []
        for hour, share in enumerate(self.shares):
            is_late = not self.shares[hour - 1] and self.shares[(hour + 1) % 24]
            start, end = (hour + 1 - share, hour + 1.0) if is_late else (float(hour), hour + share)
            if share and spans and spans[-1][1] == start:
                spans[-1] = (spans[-1][0], end)
            elif share:
                spans.append((start, end))
        return spans


Year = Mapping[Month, tuple[Day, Day]]
"""A working day and a day off of each month."""


def even_year(zone: Zone, hours: Mapping[Month, float]) -> Year:
    """The same share of every hour."""
    return {
        month: (Day(calendar.working_day(zone, month), shares), Day(calendar.DAY_OFF, shares))
        for month in Month
        for shares in [(hours[month] / 24,) * 24]
    }


def cheapest_year(
    zone: Zone, hours: Mapping[Month, float], prices: Sequence[float], allowed: Collection[int]
) -> Year | None:
    """None if some day's pumping does not fit in the allowed periods."""
    year = {}
    for month in Month:
        working, off = (
            _cheapest_day(periods, hours[month], prices, allowed)
            for periods in (calendar.working_day(zone, month), calendar.DAY_OFF)
        )
        if working is None or off is None:
            return None
        year[month] = working, off
    return year


def _cheapest_day(
    periods: tuple[int, ...], hours: float, prices: Sequence[float], allowed: Collection[int]
) -> Day | None:
    shares = [0.0] * 24
    # A run through a day off starts at midnight.
    order = range(24) if periods == calendar.DAY_OFF else _FROM_THE_NIGHT
    for hour in sorted(order, key=lambda hour: (prices[periods[hour] - 1], -periods[hour])):
        if periods[hour] in allowed and hours > _NOTHING:
            shares[hour] = 1.0 if hours > 1 - _NOTHING else hours
            hours -= shares[hour]
    return None if hours > _NOTHING else Day(periods, tuple(shares))


def time_by_period(year: Year) -> list[float]:
    """In seconds."""
    times = [0.0] * len(PERIODS)
    for month, (working, off) in year.items():
        count = calendar.working_days(month)
        for day, days in ((working, count), (off, month.days - count)):
            for period, share in zip(day.periods, day.shares, strict=True):
                times[period - 1] += days * share * HOUR
    return times
