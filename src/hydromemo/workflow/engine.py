"""The choice of the engine that sets the PDFs."""

from hydromemo.core.pdf_engines import PDF_ENGINES
from hydromemo.core.problems import InputError, Place, Problem, problem, warning
from hydromemo.study.project import Project
from hydromemo.subjects.authorship.schema import Memoir
from hydromemo.workflow.pango import how_to_install, missing_libraries


def choose_engine(asked: str, project: Project) -> tuple[str, list[Problem]]:
    """Return the engine that is asked for, or else the project's, or else the first that can run."""
    memoir = project.tasks["memoir"].item if "memoir" in project.tasks else None
    own = memoir if isinstance(memoir, Memoir) else None
    engine, warnings = asked or (own and own.engine) or "", []
    if engine != "typst" and (missing := missing_libraries()):
        details = {"names": ", ".join(missing), "command": how_to_install(missing)}
        place = own.place("engine") if own and own.engine else Place(str(project.path))
        if engine:
            raise InputError(problem("pango_needed", place, **details))
        engine, warnings = "typst", [warning("typst_instead", place, **details)]
    if engine == "typst" and own and own.css:
        warnings.append(warning("css_ignored", own.place("css")))
    return engine or PDF_ENGINES[0], warnings
