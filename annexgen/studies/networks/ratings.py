"""The pressure that each pipe of a network bears."""

import math

from annexgen.calculation.pipework.allowable import allowable_pressure, is_too_hot, rating_in_metres
from annexgen.calculation.worksheet import Worksheet
from annexgen.epanet_engine.solution import Solution
from annexgen.project.schema.quantities import Pressure
from annexgen.studies.networks.keys import Network, NetworkPipe

_MOST_NAMED = 8


def pipe_ratings(network: Network, solution: Solution, sheet: Worksheet) -> dict[str, float]:
    """In metres of the fluid. The least of a pipe's own and its valves'; one with no class is unchecked."""
    written = {pipe.title: pipe for pipe in network.pipes}
    pipes = [name for name, link in solution.links.items() if link.kind == "pipe"]
    ratings = {name: rating for name in pipes if (rating := _rating(network, written.get(name), sheet))}
    if unrated := [name for name in pipes if name not in ratings]:
        sheet.leave_unchecked("network_pipe_class", names=_listed(unrated))
    if any(is_too_hot(_material(pipe), sheet) for pipe in network.pipes):
        sheet.leave_unchecked("network_too_hot")
    valves = {pipe.title: _weakest_valve(pipe, sheet) for pipe in network.pipes}
    if weaker := {name: rating for name, rating in valves.items() if rating < ratings.get(name, math.inf)}:
        sheet.note("valve_sets_class", None, names=_listed([*weaker]))
    return ratings | weaker


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ("…" if names[_MOST_NAMED:] else "")


def _weakest_valve(pipe: NetworkPipe, sheet: Worksheet) -> float:
    stated = filter(None, (each.pressure_rating for each in pipe.fittings))
    return min((rating_in_metres(each, sheet) for each in stated), default=math.inf)


def _material(pipe: NetworkPipe) -> str | None:
    return pipe.pipe[0].material if pipe.pipe else pipe.material


def _rating(network: Network, pipe: NetworkPipe | None, sheet: Worksheet) -> float | None:
    if pipe is None:
        return allowable_pressure(network.pressure_rating, None, sheet) if network.pressure_rating else None
    listed = pipe.pipe[0] if pipe.pipe else None
    of_class = Pressure(listed.allowable_pressure) if listed and listed.allowable_pressure else None
    if (rating := pipe.pressure_rating or of_class or network.pressure_rating) is None:
        return None
    return allowable_pressure(rating, _material(pipe), sheet)
