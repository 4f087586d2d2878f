"""Which engine sets the PDFs, and the PDF of `watch`."""

import subprocess
import sys

import pytest
from pypdf import PdfReader
from support import edit, write_project

from hydromemo.core.problems import InputError
from hydromemo.study.project import open_project
from hydromemo.workflow import pango
from hydromemo.workflow.plan import Request, plan_project

TANK = "tanks: {t: {daily_volume: 300 m3/d, outflow: {hours: 6-18}}}\n"


def plan(folder, memoir="", **request):
    project = open_project(write_project(folder, TANK + memoir, own_css="p { color: red }"))
    return plan_project(project, folder / "out", Request(**request))


@pytest.fixture
def no_pango(monkeypatch):
    monkeypatch.setitem(pango.SYSTEM_LIBRARIES, "no-such-library", "libno-such-package")


@pytest.mark.parametrize(
    ("memoir", "asked", "engine"),
    [
        ("", "", "weasyprint"),
        ("", "typst", "typst"),
        ("memoir: {engine: typst}", "", "typst"),
        ("memoir: {engine: typst}", "weasyprint", "weasyprint"),
    ],
)
def test_the_command_comes_before_the_project(tmp_path, memoir, asked, engine):
    planned = plan(tmp_path, memoir, engine=asked)
    assert (planned.engine, planned.warnings) == (engine, [])


def test_typst_stands_in_for_an_engine_that_is_not_named(tmp_path, no_pango):
    planned = plan(tmp_path)
    assert (planned.engine, [w.code for w in planned.warnings]) == ("typst", ["typst_instead"])
    assert plan(tmp_path, only="html").warnings == plan(tmp_path, engine="typst").warnings == []
    with pytest.raises(InputError) as refusal:
        plan(tmp_path, "memoir: {engine: weasyprint}")
    assert [(p.code, p.place.line) for p in refusal.value.problems] == [("pango_needed", 2)]


def test_typst_warns_that_it_ignores_a_style_sheet(tmp_path):
    (ignored,) = plan(tmp_path, "memoir: {css: own.css}", engine="typst").warnings
    assert (ignored.code, ignored.place.line) == ("css_ignored", 2)
    assert plan(tmp_path, "memoir: {css: own.css}").warnings == []


def test_another_engine_sets_the_pdfs_again_and_nothing_else(tmp_path):
    first, second = (plan(tmp_path, engine=engine).jobs for engine in ("weasyprint", "typst"))
    redone = {rule for rule, _ in second.keys() - first.keys()}
    assert redone == {"typeset_memoir", "write_synthesis"}


@pytest.mark.parametrize("engine", ["typst", pytest.param("weasyprint", marks=pytest.mark.slow)])
def test_watch_keeps_the_pdf_fresh(tmp_path, engine):
    project = write_project(tmp_path / "p", TANK)
    command = [sys.executable, "-u", "-m", "hydromemo", "watch", "p", "--pdf", "--engine", engine]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as watching:

        def next_pdf():
            next(line for line in watching.stdout if "preview.fr.pdf" in line)
            pages = PdfReader(tmp_path / "output/p/preview.fr.pdf").pages
            return "".join(page.extract_text() for page in pages)

        try:
            assert "437" not in next_pdf()
            edit(project / "project.yaml", "300 m3", "437 m3")
            assert "437" in next_pdf()
        finally:
            watching.terminate()
