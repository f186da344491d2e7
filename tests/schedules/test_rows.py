"""Rows that are not elements, and cells that are not plain values."""

import contextlib
import json
import random
import zipfile

import openpyxl
import polars as pl
import pytest
import xlsxwriter

from waler.base.errors import InputError
from waler.schedules import verdicts
from waler.schedules.headers import Headers
from waler.schedules.reading import read_table

HEAD = "Mark,form.height (ft),placement.rate (ft/h)\n"


@pytest.fixture
def rates(wall):
    """The rate that each row is checked at, or else its error."""

    def run(table, *words):
        result = wall(table, "--value", "placement.rate", *words)
        assert result.rows is not None, result.stderr
        return [list(row.values())[-4] or list(row.values())[-1] for row in result.rows]

    return run


@pytest.mark.parametrize(
    "table",
    [
        "Mark,placement.rate (ft/h),\nW1,9,\n\n" + HEAD + "W3,12,3\n",
        "Mark,Speed,\nW1,9,\n\n" + HEAD + "W3,12,3\n",
        HEAD + "W1,12,9\nMark,form.height (m),placement.rate (m/h)\nW2,3,3\n",
        HEAD + "W1,12,9\nMark,placement.rate (ft/h),form.height (ft)\nW2,9,3\n",
        HEAD + "W1,12,9\nMark,H,R\nW2,3,3\n",
        HEAD + "W1,12,9\n,m,m/h\nW2,3,3\n",
        HEAD + "W1,12,9\nWall,Slump (in)\nW2,9\n",
        "Mark,form.height (ft),Notes\nW1,12,\n,,\nID,,Pour rate (ft/h)\nW2,12,9\n",
        "Mark,concrete.retarder\nW1,no\nMark,form.one_sided\nW2,yes\n",
    ],
)
def test_a_second_header_stops(wall, table):
    result = wall(table)
    assert (result.exit_code, "more than one header" in result.stderr) == (2, True)


@pytest.mark.parametrize("title", ["Concrete temp:,50 F", "Slump = 9 in", "Retarder,no"])
def test_a_fact_in_a_title_or_a_footnote_stops(wall, title):
    for table in (f"{title}\n{HEAD}W1,12,3\n", f"{HEAD}W1,12,3\n{title}\n"):
        result = wall(table)
        assert (result.exit_code, result.rows, title[:5] in result.stderr) == (2, None, True)


@pytest.mark.parametrize(
    "heading",
    ["Mark,Height (ft),Pour\n,,rate", "Mark,Height (ft),Plan\n,,ft/h", "Mark,Height,Pour\n,ft,rate",
     ",,Concrete\nMark,Height (ft),deg", ",Lift,\nMark,height (ft),Crew"],
)  # fmt: skip
def test_a_header_over_two_rows_is_not_half_read(wall, heading):
    result = wall(f"{heading}\nW1,12,9\n")
    assert (result.exit_code, result.rows, ": column '" in result.stderr) == (2, None, True)


@pytest.mark.parametrize("note", ["Rates below in m/h", "Note: all walls at 9 ft/h", "Level 2 heights (m)"])
def test_a_note_row_that_may_change_a_fact_stops(wall, rates, note):
    table = f"{HEAD}W1,12,3\n{note},,\nHeights in feet,,\nW2,12,3\n"
    assert f"'{note}' is a note, so it is not read" in wall(table).stderr
    assert rates(table, "--ignore", note) == [3, None, None, 3]


def test_a_figure_in_a_note_gets_a_warning(wall):
    result = wall("Height (ft),Notes\n12,2 trucks\n12,may go to 9 ft/h\n")
    assert (result.exit_code, "one of its cells says '9 ft/h'" in result.stderr) == (0, True)


@pytest.mark.parametrize(
    "table",
    [
        HEAD + "W1,12,9\n" + HEAD + "W2,12,3\n",
        "Job,1234\nWall forms\n" + HEAD + "W1,12,9\nW2,12,3\n",
        "Mark,form.height,placement.rate\n,ft,ft/h\nW1,12,9\nW2,12,3\n",
        "Mark,Height,Pour rate\nUnits,(m),[ft/hr]\nW1,4,9\nMark,Height,Pour rate\nUnits,(m),[ft/hr]\nW2,4,3\n",
        HEAD + ",feet,\nW1,12,9\nW2,12,3\n",
        HEAD + "W1,12,9,\nW2,12,3,\n",
        HEAD + "W1,12,9,,\nW2,12,3,,\n",
        HEAD.replace("\n", ",\n") + "W1,12,9\nW2,12,3\n",
        (HEAD + "W1,12,9\nW2,12,3\n").replace("\n", ",\n"),
    ],
)
def test_layouts_that_are_read(rates, table):
    assert rates(table) == [9, 3]


def test_a_row_of_units_is_held_to_the_same_care(wall):
    assert "Keep one unit" in wall(HEAD + ",m,ft/h\nW1,3,3\n").stderr
    assert "'Plan (ft/h)': is not read" in wall("Mark,form.height,Plan\n,ft,ft/h\nW1,12,9\n").stderr


def test_a_cell_in_place_of_the_trailing_comma_is_marked(rates):
    assert "Left over: 5" in rates(HEAD + "W1,12,9,\nW2,12,3,\nW3,12,3,5\n")[2]


@pytest.mark.parametrize(
    "row",
    ["Total,24,", "TOTALS:,24,7", "Level 2 subtotal,24,", "Average,12,3.5", ",Total,7", "Note: all by pump,,",
     "Note: all by pump", "Level 2,,", "* see drawing,,", ",,\nEnd of schedule,,"],
)  # fmt: skip
def test_totals_and_notes_get_no_verdict(wall, row):
    result = wall(f"{HEAD}W1,12,3\n{row}\nW2,12,x\n")
    assert [each["verdict"] for each in result.rows] == ["pass", None, "bad_input"]
    assert sum(json.loads(result.stdout)["counts"].values()) == 2
    assert "they have no result" in result.stderr


@pytest.mark.parametrize("row", ["W2,,", "Wall 2,,", "Total station base,12,4", "Sump,12,4", "Note wall,12,4"])
def test_an_element_is_not_taken_for_a_note(rates, row):
    assert rates(f"{HEAD}Wall 1,12,3\n{row}\n") == [3, 4]


@pytest.mark.parametrize("mark", ['""""', "ditto", "do.", "same", "#REF!", "#NOT CALCULATED"])
@pytest.mark.parametrize("header", ["placement.rate (ft/h)", "concrete.retarder", "studs.lateral_restraint"])
def test_a_stand_in_is_never_a_value(wall, header, mark):
    assert [row["verdict"] for row in wall(f"Mark,form.height (ft),{header}\nW1,12,{mark}\n").rows] == ["bad_input"]


def test_bare_ditto_marks_swallow_no_row(wall):
    rows = wall('Mark,Crew,placement.rate (ft/h)\nW1,A,3\nW2,",9\nW3,",3\n').rows
    assert [(row["Mark"], row["verdict"]) for row in rows] == [("W1", "pass"), ("W2", "bad_input"), ("W3", "bad_input")]


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("concrete.temperature (°F)", "80°", 80),
        ("concrete.temperature (C)", "10 deg", 50),
        ("concrete.temperature", "80°", None),
        ("form.height (ft)", "12°", None),
        ("concrete.retarder", "1", True),
        ("concrete.retarder", "0", False),
        ("concrete.retarder", "2", None),
        ("placement.rate (m/h)", "4 fph", 4),
        ("studs.spacing (mm)", '"16"" o.c."', 16),
        ("studs.spacing (in)", "16 o.c.", 16),
        ("ties.washer (in)", "4x4", 4),
        ("form.height (m)", "12'-6", 12.5),
        ("form.height (ft)", "12'6", 12.5),
    ],
)
def test_cells_as_the_trade_types_them(wall, header, cell, expected):
    (row,) = wall(f"Mark,{header}\nW1,{cell}\n", "--value", header.split()[0]).rows
    assert (list(row.values())[2], bool(list(row.values())[-1])) == (expected, expected is None)


def test_ones_and_noughts_in_parquet(wall, tmp_path):
    pl.DataFrame({"Retarder": [1, 0]}).write_parquet(tmp_path / "a.parquet")
    rows = wall(tmp_path / "a.parquet", "--value", "concrete.retarder").rows
    assert [row["concrete.retarder"] for row in rows] == [True, False]


@pytest.mark.parametrize("least", [1, 10**9])
@pytest.mark.parametrize(
    ("fact", "cells"),
    [
        ("sheathing.face_grain", ["parallel", "parallel to span", "parallel to supports", "parallel"]),
        ("wales.size", ["1-2x4", "2-2x4", "3-2x6"]),
        ("sheathing.rated_moment", ["0.1 kN*m", "0.1 kN*m/m", "500 lb*in"]),
        ("studs.lateral_restraint", ["not braced yet", "Nailed to the sheathing"]),
    ],
)
def test_a_cell_means_what_it_would_in_a_job(wall, draft, examples, monkeypatch, least, fact, cells):
    monkeypatch.setattr(verdicts, "WORTH_SHARING", least)
    table = "\n".join([fact, *cells])
    reports = [draft.check(examples / "handbook-wall.toml", facts={fact: cell}).elements[0] for cell in cells]
    assert [(row["verdict"], row["ratio"]) for row in wall(table).rows] == [
        (each.verdict, each.governing.ratio) for each in reports
    ]


def test_an_unclear_cell_never_takes_the_jobs_value(wall):
    rows = wall("sheathing.face_grain\nparallel\nparallel to span\n", "--value", "sheathing.bending").rows
    assert [row["sheathing.bending status"] for row in rows] == ["undetermined", "determined"]
    (row,) = wall("sheathing.rated_moment (kN*m)\n0.1\n", "--value", "sheathing.rated_moment").rows
    assert row["sheathing.rated_moment status"] == "undetermined"


def test_a_cell_that_gives_two_facts(wall):
    table = "wales.size,Wale plies\n3-2x4,\n3-2x4,3\n3-2x4,1\n2x4,1\n2x4,\n"
    rows = wall(table, "--value", "wales.plies").rows
    assert [row["wales.plies"] for row in rows] == [3, 3, None, 1, None]
    assert "says otherwise" in rows[2]["error"]
    assert "Give it in this row as well" in rows[4]["error"]


def test_a_cell_replaces_all_that_the_jobs_spelling_gave(batch):
    rows = batch("Mark,wales.size\nW1,2x4\nW2,\nW3,3-2x4\n", "wales.size=2-2x6", "--value", "wales.plies").rows
    assert [row["wales.plies"] for row in rows] == [1, 2, 3]


def test_merged_cells(rates, workbook):
    rows = [HEAD.strip().split(","), ["W1", 9], ["W2", 12, 3], ["W3", 12], ["Notes go here"], ["W4", None, 3]]
    across, above, below, note, from_mark = rates(workbook(rows, merged=["B2:C2", "C3:C4", "A5:C5", "A6:B6"]))
    assert ("is merged" in across, above, below, note, "is merged" in from_mark) == (True, 3, 3, None, True)


def test_a_header_merged_over_two_columns_of_figures(wall, rates, workbook):
    assert "Keep one" in wall(workbook([["Pour rate (ft/h)"], [3, 9]], merged=["A1:B1"])).stderr
    assert rates(workbook([["Pour rate (ft/h)"], [3]], merged=["A1:B1", "A2:B2"])) == [3]
    assert rates(workbook([["Mark", "Pour rate"], [None, "ft/h"], ["W1", 3]], merged=["A1:A2"])) == [3]


def test_hidden_sheets_rows_and_columns(wall, rates, workbook):
    def hide(book):
        book.worksheets[1].sheet_state = "hidden"
        book.worksheets[1]["A2"] = 5
        book.active.row_dimensions[2].hidden = book.active.column_dimensions["A"].hidden = True

    path = workbook([["Pour rate (ft/h)"], [9], [3]], sheets=2, change=hide)
    assert (rates(path), rates(path, "--sheet", "Sheet Copy")) == ([9, 3], [5, 3])
    warnings = wall(path).stderr
    assert "'Sheet Copy' is hidden, so it is not read" in warnings
    assert "hidden rows or columns" in warnings


def test_a_formula_that_was_never_worked_out_is_not_zero(wall, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["Slump (in)", "=4+5", 0])
    assert [row["verdict"] == "bad_input" for row in wall(tmp_path / "a.xlsx").rows] == [True, False]


def test_a_workbook_is_opened_once_for_all_its_sheets(rates, workbook, monkeypatch):
    path = workbook([["Pour rate (ft/h)"], [9]], change=lambda book: [book.create_sheet() for _ in range(9)])
    opened, load = [], openpyxl.load_workbook
    monkeypatch.setattr(openpyxl, "load_workbook", lambda *words, **named: opened.append(1) or load(*words, **named))
    assert (rates(path), len(opened)) == ([9], 1)


def test_a_damaged_workbook_is_read_or_refused(draft, workbook, tmp_path):
    with zipfile.ZipFile(workbook([["Mark", "Pour rate (ft/h)"], ["W1", "=1+2"]], merged=["A2:A3"])) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    known, chance, read = Headers(draft._plan), random.Random(1), 0
    for spoiled in list(parts) * 12:
        at = chance.randrange(len(parts[spoiled]))
        with zipfile.ZipFile(tmp_path / "b.xlsx", "w") as archive:
            for name, data in parts.items():
                archive.writestr(name, data[:at] + b"x" + data[at + 1 :] if name == spoiled else data)
        with contextlib.suppress(InputError):
            read += len(list(read_table(str(tmp_path / "b.xlsx"), None, known).chunks))
    assert 0 < read < 12 * len(parts)
