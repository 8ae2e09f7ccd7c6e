"""A day of a tank: what has gone in and what has gone out since midnight."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from annexgen.units.table import DAY

Period = tuple[float, float]
"""Its start, in seconds from midnight, and its length. It may run past midnight."""


@dataclass(frozen=True)
class Instant:
    time: float
    pumped: float
    drawn: float

    @property
    def balance(self) -> float:
        return self.pumped - self.drawn


def mass_curve(volume: float, pattern: Sequence[float], periods: Sequence[Period]) -> tuple[Instant, ...]:
    """At every instant at which either flow changes: both curves are straight in between."""
    step, total = DAY / len(pattern), math.fsum(pattern)
    hours = math.fsum(length for _, length in periods)
    edges = {i * step for i in range(len(pattern))} | {float(DAY)}
    edges |= {edge % DAY for start, length in periods for edge in (start, start + length)}

    def instant(time: float) -> Instant:
        pumped = math.fsum(
            _overlap(start - past, length, time) for start, length in periods for past in (0, DAY)
        )
        drawn = math.fsum(factor * _overlap(i * step, step, time) for i, factor in enumerate(pattern))
        return Instant(time, volume * pumped / hours, volume * drawn / (total * step))

    return tuple(map(instant, sorted({round(edge, 6) for edge in edges})))


def swing(curve: Sequence[Instant]) -> float:
    return max(each.balance for each in curve) - min(each.balance for each in curve)


def worst_period(pattern: Sequence[float], length: float) -> Period:
    """The swing is convex in the start until an end of the period meets a step, so one of those is worst."""
    steps = [i * DAY / len(pattern) for i in range(len(pattern))]
    starts = sorted({*steps, *((step - length) % DAY for step in steps)})
    return max(starts, key=lambda start: round(swing(mass_curve(1, pattern, [(start, length)])), 9)), length


def _overlap(start: float, length: float, time: float) -> float:
    """How much of that period lies between midnight and `time`."""
    return max(0.0, min(start + length, time) - max(start, 0.0))
