"""The Read view, in a browser."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

TITLE = "7.3.4.5a — Generic wind force on wall forms"


def marked(page, text):
    heading = page.locator(".cited").get_by_role("heading").first
    expect(heading).to_contain_text(text, timeout=30_000)
    expect(heading).to_be_in_viewport()


def columns(page):
    return [each.bounding_box() for each in page.locator(".cited .columns > div").all()]


def test_find_a_section_by_search_and_follow_its_links(page, server):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(f"{server}/#/read")
    page.get_by_role("searchbox").fill("generic wind force")
    page.get_by_role("list", name="Results").get_by_role("link", name="7.3.4.5a").click()
    marked(page, TITLE)
    left, right = columns(page)
    assert left["x"] + left["width"] < right["x"]
    expect(page.get_by_text("Propose a change")).to_have_count(0)

    page.reload()
    marked(page, TITLE)
    page.locator(".cited summary").click()
    expect(page.locator(".cited details")).to_contain_text("7.3.4.5 Wind on wall forms")
    page.locator(".cited details").get_by_role("link", name="ASCE 7-05 6.5.7.1").click()
    marked(page, "ASCE 7-05 6.5.7.1")
    page.go_back()
    marked(page, TITLE)
    page.locator(".cited").get_by_role("link", name="E5").click()
    marked(page, "E5 — ")

    page.get_by_role("searchbox").fill("7.3.4.5a")
    page.keyboard.press("Enter")
    marked(page, TITLE)
    assert [url for url in requested if not url.startswith(f"{server}/")] == []


def test_a_phone_has_one_column_and_no_sideways_scroll(page, serve, tmp_path, draft):
    address = serve("--spec", tmp_path)
    page.set_viewport_size({"width": 390, "height": 800})
    for section in ("2.1", "8.2.1.1", "21.2.1.3.1", "ASCE 7-05 6.5.14", "Handbook 7.5", "NDS 3.7.1", "7.3.4.5a"):
        page.goto(f"{address}/#/read/{section}")
        marked(page, f"{section} — ")
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, section
    left, right = columns(page)
    assert left["y"] + left["height"] <= right["y"]
    expect(page.locator(".cited").get_by_text("Propose a change")).to_have_attribute("href", "#/edit/7.3.4.5a")
