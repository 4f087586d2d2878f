"""What a chapter's template writes with: headings, sentences, equations, tables and figures."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from hydromemo.core.cache import Cache
from hydromemo.core.results import Result, Table
from hydromemo.documents.bill.chapter import BillTables
from hydromemo.documents.memoir import grids
from hydromemo.documents.memoir.citing import Citations, Cited
from hydromemo.documents.memoir.equations import authored_image, svg_address
from hydromemo.documents.memoir.formulary import Formulary
from hydromemo.documents.memoir.gist import Gist
from hydromemo.documents.memoir.ledger import Ledger
from hydromemo.documents.memoir.outline import Entry, Outline
from hydromemo.documents.memoir.sandbox import sandbox
from hydromemo.documents.memoir.sheet_index import SheetIndex
from hydromemo.documents.memoir.tested import as_tested
from hydromemo.documents.memoir.variants import Variants
from hydromemo.documents.memoir.verdicts import FORECASTS
from hydromemo.documents.memoir.views import Row, Shown, View, rejection, show_input
from hydromemo.language.wording import Wording, symbol_html
from hydromemo.subjects.registry import CHAPTERS

ASIDES = ("memoir", "scenarios", "changes", "provenance")  # results that are no work's
SIDE_BY_SIDE = 5  # items in one comparison table
BETA_COLUMNS = 4
BODY_ROWS = 36  # a longer table goes to the annex
ANNEX_ROWS = 300  # beyond, only the CSV is complete
# The tables that are in an annex already, or that their chapter cannot be read without.
IN_PLACE = (
    "memoir.assumed_caption", "memoir.defaults_caption", "memoir.all_checks_caption", "memoir.digests_caption",
    "memoir.checks_of", "costs.recap_table", "synthesis.results_table", "synthesis.recap_table",
    "sheets.list_table",
)  # fmt: skip


class Unworded(KeyError):
    """A template names an entry that the wording lacks."""


class Document:
    """One memoir as it is being written. Templates know it as `d`; `key` always names wording."""

    def __init__(
        self,
        results: Sequence[Result],
        language: str,
        figures: Mapping[str, Mapping[str, str]],
        cache: Cache | None,
    ) -> None:
        self.language = language
        self._wording = Wording(language, "labels", "text", currency=results[0].facts["currency"])
        self.study, *self.views = (
            View(r, self._wording) for r in as_tested(results) if r.section not in ASIDES
        )
        asides = {r.section: r for r in results if r.section in ASIDES}
        self.asides = {section: result.facts for section, result in asides.items()}
        own = self.asides.get("memoir", {}).get("templates") or {}
        self.ledger = Ledger(self._wording, self.views)
        self.gist = Gist(self._wording, self.views)
        self.variants = (
            Variants(asides["scenarios"], self._wording, self.ledger)
            if "scenarios" in asides
            else None
        )
        self.outline = Outline()
        self.sheets = SheetIndex(results, self._wording)
        self.numbers = self._wording.numbers
        self._figures, self._cache = figures, cache
        self._templates = sandbox(self._wording, own)
        self.separator = "\u202f;" if language == "fr" else ";"
        shared = {"separator": self.separator}
        self._blocks: Any = self._templates.get_template("blocks.html.j2").make_module(shared)
        self._formulary = formulary = Formulary(self._wording, self.outline, self._blocks, cache)
        self.formulas, self.work, self.symbols = formulary.state, formulary.work, formulary.symbols
        self.citations = Citations(self._wording)
        self.postponed: list[tuple[Entry, grids.Grid, str]] = []  # and its item, if it is cut short
        self._authored = str(self.asides.get("memoir", ""))

    def render(self, template: str, **values: object) -> Markup:
        """Render a template."""
        return Markup(self._templates.get_template(template).render(d=self, **values))

    def of(self, topic: str) -> list[View]:
        """Return the results of a section, or of one kind of item."""
        is_chapter = topic in CHAPTERS  # a kind of item may have the name of its section
        return [
            view
            for view in self.views
            if topic in (view.topic, not is_chapter and view.result.section) and not view.lacks
        ]

    def has(self, key: str) -> bool:
        """Tell whether the wording has an entry."""
        return key in self._wording

    def t(self, key: str, r: object = None, /, **values: object) -> Markup:
        """Return a sentence; `r` is the result that it speaks of."""
        if key not in self._wording:
            raise Unworded(key)
        return self._wording.html(key, r=r, **values)

    def each(self, names: Iterable[str], key: str) -> list[Markup]:
        """Return one entry of each of some chapters."""
        return [self.t(f"{name}.{key}") for name in names]

    def rejection(self, rule: str) -> str:
        """Say what is wrong with a candidate that a rule rejects."""
        return rejection(rule, self._wording)

    def tally(self, nouns: Sequence[str]) -> list[str]:
        """Count things by kind: `2 air valves`, `1 washout`."""
        return [self._wording.count(nouns.count(noun), noun) for noun in sorted(set(nouns))]

    def p(self, key: str, r: object = None, /, **values: object) -> Markup:
        """Return a paragraph, or nothing if the sentence has nothing to say."""
        text = self.t(key, r, **values)
        # A sentence that ends with a colon stays with what it announces.
        tag = '<p class="lead">{}</p>' if text.endswith(":") else "<p>{}</p>"
        return Markup(tag).format(text) if text else text

    def chapter(self, key: str, kind: str = "chapter", flowing: bool = True) -> Markup:
        """Open a chapter, an annex, or a `part` with no number; on a new page if not `flowing`."""
        name = key.removesuffix(".title").removeprefix("memoir.")
        return self.heading(self.t(key), name, 1, kind, flowing)

    def section(self, key: str | View, level: int = 2) -> Markup:
        """Open a section, named by the wording or after an item."""
        if isinstance(key, View):
            return self.heading(key.name, key.result.address, level)
        parent = self.outline.chapter if level == 2 else self.outline.section
        return self.heading(
            self.t(key), f"{parent}.{key.rpartition('.')[2].removesuffix('_title')}", level
        )

    def heading(
        self, title: str, name: str, level: int, kind: str = "", flowing: bool = True
    ) -> Markup:
        """Open a part that an author can name."""
        kind = kind or ("chapter" if level == 1 else "section")
        self.outline.chapter = name if level == 1 else self.outline.chapter
        self.outline.section = name if level <= 2 else self.outline.section
        return Markup(
            self._blocks.heading(
                self.outline.add(kind, title, name, level),
                kind + " flowing" * (flowing and level == 1),
            )
        )

    def math(self, latex: str, inline: bool = False) -> Markup:
        """Typeset an author's LaTeX. It is always drawn, which shows its mistakes."""
        return authored_image(latex, self._cache or Cache(), inline)

    def equation(self, image: Markup, name: str) -> Markup:
        """Return a numbered equation."""
        return Markup(self._blocks.equation(self.outline.add("equation", name=name), image))

    def picture(self, address: str, title: str, name: str, own: bool = True) -> Markup:
        """Return a numbered figure."""
        return Markup(
            self._blocks.figure(
                address, self.t("memoir.figure"), self.outline.add("figure", title, name), own
            )
        )

    def captioned(self, grid: grids.Grid, title: str, name: str = "") -> Markup:
        """Return a numbered table."""
        return Markup(
            self._blocks.table(grid, self.t("memoir.table"), self.outline.add("table", title, name))
        )

    def value(self, name: str) -> Shown | str | None:
        """Return a result or an input by its reference, such as `demand.village.max_day`."""
        address, _, quantity = name.rpartition(".")
        section, _, part = address.partition(".")
        for view in self.views:
            rows: list[Row] = [view] if address == view.result.address else []
            if section == view.result.address and "zones" in view.tables and part:
                rows = view.rows(view.tables["zones"].where(zone=part)) or [view]
            if (
                rows
                and (found := getattr(rows[0], quantity, None)) is not None
                and quantity in view.result.values
            ):
                return found if isinstance(found, Shown) else str(found)
        given = next((i for view in self.views for i in view.result.inputs if i.key == name), None)
        if given and given.unit is not None and not isinstance(given.value, list):
            return Shown(given.value, given.unit, None, self._wording)
        return show_input(given, self._wording) if given else None

    def method(self, key: str, items: Sequence[View], *names: str) -> Markup:
        """Explain a method and state its formulas, or point to where they were stated."""
        used = {w.result.name for item in items for w in item.worked.values()} & set(names)
        earlier = self._formulary.stated(name for name in names if name in used)
        links = [Markup('<a href="#{}">({})</a>').format(e.anchor, e.number) for e in earlier]
        recall = (
            self.p("memoir.recall", links=Markup(", ").join(links), count=len(links))
            if links
            else Markup()
        )
        fresh = self.formulas(items, *names)
        told = self.p(key) if key else Markup()
        if told and not fresh:  # it announces no formula after all
            told = Markup("<p>{}.</p>").format(self.t(key).rstrip(":\u00a0\u202f."))
        return told + fresh + recall if used else Markup()

    def grid(self, key: str, grid: grids.Grid, r: object = None, /, **values: object) -> Markup:
        """Return a numbered table of written cells, or nothing if it has no row.

        A single row is told in a sentence, which is `single.<key>` if the wording has it. A long
        or a wide table goes to the annex.
        """
        is_cut, grid = len(grid.rows) == ANNEX_ROWS, grid.without_zeros()
        if not grid.rows:
            return Markup()
        owner = r.result.address if isinstance(r, View) else self.outline.chapter
        name = f"table.{owner}.{key.rpartition('.')[2]}".removesuffix("_table")
        title = self.t(key, r, **values)
        if len(grid.rows) == 1 and name not in self._authored:
            if self.has(f"single.{key}"):
                return self.p(f"single.{key}", r, heads=grid.heads, cells=grid.rows[0], **values)
            return self.p("memoir.one_row", title=title, cells=grid.told(self._wording))
        entry, html = self.outline.add("table", title, name), ""
        is_long = len(grid.rows) > BODY_ROWS or "landscape" in grid.fit()[0]
        if is_long and key not in IN_PLACE:
            self.postponed.append((entry, grid, owner if is_cut else ""))
        else:
            html = self._blocks.table(grid, self.t("memoir.table"), entry)
        return self.cited(entry, key, html, r, **values)

    def cited(
        self, entry: Entry, key: str, html: str, r: object = None, /, **values: object
    ) -> Markup:
        """Return a figure or a table, to be cited as the wording says of its caption's key."""
        purpose = self.t(
            f"cited.{key}" if self.has(f"cited.{key}") else "citing.other", r, **values
        )
        return self.citations.marked(Cited(entry, key, purpose, html))

    def plain(self, heads: list[str], rows: Iterable[Sequence[str]]) -> grids.Grid:
        """Make a table of texts."""
        return grids.Grid(heads, [list(row) for row in rows], [False] * len(heads))

    def bare(self, grid: grids.Grid) -> Markup:
        """Return a table with no number."""
        return Markup(self._blocks.table(grid)) if grid.rows else Markup()

    def table(
        self, key: str, r: View, table: Table | str, columns: str = "", /, **values: object
    ) -> Markup:
        """Return some columns of one of an item's tables; the adopted row stands out."""
        table = r.tables[table] if isinstance(table, str) else table
        names = {
            part: self.ledger.part_name(r, part) for part in (*r.facts.get("names", ()), "total")
        }
        grid = grids.grid_of(
            Table(table.columns, table.rows[:ANNEX_ROWS]), columns.split(), self._wording, names
        )
        if any(column.name == "outcome" for column in table.columns):
            grid.marks = {
                i: "adopted" for i, word in enumerate(table["outcome"]) if word == "adopted"
            }
        if len(told := grid.without_zeros().rows) == 1:
            values["row"] = r.rows(table)[grid.rows.index(told[0])]
        return self.grid(key, grid, r, **values)

    def listings(self) -> Markup:
        """Return the tables that were too long for their chapter, then those that were too wide."""
        parts = []
        for entry, grid, cut in sorted(self.postponed, key=lambda t: "landscape" in t[1].fit()[0]):
            parts.append(Markup(self._blocks.table(grid, self.t("memoir.table"), entry)))
            if cut:
                sheets = self.sheets.listing(cut, grid)
                parts.append(self.p("memoir.cut_short", count=ANNEX_ROWS, sheets=sheets))
        return Markup("\n").join(parts)

    def beta_table(self, r: View) -> grids.Grid:
        """Write the table of β across the page."""
        people, betas = zip(*r.facts["beta"], strict=True)
        cells = [
            [self.numbers.number(count, 0), self.numbers.number(beta, 2)]
            for count, beta in zip(people, betas, strict=True)
        ]
        heads = [self._wording.label("population"), symbol_html("β_max")]
        return grids.Grid(heads, cells, [True, True]).folded(BETA_COLUMNS)

    def compare(self, key: str, items: Sequence[View], quantities: str) -> Markup:
        """Return the summaries of alike items side by side."""
        tables = []
        for start in range(0, len(items), SIDE_BY_SIDE):
            group = items[start : start + SIDE_BY_SIDE]
            names = [item.name for item in group]
            alike = len(set(names)) < len(names)
            summaries = {(i.result.item if alike else i.name): i.result.summary for i in group}
            grid = grids.comparison(summaries, quantities.split(), self._wording)
            tables.append(self.grid(key, grid, group[0]))
        return Markup("\n").join(tables)

    def figure(self, key: str, r: View, name: str, /, **values: object) -> Markup:
        """Return one of an item's figures, if it was drawn."""
        svg = self._figures.get(r.result.address, {}).get(name)
        if svg is None:
            return Markup()
        title, name = self.t(key, r, **values), f"figure.{r.result.address}.{name}"
        entry = self.outline.add("figure", title, name)
        html = self._blocks.figure(svg_address(svg), self.t("memoir.figure"), entry, False)
        return self.cited(entry, key, html, r, **values)

    def data(self, r: View) -> Markup:
        """Return the table of an item's inputs."""
        return self.grid("memoir.data_of", self.ledger.data(r), r)

    def checks(self, r: View, **said: Any) -> Markup:
        """Return an item's checks, what to do about those that it misses, and the decision."""
        if len(r.rules) != 1:
            return self.grid("memoir.checks_of", self.ledger.rules([r]), r) + self.conclusion(
                r, **said
            )
        ((name, rule),) = r.rules.items()
        if rule.missed or not rule.worst.unit:  # its remark or its decision says all
            return self.conclusion(r, **said)
        value, limit = self.ledger.sides(rule.worst)
        told = {"title": self.t(f"check.{name}.title"), "value": value, "limit": limit[2:]}
        return self.p("memoir.one_check", sense=rule.worst.sense, **told) + self.conclusion(
            r, **said
        )

    def conclusion(self, r: View, failure: str = "", **said: Any) -> Markup:
        """Return the remarks and the decision alone. A `failure` in another chapter is its verdict."""
        remarks, status = self.ledger.remarks(r), "fail" if failure else r.status or "none"
        # An existing work that falls short is not a design to be redone: its chapter says so its own way.
        speaker = r.topic if self.has(f"{r.topic}.verdict_{status}") else "memoir"
        verdict = failure or self.t(f"{speaker}.verdict_{status}")
        if status == "pass" and r.result.section in FORECASTS:
            verdict = ""
        decision = self.t(f"{r.topic}.decision", r, **said)
        return Markup(
            self._blocks.decision(remarks, status, self.t("memoir.decision"), decision, verdict)
        )

    def bill(self, r: View) -> BillTables:
        """Return the estimate in words, with its tables."""
        return BillTables(r.result, self._wording)
