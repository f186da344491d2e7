import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evaluate.facts.small_plan import FACTS, FT, PLAN
from waler.base.errors import InputError
from waler.evaluate.facts.attestations import Attestations
from waler.evaluate.facts.job import Element, Job, open_job, parse_job, read_job

TWO_ELEMENTS = """\
format = 1
edition = "small"
units = "SI"
title = "Pump house"
project = 2041
prepared_by = "A. B."
date = 2025-03-04
only = [7, "21.2"]
[form]
kind = "wall"
[anchor]
[studs]
spans = 3
[attested]
1.3 = "Plan QP-4"
1.10 = "Drawing S-1"
[[element]]
name = "North"
[[element]]
name = "Pier"
only = "7.10"
form.kind = "column"
[element.attested]
"1.3" = "Plan QP-5"
"""


def read(text, name="wall.toml", overrides=None):
    return read_job(parse_job(text.encode(), name), PLAN, overrides)


def test_edition_and_units_are_known_before_the_plan():
    assert parse_job(TWO_ELEMENTS.encode(), "wall.toml")[:2] == ("small", "si")
    assert open_job({})[:2] == (None, None)


def test_elements_inherit_and_override():
    statements = {"1.3": "Plan QP-4", "1.10": "Drawing S-1"}
    north = Element("North", {"form.kind": "wall", "studs.spans": 3}, Attestations("small", statements), ("7", "21.2"))
    pier = Element(
        "Pier",
        {"form.kind": "column", "studs.spans": 3},
        Attestations("small", statements | {"1.3": "Plan QP-5"}),
        ("7.10",),
    )
    assert read(TWO_ELEMENTS) == Job("Pump house", "2041", "A. B.", "", "2025-03-04", (north, pier))


def test_overrides_win_in_every_element():
    job = read(TWO_ELEMENTS, overrides={"form.kind": "wall", "studs.spans": None})
    assert [element.facts for element in job.elements] == [{"form.kind": "wall"}] * 2


def test_null_makes_an_inherited_fact_unknown():
    raw = open_job({"studs.spans": 3, "element": [{"name": "A", "studs": {"spans": None}}]})
    assert read_job(raw, PLAN).elements[0].facts == {}


def test_a_lone_element_is_named_by_title_then_file(tmp_path):
    path = tmp_path / "east wall.toml"
    path.write_text('form.height = "10 ft"')
    (element,) = read_job(open_job(path), PLAN).elements
    assert element == Element("east wall", {"form.height": pytest.approx(10 * FT)})
    assert read('title = "T"').elements[0].name == "T"
    assert read_job(open_job({}), PLAN).elements[0].name == "job"


def test_what_is_not_a_job_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        open_job(tmp_path / "absent.toml")
    with pytest.raises(InputError, match="is not a job"):
        open_job(3)


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("format = 2\nunits = 5", 1, "upgrade Waler"),
        ("format = true", 1, "not a version"),
        ("edition = 14", 1, "edition: 14 is not a name"),
        ('\nunits = "metric"', 2, 'Write "us" or "si"'),
        ('titel = "x"', 1, "Did you mean 'title'?"),
        ("title = true", 1, "title: true is not text"),
        ("[anchr]", 1, "Did you mean 'anchor'?"),
        ('[[elements]]\nname = "A"', 1, "Did you mean 'element'?"),
        ('[atested]\n1.3 = "x"', 2, "Did you mean 'attested'?"),
        ('[form]\nonly = "7"', 2, "move it up"),
        ("only = 7.10", 1, "loses a last zero"),
        ("only = [\n7,\ntrue]", 3, "true is not a section"),
        ('only = ""', 1, "is not a section"),
        ("attested = true", 1, "is not a table"),
        ("[attested]\n1.3 = true", 2, 'attested 1.3: true is not a statement. Write "yes: <reason>'),
        ('[attested]\n"1.3" = " "', 2, "the text is blank"),
        ('[attested]\n"1.3" = { hold = false, reason = "Late" }', 2, "not a statement"),
        ("[attested.1]", 1, "not a statement"),
        ('[attested]\n"1.3" = "a"\n1.3 = "b"', 3, "given twice"),
        ('"form.kind" = "wall"\n[form]\nkind = "wall"', 3, "form.kind: is given twice"),
        ('[element]\nname = "A"', 1, "double brackets"),
        ("element = []", 1, "one or more"),
        ("element = [1]", 1, "1 is not a table"),
        ('[[element]]\nname = "A"\n[[element]]', 3, "has no name"),
        ("[[element]]\nname = 1.5", 2, "not text"),
        ('[[element]]\nname = "A"\n[[element]]\nname = "A"', 4, "names two elements"),
        ('[[element]]\nname = "A"\nedition = "x"', 3, "for the whole job"),
        ('[[element]]\nname = "A"\n[[element]]\nname = "B"\n[form]\nkind = "wall"', 5, "[element.form]"),
    ],
)
def test_one_fault_gives_one_line_with_its_place(text, line, message):
    with pytest.raises(InputError) as caught:
        read(text)
    (only,) = str(caught.value).splitlines()
    assert only.startswith(f"wall.toml:{line}: ")
    assert message in only


def test_all_faults_come_once_and_in_order():
    text = """only = 1.5
concrete = { slump = 5 }
[[element]]
name = "A"
[element.form]
height = "1 psf"
[[element]]
name = "B"
form.height = "900 ft"
"""
    with pytest.raises(InputError) as caught:
        read(text, overrides={"studs.spans": "x"})
    assert [line.split(": ")[:2] for line in str(caught.value).splitlines()] == [
        ["wall.toml:1", "only"],
        ["wall.toml:2", "concrete.slump"],
        ["wall.toml:6", "form.height"],
        ["wall.toml:9", "form.height"],
        ["studs.spans", "'x' does not start with a number. Write a number in digits."],
    ]
    assert caught.value.fact == "concrete.slump"


def test_faults_are_placed_in_json_and_in_mappings():
    data = {"element": [{"name": "A"}, {"name": "B", "form": {"height": 1}}]}
    with pytest.raises(InputError, match=r"^j\.json:9: form\.height: "):
        read(json.dumps(data, indent=1), "j.json")
    with pytest.raises(InputError, match=r"^element 2: form\.height: "):
        read_job(open_job(data), PLAN)


def test_importing_loads_no_heavy_library():
    code = "import sys, waler.evaluate.facts.job; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"sympy", "lark", "pint", "pydantic", "tomllib"} & set(loaded.split())


KEYS = st.sampled_from([*FACTS, "form", "kind", "element", "name", "only", "attested", "date", "units", "1"])
SCALARS = st.text(max_size=5) | st.integers() | st.floats() | st.booleans() | st.none() | st.just("wall")
VALUES = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=8,
)


def outcome(opener):
    try:
        return read_job(opener(), PLAN)
    except InputError:
        return None


@given(st.dictionaries(KEYS | st.text(max_size=3), VALUES, max_size=3))
def test_a_mapping_and_its_json_read_alike(data):
    from_json = outcome(lambda: parse_job(json.dumps(data).encode(), "job.json"))
    assert outcome(lambda: open_job(data)) == from_json


@given(st.binary() | st.text().map(str.encode), st.sampled_from(["j.toml", "j.json", "j"]))
def test_any_bytes_give_a_job_or_an_input_error(data, name):
    job = outcome(lambda: parse_job(data, name))
    assert job is None or job.elements
