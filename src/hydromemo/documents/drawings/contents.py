"""Which sheets a study has, in their order. Nothing is drawn here, so the memoir can cite them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from hydromemo.core.results import Result
from hydromemo.documents.drawings import front
from hydromemo.documents.drawings.annotated import (
    Sited,
    as_diagram,
    is_diagram,
    tagged_plan,
    tagged_profiles,
)
from hydromemo.documents.drawings.described import (
    drawings_of,
    listings_of,
    notes_of,
    plan_of,
    profiles_of,
    with_cover,
)
from hydromemo.documents.drawings.details import details_of
from hydromemo.documents.drawings.details.layout import Detail
from hydromemo.documents.drawings.fittings import MOST_NODES, fitting_sheets
from hydromemo.documents.drawings.general import general_plan, general_sheet
from hydromemo.documents.drawings.gis import plan_system
from hydromemo.documents.drawings.junctions import Junction, grouped, junctions_of
from hydromemo.documents.drawings.lettering import translations
from hydromemo.documents.drawings.paging import Schedule
from hydromemo.documents.drawings.plan_sheets import plan_sheets
from hydromemo.documents.drawings.profile_sheets import Asked, profile_sheets
from hydromemo.documents.drawings.schedules import (
    MOST_ROWS,
    listing_schedule,
    schedule_sheets,
    works_schedules,
)
from hydromemo.documents.drawings.sheets import Content, Entry
from hydromemo.documents.drawings.tags import Register, name_of, register_of
from hydromemo.documents.landmarks import with_landmarks
from hydromemo.figures.long_section import Profile
from hydromemo.figures.plan import Plan
from hydromemo.language.wording import Wording
from hydromemo.subjects.registry import SUBJECTS


@dataclass(frozen=True)
class Listed:
    """A line of the list of sheets. `items` are the addresses of what it shows."""

    number: int
    title: str
    scale: str
    items: tuple[str, ...]
    kind: str


class Contents:
    """The drawings of a study in one language. The first result is its cover."""

    def __init__(self, results: Sequence[Result], language: str) -> None:
        self.words, self.study = Wording(language, "labels"), results[0].facts
        self.settings: dict[str, Any] = self.study.get("drawings") or {}
        drawn = [r for r in results[1:] if r.section in SUBJECTS and SUBJECTS[r.section].is_drawn]
        self.cover, self.results = results[0], with_landmarks(drawn, language)
        self.names = {result.address: name_of(result, self.words) for result in self.results}

    @cached_property
    def listed(self) -> list[Listed]:
        """The list of sheets; empty if nothing of the study is drawn."""
        if not any(SUBJECTS[result.section].has_sheets for result in self.results):
            return []
        return [Listed(n, e.name, e.scale, e.items, e.kind) for n, e in enumerate(self.entries, 1)]

    @property
    def asked(self) -> Asked:
        """The scales that the project asks for its profiles."""
        return self.settings.get("profile_scale"), self.settings.get("level_scale")

    @cached_property
    def register(self) -> Register:
        """The works and their tags."""
        return register_of(self.results, self.words)

    def sited(self, result: Result) -> Sited:
        """Return what stands on an item's drawings."""
        return [(t, s) for t in self.register.tagged for s in t.sites if s.host == result.address]

    @cached_property
    def plans(self) -> dict[str, Plan]:
        """The plan or the diagram of each item that has one."""
        plans = {}
        for result in (result for result in self.results if "plan" in drawings_of(result)):
            plan = tagged_plan(plan_of(result, self.words), self.sited(result))
            plans[result.address] = as_diagram(plan) if is_diagram(result, self.study) else plan
        return plans

    @cached_property
    def profiles(self) -> dict[str, list[Profile]]:
        """The profiles of each item."""
        return {r.address: self._profiles(r, self.words) for r in filter(drawings_of, self.results)}

    def _profiles(self, result: Result, words: Wording) -> list[Profile]:
        profiles = profiles_of(with_cover(result, self.results), words)
        return tagged_profiles(profiles, result.address, self.sited(result))

    @cached_property
    def together(self) -> dict[str, Plan]:
        """The plans that are in the study's coordinates, if there are several."""
        shared = {}
        for result in (r for r in self.results if self.is_placed(r)):
            # With no system stated, a model file has coordinates of its own.
            is_foreign = any(i.key == f"{result.address}.model" and i.value for i in result.inputs)
            if self.study.get("crs") or not (is_foreign or result.facts.get("from_file")):
                shared[result.address] = plan_system(result) or self.study.get("crs")
        first = next(filter(None, shared.values()), None)
        plans = {item: self.plans[item] for item, own in shared.items() if own in (first, None)}
        return plans if len(plans) > 1 else {}

    @cached_property
    def general(self) -> Plan:
        """Those plans as one."""
        return general_plan(self.together, self.names)

    def is_placed(self, result: Result) -> bool:
        """Tell whether an item has true coordinates."""
        return result.address in self.plans and not self.plans[result.address].schematic

    @cached_property
    def junctions(self) -> dict[str, list[Junction]]:
        """The nodes to assemble, for each network under pressure."""
        found = {}
        for result in (
            r for r in self.results if r.section == "networks" and r.address in self.plans
        ):
            new = {work.id.partition(":")[2] for work in result.works if work.barrel and work.new}
            # What a tank houses is on its own pipework, and takes no tee at its node.
            fitted = [(t, site) for t, site in self.sited(result) if not t.works[0].host]
            found[result.address] = grouped(junctions_of(self.plans[result.address], fitted, new))
        return found

    @cached_property
    def schedules(self) -> list[Schedule]:
        """The works of every item, and then each item's own tables."""
        tables = []
        for result in self.results:
            placed, name = self.is_placed(result), self.names[result.address]
            system = plan_system(result) or self.study.get("crs") or result.facts.get("stated_crs")
            notes = [self.words.text("sheet.note.system", system=system or "")] * placed
            notes += notes_of(result, self.words)
            for listing in listings_of(result, placed):
                tables.append(listing_schedule(listing, result.address, name, notes, self.words))
        listed = {
            work for table in tables for row in range(table.count) for work in table.works(row)
        }
        return [*works_schedules(self.register, listed, self.names, self.words), *tables]

    @cached_property
    def entries(self) -> list[Entry]:
        """Every sheet, from the list of sheets on."""
        sheets = list(self._sheets())
        count = next(
            n for n in range(1, len(sheets) + 2) if math.ceil((len(sheets) + n) / front.ROWS) <= n
        )
        entries: list[Entry] = []
        for i in range(count):
            title = self.words.text("sheet.list") + (f" ({i + 1}/{count})" if count > 1 else "")
            content = partial(front.draw_list, entries, self.study, self._remarks(), self.words)
            entries.append(Entry("list", "", title, "", (), content))
        entries += sheets
        return entries

    def _sheets(self) -> Iterator[Entry]:
        words = self.words
        if self.together:
            yield general_sheet(self.general, tuple(self.together), words)
        for result in filter(drawings_of, self.results):
            item, name = result.address, self.names[result.address]
            if item in self.plans:
                yield from plan_sheets(
                    self.plans[item], item, name, self.settings.get("plan_scale"), words
                )
            others = [(self._profiles(result, each), each) for each in translations(words)[1:]]
            yield from profile_sheets(
                [(self.profiles[item], words), *others], item, name, self.asked
            )
            if len(junctions := self.junctions.get(item, [])) <= MOST_NODES:
                yield from fitting_sheets(junctions, item, name, self.is_placed(result), words)
        yield from schedule_sheets(self.schedules, words)
        for d in details_of([self.cover, *self.results], words):
            yield Entry(
                "detail", d.subject, d.title, d.scale, d.items, partial(_detail, d), d.denominator
            )

    def _remarks(self) -> list[str]:
        """Say what the dossier does not hold."""
        lacking = (
            r.address for r in self.results if "lacks" in r.facts and SUBJECTS[r.section].has_sheets
        )
        absent = {
            "undrawn": [self.names[item] for item in lacking],
            "in_workbook": [table.title for table in self.schedules if table.count > MOST_ROWS],
            "no_fittings": [
                self.names[i] for i, own in self.junctions.items() if len(own) > MOST_NODES
            ],
        }
        return [
            self.words.text(f"sheet.note.{key}", names=", ".join(names))
            for key, names in absent.items()
            if names
        ]


def _detail(detail: Detail, _: int) -> Content:
    sheet = detail.sheet()
    return sheet.shapes, sheet.notes, list(detail.works)
