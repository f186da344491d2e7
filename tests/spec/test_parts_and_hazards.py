"""A fact that describes a part or a hazard is checked, or the job does not pass. Optional parts are optional."""

import functools
import math
import tomllib
from fnmatch import fnmatch
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import waler
from waler.evaluate.facts.job import open_job, read_job
from waler.evaluate.interpret.findings import status_of
from waler.evaluate.interpret.result import ElementResult
from waler.evaluate.interpret.worst import share_findings
from waler.language.loading import load_plan

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
WHOLE = ["draft", "draft-as-printed", "aci347-04", "aci347r-14", "aci347r-14-si"]
ATTESTED = dict.fromkeys([*"123456789", "21", *(f"Draft {chapter}" for chapter in (4, 5, 6, 7, 8, 9, 21))], "Met")

NEITHER_PART_NOR_HAZARD = {
    "the shape and place of the pour, asked for by each rule that needs them": """
        form.kind form.height form.length form.width form.thickness form.top_elevation form.duration form.weight
        form.precast""",
    "the mix and the pour, which elements share and a form for liquid head does not need": """
        concrete.unit_weight concrete.slump concrete.temperature concrete.cement concrete.slag concrete.fly_ash
        concrete.retarder placement.rate placement.vibration_depth pressure.chemistry_coefficient""",
    "the stock of lumber, which every timber part reads and a rated one does not need": """
        lumber.species lumber.grade lumber.moisture lumber.load_duration lumber.temperature lumber.incised
        lumber.bearings_clear_of_ends lumber.bending lumber.tension lumber.shear lumber.bearing lumber.compression
        lumber.modulus lumber.minimum_modulus""",
    "a choice of method, or a limit for whatever is checked": """
        design.method design.deflection_ratio design.deflection_limit design.deflection_without_live_load
        design.strength_from_literature testing.materials testing.components testing.concrete osha.required
        platform.interpretation wind.detailed_method wind.direction sheathing.walkway_only stringers.direction""",
    "the site, which matters only to a brace or an anchor that is described": """
        wind.basic_speed wind.exposure wind.column_shape hill.shape hill.half_length hill.distance hill.side
        soil.kind soil.friction_angle soil.unit_weight""",
    "a credit against the wind, which it is safe to ignore": """
        wind.hurricane_season wind.hurricane_bracing wind.shielding_coefficient obstruction.all_sides
        obstruction.height obstruction.distance obstruction.overhang""",
    "a way to work out wind.shoring_force, which a slab form has to give or attest": """
        wind.member_kind wind.round_members wind.member_width wind.member_length wind.member_area wind.solidity
        wind.member_coefficient wind.member_spacing wind.repeated_members""",
    "the schedule and the structure, whose checks ask for shoring.floors or stripping.age": """
        shoring.cycle_time shoring.stripping_age shoring.design_live_load shoring.curing_temperature
        shoring.reshore_weight shoring.tested_strength shoring.tested_age shoring.specified_strength
        stripping.contract_time stripping.element stripping.span stripping.pan_width stripping.live_load
        stripping.dead_load""",
}


def described(part, facts):
    return any(name.startswith(f"{part}.") for name in facts)


def harmless(fact, facts):
    """Why a job can pass without reading this fact, or None."""
    kind, part = facts.get("form.kind"), fact.partition(".")[0]
    braced = kind and described("brace", facts)
    excuses = [
        ("a slab has no lateral pressure", kind == "slab", "concrete.* pressure.measured pressure.expansion_allowance"),
        (
            "it belongs to the slab forms of the job",
            kind in ("wall", "column"),
            "placement.motorized_carts load.* soil.allowable_bearing osha.tiered_shores",
        ),
        ("there is no member to analyse", not described("sheathing", facts), "design.analysis"),
        ("the tributary method has no placing", facts.get("design.analysis") != "continuous", "*.first"),
        (
            "an upright on positions is one piece",
            "wales.positions" in facts or "clamps.positions" in facts,
            "studs.spans battens.spans",
        ),
        ("the wind on a deck", kind != "slab", "wind.shoring_force form.depth form.edge_height"),
        ("the wind on a column", kind != "column", "form.projection"),
        ("a column has no end braces", kind == "column", "brace.end_spacing"),
        ("no brace force is worked out", not braced, "wind.* hill.height form.projection"),
        (
            "nothing is said to stand on the soil, or its bearing is checked",
            not described("anchor", facts) and (kind != "slab" or "soil.allowable_bearing" in facts),
            "soil.weak",
        ),
        ("the washer bears on the maker's frame", "form.rated_pressure" in facts, "ties.washer"),
        ("the rating holds for the whole strut", f"{part}.rated_load" in facts, "*.length *.plies *_axis_supports"),
        (
            "a credit that a checked member does not need",
            f"{part}.size" in facts,
            "*.unbraced_length *.lateral_restraint *.camber_detail *.walkway_only *.eccentricity_waiver",
        ),
    ]
    return next((why for why, holds, names in excuses if holds and any(fnmatch(fact, n) for n in names.split())), None)


def sample(fact):
    """A value in the middle of the range, in the engine's units, that differs from the default."""
    if fact.type in ("flag", "text"):
        return True if fact.type == "flag" else "Set out on sheet F-2"
    if fact.type == "choice":
        return fact.choices[1]
    middle = math.sqrt(max(fact.low, fact.high / 1000) * fact.high)
    if fact.item_word:
        return (0.1, 0.3)
    return float(math.ceil(middle)) if fact.type == "whole" else middle


def example(name):
    return {**tomllib.loads((EXAMPLES / f"{name}.toml").read_text("utf-8")), "attested": ATTESTED}


def read_by_a_check(plan, evaluator, fact):
    cases = map(plan.keys_of, plan.checks)
    made = (keys for keys in cases if any(status_of(evaluator.find(key))[0] != "not_applicable" for key in keys))
    reached = {key for keys in made for key in keys}
    waiting = list(reached)
    while waiting:
        new = set(evaluator.uses.get(waiting.pop(), ())) - reached
        reached |= new
        waiting += new
    return fact in reached


def passing_elements(plan, job):
    """One of each kind: elements that give the same facts take the same rules."""
    elements = (each for each in read_job(open_job(job), plan).elements)
    passing = (each for each in elements if ElementResult(plan, each, None).verdict == "pass")
    return list({(each.facts.get("form.kind"), frozenset(each.facts)): each for each in passing}.values())


def ignored_facts(plan, element):
    """A job whose `only` narrows it to its anchor answers for the anchor alone."""
    scope = ("anchor.", "soil.weak", "form.one_sided", "form.climbing") if element.only else ""
    as_given = ElementResult(plan, element, None)
    assert as_given.verdict == "pass"
    for name in (name for name in plan.must_check if name.startswith(scope) and name not in element.facts):
        if not harmless(name, element.facts):
            added = {name: sample(plan.facts[name])}
            report = ElementResult(plan, element._replace(facts={**element.facts, **added}), None)
            share_findings(as_given.evaluator, report.evaluator, added)
            if report.verdict == "pass" and not read_by_a_check(plan, report.evaluator, name):
                yield name


def test_every_fact_is_marked_or_has_a_reason_not_to_be():
    listed = [name for names in NEITHER_PART_NOR_HAZARD.values() for name in names.split()]
    for edition in [*WHOLE, "aci347-01"]:
        plan = load_plan(edition)
        assert sorted(plan.facts.keys() - plan.must_check.keys()) == sorted(listed)


JOBS = [*sorted(EXAMPLES.glob("*.toml")), *sorted(EXAMPLES.parent.glob("features/jobs/*.toml"))]
TRIED = [(edition, job) for job in JOBS for edition in (WHOLE if job.parent == EXAMPLES else WHOLE[:1])]


@pytest.mark.parametrize(("edition", "job"), TRIED, ids=lambda each: getattr(each, "stem", each))
def test_no_part_or_hazard_is_ignored_by_a_job_that_passes(edition, job):
    plan = load_plan(edition)
    elements = passing_elements(plan, tomllib.loads(job.read_text("utf-8")) | {"attested": ATTESTED})
    assert elements or job.stem == "buried-block"
    assert [sorted(ignored_facts(plan, element)) for element in elements] == [[]] * len(elements)


def test_a_fact_is_seen_to_be_ignored_once_the_engine_lets_it_through(monkeypatch):
    monkeypatch.setattr("waler.evaluate.interpret.result.unchecked_facts", lambda evaluator, checks: [])
    plan = load_plan("draft")
    (element,) = passing_elements(plan, example("handbook-wall"))
    assert "mudsill.length" in ignored_facts(plan, element)


def test_nor_by_the_edition_that_has_only_pressure():
    """The one example that can pass there is the rated wall, without its wind and rated for liquid head."""
    plan, job = load_plan("aci347-01"), example("rated-wall")
    del job["wind"]
    job["form"]["rated_pressure"] = "2000 psf"
    (element,) = passing_elements(plan, job)
    assert sorted(ignored_facts(plan, element)) == []


BORROWER = """
    provision 1.1 "Pressure" computed
      text "The pressure shall be a third of liquid head."
      value pressure.liquid_head "Full liquid head" as p_a in psf = concrete.unit_weight * form.height
      value pressure.max "Maximum pressure" as p in psf = p_a / 3
"""
BORROWED = "\n".join(
    f"adopts {each}"
    for each in (
        *("formwork", "asce37-02", "asce7-05", "handbook", "nds", "multistory"),
        "draft sections 4.1, 5, 6, 7.1, 7.2, 7.3, 8, 9, 21 except 7.2.2",
    )
)


def test_an_edition_that_borrows_the_checks_without_their_guards_passes_no_hazard(toy):
    spec = toy(BORROWER, head=BORROWED)
    hazards = """
        form.one_sided form.climbing form.slipform form.table_form form.column_mounted form.anchored_to_concrete
        form.protection_screen concrete.self_consolidating concrete.expansive placement.pumped_from_base
        placement.external_vibration"""
    for name in ("handbook-wall", "rated-wall"):
        assert spec.check(example(name)).verdict == "pass"
        for hazard in hazards.split():
            assert spec.check(example(name), facts={hazard: True}).verdict == "incomplete", (name, hazard)
    checks = spec.check(example("wall"), facts={"form.one_sided": True}).elements[0].checks
    holding = [c for c in checks if c.name.startswith(("brace.", "anchor.")) and c.status != "not_applicable"]
    assert {(check.status, "one-sided" in check.reason) for check in holding} == {("undetermined", True)}


@pytest.mark.parametrize("edition", [*WHOLE, "aci347-01"])
def test_a_one_sided_form_is_told_why_it_is_incomplete(edition):
    checks = waler.load(edition).check(example("rated-wall"), facts={"form.one_sided": True}).elements[0].checks
    assert any("one-sided" in check.reason.lower() for check in checks if check.status == "undetermined")


def test_what_only_another_element_needs_can_be_shared(draft):
    shared = {
        "brace.end_spacing": "4 ft",
        "form.projection": "6 in",
        "placement.motorized_carts": True,
        "load.expected_live": "75 psf",
        "soil.allowable_bearing": "2000 psf",
        "wind.shoring_force": "20 plf",
        "lumber.species": "SPF",
    }
    assert draft.check(EXAMPLES / "pour-day.toml", facts=shared).verdict == "pass"
    mix = {"concrete.self_consolidating": True, "concrete.expansive": True}
    assert draft.check(EXAMPLES / "handbook-slab.toml", facts=mix).verdict == "pass"


ANCHOR = {"kind": "surface", "weight": "3600 lb", "length": "4 ft", "width": "3 ft", "height": "2 ft"}
EXTRAS = {
    "anchor": {**ANCHOR, "surface": "gravel"},
    "accessory": {"kind": "hanger", "ultimate_strength": "6000 lb", "load": "2000 lb"},
    "test": {"item": "rupture", "failure_load": "6000 lb", "load": "2000 lb"},
    "stripping": {"age": "4 days", "contract_time": "3 days"},
}
ON_THE_WAY_TO_BRACES = ("studs", "wales", "battens", "clamps")
# Each optional part, with the facts and checks that go when it does. An anchor needs its brace.
OPTIONAL = {
    "brace": (
        "brace.",
        "anchor.",
        "wind.wide_column",
        "bracing.",
        "strongbacks.",
        *(f"{part}.bracing" for part in ON_THE_WAY_TO_BRACES),
    ),
    "anchor": ("anchor.",),
    "mudsill": ("mudsill.", "soil.allowable_bearing", "shores.bearing", "reshores.bearing", "reshores.sill_"),
    "accessory": ("accessory.",),
    "test": ("test.",),
    "stripping": ("stripping.",),
}


@functools.cache
def furnished(edition, name):
    plan = load_plan(edition)
    return plan, read_job(open_job({**EXTRAS, **example(name)}), plan).elements[-1]


@settings(phases=[Phase.generate])
@given(
    edition=st.sampled_from(WHOLE),
    name=st.sampled_from(["wall", "column", "slab", "eight-story", "metric-wall", "pour-day"]),
    left_out=st.sets(st.sampled_from(sorted(OPTIONAL)), min_size=1),
    taller=st.floats(0.85, 1.3),
)
def test_leaving_out_an_optional_part_leaves_the_other_checks_as_they_were(edition, name, left_out, taller):
    plan, element = furnished(edition, name)
    facts = {**element.facts, "form.height": element.facts["form.height"] * taller}
    gone = tuple(prefix for part in left_out for prefix in OPTIONAL[part])

    def other_checks(facts):
        checks = ElementResult(plan, element._replace(facts=facts), None).checks
        return [check for check in checks if not check.name.startswith((*gone, "attest:"))]

    assert other_checks({fact: value for fact, value in facts.items() if not fact.startswith(gone)}) == other_checks(
        facts
    )


@pytest.mark.parametrize("name", ["wall", "column", "slab", "eight-story", "metric-wall", "pour-day"])
def test_an_example_passes_without_its_brace(draft, name):
    job = {key: value for key, value in example(name).items() if key not in ("strongbacks", "brace", "anchor")}
    for element in job.get("element", []):
        element.pop("brace", None)
    assert draft.check(job).verdict == "pass"
