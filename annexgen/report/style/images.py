"""A user's picture made fit for a document: upright, no larger than print needs, without metadata."""

import io
import re
import warnings
from base64 import b64decode, b64encode
from dataclasses import dataclass, field
from functools import lru_cache
from urllib.parse import unquote
from xml.etree import ElementTree

from annexgen.messages import Message
from annexgen.problems import InputError, Location, refuse
from annexgen.reading.limits import MAX_IMAGE_PIXELS, MAX_NESTING
from annexgen.reading.text import decode_text
from annexgen.report.style.stylesheet import first_outside

SVG = "image/svg+xml"
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_PHOTOGRAPHS = ("JPEG", "MPO")
_JPEG_QUALITY = 88

_SVG_SPACE, _XLINK_HREF = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"
_SVG_DESCRIPTIONS = ("metadata", "title", "desc")
_SVG_ACTIVE = ("script", "foreignobject", "animate", "set")
_EMBEDDED_BITMAP = re.compile(r"data:image/(png|jpeg);base64,")
_PIXELS_PER = {"": 1, "px": 1, "pt": 96 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}


@dataclass(frozen=True)
class Picture:
    content: bytes = field(repr=False)
    media_type: str
    """PNG, JPEG or SVG."""
    width: float
    height: float
    """In pixels."""

    @property
    def address(self) -> str:
        return data_address(self.content, self.media_type)


def data_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


@lru_cache(maxsize=32)  # a photograph takes a while, and the editor writes the annex at every change
def read_picture(data: bytes, file: str, longest_side: int = 2000) -> Picture:
    """`file` is how messages name it. The same bytes in give the same bytes out."""
    return _drawing(data, file) if file.lower().endswith(".svg") else _bitmap(data, file, longest_side)


def _bitmap(data: bytes, file: str, longest_side: int) -> Picture:
    from PIL import Image, ImageFile, ImageOps

    # WeasyPrint turns this on for the whole process, and half a picture would then pass for a whole one.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of size, which is checked here, and of damaged metadata
            opened = Image.open(io.BytesIO(data), formats=_FORMATS)
            if opened.width * opened.height > MAX_IMAGE_PIXELS:
                raise Image.DecompressionBombError
            opened.draft(None, (longest_side, longest_side))
            image = ImageOps.exif_transpose(opened)
            if image.mode.startswith("I;16"):  # a plain conversion would clip it to white
                image = image.convert("I").point(lambda level: level / 257)
            image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    except Image.DecompressionBombError as error:
        cause = Message("The picture has over {limit} million pixels.", limit=MAX_IMAGE_PIXELS // 10**6)
        raise refuse(Location(file), cause, Message("Save a smaller copy.")) from error
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        raise _unreadable(file) from error
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    image.thumbnail((longest_side, longest_side), Image.Resampling.LANCZOS)
    image.info.clear()
    format, out = "JPEG" if opened.format in _PHOTOGRAPHS else "PNG", io.BytesIO()
    image.save(out, format, quality=_JPEG_QUALITY)
    return Picture(out.getvalue(), f"image/{format.lower()}", image.width, image.height)


def _drawing(data: bytes, file: str) -> Picture:
    text = decode_text(data, file)
    if "<!ENTITY" in text:
        raise _not_contained(file, text, "<!ENTITY")
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise _unreadable(file, error.position[0]) from error
    if root.tag not in ("svg", f"{_SVG_SPACE}svg") or _depth(root) > MAX_NESTING:
        raise _unreadable(file)
    if found := _clean(root):
        raise _not_contained(file, text, found)
    _convert_bitmaps(root, file)
    width, height = _size(root, file)
    root.attrib |= {"width": f"{width:g}", "height": f"{height:g}", "xmlns": _SVG_SPACE[1:-1]}
    root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    return Picture(ElementTree.tostring(root), SVG, width, height)


def _convert_bitmaps(root: ElementTree.Element, file: str) -> None:
    """Those in printer's inks, which the colour profile of a PDF/A does not allow."""
    from PIL import Image

    for element in root.iter():
        if start := _EMBEDDED_BITMAP.match(address := element.get("href", "")):
            try:
                data = b64decode(unquote(address[start.end() :]) + "==")
                with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data)) as image:
                    mode, side = image.mode, max(image.size)
            except (OSError, ValueError, SyntaxError, EOFError, Image.DecompressionBombError):
                continue  # it will not be drawn
            if mode in ("CMYK", "LAB"):
                element.set("href", _bitmap(data, file, side).address)


def _depth(root: ElementTree.Element) -> int:
    depth, level = 0, [root]
    while level:
        depth, level = depth + 1, [child for element in level for child in element]
    return depth


def _clean(element: ElementTree.Element) -> str | None:
    """Drops what editors leave in a drawing. Returns the first thing in it that would run or be fetched."""
    element.tag = element.tag.removeprefix(_SVG_SPACE)
    if element.tag.lower() in _SVG_ACTIVE:
        return f"<{element.tag}"
    attributes = (("href" if name == _XLINK_HREF else name, value) for name, value in element.attrib.items())
    element.attrib = {name: value for name, value in attributes if not name.startswith("{")}
    for name, value in element.attrib.items():
        if name.lower().startswith("on"):
            return name
        if name == "href" and not (value.startswith("#") or _EMBEDDED_BITMAP.match(value)):
            return value or name
        if name != "href" and (found := first_outside(value)):
            return found
    if element.tag == "style" and (found := first_outside("".join(element.itertext()))):
        return found
    for child in list(element):
        tag = child.tag.removeprefix(_SVG_SPACE)
        if tag.startswith("{") or tag in _SVG_DESCRIPTIONS:
            element.remove(child)
        elif found := _clean(child):
            return found
    return None


def _size(root: ElementTree.Element, file: str) -> tuple[float, float]:
    sides = [re.fullmatch(r"([\d.]+)\s*([a-z]*)", root.get(name, "")) for name in ("width", "height")]
    try:
        stated = [float(side[1]) * _PIXELS_PER[side[2]] for side in sides if side and side[2] in _PIXELS_PER]
        box = root.get("viewBox", "").replace(",", " ").split()[2:]
        width, height = stated if len(stated) == len(sides) else map(float, box)
    except ValueError as error:
        raise _unreadable(file) from error
    if not (0 < width < MAX_IMAGE_PIXELS and 0 < height < MAX_IMAGE_PIXELS):
        raise _unreadable(file)
    return width, height


def _unreadable(file: str, line: int | None = None) -> InputError:
    cause = Message("This is not a picture that can be read.")
    return refuse(Location(file, line), cause, Message("Save it as PNG, JPEG, or SVG with a size."))


def _not_contained(file: str, text: str, found: str) -> InputError:
    line = text.count("\n", 0, text.index(found)) + 1 if found in text else None
    cause = Message("A picture cannot run code or refer to other files: «{text}».", text=found[:60])
    return refuse(Location(file, line), cause, Message("Export it as plain SVG, or as PNG."))
