"""The projects that the benchmark builds."""

import math
import random
import shutil
from pathlib import Path

from hydromemo.core.paths import EXAMPLES, TEMPLATES


def example(name: str, home: Path) -> Path:
    """Copy an example."""
    return Path(shutil.copytree(EXAMPLES / name, home / name))


def small_study(folder: Path, population: int) -> Path:
    """Copy the starter, with its own population."""
    shutil.copytree(TEMPLATES / "starter" / "en", folder)
    replace(folder, "population: 1500", f"population: {population}")
    return folder


def looped_network(folder: Path, pipes: int) -> Path:
    """Write a square grid of about so many pipes, with given diameters, fed at a corner."""
    side, draw = round(math.sqrt(pipes / 2) + 0.5), random.Random(1)
    cells = [(i, j) for i in range(side) for j in range(side)]
    nodes = [
        f"N{i}_{j},{draw.uniform(0, 10):.2f},{100 / len(cells):.4f},{100 * i},{100 * j}"
        for i, j in cells
    ]
    links = [
        f"P{i}_{j}_{a},N{i}_{j},N{i + a}_{j + 1 - a},100,{400 if i + j < 6 else 200}"
        for i, j in cells
        for a in (0, 1)
        if max(i + a, j + 1 - a) < side
    ]
    folder.mkdir()
    (folder / "nodes.csv").write_text("\n".join(["node,elevation_m,demand_l_s,x_m,y_m", *nodes]))
    (folder / "pipes.csv").write_text(
        "\n".join(["pipe,from,to,length_m,inner_diameter_mm", *links])
    )
    (folder / "project.yaml").write_text(
        "study: {title: Grid}\nnetworks:\n"
        "  grid: {nodes: nodes.csv, pipes: pipes.csv, sources: {N0_0: 55 m}, head_loss: {roughness: 0.1 mm}}\n"
    )
    return folder


def replace(project: Path, old: str, new: str) -> None:
    """Edit a project file."""
    text = (project / "project.yaml").read_text("utf-8")
    if old not in text:
        raise ValueError(f"{project}: no {old!r}")
    (project / "project.yaml").write_text(text.replace(old, new, 1), "utf-8")


def without_proof(project: Path) -> Path:
    """Switch off the run of a study's whole scheme in EPANET or SWMM."""
    with (project / "project.yaml").open("a", encoding="utf-8") as file:
        file.write("\nscheme: {proof: false}\n")
    return project
