"""The engine runs a specification that has nothing to do with formwork."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

STAIRS = Path(__file__).parent.parent / "examples" / "stairs"


@pytest.mark.parametrize(("use", "status", "ratio"), [("private", 0, 200 / 220), ("public", 1, 200 / 170)])
def test_stairs_run_from_a_folder(use, status, ratio):
    command = ["check", STAIRS / "loft.toml", f"stair.use={use}", "--spec", STAIRS, "--json"]
    run = subprocess.run([sys.executable, "-m", "waler", *command], capture_output=True, text=True, check=False)
    assert run.returncode == status, run.stderr
    (element,) = json.loads(run.stdout)["elements"]
    assert element["checks"][0]["ratio"] == pytest.approx(ratio)
    assert element["values"]["stair.pitch"]["value"] == pytest.approx(38.66, abs=0.01)  # atan(200 / 250)
