"""The second engine, against the first and against the HTML that both are made from."""

import io
import re
import subprocess
import unicodedata
from collections import Counter
from itertools import permutations

import pytest
from authored_sample import authored_html
from lxml.html import document_fromstring
from markupsafe import Markup
from pypdf import PdfReader
from support import EXAMPLE_NAMES, memoir_html, results_of

from hydromemo.core.paths import EXAMPLES, TEMPLATES
from hydromemo.core.problems import InputError
from hydromemo.documents.drawings.dossier import pages_of, sheets_pdf
from hydromemo.documents.drawings.shapes import Text
from hydromemo.documents.memoir.equations import svg_address
from hydromemo.documents.memoir.pdf import render_pdf
from hydromemo.documents.typst.convert import memoir_pdf
from hydromemo.documents.typst.maths import equation


def text_of(pdf):
    printed = subprocess.run(
        ["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True
    )
    return unicodedata.normalize("NFKC", printed.stdout.decode())


def decimals(text):
    return Counter(re.findall(r"\d,\d+", text))


def titles(outline):
    flat = (titles(part) if isinstance(part, list) else [part.title] for part in outline)
    return ["".join(title.split()) for some in flat for title in some]


def page(body):
    return f'<html lang="fr"><head><title>T</title></head><body>{body}</body></html>'


@pytest.fixture(scope="module")
def html(tmp_path_factory):
    return authored_html(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="module")
def pdf(html):
    made, complaints = memoir_pdf(html)
    assert complaints == []
    return made


def test_it_has_the_numbers_and_the_bookmarks_of_weasyprint(html, pdf):
    other = render_pdf(html)[0]
    wanted = decimals(text_of(other))
    assert len(wanted) > 20 and not wanted - decimals(text_of(pdf))
    assert titles(PdfReader(io.BytesIO(pdf)).outline) == titles(
        PdfReader(io.BytesIO(other)).outline
    )


def test_it_is_pdf_a_and_the_same_every_time(html, pdf):
    reader = PdfReader(io.BytesIO(pdf))
    assert b"<pdfaid:part>3</pdfaid:part>" in reader.trailer["/Root"]["/Metadata"].get_data()
    assert (reader.trailer["/Root"]["/Lang"], reader.metadata.title) == ("fr", "Eau <w:p> & co")
    assert memoir_pdf(html)[0] == pdf


def test_the_contents_give_the_page_of_each_chapter_and_link_to_it(pdf):
    reader, pages = PdfReader(io.BytesIO(pdf)), text_of(pdf).split("\f")
    contents = next(number for number, text in enumerate(pages) if "\nSommaire\n" in text)
    for chapter in (entry for entry in reader.outline if not isinstance(entry, list)):
        if chapter.title[0].isdigit():
            words = r"\s*".join(map(re.escape, chapter.title.split()))
            number = reader.get_destination_page_number(chapter) + 1
            assert re.search(rf"{words}\s+{number}\b", pages[contents]), chapter.title
    assert len(reader.pages[contents]["/Annots"]) > 20


def test_equations_are_text_and_a_wide_table_turns_the_page(pdf):
    assert re.search(r"1\s?234\s*×\s*100", text_of(pdf))
    wide = [
        own for own in PdfReader(io.BytesIO(pdf)).pages if own.mediabox.width > own.mediabox.height
    ]
    assert [own.extract_text().count("1234,56") for own in wide] == [16]


@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=[pytest.mark.slow] * (n != "ain-taya")) for n in EXAMPLE_NAMES]
)
def test_an_example_loses_no_figure_of_its_text_or_of_its_formulas(name):
    html = memoir_html(results_of(EXAMPLES / name), "fr")
    body = document_fromstring(html).find("body")
    formulas = [image.get("alt") for image in body.find_class("math")]
    assert all(map(equation, formulas))
    wanted = decimals(" ".join(body.itertext())) + decimals(
        " ".join(re.findall(r"\\text\{([^}]*)\}", " ".join(formulas)))
    )
    made, complaints = memoir_pdf(html)
    printed = text_of(made)  # in which an exponent runs on from its base
    assert [number for number, count in wanted.items() if printed.count(number) < count] == []
    assert complaints == []


TRAPS = ['#read("main.typ")', '"] #panic() ["', "$x$ *a* _b_", r"\u{41} \ //", "@a <b> `c`", "= T"]


@pytest.mark.parametrize(
    "holder",
    [
        "<p>{}</p>",
        "<h2>{}</h2>",
        "<pre>{}</pre>",
        "<ul><li>{}</li></ul>",
        "<table><tr><td>{}</td></tr></table>",
    ],
)
def test_a_users_text_stays_text(holder):
    body = "".join(holder.format(trap.replace("<", "&lt;")) for trap in TRAPS)
    printed = text_of(memoir_pdf(page(body))[0])
    assert [trap for trap in TRAPS if trap not in printed] == []


def test_an_equation_runs_no_code():
    image = r"""<img class="math" alt='\text{") #panic("}+\frac{a;b}{c,d}'>"""
    assert '") #panic("' in text_of(memoir_pdf(page(f"<p>{image}</p>"))[0])


@pytest.mark.parametrize(
    "address", ["main.typ", "file:///etc/hostname", "https://example.org/a.png"]
)
def test_no_picture_is_fetched(address):
    with pytest.raises(InputError):
        memoir_pdf(page(f'<p><img src="{address}"></p>'))


def test_a_character_that_no_font_has_is_named():
    made, complaints = memoir_pdf(page("<p>Puits 井 nord</p>"))
    assert "Puits □ nord" in text_of(made)
    assert complaints == ['no font has "井" (U+4E95)']


def test_what_a_projects_own_template_adds_is_not_lost():
    body = """<dl><dt>alpha</dt><dd>beta</dd></dl><x-note>gamma <a href="#nowhere">delta</a></x-note>
    <table><tr><th colspan="2">epsilon</th></tr><tr><td rowspan="2">zeta</td><td><p>eta</p></td></tr>
    <tr><td>theta</td></tr></table>"""
    wanted = "alpha beta gamma delta epsilon zeta eta theta"
    assert sorted(text_of(memoir_pdf(page(body))[0]).split()) == sorted(wanted.split())


def test_the_sheets_hold_every_figure_that_is_drawn():
    results = list(results_of(EXAMPLES / "ain-taya").values())
    pdf, pages = sheets_pdf(results, "fr"), pages_of(results, "fr")
    reader = PdfReader(io.BytesIO(pdf))
    assert titles(reader.outline) == ["".join(name.split()) for name, _ in pages]
    assert {round(own.mediabox.width / 72 * 25.4) for own in reader.pages} == {420}
    drawn = " ".join(s.text for _, shapes in pages for s in shapes if isinstance(s, Text))
    assert decimals(text_of(pdf)) == decimals(drawn)


@pytest.mark.parametrize(
    "latex",
    [
        r"\begin{pmatrix}1&2\\3&4\\5&6\end{pmatrix}",
        r"\begin{cases}\dfrac{1}{2}&3\\4&5{,}6\end{cases}",
        r"\begin{aligned}1&=2+3\\4&=5+6\end{aligned}",
    ],
)
def test_an_authors_arrays_are_text(latex):
    image = Markup('<p><img class="math" alt="{}"></p>').format(latex)
    assert sorted(re.findall(r"\d", text_of(memoir_pdf(page(image))[0]))) == list("123456")


def test_a_list_in_two_columns_is_read_in_order_from_page_to_page():
    entries = "".join(
        f'<a class="entry"><span>{i}</span> {"mot " * (i % 30)}</a>' for i in range(200)
    )
    body = "<p>Avant</p>" * 20 + f'<div class="columns">{entries}</div>'
    printed = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"],
        input=memoir_pdf(page(body))[0],
        capture_output=True,
        check=True,
    ).stdout.decode()
    places = [
        (sheet, float(x) > 290, float(y), int(number))
        for sheet, words in enumerate(printed.split("<page"))
        for x, y, number in re.findall(r'xMin="(.*?)" yMin="(.*?)".*>(\d+)<', words)
        if float(y) < 785  # above the page's own number
    ]
    assert [number for *_, number in sorted(places)] == list(range(200))


def test_a_drawing_may_mix_any_scripts_in_a_line():
    words = ["ورقلة", "profil", "لا", "→", "ⴰⵢⵜ", "√", "عَيْن", "שלום", "Việt", "漢"]
    lines = [f"{a} {b} {c}" for a, b, c in permutations(words, 3)][::7]
    texts = "".join(f'<text y="{12 * (i + 1)}">{line}</text>' for i, line in enumerate(lines))
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="600" height="1300">{texts}</svg>'
    pdf, complaints = memoir_pdf(
        page(f'<figure class="own"><img src="{svg_address(svg)}"></figure>')
    )
    assert complaints == ['no font has "漢" (U+6F22)']
    assert text_of(pdf).count("profil") == sum("profil" in line for line in lines)


def test_its_colours_and_sizes_of_text_are_those_of_the_style_sheet():
    css, typ = ((TEMPLATES / f"memoir.{kind}").read_text("utf-8") for kind in ("css", "typ"))
    assert set(re.findall(r'rgb\("(\w{6})"\)', typ)) == set(re.findall(r"#([0-9a-f]{6})\b", css))
    sizes = set(re.findall(r"font(?:-size)?: ([\d.]+pt)", css))
    assert len(sizes) > 10
    assert [size for size in sizes if not re.search(rf"(?<![\d.]){size}", typ)] == []


@pytest.mark.parametrize("rows", [4, 20])
def test_no_row_of_a_table_is_left_alone_on_a_page(rows):
    cells = "".join(f"<tr><td>row{n}</td></tr>" for n in range(rows))
    table = f'<div class="table"><table><thead><tr><th>head</th></tr></thead><tbody>{cells}</tbody></table></div>'
    sheets = (
        f'<div class="front"><p>{"x<br>" * lines}x</p>{table}</div>' for lines in range(26, 48)
    )
    counts = [own.count("row") for own in text_of(memoir_pdf(page("".join(sheets)))[0]).split("\f")]
    assert sum(counts) == 22 * rows
    assert set(counts) - {0} == ({4} if rows == 4 else {*range(2, 19), 20})
