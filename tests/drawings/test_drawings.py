import base64
import io
import json
import math
import os
import pickle
import re
import subprocess
import sys
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader
from support import EXAMPLE_NAMES, compute, results_of

from hydromemo.core.paths import EXAMPLES
from hydromemo.core.results import Result, Table
from hydromemo.documents.drawings.dossier import cad_files, pages_of, sheets_pdf
from hydromemo.documents.drawings.pages import page_svg
from hydromemo.documents.drawings.shapes import BLUE, EARTH, RED, Circle, Line, Text, overlap
from hydromemo.documents.drawings.sheets import PAPER
from hydromemo.documents.typst.convert import pages_pdf

MAIN = """
mains:
  m: {kind: gravity, flow: 5 l/s, start_level: 150 m, end_level: 112 m, length: %s m, depth: 1 m,
      profile: profile.csv, catalogue: ductile-iron}
"""
SEWER = "sewers: {%s: {nodes: n.csv, pipes: p.csv, system: storm, catalogue: sewer-concrete}}\n"
ODD = r"<b>é %%c \P $x$ ورقلة"


def main(folder, ground, study=""):
    table = "chainage_m,ground_level_m\n" + "".join(f"{x},{z}\n" for x, z in ground)
    return list(compute(folder, MAIN % ground[-1][0] + study, profile_csv=table).values())


def sewer(folder, study="study: {title: T, crs: 32631}", name="s", first="A"):
    """Two pipes: 300 m to the east, then 120 m to the north."""
    nodes = f"node,ground_level_m,x_m,y_m\n{first},103,500000,4000000\nB,101,500300,4000000\nC,100,500300,4000120\n"
    pipes = f"pipe,from,to,length_m,design_flow_l_s\np,{first},B,300,40\nq,B,C,120,55\n"
    results = compute(folder, SEWER % name + study, n_csv=nodes, p_csv=pipes)
    return [result for address, result in results.items() if address != "scheme"]


def titled(results, language, title):
    return [page for page in pages_of(results, language) if title in page[0]]


def typeset(results, language, title):
    pages = [(name, page_svg(shapes)) for name, shapes in titled(results, language, title)]
    return PdfReader(io.BytesIO(pages_pdf(pages, title, language, PAPER, None))).pages


def strokes(page, colour):
    """Return the lines of one colour in a PDF page's own content, in millimetres."""
    wanted = pytest.approx([int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)], abs=0.002)
    matrix, pen, stack, path, found = np.eye(3), None, [], [], []
    for operands, operator in page.get_contents().operations:
        if operator == b"q":
            stack.append((matrix, pen))
        elif operator == b"Q":
            matrix, pen = stack.pop()
        elif operator == b"cm":
            matrix = (
                np.column_stack([np.reshape(operands, (3, 2)), [0, 0, 1]]).astype(float) @ matrix
            )
        elif operator in (b"RG", b"SCN"):
            pen = [float(part) for part in operands]
        elif operator in (b"m", b"l"):
            path += [[]] if operator == b"m" else []
            path[-1].append((np.array([*map(float, operands), 1]) @ matrix)[:2] * 25.4 / 72)
        elif operator in (b"S", b"B", b"f", b"n"):
            found += [np.array(part) for part in path if operator == b"S" and pen == wanted]
            path = []
    return sorted(found, key=lambda points: -np.ptp(points, axis=0).sum())


def letters(page):
    return page.extract_text().replace(" ", "")


def read_dxf(text):
    document = ezdxf.read(io.StringIO(text))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    assert document.units == 6
    assert not document.modelspace().query('*[layer=="0"]')
    return document.modelspace()


def texts_of(shapes):
    return [shape.text for shape in shapes if isinstance(shape, Text)]


def assert_tidy(pages):
    """Nothing leaves the frame, only the frame's own contents lie in its foot, and no texts meet."""
    for name, shapes in pages:
        outlines = [shape.corners() for shape in shapes if isinstance(shape, Text)]
        points = [point for outline in outlines for point in outline]
        points += [p for shape in shapes if isinstance(shape, Line) for p in shape.points]
        points += [shape.at for shape in shapes if isinstance(shape, Circle)]
        assert (np.min(points, axis=0) >= 10).all() and (
            np.max(points, axis=0) <= (410, 287)
        ).all(), name
        low, high = np.min(outlines, axis=1), np.max(outlines, axis=1)
        assert not ((low[:, 1] < 44) & (high[:, 1] > 44)).any(), name
        near = np.triu(((low[:, None] < high) & (low < high[:, None])).all(axis=2), 1)
        texts = texts_of(shapes)
        met = [
            (texts[i], texts[j]) for i, j in np.argwhere(near) if overlap(outlines[i], outlines[j])
        ]
        assert met == [], name


def test_overlap_tells_crossing_texts_from_parallel_ones():
    one = Text("text", (0, 0), "a long label", angle=45)
    assert overlap(one.corners(), replace(one, angle=-45).corners())
    assert not overlap(one.corners(), replace(one, at=(4, 0)).corners())


def test_a_profile_measures_what_its_scales_say(tmp_path):
    results = main(tmp_path, [(0, 150), (200, 125), (600, 110)])
    (page,) = typeset(results, "en", "Long profile")
    assert np.array(page.mediabox, float)[2:] * 25.4 / 72 == pytest.approx([420, 297], abs=0.01)
    ((across, up),) = set(re.findall(r"H1/(\d+)–V1/(\d+)", letters(page)))
    ground, head = strokes(page, EARTH)[0], strokes(page, BLUE)[0]
    assert ground[-1, 0] - ground[0, 0] == pytest.approx(600_000 / int(across), abs=0.02)
    assert ground[0, 1] - ground[-1, 1] == pytest.approx(40_000 / int(up), abs=0.02)
    assert head[0] == pytest.approx(ground[0], abs=0.02)


def test_a_plan_measures_what_its_scale_says(tmp_path):
    (page,) = typeset(sewer(tmp_path), "en", "– Plan")
    (scale,) = re.findall(r"1/(\d{3,})", page.extract_text())
    east, north = (points[1] - points[0] for points in strokes(page, RED)[:2])
    assert east == pytest.approx([300_000 / int(scale), 0], abs=0.02)
    assert north == pytest.approx([0, 120_000 / int(scale)], abs=0.02)


def test_the_bands_give_the_survey(tmp_path):
    ((_, shapes),) = titled(main(tmp_path, [(0, 150), (200, 125.5), (600, 110)]), "fr", "Profil")
    assert {"200,00", "400,00", "600,00", "125,50", "124,50", "122,5"} <= set(texts_of(shapes))


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_the_examples_are_tidy_and_pass_the_audit(name):
    results = list(results_of(EXAMPLES / name).values())
    for language in ("fr", "en"):
        assert_tidy(pages_of(results, language))
    files = cad_files(results, "fr")
    drawings = [text for path, text in files.items() if path.endswith(".dxf")]
    assert drawings and all(len(read_dxf(text)) for text in drawings)


def test_every_sewer_is_on_a_profile_and_a_schematic_has_no_north():
    results = results_of(EXAMPLES / "ouargla")
    pages = pages_of(list(results.values()), "en")
    named = {text for name, shapes in pages if "profile" in name for text in texts_of(shapes)}
    assert set(results["sewers.town"].tables["nodes"]["node"]) <= named
    first = texts_of(pages[1][1])
    assert "Schematic, not to scale" in first and "N" not in first


@pytest.mark.parametrize("step", [1, 7, 40])
def test_a_dense_profile_is_cut_without_a_gap_or_a_collision(tmp_path, step):
    chainages = sorted({*range(0, 4000, step), 1001, 1002, 1003, 4000})
    ground = [(x, round(145 - x / 110 + 3 * math.sin(x / 90), 2)) for x in chainages]
    pages = titled(main(tmp_path, ground), "fr", "Profil")
    assert len(pages) > 1
    assert_tidy(pages)
    length = 0
    for _, shapes in pages:
        drawn = next(shape for shape in shapes if shape.layer == "ground").points
        scale = int(re.search(r"H 1/(\d+)", " ".join(texts_of(shapes)))[1])
        length += (drawn[-1][0] - drawn[0][0]) * scale / 1000
    assert length == pytest.approx(4000)


@pytest.mark.slow
def test_a_city_takes_a_bounded_number_of_sheets_and_says_so(tmp_path):
    study, *_, small = sewer(tmp_path)
    nodes, pipes = small.tables["nodes"], small.tables["pipes"]
    manholes, reaches = small.tables["manholes"], small.tables["reaches"]
    grid = [(x, y) for y in range(500) for x in range(11)]
    lines = [[f"{x}.{y}", f"{x + 1}.{y}"] for x, y in grid if x < 10]
    tables = {
        "nodes": Table(nodes.columns, [[f"{x}.{y}", *nodes.rows[0][1:]] for x, y in grid]),
        "pipes": Table(pipes.columns, [[a, a, b, *pipes.rows[0][3:]] for a, b in lines]),
        "manholes": Table(manholes.columns, [[f"{x}.{y}", *manholes.rows[0][1:]] for x, y in grid]),
        "reaches": Table(reaches.columns, [[a, a, a, b, *reaches.rows[0][4:]] for a, b in lines]),
    }
    facts = {
        "positions": [[60 * (x + 11 * (y % 8)), 60 * (y // 8)] for x, y in grid],
        "lines": [list(range(i, i + 10)) for i in range(0, 5000, 10)],
        "existing": [False] * 5000,
    }
    city = replace(small, tables=small.tables | tables, facts=small.facts | facts, works=[])
    pages = pages_of([study, city], "en")
    assert len(pages) <= 10 + 16 + 2 * 40
    last = next(shapes for name, shapes in reversed(pages) if "Long profile" in name)
    assert any("those of the main lines" in text for text in texts_of(last))
    assert any("Given in the workbook" in text for text in texts_of(pages[0][1]))
    assert_tidy(pages[:4])


def test_cad_and_gis_are_in_the_project_s_coordinates(tmp_path):
    files = cad_files(sewer(tmp_path), "en")
    pipe = read_dxf(files["drawings/sewers-s-plan.dxf"]).query('LWPOLYLINE[layer=="PIPE"]')[0]
    assert list(pipe.vertices()) == [(500000, 4000000), (500300, 4000000)]
    profile = read_dxf(files["drawings/sewers-s-profile.dxf"])
    stretch = re.search(r"multiplied by (\d+)", " ".join(t.dxf.text for t in profile.query("TEXT")))
    ground = np.array(list(profile.query('LWPOLYLINE[layer=="GROUND"]')[0].vertices()))
    assert ground[[0, -1]] / (1, int(stretch[1])) == pytest.approx(np.array([(0, 103), (420, 100)]))
    layer = json.loads(files["gis/sewers-s-pipes.geojson"])
    assert layer["crs"]["properties"]["name"] == "urn:ogc:def:crs:EPSG::32631"
    assert layer["features"][1]["geometry"]["coordinates"] == [[500300, 4000000], [500300, 4000120]]
    assert layer["features"][1]["properties"]["design_flow_l_s"] == 55


def test_gis_needs_a_system_and_real_coordinates(tmp_path):
    study, *others = results_of(EXAMPLES / "ouargla").values()
    schematic = [replace(study, facts=study.facts | {"crs": "EPSG:32631"}), *others]
    for results in (sewer(tmp_path, study=""), schematic):
        assert {name.split("/")[0] for name in cad_files(results, "en")} == {"drawings"}


def test_users_text_stays_text_in_a_pdf_a_with_bookmarks(tmp_path):
    study, *others = sewer(
        tmp_path, f"study: {{title: '{ODD}', client: {'Long name ' * 40}}}", first=ODD
    )
    logo = io.BytesIO()
    Image.new("RGB", (30, 10), "teal").save(logo, "PNG")
    address = "data:image/png;base64," + base64.b64encode(logo.getvalue()).decode()
    results = [
        replace(study, facts=study.facts | {"logo": address}),
        replace(others[-1], item="../x"),
    ]
    assert_tidy(pages_of(results, "fr"))
    reader = PdfReader(io.BytesIO(sheets_pdf(results, "fr")))
    assert "□" not in letters(reader.pages[0])
    assert r"<b>é%%c\P$x$" in letters(reader.pages[0])
    assert reader.metadata.title.startswith(ODD) and reader.root_object["/Lang"] == "fr"
    assert b"pdfaid" in reader.root_object["/Metadata"].get_data()
    assert [reader.get_destination_page_number(mark) for mark in reader.outline] == [
        *range(len(reader.pages))
    ]
    assert len(reader.pages[1].images) == 1
    files = cad_files(results, "fr")
    assert all(name.count("/") == 1 for name in files)
    plan = read_dxf(next(text for name, text in files.items() if name.endswith("plan.dxf")))
    assert any(t.dxf.text.startswith(r"<b>é %%%%%%c \P") for t in plan.query("TEXT"))


def test_arabic_reads_from_the_right(tmp_path):
    pdf = sheets_pdf(sewer(tmp_path, "study: {title: Plan de ورقلة}"), "fr")
    read = subprocess.run(["pdftotext", "-l", "1", "-", "-"], input=pdf, capture_output=True)
    assert "ورقلة" in read.stdout.decode()


def test_a_study_with_nothing_to_draw_says_so(tmp_path):
    study = sewer(tmp_path)[0]
    lacking = Result(Table([], [[]]), facts={"lacks": "tanks.t"}, section="mains", item="feeder")
    ((_, shapes),) = pages_of([study, lacking], "en")
    assert "Not drawn, for lack of a result: feeder." in texts_of(shapes)
    assert cad_files([study, lacking], "en") == {}


def test_another_process_in_another_time_zone_gives_the_same_bytes(tmp_path):
    results = sewer(tmp_path)
    script = (
        "import pickle, sys; from hydromemo.documents.drawings.dossier import *; r = pickle.load(sys.stdin.buffer);"
        "pickle.dump((sheets_pdf(r, 'fr'), cad_files(r, 'fr')), sys.stdout.buffer)"
    )
    other = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(results),
        env=os.environ | {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7"},
        capture_output=True,
        check=True,
    )
    assert pickle.loads(other.stdout) == (sheets_pdf(results, "fr"), cad_files(results, "fr"))
