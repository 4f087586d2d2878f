"""The dossier as a whole: its list, its tags, its schedules and its node fittings."""

import io
import re
from functools import cache

import ezdxf
import pytest
from support import EXAMPLE_NAMES, compute, faults, memoir_html, read_csv, results_of, tables_of

from hydromemo.core.paths import EXAMPLES
from hydromemo.core.works import LOTS
from hydromemo.documents.drawings import bands, plan_view
from hydromemo.documents.drawings.contents import Contents
from hydromemo.documents.drawings.dossier import cad_files, pages_of
from hydromemo.documents.drawings.dxf import layer_name
from hydromemo.documents.drawings.fittings import parts_of
from hydromemo.documents.drawings.shapes import LAYERS, Text
from hydromemo.language.wording import Wording, entries
from hydromemo.subjects.registry import WORK_KINDS

# R -- 200 m -- A -- 100 m -- B, then north-east to D; and from A, 150 m north to C, through a reducer.
NETWORK = """
networks:
  n:
    nodes:
      - {node: R, elevation: 100 m, x_m: 1000, y_m: 5000}
      - {node: A, elevation: 70 m, x_m: 1200, y_m: 5000}
      - {node: B, elevation: 69 m, x_m: 1300, y_m: 5000}
      - {node: C, elevation: 40 m, demand: 1 l/s, x_m: 1200, y_m: 5150}
      - {node: D, elevation: 68 m, demand: 2 l/s, x_m: 1360, y_m: 5060}
    pipes:
      - {pipe: RA, from: R, to: A, length: 200 m, size: 110}
      - {pipe: AB, from: A, to: B, length: 100 m, size: 90}
      - {pipe: AC, from: A, to: C, length: 150 m, size: 63}
      - {pipe: BD, from: B, to: D, length: 85 m, size: 90}
    sources: {R: 102 m}
    valves: [{valve: RP, pipe: AC, setting: 12 m}]
    profiles: [[R, A, B, D], [R, A, C]]
    catalogue: pe100-pn10
"""
ASSUMED = "    assumed: {nodes: Sketched.}\n"
STATION = """
sewers:
  s:
    system: wastewater
    nodes: [{node: A, ground_level_m: 100}, {node: B, ground_level_m: 100}]
    pipes: [{pipe: p, from: A, to: B, length_m: 100}]
    catchments: [{catchment: c, pipe: p, population: 5400}]
    wastewater: {per_capita: 200 l/d, peak_factor: 2}
lift_stations:
  L:
    sewer: s
    node: B
    outlet_level: 103 m
    dry_pumps: {curve: [{flow: 30 l/s, head: 16 m}]}
    force_main:
      inner_diameter: 160 mm
      profile:
        - {chainage_m: 0, ground_level_m: 100}
        - {chainage_m: 100, ground_level_m: 94}
        - {chainage_m: 200, ground_level_m: 109}
        - {chainage_m: 400, ground_level_m: 104}
surge: {trip: {main: lift_stations.L, event: pump-trip, wave_speed: 400 m/s, air_vessel: {}}}
"""


def network(folder, more="", study=""):
    return list(compute(folder, f"{NETWORK}{more}study: {{title: T, {study}}}").values())


def texts_of(shapes):
    return [shape.text for shape in shapes if isinstance(shape, Text)]


def page(pages, title):
    return next(shapes for name, shapes in pages if title in name.replace("\xa0", " "))


@cache
def example(name):
    contents = Contents(list(results_of(EXAMPLES / name).values()), "fr")
    return contents, [(entry, entry.sheet(n)) for n, entry in enumerate(contents.entries, 1)]


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_no_work_of_an_example_is_on_no_sheet(name):
    contents, sheets = example(name)
    rows = read_csv(tables_of(results_of(EXAMPLES / name))["tables/works.csv"])
    rows = [row for row in rows if WORK_KINDS[row["kind"]].lot != "earthworks"]
    rows = [row for row in rows if row["kind"] != "pressure_test"]
    shown = {work for _, sheet in sheets for work in sheet.works}
    assert [row["work"] for row in rows if (row["item"], row["work"]) not in shown] == []
    # A work that has a place is lettered on a plan or a profile, by its tag or by its own name.
    drawn = (sheet.shapes for entry, sheet in sheets if entry.kind in ("plan", "profile"))
    written = {word for shapes in drawn for t in texts_of(shapes) for word in re.split("[ ,]+", t)}
    tags = {key: tagged.tag for tagged in contents.register.tagged for key in tagged.keys}
    lines = ("pipe", "house_connection", "connection_pipe")
    placed = [
        r for r in rows if r["kind"] not in lines and (r["node"] or r["chainage_m"] or r["x_m"])
    ]
    assert placed
    assert [
        r["work"] for r in placed if tags.get((r["item"], r["work"]), r["node"]) not in written
    ] == []


def test_a_diagram_is_one_sheet_with_every_node_and_every_sill():
    sewer = results_of(EXAMPLES / "ouargla")["sewers.town"]
    (diagram,) = (sheet for entry, sheet in example("ouargla")[1] if entry.kind in ("key", "plan"))
    texts = texts_of(diagram.shapes)
    assert set(sewer.tables["nodes"]["node"]) <= set(texts) and "N" not in texts
    sills = [float(t.split()[-1].replace(",", ".")) for t in texts if t.startswith("DO-")]
    assert sorted(sills) == pytest.approx(
        sorted(sewer.tables["overflows"]["sill_level"]), abs=0.0051
    )
    assert sum(text.startswith("Ø") for text in texts) == len(sewer.tables["pipes"].rows)


def test_the_list_is_that_of_the_sheets_and_draws_nothing(tmp_path, monkeypatch):
    results = network(tmp_path)
    pages = pages_of(results, "en")
    monkeypatch.setattr(plan_view, "draw_backdrop", None)
    monkeypatch.setattr(bands, "_curves", None)
    listed = Contents(results, "en").listed
    assert [f"{sheet.number}. {sheet.title}" for sheet in listed] == [name for name, _ in pages]
    assert {sheet.title for sheet in listed} <= set(texts_of(pages[0][1]))
    assert all(
        s.scale in texts_of(shapes) for s, (_, shapes) in zip(listed, pages, strict=True) if s.scale
    )


def test_the_memoir_cites_and_lists_the_sheets(tmp_path):
    results = compute(tmp_path, NETWORK)
    names = [name for name, _ in pages_of(list(results.values()), "fr")]
    last = next(i for i, name in enumerate(names, 1) if "Carnet de nœuds" in name)
    html = memoir_html(results, "fr")
    assert f"Voir les planches\xa02 à {last} du dossier de plans" in html
    assert all(name.partition(". ")[2] in html for name in names)


def test_a_study_with_nothing_to_draw_lists_no_sheet(tmp_path):
    results = compute(
        tmp_path,
        "demand: {horizons: 2040, zones: {z: {population: 900, census_year: 2020, growth: 2 %}}}",
    )
    assert "List of sheets" not in memoir_html(results, "en")


def test_a_reducer_is_on_the_profile_that_goes_through_it_alone(tmp_path):
    pages = pages_of(network(tmp_path), "en")
    for end, is_there in (("C", True), ("D", False)):
        sheet = next(
            shapes for _, shapes in pages if f"Path\xa0R\xa0→\xa0{end}" in texts_of(shapes)
        )
        assert any(shape.layer == "reducer" for shape in sheet) is is_there
        assert any(text.startswith("RP Pressure") for text in texts_of(sheet)) is is_there


def test_a_force_main_has_its_profile_with_its_station_and_its_devices(tmp_path):
    pages = pages_of(list(compute(tmp_path, STATION).values()), "en")
    texts = texts_of(page(pages, "Long profile – Force main"))
    assert {"94.00", "109.00", "400.00"} <= set(texts)
    assert {"LS-1", "WO-1", "AV-1", "SV-1"} <= {text.split(" ")[0] for text in texts}


def test_the_fittings_of_a_node_follow_its_sizes_and_its_angles(tmp_path):
    contents = Contents(network(tmp_path), "en")
    parts = {j.name: parts_of(j, contents.words) for j in contents.junctions["networks.n"]}
    assert {"Tee Ø110 × 63", "Taper Ø110 × 90"} <= set(parts["A"])
    assert not any("Bend" in part for part in parts["A"])
    assert not any(part.startswith(("Taper", "Bend")) for part in parts["RP"])
    assert parts["B"] == ["Bend Ø90, 45°"]
    assert "Blank end Ø90" in parts["D"] and parts["R"] == []


def test_the_schedules_give_what_sets_a_node_out(tmp_path):
    texts = texts_of(page(pages_of(network(tmp_path), "fr"), "Nomenclature"))
    assert {"1\u202f360,00", "5\u202f060,00", "68,00", "85,00", "RP"} <= set(texts)


@pytest.mark.parametrize(
    ("more", "study", "is_plan"),
    [
        ("", "", True),
        (ASSUMED, "", False),
        (ASSUMED, "drawings: {schematic: false}", True),
        ("", "drawings: {schematic: true}", False),
    ],
)
def test_sketched_coordinates_have_no_north_no_scale_and_set_nothing_out(
    tmp_path, more, study, is_plan
):
    pages = pages_of(network(tmp_path, more, study), "en")
    texts = texts_of(pages[1][1])
    assert ("N" in texts) is is_plan
    assert any(re.fullmatch(r"1/\d{3,}", text) for text in texts) is is_plan
    assert ("1,360.00" in texts_of(page(pages, "Schedules"))) is is_plan


def test_the_scales_are_those_asked_for(tmp_path):
    asked = "drawings: {plan_scale: 1/500, profile_scale: '1:2 500', level_scale: 1000}"
    contents = Contents(network(tmp_path, study=asked), "en")
    scales = {
        (entry.kind, entry.scale) for entry in contents.entries if entry.kind in ("plan", "profile")
    }
    assert scales == {("plan", "1/500"), ("profile", "H 1/2500 – V 1/1000")}


def test_a_scale_that_no_sheet_can_hold_gives_way_and_says_so(tmp_path):
    pages = pages_of(network(tmp_path, study="drawings: {level_scale: 1/50}"), "en")
    assert any(
        "smaller scale than was asked" in text for text in texts_of(page(pages, "Long profile"))
    )


@pytest.mark.parametrize("typed", ["large", "2/1000", "1/0", "0.002"])
def test_what_is_no_scale_is_refused(tmp_path, typed):
    (fault,) = faults(tmp_path, f"{NETWORK}study: {{title: T, drawings: {{plan_scale: {typed}}}}}")
    assert fault.code == "not_a_scale"


def test_the_title_block_names_those_who_sign(tmp_path):
    revision = (
        "revisions: [{revision: A, date: 2025-01-02, description: D, author: Au, checker: Ch}]"
    )
    for _, shapes in pages_of(
        network(tmp_path, study=f"{revision}, drawings: {{approved_by: Ap}}"), "en"
    ):
        texts = texts_of(shapes)
        signed = [
            texts[texts.index(f"{role} by / initials") + 1]
            for role in ("Drawn", "Checked", "Approved")
        ]
        assert signed == ["Au", "Ch", "Ap"]


def test_items_that_share_coordinates_have_a_general_layout():
    entry, sheet = example("cedar-hollow")[1][1]
    assert set(entry.items) == {"mains.spring", "networks.town", "sewers.foul"}
    assert {"main_line", "water_line", "sewer_line", "tank"} <= {s.layer for s in sheet.shapes}
    assert "layout" not in {entry.kind for entry, _ in example("ait-adella")[1]}


def test_the_dxf_has_blocks_and_a_layout_at_the_scale_of_its_sheet(tmp_path):
    results = network(tmp_path, study="drawings: {plan_scale: 2000}")
    files = {path: ezdxf.read(io.StringIO(text)) for path, text in cad_files(results, "fr").items()}
    assert not any((audit := file.audit()).errors or audit.fixes for file in files.values())
    plan = files["drawings/networks-n-plan.dxf"]
    reducer = plan.modelspace().query('INSERT[name=="REDUCTEUR_DE_PRESSION"]')[0]
    assert tuple(reducer.dxf.insert)[:2] == (1200, 5000)
    assert plan.layers.get("CONDUITE").description == "PIPE"
    layout = plan.paperspace("Planche 2")
    assert (layout.dxf.paper_width, layout.dxf.paper_height) == (420, 297)
    _, view = layout.viewports()
    assert view.dxf.view_height * 1000 / view.dxf.height == pytest.approx(2000)
    assert tuple(view.dxf.view_center_point)[:2] == (1180, 5075)
    assert {"1/2000", "Approuvé par / visa", "N"} <= {t.dxf.text for t in layout.query("TEXT")}


def test_a_french_study_may_keep_the_english_layers(tmp_path):
    files = cad_files(network(tmp_path, study="drawings: {layer_language: en}"), "fr")
    plan = ezdxf.read(io.StringIO(files["drawings/networks-n-plan.dxf"]))
    assert {"PIPE", "NODE_TEXT", "REDUCER"} <= {layer.dxf.name for layer in plan.layers}


def test_each_layer_has_its_own_french_name():
    french = Wording("fr", "labels")
    assert [
        n for n in LAYERS if f"sheet.layer.{n}" not in french and f"sheet.legend.{n}" not in french
    ] == []
    assert len({layer_name(name, french) for name in LAYERS}) == len(LAYERS)


def test_a_work_has_the_same_number_in_both_languages():
    pairs = {
        (e["fr"], e["en"]) for key, e in entries("labels").items() if key.startswith("sheet.tag.")
    }
    assert {f"sheet.tag.{lot}" for lot in LOTS if lot != "earthworks"} <= set(entries("labels"))
    assert len(pairs) == len(dict(pairs)) == len({english for _, english in pairs})
