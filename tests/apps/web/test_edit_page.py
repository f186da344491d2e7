"""The Edit view, in a browser."""

import re

import pytest

import waler

expect = pytest.importorskip("playwright.sync_api").expect

SLOW = {"timeout": 60_000}
ROW = "| 140 to 150 pcf || 1.0 "
SHELVES = """\
language 1

edition shelves "Shelves"

fact shelf.span "Span" as L in in
  range 6 in to 20 ft

provision 1.1 "Brackets <b>" computed
  text "A shelf shall have brackets."
  value shelf.brackets "Brackets" as n whole number reported
  table 1.1 "Brackets"
    | shelf.span || n |
    | < 36 in    || 2 |
    | >= 36 in   || 3 |
"""


def retype(page, old, new):
    text = page.locator("textarea").input_value()
    assert old in text
    page.locator("textarea").fill(text.replace(old, new))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_break_a_table_see_the_gap_mend_it_and_save(page, serve, tmp_path, draft):
    page.goto(serve("--spec", tmp_path) + "/#/edit/7.2.2.1")
    press(page, "Start the proposal")
    text, problems = page.locator("textarea"), page.locator("[data-panel=problems]")
    expect(text).to_have_value(re.compile("43400"), **SLOW)  # as an earlier amendment left it

    retype(page, ROW, "| 145 to 150 pcf || 1.0 ")
    expect(problems).to_contain_text("Some facts match no row of Table 7.2.2.1b", **SLOW)
    lines = text.input_value().split("\n")
    line = next(number for number, each in enumerate(lines, 1) if each.startswith("  table 7.2.2.1b"))
    expect(page.locator(".edit-gutter .bad")).to_have_attribute("data-line", str(line))
    press(page, f"Line {line}")
    assert text.evaluate("area => area.value.slice(area.selectionStart)").startswith("table 7.2.2.1b")
    problems.get_by_role("button", name="Open in Check").click()
    expect(problems).to_contain_text("save this change first")

    retype(page, "| 145 to 150 pcf || 1.0 ", "| 140 to 150 pcf || 1.05 ")
    expect(problems).to_contain_text("No problems", **SLOW)
    expect(page.locator("[data-panel=changes] ins")).to_contain_text("1.05", **SLOW)
    press(page, "Save")
    expect(page.locator(".edit-saved")).to_have_text("Saved", **SLOW)

    facts = {"concrete.unit_weight": "145 pcf"}
    answer = waler.load("proposal", tmp_path).evaluate("pressure.unit_weight_coefficient", facts)
    assert answer.value == pytest.approx(1.05)
    assert "7.2.2.1a" not in (tmp_path / "proposal" / "P1-7.2.2.1.waler").read_text()


def test_broken_files_open_and_unsaved_text_is_never_lost(page, serve, tmp_path, draft):
    file = tmp_path / "edition.waler"
    file.write_text(SHELVES.replace('edition shelves "Shelves"', "edition shelves"))
    page.goto(serve("--spec", tmp_path) + "/#/edit")
    page.get_by_role("link", name="edition.waler").click()
    expect(page.locator(".edit-gutter .bad")).to_have_attribute("data-line", "3", **SLOW)

    mine = SHELVES.replace(">= 36 in   ||", "> 36 in ||")
    page.locator("textarea").fill(mine)
    page.reload()
    expect(page.locator("textarea")).to_have_value(mine)
    page.get_by_role("link", name="Read", exact=True).click()
    page.get_by_role("link", name="Edit", exact=True).click()
    expect(page.locator("textarea")).to_have_value(mine)
    press(page, "Format")
    expect(page.locator("textarea")).to_have_value(mine := SHELVES.replace(">= 36 in", "> 36 in "), **SLOW)

    file.write_text(theirs := SHELVES + "# From another editor\n")
    press(page, "Save")
    press(page, "Compare")
    expect(page.locator(".edit-notice del").last).to_contain_text("From another editor")
    press(page, "Replace it with mine")
    expect(page.locator(".edit-notice")).to_contain_text("1 error", **SLOW)
    assert file.read_text() == theirs
    press(page, "Save with errors")
    expect(page.locator(".edit-saved")).to_have_text("Saved", **SLOW)
    assert file.read_text() == mine

    page.locator("[data-panel=problems]").get_by_role("button", name="Open in Check").click()
    expect(page).to_have_url(re.compile("#/check"))
    expect(page.locator("#edition")).to_have_value("shelves")


def test_the_view_says_how_to_turn_editing_on(page, server):
    page.goto(server + "/#/edit/7.2.2.1")
    expect(page.locator("main")).to_contain_text("waler serve --spec")
