"""A note of the last good build, so that one with nothing to do need not start Snakemake.

It holds only while the program, its libraries, the request, the names in the project's folder, and the
content of every input and output are the same. Losing it costs time, never a result.
"""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from hydromemo.core.cache import digest, write_whole
from hydromemo.core.paths import MOST_FILES, WORK, files_under, project_file
from hydromemo.workflow.digests import program_digest
from hydromemo.workflow.manifest import MANIFEST, file_hash, read_manifest, unchanged


@dataclass(frozen=True)
class Receipt:
    """For one project, its output folder, and what is asked of it."""

    project: Path
    folder: Path
    request: str

    @cached_property
    def key(self) -> str:
        """The state before the build, so that whatever changes during it counts as a change."""
        file = project_file(self.project).absolute()
        names = files_under(file.parent, self.folder.parent)
        return (
            digest(program_digest(), self.request, json.dumps([str(p) for p in (file, *names)]))
            if len(names) < MOST_FILES
            else ""
        )

    def exists(self) -> bool:
        """Tell whether the project was ever built into its folder."""
        return (self.folder / WORK / "receipt").is_file()

    def warnings(self) -> list[dict[str, Any]] | None:
        """Return the last build's warnings, or None if there is work to do."""
        key = self.key
        try:
            noted = json.loads((self.folder / WORK / "receipt").read_text("utf-8"))
            manifest = read_manifest(self.folder)
            holds = (
                key
                and noted["state"] == [key, file_hash(self.folder / MANIFEST)]
                and unchanged(project_file(self.project).parent, manifest["inputs"])
                and unchanged(self.folder, manifest["outputs"])
            )
            return list(noted["warnings"]) if holds else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def write(self, warnings: list[dict[str, Any]]) -> None:
        """Note a build that succeeded."""
        noted = {"state": [self.key, file_hash(self.folder / MANIFEST)], "warnings": warnings}
        write_whole(self.folder / WORK / "receipt", json.dumps(noted))
