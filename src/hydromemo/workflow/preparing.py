"""What a worker does while the workflow starts and computes. No result depends on it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from importlib import import_module
from pathlib import Path

from hydromemo.core.cache import Cache
from hydromemo.core.paths import TEMPLATES

LAST_PAGE = "page"  # in the store of `typeset_memoir`, if Typst set it


def preparations(engine: str, store: str) -> Iterator[Callable[[], object]]:
    """Yield the work that may be done ahead, the most useful first. `engine` is the likely one."""
    page = Cache(Path(store) if store else None).kept.get(LAST_PAGE)
    for module in ("documents.gallery", "documents.memoir.compose", "figures.pen"):
        yield partial(import_module, f"hydromemo.{module}")
    if page or engine == "typst":
        yield partial(import_module, "hydromemo.documents.typst.convert")
    if page:  # Typst lets other threads run
        yield threading.Thread(target=_rehearse, args=(page,), daemon=True).start
    from hydromemo.documents.memoir.sandbox import sandbox
    from hydromemo.language.wording import Wording

    templates = sandbox(Wording("en", "labels", "text"), {})
    for path in (*TEMPLATES.glob("*.j2"), *TEMPLATES.glob("chapters/*.j2")):
        yield partial(templates.get_template, path.relative_to(TEMPLATES).as_posix())
    if engine == "weasyprint" and not page:
        yield _import_weasyprint


def _rehearse(page: str) -> None:
    """Typst remembers what it has laid out in a process, and will then set only what an edit changes."""
    from hydromemo.documents.typst.convert import memoir_pdf

    with suppress(Exception):
        memoir_pdf(page)


def _import_weasyprint() -> None:
    from hydromemo.documents.memoir.pdf import private_fonts

    with private_fonts():
        import_module("weasyprint")
