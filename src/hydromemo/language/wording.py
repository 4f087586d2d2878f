"""The product's sentences. Each entry of `templates/wording` holds its French and English text.

An entry is a Jinja template, in which `$Q_max$` is a symbol and `**this**` is bold. French spacing and
apostrophes are applied to the entry, never to the values put into it.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any, ClassVar

import jinja2
from jinja2 import StrictUndefined, Template, pass_context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from hydromemo.core.cache import digest
from hydromemo.core.paths import WORDING
from hydromemo.core.precompiled import precompiled
from hydromemo.language.amounts import in_words
from hydromemo.language.numbers import NBSP, Numbers
from hydromemo.language.typography import spaced

_UNIT = re.compile(r"(?<=\d\u00a0)[\w³²]+(?:/[\w³²]+)+")
_PROPER = re.compile(
    r".[A-Z]|\w+’s\b|Hazen|Reynolds|Langelier|Montana|Caquot|Strickler|Escherichia|Archimedes"
)
_TAGS = re.compile(r"(\{\{.*?\}\}|\{%.*?%\}|\$[^$]+\$)", re.DOTALL)


@cache
def entries(*groups: str) -> dict[str, dict[str, str]]:
    """Return the entries of some folders of the wording, by dotted key."""
    paths = [path for group in groups for path in sorted((WORDING / group).glob("*.yaml"))]
    files = [(path.name, path.read_bytes()) for path in paths]
    return precompiled(lambda: _parsed(files), _maker(), *(text for _, text in files))


@cache
def _maker() -> str:
    """Name all that parses the wording and compiles the templates."""
    return digest(Path(__file__).read_bytes(), jinja2.__version__)


def _parsed(files: list[tuple[str, bytes]]) -> dict[str, dict[str, str]]:
    import yaml

    found: dict[str, dict[str, str]] = {}
    for name, text in files:
        tree = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for key, entry in _flatten(tree, ""):
            if found.setdefault(key, entry) is not entry:
                raise ValueError(f"{name}: {key} is worded twice")
    return found


def _flatten(tree: dict[str, Any], prefix: str) -> Iterator[tuple[str, dict[str, str]]]:
    for name, node in tree.items():
        if all(isinstance(value, str) for value in node.values()):
            yield prefix + name, node
        else:
            yield from _flatten(node, f"{prefix}{name}.")


def _uncapital(text: str) -> str:
    """Lower the first letter of a label, unless it starts with a name or an acronym."""
    return text if _PROPER.match(text) else text[:1].lower() + text[1:]


def _nominal(size: object) -> str:
    """Write `DN 900`; a size that has a name of its own keeps it."""
    return f"DN {size}" if re.fullmatch(r"\d\d[\d/,. –-]*", str(size)) else str(size)


def _value(number: Any) -> float:
    return float(getattr(number, "value", number))


def symbol_html(symbol: str) -> Markup:
    """Write `Q_max` as an italic letter with an upright subscript."""
    base, _, subscript = symbol.partition("_")
    return Markup("<i>{}</i>").format(base) + (
        Markup("<sub>{}</sub>").format(subscript) if subscript else ""
    )


def _when_rendered(own: Callable[..., object]) -> Callable[..., object]:
    """Keep Jinja from applying a filter to a constant as it compiles, for one language only."""
    return pass_context(lambda _, /, *values, **options: own(*values, **options))


class _Sandbox(ImmutableSandboxedEnvironment):
    """Compiles each of our templates once. A project's own come as syntax trees, and are not kept."""

    _compiled: ClassVar[dict[tuple[object, ...], Any]] = {}

    def compile(self, source: Any, *args: Any, **options: Any) -> Any:
        if not isinstance(source, str):
            return super().compile(source, *args, **options)
        key = (source, self.autoescape, self.trim_blocks, *args, *options.items())
        if key not in self._compiled:
            make = partial(super().compile, source, *args, **options)
            self._compiled[key] = precompiled(make, _maker(), repr(key))
        return self._compiled[key]


class Wording:
    """The entries of some folders in one language."""

    def __init__(self, language: str, *groups: str, currency: str = "") -> None:
        self.language = language
        self.entries = entries(*groups)
        self.numbers = Numbers(language, currency)
        self._templates: dict[tuple[str, bool], Template] = {}
        self._fixed: dict[tuple[str, bool], str] = {}

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def text(self, key: str, /, **values: object) -> str:
        """Return an entry as plain text."""
        return self._render(key, False, values)

    def html(self, key: str, /, **values: object) -> Markup:
        """Return an entry as HTML, with the values escaped."""
        # A line may otherwise break after the stroke of "m/s".
        return Markup(_UNIT.sub(r'<span class="q">\g<0></span>', self._render(key, True, values)))

    def symbol(self, symbol: str) -> str:
        """Return a symbol as this language writes it."""
        return self.entries.get(f"symbol.{symbol}", {}).get(self.language, symbol)

    def label(self, name: str) -> str:
        """Name a quantity."""
        return self.text(f"quantity.{name}")

    def count(self, number: float, noun: str) -> str:
        """Write a number of things; the noun's entry is `one/several`."""
        one, several = self.text(f"noun.{noun}").split("/")
        plural = abs(number) >= 2 if self.language == "fr" else number != 1
        return f"{self.numbers.number(number, 0)}{NBSP}{several if plural else one}"

    def environment(self, html: bool, **options: Any) -> ImmutableSandboxedEnvironment:
        """Return a sandbox that knows this language."""
        environment = _Sandbox(
            autoescape=html,
            undefined=StrictUndefined,
            finalize=lambda value: "–" if value is None else value,
            **options,
        )
        filters: dict[str, Callable[..., object]] = {
            "count_of": lambda number, noun: self.count(_value(number), noun),
            "series": lambda parts: self.numbers.series([str(part) for part in parts]),
            "quantity": self.numbers.quantity,
            "roughly": self.numbers.roughly,
            "money": lambda amount: self.numbers.money(_value(amount)),
            "about": lambda amount, digits=3: self.numbers.about(_value(amount), digits),
            "in_words": lambda amount: in_words(
                _value(amount), self.numbers.currency, self.language
            ),
            "named": lambda word, group: self.text(f"{group}.{word}"),
            "term": lambda word: self.text(f"term.{word}"),
            "uncapital": _uncapital,
            "nominal": _nominal,
        }
        environment.filters |= {name: _when_rendered(own) for name, own in filters.items()}
        return environment

    @cached_property
    def _environments(self) -> dict[bool, ImmutableSandboxedEnvironment]:
        return {html: self.environment(html) for html in (False, True)}

    def _render(self, key: str, html: bool, values: dict[str, object]) -> str:
        if key not in self.entries:
            raise LookupError(f"the wording under templates/wording has no entry {key}")
        source = self.entries[key][self.language]
        if "{" not in source:
            if (key, html) not in self._fixed:
                self._fixed[key, html] = self._typeset(source, html)
            return self._fixed[key, html]
        if (key, html) not in self._templates:
            template = self._environments[html].from_string(self._typeset(source, html))
            self._templates[key, html] = template
        return self._templates[key, html].render(values).strip()

    def _typeset(self, source: str, html: bool) -> str:
        parts = _TAGS.split(source)
        for i, part in enumerate(parts):
            if i % 2 == 0:
                parts[i] = (
                    str(escape(spaced(part, self.language)))
                    if html
                    else spaced(part, self.language)
                )
            elif part.startswith("$"):
                symbol = self.symbol(part.strip("$"))
                parts[i] = symbol_html(symbol) if html else symbol.replace("_", " ")
        return re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>" if html else r"\1", "".join(parts))
