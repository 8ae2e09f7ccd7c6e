"""A valve at the end of the main closes while the pumps run, in each case that can govern."""

from dataclasses import dataclass, replace

from annexgen.calculation.checks import phrase
from annexgen.calculation.hammer.envelope import level_envelope
from annexgen.calculation.hammer.governing import governing_duties
from annexgen.calculation.hammer.hand_method import Wave, equivalent_main, wave_in
from annexgen.calculation.hammer.loading import Loading, qualified
from annexgen.calculation.hammer.steady_flow import Duty
from annexgen.calculation.published_fields import result
from annexgen.calculation.pumping.operating_case import OperatingCase
from annexgen.calculation.system_results import SystemResults
from annexgen.calculation.worksheet import Worksheet
from annexgen.hydraulics.friction import VELOCITY
from annexgen.project.schema.system import System
from annexgen.studies.operating_cases.calculation import Cases
from annexgen.studies.valve_closure import formulas
from annexgen.studies.valve_closure.keys import ValveClosure
from annexgen.units.kinds import measure

_MOST_REFLECTED = 1.6
"""Times the rise. Simulations of unlike reaches gave up to 1.5."""


@dataclass(frozen=True)
class Closure:
    """Its figures are those of the case that is worst on the project's data."""

    duty: Duty
    closing_time: float
    return_time: float
    """Of a wave, to the pumps and back."""
    working: tuple[float, ...]
    loadings: tuple[Loading, ...]
    valve_pressure: float = result("head")
    assumed_valve_pressure: float | None = None
    """With what had to be assumed, such as the pumps' shut-off head, where that gives more."""


def run(system: System, earlier: SystemResults, sheet: Worksheet) -> Closure:
    options = ValveClosure.of(system)
    assert options is not None
    duties = governing_duties(earlier, sheet)
    waves = [wave_in(conduit, sheet) for conduit in duties[0].conduits]
    shut = [case for case in earlier.of(Cases).all if case.state == "closed_valve"]
    found = [_closure(duty, case, waves, options.closing_time, sheet) for duty in duties for case in shut]
    sure = (each for each in found if any(not loading.doubts for loading in each.loadings))
    worst = max(sure, key=lambda each: each.valve_pressure)
    bound = max(each.valve_pressure for each in found)
    return replace(
        worst,
        loadings=tuple(loading for each in found for loading in each.loadings),
        assumed_valve_pressure=bound if bound > worst.valve_pressure else None,
    )


def _closure(duty: Duty, shut: OperatingCase, waves: list[Wave], time: float, sheet: Worksheet) -> Closure:
    velocities = [VELOCITY(flow=duty.flow, diameter=wave.conduit.diameter) for wave in waves]
    length, celerity, velocity = map(float, equivalent_main(waves, velocities))
    slow = formulas.SLOW_RISE(length=length, closing_time=time, velocity=velocity, gravity=sheet.gravity)
    # The mean of unlike reaches is no bound: a stiff or narrow one rises on its own.
    rises = [
        formulas.SUDDEN_RISE(celerity=float(wave.celerity), velocity=float(own), gravity=sheet.gravity)
        for wave, own in zip(waves, velocities, strict=True)
    ]
    sudden = max(rises)
    shutoff = max(duty.water_level + shut.start_level, duty.start_level)
    peak = formulas.LEVEL_AT_VALVE(shutoff_level=shutoff, slow_rise=slow, sudden_rise=sudden)
    # The pumps' check valves shut as the wave arrives, and trap it: no part of the main is relieved.
    envelope = level_envelope(duty, lambda _: float(peak))
    loading = Loading(qualified(duty.name, "closing"), (*duty.doubts, *shut.doubts), envelope, float(peak))
    loadings = (loading, *_with_reflections(loading, duty, peak - shutoff, sudden / min(rises)))
    pressure = envelope.points[-1].max_pressure
    return Closure(duty, time, 2 * length / celerity, (slow, sudden, peak), loadings, pressure)


def _with_reflections(plain: Loading, duty: Duty, rise: float, unlikeness: float) -> tuple[Loading, ...]:
    """Waves that return from a change of bore or material add to the rise. They can only reserve a pass."""
    if (added := (min(unlikeness, _MOST_REFLECTED) - 1) * rise) <= 0:
        return ()
    level, doubt = plain.pump_outlet + added, phrase("closure_reflections", head=measure(added, "head"))
    return (Loading(plain.name, (*plain.doubts, doubt), level_envelope(duty, lambda _: level), level),)
