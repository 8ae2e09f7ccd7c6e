"""Refuses relative paths that would leave their folder, or meet one another, on some system."""

import unicodedata
from collections.abc import Iterable

from annexgen.messages import Message
from annexgen.pdf.opening import printable
from annexgen.portable_names import is_portable
from annexgen.problems import Location, refuse

_DEEPEST = 32


def check_names(names: Iterable[str], location: Location | None) -> None:
    taken: dict[str, tuple[str, bool]] = {}
    for name in names:
        parts = name.split("/")
        if len(parts) > _DEEPEST or not all(map(is_portable, parts)):
            raise refuse(
                location,
                Message("The file name “{name}” is not safe on every system.", name=printable(name)),
                Message(
                    "Names must be relative, stay inside their folder, and avoid the signs and names "
                    "that Windows reserves."
                ),
            )
        for depth in range(1, len(parts) + 1):
            path, is_file = "/".join(parts[:depth]), depth == len(parts)
            key = unicodedata.normalize("NFD", path).upper().casefold()
            if key in taken and (is_file or taken[key] != (path, False)):
                raise refuse(
                    location,
                    Message(
                        "“{first}” and “{second}” would have the same name on some systems.",
                        first=printable(taken[key][0]),
                        second=printable(path),
                    ),
                )
            taken[key] = (path, is_file)
