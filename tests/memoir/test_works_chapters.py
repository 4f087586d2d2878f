"""The chapters on the works, and their sheets: what is printed counts, and adds up."""

import re
from html import unescape

import pytest
from support import compute, memoir_html, results_of

from hydromemo.core.paths import EXAMPLES
from hydromemo.documents.drawings.contents import Contents
from hydromemo.documents.drawings.shapes import Text

NETWORK = """
study: {title: T}
networks:
  n:
    nodes:
      - {node: R, elevation: 100 m}
      - {node: A, elevation: 70 m}
      - {node: B, elevation: 69 m, demand: 2 l/s}
      - {node: C, elevation: 40 m, demand: 1 l/s}
    pipes:
      - {pipe: V-1, from: R, to: A, length: 200 m, size: 110}
      - {pipe: AB, from: A, to: B, length: 100 m, size: 90, existing: true}
      - {pipe: AC, from: A, to: C, length: 150 m, size: 63}
    sources: {R: 102 m}
    valves: [{valve: RP, pipe: AC, setting: 12 m}]
    catalogue: pe100-pn10
laying: {corrosion: {resistivity: 20 ohm.m}}
costs: {vat: 0 %, prices: [{code: excavation, price: 10}]}
schedule: {}
"""


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return compute(tmp_path_factory.mktemp("network"), NETWORK)


def text_of(results):
    return unescape(re.sub(r"<[^>]+>", "", memoir_html(results, "en").replace("</td>", "|")))


def test_a_plastic_network_hears_of_no_anode_pump_borehole_or_tax(network):
    text = text_of(network)
    assert not re.findall(r"(?i)anode|pump house|pump set|borehole|including tax\.", text)
    assert "with no VAT" in text
    assert "End or tee|" in text
    assert "90° bend|" not in text


def test_a_tag_is_never_a_pipes_name_and_a_named_valve_keeps_its_own(network):
    tags = {tagged.tag for tagged in Contents(list(network.values()), "fr").register.tagged}
    assert {"RP", "VV-1"} <= tags
    assert not tags & {"V-1", "RD-1"}


def test_a_kept_leg_is_not_lettered_as_a_new_one(network):
    (entry,) = (e for e in Contents(list(network.values()), "en").entries if e.kind == "fittings")
    layers = {s.layer for s in entry.sheet(1).shapes if isinstance(s, Text) and "→ B" in s.text}
    assert layers == {"existing_text"}


@pytest.mark.parametrize("name", ["ait-adella", "cedar-hollow"])
def test_the_sheets_are_the_same_in_both_languages(name):
    results = list(results_of(EXAMPLES / name).values())
    french, english = (
        [(s.kind, s.items, re.findall(r"\d+", s.scale)) for s in Contents(results, language).listed]
        for language in ("fr", "en")
    )
    assert french == english


def test_a_profile_keeps_its_scales_from_sheet_to_sheet():
    sheets = Contents(list(results_of(EXAMPLES / "la-vallee").values()), "en").listed
    scales = [s.scale for s in sheets if s.kind == "profile" and s.items == ("mains.rising",)]
    assert len(scales) == 2
    assert len(set(scales)) == 1


@pytest.mark.parametrize("name", ["ait-adella", "cedar-hollow", "la-vallee"])
def test_the_laying_has_the_concrete_of_the_bill_and_works_its_thrust(name):
    results = results_of(EXAMPLES / name)
    (billed,) = results["costs"].tables["estimate"].where(price_code="thrust_block")["measured"]
    assert results["laying"].values["block_volume"] == pytest.approx(billed, abs=1e-9)
    assert "end_thrust" in results["laying"].worked


def test_a_part_time_post_multiplies_out():
    text = text_of(results_of(EXAMPLES / "cedar-hollow"))
    rows = re.findall(r"\|([\d.,]+)\|[^|]*months[^|]*\|([\d.,]+)\|([\d.,]+)\|", text)
    assert len(rows) == 4
    for months, price, cost in ([float(n.replace(",", "")) for n in row] for row in rows):
        assert months * price == pytest.approx(cost, rel=5e-4)
    assert "Chlorine and other" in text  # it has both
