import json

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import waler
from waler.apps.cli import main
from waler.committee.diff.editions import compare_editions
from waler.committee.diff.study import Study
from waler.language.loading import load_plan

VALUE = 'value a.v "V" as v reported = {}'.format
CHECK = '\ncheck a.c "C"\ndemand {}\ncapacity y'.format


def command(*words):
    return CliRunner().invoke(main, ["diff", *map(str, words)], env={"COLUMNS": "80"}, catch_exceptions=False)


def results(pair, **options):
    return {each["name"]: each for each in compare_editions(*pair, **options)["results"]}


@settings(max_examples=10)
@given(st.integers(1, 500), st.integers(-400, 400).filter(bool))
def test_a_changed_constant_is_technical_and_its_example_differs(plans, constant, step):
    old, new = (VALUE(f"y + x * ({each})") for each in (constant, constant + step))
    found = compare_editions(*plans(old, new))
    (result,) = found["results"]
    assert found["provisions"][0]["kind"] == "technical"
    assert (result["direction"], result["basis"]) == ("higher" if step > 0 else "lower", "proved")
    (example,) = result["examples"]
    x, y = (float(example["facts"][name]) for name in ("a.x", "a.y"))
    assert example["old"]["value"] == pytest.approx(y + x * constant)
    assert example["new"]["value"] == pytest.approx(y + x * (constant + step))


def test_a_narrow_exception_makes_it_mixed(plans):
    result = results(plans(VALUE("x"), VALUE("x - 1 when x > 41.3 and x < 41.31; x + 1 otherwise")))["a.v"]
    assert result["direction"] == "mixed"
    assert {example["lean"] for example in result["examples"]} == {"higher", "lower"}


def test_sampling_is_not_called_a_proof(plans):
    result = results(plans(VALUE("sin(x * 0.5 deg)"), VALUE("tan(x * 0.5 deg)")))["a.v"]
    assert (result["direction"], result["basis"]) == ("higher", "sampled")


def test_public_results_downstream_are_studied_and_intermediates_are_not(plans):
    rules = 'value a.p "P" as p = x * {}\nvalue a.q "Q" as q = p + 1\n' + VALUE("0 - q") + CHECK("q")
    found = results(plans(rules.format(2), rules.format(3)))
    assert {name: each["direction"] for name, each in found.items()} == {
        "a.p": "higher",
        "a.v": "lower",
        "a.c": "higher",
    }


def test_an_added_or_removed_check_is_shown_failing(plans):
    pair = plans(VALUE("x"), VALUE("x") + CHECK("x / 90"))
    for order, side in ((pair, "new"), (pair[::-1], "old")):
        (example,) = results(order)["a.c"]["examples"]
        assert example[side]["status"] == "fail"
        assert float(example["facts"]["a.x"]) / 90 > float(example["facts"]["a.y"])


def test_a_changed_default_reaches_results(plans):
    rules = VALUE('1 when a.use is "books"; 2 otherwise')
    (example,) = results(plans(rules, rules, edit=('default "books"', 'default "toys"')))["a.v"]["examples"]
    assert (example["facts"], example["old"]["value"], example["new"]["value"]) == ({}, 1, 2)


def test_past_the_deadline_nothing_is_claimed(plans):
    result = results(plans(VALUE("x"), VALUE("2 * x")), deadline=0)["a.v"]
    assert (result["finished"], result["direction"], result["examples"]) == (False, None, [])


def test_jobs_run_under_both_and_a_bad_one_stops_no_other(editions, tmp_path):
    (tmp_path / "bad.toml").write_text("a = [", "utf-8")
    (tmp_path / "good.json").write_text('{"edition": "other", "a": {"x": 6, "y": 10}}', "utf-8")
    words = ("old", "new", "--spec", editions(CHECK("x"), CHECK("2 * x")), "--jobs", tmp_path)
    result = command(*words, "--json")
    bad, good = json.loads(result.stdout)["jobs"]
    assert result.exit_code == 2
    assert "bad.toml" in bad["error"]
    assert (good["old"], good["new"], good["elements"][0]["checks"][0]["shift"]) == ("pass", "fail", 0.6)
    assert "PASS → FAIL" in " ".join(command(*words).stdout.split())


def test_an_edition_does_not_differ_from_itself():
    result = command("draft", "draft")
    assert (result.exit_code, result.output) == (0, "From draft to draft\nNo differences.\n")


def test_the_corrections_to_the_draft(draft, monkeypatch):
    # Over a hundred results lie downstream, and take a minute. The ties and the anchor stand for them.
    class Fewer(Study):
        def run(self):
            wanted = self.section is not None or self.name.startswith(("ties.", "anchor."))
            return super().run() if wanted else {"examples": []}

    monkeypatch.setattr("waler.committee.diff.effects.Study", Fewer)
    printed = waler.load("draft-as-printed")
    found = compare_editions(load_plan("draft-as-printed"), load_plan("draft"))
    corrections = {f"E{number}" for number in range(1, 7)}
    kinds = {each["id"]: each["kind"] for each in found["amendments"]}
    assert kinds.items() >= {**dict.fromkeys(corrections, "technical"), "X1": "editorial"}.items()
    shown = [each for each in found["results"] if each["own"] and each["examples"]]
    assert {id_ for each in shown for id_ in each["amendments"]} >= corrections
    assert [each["direction"] for each in shown if each["amendments"] == ["E1"]] == ["higher"]
    for result in (each for each in found["results"] if each["change"] == "changed"):
        for example in result["examples"]:
            old, new = (spec.evaluate(example["name"], example["facts"]) for spec in (printed, draft))
            assert (old.status, old.value) != (new.status, new.value), example
