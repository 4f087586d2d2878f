"""Every job of one project, and those that a build wants now."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from hydromemo.core.cache import digest
from hydromemo.core.paths import WORK, safe_name
from hydromemo.core.problems import Problem
from hydromemo.study.places import drawn_sections
from hydromemo.study.project import Project
from hydromemo.study.tasks import Task
from hydromemo.subjects.authorship.schema import Memoir
from hydromemo.workflow.digests import program_digest
from hydromemo.workflow.engine import choose_engine
from hydromemo.workflow.jobs import PRODUCTS, RESULT, STAGES, Job

TEXT = "memoir"  # the address of the author's text
LABEL = 24  # characters of an id in the name of a work file: Windows limits the length of a path


@dataclass(frozen=True)
class Request:
    """What a build asks for: some languages, a last stage, a revision to compare with, a PDF engine."""

    languages: tuple[str, ...] = ()
    only: str = ""
    since: str = ""
    engine: str = ""


@dataclass
class Plan:
    """The jobs of one project, by rule and file name."""

    project: Project
    folder: Path
    request: Request
    engine: str = ""  # none if no PDF is wanted
    warnings: list[Problem] = field(default_factory=list)
    jobs: dict[tuple[str, str], Job] = field(default_factory=dict)
    wanted: list[Job] = field(default_factory=list)

    def add(
        self,
        rule: str,
        inputs: list[Job],
        subject: str = "",
        own: str = "",
        task: Task | None = None,
    ) -> Job:
        """Plan a job, unless the same one is planned: so scenarios share the steps that they leave alone."""
        product = RESULT if task else PRODUCTS[rule]
        key = digest(rule, subject, program_digest(), own, *(job.path.name for job in inputs))
        label = safe_name((task.id if task else "") or subject or "all")[:LABEL]
        path = self.folder / WORK / rule / f"{label}.{key}.{product.suffix}"
        return self.jobs.setdefault(
            (rule, path.stem), Job(rule, path, product, inputs, subject, task)
        )

    def want(self, *jobs: Job) -> None:
        """Ask for some jobs, if the build goes as far as their stage."""
        last = STAGES.index(self.request.only or STAGES[-1])
        self.wanted += [job for job in jobs if STAGES.index(job.product.stage) <= last]

    def to_run(self) -> list[Job]:
        """Return the wanted jobs whose file is missing, with the missing ones that they wait for."""
        found: dict[Path, Job] = {}
        waiting = list(self.wanted)
        while waiting:
            job = waiting.pop()
            if job.path not in found and not job.path.exists():
                found[job.path] = job
                waiting += job.inputs
        return list(found.values())


def plan_project(project: Project, folder: Path, request: Request) -> Plan:
    """Plan a project."""
    plan = Plan(project, folder, request, warnings=list(project.warnings))
    if request.only not in ("tables", "html"):
        plan.engine, doubts = choose_engine(request.engine, project)
        plan.warnings += doubts
    steps = _steps(plan, project)
    results = _designs(steps)
    sections = drawn_sections(project.tasks.values())
    drawn = [job for job in results if job.task and job.task.step.section in sections]
    drawn = [results[0], *drawn] if drawn else []  # the cover fills the title blocks
    billed = [job for job in results if job.task and job.task.step.section == "costs"]
    compared = _scenarios(plan, results)
    designs, results, with_text = results, results + compared, steps + compared
    first = project.languages[0]  # of what is written once
    plan.want(plan.add("write_tables", results), plan.add("write_workbook", results, first))
    if drawn:
        plan.want(plan.add("write_cad", drawn, first))
    annexes = [plan.add("record_provenance", [], own=json.dumps(project.digests))]
    if request.since:
        from hydromemo.review.revisions import commit_of

        commit = commit_of(project.path, request.since)
        annexes.append(plan.add("compare_revision", results, commit, request.since))
    summed_up = with_text if _has_own_look(project) else results
    for language in dict.fromkeys([*project.languages, *request.languages]):
        figures = plan.add("draw_figures", designs, language)
        html = plan.add("write_memoir", [figures, *with_text, *annexes], language)
        # Typst sets the equations itself, so it does not wait for the HTML and its pictures of them.
        is_typst = plan.engine == "typst"
        documents = [] if is_typst and request.only == "pdf" else [html]
        documents += [
            plan.add("typeset_memoir", html.inputs if is_typst else [html], language, plan.engine),
            plan.add("write_docx", [html], language),
            plan.add("write_synthesis", [figures, *summed_up], language, plan.engine),
        ]
        documents += [plan.add("draw_sheets", drawn, language)] if drawn else []
        documents.append(plan.add("write_study_book", results, language))
        documents += [plan.add("write_tender", [results[0], *billed], language)] if billed else []
        if language in (request.languages or project.languages):
            plan.want(*documents)
    return plan


def _steps(plan: Plan, project: Project) -> list[Job]:
    """Plan the calculations, and return them in the memoir's order."""
    jobs: dict[str, Job] = {}
    kept = {job.subject: job for job in _steps(plan, project.keeps)} if project.keeps else {}
    for task in project.in_order():
        before = [jobs[address] for address in project.needs[task.address]]
        before += [kept[address] for address in project.kept_from(task.address)]
        jobs[task.address] = plan.add(
            task.step.rule, before, task.address, task.fingerprint(), task
        )
    return [jobs[address] for address in project.tasks]


def _designs(steps: list[Job]) -> list[Job]:
    """Leave out the author's text, so that editing it redoes nothing but the memoir."""
    return [job for job in steps if job.subject != TEXT]


def _has_own_look(project: Project) -> bool:
    memoir = project.tasks[TEXT].item if TEXT in project.tasks else None
    return isinstance(memoir, Memoir) and bool(memoir.css or memoir.templates)


def _scenarios(plan: Plan, base: list[Job]) -> list[Job]:
    """Plan each scenario's tables, and return the job that compares them: its inputs are study after study."""
    project, studies = plan.project, list(base)
    for name, scenario in project.scenarios.items():
        results = _designs(_steps(plan, scenario))
        plan.want(plan.add("tabulate_scenario", results, name))
        studies += results
    return (
        [plan.add("compare_scenarios", studies, own=json.dumps(project.about))]
        if project.scenarios
        else []
    )
