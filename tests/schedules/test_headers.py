"""A column that holds a fact is read, or stops the run. It never leaves the row to the job's value."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.schedules.names import Names

READ = {
    ("concrete.temperature", 50): [
        "Concrete temp (F)", "Conc. Temp. (°F)", "CONCRETE TEMP °F", "Concrete temperature, F", "Mix temp [deg F]",
        "concrete_temp_f", "Temperature of concrete (degF)", "Placing temp (F)", "Concrete temp in °F",
        "Fresh concrete temperature\n(°F)", "ConcreteTemp (F)", "Pour temp - F",
    ],
    ("placement.rate", 9): [
        "Pour rate (ft/hr)", "Rate of pour, ft/h", "Rate ft/hr", "RATE OF RISE (ft per hour)", "Placement rate (fph)",
        "Placing rate [ft/h]", "pour_rate ft/h", "Pour speed (ft/hr)", "Rate of placement in ft/h", "Fill rate (ft/h):",
        "Rate of concrete placement (ft/h)", "Pour-rate (ft./hr.)",
    ],
    ("form.height", 16): [
        "Height (ft)", "Wall height, ft", "Ht (ft)", "Wall Ht. (ft.)", "HEIGHT FT", "height_ft", "Height in feet",
        "Height of wall (ft)", "Form ht (')", "Height/ft", "Formwork height [feet]", "Column height (ft)",
    ],
    ("studs.spacing", 16): ["Stud spacing (in)", "Stud spacing in", "Stud centres, in", "Stud spacing (in o.c.)"],
}  # fmt: skip
STOPPED = {
    "50": [
        "Temp", "Temperature", "Temp (F)", "Temperature (°F)", "Air temperature (F)", "Ambient temp", "Ambient (°F)",
        "T", "T (F)", "Tc, F", "Min temp", "Temprature", "Concrete temp", "Concrete °F", "Weather F", "Temp. at truck",
        "concrete.temprature (degF)", "Temperature (air)", "Temps",
    ],
    "9": [
        "Pour rate", "R", "R (ft/h)", "Speed", "Rise", "ft/hr", "(ft/h)", "Max rate", "Pump rate (cy/hr)", "Rate 2",
        "Pour rate (cy/hr)", "Placing (ft/h)", "Velocity, ft/h", "Lift rate", "Pour rte (ft/h)", "Placement", "fph",
        "Revised pour rate (ft/h)",
    ],
    "16": [
        "Height", "H", "H (ft)", "Lift height (ft)", "Pour height", "Lift (ft)", "Heigth", "Hieght (ft)", "Elev (ft)",
        "Max height", "Head (ft)", "Depth of pour", "Tall, ft", "Wall hgt", "Story height", "Brace height (ft)",
        "Spacing", "Spacing (in)", "Stud span", "Studs", "Tie pitch", "Width (in)",
    ],
    "9 ft/h": ["Plan", ""],
    "12'-6\"": ["Dim"],
    "2x6": ["Size", "Member", "Studs"],
    "2x4 @ 16": ["Studs"],
    "yes": ["Pumped", "Vibration", "Retarder used?"],
    "column": ["Type", "Element"],
    "SCC": ["Mix"],
    "low 50s": ["Temp"],
    "400": ["Studs"],
    "One-sided": ["Remarks"],
}  # fmt: skip
PASSED_THROUGH = {
    "Mark": "1A", "Mix design": "4000", "Member": "Wall", "Storey": "2nd", "Pour day": "3", "Start week": "12",
    "Notes": "by pump, 2 trucks", "Date": "3/8/27", "Pour": "007", "Pour date": "2027-03-08", "Level": "2",
    "Floor": "3F", "Zone": "C", "Phase": "II", "Grid": "4-7", "Wall": "12", "Item": "1", "No.": "4", "#": "5",
    "Volume (cy)": "16", "Concrete volume": "16", "Form area (sf)": "432", "Area": "2", "Start time": "7:30",
    "Concrete strength (psi)": "4000", "f'c (psi)": "4000", "Mix": "4000A", "Type": "Gang", "Crew": "6", "Rev": "B",
    "Placement no.": "3", "Inspected": "yes", "Status": "done", "Drawing": "S-201", "Cost ($)": "1200", "Qty": "2",
    "Description": "North wall", "Form ID": "14", "Week": "12", "Unit": "3", "Lift": "2", "Grade beam": "GB1",
    "Checked by": "AB", "Sequence": "1", "Building": "2", "Top of wall": "see plan", "Project": "2417", "Day": "3",
}  # fmt: skip


def table(header, cell):
    return 'Mark,ties.spacing (in),"{}"\nW1,24,"{}"\n'.format(header, str(cell).replace('"', '""'))


@pytest.mark.parametrize(
    ("fact", "number", "header"), [(*given, header) for given, headers in READ.items() for header in headers]
)
def test_an_ordinary_header_is_read(wall, fact, number, header):
    result = wall(table(header, number), "--value", fact)
    assert result.rows, result.stderr
    assert list(result.rows[0].values())[3] == number


@pytest.mark.parametrize(("cell", "header"), [(cell, each) for cell, headers in STOPPED.items() for each in headers])
def test_a_doubtful_header_stops_and_is_named(wall, cell, header):
    result = wall(table(header, cell))
    assert (result.exit_code, result.rows) == (2, None)
    assert f"column '{header or 'column C'}'" in result.stderr
    assert wall(table(header, cell), "--ignore", header or "column C", "--value", "form.height").exit_code == 0


def test_other_columns_pass_through(wall):
    headers, cells = (",".join(f'"{each}"' for each in row) for row in (PASSED_THROUGH, PASSED_THROUGH.values()))
    result = wall(f"placement.rate (ft/h),{headers}\n4,{cells}\n")
    assert (result.exit_code, result.stderr) == (0, "")
    assert json.loads(result.stdout)["columns"]["not_read"] == list(PASSED_THROUGH)


@pytest.mark.parametrize(
    ("header", "word"),
    [
        ("Air temp (C)", "Air temp (C)=concrete.temperature"),
        ("Air temp (C)", "AIR TEMP=concrete.temperature"),
        ("Air temp, °C", "Air temp=concrete.temperature"),
        ("T=", "T==concrete.temperature (degC)"),
        ("Height", "Height=concrete.temperature (C)"),
    ],
)
def test_a_column_can_be_assigned(wall, header, word):
    (row,) = wall(f'"{header}"\n10\n', "--column", word, "--value", "concrete.temperature").rows
    assert row["concrete.temperature (degF)"] == 50


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--column", "Speed"], "not of the form HEADER=FACT"),
        (["--column", "Speed=placement.rat"], "Did you mean 'placement.rate'"),
        (["--column", "Sped=placement.rate"], "has no column"),
        (["--column", "Speed=ties.spacing (in)"], "Keep one"),
        (["--column", "Speed=placement.rate"], "its numbers have no unit"),
        (["--column", "Speed=placement.rate", "--ignore", "speed"], "settled twice"),
    ],
)
def test_a_wrong_assignment(wall, words, cause):
    result = wall(table("Speed", 9), *words)
    assert (result.exit_code, cause in result.stderr) == (2, True)


def test_a_header_under_a_part_is_not_taken_for_the_forms(wall):
    result = wall(",Brace,\nMark,Height (ft),Length (ft)\nW1,8,11\n")
    assert result.stderr.count("stands under 'Brace'") == 2


def test_a_figure_far_down_a_blank_column_is_found(wall, monkeypatch):
    monkeypatch.setattr("waler.schedules.delimited._BLOCK_BYTES", 40)
    monkeypatch.setattr("waler.schedules.delimited._HEAD_BYTES", 40)
    assert "'Temp'" in wall("form.height (ft),Temp\n" + "12,\n" * 50 + "12,50\n", "--value", "form.height").stderr


def test_the_source_of_every_fact_is_printed(command, examples, tmp_path):
    (tmp_path / "in.csv").write_text("Mark,Pour rate (ft/hr),form.height (ft)\nW1,9,\nW2,3,12\n")
    job = examples / "handbook-wall.toml"
    for words in ((), ("-o", tmp_path / "out.csv")):
        printed = command("batch", tmp_path / "in.csv", "--job", job, *words).stdout
        assert (
            "Columns read: Pour rate (ft/hr) as placement.rate; form.height (ft).\nColumns not read: Mark." in printed
        )
        assert f"came from {job}, as did these blank cells: 1 of form.height." in printed


@pytest.fixture(scope="module")
def names(draft):
    return Names(draft._plan)


def test_each_listed_header_names_its_own_fact_alone(names):
    listed = [(header, name) for name, each in names.plan.facts.items() for header in each.usage.headers]
    assert len(listed) > 100
    assert [(header, name) for header, name in listed if names.match(header).facts != (name,)] == []


@settings(max_examples=60)
@given(data=st.data(), form=st.sampled_from(["{} ({})", "{} [{}]", "{}, {}", "{} {}"]), upper=st.booleans())
def test_any_fact_is_read_with_its_unit_in_any_form(names, data, form, upper):
    fact = data.draw(st.sampled_from([each for each in names.plan.facts.values() if each.unit]))
    words = data.draw(st.sampled_from([fact.name, fact.label, *fact.usage.headers]))
    found = names.match(form.format(words.upper() if upper else words, fact.unit))
    assert (fact.name in found.facts, found.unit_text) == (True, fact.unit)
