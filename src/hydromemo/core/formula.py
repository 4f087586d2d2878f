"""Formulas written once.

A formula is a plain function of one `return` expression, whose annotations give each symbol. Called,
it gives the value. Called through `Workings`, it also leaves its expression and its numbers for the
memoir to typeset, so the memoir cannot show one thing and compute another.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, update_wrapper
from typing import Any, Generic, ParamSpec, get_type_hints

import numpy as np
from numpy.typing import NDArray

P = ParamSpec("P")
Array = NDArray[np.float64]

G = 9.81  # m/s2
RHO = 1000.0  # kg/m3


@dataclass(frozen=True)
class Symbol:
    """How a quantity is written (`Q_max` has a subscript) and the unit it is shown in."""

    text: str
    unit: str = ""
    bare: bool = False  # an empirical formula takes its mere number, of minutes for instance


@dataclass(frozen=True)
class Term:
    """A quantity in a worked formula. `name` is its entry under `quantity` in the wording."""

    name: str
    symbol: str
    unit: str
    value: float
    bare: bool = False


@dataclass(frozen=True)
class Worked:
    """A formula with its numbers."""

    expression: str
    result: Term
    terms: list[Term]


class Formula(Generic[P]):
    """A function in SI that can also be typeset."""

    def __init__(self, function: Callable[P, float]) -> None:
        self.function = function
        self.name = function.__name__
        update_wrapper(self, function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return float(self.function(*args, **kwargs))

    def over(self, *args: float | Array) -> Array:
        """Evaluate over arrays."""
        function: Any = self.function
        return np.asarray(function(*args), dtype=float)

    @cached_property
    def expression(self) -> str:
        """The Python text of the returned expression."""
        return " ".join(inspect.getsource(self.function).rpartition("    return ")[2].split())

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        """The symbol of each argument and, under `return`, of the result."""
        hints = get_type_hints(self.function, include_extras=True)
        return {name: hint.__metadata__[0] for name, hint in hints.items()}

    def work(self, *args: P.args, **kwargs: P.kwargs) -> Worked:
        """Evaluate, keeping the numbers."""
        values: dict[str, Any] = dict(zip(self.symbols, args, strict=False)) | kwargs
        *terms, result = (
            Term(self.name, symbol.text, symbol.unit, self(*args, **kwargs), symbol.bare)
            if name == "return"
            else Term(name, symbol.text, symbol.unit, float(values[name]), symbol.bare)
            for name, symbol in self.symbols.items()
        )
        return Worked(self.expression, result, terms)


def formula(function: Callable[P, float]) -> Formula[P]:
    """Make a formula of a function."""
    return Formula(function)


@dataclass
class Workings:
    """The formulas that a step worked, by name, in their order."""

    lines: dict[str, Worked] = field(default_factory=dict)
    prefix: str = ""

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula and note it."""
        worked = formula.work(*args, **kwargs)
        self.lines[self.prefix + formula.name] = worked
        return worked.result.value

    def under(self, name: str) -> "Workings":
        """Return the same notes with `name.` before each entry, to work a formula again."""
        return Workings(self.lines, f"{self.prefix}{name}.")


class Unrecorded(Workings):
    """Evaluates formulas and notes nothing, for the rows of a long table."""

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula(*args, **kwargs)
