"""What `watch` shows is what a build writes, whatever it has kept or guessed."""

from multiprocessing.pool import ThreadPool

from support import edit

from hydromemo.core.cache import Cache
from hydromemo.documents.gallery import draw_all
from hydromemo.documents.memoir.compose import compose
from hydromemo.study.project import open_project
from hydromemo.study.provenance import provenance
from hydromemo.study.running import run_project
from hydromemo.workflow.preview import Preview

PROJECT = """study: {title: T}
demand:
  horizons: [2040]
  zones: {village: {population: 900, census_year: 2020, growth: 2 %, per_capita: 80 l/d}}
scenarios: {faster: {demand.zones.village.growth: 3 %}}
"""
TANK = (
    "tanks: {tank: {daily_volume: 90 m3/d, outflow: {k_max_hour: 2}, water_depth: 3 m}}\nscenarios:"
)


def from_nothing(folder):
    project = open_project(folder)
    results = [*run_project(project).values(), provenance(project)]
    return compose(results, "en", draw_all(results, "en", Cache()), Cache())


def test_the_page_is_that_of_a_clean_build_after_each_kind_of_edit(tmp_path):
    (file := tmp_path / "project.yaml").write_text(PROJECT, "utf-8")
    with ThreadPool(1) as painters:
        preview = Preview(tmp_path, "en", painters)
        pages = [preview.html(preview.draft())]
        # The same figures with other values, another scenario, then more figures.
        for old, new in (("900", "950"), ("3 %", "4 %"), ("scenarios:", TANK)):
            edit(file, old, new)
            pages.append(preview.html(preview.draft()))
            assert pages[-1] == from_nothing(tmp_path)
    assert len(set(pages)) == 4
