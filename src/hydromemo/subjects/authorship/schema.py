"""The `memoir` section: the author's own text, and the order and look of the memoir."""

import posixpath
import re
from collections.abc import Iterator
from typing import Annotated, Any
from urllib.parse import unquote

from pydantic import PlainValidator, ValidationInfo, WithJsonSchema

from hydromemo.core.pdf_engines import PdfEngine
from hydromemo.core.problems import Place, Problem, Refusal, unknown
from hydromemo.core.prose import CITATION, LIVE_VALUE, PICTURE, Prose, without_literals
from hydromemo.project.model import (
    BY_LANGUAGE,
    Id,
    Model,
    OneOrMore,
    Text,
    in_each_language,
    key,
    single_text,
)
from hydromemo.project.pictures import OUTSIDE_LINK, read_picture
from hydromemo.project.reading import Reading, parse_reference
from hydromemo.project.source import decode, read_bytes, scalar


def _reading(info: ValidationInfo) -> Reading:
    assert isinstance(info.context, Reading)
    return info.context


def _prose(raw: Any, reading: Reading) -> Prose:
    """Read a Markdown file, or Markdown typed in place, and check all that it names."""
    if "\n" not in raw and raw.lower().endswith(".md"):
        name = raw.replace("\\", "/")
        prose = Prose(decode(read_bytes(reading.file(name))), name)
    else:
        prose = Prose(str(raw), posixpath.basename(raw.place.file), raw.place.line + ("\n" in raw))
    text, file = without_literals(prose.text), str(reading.folder / prose.file)

    def place(found: re.Match[str]) -> Place:
        return Place(file, prose.line + text.count("\n", 0, found.start()))

    for found in PICTURE.finditer(text):
        name = unquote(found[1] or found[2] or "")
        try:
            prose.pictures[name] = read_picture(
                posixpath.join(posixpath.dirname(prose.file), name), reading
            )
        except Refusal as refusal:
            reading.problems.append(refusal.at(place(found)))
    known = (reading.root.get("memoir") or {}).get("bibliography") or {}
    for found in CITATION.finditer(text):
        if found[1] not in known:
            reading.problems.append(unknown("unknown_citation", place(found), found[1], known))
    for found in LIVE_VALUE.finditer(text):
        try:
            reference = parse_reference(scalar(f"={found[1]}", place(found)), ())
        except Refusal as refusal:
            reading.problems.append(refusal.at(place(found)))
        else:
            reading.references += [] if reading.typed(reference) else [reference]
    return prose


def _markdown(raw: Any, info: ValidationInfo) -> dict[str, Prose]:
    reading = _reading(info)
    return {
        language: _prose(text, reading) for language, text in in_each_language(raw, reading).items()
    }


def _css(raw: Any, info: ValidationInfo) -> Prose:
    if not isinstance(raw, str):
        raise Refusal("not_a_text")
    text = decode(read_bytes(_reading(info).file(raw)))
    if OUTSIDE_LINK.search(text) or "</" in text:
        raise Refusal("outside_link", name=raw)
    return Prose(text, str(raw))


def _templates(raw: Any, info: ValidationInfo) -> dict[str, Prose]:
    reading = _reading(info)
    if not isinstance(raw, str):
        raise Refusal("not_a_text")
    folder = reading.file(raw)
    reading.files.discard(folder)
    names = (
        sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.j2"))
        if folder.is_dir()
        else []
    )
    if not names:
        raise Refusal("missing_file", name=f"{raw}/*.j2")
    return {
        name: Prose(decode(read_bytes(reading.file(f"{raw}/{name}"))), f"{raw}/{name}")
        for name in names
    }


_STRING = WithJsonSchema({"type": "string"})
Markdown = Annotated[dict[str, Prose], PlainValidator(_markdown), BY_LANGUAGE]


class Insert(Model):
    """The author's text in a chapter or a section, such as `demand`, `tanks.method` or `mains.spring`."""

    before: Id | None = key("Under that heading, before what is written for it", None)
    after: Id | None = key("At the end of that part", None)
    replace: Id | None = key("In place of what is written for it", None)
    text: Markdown = key("Markdown, or the name of a `.md` file")

    def faults(self) -> Iterator[Problem]:
        return self.one_of("before", "after", "replace")


class Chapter(Model):
    """A chapter of the author's own."""

    title: Text = key("Its title")
    text: Markdown = key("Markdown, or the name of a `.md` file")
    after: Id | None = key(
        "The chapter that it follows; default: the last before the conclusion", None
    )


class Memoir(Model):
    """The author's part of the memoir."""

    dedication: Markdown | None = key("A dedication", None)
    acknowledgements: Markdown | None = key("Acknowledgements", None)
    abstract: Markdown | None = key(
        "In place of the abstract that is written from the results", None
    )
    abstract_ar: Annotated[str, PlainValidator(single_text), _STRING] | None = key(
        "The text of an abstract in Arabic", None
    )
    texts: Annotated[list[Insert], OneOrMore] = key("Texts in the chapters", [])
    chapters: dict[Id, Chapter] = key("Whole chapters, by id", {})
    order: Annotated[list[Id], OneOrMore] = key("Chapters to put first, in this order", [])
    drop: Annotated[list[Id], OneOrMore] = key(
        "Chapters or sections to leave out; their failed checks still show", []
    )
    bibliography: dict[Id, Text] = key("Works to cite as `[@key]`", {})
    engine: PdfEngine | None = key(
        "What sets the PDFs; by default WeasyPrint, or Typst where Pango is missing", None
    )
    css: Annotated[Prose, PlainValidator(_css), _STRING] | None = key(
        "A style sheet, applied after ours; Typst ignores it", None
    )
    templates: Annotated[dict[str, Prose], PlainValidator(_templates), _STRING] | None = key(
        "A folder of templates that replace ours of the same name", None
    )

    def part_lines(self) -> dict[str, int]:
        """Return the line where each part of the memoir is named, for the memoir's own errors."""
        named = [
            (name, self.place(where))
            for where in ("order", "drop")
            for name in getattr(self, where)
        ]
        for owner in (*self.texts, *self.chapters.values()):
            named += [
                (name, owner.place(k))
                for k in ("before", "after", "replace")
                if (name := getattr(owner, k, None))
            ]
        return {name: place.line for name, place in named}
