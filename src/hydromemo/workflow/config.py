"""What a run of the workflow is asked to do, from Snakemake's `--config`."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hydromemo.core.events import CONFIG
from hydromemo.core.paths import EXAMPLES, project_file
from hydromemo.core.pdf_engines import PDF_ENGINES
from hydromemo.core.problems import InputError, Place, Problem, problem, unknown
from hydromemo.workflow.jobs import STAGES
from hydromemo.workflow.plan import Request

KEYS = ("projects", "output", "only", "lang", "since", "engine")
SINGLE = ("output", "only", "since", "engine")
CHOICES = {"only": STAGES, "lang": ("fr", "en"), "engine": PDF_ENGINES}


@dataclass(frozen=True)
class Config:
    """The projects, the folder that receives their output, and what is asked of each."""

    projects: list[Path]
    root: Path
    request: Request


def read_config(config: Mapping[str, Any]) -> Config:
    """Read the keys, which are all optional, or raise their faults."""
    given = {key: _listed(value) for key, value in config.items()}
    if faults := [fault for key, values in given.items() for fault in _faults(key, values)]:
        raise InputError(*faults)
    output, only, since, engine = ("".join(given.get(key, ())) for key in SINGLE)
    examples = sorted(path.parent for path in EXAMPLES.glob("*/project.yaml"))
    return Config(
        [Path(path) for path in given.get("projects", ())] or examples,
        Path(output or "output"),
        Request(tuple(given.get("lang", ())), only, since, engine),
    )


def require_a_project(config: Config) -> None:
    """Refuse a run in which no project exists. One that is missing among others stops none of them."""
    files = [project_file(path) for path in config.projects]
    if not any(file.is_file() for file in files):
        raise InputError(*(problem("no_project", Place(str(file))) for file in files))


def _faults(key: str, values: list[str]) -> list[Problem]:
    place = Place(CONFIG, key=key)
    if key not in KEYS:
        return [unknown("unknown_key", place, key, KEYS)]
    if not values and key in ("projects", "output"):
        return [problem("config_empty", place)]
    if len(values) > 1 and key in SINGLE:
        return [problem("config_single", place)]
    if key in CHOICES:
        wrong = [value for value in values if value not in CHOICES[key]]
        return [unknown("unknown_choice", place, value, CHOICES[key]) for value in wrong]
    if key == "output":
        folder = Path(values[0])
        files = [path for path in (folder, *folder.parents) if path.is_file()]
        return [problem("config_not_a_folder", place, name=file) for file in files]
    return []


def _listed(value: Any) -> list[str]:
    """Snakemake gives a list, a text, a number, or a JSON list that it could not read as YAML."""
    if isinstance(value, str) and value.startswith("["):
        with suppress(ValueError):
            value = json.loads(value)
    parts = value if isinstance(value, list) else [value]
    return [str(part) for part in parts if part not in (None, "")]
