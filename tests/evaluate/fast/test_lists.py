"""Lists, records and rules that are worked item by item, on both fast paths and in schedules."""

import json

import polars as pl
import pytest
from click.testing import CliRunner

from fast_paths import Trial, every_name
from waler import InputError
from waler.apps.cli import main

RULES = """
fact a.rows "Rows" as z list by "row" in in
  range 0 in to 200 in
  rising
fact a.top "Top" as h in in
  range 1 in to 200 in
fact a.floors "Floors" as n whole number
  range 1 to 6
cases side "Side": "left", "right"

provision 1 "Lists" computed
  text "T"
  let z = a.rows
  let h = a.top
  value v.gaps "V" as G list in in = gaps([0, z, h])
  value v.widest "V" as W in in = greatest(G)
  value v.spread "V" as S in in = greatest(abs(z - total(z) / count(z))) + least(z)
  value v.low "V" as L list in in = z when z < h / 2; 0 otherwise
  value v.limited "V" as M list in in = z, at least 10 in, at most h
  value v.maybe "V" as N list in in = 1 in when h > 60 in; z otherwise
  value v.picked "V" as P list in in = item(z, numbers(2))
  value v.paired "V" as Q list = z / [h, h, h]
  value v.inverse "V" as R list = 1 in / (z - 30 in)
  value v.either "V" as E list in in = z when side is "left"; G otherwise
  value v.rounded "V" as T in in = round(h, 7 in) + round_up(h, 8 in) + round_down(h, W - 22 in)
  value v.sharing "V" as U record = load_sharing(a.floors, 1, 0, h / (1 in), 0, 0, 0)
  value v.slab "V" as V = U.slab_load + total(U.casting_loads)
  value v.line "V" as X list
  table 1.1 "Line" interpolated
    | z     || X |
    | 0 in  || 1 |
    | 90 in || 4 |
  check c.gaps "C" in in demand G capacity 24 in
  check c.each "C" require z < h otherwise "No."
  check c.sides "C" in in demand E capacity h - 8 in
"""
LISTS = [[8.0, 30.0, 52.0], [8.0], [0.0, 20.0], [10.0, 31.0, 55.0], [5.0, 50.0, 70.0, 100.0]]
ROWS = [{"a.rows": rows, "a.top": top, "a.floors": 3.0} for rows in LISTS for top in (8.0, 56.0, 64.0, 120.0)]


@pytest.fixture(scope="module")
def spec(shared_toy):
    return shared_toy(RULES)


def test_generated_code_agrees(spec):
    trial, names = Trial(spec, "us"), every_name(spec._plan)
    trial.scalar(ROWS, [names] * len(ROWS))
    rows = [*ROWS, {"a.top": 9.0}, {"a.rows": [1.0, 2.0]}]
    trial.vector(rows, [names] * len(rows))
    trial.assert_mostly_settled(0.99)
    assert trial.determined == set(names)


@pytest.mark.parametrize("name", ["a.rows", "v.gaps", "v.maybe", "v.slab", "c.gaps", "c.each"])
def test_the_public_interface_agrees(spec, name):
    Trial(spec, "us").public(name, [*ROWS[::3], {"a.top": 9.0}])


@pytest.mark.parametrize(
    "cells",
    [
        pl.Series([[8, 30, 52], None, [30, 8], [], [8, None], [8, 999]]),
        pl.Series(["8, 30, 52", " ", "30, 8", "[]", "8,30", "[8, 30] lb"]),
        pl.Series([["8", "2.5 ft", "52"], None, ["30", "8"], [], ["8", "x"], ["8", "999"]]),
    ],
)
def test_a_column_of_lists_is_checked_like_a_job(spec, cells):
    query = spec.query("v.gaps", {"a.rows": "in"}, facts={"a.top": "5 ft"})
    found = query.many(cells.to_frame("a.rows"))
    assert found["value"][0].to_list() == pytest.approx([8, 22, 22, 8])
    assert found["status"].to_list() == ["determined", "needs_input", *["bad_input"] * 4]
    assert query({"a.rows": cells.to_list()[0]}).value == [8, 22, 22, 8]
    for bad in cells.to_list()[2:]:
        with pytest.raises(InputError, match=r"a\.rows"):
            query({"a.rows": bad})


def test_a_record_is_no_column(spec):
    with pytest.raises(InputError, match="do not fit in one cell"):
        spec.query("v.sharing").many(pl.DataFrame({"a.floors": [3]}))


@pytest.mark.parametrize("ending", ["csv", "parquet"])
def test_a_schedule_reads_and_writes_lists(write_edition, tmp_path, ending):
    table, header = tmp_path / f"in.{ending}", "Rows (in)"
    if ending == "csv":
        table.write_text(f'mark,{header}\nA,"8, 30, 52"\nB,"[1, 2.5] ft"\nC,40\nD,"30, 8"\n')
    else:
        pl.DataFrame({"mark": list("ABCD"), header: [[8, 30, 52], [12, 30], [40], [30, 8]]}).write_parquet(table)

    def rows(*words):
        edition = "--edition", "toy", "--spec", str(write_edition(RULES))
        run = CliRunner().invoke(main, ["batch", str(table), "a.top=5ft", *edition, "--json", *words])
        assert run.exit_code == 2, run.output
        return json.loads(run.stdout)["rows"]

    found = rows("--value", "v.gaps")
    assert [row["v.gaps (in)"] for row in found] == ["[8, 22, 22, 8]", "[12, 18, 30]", "[40, 20]", None]
    assert "row 2" in found[3]["error"]
    # The widest gaps are 22, 30 and 40 in, against 24 in; the highest row of A is at 52 in, against 52 in.
    assert [(row["verdict"], row["ratio"]) for row in rows()[:2]] == [("pass", 1), ("fail", 1.25)]
