"""A Typst source to PDF/A, or a drawing to PNG, with the bundled fonts only and nothing fetched."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import typst

from hydromemo.core.paths import FONTS
from hydromemo.core.problems import InputError, Place, problem
from hydromemo.core.scratch import scratch_folder
from hydromemo.documents.fonts import equation_font, fallback_font
from hydromemo.documents.typst.scripts import STAND_IN, signs_of, with_named_fonts

_MISSING = "could not be displayed"


class StoppedError(ValueError):
    """Typst could not set something."""


def compiled(source: str, files: dict[str, bytes]) -> tuple[bytes, list[str]]:
    """Return the PDF, and whatever Typst complained of, such as a glyph that no font has."""
    try:
        with _workshop() as root:
            try:
                return _compile(root, files | {"main.typ": source.encode()})
            except typst.TypstError as error:
                if _MISSING not in error.message:
                    raise
            return _with_stand_ins(root, files | {"main.typ": source.encode()})
    except StoppedError as error:
        raise InputError(problem("typst_stopped", Place("memoir"), text=str(error))) from None


def rastered(svg: str, points: float, dpi: int) -> bytes:
    """Return a drawing of some width as a PNG, or raise `StoppedError`."""
    source = (
        f"#set page(width:{points:.3f}pt,height:auto,margin:0pt,fill:none)\n"
        '#set text(font:("Source Sans 3","DejaVu Sans","Amiri"))\n'
        '#image("0.svg",width:100%)'
    )
    with _workshop() as root:
        compiler = _compiler(root, {"main.typ": source.encode(), "0.svg": svg.encode()})
        png = compiler.compile(format="png", ppi=dpi)
    assert isinstance(png, bytes)
    return png


@contextmanager
def _workshop() -> Iterator[Path]:
    """Give the folder that is all that Typst can read, with the fallback font apart from its neighbours."""
    with scratch_folder() as root:
        shutil.copyfile(fallback_font(), root / fallback_font().name)
        try:
            yield root
        except typst.TypstError as error:
            raise StoppedError(error.message) from None
        except BaseException as error:  # a crash of its own has no class to import
            if type(error).__name__ == "PanicException":
                raise StoppedError(str(error)) from None
            raise


def bundled_fonts(*others: Path) -> typst.Fonts:
    """Return our fonts, that of equations, and those of some folders; none of the system's."""
    return typst.Fonts(False, False, [*map(str, (FONTS, equation_font().parent, *others))])


def _compiler(root: Path, files: dict[str, bytes]) -> typst.Compiler:
    for name, data in files.items():
        (root / name).write_bytes(with_named_fonts(data) if name.endswith(".svg") else data)
    return typst.Compiler(root / "main.typ", root=root, font_paths=bundled_fonts(root))


def _compile(root: Path, files: dict[str, bytes]) -> tuple[bytes, list[str]]:
    pdf, warnings = _compiler(root, files).compile_with_warnings(
        format="pdf", pdf_standards=["a-3b"], timestamp=0, pdf_tags=False
    )
    assert isinstance(pdf, bytes)
    return pdf, list(dict.fromkeys(warning.message for warning in warnings))


def _with_stand_ins(root: Path, files: dict[str, bytes]) -> tuple[bytes, list[str]]:
    """PDF/A refuses a character that no font has: print a box for it, and name it."""
    fonts = (*FONTS.glob("*.ttf"), fallback_font(), equation_font())
    known = frozenset[int]().union(*map(signs_of, fonts))
    lacking: set[str] = set()

    def shown(sign: re.Match[str]) -> str:
        code = int(sign[1], 16) if sign[1] else ord(sign[0])
        if code in known or code < 32:
            return sign[0]
        lacking.add(chr(code))
        return STAND_IN

    texts = {
        name: re.sub(
            r"\\u\{([0-9a-f]+)\}|[^\0-\x7f]", shown, data.decode(errors="replace")
        ).encode()
        for name, data in files.items()
        if name.endswith((".typ", ".svg"))
    }
    pdf, complaints = _compile(root, files | texts)
    return pdf, complaints + [
        f'no font has "{sign}" (U+{ord(sign):04X})' for sign in sorted(lacking)
    ]
