"""Measure the speed targets, as ratios within one run: `python benchmarks/speed.py [LINE...]`.

Times are wall-clock, on two cores; short ones are the median of several tries. Keep the machine idle.
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from pathlib import Path

from studies import example, looped_network, replace, small_study, without_proof

BIN = Path(sys.executable).parent
Line = tuple[str, float, float | None]  # what was measured, its value, and its target if it has one
# For an example: a value in it, and what it becomes.
EDITS = {
    "ait-adella": ("closure_time: 10 s", "closure_time: 1{} s"),
    "ouargla": ("growth: 3.5 %", "growth: 3.{}1 %"),
}
ROUNDS = 3  # of the long builds, each beside its own yardstick: a shared machine changes speed


def timed(*command: object, cwd: Path) -> tuple[float, float]:
    """Run a command; return its seconds and the megabytes of its largest process."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [str(part) for part in command],
        cwd=cwd,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"failed: {command}")
    return time.perf_counter() - started, usage.ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e3
    )


def typical(*command: object, cwd: Path) -> float:
    """Return the median seconds of five runs."""
    return statistics.median(timed(*command, cwd=cwd)[0] for _ in range(5))


def build(home: Path, *arguments: object, cold: bool = True) -> tuple[float, float]:
    """Time a build, from nothing unless told."""
    if cold:
        shutil.rmtree(home / "output", ignore_errors=True)
    return timed(BIN / "hydromemo", "build", *arguments, "--cores", 2, cwd=home)


def pdf(home: Path, empty: float) -> Iterator[Line]:
    """Ouargla to both PDFs, then again with nothing changed."""
    project = example("ouargla", home)
    seconds, memory = build(home, project, "--only", "pdf")
    alone, _ = timed(BIN / "weasyprint", "output/ouargla/memoir.fr.html", "alone.pdf", cwd=home)
    yield f"Ouargla to both PDFs ({seconds:.1f} s) / weasyprint alone", seconds / alone, 2
    yield "  its largest process, in MB", memory, 600
    yield (
        "Nothing changed / empty run",
        typical(BIN / "hydromemo", "build", project, "--only", "pdf", cwd=home) / empty,
        1.3,
    )


def tables(home: Path, empty: float) -> Iterator[Line]:
    """The tables from nothing, of examples that size no distribution network."""
    for name, project, target in (
        ("ain-taya", example("ain-taya", home), 2),
        ("ouargla, no SWMM", without_proof(example("ouargla", home / "unproved")), 2),
        ("ouargla", example("ouargla", home), None),
    ):
        seconds = statistics.median(build(home, project, "--only", "tables")[0] for _ in range(5))
        yield f"Tables of {name} ({seconds:.1f} s) / empty run", seconds / empty, target


def commands(home: Path, empty: float) -> Iterator[Line]:
    """`check` and `--help`."""
    for project in (
        small_study(home / "starter", 1500),
        example("ouargla", home),
        example("ait-adella", home),
    ):
        yield (
            f"check {project.name} / empty run",
            typical(BIN / "hydromemo", "check", project, cwd=home) / empty,
            0.5,
        )
    yield "--help / empty run", typical(BIN / "hydromemo", "--help", cwd=home) / empty, 0.15


def watch(home: Path, empty: float) -> Iterator[Line]:
    """From a save until the server has handed over the fresh page."""
    starter = small_study(home / "starter", 1500)
    unproved = without_proof(example("ouargla", home / "unproved"))
    for name, project, (old, new), target in (
        ("starter", starter, ("population: 1500", "population: 16{}0"), 1),
        ("ait-adella", example("ait-adella", home), EDITS["ait-adella"], 1),
        ("ouargla, no SWMM", unproved, EDITS["ouargla"], 1),
        ("ouargla", example("ouargla", home), EDITS["ouargla"], None),
    ):
        with subprocess.Popen(
            [BIN / "hydromemo", "watch", project], stdout=subprocess.PIPE, text=True
        ) as server:
            address, times = re.search(r"http://\S+/", server.stdout.readline())[0], []
            _await_edition(address, 1)
            for edition in range(2, 7):
                started = time.perf_counter()
                replace(project, old, old := new.format(edition))
                _await_edition(address, edition)
                times.append(time.perf_counter() - started)
            server.terminate()
        seconds = statistics.median(times)
        yield f"watch {name} ({seconds:.1f} s) / empty run", seconds / empty, target


def _await_edition(address: str, edition: int) -> None:
    state = {"version": "", "edition": 0}
    while state["edition"] < edition:
        state = json.load(urllib.request.urlopen(f"{address}state?after={state['version']}"))
    urllib.request.urlopen(f"{address}memoir.html").read()


def scale(home: Path, empty: float) -> Iterator[Line]:
    """A looped network ten times the size."""
    (small, _), (large, memory) = (
        build(home, looped_network(home / f"grid-{n}", n), "--only", "pdf") for n in (500, 5000)
    )
    yield f"5,000 pipes to PDF ({large:.1f} s) / 500 pipes", large / small, 5
    yield "  its largest process, in MB", memory, 1000


def many(home: Path, empty: float) -> Iterator[Line]:
    """A hundred studies in one command."""
    projects = [small_study(home / f"study-{n}", 1000 + 10 * n) for n in range(100)]
    one = statistics.median(build(home, projects[0], "--only", "tables")[0] for _ in range(5))
    yield (
        "Tables of 100 studies / those of one",
        build(home, *projects, "--only", "tables")[0] / one,
        15,
    )


def engines(home: Path, empty: float) -> Iterator[Line]:
    """Both engines, against a cold build of Ait Adella's two PDFs with WeasyPrint."""
    rounds = [_engines_once(home / str(number)) for number in range(ROUNDS)]
    colds = [cold for cold, _ in rounds]
    yield "Cold: both PDFs of Ait Adella, WeasyPrint, in seconds", statistics.median(colds), None
    for text, target in rounds[0][1]:
        times = [own[text, target] for _, own in rounds]
        ratios = sorted(seconds / cold for seconds, cold in zip(times, colds, strict=True))
        spread = f"{statistics.median(times):.1f} s; {ratios[0]:.2f} to {ratios[-1]:.2f}"
        yield f"{text} ({spread}) / cold", statistics.median(ratios), target


def _engines_once(home: Path) -> tuple[float, dict[tuple[str, float], float]]:
    """Return the yardstick, and the seconds of each work with its target."""
    project, typst = example("ait-adella", home), ("--engine", "typst")
    starter, (old, new) = small_study(home / "starter", 1500), EDITS["ait-adella"]
    times = {("Dossier, WeasyPrint", 1.4): build(home, project, "--engine", "weasyprint")[0]}
    cold, _ = build(home, project, "--only", "pdf", "--engine", "weasyprint")
    times["Starter's dossier, Typst", 0.3] = build(home, starter, *typst)[0]
    times["Both PDFs, Typst", 0.35] = build(home, project, "--only", "pdf", *typst)[0]
    edited = []
    for edition in range(1, 4):
        replace(project, old, old := new.format(edition))
        edited.append(build(home, project, "--only", "pdf", "--lang", "fr", *typst, cold=False)[0])
    times["One PDF after an edit, Typst", 0.15] = statistics.median(edited)
    edits = [(old, old := new.format(edition)) for edition in range(4, 9)]
    times["The same under watch --pdf", 0.1] = _watched_pdf(project, edits, home)
    return cold, times


def _watched_pdf(project: Path, edits: list[tuple[str, str]], home: Path) -> float:
    """Return the median seconds from a save until the PDF is written."""
    command = [BIN / "hydromemo", "watch", project, "--pdf", "--engine", "typst", "--lang", "fr"]
    with subprocess.Popen(command, cwd=home, stdout=subprocess.PIPE, text=True) as server:
        address, times = re.search(r"http://\S+/", server.stdout.readline())[0], []
        for edition, edit in enumerate([None, *edits], 1):
            started = time.perf_counter()
            if edit:
                replace(project, *edit)
            next(line for line in server.stdout if "preview.fr.pdf" in line)
            times.append(time.perf_counter() - started)
            _await_edition(address, edition)
        server.terminate()
    return statistics.median(times[1:])


def main(names: list[str]) -> None:
    """Print each line beside its target."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    _warm_up()
    for measure in (pdf, tables, commands, watch, scale, many, engines):
        if measure.__name__ in names or not names:
            with tempfile.TemporaryDirectory() as scratch:
                home = Path(scratch)
                (home / "Snakefile").write_text("rule all:\n    input: []\n")
                empty = typical(BIN / "snakemake", "-c2", cwd=home)
                print(f"{measure.__name__} (an empty Snakemake run takes {empty:.2f} s)")
                for text, value, target in measure(home, empty):
                    verdict = (
                        f"  target {target:<7.4g}{'MISSED' * (value > target)}" if target else ""
                    )
                    print(f"  {text:62}{value:8.2f}{verdict}", flush=True)


def _warm_up() -> None:
    """Have the templates compiled, which the first build after an installation pays for."""
    with tempfile.TemporaryDirectory() as scratch:
        projects = [example(name, Path(scratch)) for name in EDITS]
        build(Path(scratch), *projects, "--only", "html")


if __name__ == "__main__":
    main(sys.argv[1:])
