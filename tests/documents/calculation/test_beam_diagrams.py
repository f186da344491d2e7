"""A continuous beam's working in the package, the terminal and the workbench, and results item by item."""

import re
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import waler
from waler.apps.cli import main
from waler.apps.web.check import findings
from waler.documents.calculation.document import calculation_package
from waler.documents.render import document as d
from waler.documents.render.formats import render

RULES = """
fact shelf.brackets "Place of the bracket" as x list by "bracket" in in range 0 in to 300 in rising
fact shelf.length "Length" as L in in range 1 in to 300 in
fact shelf.load "Load" as w in plf range 0 plf to 1000 plf
fact shelf.live "Live load" as w_L in plf range 0 plf to 1000 plf

provision 1 "Shelves" computed
  text "A bracket shall hold its share of the shelf."
  value shelf.analysis "Analysis" as A record =
    continuous_beam(shelf.brackets, shelf.length, 1000000 lb*in^2, uniform: shelf.load, live: shelf.live)
  value shelf.loads "Load on the bracket" as R list by "bracket" in lb reported = A.reactions
  value shelf.ratios "Ratio" as r list by "bracket" reported = R / 499.99 lb
  check shelf.holds "Brackets" in lb demand R capacity 499.99 lb
"""
# Two spans of 4 ft under 100 plf: reactions of 3/8, 10/8 and 3/8 of 400 lb, and 100 x 4^2 / 8 = 200 lb ft between them.
JOB = {"shelf.brackets": "0, 48, 96 in", "shelf.length": "96 in", "shelf.load": "100 plf", "shelf.live": "0 plf"}


@pytest.fixture
def folder(write_edition):
    return write_edition(RULES)


def checked(folder, **changes):
    return waler.load("toy", folder).check(JOB | changes)._result


def figures(result):
    blocks = d.all_blocks(calculation_package(result).blocks)
    return {each.caption.partition(",")[0]: each.svg for each in blocks if isinstance(each, d.Figure)}


def words(svg):
    return " ".join(" ".join(ElementTree.fromstring(svg).itertext()).split())


def run(folder, *command):
    facts = [f"{name}={text}" for name, text in JOB.items()]
    return CliRunner().invoke(main, [*command, *facts, "--spec", str(folder), "--edition", "toy"]).output


def test_one_placing_has_one_diagram_of_loads_and_every_diagram_shows_the_supports(folder):
    drawn = figures(checked(folder))
    assert list(drawn) == ["Load", "Shear", "Moment", "Deflection"]
    assert "100 plf from 0 in to 96 in. Reactions: 150 lb, 500 lb, 150 lb." in words(drawn["Load"])
    assert "least -200 lb·ft at 48 in" in words(drawn["Moment"])
    for svg in drawn.values():
        supports = ElementTree.fromstring(svg).findall("*[@data-part='support']")
        first, middle, last = (float(each.get("points").partition(",")[0]) for each in supports)
        assert middle == pytest.approx((first + last) / 2)


def test_an_effect_with_a_placing_of_its_own_has_its_own_loads(folder):
    """Live load on one span gives it 7/16 x 400 = 175 lb at its end and lifts the far end by 25 lb."""
    drawn = figures(checked(folder, **{"shelf.live": "100 plf"}))
    assert "Live load on spans 1 and 2." in words(drawn["Load for the greatest moment"])
    assert (
        "Live load on span 1. Spread load: 200 plf from 0 in to 48 in; 100 plf from 48 in to 96 in. "
        "Reactions: 325 lb, 750 lb, 125 lb."
    ) in words(drawn["Load for the greatest deflection"])


def test_the_package_gives_each_argument_a_row_and_the_results_item_by_item(folder):
    text = render(calculation_package(checked(folder)), "md").decode().replace("\\.", ".")
    assert re.search(r"\| Load all along \|.*100", text)
    assert "Point loads" not in text
    assert "| 2 | 48 | 500 | 1.001 |" in text


def test_the_terminal_draws_the_diagrams_and_lists_the_items(folder, tmp_path):
    told = run(folder, "explain", "shelf.holds")
    drawn = told.partition("Moment, positive where it sags (lb*ft):\n")[2].partition("Greatest")[0]
    above, axis, below = re.split(r"(\^-+\^-+\^)", drawn)
    assert [len(re.findall("#+", each.splitlines()[line])) for each, line in ((above, -2), (below, 1))] == [2, 1]
    assert axis.index("^", 1) == pytest.approx(len(axis) / 2, abs=1)
    (tmp_path / "job.toml").write_text('title = "Shelf"')
    assert re.search(r"\n +2 +48 +500 +1\.001\n", run(folder, "check", str(tmp_path / "job.toml")))


def test_the_workbench_is_sent_the_same(folder):
    (result,) = checked(folder).elements
    (table,) = findings.result(result)["tables"]
    assert table["rows"][1] == ("2", "48", "500", "1.001")
    load, *others = findings.traced(result.plan, result.element, "shelf.holds", "si")["diagrams"]["shelf.analysis"]
    assert len(others) == 3
    assert "Reactions: 0.6672 kN, 2.224 kN, 0.6672 kN." in words(load)  # at 4.448 N to the pound
