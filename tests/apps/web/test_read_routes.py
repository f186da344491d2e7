"""The chapters and the search that the Read view is drawn from."""

import re
from urllib.parse import unquote

import pytest
from fastapi.testclient import TestClient

from waler.apps.web.app import create_app


def reader(folder=None, edition="draft"):
    client = TestClient(create_app(folder, edition=edition), base_url="http://127.0.0.1/page/read")
    return lambda route, **query: client.get(route, params=query).json()


@pytest.fixture(scope="module")
def read(draft):
    return reader()


@pytest.mark.parametrize("edition", ["draft", "aci347-04"])
def test_every_provision_is_shown_once_and_every_link_lands(read, edition):
    starts = [each["address"] for each in read("chapter", edition=edition)["contents"]]
    passages = [each for at in starts for each in read("chapter", at=at, edition=edition)["passages"]]
    sections = [each["section"] for each in read("../../api/v1/sections", adopted=True, edition=edition)["sections"]]
    assert sorted(each["address"] for each in passages if each["provision"]) == sorted(sections)
    html = "".join(each["html"] for each in passages)
    ids, links = re.findall(r' id="at-([^"]*)"', html), set(re.findall(r'href="#/read/([^"]*)"', html))
    assert len(ids) == len(set(ids))
    assert set(sections) <= set(map(unquote, ids))
    assert set() < links <= set(ids)


@pytest.mark.parametrize(
    ("citation", "address"),
    [
        ("7.3.4.5a", "7.3.4.5a"),
        ("7.3.4", "7.3.4.1"),
        ("R7.2.2.1", "7.2.2.1"),
        ("Table 7.2.2.1b", "Table 7.2.2.1b"),
        ("ASCE 7-05 6.5.14", "ASCE 7-05 6.5.14"),
        ("e1", "E1"),
    ],
)
def test_a_citation_opens_its_chapter(read, citation, address):
    page = read("chapter", at=citation)
    assert (page["address"], page["problem"]) == (address, None)
    assert any(f'id="{page["target"]}"' in each["html"] for each in page["passages"])


def test_an_unknown_section_is_said_to_be_so(read):
    page = read("chapter", at="99.9")
    assert "has no section '99.9'" in page["problem"]
    assert page["chapter"] == 0


def test_a_search_result_leads_to_a_section_or_an_amendment(read):
    results = [each for words in ("form.height", "E5", "deadman") for each in read("search", words=words)["results"]]
    assert {"fact", "amendment", "section"} <= {each["kind"] for each in results}
    assert [each for each in results if read("chapter", at=each["address"])["address"] != each["address"]] == []


def test_rule_text_stays_text_and_follows_the_file(write_edition):
    rules = 'provision 1 "<img src=x>" statement\n  text "{}"\n'
    read = reader(str(write_edition(rules.format("<b>Old</b>"))), "toy")
    html = read("chapter", at="1")["passages"][0]["html"]
    assert "&lt;img src=x&gt;" in html
    assert "&lt;b&gt;Old" in html
    write_edition(rules.format("New"))
    assert "New" in read("chapter", at="1")["passages"][0]["html"]
