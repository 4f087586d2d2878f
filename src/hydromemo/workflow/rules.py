"""The functions that the Snakefile's rules call."""

import sys
import uuid
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError

from hydromemo.core.events import STARTED, listening, tell
from hydromemo.core.held import Held
from hydromemo.core.paths import WORK
from hydromemo.core.problems import InputError
from hydromemo.language.messages import explain, say
from hydromemo.workflow import publish
from hydromemo.workflow.config import require_a_project
from hydromemo.workflow.jobs import PRODUCTS, Job
from hydromemo.workflow.overview import Status, write_overview
from hydromemo.workflow.runner import Runner


class Rules:
    """One run of the workflow. Snakemake matches files by their names with `/`, on Windows too."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        try:
            self.runner = Runner(config)
            self.workspace = self.runner.workspace
            if not listening():  # the command keeps back the projects that are up to date
                require_a_project(self.workspace.config)
        except InputError as error:
            raise WorkflowError("\n".join(map(explain, error.problems))) from None
        self.root = self.workspace.root.as_posix().replace("{", "{{").replace("}", "}}")

    def file(self, rule: str, suffix: str = "json") -> str:
        """Return the pattern of a rule's files."""
        suffix = PRODUCTS[rule].suffix if rule in PRODUCTS else suffix
        return Path(self.root, "{project}", WORK, rule, f"{{key}}.{suffix}").as_posix()

    def needs(self, rule: str) -> Callable[[Any], list[str]]:
        """Return the input function of a rule."""
        return lambda wildcards: [job.path.as_posix() for job in self._job(rule, wildcards).inputs]

    def targets(self, wildcards: Any) -> list[str]:
        """Return what a whole build asks for."""
        return self._targets

    def wanted(self, wildcards: Any) -> list[str]:
        """Return the files that a project publishes."""
        return [job.path.as_posix() for job in self.workspace.plan(wildcards.project).wanted]

    def compute(self, rule: str, wildcards: Any) -> None:
        """Run a light job, in Snakemake's own process."""
        self.runner.compute(self._job(rule, wildcards), wildcards.project)

    def delegate(self, rule: str, wildcards: Any) -> None:
        """Run a heavy job, in a worker."""
        self.runner.delegate(self._job(rule, wildcards), wildcards.project)

    def publish(self, wildcards: Any) -> None:
        """Publish a project's files."""
        try:
            self.runner.publish(wildcards.project)
        except Held as held:
            raise WorkflowError("\n".join(say("held", file=path) for path in held.paths)) from None

    def refuse(self, wildcards: Any) -> None:
        """Fail the build of a project whose input is wrong."""
        raise WorkflowError(say("refused", project=wildcards.project))

    def start(self) -> None:
        """Let the command know that this is a build."""
        if listening():
            sys.stderr.write(f"\n{STARTED}")

    def sum_up(self) -> None:
        """Write the summary of all the projects, unless the command does."""
        if not listening():
            write_overview(
                self.workspace.root, {name: self._status(name) for name in self.workspace.paths}
            )

    @cached_property
    def _targets(self) -> list[str]:
        files = []
        for name in self.workspace.paths:
            work = self.workspace.root / name / WORK
            try:
                plan = self.runner.announce(name)
            except InputError:
                files.append(work / "refuse_project" / "input.done")
                continue
            files += [job.path for job in plan.wanted]
            if publish.is_published(plan):
                tell("current", project=name)
            else:  # a name that no earlier run has left: publishing is owed, whatever was computed
                files.append(work / "publish" / f"{uuid.uuid4().hex[:8]}.done")
        return [file.as_posix() for file in files]

    def _job(self, rule: str, wildcards: Any) -> Job:
        return self.workspace.plan(wildcards.project).jobs[rule, wildcards.key]

    def _status(self, name: str) -> Status:
        if name in self.workspace.refused:
            return "refused"
        return "built" if publish.is_published(self.workspace.plan(name)) else "failed"
