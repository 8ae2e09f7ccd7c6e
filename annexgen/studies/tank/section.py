"""What the section on tanks shows."""

from dataclasses import dataclass

from annexgen.calculation.results import Results
from annexgen.epanet_engine.export import clock
from annexgen.report.structure.section_facts import Row, rows_of
from annexgen.report.structure.standing import Standing, standing
from annexgen.studies.tank.calculation import RegulatingTank
from annexgen.studies.tank.storage import Storage
from annexgen.units.table import DAY


@dataclass(frozen=True)
class StorageRow:
    row: Row[RegulatingTank]
    storage: Storage
    periods: list[tuple[str, str]]
    instants: list[tuple[str, float, float, float]]
    """The time, what has come in, what has gone out, and their difference."""


@dataclass(frozen=True)
class TankFacts:
    rows: list[Row[RegulatingTank]]
    tanks: list[RegulatingTank]
    minimum_volumes: list[float]
    """Of tanks that pumps fill."""
    break_volumes: list[float]
    """Of those that feed a booster set with no main."""
    retentions: list[float]
    storages: list[StorageRow]
    standing: Standing


def facts(results: Results) -> TankFacts:
    tanks = [tank for system in results.all_systems if (tank := system.find(RegulatingTank))]
    rows = rows_of(results, "tank", RegulatingTank)
    return TankFacts(
        rows,
        tanks,
        [tank.minimum_volume for tank in tanks if not tank.is_break_tank],
        [tank.minimum_volume for tank in tanks if tank.is_break_tank],
        [tank.retention for tank in tanks if tank.retention],
        [_storage(row, row.result.storage) for row in rows if row.result.storage],
        standing(results, "tank"),
    )


def _storage(row: Row[RegulatingTank], storage: Storage) -> StorageRow:
    periods = [(_clock(start), _clock((start + length) % DAY or DAY)) for start, length in storage.periods]
    instants = [
        (_clock(each.time), each.pumped, each.drawn, round(each.balance, 9) + 0.0)
        for each in storage.curve[1:]
    ]
    return StorageRow(row, storage, periods, instants)


def _clock(time: float) -> str:
    return clock(60 * round(time / 60))
