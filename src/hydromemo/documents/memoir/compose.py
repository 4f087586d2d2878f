"""The whole memoir as one HTML page."""

import base64
import re
from collections.abc import Mapping, Sequence

from markupsafe import Markup

from hydromemo import __version__
from hydromemo.core.cache import Cache
from hydromemo.core.findings import findings_of, tally
from hydromemo.core.paths import FONTS, TEMPLATES
from hydromemo.core.problems import InputError
from hydromemo.core.results import Result
from hydromemo.data import reference_table
from hydromemo.documents.memoir.authored import Author
from hydromemo.documents.memoir.document import Document, Unworded
from hydromemo.documents.memoir.markdown import Writer
from hydromemo.documents.memoir.sandbox import located_in
from hydromemo.documents.wanted import require_labels, require_texts, unworded
from hydromemo.subjects.registry import CHAPTERS

ALLOWED = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
POLICY = f"""<meta http-equiv="Content-Security-Policy" content="{ALLOWED}">"""
BREAK = "\x1e"
# A paragraph that ends with a colon stays with what it announces, whoever wrote it.
_ANNOUNCING = re.compile(r"<p>(?=(?:[^<]++|<(?!/?p[ >]))*+(?<=:)</p>)")


def compose(
    results: Sequence[Result],
    language: str,
    figures: Mapping[str, Mapping[str, str]],
    cache: Cache | None,
) -> str:
    """Write the memoir, or raise the faults of the author's part. With no cache, it draws no formula."""
    require_labels(results)
    require_texts(results)
    facts = next((result.facts for result in results if result.section == "memoir"), {})
    try:
        with located_in(facts.get("templates") or {}):
            d = Document(results, language, figures, cache)
            other = Document(results, "en" if language == "fr" else "fr", {}, cache)
            author, translator = (
                Author(facts, Writer(doc, list(facts.get("bibliography", ()))))
                for doc in (d, other)
            )
            html = _page(author, translator, results)
    except Unworded as lacking:
        raise InputError(unworded(lacking.args[0], "text")) from None
    if author.writer.problems:
        raise InputError(*author.writer.problems)
    # Whatever a project's own template or picture asks for, a browser runs and fetches nothing.
    return re.sub(
        r"^(\s*<!DOCTYPE html>\s*<html[^>]*>\s*<head>\s*<meta charset=\"utf-8\">)?",
        rf"\g<0>{POLICY}",
        html,
    )


def _page(author: Author, translator: Author, results: Sequence[Result]) -> str:
    """The body comes first, since the front pages list what it holds."""
    d = author.writer.d
    order = author.order(_chapters(d) + (["scenarios"] if d.variants else []))
    computed = [name for name in order if name in CHAPTERS and d.of(name)]
    shared = {
        "chapters": computed,
        "topics": [name for name in computed if name not in author.facts.get("drop", ())],
        "tally": tally(finding.status for finding in findings_of(results)),
        "check_count": sum(len(result.checks) for result in results),
        "sources": _sources(results),
        "bibliography": list(author.facts.get("bibliography", {}).values()),
        "version": __version__,
    }
    parts = [d.render("opening.html.j2", **shared)]
    parts += [author.chapter(n) or d.render(f"chapters/{n}.html.j2", items=d.of(n)) for n in order]
    parts.append(d.render("closing.html.j2", **shared))
    front = {name: author.front(name) for name in ("dedication", "acknowledgements")}
    abstracts = [
        a.writer.d.render("abstract.html.j2", own=a.front("abstract"), **shared)
        for a in (author, translator)
    ]
    pieces = [*front.values(), abstracts[0], author.edit("\n".join(parts))]
    linked = author.writer.link_up(BREAK.join(pieces))
    cited = _ANNOUNCING.sub('<p class="lead">', d.citations.write(linked))
    *fronts, abstract, body = map(Markup, d.outline.number(cited).split(BREAK))
    own_style = Markup((author.facts.get("css") or {}).get("text", ""))
    arabic = re.sub(
        r"(?<=\d) (?=\d{3})", "\u202f", author.facts.get("abstract_ar") or ""
    )  # or the groups swap
    page = d.render(
        "memoir.html.j2", body=body, front=dict(zip(front, fronts, strict=True)), arabic=arabic,
        abstracts=[abstract, Markup(re.sub(r"\0[^\0]*\0", "", abstracts[1]))], own_style=own_style,
        style=Markup((TEMPLATES / "memoir.css").read_text("utf-8")),
        screen_style=_screen_style(bool(arabic)), **shared,
    )  # fmt: skip
    return str(page)


def _chapters(d: Document) -> list[str]:
    """Return the computed chapters. The surge of a force main comes behind its station."""
    names = [name for name in CHAPTERS if d.of(name)]
    mains = (i.value for r in d.of("surge") for i in r.result.inputs if i.key.endswith(".main"))
    if "lift_stations" in names and any(main.startswith("lift_stations.") for main in mains):
        names.remove("surge")
        names.insert(names.index("lift_stations") + 1, "surge")
    return names


def _screen_style(arabic: bool) -> Markup:
    """Return the style of a screen with its fonts inside it; the PDF has the fonts' own files."""
    faces = {
        "SourceSans3-Regular.ttf.woff2": '"Source Sans 3"',
        "SourceSans3-It.ttf.woff2": '"Source Sans 3"; font-style: italic',
        "SourceSans3-Semibold.ttf.woff2": '"Source Sans 3"; font-weight: 600',
        **({"Amiri-Regular.ttf": "Amiri"} if arabic else {}),
    }
    rules = [
        f"@font-face {{ font-family: {face}; "
        f"src: url(data:font/{file.rpartition('.')[2]};base64,"
        f"{base64.b64encode((FONTS / file).read_bytes()).decode()}) }}\n"
        for file, face in faces.items()
    ]
    return Markup("".join(rules) + (TEMPLATES / "screen.css").read_text("utf-8"))


def _sources(results: Sequence[Result]) -> dict[str, str]:
    """Return the built-in tables that the study uses, each with its status."""
    used = {
        name
        for result in results
        for name in result.facts.get("sources", ())
        if isinstance(name, str)
    }
    used |= {(result.facts.get("catalogue") or {}).get("source", "") for result in results}
    for given in (i for result in results for i in result.inputs):
        if given.key.startswith("catalogues.") and given.origin == "default":
            used.add("allievi" if given.key.endswith("allievi_k") else "roughness")
    return {
        row["source"]: row["status"] for row in reference_table("sources") if row["source"] in used
    }
