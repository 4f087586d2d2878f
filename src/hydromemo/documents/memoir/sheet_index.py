"""The sheets of the drawings, as the memoir lists and cites them."""

from collections.abc import Sequence
from functools import cached_property
from itertools import groupby

from markupsafe import Markup

from hydromemo.core.results import Result
from hydromemo.documents.drawings.contents import Contents, Listed
from hydromemo.documents.drawings.schedules import MOST_ROWS
from hydromemo.documents.memoir.grids import Grid
from hydromemo.documents.memoir.views import View
from hydromemo.language.wording import Wording

# A chapter names an item's own sheets apart from those that it shares with others.
GROUPS = {
    "drawn": ("key", "plan", "profile", "fittings"),
    "schedule": ("schedule",),
    "detail": ("detail",),
}


class SheetIndex:
    """Templates know it as `d.sheets`: `d.sheets(r)` cites an item's, and `d.sheets.grid()` lists all."""

    def __init__(self, results: Sequence[Result], wording: Wording) -> None:
        self._results, self._wording = results, wording

    @property
    def listed(self) -> list[Listed]:
        """Every sheet."""
        return self._contents.listed

    def __call__(self, r: View) -> Markup:
        """Return a paragraph that sends the reader to an item's sheets, if it has some."""
        own = [sheet for sheet in self.listed if r.result.address in sheet.items]
        cited = {
            group: self._cited([sheet.number for sheet in own if sheet.kind in kinds])
            for group, kinds in GROUPS.items()
        }
        if not any(cited.values()):
            return Markup()
        return Markup("<p>{}</p>").format(self._wording.html("sheets.see", **cited))

    def listing(self, address: str, grid: Grid) -> str:
        """Cite the sheets whose schedules list in full the elements that a table of an item begins."""
        own = [s.number for s in self.listed if s.kind == "schedule" and address in s.items]
        names = {row[0] for row in grid.rows}
        is_held = own and any(
            names <= {table.cells(row)[0] for row in range(table.count)}
            for table in self._contents.schedules
            if address in table.items and len(names) <= table.count <= MOST_ROWS
        )
        return self._cited(own) if is_held else ""

    @cached_property
    def _contents(self) -> Contents:
        return Contents(self._results, self._wording.language)

    def grid(self) -> Grid:
        """Return the list of sheets."""
        heads = [
            self._wording.text(f"sheet.{key}")
            for key in ("block.number", "head.title", "block.scale")
        ]
        rows = [[str(sheet.number), sheet.title, sheet.scale or "–"] for sheet in self.listed]
        return Grid(heads, rows, [True, False, False])

    def _cited(self, numbers: list[int]) -> str:
        """Write "sheets 3 to 5 and 9"."""
        parts: list[str] = []
        for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
            run = [number for _, number in pairs]
            span = self._wording.text("sheets.span", first=run[0], last=run[-1])
            parts += [span] if len(run) > 2 else map(str, run)
        series = self._wording.numbers.series(parts) if parts else ""
        return series and self._wording.text("sheets.numbered", series=series, count=len(numbers))
