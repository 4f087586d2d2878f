"""What is kept between runs of the program's own files."""

import pytest

from hydromemo.core import precompiled as store
from hydromemo.language import wording
from hydromemo.language.wording import Wording


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "STORE", tmp_path / "store")
    return store.STORE


def test_it_is_made_once_for_its_sources_and_again_if_damaged(folder):
    assert [store.precompiled(lambda n=n: [n], "a") for n in (1, 2)] == [[1], [1]]
    (file,) = folder.iterdir()
    assert store.precompiled(lambda: [3], "b") == [3]
    file.write_bytes(file.read_bytes()[:-2])
    assert [store.precompiled(lambda n=n: [n], "a") for n in (4, 5)] == [[4], [4]]


def test_a_folder_that_cannot_be_written_only_costs_time(folder):
    folder.write_text("a file in its place")
    assert [store.precompiled(lambda n=n: n, "a") for n in (1, 2)] == [1, 2]


def test_an_edit_of_the_wording_is_read(folder, tmp_path, monkeypatch):
    monkeypatch.setattr(wording, "WORDING", tmp_path)
    monkeypatch.setattr(wording, "entries", wording.entries.__wrapped__)
    (tmp_path / "own").mkdir()
    for word in ("one", "two"):
        (tmp_path / "own/a.yaml").write_text(f'key: {{en: "{word} {{{{ x }}}}"}}')
        assert Wording("en", "own").text("key", x=1) == f"{word} 1"
