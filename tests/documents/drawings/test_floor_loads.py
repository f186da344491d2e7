"""The eight-story example, from job to drawing and package."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from waler.documents.calculation.document import calculation_package
from waler.documents.drawings import drawings_for
from waler.documents.render.formats import render
from waler.evaluate.facts.job import open_job, read_job
from waler.language.loading import load_plan

JOB = Path(__file__).parents[3] / "examples" / "eight-story.toml"


def drawn(changes):
    plan = load_plan("draft")
    element = read_job(open_job(JOB), plan, {f"shoring.{name}": value for name, value in changes.items()}).elements[0]
    (drawing,) = (each for each in drawings_for(plan, element, "us", charts=False) if each.name == "floor_loads")
    return ElementTree.fromstring(drawing.svg)


def marked(svg):
    """The column heading, the row heading and the figure of the boxed cell."""
    (box,) = (shape for shape in svg if shape.get("data-part") == "governing")
    left, top, right, _, _, bottom = map(float, re.split("[ ,]", box.get("points"))[:6])
    texts = [(float(each.get("x")), float(each.get("y")), each.text) for each in svg if each.tag.endswith("text")]
    heading = next(text for x, _, text in texts if left < x < right and text.isdigit())
    row = [(x, text) for x, y, text in texts if top < y < bottom]
    return heading, row[0][1], next(text for x, text in row if left < x < right)


@pytest.mark.parametrize(
    ("changes", "cell"),
    [
        ({}, ("4", "Cast 6", "193")),
        ({"shored_levels": 1, "stripping_age": "1 days"}, ("1", "Strip 1", "100")),
        ({"floors": 60, "shored_levels": 4, "reshored_levels": 6}, ("4", "Strip 4", "203")),
    ],
)
def test_the_governing_cell_is_boxed(changes, cell):
    svg = drawn(changes)
    assert marked(svg) == cell
    assert int(svg.get("viewBox").split()[-1]) < 720


def test_the_loads_are_drawn_though_the_strength_is_unknown():
    parts = [shape.get("data-part") for shape in drawn({"curing_temperature": "30 F"})]
    assert "floor" in parts
    assert "governing" not in parts


def test_the_package_names_what_governs_and_prints_the_steps_once(draft):
    text = render(calculation_package(draft.check(JOB)._result), "md").decode()
    assert "Floor 4 governs, 35 days after the first casting and 14 days old, while floor 6 is cast" in text
    assert text.count("Load sharing between floors, in psf") == text.count("Cast floor 8") == 1
