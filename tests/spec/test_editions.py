"""The editions of the guide: whole jobs, what they borrow, and that nothing a job declares passes unchecked."""

import functools
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.evaluate.facts.job import open_job
from waler.evaluate.jobs import check_job
from waler.language.loading import load_plan

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
WHOLE = ["aci347-04", "aci347r-14", "aci347r-14-si"]
ALL = ["aci347-01", *WHOLE]
ATTESTED = dict.fromkeys([*"123456", *(f"Draft {chapter}" for chapter in (4, 5, 6, 7, 8, 9, 21))], "Met")
RATED_WALL = {
    "form": {"kind": "wall", "height": "12 ft", "length": "36 ft", "rated_pressure": "1000 psf"},
    "concrete": {"unit_weight": "150 pcf", "slump": "4 in", "temperature": "70 F", "cement": "I", "retarder": False},
    "concrete.slag": "0%",
    "concrete.fly_ash": "0%",
    "placement": {"rate": "5 ft/h", "vibration_depth": "3 ft"},
    "attested": ATTESTED,
}
SPECIAL = {
    "concrete.self_consolidating": True,
    "concrete.expansive": True,
    "placement.pumped_from_base": True,
    "placement.external_vibration": True,
    "pressure.surge": "30%",
    "pressure.vibration_allowance": "500 psf",
    "pressure.expansion_allowance": "500 psf",
    "pressure.measured": "1500 psf",
    "form.slipform": True,
    "form.one_sided": True,
    "form.climbing": True,
    "form.table_form": True,
    "form.column_mounted": True,
    "form.anchored_to_concrete": True,
    "form.protection_screen": True,
    "platform.dead_load": "100 lb",
    "sheathing.thickness": "0.75 in",
    "studs.size": "2x4",
    "wales.size": "2x4",
    "ties.spacing": "24 in",
    "brace.size": "2x4",
    "anchor.weight": "3000 lb",
    "accessory.load": "1000 lb",
    "test.load": "1000 lb",
}

load = functools.cache(waler.load)


def attested_example(name):
    return {**tomllib.loads((EXAMPLES / f"{name}.toml").read_text("utf-8")), "attested": ATTESTED}


def computed_checks(report):
    return {
        (element["name"], check["name"])
        for element in report.to_dict()["elements"]
        for check in element["checks"]
        if check["status"] == "pass"
    }


@pytest.mark.parametrize("edition", WHOLE)
@pytest.mark.parametrize("name", ["wall", "column", "slab", "metric-wall", "pour-day"])
def test_whole_jobs_pass_with_every_check_of_the_draft(draft, edition, name):
    job = attested_example(name)
    if name == "pour-day":
        job["element"][0]["placement"]["rate"] = "4.5 ft/h"  # the next test says why
    report = load(edition).check(job)
    assert report.verdict == "pass"
    assert computed_checks(report) == computed_checks(draft.check(job)) != set()


def test_150_pcf_is_just_heavy_in_si():
    # 2402.8 kg/m3 takes C_w = 1.036, so the first wall has 48.12 kPa against a rating of 47.88 kPa.
    job = attested_example("pour-day")
    assert load("aci347r-14").check(job).verdict == "pass"
    wall = load("aci347r-14-si").check(job).to_dict()["elements"][0]
    failed = {check["name"]: check["ratio"] for check in wall["checks"] if check["status"] == "fail"}
    assert failed == {"form.pressure_rating": pytest.approx(1.005, abs=5e-4)}


@pytest.mark.parametrize("name", ["wall", "column", "slab", "metric-wall", "pour-day", "deadman"])
def test_no_whole_job_passes_on_pressure_alone(name):
    job = attested_example(name)
    job.pop("only", None)
    assert load("aci347-01").check(job).verdict != "pass"


@pytest.mark.parametrize("edition", ALL)
def test_nothing_declared_passes_unchecked(edition):
    spec = load(edition)
    assert spec.check(RATED_WALL).verdict == "pass"
    assert [fact for fact, value in SPECIAL.items() if spec.check({**RATED_WALL, fact: value}).verdict == "pass"] == []


@given(
    st.fixed_dictionaries(
        {
            "form.kind": st.sampled_from(["wall", "column"]),
            "form.height": st.integers(2, 30).map("{} ft".format),
            "concrete.unit_weight": st.integers(80, 200).map("{} pcf".format),
            "concrete.slump": st.integers(2, 8).map("{} in".format),
            "concrete.temperature": st.integers(40, 95).map("{} F".format),
            "pressure.chemistry_coefficient": st.sampled_from([1.0, 1.2, 1.4]),
            "placement.rate": st.integers(1, 18).map("{} ft/h".format),
            "placement.vibration_depth": st.integers(2, 5).map("{} ft".format),
        }
    )
)
def test_pressure_is_within_liquid_head_and_unchanged_since_2004(draft, facts):
    pressure = {edition: load(edition).evaluate("pressure.max", facts).value for edition in ALL}
    for edition in ALL:
        assert pressure[edition] <= load(edition).evaluate("pressure.liquid_head", facts).value * (1 + 1e-9)
    expected = pytest.approx(draft.evaluate("pressure.max", facts).value)
    assert (pressure["aci347-04"], pressure["aci347r-14"]) == (expected, expected)


def test_the_si_edition_answers_in_kilopascals():
    facts = {"form.kind": "wall", "form.height": "4 m", "concrete.unit_weight": "2400 kg/m3", "concrete.slump": "8 in"}
    answer = load("aci347r-14-si").evaluate("pressure.max", facts)
    assert (answer.value, answer.unit) == (pytest.approx(2400 * 0.00981 * 4), "kPa")


@pytest.mark.parametrize(
    ("edition", "own", "borrowed"), [("draft", "needs_attestation", "attested"), (None, "attested", "attested")]
)
def test_attestations_keep_to_the_edition_that_the_job_names(edition, own, borrowed):
    job = {"edition": edition, "form.kind": "slab", "shores.plies": 2, "attested": {"4.2": "Seen", "8.2": "Seen"}}
    checks = check_job(load_plan("aci347r-14"), open_job(job)).elements[0].checks
    statuses = {check.name: check.status for check in checks}
    assert (statuses["attest:4.2.4"], statuses["attest:Draft 8.2.3.6"]) == (own, borrowed)
