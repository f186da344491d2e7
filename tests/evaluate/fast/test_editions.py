"""Both fast paths against the interpreter, on every shipped edition. WALER_SAMPLE=10 tries ten times the cases."""

import os

import pytest

import waler
from fast_paths import Sampler, Trial, every_name, example_facts
from waler.language.loading import list_editions, load_plan

SAMPLE = int(os.environ.get("WALER_SAMPLE", "1"))
EDITIONS = ["draft", "draft-as-printed", "aci347-01", "aci347-04", "aci347r-14", "aci347r-14-si"]


@pytest.fixture(scope="module", params=EDITIONS)
def spec(request):
    return waler.load(request.param)


def test_no_edition_is_left_out():
    assert {edition.name for edition in list_editions()} == set(EDITIONS)


def names_to_try(plan):
    """The draft answers for the rules that the other editions have from it, so they try only a tenth of those."""
    draft, names = load_plan("draft"), every_name(plan)
    if plan.digest == draft.digest or SAMPLE > 1:
        return names

    def places(plan, name):
        return [rule.span for key in plan.keys_of(name) if key in plan.steps for rule in plan.steps[key].rules]

    shared = [name for name in every_name(draft) if name in names and places(plan, name) == places(draft, name)]
    left_out = set(shared) - set(shared[::10])
    return [name for name in names if name not in left_out]


def test_every_name_agrees(spec):
    sampler, trial = Sampler(spec._plan, spec.edition), Trial(spec, "us")
    names, rows = names_to_try(spec._plan), []
    examples = example_facts(spec._plan)
    starts = [sampler.filled(each) for each in examples]
    # Code for each set of facts takes long to generate, so the editions share the examples out among them.
    for start in starts[EDITIONS.index(spec.edition) % 3 :: 1 if SAMPLE > 1 else 3]:
        trial.scalar([trial.plain(start)], [names])
    whole = {name: value for start in starts for name, value in start.items()}
    for _ in range(SAMPLE):
        full = [trial.plain(sampler.mutated(whole | start)) for start in starts]
        gappy = sampler.thinned(sampler.random.choice(starts), 0.1)
        partial = [trial.plain(sampler.mutated(gappy)) for _ in range(2)]
        for group in (full, partial):
            trial.scalar(group, [names] * len(group))
        rows += full + partial + [trial.plain(sampler.thinned(each, 0.03)) for each in examples[::2]]
    rows += map(trial.plain, examples)  # drawn positions seldom fit a form, and these do
    trial.vector(rows, [names] * len(rows))
    trial.assert_mostly_settled(0.95)
    assert len(trial.determined) > (0.85 if names == every_name(spec._plan) else 0.7) * len(names)


@pytest.mark.parametrize("system", ["us", "si"])
def test_every_threshold_agrees(spec, system):
    sampler, trial = Sampler(spec._plan, system), Trial(spec, system)
    starts = [sampler.filled(each) for each in example_facts(spec._plan)]
    whole = {name: sampler.drawn(name) for name in sampler.marks} | {n: x for each in starts for n, x in each.items()}
    starts = [trial.plain(whole | each) for each in starts]
    rows, names = [], []
    for (fact, number), readers in sampler.thresholds.items():
        readers = sampler.random.sample(list(readers), min(len(readers), 2 * SAMPLE))
        start = max(starts, key=lambda row: sum(trial.reference(key, row).status == "determined" for key in readers))
        for each in sampler.around(fact, number):
            rows.append(start | trial.plain({fact: each}))
            names.append(readers)
    trial.scalar(rows, names)
    trial.vector(rows, names)
    trial.assert_mostly_settled(0.95)


def test_the_public_interface_agrees(spec):
    plan = spec._plan
    sampler, trial = Sampler(plan, spec.edition), Trial(spec, "si")
    examples = example_facts(plan)
    starts = [*examples[::3], sampler.filled(examples[-1])]
    rows = [trial.plain(sampler.thinned(sampler.mutated(each), 0.02)) for each in starts]
    for names in (list(plan.checks), list(plan.reported)):
        for name in sampler.random.sample(names, min(len(names), 2 * SAMPLE**2)):
            trial.public(name, rows)
