"""`hydromemo build`: run the workflow, show its progress and sum it up."""

import contextlib
import json
import signal
import subprocess
import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from hydromemo.commands import BAD_INPUT, BAD_MACHINE, DIFFERENT, DONE, Stop
from hydromemo.commands.locks import locked
from hydromemo.commands.progress import Bar, on_a_terminal
from hydromemo.commands.report import Report
from hydromemo.commands.starting import sets_pdfs, start_rebuild, start_snakemake
from hydromemo.core.events import CONFIG, MARK, STARTED
from hydromemo.core.paths import project_file, project_name
from hydromemo.core.problems import InputError, Place, listing, problem
from hydromemo.workflow.pango import how_to_install, missing_libraries
from hydromemo.workflow.receipt import Receipt


def run(arguments: Namespace) -> int:
    """Build some projects. One that is missing or wrong does not stop the others."""
    files = [project_file(path) for path in arguments.projects]
    if not any(file.is_file() for file in files):
        raise InputError(*(problem("no_project", Place(str(file))) for file in files))
    if arguments.engine == "weasyprint" and sets_pdfs(arguments) and (lacks := missing_libraries()):
        command = how_to_install(lacks)
        raise Stop(BAD_MACHINE, "missing_libraries", names=", ".join(lacks), command=command)
    root = arguments.output.resolve()
    names = [project_name(path) for path in arguments.projects]
    report = Report(root, list(dict.fromkeys(names)), language=arguments.lang or "")
    if arguments.dry_run:
        succeeded = _run_jobs(arguments, arguments.projects, report)
    else:
        with locked([root / name for name in report.projects]):
            succeeded = _build(arguments, names, report)
    if CONFIG in report.refused:
        return BAD_INPUT
    if report.held and report.held.issuperset(report.unfinished()):
        return BAD_MACHINE
    if not succeeded and (not report.refused or (report.unfinished() and not arguments.dry_run)):
        raise Stop(BAD_MACHINE, "build_failed", cause=report.cause(), log=report.save_log())
    if report.unfinished() and not _only_looked(arguments, report):
        raise Stop(BAD_MACHINE, "not_summed_up", names=listing(report.unfinished()))
    if report.refused:
        return BAD_INPUT
    return DIFFERENT if report.failed_checks and arguments.strict else DONE


def _only_looked(arguments: Namespace, report: Report) -> bool:
    """Tell whether no build was asked for: a dry run, or a question to Snakemake such as `-- --dag`."""
    elsewhere = report.built.keys() - set(report.projects)  # `-- --config projects=…`
    built = STARTED in report.log or elsewhere
    return bool(arguments.dry_run or (arguments.snakemake and not arguments.strict and not built))


def _build(arguments: Namespace, names: Sequence[str], report: Report) -> bool:
    """Send the projects that have work to do through the workflow, and sum up them all."""
    engine = sets_pdfs(arguments) and (arguments.engine or missing_libraries())
    request = f"{arguments.lang} {arguments.only} {engine}"
    receipts = [
        Receipt(path, report.root / name, request)
        for path, name in zip(arguments.projects, names, strict=True)
    ]
    plain = not (arguments.since or arguments.snakemake) and len(set(names)) == len(names)
    stale = []
    for name, receipt in zip(names, receipts, strict=True):
        if name != name.encode(errors="replace").decode():  # Snakemake cannot name its files
            fault = problem("folder_name_encoding", Place(str(receipt.project)))
            report.hear({"kind": "problem", "project": name, **asdict(fault)})
        elif plain and (warnings := receipt.warnings()) is not None:
            for event in (*warnings, {"kind": "current", "project": name}):
                report.hear(event)
        else:
            stale.append(receipt)
    is_rebuild = plain and not arguments.profile and len(stale) == 1 and stale[0].exists()
    projects = [receipt.project for receipt in stale]
    succeeded = not stale or _run_jobs(arguments, projects, report, is_rebuild)
    for receipt in stale:
        if plain and receipt.folder.name in report.built:
            receipt.write(report.warnings[receipt.folder.name])
    report.sum_up()
    return succeeded


def _run_jobs(
    arguments: Namespace, projects: Sequence[Path], report: Report, is_rebuild: bool = False
) -> bool:
    """Run the workflow, and listen to it. Snakemake's own log shows only when it is spoken to."""
    is_spoken_to = bool(arguments.dry_run or arguments.snakemake)
    start = start_rebuild if is_rebuild else start_snakemake
    with start(arguments, projects, report.root) as process:
        try:
            # The jobs of a cluster send no news.
            if on_a_terminal() and not is_spoken_to and not arguments.profile:
                report.progress = Bar(several_projects=len(projects) > 1)
            for line in process.stdout or ():
                if line.startswith(MARK):
                    report.hear(json.loads(line.removeprefix(MARK)))
                elif line == STARTED:
                    report.log.append(line)
                elif line.strip():
                    report.log.append(line)
                    if is_spoken_to and not report.refused:
                        print(line, end="")
            return process.wait() == 0
        except KeyboardInterrupt:
            # Leave Snakemake a moment to cancel what it has submitted.
            if sys.platform != "win32":  # whose console has told every process
                process.send_signal(signal.SIGINT)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(5)
            raise
        finally:
            report.progress.close()
