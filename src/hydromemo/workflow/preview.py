"""The memoir rebuilt in living processes, for `watch`. It writes no file."""

import gc
import multiprocessing
import signal
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from multiprocessing.pool import Pool
from pathlib import Path

from hydromemo.core.cache import Cache, digest
from hydromemo.core.memory import OBJECTS_BETWEEN_COLLECTIONS
from hydromemo.core.paths import files_under, project_file
from hydromemo.core.problems import InputError, Problem
from hydromemo.core.results import Result
from hydromemo.documents.gallery import draw_all
from hydromemo.documents.memoir.compose import compose
from hydromemo.documents.memoir.equations import svg_address
from hydromemo.documents.printing import printed
from hydromemo.study.project import Project, open_project
from hydromemo.study.provenance import provenance
from hydromemo.study.running import run_steps, with_scenarios

PDF = "preview.{}.pdf"  # not the dossier's own, which stays with the tables that it was built with
Figures = Mapping[str, Mapping[str, str]]  # by item and by name


def _ignore_ctrl_c() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # it is for the parent


def start_painter() -> None:
    """Prepare a process that draws: matplotlib is slow to import."""
    _ignore_ctrl_c()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    import_module("hydromemo.figures.pen")


@dataclass(frozen=True)
class Draft:
    """One state of the project: computed, and being drawn."""

    project: Project
    language: str
    results: list[Result]
    figures: Future[Figures]


@dataclass
class Preview:
    """Keeps the results, figures and equations of the last build, and redoes only what changed."""

    project: Path
    language: str
    painters: Pool  # they compute the scenarios, then draw the figures while this process writes
    steps: Cache = field(default_factory=Cache)
    figures: Cache = field(default_factory=Cache)
    equations: Cache = field(default_factory=Cache)
    _drawing: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))
    _last_drawn: Figures = field(default_factory=dict)
    _typst: Pool | None = None

    def stamp(self) -> list[tuple[str, int, int]]:
        """Return the state of the project's folder; even a file that is not read yet may mend a fault."""
        home, found = project_file(self.project).parent, []
        files = files_under(home, home / "output")
        for path in (path for path in files if not path.match(PDF.format("*"))):
            with suppress(OSError):  # an editor is replacing it
                found.append((str(path), (state := path.stat()).st_mtime_ns, state.st_size))
        return found

    def draft(self) -> Draft:
        """Compute the project and start its figures, or raise `InputError`."""
        ahead = self.painters.apply_async(_scenario_steps, (self.project, self.steps.kept))
        project = open_project(self.project)
        language = self.language or project.languages[0]
        designs = run_steps(project, self.steps)
        figures = self._drawing.submit(self._draw, list(designs.values()), language)
        self.steps.kept = self.steps.kept | (ahead.get() if project.scenarios else {})
        results = [*with_scenarios(project, designs, self.steps).values(), provenance(project)]
        self.steps.turn()
        return Draft(project, language, results, figures)

    def html(self, draft: Draft) -> str:
        """Write the HTML memoir."""
        html = self._page(draft, self.equations)
        self.equations.turn()
        return html

    def pdf(self, draft: Draft, engine: str) -> tuple[bytes, list[str]]:
        """Return the PDF memoir, and whatever the engine complained of."""
        if engine == "typst":
            # Always the same process, where no other work makes Typst forget the last layout.
            self._typst = self._typst or _typesetter()
            made = self._typst.apply(_printed_apart, (self._page(draft, None), engine))
        else:
            # A new process each time: Pango reads its fonts once, and WeasyPrint frees little.
            with _typesetter() as typesetter:
                made = typesetter.apply(_printed_apart, (self.html(draft), engine))
        if isinstance(made, list):
            raise InputError(*made)
        return made

    def _draw(self, results: list[Result], language: str) -> Figures:
        figures = draw_all(results, language, self.figures, each=self.painters.imap)
        self.figures.turn()
        return figures

    def _page(self, draft: Draft, equations: Cache | None) -> str:
        """Write while the figures are drawn, with stand-ins for the last ones; again if they are others."""
        write = partial(compose, draft.results, draft.language, cache=equations)
        guessed = _stand_ins(self._last_drawn)
        html = write(guessed) if guessed else ""
        figures = self._last_drawn = draft.figures.result()
        if not html or _stand_ins(figures) != guessed:
            return write(figures)
        for address, own in figures.items():
            for name, svg in own.items():
                html = html.replace(svg_address(guessed[address][name]), svg_address(svg))
        return html


def _scenario_steps(path: Path, kept: dict[str, str]) -> dict[str, str]:
    """Return the new results of a project's scenarios. One is used only under the digest of its inputs."""
    steps = Cache()
    steps.kept = kept
    with suppress(Exception):  # the parent will meet the same fault, and report it
        for scenario in open_project(path).scenarios.values():
            run_steps(scenario, steps)
    return {key: text for key, text in steps.used.items() if key not in kept}


def _stand_ins(figures: Figures) -> Figures:
    return {item: {name: digest(item, name) for name in own} for item, own in figures.items()}


def _typesetter() -> Pool:
    return multiprocessing.get_context("spawn").Pool(1, _ignore_ctrl_c)


def _printed_apart(html: str, engine: str) -> tuple[bytes, list[str]] | list[Problem]:
    try:
        return printed(html, engine)
    except InputError as error:
        return error.problems
