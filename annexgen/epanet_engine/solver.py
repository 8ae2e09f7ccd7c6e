"""Opens a network and solves it under any number of scenarios."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from difflib import get_close_matches
from typing import Literal

from annexgen.epanet_engine.diagnosis import engine_warnings, raise_failure
from annexgen.epanet_engine.export import network_rows
from annexgen.epanet_engine.graph import hops, neighbours_of
from annexgen.epanet_engine.inp import NODE_SECTIONS, Inp, Row, read_inp
from annexgen.epanet_engine.model import FOOT, FORMULA_KEYWORDS, REFERENCE_VISCOSITY, Network, Scenario
from annexgen.epanet_engine.process import Ask, Json, engine_process
from annexgen.epanet_engine.solution import Duty, Link, Node, Solution
from annexgen.messages import Message
from annexgen.problems import Location, refuse
from annexgen.units.table import DAY

TIME_LIMIT = 60.0
"""Seconds for each run."""
AS_WRITTEN = Scenario()

_STILL = 1e-5
"""In m/s. EPANET keeps a trickle in dead ends and closed links, so that its equations stay solvable."""
_TRICKLE = 1e-6
"""The same, in m³/s."""
_GALLON = 3.785411784e-3
# m³/s in each flow unit, by EPANET's code: CFS, GPM, MGD, IMGD, AFD; LPS, LPM, MLD, CMH, CMD, CMS.
_US_FLOWS = (FOOT**3, _GALLON / 60, 1e6 * _GALLON / DAY, 4546.09 / DAY, 43_560 * FOOT**3 / DAY)
_FLOWS = (*_US_FLOWS, 1e-3, 1e-3 / 60, 1000 / DAY, 1 / 3600, 1 / DAY, 1.0)
_NODE_KINDS: tuple[Literal["junction", "reservoir", "tank"], ...] = ("junction", "reservoir", "tank")
_LINK_KINDS: dict[int, Literal["pipe", "pump", "valve"]] = {0: "pipe", 1: "pipe", 2: "pump"}


def solve(inp: bytes | Network, file: str, scenario: Scenario = AS_WRITTEN) -> Solution:
    with open_network(inp, file) as solver:
        return solver.solve(scenario)


@contextmanager
def open_network(inp: bytes | Network, file: str, time_limit: float = TIME_LIMIT) -> Iterator["Solver"]:
    """`file` only names the network in errors: it is never opened."""
    rows = network_rows(inp, file) if isinstance(inp, Network) else read_inp(inp, file)
    if not any(row.section == "JUNCTIONS" for row in rows.rows):
        raise refuse(rows.location, Message("The network has no junctions."))
    with engine_process(rows.location, time_limit) as ask:
        yield Solver(rows, ask)


class Solver:
    def __init__(self, inp: Inp, ask: Ask) -> None:
        self._inp, self._ask = inp, ask
        self.location = inp.location
        self._data = self._request(inp, {"job": "describe"})
        self._names = [inp.restore(node["id"]) for node in self._data["nodes"]]
        self.kinds = {
            n: _NODE_KINDS[node["type"]] for n, node in zip(self._names, self._data["nodes"], strict=True)
        }
        self.sources = [name for name, kind in self.kinds.items() if kind != "junction"]
        self._formula = list(FORMULA_KEYWORDS)[self._data["formula"]]
        self._flow = _FLOWS[self._data["units"]]
        self._length, self._diameter = (
            (FOOT, FOOT / 12) if self._data["units"] < len(_US_FLOWS) else (1.0, 1e-3)
        )
        required = self._data["required_pressure"]
        self.required_pressure: float | None = None if required is None else _tidy(required)
        self._require_connection()

    def solve(self, scenario: Scenario = AS_WRITTEN) -> Solution:
        self._check(scenario)
        inp = replace(
            self._inp, rows=tuple(self._at_head(row, scenario.source_heads) for row in self._inp.rows)
        )
        demands = [(self._names.index(name), flow / self._flow) for name, flow in scenario.demands.items()]
        request = {"job": "run", "multiplier": scenario.multiplier, "demands": demands, "time": scenario.time}
        tanks = [(self._names.index(name), level) for name, level in scenario.tanks.items()]
        state = self._request(inp, request | {"tanks": tanks, "whole_demand": scenario.whole_demand})
        version = self._data["version"]
        return Solution(
            title=inp.title,
            engine_version=f"{version // 10_000}.{version // 100 % 100}.{version % 100}",
            formula=self._formula,
            viscosity=_tidy(self._data["viscosity"] * REFERENCE_VISCOSITY),
            duration=self._data["duration"],
            time=state["time"],
            worst_node=self._names[state["node"]],
            nodes={name: self._node(i, state) for i, name in enumerate(self._names)},
            links={link.name: link for link in (self._link(i, state) for i in range(len(state["flow"])))},
            warnings=engine_warnings(inp, state["report"]),
            greatest_demand=_tidy(state["drawn"] * self._flow),
            required_pressure=self.required_pressure,
        )

    def require_source(self, name: str, location: Location | None) -> None:
        if name not in self.sources:
            cause = Message("The network has no reservoir or tank «{name}».", name=name)
            raise refuse(location or self.location, cause, _nearest(name, self.sources))

    def _request(self, inp: Inp, request: Json) -> Json:
        reply = self._ask(request | {"inp": inp.engine_text()})
        raise_failure(inp, reply["report"], reply.get("error"))
        if "overflow" in reply:
            raise refuse(
                inp.location,
                Message("EPANET's heads or flows are not finite numbers."),
                Message("Look for a size, a demand or a level that is far too large or too small."),
            )
        return reply

    def _require_connection(self) -> None:
        """EPANET would give an island without demand an arbitrary pressure."""
        ends = [
            (self._names[a - 1], self._names[b - 1])
            for a, b in (link["ends"] for link in self._data["links"])
        ]
        reached = hops(neighbours_of(self._names, ends), self.sources)
        if island := [name for name in self._names if name not in reached]:
            raise refuse(
                self._inp.locate(island[0], NODE_SECTIONS),
                Message(
                    "No path joins these nodes to a reservoir or tank: {names}.",
                    names=", ".join(island[:10]) + ("…" if island[10:] else ""),
                ),
            )

    def _check(self, scenario: Scenario) -> None:
        location = scenario.location or self.location
        for name in scenario.source_heads:
            self.require_source(name, location)
        junctions = [name for name in self._names if name not in self.sources]
        for name in scenario.demands:
            if name not in junctions:
                cause = Message("The network has no junction «{name}».", name=name)
                raise refuse(location, cause, _nearest(name, junctions))
        if not 0 <= scenario.multiplier < math.inf:
            raise refuse(location, Message("The multiplier of demand must be zero or more."))
        if not 0 <= (scenario.time or 0) <= self._data["duration"]:
            hours = f"{self._data['duration'] / 3600:g}"
            raise refuse(
                location, Message("That time is outside the network's period of {hours} h.", hours=hours)
            )

    def _at_head(self, row: Row, heads: Mapping[str, float]) -> Row:
        """Done in the text, so that controls on a tank's level move with the tank."""
        name, *values = row.words
        if row.section not in ("RESERVOIRS", "TANKS") or name not in heads:
            return row
        head = heads[name] / self._length
        if len(values) <= 2:
            return replace(row, words=(name, repr(head)))
        return replace(row, words=(name, repr(head - float(values[1])), *values[1:]))

    def _node(self, i: int, state: Json) -> Node:
        def metres(key: str) -> float:
            return round(float(state[key][i]) * self._length, 9) + 0.0

        def pressure(key: str) -> float:
            return 0.0 if kind == "reservoir" else metres(key)

        kind, point = self.kinds[self._names[i]], self._data["nodes"][i]["point"]
        flows = state["supply"][i]
        return Node(
            name=self._names[i],
            kind=kind,
            elevation=metres("head" if kind == "reservoir" else "elevation"),
            coordinates=tuple(point) if point and all(map(math.isfinite, point)) else None,
            demand=_tidy(state["demand"][i] * self._flow),
            head=metres("head"),
            pressure=pressure("pressure"),
            least_pressure=pressure("least"),
            greatest_pressure=pressure("greatest"),
            least_service_pressure=None if state["service"][i] is None else metres("service"),
            supply=flows and (_tidy(flows[0] * self._flow), _tidy(flows[1] * self._flow)),
        )

    def _link(self, i: int, state: Json) -> Link:
        link = self._data["links"][i]
        kind = _LINK_KINDS.get(link["type"], "valve")
        roughness_unit = self._length / 1000 if self._formula == "darcy_weisbach" else 1
        velocity, fastest = (state[key][i] * self._length for key in ("velocity", "fastest"))
        moves = state["status"][i] > 0 and (kind == "pump" or velocity >= _STILL)
        duty = state["duty"][i]
        runs = duty and duty[0] * self._flow >= _TRICKLE
        return Link(
            name=self._inp.restore(link["id"]),
            kind=kind,
            start=self._names[link["ends"][0] - 1],
            end=self._names[link["ends"][1] - 1],
            length=_tidy(link["length"] * self._length) if kind == "pipe" else None,
            diameter=_tidy(link["diameter"] * self._diameter) if kind != "pump" else None,
            roughness=_tidy(link["roughness"] * roughness_unit) if kind == "pipe" else None,
            minor_loss=_tidy(link["minor_loss"]) if kind != "pump" else None,
            vertices=tuple((x, y) for x, y in link["vertices"] if math.isfinite(x + y)),
            is_open=state["status"][i] > 0,
            flow=_tidy(state["flow"][i] * self._flow * moves),
            velocity=_tidy(velocity * moves),
            loss=_tidy(state["loss"][i] * self._length * moves),
            greatest_velocity=_tidy(fastest) if fastest >= _STILL else 0.0,
            duty=Duty(_tidy(duty[0] * self._flow), _tidy(duty[1] * self._length), duty[2]) if runs else None,
        )


def _tidy(value: float) -> float:
    """EPANET works in feet, so 640 m would come back as 639.9999999999999."""
    return float(f"{value:.12g}") + 0.0


def _nearest(name: str, names: Iterable[str]) -> Message:
    return Message(
        "The nearest names are: {names}.", names=", ".join(get_close_matches(name, names, cutoff=0))
    )
