"""The pictures that the HTML holds, in forms that every Word shows.

A drawing becomes a PNG set in the bundled fonts: as SVG, its labels would take whatever font the
reader has, and collide.
"""

import base64
import io
import re
from dataclasses import dataclass
from urllib.parse import unquote_to_bytes

from PIL import Image, ImageOps

from hydromemo.core.cache import Cache, digest
from hydromemo.documents.typst.compiler import rastered
from hydromemo.documents.word.markup import DRAWING, quoted

DPI = 240
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "pc": 12, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_OUTSIDE = re.compile(r"""\bhref\s*=\s*(["'])(?!#|data:).*?\1""", re.S)
_EXIF_ORIENTATION = 274


@dataclass(frozen=True)
class Picture:
    """An image file, and its size on the page in points."""

    data: bytes
    extension: str
    width: float
    height: float

    def drawing(self, relation: str, number: int, description: str) -> str:
        """Return the picture as something that a run holds."""
        size = f'cx="{round(self.width * 12700)}" cy="{round(self.height * 12700)}"'
        names = f'id="{number}" name="Image {number}" descr="{quoted(description)}"'
        return (
            f"<w:drawing><wp:inline><wp:extent {size}/><wp:docPr {names}/><a:graphic>"
            f'<a:graphicData uri="{DRAWING}/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
        ).replace("<wp:inline>", '<wp:inline distT="0" distB="0" distL="0" distR="0">')


def picture(
    address: str, room: tuple[float, float], rasters: Cache, stretch: bool = False
) -> Picture | None:
    """Read a data address and fit its picture in some room; nothing is ever fetched."""
    kind, _, content = address.partition(",")
    if not kind.startswith("data:image/"):
        return None
    try:
        data = base64.b64decode(content) if kind.endswith("base64") else unquote_to_bytes(content)
        width = 0.0
        if "svg" in kind:
            svg = _OUTSIDE.sub("", data.decode("utf-8-sig", "replace"))
            width = min(_stated_width(svg) or room[0], room[0])
            data = _kept_raster(svg, room[0] if stretch else width, rasters)
        image: Image.Image = Image.open(io.BytesIO(data))
        form = image.format or ""
        turned = form != "PNG" and image.getexif().get(_EXIF_ORIENTATION, 1) != 1
        if turned or form not in ("PNG", "JPEG"):
            form, stream = "JPEG" if form in ("JPEG", "MPO") else "PNG", io.BytesIO()
            image = ImageOps.exif_transpose(image)
            image.save(stream, form, quality=92)
            data = stream.getvalue()
    except (ValueError, OSError):
        return None
    ratio = image.height / image.width
    width = min(room[0] if stretch else width or 0.75 * image.width, room[0], room[1] / ratio)
    return Picture(data, form.lower(), width, width * ratio)


def _stated_width(svg: str) -> float:
    found = re.search(r"""<svg\b[^>]*?\swidth=["']([\d.]+)([a-z]*)["']""", svg)
    return float(found[1]) * _POINTS.get(found[2], 0) if found else 0


def _kept_raster(svg: str, points: float, rasters: Cache) -> bytes:
    key = digest(svg, str(points))
    return base64.b64decode(
        rasters.get(key, lambda: base64.b64encode(rastered(svg, points, DPI)).decode())
    )
