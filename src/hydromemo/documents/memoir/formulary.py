"""The formulas of a memoir: each is stated once, with its symbols, and then worked with its numbers."""

from collections.abc import Iterable, Sequence
from typing import Any

from markupsafe import Markup

from hydromemo.core.cache import Cache
from hydromemo.core.formula import Term, Worked
from hydromemo.documents.memoir.equations import formula_image
from hydromemo.documents.memoir.grids import Grid
from hydromemo.documents.memoir.latex import Latex
from hydromemo.documents.memoir.outline import Entry, Outline
from hydromemo.documents.memoir.views import View
from hydromemo.language.wording import Wording, symbol_html


class Formulary:
    """Remembers what has been stated and worked so far. `blocks` are the macros that lay it out."""

    def __init__(
        self, wording: Wording, outline: Outline, blocks: Any, cache: Cache | None
    ) -> None:
        self._wording, self._outline, self._blocks = wording, outline, blocks
        self._cache, self._latex = cache, Latex(wording)
        self._stated: dict[str, Entry] = {}
        self._worked: set[tuple[str, str]] = set()
        self._terms: dict[tuple[str, str], Term] = {}

    def stated(self, names: Iterable[str]) -> list[Entry]:
        """Return the equations, among some, that are stated already."""
        return [self._stated[name] for name in names if name in self._stated]

    def state(self, items: Iterable[View], *names: str) -> Markup:
        """State the formulas of these names that the items use, each once in the memoir."""
        used = {w.result.name: w for item in items for w in item.worked.values()}
        fresh = {name: used[name] for name in names if name in used and name not in self._stated}
        if not fresh:
            return Markup()
        lines = []
        for name, worked in fresh.items():
            entry = self._stated[name] = self._outline.add("equation", name=f"equation.{name}")
            lines.append((entry, formula_image(self._latex.general(worked), self._cache)))
        terms = _terms_of(fresh.values())
        self._terms |= {(term.symbol, self._meaning(term)): term for term in terms}
        legend = list(dict.fromkeys(map(self._explained, terms)))
        return Markup(self._blocks.formulas(lines, legend, self._wording.html("memoir.where")))

    def work(self, r: View, *names: str, then: Sequence[str] = (), under: str = "") -> Markup:
        """Show an item's formulas with their numbers; those in `then` only once in a chapter."""
        chapter = self._outline.chapter
        fresh = [name for name in then if (chapter, name) not in self._worked]
        keys = [f"{under}.{name}" if under else name for name in (*names, *fresh)]
        found = [r.worked[key] for key in keys if key in r.worked]
        self._worked |= {(chapter, w.result.name) for w in found}
        lines = [self._line(worked) for worked in found]
        return Markup(self._blocks.worked(lines)) if lines else Markup()

    def symbols(self) -> Grid:
        """Tabulate the symbols of the formulas stated so far."""
        order = sorted(self._terms, key=lambda k: (self._wording.symbol(k[0]).casefold(), k[1]))
        rows = [list(self._explained(self._terms[key])) for key in order]
        heads = [self._wording.label(name) for name in ("symbol", "quantity", "unit")]
        return Grid(heads, rows, [False] * 3)

    def _meaning(self, term: Term) -> str:
        own = f"formula.{term.name}"
        return self._wording.text(own) if own in self._wording else self._wording.label(term.name)

    def _explained(self, term: Term) -> tuple[str, str, str]:
        symbol = symbol_html(self._wording.symbol(term.symbol))
        return symbol, self._meaning(term), self._wording.numbers.unit(term.unit)

    def _line(self, worked: Worked) -> tuple[str, Markup, Entry | None]:
        image = formula_image(self._latex.numeric(worked), self._cache)
        return self._meaning(worked.result), image, self._stated.get(worked.result.name)


def _terms_of(formulas: Iterable[Worked]) -> list[Term]:
    """Return each symbol once for each unit, and again for each other formula that gives it."""
    terms, seen, given = list[Term](), set[tuple[str, str]](), set[tuple[str, str]]()
    for worked in formulas:
        for term in (worked.result, *worked.terms):
            key = term.symbol, term.unit
            if key not in seen or (term is worked.result and key in given):
                terms.append(term)
            seen.add(key)
        given.add((worked.result.symbol, worked.result.unit))
    # A quantity's bare number is no second symbol.
    measured = {symbol for symbol, unit in seen if unit}
    return [term for term in terms if not (term.bare and term.symbol in measured)]
