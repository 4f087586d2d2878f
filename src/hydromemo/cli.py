"""The `hydromemo` command. It imports a command's code only to run it."""

import argparse
import atexit
import codecs
import gc
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from hydromemo import __version__
from hydromemo.commands import BAD_INPUT, BAD_MACHINE, Stop
from hydromemo.commands.console import prepare_streams
from hydromemo.core.pdf_engines import PDF_ENGINES

PROJECT: dict[str, Any] = {
    "type": Path,
    "metavar": "PROJECT",
    "help": "a folder, or its project.yaml",
}
ENGINE: dict[str, Any] = {
    "choices": PDF_ENGINES,
    "help": "what sets the PDFs; typst is faster (default: the project's, or else weasyprint)",
}


def parser() -> argparse.ArgumentParser:
    """Describe the command line."""
    top = argparse.ArgumentParser(
        prog="hydromemo",
        description="Design a water scheme and write its study, in French and English.",
        epilog="Exit status: 0 done, 1 a difference, a wrong claim or a failed check under --strict, "
        " 2 bad input, 3 a problem of the machine.",
    )
    top.add_argument("--version", action="version", version=f"hydromemo {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    build = commands.add_parser(
        "build",
        help="compute the projects and write their studies",
        epilog="Arguments after -- go to Snakemake.",
    )
    build.add_argument("projects", nargs="+", **PROJECT)
    build.add_argument(
        "--output",
        type=Path,
        default=Path("output"),
        metavar="ROOT",
        help="files go to ROOT/<folder name>/ (default: output)",
    )
    build.add_argument("--lang", choices=("fr", "en"), help="write in this language only")
    build.add_argument("--only", choices=("tables", "html", "pdf"), help="stop at this stage")
    build.add_argument("--engine", **ENGINE)
    build.add_argument("--strict", action="store_true", help="exit with 1 if a check fails")
    build.add_argument("--cores", type=_positive, metavar="N", help="default: all of them")
    build.add_argument(
        "--profile",
        metavar="NAME",
        help="run on a cluster: slurm, or a Snakemake profile of your own",
    )
    build.add_argument("--dry-run", action="store_true", help="list the jobs, run none")
    build.add_argument(
        "--since", metavar="REV", help="add an annex of the changes since a git revision"
    )

    check = commands.add_parser("check", help="validate the inputs, build nothing")
    check.add_argument("project", **PROJECT)

    init = commands.add_parser("init", help="start a project")
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument("--from", dest="example", metavar="EXAMPLE", help="copy an example")
    init.add_argument("--lang", choices=("fr", "en"), help="language of the comments")

    _review_commands(commands)
    commands.add_parser("schema", help="print the JSON Schema of project.yaml")
    commands.add_parser("doctor", help="check that this machine can build")
    return top


def _review_commands(commands: Any) -> None:
    diff = commands.add_parser(
        "diff", help="explain what changed between two outputs, or since a git revision"
    )
    diff.add_argument(
        "old", type=Path, metavar="OLD", help="an output folder; with --rev, a project"
    )
    diff.add_argument("new", type=Path, nargs="?", metavar="NEW", help="another output folder")
    diff.add_argument(
        "--rev", metavar="REV", help="compare the project with what this git revision had"
    )
    diff.add_argument(
        "--tolerance",
        type=_share,
        default=0.0,
        metavar="SHARE",
        help="hide figures that moved less: 0.01, or 1%%",
    )
    diff.add_argument(
        "--all", action="store_true", help="list every change, not the largest of each table"
    )

    audit = commands.add_parser("audit", help="check the figures that a study claims")
    audit.add_argument("project", **PROJECT)
    audit.add_argument(
        "claims", type=Path, metavar="CLAIMS", help="a table: table, row, column, value"
    )
    audit.add_argument("--scenario", default="", metavar="ID", help="for the claims that name none")
    audit.add_argument(
        "--tolerance",
        type=_share,
        default=0.003,
        metavar="SHARE",
        help="the gap that rounding can explain (default: 0.3%%)",
    )
    for command in (diff, audit):
        command.add_argument(
            "--format", choices=("text", "markdown", "json", "html"), default="text"
        )

    watch = commands.add_parser("watch", help="show the memoir in a browser, fresh at each save")
    watch.add_argument("project", **PROJECT)
    watch.add_argument("--port", type=_port, default=0, metavar="N", help="default: any free one")
    watch.add_argument("--open", action="store_true", help="open the browser")
    watch.add_argument(
        "--pdf", action="store_true", help="also keep ROOT/<folder name>/preview.<lang>.pdf fresh"
    )
    watch.add_argument("--engine", **ENGINE)
    watch.add_argument(
        "--output", type=Path, default=Path("output"), metavar="ROOT", help="default: output"
    )
    for command in (diff, audit, watch):
        command.add_argument("--lang", choices=("fr", "en"), help="write in this language")


def _share(text: str) -> float:
    try:
        share = float(text.removesuffix("%").replace(",", ".")) / (100 if text.endswith("%") else 1)
    except ValueError:
        share = -1
    if not 0 <= share <= 1:
        raise argparse.ArgumentTypeError("must be a share between 0 and 1, or a percentage")
    return share


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("must be between 0 and 65535")
    return int(text)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(text)


def _restart_in_utf8() -> None:
    """Name files in UTF-8 whatever the locale, as the workflow's processes do, so that all agree.

    Windows and macOS always do, and never come to `execv`.
    """
    if codecs.lookup(sys.getfilesystemencoding()).name != "utf-8" and not sys.flags.utf8_mode:
        if sys.stdout:  # the terminal keeps its own encoding
            os.environ.setdefault("PYTHONIOENCODING", sys.stdout.encoding)
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def main(argv: list[str] | None = None) -> int:
    """Run a command and return its exit status."""
    if argv is None:
        _restart_in_utf8()
        argv = sys.argv[1:]
        atexit.register(gc.freeze)  # or the interpreter would walk every object as it ends
    cut = argv.index("--") if "--" in argv else len(argv)
    arguments = parser().parse_args(argv[:cut])
    arguments.snakemake = argv[cut + 1 :]
    prepare_streams(arguments.command == "schema" or getattr(arguments, "format", "text") != "text")

    gc.set_threshold(200_000)  # imports make many objects, and no garbage
    from hydromemo.core.held import Held
    from hydromemo.core.problems import InputError
    from hydromemo.language.messages import explain, say, short_path

    try:
        return int(import_module(f"hydromemo.commands.{arguments.command}").run(arguments))
    except InputError as error:
        status, text = BAD_INPUT, "\n".join(map(explain, error.problems))
    except Stop as stop:
        status, text = stop.status, say(stop.key, **stop.values)
    except BrokenPipeError:  # such as `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Held as held:
        status = BAD_MACHINE
        text = "\n".join(say("held", file=short_path(path)) for path in held.paths)
    except OSError as error:
        status, text = BAD_MACHINE, say("system_error", cause=error)
    except KeyboardInterrupt:
        status, text = 130, say("interrupted")
    print(text, file=sys.stderr)
    return status
