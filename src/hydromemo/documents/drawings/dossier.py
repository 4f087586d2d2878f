"""The drawings of a study, as a PDF of A3 sheets and as files for CAD."""

from collections.abc import Sequence

from hydromemo.core.paths import safe_name
from hydromemo.core.results import Result, in_language
from hydromemo.documents.drawings import cad
from hydromemo.documents.drawings.contents import Contents
from hydromemo.documents.drawings.described import drawings_of
from hydromemo.documents.drawings.dxf import dxf_text
from hydromemo.documents.drawings.frame import LOGO, framed
from hydromemo.documents.drawings.gis import layers_of
from hydromemo.documents.drawings.lettering import one_line
from hydromemo.documents.drawings.pages import page_svg
from hydromemo.documents.drawings.shapes import Shape
from hydromemo.documents.drawings.sheets import PAPER, Sheet
from hydromemo.documents.typst.convert import pages_pdf
from hydromemo.language.wording import Wording


def sheets_pdf(results: Sequence[Result], language: str) -> bytes:
    """Return the A3 sheets. They have no style sheet, so the faster engine always sets them."""
    pages = [(one_line(name), page_svg(shapes)) for name, shapes in pages_of(results, language)]
    logo = results[0].facts.get("logo")
    return pages_pdf(pages, _title(results, language), language, PAPER, logo and (logo, LOGO))


def _title(results: Sequence[Result], language: str) -> str:
    study = in_language(results[0].facts["title"], language)
    return one_line(f"{study} – {Wording(language, 'labels').text('sheet.set')}")


def sheets_of(results: Sequence[Result], language: str) -> list[Sheet]:
    """Draw every sheet, without its frame."""
    return [entry.sheet(n) for n, entry in enumerate(Contents(results, language).entries, 1)]


def pages_of(results: Sequence[Result], language: str) -> list[tuple[str, list[Shape]]]:
    """Return each sheet's bookmark and shapes."""
    words, sheets = Wording(language, "labels"), sheets_of(results, language)
    return [
        (
            f"{number}. {sheet.name}",
            framed(sheet, results[0].facts, f"{number}/{len(sheets)}", words),
        )
        for number, sheet in enumerate(sheets, 1)
    ]


def cad_files(results: Sequence[Result], language: str) -> dict[str, str]:
    """Return the DXF files and the GeoJSON in the study's own system, by their path in the output folder."""
    contents, crs, files = Contents(results, language), results[0].facts.get("crs"), {}
    drawings = {
        "general-layout": cad.general(contents),
        "node-fittings": cad.whole_sheets(contents, "fittings"),
        "details": cad.whole_sheets(contents, "detail"),
    }
    for result in filter(drawings_of, contents.results):
        name = f"{result.section}-{safe_name(result.item)}"
        drawings[f"{name}-profile"] = cad.profiles(contents, result.address)
        if "plan" in drawings_of(result):
            drawings[f"{name}-plan"] = cad.plan(contents, result.address)
            if crs and not result.facts.get("schematic"):
                for layer, text in layers_of(result, crs).items():
                    files[f"gis/{name}-{layer}.geojson"] = text
    layers = Wording(contents.settings.get("layer_language") or language, "labels")
    for name, (model, layouts) in drawings.items():
        if model:
            files[f"drawings/{name}.dxf"] = dxf_text(model, layouts, layers)
    return files
