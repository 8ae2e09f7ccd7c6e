"""Which names of a file or folder can be written, to the same effect, on Windows, macOS and Linux."""

import re
import unicodedata

_FORBIDDEN = re.compile(r'[<>:"/\\|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
# Git runs what it finds in its folder; the second spelling is its short name on Windows.
_GIT = (".git", "git~1")
_UNSEEN = ("Cc", "Cf", "Cs", "Zl", "Zp")
_MOST_BYTES = 255


def is_portable(name: str) -> bool:
    return not (
        not name
        or name.endswith((".", " "))
        or _FORBIDDEN.search(name)
        or _DEVICE.fullmatch(name)
        or name.lower() in _GIT
        or any(unicodedata.category(each) in _UNSEEN for each in name)
        or len(name.encode("utf-8")) > _MOST_BYTES
    )
