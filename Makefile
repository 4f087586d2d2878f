PYTHON ?= python3
BIN := .venv/bin
PYTEST := PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n 2 --dist worksteal

.PHONY: example report test test-tools types windows-types style test-all benchmark reference setup lock wheels

example: .venv/runs  ## Install only what a build needs, and build one example
	$(BIN)/hydromemo build projects/ait-adella --engine typst

report: setup  ## Build every example into output/
	$(BIN)/hydromemo build $(dir $(wildcard projects/*/project.yaml))

test: .venv/installed
	$(MAKE) -j3 test-tools types windows-types style
	$(PYTEST) -m "not slow"

test-tools:
	sh scripts/system-packages.sh test

types:
	$(BIN)/mypy

windows-types:
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32

style:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports

test-all: test  ## Then the longest tests; run them before a release
	$(PYTEST) -m slow

benchmark: setup
	$(BIN)/python benchmarks/speed.py

reference: setup
	$(BIN)/python scripts/reference.py > docs/project-file.md

setup: .venv/installed
	sh scripts/system-packages.sh

$(BIN)/uv:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv==0.13.15

.venv/runs: requirements.txt pyproject.toml | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python -c requirements.txt -e .
	touch $@

.venv/installed: requirements.txt pyproject.toml | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode -r requirements.txt -e .
	touch $@

lock:  ## Pin the dependencies of pyproject.toml in requirements.txt
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate pyproject.toml -o requirements.txt

wheels: setup  ## Check that each pinned library has a wheel for Windows, macOS and Linux
	$(BIN)/python scripts/wheels.py
