"""A project built again without Snakemake."""

import threading
from pathlib import Path

import pytest
from support import edit, hydromemo, jobs, published, starter

from hydromemo.workflow.jobs import Job, Product
from hydromemo.workflow.rebuild import run_in_order


def job(name, *inputs, effort=1):
    return Job(name, Path(name), Product("json", effort=effort), list(inputs))


def test_the_longest_chain_goes_first_and_each_job_after_its_inputs():
    done_before, step, other = job("done"), job("step"), job("other", effort=5)
    pdf, ran = job("pdf", step, done_before, effort=80), []
    assert run_in_order([other, pdf, step], lambda own: ran.append(own.rule), cores=1)
    assert ran == ["step", "pdf", "other"]


def test_as_many_jobs_run_at_once_as_there_are_cores():
    pair, running, most = threading.Barrier(2, timeout=60), set(), []

    def run(own):
        running.add(own.rule)
        pair.wait()
        most.append(len(running))
        pair.wait()
        running.remove(own.rule)

    assert run_in_order([job(str(n)) for n in range(6)], run, cores=2)
    assert set(most) == {2}


@pytest.mark.parametrize("error", [ValueError("no"), SystemExit(2)])
def test_a_failure_stops_what_waits_for_it_and_nothing_else(error):
    bad, ran = job("bad", effort=9), []

    def run(own):
        if own is bad:
            raise error
        ran.append(own.rule)

    assert not run_in_order([bad, job("after", bad), job("apart")], run, cores=1)
    assert ran == ["apart"]


def test_it_gives_the_files_of_snakemake_and_keeps_them_when_an_edit_is_refused(tmp_path):
    file, build = starter(tmp_path / "p") / "project.yaml", ("build", "p", "--only", "tables")
    assert jobs(hydromemo(*build, cwd=tmp_path))
    logs = set((tmp_path / "output/.snakemake/log").iterdir())
    edit(file, "population: 1500", "population: 1700")
    assert "demand" in jobs(hydromemo(*build, cwd=tmp_path))
    assert set((tmp_path / "output/.snakemake/log").iterdir()) == logs
    assert jobs(hydromemo(*build, "--output", "first", cwd=tmp_path))
    assert published(tmp_path / "output/p") == published(tmp_path / "first/p")

    edit(file, "population: 1700", "population: many")
    run = hydromemo(*build, cwd=tmp_path)
    assert (run.returncode, "project.yaml:" in run.stderr) == (2, True)
    assert "Traceback" not in run.stderr
    assert published(tmp_path / "output/p") == published(tmp_path / "first/p")
