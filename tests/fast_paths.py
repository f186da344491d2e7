"""Seeded cases for an edition, and the comparison of both fast paths with the interpreter on them."""

import random
from collections import Counter
from pathlib import Path

import polars as pl
import pytest

from waler.evaluate.facts.job import open_job
from waler.evaluate.facts.values import FactReader, known
from waler.evaluate.fast.cases import Cases
from waler.evaluate.fast.columns import check_column
from waler.evaluate.fast.frames import answers
from waler.evaluate.fast.roots import lower
from waler.evaluate.fast.scalar import compile_case
from waler.evaluate.fast.vector import run
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.prove.examples import Examples
from waler.language.plan.types import Grid
from waler.language.plan.walk import leaves
from waler.language.terms import terms_in
from waler.language.tree import Compare, Formula, InUnit, Name, ProcedureCall
from waler.language.values import Numbers

EXAMPLES = sorted((Path(__file__).parent.parent / "examples").glob("*.toml"))
NUDGES = (0, 1e-10, -1e-10, 1e-8, -1e-8)
SETTLED = ("determined", "not_applicable")
DTYPES = {"number": pl.Float64, "whole": pl.Float64, "flag": pl.Boolean, "choice": pl.String, "text": pl.String}
DTYPES["list"] = pl.List(pl.Float64)


def every_name(plan):
    return [name for name in {**plan.steps, **plan.checks} if plan.quantity(name).type != "record"]


def thresholds(plan):
    """The steps that compare each fact with each constant, or interpolate at it."""
    found = {}
    for key, step in plan.steps.items():
        sides = [(leaf.left, leaf.right) for leaf in leaves(step) if isinstance(leaf, Compare)]
        pairs = [(a.term, b.constant) for each in sides for a, b in (each, each[::-1])]
        axes = [axis for rule in step.rules if isinstance(rule.body, Grid) for axis in rule.body.axes]
        for term, number in pairs + [(axis.at.term, point) for axis in axes for point in axis.points]:
            name = term.of if isinstance(term, InUnit) else term
            if number is not None and isinstance(name, Name) and name.key in plan.facts:
                base = number * term.factor + term.offset if isinstance(term, InUnit) else number
                found.setdefault((name.key, base), {})[key] = None
    return found


def example_facts(plan):
    """The facts of each example job, as far as this edition knows them."""
    jobs = [open_job(path).document.data for path in EXAMPLES]
    read = [(FactReader(plan).read(job), FactReader(plan).read(job.get("element", [{}])[0])) for job in jobs]
    return [known(shared | first) for shared, first in read]


class Sampler:
    """Draws cases in base units."""

    def __init__(self, plan, seed=0):
        self.plan, self.random, self.examples = plan, random.Random(seed), Examples(plan)
        self.examples._random = self.random
        self.thresholds = thresholds(plan)
        formulas = (leaf for step in plan.steps.values() for leaf in leaves(step) if isinstance(leaf, Formula))
        calling = (each for each in formulas if ProcedureCall in map(type, terms_in(each.term)))
        self.passed_to_procedures = {name for each in calling for name in each.names}
        self.marks = {}
        for name, number in self.thresholds:
            self.marks.setdefault(name, []).extend(self.around(name, number))

    def around(self, name, number):
        fact = self.plan.facts[name]
        near = [number - 1, number, number + 1] if fact.type == "whole" else [number * (1 + each) for each in NUDGES]
        return [each for each in near if fact.low <= each <= fact.high and (fact.type != "whole" or each % 1 == 0)]

    def drawn(self, name):
        if self.marks.get(name) and self.random.random() < 0.5:
            return self.random.choice(self.marks[name])
        fact = self.plan.facts[name]
        if fact.type == "whole" and name in self.passed_to_procedures:  # its work grows steeply with a count
            return float(self.random.randint(int(fact.low), int(min(fact.high, fact.low + 9))))
        return self.examples.drawn(fact)

    def filled(self, facts, share=1.0):
        """With a share of the facts that it lacks and that neither a rule nor a default gives."""
        bare = [name for name in self.plan.facts if not self.plan.steps[name].rules]
        wanted = [name for name in bare if self.plan.steps[name].default is None or self.random.random() < 0.2]
        return {name: self.drawn(name) for name in wanted if self.random.random() < share} | facts

    def mutated(self, facts):
        share = self.random.choice((0.03, 0.1, 0.3))
        return {name: self.drawn(name) if self.random.random() < share else value for name, value in facts.items()}

    def thinned(self, facts, share):
        return {name: value for name, value in facts.items() if self.random.random() >= share}


class Trial:
    """Cases as plain numbers in one system of units. `tally` counts what the generated code settled by itself."""

    def __init__(self, spec, system, tally=None):
        self.spec, self.plan, self.wording = spec, spec._plan, Wording(spec._plan)
        self.units = {name: Wording(self.plan, system).unit(fact) for name, fact in self.plan.facts.items()}
        self.tally = Counter() if tally is None else tally
        self.determined = set()
        self._evaluators = {}

    def unit(self, name):
        return self.plan.units[self.units[name]]

    def plain(self, facts):
        def value(x, unit):
            return unit.from_base(x) if type(x) is float else list(map(unit.from_base, x)) if type(x) is Numbers else x

        return {name: value(x, self.unit(name)) for name, x in facts.items()}

    def typed(self, row):
        def text(x, unit):
            return (
                f"{x:.17e} {unit}" if type(x) is float else [text(each, unit) for each in x] if type(x) is list else x
            )

        return {name: text(x, self.units[name]) for name, x in row.items()}

    def in_base(self, row):
        def value(x, unit):
            return unit.to_base(x) if type(x) is float else Numbers(map(unit.to_base, x)) if type(x) is list else x

        return {name: value(x, self.unit(name)) for name, x in row.items()}

    def reference(self, name, row):
        """The interpreter's answer. One evaluator serves all the names of a case."""
        if id(row) not in self._evaluators:
            self._evaluators[id(row)] = (Evaluator(self.plan, self.in_base(row)), {}, row)
        evaluator, found, _ = self._evaluators[id(row)]
        if name not in found:
            answer = found[name] = Answer.__new__(Answer)
            answer._evaluator, answer._wording = evaluator, self.wording
            answer.__init__(self.plan, name, evaluator.facts, None)
        return found[name]

    def frame(self, rows):
        names = dict.fromkeys(name for row in rows for name in row)
        dtypes = {name: DTYPES[self.plan.facts[name].type] for name in names}
        return pl.DataFrame([pl.Series(name, [row.get(name) for row in rows], dtypes[name]) for name in names])

    def cases(self, rows):
        columns = {
            each.name: check_column(
                self.plan, self.plan.facts[each.name], each, self.units[each.name], self.unit(each.name)
            )
            for each in self.frame(rows)
        }
        cases = Cases(self.plan, columns, {}, len(rows))
        assert cases.faults is None
        return cases

    def hold(self, path, name, row, applies, value, section):
        """Whatever generated code settles has to be what the interpreter finds."""
        expected = self.reference(name, row)
        settled = applies is False or (applies is True and value is not None)
        if expected.status == "determined":
            self.determined.add(name)
            self.tally[path, "determined"] += 1
            self.tally[path, "settled"] += settled and section is not None
        if not settled:
            return
        quantity = self.plan.quantity(name)
        if not applies:
            value = None
        elif quantity.kind == "check" and abs(value) == float("inf"):
            value = value < 0 if isinstance(expected.value, bool) else None if value > 0 else value
        elif quantity.kind != "check":
            value = self.wording.value(Numbers(value) if type(value) is list else value, quantity)
        status = "determined" if applies else "not_applicable"
        assert (status, same(value, expected.value)) == (expected.status, True), (path, value, expected, row)
        if applies and section is not None:
            assert (section or None) == expected.section, (path, expected, row)

    def scalar(self, rows, names_by_row):
        """The rows all have the same facts."""
        program = lower(self.plan, dict.fromkeys(n for each in names_by_row for n in each), rows[0], sections=True)
        inputs = {name: (self.plan.facts[name], self.unit(name)) for name in rows[0]}
        case = compile_case(program, [expr for root in program.roots.values() for expr in root], inputs)
        places = {name: 3 * index for index, name in enumerate(program.roots)}
        for row, names in zip(rows, names_by_row, strict=True):
            found = case(row)
            for name in names:
                self.hold("scalar", name, row, *found[places[name] : places[name] + 3])

    def vector(self, rows, names_by_row):
        cases, names = self.cases(rows), dict.fromkeys(name for each in names_by_row for name in each)
        program = lower(self.plan, names, cases.always, cases.sometimes, sections=True)
        outputs = {f"{name} {at}": expr for name, root in program.roots.items() for at, expr in enumerate(root)}
        found = run(self.plan, program, outputs, cases.inputs, len(rows)).to_dict(as_series=False)
        for index, (row, names) in enumerate(zip(rows, names_by_row, strict=True)):
            for name in names:
                self.hold("vector", name, row, *(found[f"{name} {at}"][index] for at in range(3)))

    def public(self, name, rows):
        query = self.spec.query(name, {fact: unit for fact, unit in self.units.items() if unit})
        many = query.many(self.frame(rows)).rows()
        cited = answers(self.cases(rows), name, None, sections=True).rows()
        for index, row in enumerate(rows):
            expected = self.spec.evaluate(name, self.typed(row))
            one = query(row if index % 4 else dict.fromkeys(rows[0]) | row)
            for value, status in ((one.value, one.status), many[index], cited[index][:2]):
                assert (status, same(value, expected.value)) == (expected.status, True), (value, expected, row)
            assert cited[index][2] == expected.section, (expected, row)

    def assert_mostly_settled(self, share):
        for path in ("scalar", "vector"):
            assert self.tally[path, "settled"] > share * self.tally[path, "determined"], self.tally


def same(found, expected):
    if type(found) is type(expected) is list:
        return len(found) == len(expected) and all(map(same, found, expected))
    if type(found) is type(expected) is float:
        return found == expected or found == pytest.approx(expected, rel=1e-9, abs=1e-12)
    return type(found) is type(expected) and found == expected
