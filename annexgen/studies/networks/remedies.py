"""The head at the source, and the sizes and classes of the pipes that are written in the project."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from annexgen.epanet_engine.solution import Solution
from annexgen.remedies import pipes
from annexgen.remedies.proposals import (
    Cure,
    Edits,
    Failure,
    Ladder,
    Value,
    by_steps,
    first_reaching,
    together,
)
from annexgen.studies.booster.keys import Booster
from annexgen.studies.networks.calculation import SolvedNetwork
from annexgen.studies.networks.limits import Verdict

_SPARE = 20.0
"""Metres that a ladder climbs past what the shortfall asks for."""
_LOSS_EXPONENT = 4.87
"""Of the bore, as in Hazen and Williams. It only orders the pipes."""
_MOST_WIDENINGS = 30
_NODE_HOURS_IN_A_RECALCULATION = 2000


@dataclass(frozen=True)
class _Fault:
    failure: Failure
    network: SolvedNetwork
    verdict: Verdict
    solution: Solution
    runs: dict[str, pipes.Run]
    """The pipes that the project writes out, by name. An EPANET file's cannot be changed from it."""


def _fault(failure: Failure) -> _Fault:
    check = failure.check
    network: SolvedNetwork = failure.results.shared["networks"][check.subject]
    verdict = next(
        each for each in network.verdicts if (each.check.id, each.check.path) == (check.id, check.path)
    )
    case = network.scenarios[verdict.scenario] if verdict.scenario else network.case
    runs = {
        each.title: pipes.run_of(f"pipes[{at}]", each.as_reach())
        for at, each in enumerate(network.data.pipes)
    }
    return _Fault(failure, network, verdict, case.solution, {name: run for name, run in runs.items() if run})


def cost(network: SolvedNetwork) -> int:
    instants = sum(1 + case.solution.duration / 3600 for case in network.scenarios.values())
    return int(len(network.nodes) * instants / _NODE_HOURS_IN_A_RECALCULATION)


def _source_head(fault: _Fault, rise: float) -> Iterator[Ladder]:
    """Wherever the project sets it: in the failing scenario, at the source, or else in every scenario."""
    data, (name, *others) = fault.network.data, fault.network.sources
    if others and not data.source:
        return
    name = str(data.source or name)
    now = fault.solution.nodes[name].head
    overriding = [at for at, each in enumerate(data.scenarios) if name in each.source_heads]
    own = [at for at in overriding if data.scenarios[at].id == fault.verdict.scenario]
    written = next(((at, each) for at, each in enumerate(data.sources) if each.name == name), None)
    fixed: dict[str, Value] = {}
    if written and not own:
        key = "head" if written[1].head is not None else "elevation"
        paths, now = [f"sources[{written[0]}].{key}"], getattr(written[1], key)
    elif re.search(r"[.\[\]]", name):  # no path can hold it
        return
    else:
        rest = [at for at in range(len(data.scenarios) or 1) if at not in overriding]
        paths = [f"scenarios[{at}].source_heads.{name}" for at in own or rest]
        fixed = {} if data.scenarios else {"scenarios[0].id": fault.network.worst_scenario}
    heads = by_steps(now, now + rise + math.copysign(_SPARE, rise), "0.1" if abs(rise) < 15 else "0.5", "m")
    yield Ladder([fixed | dict.fromkeys(paths, head) for head in heads], first_reaching(heads, now + rise))


def _feeders(solution: Solution, node: str) -> list[str]:
    """The links through which water comes to a node."""
    inflows: dict[str, list[tuple[str, str]]] = {}
    for name, link in solution.links.items():
        upstream, downstream = (link.start, link.end) if link.flow > 0 else (link.end, link.start)
        inflows.setdefault(downstream, []).append((name, upstream))
    found, waiting = [], [node]
    while waiting:
        for name, upstream in inflows.pop(waiting.pop(), ()):
            found.append(name)
            waiting.append(upstream)
    return found


def _wider_feeders(fault: _Fault, needed: float) -> Ladder:
    """Each rung takes one more size in the pipe that then loses most, on the way to the nodes that fail."""
    solution, losses, options = fault.solution, {}, {}
    for name in (name for node in fault.verdict.offenders for name in _feeders(solution, node)):
        if name in fault.runs and name not in losses:
            losses[name] = abs(solution.links[name].loss)
            options[name] = pipes.other_bores(fault.runs[name], fault.failure, is_larger=True)
    bores = {name: fault.runs[name].bore for name in losses}
    rungs: list[Edits] = []
    gains = [0.0]
    while len(rungs) < _MOST_WIDENINGS and (left := [name for name in losses if options[name]]):
        name = max(left, key=lambda name: losses[name])
        bore, edits = options[name].pop(0)
        loss = losses[name] * (bores[name] / bore) ** _LOSS_EXPONENT
        rungs.append({**(rungs[-1] if rungs else {}), **edits})
        gains.append(gains[-1] + losses[name] - loss)
        losses[name], bores[name] = loss, bore
    return Ladder(rungs, first_reaching(gains[1:], needed))


def _more_pressure(failure: Failure) -> Iterator[Ladder]:
    fault, rise = _fault(failure), failure.excess
    if failure.check.id == "demand_served" and (supply := fault.network.supply):  # its excess is a flow
        least = fault.network.scenarios[str(fault.verdict.scenario)].least_source_head
        rise = max((least or supply.least_source_head) - fault.solution.nodes[supply.source].head, 0.1)
    yield from _source_head(fault, rise)
    yield _wider_feeders(fault, rise)


def _less_pressure(failure: Failure) -> Iterator[Ladder]:
    yield from _source_head(_fault(failure), -failure.excess)
    for system in failure.results.project.file.systems:
        booster = Booster.of(system)
        if booster and booster.network == failure.check.subject:
            now = failure.in_force(booster.differential)
            spans = by_steps(now, now / 4, "0.5", "m")
            path = f"{system.id}:booster.differential"
            yield Ladder([{path: span} for span in spans], first_reaching(spans, now - failure.excess))


def _resized(failure: Failure) -> Iterator[Ladder]:
    fault, check = _fault(failure), failure.check
    if fault.runs.keys() >= set(fault.verdict.offenders):
        links = fault.solution.links if fault.verdict.scenario else fault.network.pipes
        needs = {
            name: math.sqrt(links[name].greatest_velocity / check.limit) for name in fault.verdict.offenders
        }
        ladders = [
            pipes.sizes(
                fault.runs[name], failure, is_larger=check.bound == "<=", near=share * fault.runs[name].bore
            )
            for name, share in needs.items()
        ]
        yield ladders[0] if len(ladders) == 1 else together([each.from_likely() for each in ladders])


def _stronger(failure: Failure) -> Iterator[Ladder]:
    fault, ladders, valves = _fault(failure), [], list[Ladder]()
    network, default = fault.network, fault.network.data.pressure_rating
    for name in fault.verdict.offenders:
        ends = (network.nodes.get(node) for node in (network.pipes[name].start, network.pipes[name].end))
        needed = max((max(row.greatest_pressure, row.rest_pressure or 0) for row in ends if row), default=0.0)
        run = fault.runs.get(name)
        own = pipes.classes(run, failure, needed) if run else Ladder([])
        is_by_default = default and not (run and (run.pipe or run.reach.pressure_rating))
        ladders.append(
            pipes.ratings("pressure_rating", default, failure.check.value) if is_by_default else own
        )
        valves += _stronger_valves(run, needed) if run else ()
    for some in (valves, ladders + valves) if valves else (ladders,):
        yield together([each.from_likely() for each in some])
    yield from _less_pressure(failure)


def _stronger_valves(run: pipes.Run, needed: float) -> Iterator[Ladder]:
    for at, piece in enumerate(run.reach.fittings):
        if (now := piece.pressure_rating) and now.metres(pipes.WATER_WEIGHT) < needed:
            yield pipes.ratings(f"{run.path}.fittings[{at}].pressure_rating", now, needed)


_FOR_PRESSURE = "Raise the head at the source, or widen or loop the pipes that feed those nodes."
CURES = {
    "min_node_pressure": Cure(_FOR_PRESSURE, _more_pressure),
    "demand_served": Cure(_FOR_PRESSURE, _more_pressure),
    "no_suction": Cure(
        "Raise the head at the source, or lay the pipe lower at its high points.", _more_pressure
    ),
    "max_node_pressure": Cure("Split the network into zones with pressure-reducing valves.", _less_pressure),
    "max_velocity": Cure("Widen those pipes, or close a loop that shares their flow.", _resized),
    "min_velocity": Cure("Narrow those pipes, or add a scenario that flushes them.", _resized),
    "pipe_class": Cure(
        "Use pipes and valves of a higher class, or reduce the pressure in that zone.", _stronger
    ),
}
