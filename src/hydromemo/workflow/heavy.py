"""The jobs that run outside Snakemake's process, in a worker. Each imports only what it needs.

A request is RULE PROJECT LANGUAGE PROGRAM ENGINE OUTPUT INPUT...
"""

import base64
import gc
import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hydromemo.core.cache import Cache, write_whole
from hydromemo.core.events import tell
from hydromemo.core.memory import OBJECTS_BETWEEN_COLLECTIONS
from hydromemo.core.problems import InputError
from hydromemo.core.processes import requests
from hydromemo.core.results import Result
from hydromemo.workflow.jobs import store_of
from hydromemo.workflow.preparing import LAST_PAGE, preparations
from hydromemo.workflow.reporting import report
from hydromemo.workflow.workers import PREPARE


@dataclass(frozen=True)
class Call:
    """A job as its request gives it."""

    rule: str
    project: str
    language: str
    program: str  # its digest
    engine: str
    output: Path
    inputs: list[Path]

    def results(self, start: int = 0) -> list[Result]:
        """Read the inputs, from one on, as results."""
        return [Result.load(path) for path in self.inputs[start:]]

    @property
    def store(self) -> Path:
        """The file of this job's earlier work."""
        return store_of(self.output.parents[1], self.rule, self.language)

    def cache(self) -> Cache:
        """Open its store, which is empty unless this very program wrote it."""
        return Cache(self.store, self.program)


def draw_figures(call: Call) -> str:
    """Draw the figures of the results that changed."""
    from hydromemo.documents.gallery import draw_all

    cache = call.cache()
    figures = draw_all(call.results(), call.language, cache)
    cache.save()
    return json.dumps(figures)


def write_memoir(call: Call) -> str:
    """Write the HTML memoir."""
    from hydromemo.documents.memoir.compose import compose

    cache, figures = call.cache(), call.inputs[0]
    html = compose(
        call.results(1),
        call.language,
        json.loads(figures.read_bytes()),
        cache,
    )
    cache.save()
    return html


def typeset_memoir(call: Call) -> bytes:
    """Set the PDF memoir: from the HTML one, or for Typst from what that is written from."""
    cache = Cache(call.store)
    if call.engine != "typst":
        cache.save()  # empty: there is nothing for Typst to rehearse
        return _typeset(call.inputs[0].read_text("utf-8"), call)
    from hydromemo.documents.memoir.compose import compose

    figures = json.loads(call.inputs[0].read_bytes())
    page = cache.used[LAST_PAGE] = compose(call.results(1), call.language, figures, None)
    pdf = _typeset(page, call)
    cache.save()
    return pdf


def write_synthesis(call: Call) -> bytes:
    """Write and set the client's synthesis."""
    from hydromemo.documents.memoir.synthesis import compose_synthesis

    figures = json.loads(call.inputs[0].read_bytes())
    return _typeset(compose_synthesis(call.results(1), call.language, figures), call)


def _typeset(html: str, call: Call) -> bytes:
    from hydromemo.documents.printing import printed

    pdf, complaints = printed(html, call.engine)
    for complaint in complaints:
        print(complaint, file=sys.stderr)
        tell("typesetting", project=call.project, text=complaint)
    return pdf


def write_docx(call: Call) -> bytes:
    """Write the Word memoir."""
    from hydromemo.documents.word.convert import to_docx

    cache = call.cache()
    docx = to_docx(call.inputs[0].read_text("utf-8"), cache)
    cache.save()
    return docx


def write_workbook(call: Call) -> bytes:
    """Write the tables as one workbook."""
    from hydromemo.documents.workbook.released import workbook

    return workbook(call.results(), call.language)


def write_study_book(call: Call) -> bytes:
    """Write the workbook that people read, with its live estimate."""
    from hydromemo.documents.workbook.study import study_workbook

    return study_workbook(call.results(), call.language)


def write_tender(call: Call) -> bytes:
    """Write the bidders' copy of the bill."""
    from hydromemo.documents.workbook.estimate import tender_workbook

    return tender_workbook(call.results(), call.language)


def draw_sheets(call: Call) -> bytes:
    """Draw the scaled sheets."""
    from hydromemo.documents.drawings.dossier import sheets_pdf

    return sheets_pdf(call.results(), call.language)


def write_cad(call: Call) -> str:
    """Write the DXF and GIS files, as one bundle."""
    from hydromemo.documents.drawings.dossier import cad_files
    from hydromemo.documents.drawings.map_files import map_files

    results = call.results()
    files = cad_files(results, call.language) | map_files(results)
    return json.dumps(files, default=lambda data: {"base64": base64.b64encode(data).decode()})


JOBS = (
    draw_figures,
    write_memoir,
    typeset_memoir,
    write_synthesis,
    write_docx,
    write_workbook,
    write_study_book,
    write_tender,
    draw_sheets,
    write_cad,
)


def run(request: list[str]) -> None:
    """Run one job. A fault ends the worker."""
    rule, project, language, program, engine, output, *inputs = request
    call = Call(rule, project, language, program, engine, Path(output), [*map(Path, inputs)])
    jobs = {job.__name__: job for job in JOBS}
    try:
        write_whole(call.output, jobs[rule](call))
    except InputError as error:
        report(error.problems, project)
        sys.exit(2)


def prepare(request: list[str], is_idle: Callable[[], bool]) -> None:
    """Work ahead until a job comes. Whatever fails here will fail in that job, which reports it."""
    _, _, engine, store = request
    with suppress(Exception):
        for work in preparations(engine, store):
            if not is_idle():
                return
            work()


def main() -> None:
    """Answer each request with a line, once it is done."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    waiting, answers = requests(), os.dup(1)
    os.dup2(2, 1)  # what a library prints is no answer
    while request := waiting.get():
        if request[0] == PREPARE:
            prepare(request, waiting.empty)
        else:
            run(request)
        sys.stdout.flush()
        sys.stderr.flush()
        os.write(answers, b"done\n")


if __name__ == "__main__":
    main()
