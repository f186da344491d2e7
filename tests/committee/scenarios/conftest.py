import json

import pytest
from click.testing import CliRunner

from waler.apps.cli.scenarios import test as command

RULES = """
    fact shelf.span "Span" as L in ft
      range 1 ft to 20 ft
    fact shelf.load "Load" as w in plf
      range 1 plf to 500 plf
      default 20 plf
    fact shelf.rating "Rating" as M_r in lb*ft
      range 1 lb*ft to 5000 lb*ft
    fact shelf.use "Use" one of "books", "café"
    fact shelf.fixed "Fixed" yes or no
    fact bracket.count "Brackets" as n whole number
      range 1 to 9
    cases state "State": "half", "full"

    provision 1.1 "Bending" computed
      text "A shelf shall not break."
      applies when "it is short": shelf.span <= 10 ft
      expects bracket when shelf.span > 1 ft
      note "Mind the sag." when shelf.span > 3 ft
      value shelf.moment "Moment" as M in lb*ft reported
      equation 1.1a: M = shelf.load * shelf.span^2 / 8
      value shelf.acting "Acting" as M_a in lb*ft = M / 2 when state is "half"; M otherwise
      check shelf.bending "Bending" in lb*ft
        demand M_a
        capacity shelf.rating

    provision 2.1 "Care" attested
      text "A shelf shall be level."
"""


@pytest.fixture
def waler_test(write_edition, tmp_path, monkeypatch):
    """Runs the command on feature text, against a small edition, and returns Click's result."""
    spec = write_edition(RULES)
    monkeypatch.chdir(tmp_path)

    def invoke(text, *options):
        (tmp_path / "a.feature").write_bytes(text if isinstance(text, bytes) else text.encode())
        arguments = ["a.feature", "--spec", str(spec), "--edition", "toy", *options]
        return CliRunner().invoke(command, arguments, catch_exceptions=False)

    return invoke


@pytest.fixture
def messages(waler_test):
    """Runs each text as a scenario on a 4 ft shelf (40 lb*ft, rated for 50), and returns its failure or None."""

    def run(scenarios):
        head = 'Feature: F\nBackground:\nGiven shelf.span is "4 ft"\nAnd shelf.rating is "50 lb*ft"\n'
        text = head + "".join(f"Scenario: One name for all\n{steps}\n" for steps in scenarios)
        results = json.loads(waler_test(text, "--json").output)["scenarios"]
        return dict(zip(scenarios, (each["message"] for each in results), strict=True))

    return run
