"""How each job of a workspace is run, and what the command is told of it."""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from subprocess import CalledProcessError
from typing import Any

from hydromemo.core.cache import write_whole
from hydromemo.core.events import CONFIG, listening, tell
from hydromemo.core.held import Held
from hydromemo.core.problems import InputError
from hydromemo.workflow import light, publish
from hydromemo.workflow.declared import require_rules
from hydromemo.workflow.digests import program_digest
from hydromemo.workflow.jobs import Job
from hydromemo.workflow.plan import Plan
from hydromemo.workflow.reporting import report
from hydromemo.workflow.workers import WORKERS
from hydromemo.workflow.workspace import Workspace


class Runner:
    """Runs the jobs that it is given. Snakemake chooses their order, or else `rebuild.py`."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        try:
            require_rules()
            self.workspace = Workspace(config)
        except InputError as error:
            if listening():
                report(error.problems, CONFIG)
            raise

    def announce(self, name: str) -> Plan:
        """Plan a project and tell what is to be done, or report and raise its faults."""
        with self._refusing(name):
            plan = self.workspace.plan(name)
        report(plan.warnings, name)
        tell("planned", project=name, jobs=Counter(job.rule for job in plan.to_run()))
        return plan

    def compute(self, job: Job, name: str) -> None:
        """Run a light job, in this process."""
        # A value that a reference brings can be out of bounds.
        with _told(job, name), self._refusing(name):
            write_whole(job.path, light.run(job, self.workspace.plan(name)))

    def delegate(self, job: Job, name: str) -> None:
        """Run a heavy job, in a worker."""
        files = [str(each.path.absolute()) for each in (job, *job.inputs)]
        engine = self.workspace.plan(name).engine
        arguments = [job.rule, name, job.subject, program_digest(), engine, *files]
        with _told(job, name):
            if status := WORKERS.run(job.subject, arguments):
                raise CalledProcessError(status, job.rule)

    def publish(self, name: str) -> None:
        """Publish a project's files."""
        try:
            with self._refusing(name):
                publish.publish(self.workspace.plan(name))
        except Held as held:
            for path in held.paths:
                tell("held", project=name, file=str(path.absolute()))
            raise

    @contextmanager
    def _refusing(self, name: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.workspace.refused[name] = error
            report(error.problems, name)
            raise
        except Exception as error:
            if listening():  # Snakemake's own account starts with a line that gives no cause
                print(f"{type(error).__name__}: {error}", file=sys.stderr)
            raise


@contextmanager
def _told(job: Job, project: str) -> Iterator[None]:
    """Tell the command when a job starts, and how it ends."""
    subject = job.task.id if job.task else job.subject
    details = {"project": project, "rule": job.rule, "subject": subject}
    tell("started", **details)
    try:
        yield
    except Exception:
        tell("failed", **details)
        raise
    tell("done", **details)
