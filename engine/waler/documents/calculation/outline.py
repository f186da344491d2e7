"""Chooses the steps that a calculation shows, and puts them in numbered order under headings."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from waler.documents.calculation.basis import Basis, part_of, part_title
from waler.documents.calculation.reasons import deciding
from waler.evaluate.interpret.findings import NOT_APPLICABLE, status_of
from waler.evaluate.interpret.provenance import amendments_of, conditions_of, result_of
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.walk import name_of, names_in


class Section(NamedTuple):
    title: str
    part: str
    listed: list[str]
    """Names that need no working, for the table that opens the section."""
    worked: list[str]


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
        for key in (*roots, *(name for name in plan.reported if name in basis.reached)):
            self._reach(key)
        self._fold()
        self.sections = self._arranged()
        names = (name for section in self.sections for name in (*section.listed, *section.worked))
        self.numbers = {name: number for number, name in enumerate(names, 1)}

    def source(self, key: str) -> str:
        """The key that is shown in place of this one."""
        return self.source(self._targets[key]) if key in self._targets else key

    def ingredients(self, name: str) -> list[str]:
        return list(dict.fromkeys(self.source(used) for key in self.keys[name] for used in self._uses[key]))

    def is_check(self, name: str) -> bool:
        return name in self.basis.plan.checks

    def handed_on(self, key: str) -> str | None:
        """The ingredient that a step merely repeats."""
        formula = self._unlimited(key)
        return formula.term.name if formula and formula.term.op == "name" else None

    def is_constant(self, key: str) -> bool:
        formula = self._unlimited(key)
        return formula is not None and formula.term.op == "number"

    def _unlimited(self, key: str) -> t.Formula | None:
        finding = self.basis.finding(key)
        rule, result = finding.rule, result_of(finding)
        if rule is None or rule.at_least or rule.at_most or isinstance(rule.body, p.Extreme):
            return None
        return result if isinstance(result, t.Formula) else None

    def _applies(self, key: str) -> bool:
        return status_of(self.basis.finding(key))[0] != NOT_APPLICABLE

    def _reach(self, key: str) -> None:
        basis, name = self.basis, name_of(key)
        if key in self._uses or basis.is_input(key):
            return
        numbers = (used for used in self._read(key) if basis.quantity(used).type in ("number", "whole"))
        self._uses[key] = list(numbers)
        for used in self._uses[key]:
            self._reach(used)
        if self.is_check(name) or isinstance(basis.finding(key).outcome, float):
            shown = {*self.keys.get(name, ()), key}
            self.keys[name] = [each for each in basis.plan.keys_of(name) if each in shown]

    def _read(self, key: str) -> list[str]:
        """What went into the arithmetic, without what only chose the rule."""
        basis = self.basis
        finding = basis.finding(key)
        rule, result = finding.rule, result_of(finding)
        if rule is None or isinstance(result, p.Rows):
            return []
        if isinstance(rule.body, p.Extreme):
            held = (each for each in rule.body.candidates if basis.evaluator.read_by(each.test)[0] is True)
            names = [name for each in held for name in each.formula.names]
        elif isinstance(result, p.Requirement):
            names = [name for test in deciding(basis, result.test) for name in names_in(test)]
        else:
            names = names_in(result)
        if isinstance(rule.body, p.Rows) and finding.row is not None:
            cells = zip(rule.body.columns, rule.body.rows[finding.row].cells, strict=False)
            tested = (column.name for column, cell in cells if column.op != "fixed" and cell != "any")
            names += [name for name in tested if basis.known(name) and not self.is_constant(name)]
        return [*names, *names_in(rule.at_least), *names_in(rule.at_most)]

    def _fold(self) -> None:
        basis = self.basis
        users = Counter(used for uses in self._uses.values() for used in set(uses))
        for name, keys in list(self.keys.items()):
            targets = {key: target for key in keys if (target := self.handed_on(key)) and not self._tells_more(key)}
            names = {name_of(target) for target in targets.values()}
            if len(targets) < len(keys) or len(names) > 1:
                continue
            first = self.source(targets[keys[0]])
            if basis.is_input(first) or part_of(first) != part_of(name):
                continue
            self._targets |= targets
            del self.keys[name]
            if keys == [name] and self.is_constant(first) and users[targets[name]] == users[first] == 1:
                self.called[name_of(first)] = name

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
        placed: dict[str, None] = {}
        alone = [name for part in shared for name in by_part[part] if self._within(name, shared)]
        sections = [self._section("Values used throughout", "", alone, placed)]
        for part in parts:
            names = by_part[part]
            ends = [name for name in names if self.is_check(name) or self.basis.plan.quantity(name).reported]
            sections.append(self._section(part_title(part), part, ends * (part in checked) + names, placed))
        sections.append(self._section("Other values", "", self.keys, placed))
        return [section for section in sections if section.listed or section.worked]

    def _steps_in(self, name: str) -> list[str]:
        return [name_of(key) for key in self.ingredients(name) if name_of(key) in self.keys]

    def _within(self, name: str, parts: list[str]) -> bool:
        return part_of(name) in parts and all(self._within(used, parts) for used in self._steps_in(name))

    def _section(self, title: str, part: str, names: Iterable[str], placed: dict[str, None]) -> Section:
        section, seen = Section(title, part, [], []), set()

        def place(name: str) -> None:
            if name in placed or name in seen:
                return
            seen.add(name)
            used = self._steps_in(name)
            for each in used:
                place(each)
            placed[name] = None
            listed = self._needs_no_working(name) and not any(each in section.worked for each in used)
            (section.listed if listed else section.worked).append(name)

        for name in names:
            place(name)
        return section
