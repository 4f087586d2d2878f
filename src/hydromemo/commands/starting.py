"""The process in which `hydromemo build` runs its jobs: Snakemake, or a rebuild of one project."""

import json
import os
import subprocess
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from hydromemo.core import processes
from hydromemo.core.events import LISTENING
from hydromemo.core.paths import PROFILES, SNAKEFILE, WORK, project_name
from hydromemo.workflow.jobs import store_of

Process = subprocess.Popen[str]


def sets_pdfs(arguments: Namespace) -> bool:
    """Tell whether a build goes as far as the PDFs."""
    return arguments.only in (None, "pdf")


def start_snakemake(arguments: Namespace, projects: Sequence[Path], root: Path) -> Process:
    """Start Snakemake in the output folder."""
    config = [
        f"{key}={value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)}"
        for key, value in _config(arguments, projects).items()
    ]
    options = ["--snakefile", str(SNAKEFILE), "--directory", str(root), "--config", *config]
    options += ["--workflow-profile", str(PROFILES / "default")]
    options += ["--cores", str(arguments.cores or "all"), "--nolock"]
    if profile := arguments.profile:
        found = next(
            (p for p in (Path(profile), PROFILES / profile) if (p / "config.yaml").is_file()), None
        )
        options += ["--profile", str(found.absolute()) if found else profile]
    options += ["--dry-run"] * arguments.dry_run + list(arguments.snakemake)
    return _start("launch", [_preparations(arguments, projects[0], root), *options])


def start_rebuild(arguments: Namespace, projects: Sequence[Path], root: Path) -> Process:
    """Start the jobs of one project, whose output folder exists."""
    config, ahead = _config(arguments, projects), _preparations(arguments, projects[0], root)
    return _start("rebuild", [ahead, str(root), json.dumps(config), str(_cores(arguments))])


def _start(module: str, request: Sequence[str]) -> Process:
    environment = {LISTENING: "1", "PYTHONUTF8": "1", "OPENBLAS_NUM_THREADS": "1"}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return processes.start(f"hydromemo.workflow.{module}", request, environment, **pipes)


def _config(arguments: Namespace, projects: Sequence[Path]) -> dict[str, Any]:
    config = {"projects": [str(path.absolute()) for path in projects], "output": "."}
    config |= {key: getattr(arguments, key) for key in ("lang", "only", "engine")}
    config["since"] = arguments.since and [arguments.since]
    return {key: value for key, value in config.items() if value}


def _cores(arguments: Namespace) -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return arguments.cores or (len(allowed(0)) if allowed else os.cpu_count()) or 1


def _preparations(arguments: Namespace, project: Path, root: Path) -> str:
    """Return what each worker is to prepare before its first job, if there is a core to spare."""
    is_here = not (arguments.dry_run or arguments.profile or arguments.snakemake)
    if not is_here or arguments.only == "tables" or _cores(arguments) < 2:
        return "[]"
    engine = (arguments.engine or "weasyprint") if sets_pdfs(arguments) else ""
    may_rehearse = sets_pdfs(arguments) and arguments.engine != "weasyprint"
    work = root / project_name(project) / WORK
    return json.dumps([
        [language, engine, str(store_of(work, "typeset_memoir", language)) if may_rehearse else ""]
        for language in ([arguments.lang] if arguments.lang else ["fr", "en"])
    ])  # fmt: skip
