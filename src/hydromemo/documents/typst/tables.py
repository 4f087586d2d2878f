"""HTML tables as Typst's."""

import re
from collections.abc import Callable

from lxml.html import HtmlElement

from hydromemo.documents.tree import classes
from hydromemo.documents.typst.inline import words
from hydromemo.documents.typst.source import array

Cell = Callable[[HtmlElement], str]
FIRST_ROWS, LAST_ROWS = 3, 2  # that a page never parts
_WIDTH = re.compile(r"width:\s*([\d.]+)%")


def rows_of(table: HtmlElement, path: str) -> list[list[HtmlElement]]:
    """Return the cells of some rows."""
    rows = (row.xpath("td|th") for row in table.xpath(path))
    return [row for row in rows if row]


def table(element: HtmlElement, cell: Cell) -> str:
    """Write a table with a head that repeats, in the widths that the head gives."""
    head, body = rows_of(element, "thead/tr"), rows_of(element, "tr|tbody/tr|tfoot/tr")
    if not head + body:
        return ""
    count = max(sum(_span(box, "colspan") for box in row) for row in head + body)
    model = next((row for row in head + body if len(row) == count), [])
    widths = [f"{share}fr" if (share := _width(box)) else "auto" for box in model] or [
        "auto"
    ] * count
    right = ["n" in classes(box) for box in model] or [False] * count
    heads = [f"{_row(row, count, cell)}tie(1),\n" for row in head]
    ties = _ties(len(body))
    cells = [f"{_row(row, count, cell)}{tie}\n" for row, tie in zip(body, ties, strict=True)]
    return (
        f"data({array(widths)},{array([str(r).lower() for r in right])},"
        f"{_width(element) or 100}%,{len(head)},({''.join(heads)}),({''.join(cells)}))"
    )


def _ties(rows: int) -> list[str]:
    """Return what ends each row, so that the first and the last ones stay together."""
    runs = [FIRST_ROWS, *[1] * (rows - FIRST_ROWS - LAST_ROWS), LAST_ROWS]
    runs = runs if rows >= FIRST_ROWS + LAST_ROWS else [rows] * (rows > 0)
    return [end for run in runs for end in (f"tie({run}),", *[""] * (run - 1))]


def _row(row: list[HtmlElement], count: int, cell: Cell) -> str:
    above = row[0].getparent()
    is_bold = above is not None and "adopted" in classes(above)
    written = []
    for box in row:
        text = cell(box) if len(box) or box.get("id") else words((box.text or "").strip(" \n"))
        text = f"bold({text})" if is_bold or box.tag == "th" else text
        spans = [f"{n}:{_span(box, n)}" for n in ("colspan", "rowspan") if _span(box, n) > 1]
        written.append(f"table.cell({','.join(spans)},{text})," if spans else f"{text},")
    lacking = count - sum(_span(box, "colspan") for box in row)
    if lacking and above is not None and above.xpath("../tr/*[@rowspan]"):
        lacking = 0  # a cell above may fill the gap
    return "".join(written) + "[]," * lacking


def _span(box: HtmlElement, name: str) -> int:
    given = box.get(name, "")
    return min(max(int(given), 1), 100) if given.isdecimal() else 1


def _width(element: HtmlElement) -> float:
    found = _WIDTH.search(element.get("style", ""))
    return float(found[1]) if found else 0
