"""Display equations as lines of inline SVG with real text. Lengths are in points."""

from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import groupby
from math import ceil, floor

from annexgen.formula.notation import Notation
from annexgen.report.equations.boxes import Box, Glyph, Outline, marks
from annexgen.report.equations.breaking import break_lines
from annexgen.report.equations.layout import display_style
from annexgen.report.equations.pieces import cut
from annexgen.report.style import fonts

# Room around the ink, so that smoothed edges are not cut off.
_MARGIN = 0.3
# The least height and depth of a line in ems, so that plain lines are evenly spaced whatever their letters.
_STRUT_HEIGHT, _STRUT_DEPTH = 0.75, 0.28
# With the default overflow, WeasyPrint writes a page's equations after all its prose, out of reading order.
_PAINT = 'fill="currentColor" style="overflow:visible"'


@dataclass(frozen=True)
class TypesetLine:
    """`height` is that of the whole picture, of which `depth` lies below the baseline."""

    svg: str
    width: float
    height: float
    depth: float
    indent: float


@lru_cache(maxsize=2048)  # the editor and the preview set the same ones at every change
def typeset(notation: Notation, width: float, size: float = 11.0) -> tuple[TypesetLine, ...]:
    """The lines of an equation, each with `indent + width` within `width`."""
    # The third margin absorbs rounding.
    room = width - 3 * _MARGIN
    if not (room > 0 and size > 0):
        raise ValueError(f"Cannot set an equation of size {size} pt in a width of {width} pt.")
    lines = break_lines(cut(notation, room, display_style(size)), room, size)
    return tuple(_line(box, indent, room / max(box.width, room), size) for indent, box in lines)


def _line(box: Box, indent: float, scale: float, size: float) -> TypesetLine:
    baseline = _round_up(max(box.height * scale, _STRUT_HEIGHT * size) + _MARGIN)
    depth = _round_up(max(box.depth * scale, _STRUT_DEPTH * size) + _MARGIN)
    width, height = _round_up(box.width * scale + 2 * _MARGIN), round(baseline + depth, 2)
    glyphs, path = [], ""
    for x, y, mark in marks(box):
        x, y = _MARGIN + x * scale, baseline - y * scale
        if isinstance(mark, Glyph):
            glyphs.append((x, y, Glyph(mark.character, mark.size * scale)))
        else:
            path += _path(mark, x, y, scale)
    across, down = _number(width), _number(height)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}pt" height="{down}pt" '
        f'viewBox="0 0 {across} {down}" font-family="{fonts.MATH}" font-size="{_number(size)}" '
        f"{_PAINT}>{_texts(glyphs, size)}" + (f'<path d="{path}"/>' if path else "") + "</svg>"
    )
    return TypesetLine(svg, width, height, depth, floor(indent * 100) / 100)


def _texts(glyphs: list[tuple[float, float, Glyph]], size: float) -> str:
    """One element for each run in one face and size. Every letter is placed, so that no renderer kerns."""
    elements = []
    for attributes, group in groupby(glyphs, key=lambda placed: _font_attributes(placed[2], size)):
        run = list(group)
        xs, ys = [_number(x) for x, _, _ in run], [_number(y) for _, y, _ in run]
        while len(ys) > 1 and ys[-1] == ys[-2]:
            ys.pop()
        text = escape("".join(glyph.character.text for _, _, glyph in run))
        elements.append(f'<text x="{" ".join(xs)}" y="{" ".join(ys)}"{attributes}>{text}</text>')
    return "".join(elements)


def _font_attributes(glyph: Glyph, size: float) -> str:
    family = glyph.character.family
    return (
        (f' font-family="{family}"' if family != fonts.MATH else "")
        + (' font-style="italic"' if glyph.character.italic else "")
        + (f' font-size="{_number(glyph.size)}"' if glyph.size != size else "")
    )


def _path(outline: Outline, x: float, y: float, scale: float) -> str:
    steps = []
    for index, side in enumerate(outline):
        command = "M" if index == 0 else "L" if len(side) == 1 else "C"
        points = (f"{_number(x + right * scale)} {_number(y - up * scale)}" for right, up in side)
        steps.append(command + " ".join(points))
    return "".join(steps) + "Z"


def _round_up(length: float) -> float:
    return ceil(length * 100) / 100


def _number(length: float) -> str:
    return f"{length:.2f}".rstrip("0").rstrip(".")
