"""One project built again on this machine. Snakemake would take longer to start than its few jobs to run.

The jobs, their files and what runs them are those of the Snakefile: only their order is chosen here.
"""

import gc
import json
import os
import sys
import threading
import traceback
from collections import defaultdict
from collections.abc import Callable, Sequence
from graphlib import TopologicalSorter
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from hydromemo.core.events import tell
from hydromemo.core.memory import OBJECTS_BETWEEN_COLLECTIONS
from hydromemo.core.processes import received
from hydromemo.workflow.jobs import Job
from hydromemo.workflow.workers import WORKERS


def run_in_order(jobs: Sequence[Job], run: Callable[[Job], None], cores: int) -> bool:
    """Run each job after its inputs, the longest chain first. A failure stops only what waits for it."""
    by_path = {job.path: job for job in jobs}
    needs = {job.path: {i.path for i in job.inputs if i.path in by_path} for job in jobs}
    chains = _chains(needs, by_path)
    ended = SimpleQueue[tuple[Path, bool]]()

    def attempt(job: Job) -> None:
        try:
            run(job)
        except BaseException:
            traceback.print_exc()
            ended.put((job.path, False))
        else:
            ended.put((job.path, True))

    order = TopologicalSorter(needs)
    order.prepare()
    ready, running, done = list(order.get_ready()), 0, 0
    while ready or running:
        ready.sort(key=chains.__getitem__)
        while ready and running < cores:
            threading.Thread(target=attempt, args=(by_path[ready.pop()],), daemon=True).start()
            running += 1
        path, has_succeeded = ended.get()
        running -= 1
        if has_succeeded:
            done += 1
            order.done(path)
            ready += order.get_ready()
    return done == len(needs)


def _chains(needs: dict[Path, set[Path]], jobs: dict[Path, Job]) -> dict[Path, int]:
    """Return, for each job, the effort of the longest chain that starts with it."""
    chains: dict[Path, int] = defaultdict(int)
    for path in reversed([*TopologicalSorter(needs).static_order()]):
        chains[path] += jobs[path].product.effort
        for before in needs[path]:
            chains[before] = max(chains[before], chains[path])
    return chains


def _rebuild(config: dict[str, Any], cores: int) -> bool:
    # Only now that the workers are starting: these take a second to import.
    from hydromemo.workflow import light, publish
    from hydromemo.workflow.runner import Runner

    runner = Runner(config)
    (name,) = runner.workspace.paths
    plan = runner.announce(name)

    def run(job: Job) -> None:
        (runner.compute if job.task or job.rule in light.RULES else runner.delegate)(job, name)

    if not run_in_order(plan.to_run(), run, cores):
        return False
    if publish.is_published(plan):
        tell("current", project=name)
    else:
        runner.publish(name)
    return True


def main() -> None:
    """Build the project that the command names."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    preparations, root, config, cores = received()
    WORKERS.prepare(json.loads(preparations))
    try:
        os.chdir(root)  # as Snakemake does
        has_succeeded = _rebuild(json.loads(config), int(cores))
    except (Exception, KeyboardInterrupt):
        traceback.print_exc()
        has_succeeded = False
    WORKERS.close()
    sys.stderr.flush()
    os._exit(0 if has_succeeded else 1)  # freeing the results one by one takes time


if __name__ == "__main__":
    main()
