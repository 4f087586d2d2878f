"""An edit redoes only the jobs that read what it changes."""

import pytest
from support import edit, starter

from hydromemo.core.cache import Cache
from hydromemo.documents.word import pictures
from hydromemo.documents.word.convert import to_docx
from hydromemo.study.project import open_project
from hydromemo.workflow.plan import Request, plan_project

MORE = """
laying: {}
costs: {prices: [{code: tank, price: 250}]}
scenarios: {lossy: {demand.losses: 30 %}}
memoir: {dedication: To the village}
"""
MEMOIR = {"record_provenance", "write_memoir", "typeset_memoir", "write_docx"}


def redone(folder, old, new, engine="typst", more=MORE):
    """Return the rules that would run after an edit of a project that is built."""
    project = starter(folder / "p", more)
    (project / "own.css").write_text("p { color: red }")

    def plan():
        return plan_project(open_project(project), folder / "out", Request(engine=engine))

    for job in plan().to_run():
        job.path.parent.mkdir(parents=True, exist_ok=True)
        job.path.touch()
    edit(project / "project.yaml", old, new)
    return {job.rule for job in plan().to_run()}


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_the_authors_text_redoes_the_memoir_alone(tmp_path, engine):
    assert redone(tmp_path, "To the village", "To the town", engine) == {"gather_text", *MEMOIR}


def test_a_comment_redoes_the_memoir_alone_for_the_digest_in_its_annex(tmp_path):
    assert redone(tmp_path, "the village}", "the village}  # later") == MEMOIR


def test_the_authors_style_also_redoes_the_synthesis(tmp_path):
    rules = redone(tmp_path, "{dedication:", "{css: own.css, dedication:", "weasyprint")
    assert rules == {"gather_text", "write_synthesis", *MEMOIR}


def test_a_price_redoes_the_bill_and_no_drawing(tmp_path):
    rules = redone(tmp_path, "price: 250", "price: 300")
    assert {"estimate_costs", "write_tender", "write_study_book", "write_tables"} <= rules
    assert not rules & {"draw_sheets", "write_cad", "estimate_demand"}


def test_a_scenario_redoes_no_drawing_and_no_tender(tmp_path):
    rules = redone(tmp_path, "losses: 30 %}", "losses: 35 %}")
    assert {"compare_scenarios", "tabulate_scenario", "write_synthesis"} <= rules
    assert not rules & {"draw_sheets", "write_cad", "write_tender"}


def test_word_draws_again_only_the_figures_that_changed(monkeypatch):
    def page(*colours):
        svg = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='5' fill='{}'/></svg>"
        images = (f'<p><img src="data:image/svg+xml,{svg.format(c)}"></p>' for c in colours)
        return f"<html lang='en'><body>{''.join(images)}</body></html>"

    kept, drawn, raster = Cache(), [], pictures.rastered
    fresh = to_docx(page("red", "green"))
    to_docx(page("red", "blue"), kept)
    kept.turn()
    monkeypatch.setattr(pictures, "rastered", lambda *svg: drawn.append(svg[0]) or raster(*svg))
    assert to_docx(page("red", "green"), kept) == fresh
    assert ["green" in svg for svg in drawn] == [True]
