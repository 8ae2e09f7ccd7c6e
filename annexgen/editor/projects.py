"""Finding and starting projects: the recent ones, the folders of this computer, and a new one."""

import json
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from annexgen.cache.entries import cache_folder
from annexgen.messages import Message
from annexgen.output import write_files
from annexgen.own_yaml import parse_own_yaml
from annexgen.portable_names import is_portable
from annexgen.problems import InputError, Location, refuse
from annexgen.project.loading import FILE_NAME
from annexgen.scaffold import starter

_RECENT, _MOST_RECENT, _MOST_LISTED = "recent-projects.json", 8, 500
_LONGEST_NAME = 80


@dataclass(frozen=True)
class Start:
    """A way to begin a project."""

    name: str
    title: str
    about: str


@dataclass(frozen=True)
class Listing:
    folder: Path
    folders: list[tuple[Path, bool]]
    """Each with whether it holds a project."""
    files: list[Path]


def kinds() -> list[Start]:
    blank = Start(
        "", str(Message("A plain station")), str(Message("A flow, a rise and one pipe, to build on."))
    )
    return [
        *(Start(each.name, str(each.title), str(each.description)) for each in starter.station_kinds()),
        blank,
    ]


def examples() -> list[Start]:
    return [
        Start(
            name,
            name.capitalize(),
            parse_own_yaml((root / FILE_NAME).read_bytes()).get("document", {}).get("project", ""),
        )
        for name, root in starter.examples().items()
        if not starter.is_kind(name)
    ]


def usual_folder() -> Path:
    """Beside the last project, or else among the user's documents."""
    if last := next((each for each in recent() if each.name == FILE_NAME), None):
        return last.parent.parent
    places = (
        Path.home() / name
        for name in ("Documents", "Documentos", "OneDrive/Documentos", "OneDrive/Documents")
    )
    return next((place for place in places if place.is_dir()), Path.cwd())


def create(parent: str, name: str, example: str) -> Path:
    if not is_portable(name := name.strip()) or len(name) > _LONGEST_NAME:
        cause = Message("«{name}» cannot be the name of a folder.", name=name)
        raise refuse(None, cause, Message('Give it a short name with none of: \\ / : * ? " < > |'))
    if not (place := Path(parent.strip().strip('"')).expanduser()).is_dir():
        raise refuse(Location(str(place)), Message("This folder does not exist."))
    starter.start_project(place / name, example or None)
    return place / name / FILE_NAME


def recent() -> list[Path]:
    with suppress(OSError, ValueError, TypeError, RuntimeError):
        files = map(Path, json.loads((cache_folder() / _RECENT).read_bytes()))
        return [file for file in files if os.path.isfile(file)]  # noqa: PTH113  (it never raises)
    return []


def remember(file: Path) -> None:
    names = list(dict.fromkeys(map(str, [file, *recent()])))[:_MOST_RECENT]
    with suppress(InputError, OSError, RuntimeError):
        cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_files({cache_folder() / _RECENT: json.dumps(names).encode("ascii")})


def listing(folder: str) -> Listing:
    """Only names, and only of folders and YAML files."""
    place = Path(folder.strip().strip('"')).expanduser().resolve() if folder.strip() else usual_folder()
    place = place.parent if os.path.isfile(place) else place  # noqa: PTH113
    try:
        entries = sorted(
            (each for each in os.scandir(place) if each.name[0] not in ".$"),
            key=lambda each: each.name.lower(),
        )
        folders = [Path(each) for each in entries if each.is_dir()][:_MOST_LISTED]
    except OSError as error:
        raise refuse(Location(str(place)), Message("This folder cannot be opened.")) from error
    files = [Path(each) for each in entries if each.name.lower().endswith((".yaml", ".yml"))]
    return Listing(place, [(each, os.path.isfile(each / FILE_NAME)) for each in folders], files)  # noqa: PTH113
