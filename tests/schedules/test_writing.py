import csv
import subprocess
import sys

import openpyxl
import pytest

from waler.base.text import decode
from waler.schedules import delimited, writing

TEXTS = ["007", "2027-03-08", "12345678901234567890", "1.10", " a,b ", "<r>x</r>", "-4.5"]
FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =A1", "{=A1}"]
TABLE = "=Mark,form.height (ft)\n" + "".join(f'"{text}",10\n' for text in TEXTS + FORMULAS)


def test_the_example_is_the_same_from_csv_and_excel(batch, examples):
    text, book = batch(examples / "schedule.csv"), batch(examples / "schedule.xlsx")
    assert text.rows == book.rows
    assert text.exit_code == book.exit_code == 0
    assert {row["form.kind"] for row in text.rows} == {"wall", "column"}
    assert text.rows[0]["ratio"] == 0.97  # (150 + 43400 / 70 + 2800 * 5 / 70) / 1000
    assert text.rows[0]["not described"] == "ties, anchor"


def test_text_stays_text_in_csv(batch, tmp_path):
    batch(TABLE, "-o", tmp_path / "out.csv")
    found = [row[0] for row in csv.reader((tmp_path / "out.csv").read_text().splitlines())]
    assert found == ["'=Mark", *TEXTS, *(f"'{text}" for text in FORMULAS[:-1]), "{=A1}"]


def test_text_stays_text_in_excel(batch, tmp_path):
    batch(TABLE, "-o", tmp_path / "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert [cell.value for cell in cells] == ["=Mark", *TEXTS[:-1], -4.5, *FORMULAS]
    assert {cell.data_type for cell in cells} == {"s", "n"}


@pytest.mark.parametrize("ending", ["csv", "tsv", "xlsx", "parquet"])
def test_a_result_can_be_fed_back(batch, examples, tmp_path, ending):
    out, asked = tmp_path / f"out.{ending}", ("--value", "pressure.max", "--value", "brace.tension")
    first = batch(examples / "schedule.csv", *asked).rows
    batch(examples / "schedule.csv", *asked, "-o", out)
    again = batch(out, *asked)
    assert again.stderr == ""
    assert [row["pressure.max (psf) 2"] for row in again.rows] == [row["pressure.max (psf)"] for row in first]
    # As a given fact, the earlier result would have no section.
    assert [row["brace.tension section 2"] for row in again.rows] == [row["brace.tension section"] for row in first]


def test_nothing_is_lost_on_an_error(batch, tmp_path, monkeypatch):
    assert "is the table itself" in batch(TABLE, "-o", tmp_path / "in.csv").stderr
    monkeypatch.setattr(writing, "_EXCEL_ROWS", 13)
    (tmp_path / "out.xlsx").write_text("before")
    result = batch(TABLE, "-o", tmp_path / "out.xlsx")
    assert (result.exit_code, "at most 13 rows" in result.stderr) == (2, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"in.csv": TABLE, "out.xlsx": "before"}


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_template_reads_without_warnings(command, batch, tmp_path, ending):
    path = tmp_path / f"new.{ending}"
    assert command("new", "schedule", "--units", "si", "-o", path).exit_code == 0
    assert "already exists" in command("new", "schedule", "-o", path).stderr
    assert batch(path).stderr == f"{path}: has no rows under its header. Add one for each element.\n"
    assert "form.height (m)" in command("new", "schedule", "wall", "--units", "si").stdout


def test_the_job_is_never_overwritten(command, examples, tmp_path):
    job, link = tmp_path / "job.toml", tmp_path / "out.csv"
    job.write_bytes(kept := (examples / "schedule" / "job.toml").read_bytes())
    link.symlink_to(job)
    result = command("batch", examples / "schedule.csv", "--job", job, "-o", link)
    assert (result.exit_code, job.read_bytes()) == (2, kept)
    assert "the job itself" in result.output


@pytest.mark.parametrize(
    ("table", "marked"),
    [
        (b"Mark,form.height (ft)\nA,10\n", False),
        (b"\xef\xbb\xbfMark,form.height (ft)\nA,10\n", True),
        ("Mark,form.height (ft)\nA,10\n".encode("utf-16"), True),
        ("Größe,form.height (ft)\nA,10\n".encode(), True),
        (("Mark,form.height (ft)\n" + "A,10\n" * 30 + "Süd,10\nÖst,10\n").encode("cp1252"), True),
    ],
)
def test_csv_gets_a_byte_order_mark_where_excel_needs_one(batch, tmp_path, monkeypatch, table, marked):
    monkeypatch.setattr(delimited, "_BLOCK_BYTES", 40)
    monkeypatch.setattr(delimited, "_HEAD_BYTES", 40)
    batch(table, "--value", "form.height", "-o", tmp_path / "out.csv")
    text = (tmp_path / "out.csv").read_text("utf-8")
    assert (text.startswith("\ufeff"), text.count("\ufeff")) == (marked, marked)
    marks = [line.partition(",")[0] for line in text.lstrip("\ufeff").splitlines()]
    assert marks == [line.partition(",")[0] for line in decode(table).splitlines()]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "parquet"])
@pytest.mark.parametrize("rows", [2, 3000])
def test_a_disk_with_no_room(tmp_path, ending, rows):
    """A limit on the size of a file makes writing fail as a full disk does."""
    pytest.importorskip("resource")
    program = f"""
import resource, polars, xlsxwriter
from waler.base.errors import InputError
from waler.schedules.writing import write_table
frame = polars.DataFrame({{"0": [f"{{row ** 9:0300}}" for row in range({rows})]}})
resource.setrlimit(resource.RLIMIT_FSIZE, (400, 400))
try:
    write_table({str(tmp_path / f"out.{ending}")!r}, {ending!r}, ["Mark"], [frame])
except InputError as error:
    print(error)
"""
    (tmp_path / f"out.{ending}").write_text("before")
    done = subprocess.run([sys.executable, "-B", "-c", program], capture_output=True, text=True, check=False)
    assert (done.stderr, "cannot be written" in done.stdout) == ("", True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["before"]
