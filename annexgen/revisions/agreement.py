"""Whether a recalculation gives the results that were issued, and which differences a correction explains."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from pydantic import BaseModel

from annexgen.calculation.results import Results
from annexgen.messages import Message
from annexgen.problems import InputError
from annexgen.revisions import published
from annexgen.revisions.corrections import Correction, StatedKeys, corrections_since, is_earlier
from annexgen.revisions.facts import sign_between
from annexgen.revisions.published import CheckName, Published, agree

_MOST_LINES = 12
"""Of results under one reason. Checks are all told."""
_TOLD_AS_KEYS = ("reach.widened_bore", "transient.stiff_stretch")
"""Assumptions that narrow a correction better than any key of the file could."""


@dataclass(frozen=True)
class Advice:
    """Differences that one correction explains."""

    correction: Correction
    checks: list[Message] = field(default_factory=list)
    results: list[Message] = field(default_factory=list)

    def lines(self) -> Iterator[object]:
        release, reason = self.correction.release, self.correction.reason
        if self.checks:
            yield Message(
                "This release would judge these checks differently, because {reason} (since {release}):",
                reason=reason,
                release=release,
            )
            yield from (f"  {each}" for each in self.checks)
        if self.results:
            yield Message(
                "This release corrects these results (SI units), because {reason} (since {release}):",
                reason=reason,
                release=release,
            )
            yield from (f"  {each}" for each in self.results[:_MOST_LINES])
            if more := len(self.results[_MOST_LINES:]):
                yield f"  {Message('... and {count} more.', count=more)}"


@dataclass(frozen=True)
class Agreement:
    unexplained: Sequence[Message] = ()
    advice: Sequence[Advice] = ()

    @property
    def corrects_results(self) -> bool:
        return any(each.results for each in self.advice)

    def advice_lines(self) -> list[object]:
        return [line for each in self.advice for line in each.lines()]


def agreement(issued: bytes, results: Results, release: str) -> Agreement:
    """`release` issued them. A result that a later one adds is no difference; a new check that fails is."""
    then, now = json.loads(issued), results.to_dict()
    false_claims = list(published.not_by(release, then)) if is_earlier(release) else []
    judge = _Judge(release, [] if false_claims else corrections_since(release), results, then, now)
    judge.compare()
    return Agreement([*false_claims, *judge.unexplained], list(judge.advice.values()))


def explained_refusals(error: InputError, release: str) -> list[Correction]:
    """Why inputs that this release took are now refused. Empty unless every problem is explained."""
    known = corrections_since(release)
    found = [
        next((each for each in known if each.names("refusals", problem.cause.template)), None)
        for problem in error.problems
    ]
    return list({id(each): each for each in found if each}.values()) if all(found) else []


class _Judge:
    def __init__(
        self,
        release: str,
        corrections: Sequence[Correction],
        results: Results,
        then: Published,
        now: Published,
    ) -> None:
        self._release, self._corrections, self._subjects = release, corrections, results.subjects
        self._stated = _stated_keys(results) if corrections else {}
        self._reasons = {each.reason for each in results.project.file.accept}
        self._values = published.values_of(then), published.values_of(now)
        self._checks = published.checks_of(then), published.checks_of(now)
        self.unexplained: list[Message] = []
        self.advice: dict[int, Advice] = {}

    def compare(self) -> None:
        then, now = self._values
        for key, old in then.items():
            if not agree(old, new := now.get(key)):
                self._result(key, old, new)
        issued, todays = self._checks
        for name in issued | todays:
            self._check(name, issued.get(name), todays.get(name))

    def _result(self, key: str, old: object, new: object) -> None:
        inside = key.partition(".")[2]
        subject = max((id for id in self._subjects if inside.startswith(f"{id}.")), key=len, default="")
        if correction := self._correction("results", key, subject, "", old, new):
            self._advice(correction).results.append(_line(key, old, new))
        else:
            self.unexplained.append(_line(key, old, new))

    def _check(self, name: CheckName, old: Published | None, new: Published | None) -> None:
        if old is None:
            if new is None or new["status"] != "fail":
                return
            causes = [self._correction("new_checks", name.id, name.subject, name.element)]
        elif new is None:
            causes = [self._correction("dropped_checks", name.id, name.subject, name.element)]
        else:
            causes = [
                self._correction(kind, name.id, name.subject, name.element, old[part], new[part])
                for kind, part in (("values", "value"), ("limits", "limit"))
                if not agree(old[part], new[part]) or (part == "limit" and old["bound"] != new["bound"])
            ]
            if not causes and old["status"] == new["status"]:
                return
        if causes and all(causes) and (old is None or self._is_credible(old, new or {})):
            line = _line(str(name), _verdict(old), _verdict(new))
            for correction in {id(each): each for each in causes if each}.values():
                self._advice(correction).checks.append(line)
            return
        for part in ("status", "value", "bound", "limit"):
            was, now = (old or {}).get(part), (new or {}).get(part)
            if not agree(was, now) and (part == "status" or (old and new)):
                self.unexplained.append(_line(f"{name}.{part}", was, now))

    def _is_credible(self, old: Published, new: Published) -> bool:
        """This release cannot judge as an earlier one did, but the issued results can vouch for it."""
        return published.follows_from_its_numbers(old, self._reasons) and all(
            agree(old[part], new.get(part)) or published.is_backed(self._release, old, part, *self._values)
            for part in ("value", "limit")
        )

    def _correction(
        self, kind: str, name: str, subject: str, element: str, old: object = 0, new: object = 0
    ) -> Correction | None:
        fitting = (
            each
            for each in self._corrections
            if each.names(kind, name, element) and each.allows(old, new)
            if each.applies_to(subject, self._stated)
        )
        # The narrowest entry has the most telling reason.
        return min(fitting, key=lambda each: (each.within is None, not each.when), default=None)

    def _advice(self, correction: Correction) -> Advice:
        return self.advice.setdefault(id(correction), Advice(correction))


def _stated_keys(results: Results) -> StatedKeys:
    project, file = results.project, results.project.file
    own = {each.id: set(_keys_in(each, ())) for each in file.systems}
    own |= {each.id: set(_keys_in(each, ())) for each in file.networks}
    for assumption, subjects in results.assumptions.items():
        for subject in own.keys() & subjects if assumption.key in _TOLD_AS_KEYS else ():
            own[subject].add(tuple(assumption.key.split(".")))
    for system in results.systems:
        if trip := system.studies.get("transient"):
            runs = {"unprotected": trip.unprotected, "governing": trip.governing}
            own[system.id] |= {
                ("transient", name, "cavitation") for name, run in runs.items() if run.cavitation
            }
    shared = {path for path in _keys_in(file, ()) if path[0] not in ("systems", "networks")}
    shared |= {(warning.cause.template,) for warning in project.warnings}
    return own | {"": shared | {path for each in project.client.files for path in _keys_in(each, ())}}


def _keys_in(value: object, path: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    if isinstance(value, BaseModel):
        for name in value.model_fields_set:
            if (part := getattr(value, name)) is not None:
                yield (*path, name)
                yield from _keys_in(part, (*path, name))
    elif isinstance(value, tuple | list | Mapping):
        for part in value.values() if isinstance(value, Mapping) else value:
            yield from _keys_in(part, path)


def _verdict(check: Published | None) -> Message | None:
    if check is None:
        return None
    sign = sign_between(check["bound"], holds=check["status"] == "pass")
    comparison = f"{check['value']:.6g} {sign} {check['limit']:.6g}"
    if check["status"] == "pass":
        return Message("pass ({comparison})", comparison=comparison)
    if check["status"] == "accepted":
        return Message("accepted ({comparison})", comparison=comparison)
    return Message("fail ({comparison})", comparison=comparison)


def _line(key: str, old: object, new: object) -> Message:
    return Message("{key}: issued {old}, now {new}", key=key, old=_shown(old), new=_shown(new))


def _shown(value: object) -> object:
    return "—" if value is None else f"{value:.9g}" if isinstance(value, float) else value
