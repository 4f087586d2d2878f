"""`hydromemo watch`: the memoir in a browser, rebuilt at each save."""

import contextlib
import gc
import json
import multiprocessing
import signal
import threading
import time
import webbrowser
from argparse import Namespace
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

from hydromemo.commands import DONE
from hydromemo.core.cache import write_whole
from hydromemo.core.held import Held
from hydromemo.core.paths import TEMPLATES, project_file, project_name
from hydromemo.core.problems import InputError, Place, problem
from hydromemo.language.messages import explain, say
from hydromemo.workflow.engine import choose_engine
from hydromemo.workflow.preview import PDF, Draft, Preview, start_painter


@dataclass
class Shown:
    """The last good memoir, and what is wrong with the project now."""

    html: str = ""
    edition: int = 0  # counts the memoirs
    version: int = 0  # counts the builds, good or bad
    errors: list[str] = field(default_factory=list)
    changed: threading.Condition = field(default_factory=threading.Condition)

    def update(self, html: str | None, errors: list[str]) -> None:
        """Take in a build."""
        with self.changed:
            if html not in (None, self.html):
                self.html, self.edition = html or "", self.edition + 1
            self.version, self.errors = self.version + 1, errors
            self.changed.notify_all()

    def after(self, version: str) -> str:
        """Wait a while for a build other than the one that the page has seen."""
        with self.changed:
            self.changed.wait_for(lambda: str(self.version) != version, timeout=20)
            return json.dumps(
                {"version": self.version, "edition": self.edition, "errors": self.errors}
            )


def run(arguments: Namespace) -> int:
    """Serve until interrupted."""
    if not project_file(arguments.project).is_file():
        raise InputError(problem("no_project", Place(str(project_file(arguments.project)))))
    shown = Shown()
    with (
        ThreadingHTTPServer(("127.0.0.1", arguments.port), _handler(shown)) as server,
        multiprocessing.get_context("spawn").Pool(2, start_painter) as painters,
    ):
        preview = Preview(arguments.project, arguments.lang or "", painters)
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/"
        print(say("watching", address=address))
        if arguments.open:
            webbrowser.open(address)
        seen = None
        gc.freeze()
        gc.disable()  # garbage is collected between two saves, when nobody waits
        try:
            while True:
                if (stamp := preview.stamp()) != seen:
                    seen = stamp
                    _rebuild(preview, shown, arguments)
                    gc.collect()
                time.sleep(0.05)
        except KeyboardInterrupt:
            server.shutdown()
    return DONE


def _rebuild(preview: Preview, shown: Shown, arguments: Namespace) -> None:
    started = time.monotonic()
    try:
        draft = preview.draft()
        if arguments.pdf:
            _write_pdf(preview, draft, arguments, started)
        html = preview.html(draft)
    except InputError as error:
        shown.update(None, [say("stale_view"), *map(explain, error.problems)])
    except Exception as error:  # whatever it is, the next save may mend it
        shown.update(None, [say("build_failed", cause=repr(error), log="")])
    else:
        shown.update(html, [])
        print(
            *map(explain, draft.project.warnings),
            say("refreshed", seconds=f"{time.monotonic() - started:.1f}"),
            sep="\n",
        )
    if shown.errors:
        print(*shown.errors, sep="\n")


def _write_pdf(preview: Preview, draft: Draft, arguments: Namespace, started: float) -> None:
    engine, warnings = choose_engine(arguments.engine or "", draft.project)
    pdf, complaints = preview.pdf(draft, engine)
    file = arguments.output / project_name(arguments.project) / PDF.format(draft.language)
    try:
        write_whole(file, pdf)
    except Held:
        outcome = say("held", file=file)
    else:
        outcome = say("pdf_refreshed", seconds=f"{time.monotonic() - started:.1f}", file=file)
    print(*map(explain, warnings), *complaints, outcome, sep="\n")


def _handler(shown: Shown) -> type[BaseHTTPRequestHandler]:
    frame = (TEMPLATES / "watch.html").read_text("utf-8")

    class Handler(BaseHTTPRequestHandler):
        """Three addresses, and no file: the frame, the memoir, and the state of the build."""

        def do_GET(self) -> None:
            url = urlsplit(self.path)
            # A web page elsewhere could reach this port under its own name.
            if self.headers.get("Host", "").rpartition(":")[0] not in ("127.0.0.1", "localhost"):
                self.send_error(403)
            elif url.path in ("/", "/memoir.html"):
                self._send(frame if url.path == "/" else shown.html, "text/html")
            elif url.path == "/state":
                self._send(
                    shown.after(parse_qs(url.query).get("after", [""])[0]), "application/json"
                )
            else:
                self.send_error(404)

        def _send(self, text: str, kind: str) -> None:
            body = text.encode()
            headers = {
                "Content-Type": f"{kind}; charset=utf-8",
                "Content-Length": len(body),
                "Cache-Control": "no-store",
            }
            with contextlib.suppress(ConnectionError):  # the page was closed meanwhile
                self.send_response(200)
                for name, value in headers.items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, format: str, *args: object) -> None:
            """Keep the terminal for the builds."""

    return Handler
