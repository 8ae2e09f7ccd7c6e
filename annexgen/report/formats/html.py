"""One HTML file that needs nothing else: its fonts are inside it, cut down to the characters in use."""

import hashlib
import io
import string
from html import unescape

from annexgen.cache import entries
from annexgen.messages import Message
from annexgen.progress import announce
from annexgen.report.annex import Annex
from annexgen.report.formats.font_faces import with_fonts
from annexgen.report.style.images import data_address

_USUAL = string.printable + "\u00a0\u202fáéíóúüñºª«»°²³·×Ø€–−≤≥⇒…αβγδεηθκλνπρστφ"
"""Always kept, so that most annexes can reuse the same cut of a font: making one takes a while."""


def write(annex: Annex) -> bytes:
    text = unescape(annex.html) + _USUAL
    announce(Message("Writing the web page"))
    characters = "".join(sorted({*text, *text.upper()}))
    return with_fonts(
        annex,
        lambda face: _embedded(face.path.read_bytes(), characters),
        lambda own: _embedded(own, characters),
    ).encode("utf-8")


def _embedded(content: bytes, characters: str) -> str:
    key = entries.key_of("font", hashlib.sha256(content).digest(), characters)
    if (cut := entries.recall(key)) is None:
        entries.keep(key, cut := _cut_down(content, characters))
    return data_address(cut, "font/woff")


def _cut_down(content: bytes, characters: str) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    options = subset.Options(hinting=False, ignore_missing_unicodes=True)
    options.drop_tables += ["FFTM", "MATH", "BASE"]
    font = TTFont(io.BytesIO(content), recalcTimestamp=False)
    cutter = subset.Subsetter(options)
    cutter.populate(text=characters)
    cutter.subset(font)
    font.flavor, out = "woff", io.BytesIO()
    font.save(out)
    return out.getvalue()
