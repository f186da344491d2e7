import pytest
from click.testing import CliRunner

from shelf_rules import JOB, RULES
from waler.apps.cli import main


@pytest.fixture
def waler_command():
    return lambda *words, columns=80: CliRunner().invoke(
        main, list(map(str, words)), env={"COLUMNS": str(columns)}, catch_exceptions=False
    )


@pytest.fixture
def shelves(write_edition):
    return write_edition(RULES)


@pytest.fixture
def run(waler_command, shelves):
    """Runs a command on the edition of shelves."""
    return lambda *words, **settings: waler_command(*words, "--spec", shelves, **settings)


@pytest.fixture
def job(tmp_path):
    def write(text=JOB):
        path = tmp_path / "job.toml"
        path.write_text(text, "utf-8")
        return path

    return write
