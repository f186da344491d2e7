import csv
import json
import random
import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from waler.schedules import verdicts

CHANGES = {
    "form.height": ["4 ft", "8 ft", "14 ft", "14.01 ft", "5.3 m"],
    "form.rated_pressure": ["600 psf", "900 psf", "2500 psf", ""],
    "placement.rate": ["1 ft/h", "3.5 ft/h", "7 ft/h", "15 ft/h", "2.2 m/h", ""],
    "concrete.slump": ["4 in", "177.8 mm", "9 in"],
    "wind.basic_speed": ["90 mph", "130 mph", ""],
    "brace.spacing": ["2 ft", "12 ft", ""],
    "anchor.weight": ["300 lb", "9000 lb", "", "", ""],
}


@pytest.mark.parametrize("example", ["wall", "rated-wall", "column", "slab", "deadman"])
@settings(max_examples=2)
@given(seed=st.integers(), attested=st.booleans(), narrowed=st.booleans())
def test_verdicts_are_those_of_check(command, draft, examples, tmp_path_factory, example, seed, attested, narrowed):
    folder, chance = tmp_path_factory.mktemp("verdicts"), random.Random(seed)
    job = tomllib.loads((examples / f"{example}.toml").read_text("utf-8"))
    job |= {} if attested else {"attested": {"4": "Stated"}}
    job |= {"only": ["6"]} if narrowed else {}
    (folder / "job.json").write_text(json.dumps(job, default=str))
    rows = [{name: chance.choice([*cells, ""]) for name, cells in CHANGES.items()} for _ in range(15)]
    with (folder / "in.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["id", *CHANGES], *(["x", *row.values()] for row in rows)])

    def run(least):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(verdicts, "WORTH_SHARING", least)
            return json.loads(command("batch", folder / "in.csv", "--job", folder / "job.json", "--json").stdout)[
                "rows"
            ]

    compiled = run(1)
    assert compiled == run(10**9)
    for row, found in zip(rows, compiled, strict=True):
        (element,) = draft.check(job, facts={name: cell for name, cell in row.items() if cell}).elements
        governing = element.governing
        assert found["verdict"] == element.verdict
        assert (found["governing check"], found["ratio"]) == (
            (governing.name, governing.ratio) if governing else (None, None)
        )
        assert (found["not described"] or "") == ", ".join(element.not_described)
        assert (found["missing"] or "").startswith(", ".join(element.missing))
        assert found.get("only", "") == ", ".join(element.only)


@pytest.mark.parametrize("words", [(), ("--value", "form.pressure_rating")])
@pytest.mark.parametrize(
    ("rates", "status"), [(["3.5"], 0), (["3.5", ""], 3), (["", "3.6"], 1), (["3.6", "x"], 2), (["x"], 2)]
)
def test_the_exit_status_is_the_worst_rows(batch, rates, status, words):
    """At 3.5 ft/h the pressure is just the rating: 150 + 9000 * 3.5 / 70 = 600 psf."""
    table = "form.kind,placement.rate (ft/h)\n" + "".join(f"wall,{rate}\n" for rate in rates)
    facts = "form.height=10ft form.length=24ft form.thickness=10in form.rated_pressure=600psf brace.spacing=6ft"
    assert batch(table, *facts.split(), *words).exit_code == status


def test_the_value_of_an_attestation_follows_the_job(batch, draft, examples):
    checks = draft.check(examples / "pour-day.toml").elements[0].checks
    name = next(check.name for check in checks if check.status == "attested")
    assert {row[name] for row in batch(examples / "schedule.csv", "--value", name).rows} == {True}


def test_rows_of_both_methods_share_no_verdict(command, examples, tmp_path, monkeypatch):
    rows = [
        [method, f"{rate} ft/h", ties, positions]
        for method, positions in (("", ""), ("continuous", ""), ("", "8, 36, 64, 92, 120 in"))
        for rate in (1, 4)
        for ties in ("12 in", "24 in")
    ]
    with (tmp_path / "in.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["design.analysis", "placement.rate", "ties.spacing", "wales.positions"], *rows])

    def run(least):
        monkeypatch.setattr(verdicts, "WORTH_SHARING", least)
        found = command("batch", tmp_path / "in.csv", "--job", examples / "handbook-wall.toml", "--json")
        return json.loads(found.stdout)["rows"]

    shared = run(1)
    assert shared == run(10**9)
    assert [shared[place]["verdict"] for place in (3, 7)] == ["pass", "fail"]  # the handbook's own wall, by each
