import json
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from waler.apps.cli import main


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="session")
def command():
    return lambda *words: CliRunner().invoke(
        main, list(map(str, words)), env={"WALER_DEBUG": "1"}, catch_exceptions=False
    )


@pytest.fixture
def batch(command, examples, tmp_path):
    """Runs a table, given as a path, text or bytes, over the example's shared facts. `rows` holds the results."""

    def run(table, *words):
        if not isinstance(table, Path):
            (tmp_path / "in.csv").write_bytes(table.encode() if isinstance(table, str) else table)
            table = tmp_path / "in.csv"
        result = command("batch", table, "--job", examples / "schedule" / "job.toml", "--json", *words)
        result.rows = json.loads(result.stdout)["rows"] if result.stdout else None
        return result

    return run


@pytest.fixture
def wall(batch, examples):
    """As `batch`, over the wall example, which gives every fact: 12 ft high, at 4 ft/h and 80 F, and passing."""
    return lambda table, *words: batch(table, "--job", examples / "handbook-wall.toml", *words)


@pytest.fixture
def workbook(tmp_path):
    def write(rows, formats=(), merged=(), sheets=1, change=None):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cell, code in dict(formats).items():
            book.active[cell].number_format = code
        for cells in merged:
            book.active.merge_cells(cells)
        for _ in range(sheets - 1):
            book.copy_worksheet(book.active)
        if change:
            change(book)
        book.save(tmp_path / "a.xlsx")
        return tmp_path / "a.xlsx"

    return write


@pytest.fixture
def pressures(batch):
    """The pressure on a wall for each row, or else its error, or else its status."""

    def run(table, *words):
        result = batch(table, "form.kind=wall", "--value", "pressure.max", *words)
        assert result.rows is not None, result.stderr
        return [row["pressure.max (psf)"] or row["error"] or row["pressure.max status"] for row in result.rows]

    return run
