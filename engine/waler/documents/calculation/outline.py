"""Chooses the steps that a calculation shows, and puts them in numbered order under headings."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from waler.documents.calculation.basis import Basis, part_of, part_title
from waler.documents.calculation.reasons import columns_tested, deciding
from waler.evaluate.interpret.findings import NOT_APPLICABLE, status_of
from waler.evaluate.interpret.provenance import amendments_of, conditions_of, result_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import leaves, names_in
from waler.language.readings import readings_in
from waler.language.values import Numbers, Record

_FIGURES = ("number", "whole", "list", "record")


class Section(NamedTuple):
    title: str
    part: str
    listed: list[str]
    """Names that need no working, for the table that opens the section."""
    worked: list[str]


def _after_ingredients(first: str, ingredients: Callable[[str], list[str]], seen: set[str]) -> Iterator[str]:
    """Each step that is not yet `seen`, after those that it rests on. A chain can be too long to recurse along."""
    waiting = [(first, False)]
    while waiting:
        step, ready = waiting.pop()
        if ready:
            yield step
        elif step not in seen:
            seen.add(step)
            waiting += [(step, True), *((each, False) for each in reversed(ingredients(step)))]


class Outline:
    """A step is one name in all its cases. One that only hands on a value of its own part gives way to that value."""

    def __init__(self, basis: Basis) -> None:
        self.basis = basis
        self.keys: dict[str, list[str]] = {}
        """The cases shown, by name."""
        self.called: dict[str, str] = {}
        """For a constant that has one use, the key whose label and symbol it takes."""
        self._targets: dict[str, str] = {}
        self._uses: dict[str, list[str]] = {}
        plan = basis.plan
        ruled = (check.name for check in basis.result.checks if check.name in plan.checks)
        checks = [name for name in ruled if not plan.is_attestation(name)]
        roots = [key for name in checks for key in plan.keys_of(name) if self._applies(key)]
        self._reach([*roots, *(name for name in plan.reported if name in basis.reached)])
        self._fold()
        self.sections = self._arranged()
        names = (name for section in self.sections for name in (*section.listed, *section.worked))
        self.numbers = {name: number for number, name in enumerate(names, 1)}
        """The order of all the steps."""
        shown, folded = count(1), count(1)
        self.marks = {name: f"W{next(folded)}" if self.is_working(name) else str(next(shown)) for name in self.numbers}
        """What each step is cited by."""

    def source(self, key: str) -> str:
        """The key that is shown in place of this one."""
        while key in self._targets:
            key = self._targets[key]
        return key

    def ingredients(self, name: str) -> list[str]:
        return list(dict.fromkeys(self.source(used) for key in self.keys[name] for used in self._uses[key]))

    def results_used(self, key: str) -> set[str]:
        """The results of a record that the steps read."""
        rules = (self.basis.finding(user).rule for user, used in self._uses.items() if key in used)
        formulas = (leaf for rule in rules for leaf in leaves(rule) if isinstance(leaf, t.Formula))
        return {each.field for formula in formulas for each in readings_in(formula.term) if each.name.key == key}

    def is_check(self, name: str) -> bool:
        return name in self.basis.plan.checks

    def is_working(self, name: str) -> bool:
        """Whether it folds away. One that an amendment shaped stays in view."""
        quantity, evaluator = self.basis.plan.quantity(self.called.get(name, name)), self.basis.evaluator
        if not quantity.working or quantity.reported or self.is_check(name):
            return False
        return not any(any(amendments_of(evaluator, key)) for key in self.keys[name])

    def handed_on(self, key: str) -> str | None:
        """The ingredient that a step merely repeats."""
        formula = self._unlimited(key)
        return formula.term.key if formula and isinstance(formula.term, t.Name) else None

    def is_constant(self, key: str) -> bool:
        formula = self._unlimited(key)
        return formula is not None and isinstance(formula.term, t.Number)

    def _unlimited(self, key: str) -> t.Formula | None:
        finding = self.basis.finding(key)
        rule, result = finding.rule, result_of(finding)
        if rule is None or rule.limits or rule.itemwise or isinstance(rule.body, p.Extreme):
            return None
        return result if isinstance(result, t.Formula) else None

    def _applies(self, key: str) -> bool:
        return status_of(self.basis.finding(key))[0] != NOT_APPLICABLE

    def _reach(self, roots: list[str]) -> None:
        basis, seen = self.basis, set[str]()

        def computed(key: str) -> list[str]:
            self._uses[key] = [used for used in self._read(key) if basis.quantity(used).type in _FIGURES]
            return [used for used in self._uses[key] if not basis.is_input(used)]

        for root in (root for root in roots if not basis.is_input(root)):
            for key in _after_ingredients(root, computed, seen):
                name = basis.plan.name_of(key)
                if self.is_check(name) or isinstance(basis.finding(key).outcome, float | Numbers | Record):
                    shown = {*self.keys.get(name, ()), key}
                    self.keys[name] = [each for each in basis.plan.keys_of(name) if each in shown]

    def _read(self, key: str) -> list[str]:
        """What went into the arithmetic, without what only chose the rule."""
        items = map(self.basis.at, range(len(self.basis.finding(key).items)))
        return [name for basis in list(items) or [self.basis] for name in self._read_once(basis, key)]

    def _read_once(self, basis: Basis, key: str) -> list[str]:
        finding = basis.in_hand(key)
        rule, result = finding.rule, result_of(finding)
        if rule is None or isinstance(result, p.Rows):
            return []
        if isinstance(rule.body, p.Extreme):
            held = (each for each in rule.body.candidates if basis.truth(each.test) is True)
            names = [name for each in held for name in each.formula.names]
        elif isinstance(result, p.Requirement):
            names = [name for test in deciding(basis, result.test) for name in names_in(test)]
        else:
            names = names_in(result)
        if isinstance(rule.body, p.Rows) and finding.row is not None:
            tested = (column.name.key for column, _ in columns_tested(rule.body, finding.row))
            names += [name for name in tested if basis.known(name) and not self.is_constant(name)]
        return [*names, *(name for limit in rule.limits for name in limit.formula.names)]

    def _fold(self) -> None:
        basis = self.basis
        users = Counter(used for uses in self._uses.values() for used in set(uses))
        for name, keys in list(self.keys.items()):
            targets = {key: target for key in keys if (target := self.handed_on(key)) and not self._tells_more(key)}
            names = {basis.plan.name_of(target) for target in targets.values()}
            if len(targets) < len(keys) or len(names) > 1:
                continue
            first = self.source(targets[keys[0]])
            if basis.is_input(first) or basis.part(first) != part_of(name):
                continue
            self._targets |= targets
            del self.keys[name]
            if keys == [name] and self.is_constant(first) and users[targets[name]] == users[first] == 1:
                self.called[basis.plan.name_of(first)] = name

    def _tells_more(self, key: str) -> bool:
        rule, evaluator = self.basis.finding(key).rule, self.basis.evaluator
        cited = rule is not None and (rule.label or (isinstance(rule.body, p.Rows) and rule.body.columns))
        noted = any(amendments_of(evaluator, key)) or conditions_of(evaluator, key)
        return bool(cited or noted or self.basis.quantity(key).reported)

    def _needs_no_working(self, name: str) -> bool:
        keys = self.keys[name]
        return all(map(self.is_constant, keys)) or (len(keys) == 1 and self.handed_on(keys[0]) is not None)

    def _arranged(self) -> list[Section]:
        """Shared constants, then the parts that only give loads, then the parts that are checked."""
        by_part: dict[str, list[str]] = {}
        for name in self.keys:
            by_part.setdefault(part_of(name), []).append(name)
        order = self.basis.parts_in_order()
        checked = {part for part, names in by_part.items() if any(map(self.is_check, names))}
        shared = [part for part, names in by_part.items() if all(map(self._needs_no_working, names))]
        parts = sorted(
            (part for part in by_part if part not in shared),
            key=lambda part: (part in checked, order.index(part) if part in order else -1),
        )
        placed: set[str] = set()
        alone = [name for part in shared for name in by_part[part] if self._within(name, shared)]
        sections = [self._section("Values used throughout", "", alone, placed)]
        for part in parts:
            names = by_part[part]
            ends = [name for name in names if self.is_check(name) or self.basis.plan.quantity(name).reported]
            sections.append(self._section(part_title(part), part, ends * (part in checked) + names, placed))
        sections.append(self._section("Other values", "", self.keys, placed))
        return [section for section in sections if section.listed or section.worked]

    def _steps_in(self, name: str) -> list[str]:
        return [used for used in map(self.basis.plan.name_of, self.ingredients(name)) if used in self.keys]

    def _within(self, name: str, parts: list[str]) -> bool:
        return all(part_of(each) in parts for each in _after_ingredients(name, self._steps_in, set()))

    def _section(self, title: str, part: str, names: Iterable[str], placed: set[str]) -> Section:
        section = Section(title, part, [], [])
        for name in (each for last in names for each in _after_ingredients(last, self._steps_in, placed)):
            listed = self._needs_no_working(name) and not any(each in section.worked for each in self._steps_in(name))
            (section.listed if listed else section.worked).append(name)
        return section
