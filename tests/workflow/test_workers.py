"""The processes that run the heavy jobs."""

import time
import zipfile

import pytest

from hydromemo.workflow.workers import Workers


@pytest.fixture
def workers():
    yield (own := Workers())
    own.close()


def word(workers, folder, name):
    output = folder / "write_docx" / f"{name}.docx"
    request = ["write_docx", "p", "en", "program", "", str(output), str(folder / f"{name}.html")]
    return workers.run("en", request), output


def test_one_process_runs_job_after_job_and_is_replaced_when_one_fails(workers, tmp_path, capfd):
    for name in ("one", "two"):
        (tmp_path / f"{name}.html").write_text(f"<html lang='en'><body><p>page {name}</p></body>")
        status, output = word(workers, tmp_path, name)
        assert status == 0
        assert f"page {name}".encode() in zipfile.ZipFile(output).read("word/document.xml")
    assert len(workers._all) == 1
    status, output = word(workers, tmp_path, "missing")
    assert (status, output.exists()) == (1, False)
    assert "missing.html" in capfd.readouterr().err
    assert (word(workers, tmp_path, "one")[0], len(workers._all)) == (0, 2)
    workers.close()
    assert all(worker.process.poll() is not None for worker in workers._all)
    assert not workers._scratch.exists()


def test_a_job_is_answered_after_it_is_done_though_its_worker_was_preparing(workers, tmp_path):
    (tmp_path / "store.json").write_text('{"": {"page": "<img src=\'nowhere.png\'>"}}')
    (tmp_path / "one.html").write_text("<html lang='en'><body><p>one</p></body>")
    workers.prepare([["en", "typst", str(tmp_path / "store.json")]])
    while not workers._idle:
        time.sleep(0.01)
    status, output = word(workers, tmp_path, "one")
    assert (status, output.exists(), len(workers._all)) == (0, True, 1)
