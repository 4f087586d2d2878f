"""What a jury would count in a memoir."""

import re
from functools import cache
from pathlib import Path

import pytest
from lxml.html import document_fromstring
from support import CODE, EXAMPLE_NAMES, compute, memoir_html, results_of

from hydromemo.core.paths import EXAMPLES, TEMPLATES
from hydromemo.core.results import Column, Table, aside
from hydromemo.documents.memoir.advice import Advice
from hydromemo.documents.memoir.synthesis import compose_synthesis
from hydromemo.language.wording import entries

EVERY_MEMOIR = [(name, language) for name in EXAMPLE_NAMES for language in ("fr", "en")]


@cache
def body_of(name, language):
    page = document_fromstring(memoir_html(results_of(EXAMPLES / name), language))
    return page.find(".//main")


@pytest.mark.parametrize(("name", "language"), EVERY_MEMOIR)
def test_every_table_is_cited_and_says_something(name, language):
    body = body_of(name, language)
    cited = {link.get("href")[1:] for link in body.iter("a")}
    for table in (own for own in body.find_class("table") if own.get("id")):
        caption, rows = table.find_class("caption")[0].text_content(), table.findall(".//tbody/tr")
        assert table.get("id") in cited, caption
        assert len(rows) > 1, caption
        for cells in ([cell.text_content() for cell in row] for row in rows):
            assert not all(re.fullmatch(r"0([.,]0+)?", cell) for cell in cells[1:]), caption


@pytest.mark.parametrize(("name", "language"), EVERY_MEMOIR)
def test_no_code_shows_before_the_annex_on_reproduction(name, language):
    body = body_of(name, language)
    works = {work.text for work in body.find_class("work")}  # a bibliography gives addresses
    text = " ".join(part for part in body.itertext() if part not in works)
    last = entries("text")["memoir.reproduce"][language]
    assert set(CODE.findall(text.rpartition(last)[0])) == set()


def test_every_caption_has_its_sentence():
    chapters = "".join(path.read_text("utf-8") for path in TEMPLATES.rglob("*.j2"))
    captions = set(re.findall(r'd\.(?:table|figure|grid|compare)\(\s*"([\w.]+)",', chapters))
    assert {key for key in captions if f"cited.{key}" not in entries("labels", "text")} == set()


TANK = "tanks: {t: {daily_volume: 300 m3/d, outflow: {hours: 6-18}}}\n"


def test_a_figure_is_cited_before_it_is_shown(tmp_path):
    from hydromemo.core.cache import Cache
    from hydromemo.documents.memoir.compose import compose

    class Undrawn(Cache):
        def get(self, key, make):
            return '<svg viewBox="0 0 1 1"></svg>'

    results = list(compute(tmp_path, TANK).values())
    html = compose(results, "fr", {"tanks.t": {"section": "<svg/>"}}, Undrawn())
    before, _, rest = html.partition("<main>")[2].partition('<figure id="')
    sentence = rf'[Ll]a <a href="#{rest.partition(chr(34))[0]}">figure\xa02\.1</a> représente'
    assert re.search(sentence, before)


def test_a_single_row_stays_a_table_where_the_author_points_to_it(tmp_path):
    text = "resources: {daily_volume: 90 m3/d, sources: {s: {kind: spring, yield: 2 l/s}}}\n"
    note = "memoir: {texts: [{after: resources, text: note.md}]}\n"
    plain = memoir_html(compute(tmp_path, text), "en")
    cited = compute(tmp_path, text + note, note_md="See [](#table.resources.sources).")
    assert "The only source adopted, “s”, can yield 2\xa0l/s" in plain.replace(
        '<span class="q">', ""
    )
    assert "Output of the sources" not in plain
    assert re.search(r'See <a class="pointer"[^>]*>table\xa02\.1</a>', memoir_html(cited, "en"))


@pytest.mark.parametrize(
    ("extra", "verdict"),
    [
        ("", "can go on to detailed design"),
        (", assumed: {daily_volume: A guess}", "once these are confirmed"),
        (", inflow: {daily_volume: 100 m3/d}", "cannot be built as it stands"),
    ],
)
def test_the_conclusion_and_the_synthesis_say_whether_to_build(tmp_path, extra, verdict):
    results = compute(tmp_path, TANK.replace("}}}", "}" + extra + "}}"))
    assert verdict in memoir_html(results, "en").rpartition("Conclusion</h1>")[2]
    assert verdict in compose_synthesis(list(results.values()), "en", {})


def advice(base, **others):
    """Each study is its estimate, its energy, its failures, and a key that it changes."""
    names = [
        "scenario",
        "estimate",
        "metered_energy",
        "failed_findings",
        "warned_findings",
        "unverified_findings",
    ]
    rows = [[name, *own[:3], 0, 0] for name, own in ({"base": base} | others).items()]
    changed = {name: [["", {"key": own[3]}]] for name, own in others.items()}
    table = Table([Column(name=name) for name in names], rows)
    facts = {"changed": changed, "rationed": dict.fromkeys(table["scenario"], 0)}
    return Advice(aside("scenarios", facts, {"comparison": table}))


@pytest.mark.parametrize(
    ("base", "other", "is_better"),
    [
        ((100, 50, 0), (90, 50, 0, "mains.m.size"), True),
        ((100, 50, 0), (99, 50, 0, "mains.m.size"), False),  # within the doubt of an estimate
        ((100, 50, 0), (60, 50, 1, "mains.m.size"), False),  # it fails
        ((100, 50, 0), (90, 70, 0, "mains.m.size"), False),  # its energy may undo the saving
        ((100, 50, 0), (None, 50, 0, "mains.m.size"), False),  # its estimate is partial
        ((100, 50, 0), (60, 30, 0, "demand.town.growth"), False),  # fewer people are no choice
        ((100, 50, 0), (60, 50, 0, "costs.prices"), False),
        ((100, 50, 2), (130, 50, 0, "tanks.t.volume"), True),  # it is dearer, and it works
    ],
)
def test_a_variant_is_recommended_only_if_it_is_sounder_or_truly_cheaper(base, other, is_better):
    assert (advice(base, other=other).best is not None) == is_better


def test_a_size_is_argued_from_the_ones_beside_it():
    """3.64 l/s in a bore of 61.4 mm is 1.23 m/s."""
    text = body_of("ait-adella", "en").text_content().replace("\xa0", " ")
    assert "DN 75 would run at 1.23 m/s" in text
    assert "DN 110 would do too" in text


@pytest.mark.parametrize(
    ("name", "absent"),
    [
        ("ain-taya", r"\b(sewers?|inverts?|hydrants?|manholes?|anodes?)\b"),
        ("ouargla", r"\b(hydrants?|disinfected|anodes?|the distribution)\b"),
        ("ait-adella", r"\b(sewers?|inverts?|anodes?|manholes?)\b"),
        ("tanghin", r"\b(sewers?|hydrants?|for fires|anodes?)\b"),
    ],
)
def test_nothing_is_said_of_what_the_study_does_not_have(name, absent):
    text = " ".join(p.text_content() for p in body_of(name, "en").iter("p"))
    assert re.findall(rf".{{40}}{absent}", text) == []


@pytest.mark.parametrize("name", ["ain-taya", "ouargla", "la-vallee"])
def test_the_released_templates_still_write_a_whole_memoir(name):
    folder = Path(__file__).parents[1] / "release/format-1/projects/authored/templates"
    own = {
        path.relative_to(folder).as_posix(): {"text": path.read_text("utf-8"), "file": path.name}
        for path in folder.rglob("*.j2")
    }
    results = results_of(EXAMPLES / name) | {"memoir": aside("memoir", {"templates": own})}
    assert "office-laying" in memoir_html(results, "fr")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("tanghin", "a tank of 110 m³"),  # and the height of its tower is no volume
        ("tanghin", "water will be rationed"),
        ("ouargla", "42 storm tanks"),
        ("ouargla", "any sewage treatment works"),
    ],
)
def test_the_conclusion_names_what_a_client_must_know(name, said):
    text = " ".join(body_of(name, "en").text_content().split())
    assert said in text.rpartition("The works consist mainly of")[2]


def test_equal_tanks_are_counted_one_by_one(tmp_path):
    results = compute(tmp_path, TANK.replace("}}}", "}, count: 2}}"))
    assert "2 tanks that total" in compose_synthesis(list(results.values()), "en", {})


def test_the_blocks_are_worked_even_when_the_trench_that_is_worked_is_a_sewers():
    laying = results_of(EXAMPLES / "cedar-hollow")["laying"]
    assert laying.tables["trenches"]["item"][laying.facts["example"]].startswith("sewers.")
    assert {"end_thrust", "bearing_area"} <= laying.worked.keys()


def standings(name):
    rows = body_of(name, "en").find(".//table").findall(".//tbody/tr")
    return {row[0].text_content(): row[2].text_content() for row in rows}


def test_the_key_results_call_no_forecast_compliant_and_share_a_failure():
    ouargla = standings("ouargla")
    assert ouargla["The scheme as a whole"] == ouargla["Existing treatment plant"] == "Fail"
    assert ouargla["Quantities and cost estimate"] == "Estimate"
    assert standings("tanghin")["Solar pump"] == "Pass on assumptions"


def test_the_abstract_names_what_fails_and_what_is_rationed():
    def abstract(name):
        page = document_fromstring(memoir_html(results_of(EXAMPLES / name), "en"))
        return " ".join(page.find_class("abstract")[0].text_content().split())

    assert re.search(
        r"Failed: .*flow \(Existing treatment plant\). Not verified: .*organic load",
        abstract("ouargla"),
    )
    assert re.search(r"rationed on about \d+ days a year", abstract("tanghin"))


def test_the_synthesis_rounds_its_amounts():
    page = document_fromstring(
        compose_synthesis(list(results_of(EXAMPLES / "ouargla").values()), "en", {})
    )
    amounts = [row[1].text_content() for row in page.findall(".//table")[-1].findall(".//tbody/tr")]
    assert len(amounts) > 5 and all(amount.endswith("00,000") for amount in amounts)


def conclusion(name):
    text = " ".join(body_of(name, "en").text_content().split())
    return text.rpartition(" Conclusion ")[2].partition(" References ")[0]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("ouargla", "the sewers take 14,243 m³/d of wastewater"),  # not the drinking water
        ("ouargla", "That year is past"),
        ("la-vallee", "(dinars of 1982)"),
        ("tanghin", "but not for all of the initial investment"),
    ],
)
def test_the_conclusion_does_not_mislead(name, said):
    assert said in conclusion(name)


def test_what_must_precede_the_works_is_on_the_first_page_and_the_last(tmp_path):
    results = compute(tmp_path, TANK + "study: {title: T, prerequisites: Probe the ground.}")
    html = memoir_html(results, "en")
    assert html.count("Probe the ground.") == 2 and "No problem remains open" not in html
    assert "must also wait" in compose_synthesis(list(results.values()), "en", {})


def test_a_finding_that_two_items_share_is_told_at_its_worst():
    """Water stays 3.35 days in each of two tanks in series, then 0.12 in the network."""
    remarks = body_of("ait-adella", "en").find_class("remark")
    assert "6.8" in next(r.text_content() for r in remarks if "as a whole" in r.text_content())


def test_the_next_steps_are_tasks_for_faults_that_exist():
    assert "Complete the study: inspect the works that are kept" in conclusion("ain-taya")
    wording = entries("labels", "text")
    names = {key.rpartition(".")[2] for key in wording if key.startswith("next_step.")} - {"other"}
    assert {
        n for n in names if not {f"check.{n}.title", f"fault.{n}.title"} & wording.keys()
    } == set()


def test_a_surge_on_an_assumed_profile_passes_only_on_assumptions():
    assert standings("ain-taya")["Power cut at El Marsa"] == "Pass on assumptions"


def test_an_authors_headings_start_at_the_level_that_they_use_and_arabic_runs_leftwards(tmp_path):
    own = "memoir: {chapters: {own: {title: Own, text: own.md}}}\n"
    html = memoir_html(compute(tmp_path, TANK + own, own_md="## Soil\n\nمحطة (SP1) الرفع"), "en")
    assert re.search(r'<h2 [^>]*><span class="number">\d\.1</span> Soil', html)
    assert '<p lang="ar" dir="rtl">محطة' in html


def test_a_sentence_that_announces_something_stays_with_it():
    page = document_fromstring(memoir_html(results_of(EXAMPLES / "la-vallee"), "fr"))
    announcing = [p for p in page.iterfind(".//main//p") if p.text_content().endswith(":")]
    assert any("tronçon RH" in p.text_content() for p in announcing)
    assert {p.get("class") for p in announcing} == {"lead"}


def test_a_symbol_that_two_formulas_give_is_explained_for_both():
    page = document_fromstring(memoir_html(results_of(EXAMPLES / "ait-adella"), "en"))
    legends = [legend.text_content() for legend in page.find_class("legend")]
    assert any("rapid closure" in text and "slow closure" in text for text in legends)
