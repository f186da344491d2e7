"""The engine runs a specification that has nothing to do with formwork."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import waler

STAIRS = Path(__file__).parent.parent / "examples" / "stairs"


@pytest.mark.parametrize(("use", "status", "ratio"), [("private", 0, 200 / 220), ("public", 1, 200 / 170)])
def test_stairs_run_from_a_folder(use, status, ratio):
    command = ["check", STAIRS / "loft.toml", f"stair.use={use}", "--spec", STAIRS, "--json"]
    run = subprocess.run([sys.executable, "-m", "waler", *command], capture_output=True, text=True, check=False)
    assert run.returncode == status, run.stderr
    (element,) = json.loads(run.stdout)["elements"]
    assert element["checks"][0]["ratio"] == pytest.approx(ratio)
    assert element["values"]["stair.pitch"]["value"] == pytest.approx(38.66, abs=0.01)  # atan(200 / 250)


def porch(treads):
    facts = {"stair.treads": treads} if treads else None
    (element,) = waler.load("stairs", STAIRS).check(STAIRS / "porch.toml", facts=facts).elements
    return element, {check.name: check for check in element.checks}


def test_each_measured_riser_is_checked():
    element, checks = porch(None)
    assert element.verdict == "pass"
    assert element.values["stair.risers"]["value"] == [179, 361 - 179, 540 - 361, 720 - 540]
    assert (checks["stair.built_height"].case, checks["stair.built_height"].demand) == ("riser 2", 182)
    assert checks["stair.evenness"].ratio == pytest.approx((182 - 179) / 5)


@pytest.mark.parametrize(
    ("treads", "failing"),
    [
        ("180, 360, 545 mm", {"stair.evenness"}),  # 185 - 175 = 10 mm
        ("144, 288, 432, 576 mm", {"stair.all_measured"}),  # five even risers
        ("160, 320, 480 mm", {"stair.evenness", "stair.built_height"}),  # the last is 240 mm
        ("180, 360, 730 mm", {"stair.evenness", "stair.built_height"}),  # a tread above the upper floor
    ],
)
def test_a_flight_that_is_built_wrong_fails(treads, failing):
    element, checks = porch(treads)
    assert element.verdict == "fail"
    assert {name for name, check in checks.items() if check.status == "fail"} == failing
