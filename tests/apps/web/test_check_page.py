"""The Check view, in a browser."""

import json
import shutil
import tomllib
from pathlib import Path

import pytest

from waler.apps.web.check.drafts import flattened

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=20_000)

EXAMPLES = Path(__file__).parents[3] / "examples"


def field(page, name):
    return page.locator(f'[name="{name}"]')


def enter(page, name, text):
    control = field(page, name)
    if control.evaluate("control => control.tagName") == "SELECT":
        control.select_option(text)
    else:
        control.fill(text)


def verdict(page):
    return page.locator(".verdict .status")


def open_file(page, name, data=None):
    data = (EXAMPLES / name).read_bytes() if data is None else data
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def downloaded(page, button):
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name=button).click()
    return Path(download.value.path()).read_bytes()


def test_a_wall_fails_then_passes_and_is_traced_to_its_commentary(server, page, draft):
    page.goto(server)
    job = tomllib.loads((EXAMPLES / "rated-wall.toml").read_text())
    page.get_by_label("Title", exact=True).fill(job.pop("title"))
    expect(verdict(page)).to_contain_text("Incomplete")
    enter(page, "concrete.slump", "9")
    expect(field(page, "concrete.temperature")).to_have_count(0)
    expect(field(page, "concrete.slump")).to_be_focused()
    page.get_by_label("Add a fact or a part").fill("form.length")
    page.keyboard.press("Enter")
    expect(field(page, "form.length")).to_be_focused()
    facts = {"form": {"height": "12", "rated_pressure": "1000"}, "concrete": job["concrete"] | {"retarder": "yes"}}
    for name, text in flattened(facts | {"placement": {"vibration_depth": "3", "rate": "6.5"}}):
        enter(page, name, text)
    expect(verdict(page)).to_contain_text("Fail")
    for statement in page.locator(".statement").all():
        statement.locator("select").select_option("yes")
        statement.locator("textarea").fill("see the drawings")
    # 1.2 (150 + 9000 × 6.5 / 80) = 1057.5 psf, on panels rated for 1000.
    expect(page.locator('[data-key="form.pressure_rating"]')).to_have_text("1.06")

    # 1.2 (150 + 9000 R / 80) = 1000 gives R = 6.0741.
    rate = page.locator('[data-fact="placement.rate"]')
    rate.get_by_role("button", name="solve").click()
    rate.get_by_role("button", name="Greatest").click()
    rate.get_by_role("button", name="Apply 6.074 ft/h").click()
    expect(verdict(page)).to_contain_text("Pass")

    enter(page, "placement.rate", "4")
    expect(page.locator('[data-key="pressure.max"]')).to_have_text("720 psf")
    expect(verdict(page)).to_contain_text("Pass")
    page.locator('[data-key="pressure.max"]').click()
    page.locator(".trace summary", has_text="Table 7.2.2.1a").click()
    page.locator(".trace summary", has_text="Eq. 7.2.2.1b").click()
    equation = page.locator('details:has(> summary:has-text("Eq. 7.2.2.1b"))')
    expect(equation).to_contain_text("1 * 1.2 * (150 + 9000 * 4 / 80) psf")
    equation.get_by_text("Text and commentary").click()
    commentary = draft._plan.provisions["7.2.2.1"].commentary.text[:40]
    expect(equation.get_by_text(commentary)).to_be_visible()
    expect(equation.get_by_role("link", name="Read 7.2.2.1")).to_have_attribute("href", "#/read/7.2.2.1")

    page.reload()
    expect(verdict(page)).to_contain_text("Pass")
    expect(equation.get_by_text(commentary)).to_be_visible()
    expect(page.get_by_label("Title", exact=True)).to_have_value("Basement wall in rented panels")

    page.locator("#units").select_option("si")
    expect(page.locator('[data-key="pressure.max"]')).to_have_text("34.47 kPa")
    expect(field(page, "placement.rate")).to_have_value("4")
    expect(rate.locator(".unit")).to_have_text("ft/h")

    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_statement_is_a_yes_or_a_no_with_its_reason(server, page):
    page.goto(server)
    open_file(page, "handbook-slab.toml")
    expect(verdict(page)).to_contain_text("Pass")
    restraint = page.locator('[data-fact="joists.lateral_restraint"]')
    expect(restraint.locator("select")).to_have_value("yes")
    expect(restraint.locator("textarea")).to_have_value("nailed to the sheathing, ends held")
    restraint.locator("select").select_option("")
    restraint.locator("textarea").fill("TBC")
    expect(restraint).to_contain_text("does not count as a yes")
    restraint.locator("select").select_option("no")
    expect(restraint.locator(".doubt")).to_be_hidden()
    expect(restraint.locator(".tag")).to_have_text("not made")
    restraint.locator("textarea").fill("no edge is free")
    restraint.locator("select").select_option("yes")
    expect(verdict(page)).to_contain_text("Pass")

    inspection = page.locator('[data-section="1.3.2"]')
    inspection.locator("select").select_option("yes")
    expect(inspection).to_contain_text("gives no reason")
    inspection.locator("select").select_option("no")
    inspection.locator("textarea").fill("the pour was moved")
    expect(verdict(page)).to_contain_text("Incomplete")
    job = tomllib.loads(downloaded(page, "Download job").decode())
    assert job["attested"]["1.3.2"] == "no: the pour was moved"
    assert job["joists"]["lateral_restraint"] == "yes: no edge is free"

    expect(page.locator(".caution")).to_be_hidden()
    page.locator("#edition").select_option("draft-as-printed")
    expect(page.locator(".caution")).to_contain_text("unsafe")
    expect(page.locator(".verdict")).to_contain_text("unsafe")


def test_no_pass_stays_with_a_bad_value_or_a_silent_server(server, page):
    page.goto(server)
    open_file(page, "rated-wall.toml")
    expect(verdict(page)).to_contain_text("Pass")
    enter(page, "form.height", "12 psf")
    expect(page.locator('[data-fact="form.height"] .fault')).to_be_visible()
    expect(page.locator("main")).not_to_contain_text("Pass")
    enter(page, "form.height", "12")
    expect(verdict(page)).to_contain_text("Pass")
    page.route("**/page/check/result*", lambda route: route.abort())
    enter(page, "form.height", "11")
    expect(page.locator(".results")).to_contain_text("The server does not answer")
    expect(page.locator("main")).not_to_contain_text("Pass")


def test_a_file_comes_back_whole_and_its_markup_stays_text(server, page):
    title = "<img src=x><b>Pour</b> é"
    text = (EXAMPLES / "pour-day.toml").read_text().replace("Pour 14", title).replace("Wall W2", "<b>W2</b>")
    page.goto(server)
    open_file(page, "pour.toml", text.replace("\n", "\r\n").encode("utf-16"))
    page.get_by_role("button", name="<b>W2</b>").click()
    expect(field(page, "form.height")).to_have_value("10")
    expect(page.get_by_label("Title", exact=True)).to_have_value(title)
    expect(page.locator("main img, main b")).to_have_count(0)
    enter(page, "concrete.slump", "5")
    expected = tomllib.loads(text) | {"format": 1, "edition": "draft", "units": "us"}
    expected["element"][1]["concrete"] = {"slump": "5 in"}
    assert tomllib.loads(downloaded(page, "Download job").decode()) == expected


def test_no_job_is_lost_to_a_new_one_a_bad_file_or_a_handover(server, page):
    page.goto(server)
    enter(page, "form.height", "11")
    mine = page.locator("#jobs").input_value()
    open_file(page, "bad.toml", b"[form]\nheight = 12\n")
    expect(page.get_by_role("alert")).to_contain_text("bad.toml:2")
    page.get_by_role("button", name="Mass anchor").click()
    expect(field(page, "anchor.weight")).to_be_visible()
    facts = {"concrete.unit_weight": "145 pcf"}
    handover = {"facts": facts, "name": "pressure.unit_weight_coefficient", "title": "A gap"}
    page.evaluate("text => localStorage.setItem('waler.handover', text)", json.dumps(handover))
    page.goto(f"{server}/#/check/handover")
    expect(page.locator(".trace")).to_contain_text("Table 7.2.2.1b")
    page.locator("#jobs").select_option(mine)
    expect(field(page, "form.height")).to_have_value("11")


def test_a_new_fact_in_an_edition_of_ones_own_gets_a_field(serve, page, tmp_path):
    folder = shutil.copytree(EXAMPLES / "stairs", tmp_path / "stairs")
    with (folder / "edition.waler").open("a") as file:
        file.write('fact stair.width "Clear width" as b in mm\n  range 300 mm to 5000 mm\n')
    with (folder / "1.waler").open("a") as file:
        file.write('  check stair.clearance "Clearance" in mm demand 800 mm capacity stair.width\n')
    page.goto(serve("--spec", folder))
    open_file(page, "loft.toml", (folder / "loft.toml").read_bytes())
    expect(page.locator("#jobs option:checked")).to_contain_text("Loft stair")  # the first job has that field too
    page.get_by_label("Clear width", exact=True).fill("1000 mm")
    expect(page.locator('[data-key="stair.clearance"]')).to_have_text("0.800")
    expect(verdict(page)).to_contain_text("Pass")


def test_a_list_has_a_field_and_is_saved(serve, page):
    page.goto(serve("--spec", EXAMPLES / "stairs"))
    open_file(page, "stairs/porch.toml")
    expect(field(page, "stair.treads")).to_have_value("179 mm; 361 mm; 540 mm")
    expect(page.locator(".verdict")).to_contain_text("Checks: 5 pass")
    enter(page, "stair.treads", "180,360")
    expect(page.locator('[data-fact="stair.treads"] .fault')).to_contain_text("one number or several")
    enter(page, "stair.treads", "180, 360, 545")
    expect(page.locator('[data-key="stair.evenness"]')).to_have_text("2.00")  # (185 - 175) / 5
    assert tomllib.loads(downloaded(page, "Download job").decode())["stair"]["treads"] == "180, 360, 545 mm"


def test_a_working_value_is_folded_in_a_trace_with_its_figure_in_view(server, page):
    page.goto(server)
    handover = {"facts": {"wind.basic_speed": "85 mph"}, "name": "wind.site_speed", "title": "Wind"}
    page.evaluate("text => localStorage.setItem('waler.handover', text)", json.dumps(handover))
    page.goto(f"{server}/#/check/handover")
    folded = page.locator(".trace summary", has_text="Working values: V_m = 85 mph")
    expect(folded).to_be_visible()
    expect(page.locator(".trace")).not_to_contain_text("Mapped wind speed")
    folded.click()
    expect(page.locator(".trace")).to_contain_text("Mapped wind speed")
