"""With the example's mix, a 10 ft wall placed at R ft/h takes 150 + 9000 R / 70 psf: 1050 at 7, and 600 at 3.5."""

import datetime

import polars as pl
import pytest

from waler.schedules import delimited

HEAD = "Mark,form.height (ft),placement.rate (ft/h)\n"
CLEAN = HEAD + "Süd,10,3.5\nB,10,5.6\n"
EXPECTED = [600, 870]


@pytest.mark.parametrize(
    "table",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t").rstrip(),
        CLEAN.replace(",", ";").replace("3.5", "3,5").replace("5.6", "5,600"),
        CLEAN.replace("(ft)", "（ft）"),
        "Pours, level 1\n\n" + CLEAN.replace("\nB", "\n\n,,\n , ,\nB") + "\n\n",
        'Mark, FORM HEIGHT [m] ,placement.rate\nSüd,10\'-0",3.5 ft/h\n"B",3.048,"5.6 ft/hr"\n',
    ],
)
def test_files_as_people_save_them(batch, pressures, table):
    assert pressures(table) == EXPECTED
    assert [row["Mark"] for row in batch(table).rows] == ["Süd", "B"]


@pytest.mark.parametrize("size", [7, 20, 64, 10_000])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_blocks_can_end_anywhere(batch, monkeypatch, size, encoding):
    monkeypatch.setattr(delimited, "_BLOCK_BYTES", size)
    monkeypatch.setattr(delimited, "_HEAD_BYTES", 50)
    text = HEAD + '"a\n""é"",\nb",10,3\n6" pipe,10,3\n"open,10,3\nshort,10\nlong,10,3,5\n"z",10,3\n'
    rows = batch(text.encode(encoding)).rows
    assert [row["Mark"] for row in rows] == ['a\n"é",\nb', '6" pipe', '"open', "short", "long", "z"]
    assert [bool(row["error"]) for row in rows] == [False, False, True, True, True, False]


@pytest.mark.parametrize(
    "rows", ["A,10\nB,10,3.5\n", "B,10,3.5\nA,10\n", "A,10,3,5\nB,10,3.5\n", "B,10,3.5\nA,10,3,\nC,3\n"]
)
def test_a_ragged_row_is_marked(pressures, rows):
    found = pressures(HEAD + rows, "placement.rate=1 ft/h")
    assert [each == 600 or "The header has 3 cells" in each for each in found] == [True] * rows.count("\n")
    assert found.count(600) == 1


def test_a_cell_wins_and_a_blank_falls_back_or_is_unknown(pressures):
    table = "form.height (ft),placement.rate (ft/h),concrete.temperature (F)\n10,5,50\n10,5.6,\n10,,50\n"
    assert pressures(table) == [1050, 870, "needs_input"]


@pytest.mark.parametrize("cell", ["tall", "nan", "inf", "-3", "4 psf", "#N/A", "3-4"])
def test_a_bad_cell_marks_its_own_row(batch, cell):
    result = batch(HEAD + f"A,{cell},3.5\nB,10,3.5\n", "form.kind=wall", "--value", "pressure.max")
    bad, good = result.rows
    assert bad["error"].startswith("form.height (ft): ")
    assert (bad["pressure.max status"], bad["pressure.max (psf)"], good["pressure.max (psf)"]) == (
        "bad_input",
        None,
        600,
    )
    assert result.exit_code == 2


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("form.height (ft),Form height (m)\n1,1\n", "Keep one"),
        ("form.height (psf)\n1\n", "measures a pressure"),
        ("form.height\n10\n", "its numbers have no unit"),
        ("form.hieght (ft)\n10\n", "Did you mean 'form.height'"),
        (HEAD, "has no rows"),
        ("", "no header row"),
        (b"\x89PNG\0\0\x81", "is not a table"),
        (CLEAN.encode() + b"\xe9,10,3\n", "Save it as CSV UTF-8"),
        ((HEAD + "Стена,10,3\n").encode("cp1251"), "Save it as CSV UTF-8"),
        (b"PAR1 and no more", "is damaged"),
    ],
)
def test_a_table_that_cannot_be_read(batch, table, cause):
    result = batch(table)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_label_of_two_facts(command, write_edition, tmp_path):
    spec = write_edition("".join(f'fact {part}.size "Size" as {part} in ft\n  range 1 ft to 9 ft\n' for part in "ab"))
    (tmp_path / "in.csv").write_text("size (ft)\n1\n")
    assert "fits a.size and b.size" in command("batch", tmp_path / "in.csv", "--spec", spec).stderr


def test_marks_that_may_set_off_thousands(batch):
    rows = batch("Mark;brace.tension (lb)\nA;1.500\nB;1,500\nC;1.500,5\n", "--value", "brace.tension").rows
    assert ["two ways" in (row["error 2"] or "") for row in rows] == [True, True, False]
    assert rows[2]["brace.tension (lb) 2"] == 1500.5


def test_percentages_that_look_like_fractions(batch):
    assert "percentage or a fraction" in batch("concrete.slag (%)\n0.3\n0\n").rows[0]["error"]
    assert [row["error"] for row in batch("concrete.slag (%)\n0.3\n30\n").rows] == [None, None]


def test_excel_cells_are_read_as_they_are_shown(batch, workbook):
    cells = [0.3, 30, 30, 0.3, "#DIV/0!", "=1+2", datetime.date(2027, 3, 4), 45, None]
    rows = [["concrete.slag (%)", "Mark"], *([cell, "x"] for cell in cells)]
    path = workbook(rows, {"A2": "0.0%", "A3": '0"%"', "A5": "0%"}, ["A9:A10"])
    found = [
        row["concrete.slag (%) 2"] or row["concrete.slag status 2"]
        for row in batch(path, "--value", "concrete.slag").rows
    ]
    assert found == [30, 30, 30, 30, "bad_input", "bad_input", "bad_input", 45, 45]


def test_text_in_excel_can_read_two_ways_but_a_number_cannot(batch, workbook):
    path = workbook([["brace.tension (lb)", "brace.compression (lb)"], [1.125, "1.125"]])
    assert batch(path).rows[0]["error"].startswith("brace.compression (lb): '1.125' can be read in two ways")


def test_a_unit_in_an_excel_format(pressures, workbook):
    rows = [["form.height (m)", "placement.rate (ft/h)"], [10, 5.6]]
    assert pressures(workbook(rows, {"A2": '0.0 "ft"'})) == [870]


@pytest.mark.parametrize(
    ("header", "value", "code", "expected"),
    [
        ("brace.tension (lb)", 90, '0.00," kip"', 90),
        ("brace.tension (lb)", 1500, '#,##0.0," kip"', 1500),
        ("brace.tension (lb)", 1500, '#,##0" lb"', 1500),
        ("brace.tension (lb)", 1500, "0.0,", 1500),
        ("form.height (m)", 18, '[<=36]0" in";0" ft"', 1.5),
        ("form.height (m)", 40, '[<=36]0" in";0" ft"', 40),
    ],
)
def test_an_excel_format_that_scales_or_changes_its_unit(batch, workbook, header, value, code, expected):
    path = workbook([[header], [value]], {"A2": code})
    (row,) = batch(path, "--value", header.split()[0]).rows
    assert list(row.values())[1] == pytest.approx(expected)


def test_several_sheets_need_a_choice(batch, pressures, workbook):
    path = workbook([["form.height (ft)", "placement.rate (ft/h)"], [10, 3.5]], sheets=2)
    assert "Choose one with --sheet" in batch(path).stderr
    assert pressures(path, "--sheet", "sheet copy") == [600]


def test_parquet_keeps_its_types(batch, pressures, tmp_path):
    rates = pl.Series([3.5, 5.6, None, float("nan")], dtype=pl.Float32)
    frame = pl.DataFrame({"id": [[1], [2], [3], []], "form.height (ft)": [10] * 4, "placement.rate (ft/h)": rates})
    frame.write_parquet(tmp_path / "in.parquet")
    *found, bad = pressures(tmp_path / "in.parquet")
    assert found == [*EXPECTED, "needs_input"]
    assert bad.startswith("placement.rate (ft/h): ")
    batch(tmp_path / "in.parquet", "-o", tmp_path / "out.parquet")
    assert pl.read_parquet(tmp_path / "out.parquet").select(frame.columns).equals(frame)
