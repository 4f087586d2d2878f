"""Run a task, given the results that it needs."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from hydromemo.core.cache import Cache, digest
from hydromemo.core.checks import Check, lacking
from hydromemo.core.memory import few_collections
from hydromemo.core.problems import InputError, problem
from hydromemo.core.results import Result, Table
from hydromemo.core.works import UNDESIGNED, Work, declared
from hydromemo.project.reading import Reference
from hydromemo.project.scenarios import BASE
from hydromemo.study.backdrops import atlas_for, with_backdrop
from hydromemo.study.ground import on_ground
from hydromemo.study.inputs import inputs_of
from hydromemo.study.origins import origins
from hydromemo.study.places import with_places
from hydromemo.study.project import Project, target_of
from hydromemo.study.scenarios import compare_scenarios
from hydromemo.study.tasks import Task
from hydromemo.subjects.brief import Brief, Lacking
from hydromemo.subjects.demand.schema import TOTAL
from hydromemo.subjects.registry import STEPS, SUBJECTS


def run_task(task: Task, upstream: Mapping[str, Result]) -> Result:
    """Run one task. If an earlier one left it without a value, its result says which."""
    subject = SUBJECTS[task.step.section]
    run, columns = subject.part(task.step.module, "run"), list(task.columns.values())
    try:
        if any(reference.dimensions for reference in task.reading.references):
            task = task.resolved(lambda reference: _value(reference, upstream))
        result: Result = run(task.item, _brief(task, upstream))
        result = on_ground(result, task.step.section, task.ground)
        inputs, tables = inputs_of(task) if task.step.section != "memoir" else ([], {})
        found = {given.key: given for given in result.inputs}  # a level that the step itself finds
        idle = {f"{task.address}.{key}" for key in result.facts.get("idle", ())}  # it did not read
        inputs = [found.get(i.key, i) for i in inputs if i.origin != "default" or i.key not in idle]
    except Lacking as missing:
        checks = [_not_computed(task, str(missing), upstream)]
        result = Result(
            Table(columns, [[None] * len(columns)]), checks=checks, facts={"lacks": str(missing)}
        )
        if subject.works:
            label = getattr(task.item, "name", None) or task.id
            result.works.append(Work(id=UNDESIGNED, kind=UNDESIGNED, quantity=None, label=label))
        inputs, tables = [], {}
    except ArithmeticError as error:  # values that are each in range, and together overflow
        raise InputError(
            problem("not_computable", task.item.place(), name=task.address, cause=error)
        ) from error
    assumed = {f"{task.address}.{k}": why for k, why in getattr(task.item, "assumed", {}).items()}
    for catalogue, own in task.catalogues:
        reasons = own.assumed if own else {}
        assumed |= {f"catalogues.{catalogue.id}.{key}": why for key, why in reasons.items()}
    assumed |= {f"economics.{key}": why for key, why in task.economics.assumed.items()}
    name = getattr(task.item, "name", None) or {}
    result = with_places(result, task, upstream)
    result = with_backdrop(result, atlas_for(task.step.section, task.item, task.reading))
    return replace(
        result,
        section=task.step.section,
        item=task.id,
        name=name,
        inputs=inputs,
        input_tables=tables,
        assumed=assumed,
        works=declared(result.works, task.address, {k.name: k for k in subject.works}, task.built),
    )


def _brief(task: Task, upstream: Mapping[str, Result]) -> Brief:
    return Brief(
        item=task.id,
        criteria=task.criteria,
        economics=task.economics,
        catalogues=[catalogue for catalogue, _ in task.catalogues],
        market=task.market,
        rates=task.rates,
        upstream=dict(upstream),
        connections=task.connections,
        untied=task.untied,
        partners={other.address: (other.item, _brief(other, {})) for other in task.partners},
        simulated=task.simulated,
        origins=partial(origins, task.reading.root),
    )


@few_collections()
def run_project(project: Project, cache: Cache | None = None) -> dict[str, Result]:
    """Run a project and its scenarios in this process; return its results by address, in the memoir's order."""
    cache = cache or Cache()
    return with_scenarios(project, run_steps(project, cache), cache)


def with_scenarios(project: Project, base: dict[str, Result], cache: Cache) -> dict[str, Result]:
    """Run a project's scenarios, and add their comparison to its own results."""
    if not project.scenarios:
        return base
    studies = {BASE: base} | {
        name: run_steps(own, cache) for name, own in project.scenarios.items()
    }
    comparison = compare_scenarios(
        {name: list(s.values()) for name, s in studies.items()}, project.about
    )
    return base | {comparison.address: Result.loads(comparison.dumps())}


def run_steps(project: Project, cache: Cache) -> dict[str, Result]:
    """Run the tasks of one project or scenario, but for those whose result is in the cache."""
    results, _ = _with_keys(project, cache)
    return {address: results[address] for address in project.tasks}


def _with_keys(project: Project, cache: Cache) -> tuple[dict[str, Result], dict[str, str]]:
    results: dict[str, Result] = {}
    keys: dict[str, str] = {}
    kept, kept_keys = _with_keys(project.keeps, cache) if project.keeps else ({}, {})

    def computed(task: Task) -> str:
        upstream = {a: results[a] for a in project.needs[task.address]}
        return run_task(
            task, upstream | {a: kept[a] for a in project.kept_from(task.address)}
        ).dumps()

    for task in project.in_order():
        address = task.address
        before = [keys[a] for a in project.needs[address]]
        before += [kept_keys[a] for a in project.kept_from(address)]
        keys[address] = digest(address, task.fingerprint(), *before)
        results[address] = Result.loads(cache.get(keys[address], partial(computed, task)))
    return results, keys


def _not_computed(task: Task, missing: str, upstream: Mapping[str, Result]) -> Check:
    """Fail a task that lacks a result. Those that it leaves without theirs are the same finding."""
    owners = (
        result.checks[0].owner
        for address, result in upstream.items()
        if "lacks" in result.facts and f"{missing}.".startswith(f"{address}.")
    )
    check = lacking("earlier_result", missing)
    return replace(check, checked=False, owner=next(owners, task.address))


def _value(reference: Reference, upstream: Mapping[str, Result]) -> float:
    result = upstream[target_of(reference)]
    values = result.values
    parts = next(step.parts for step in STEPS if step.section == reference.section)
    if parts in result.tables and reference.item not in ("", TOTAL):
        table = result.tables[parts]
        values = table.where(**{table.columns[0].name: reference.item}).records()[0]
    if values[reference.quantity] is None:
        raise Lacking(str(reference))
    return float(values[reference.quantity])
