"""Tables set for the page: their cells written, their columns measured so that none is cut off."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from html import unescape

from markupsafe import Markup, escape

from hydromemo.core.results import Column, Table
from hydromemo.core.units import in_unit
from hydromemo.documents.memoir.views import show
from hydromemo.language.numbers import known_decimals
from hydromemo.language.wording import Wording

# The room across the page, in ems of each size of table.
ROOM = {"normal": 53.5, "small": 60.0, "landscape": 91.0, "landscape tiny": 112.0}
PADDING = 1.0  # em
LONGEST_WORD = 9.0  # em; a longer one may be broken
FACTOR_DIGITS = 4  # enough for a product to come out on a calculator
_ZERO = re.compile(r"0([.,]0+)?")
_NIL = re.compile(r"0([.,]0+)?|–|")


@dataclass
class Grid:
    """Written cells. `right` tells the columns of numbers; `marks` gives some rows a class."""

    heads: list[str]
    rows: list[list[str]]
    right: list[bool]
    marks: dict[int, str] = field(default_factory=dict)

    def body(self) -> Markup:
        """Return the rows as HTML; a template would take ten times longer over a long table."""
        tags = ['<td class="n">' if right else "<td>" for right in self.right]
        lines = []
        for i, row in enumerate(self.rows):
            cells = "".join(
                f"{tag}{escape(cell)}</td>" for tag, cell in zip(tags, row, strict=True)
            )
            lines.append(
                f'<tr class="{self.marks[i]}">{cells}</tr>'
                if i in self.marks
                else f"<tr>{cells}</tr>"
            )
        return Markup("\n".join(lines))

    def without_zeros(self) -> "Grid":
        """Leave out the rows that name something and give it nothing but zeros."""

        def says_nothing(row: list[str]) -> bool:
            numbers = [cell for cell, right in zip(row, self.right, strict=True) if right]
            words = len(row) - len(numbers)
            return (
                words <= 2
                and any(map(_ZERO.fullmatch, numbers))
                and all(map(_NIL.fullmatch, numbers))
            )

        kept = [i for i, row in enumerate(self.rows) if i in self.marks or not says_nothing(row)]
        marks = {new: self.marks[old] for new, old in enumerate(kept) if old in self.marks}
        return replace(self, rows=[self.rows[i] for i in kept], marks=marks)

    def folded(self, times: int) -> "Grid":
        """Return a narrow table cut in pieces that stand side by side."""
        deep = -(-len(self.rows) // times)
        cells = self.rows + [[""] * len(self.heads)] * (deep * times - len(self.rows))
        rows = [[cell for row in cells[first::deep] for cell in row] for first in range(deep)]
        return Grid(self.heads * times, rows, self.right * times)

    def told(self, wording: Wording) -> list[Markup]:
        """Return the cells of the first row, each after its head and with its unit."""
        cells = dict(zip(self.heads, self.rows[0], strict=True))
        if wording.label("origin") in cells:  # a table of inputs: its first cell is the head
            name, value, origin = self.rows[0]
            return [wording.html("memoir.one_input", name=name, value=value, origin=origin)]
        told = []
        for head, cell in cells.items():
            name, _, unit = _plain(head).partition("\n")
            if cell not in ("", "–"):
                told.append(wording.html("memoir.one_cell", name=name, value=cell, unit=unit[1:-1]))
        return told

    def fit(self) -> tuple[str, float, list[float]]:
        """Return the size of table to use, its share of the page's width, and each column's."""
        least, unwrapped, most = [], [], []
        for i, head in enumerate(self.heads):
            cells = {_plain(row[i]) for row in self.rows}
            widest = max(map(_width, cells), default=0)
            words = [word for text in cells for word in re.split(r"[ \n]", text)]
            body = (
                widest if self.right[i] else min(max(map(_width, words), default=0), LONGEST_WORD)
            )
            title = 1.06 * min(max(map(_width, re.split(r"[ \n]", _plain(head)))), LONGEST_WORD)
            padding = PADDING + 0.7 * (i > 0 and self.right[i - 1] and not self.right[i])
            least.append(max(body, title) + padding)
            unwrapped.append(max(least[-1], widest + padding))
            most.append(
                max(least[-1], widest + padding, min(_width(_plain(head)) * 0.7, 9) + padding)
            )
        size = next((name for name, room in ROOM.items() if sum(least) <= room), "landscape tiny")
        room, widths = ROOM[size], least
        # Spare room goes first to unwrapping the cells, then the heads.
        for wanted in (unwrapped, most):
            more = _shares(
                [a - b for a, b in zip(wanted, widths, strict=True)], max(room - sum(widths), 0)
            )
            widths = [a + b for a, b in zip(widths, more, strict=True)]
        share = min(1.0, max(1.25 * sum(widths) / room, 0.55))
        return size, 1.0 if share > 0.8 else share, [width / sum(widths) for width in widths]


def _shares(wishes: list[float], spare: float) -> list[float]:
    """Share room out: short columns get their wish, and long texts what is left."""
    given = [0.0] * len(wishes)
    order = sorted(range(len(wishes)), key=wishes.__getitem__)
    for rank, i in enumerate(order):
        weights = sum(abs(wishes[j]) ** 0.5 for j in order[rank:])
        given[i] = min(wishes[i], spare * abs(wishes[i]) ** 0.5 / weights) if weights else 0.0
        spare -= given[i]
    return given


def _plain(cell: str) -> str:
    return (
        unescape(re.sub(r"<[^>]+>", "", cell.replace("<br>", "\n")))
        if isinstance(cell, Markup)
        else cell
    )


@lru_cache(maxsize=20_000)
def _width(text: str) -> float:
    """Estimate a text's width in ems, a little over."""
    narrow = sum(map(text.count, "iljtfr.,:;’'()/ \u00a0\u202f-"))
    wide = sum(map(text.count, "mwMW%œŒ"))
    return 0.53 * len(text) - 0.23 * narrow + 0.3 * wide + 0.07 * sum(map(str.isupper, text))


def head(label: str, unit: str, wording: Wording) -> Markup:
    """Write a column's head, with its unit below."""
    written = wording.numbers.unit(unit)
    return escape(label) + (
        Markup('<br><span class="unit">({})</span>').format(written) if written else ""
    )


def column_cells(column: Column, values: Sequence[object], wording: Wording) -> list[str]:
    """Write a column, every number with the same decimals."""
    if column.kind != "number":
        return ["–" if value in (None, "") else show(column, value, wording) for value in values]
    numbers = [in_unit(v, column.unit) if isinstance(v, int | float) else None for v in values]
    known = [number for number in numbers if number is not None]
    # A column keeps one more digit than a sentence, so that it adds up.
    usual = known_decimals(column.unit, max(map(abs, known), default=0.0) / 10)
    decimals = usual if column.shown is None else column.shown
    if all(abs(number - round(number)) < 1e-9 for number in known):
        decimals = 0
    elif decimals and max(map(abs, known)) < 10 ** (1 - decimals):
        decimals += 1
    return ["–" if n is None else wording.numbers.number(n, decimals) for n in numbers]


def _factor_cells(column: Column, values: Sequence[object], wording: Wording) -> list[str]:
    cents = 2 * (column.unit == "¤")
    return [
        wording.numbers.significant(in_unit(v, column.unit), FACTOR_DIGITS, cents)
        if isinstance(v, int | float)
        else "–"
        for v in values
    ]


def grid_of(
    table: Table, names: Sequence[str], wording: Wording, renamed: Mapping[str, str] | None = None
) -> Grid:
    """Write some columns of a table, leaving out those that are empty.

    `name:unit` shows a column in another unit, and `name=label` under another quantity's label.
    `name~` gives each cell its own decimals, for a factor that the reader will multiply.
    `name+other` adds in brackets what another column says, in the rows where it says something.
    """
    by_name = {column.name: column for column in table.columns}
    heads: list[str] = []
    columns, right = [], []
    for entry in names or by_name:
        own, _, added = entry.partition("+")
        name, unit, label = _parse(own.removesuffix("~"))
        column = Column(unit) if unit else by_name[name]
        values = [
            (renamed or {}).get(v, v) if column.key and isinstance(v, str) else v
            for v in table[name]
        ]
        if any(value not in (None, "") for value in values):
            heads.append(head(wording.label(label), column.unit, wording))
            cells = _factor_cells if entry.endswith("~") else column_cells
            columns.append(cells(column, values, wording))
            right.append(column.kind == "number")
            for i, detail in enumerate(table[added] if added else ()):
                if detail:
                    columns[-1][i] += f" ({show(by_name[added], detail, wording)})"
    return Grid(heads, [list(row) for row in zip(*columns, strict=True)], right)


def comparison(summaries: Mapping[str, Table], names: Sequence[str], wording: Wording) -> Grid:
    """Write the summaries of alike items side by side, a quantity on each row."""
    rows = []
    for entry in names:
        name, unit, label = _parse(entry)
        found = [next(c for c in table.columns if c.name == name) for table in summaries.values()]
        column = Column(unit) if unit else found[0]
        values = [table[name][0] for table in summaries.values()]
        if any(value is not None for value in values):
            written = wording.numbers.unit(column.unit)
            rows.append([wording.label(label), written, *column_cells(column, values, wording)])
    titles = list(summaries) if len(summaries) > 1 else [wording.label("value")]
    heads = [wording.label("quantity"), wording.label("unit"), *titles]
    return Grid(heads, rows, [False, False] + [True] * len(summaries))


def _parse(entry: str) -> tuple[str, str, str]:
    rest, _, label = entry.partition("=")
    name, _, unit = rest.partition(":")
    return name, unit, label or name
