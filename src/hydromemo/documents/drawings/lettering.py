"""How much room a text takes in the bundled font, and how to make it fit."""

import unicodedata
from functools import cache, lru_cache

from matplotlib.ft2font import FT2Font, LoadFlags

from hydromemo.core.paths import FONTS
from hydromemo.language.wording import Wording
from hydromemo.project.scalars import LANGUAGES

SIZE = 2.6  # mm, the body of ordinary lettering
SMALLEST = 1.8  # mm, that still reads on a print
CAPITALS = 0.66  # their height, as a part of the body


def translations(words: Wording) -> list[Wording]:
    """Return a wording, then the other languages'. Sheets leave room for all, and so are the same in each."""
    return [words, *(_labels(language) for language in LANGUAGES if language != words.language)]


@cache
def _labels(language: str) -> Wording:
    return Wording(language, "labels")


@cache
def _font(bold: bool) -> FT2Font:
    return FT2Font(str(FONTS / f"SourceSans3-{'Semibold' if bold else 'Regular'}.ttf"))


@cache
def _advance(letter: str, bold: bool) -> float:
    font = _font(bold)
    if not font.get_char_index(ord(letter)):  # another font will draw it: allow for a wide letter
        return 0.6 if unicodedata.bidirectional(letter) == "AL" else 1.0
    return font.load_char(ord(letter), LoadFlags.NO_SCALE).horiAdvance / font.units_per_EM


def width_of(text: str, size: float = SIZE, bold: bool = False) -> float:
    """Return a text's width."""
    return size * _ems(text, bold)


@lru_cache(maxsize=20_000)
def _ems(text: str, bold: bool) -> float:
    return sum(_advance(letter, bold) for letter in text)


def one_line(text: str) -> str:
    """Replace line breaks and other control characters by spaces."""
    return "".join(" " if unicodedata.category(c) in ("Cc", "Zl", "Zp") else c for c in text)


def shortened(text: str, room: float, size: float = SIZE, bold: bool = False) -> str:
    """Cut the middle out of a text that is too wide: names mostly differ at their ends."""
    kept, short = min(len(text), 400), text
    while kept and width_of(short, size, bold) > room:
        kept -= 1
        short = text[: kept - kept // 3] + "…" + text[len(text) - kept // 3 :]
    return short


def wrapped(text: str, room: float, most: int, size: float = SIZE, bold: bool = False) -> list[str]:
    """Break a text into a few lines at most."""
    lines: list[str] = []
    for word in one_line(text).split(" "):
        if lines and (len(lines) == most or width_of(f"{lines[-1]} {word}", size, bold) <= room):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [shortened(line, room, size, bold) for line in lines]


def fitted(text: str, room: float, size: float, bold: bool = False) -> tuple[str, float]:
    """Return a text and the size at which it fits a width: smaller first, and only then shorter."""
    width = width_of(text, size, bold)
    if width <= room:
        return text, size
    size = max(round(size * room / width - 0.005, 2), min(size, SMALLEST))
    return shortened(text, room, size, bold), size


def in_cell(text: str, room: float, size: float, rows: int = 1) -> tuple[list[str], float]:
    """Return a cell's lines and their size. Rather than lose a word, a row takes two small lines."""
    if rows > 1 and "…" not in "".join(lines := wrapped(text, room, rows, size)):
        return lines, size
    said, size = fitted(text, room, size)
    return ([said], size) if said == text else (wrapped(text, room, 2 * rows, size), size)
