"""Snakemake, as `hydromemo build` starts it. It ends with the command, so no build outlives its lock."""

import gc
import json
import sys
import threading
from importlib import import_module

from hydromemo.core.memory import OBJECTS_BETWEEN_COLLECTIONS
from hydromemo.core.processes import received
from hydromemo.workflow.workers import WORKERS


def main() -> None:
    """Run Snakemake."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    preparations, *sys.argv[1:] = received()
    WORKERS.prepare(json.loads(preparations))
    # Here and not in the Snakefile, so that the command can quote what a subject lacks.
    import_module("hydromemo.study.project_file")
    from snakemake import cli

    try:
        cli.main()
    except SystemExit as end:
        # Its scheduler leaves timers, and Python would wait up to a second for them.
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
        gc.freeze()  # or the interpreter would walk them all once more as it ends
        sys.exit(end.code)


if __name__ == "__main__":
    main()
