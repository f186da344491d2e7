"""Compiles whole questions: whether a name applies, its value over all its cases, and the section that governs it."""

from collections.abc import Collection, Iterable, Mapping
from functools import partial

from waler.evaluate.fast import program as g
from waler.evaluate.fast.folding import Later, all_of, any_of, folded, select
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.program import MET, OPEN, YES, Constant, Expr, Program, Root
from waler.evaluate.interpret.provenance import rivals_in
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.values import Given, Numbers

_NO_SECTION = Constant("")


def lower(
    plan: Plan,
    names: Iterable[str],
    always: Collection[str],
    sometimes: Collection[str] = (),
    fixed: Mapping[str, Given] | None = None,
    *,
    sections: bool = False,
) -> Program:
    """A program with a root for each name. The facts are as for `Lowering`."""
    roots = Roots(Lowering(plan, always, sometimes, fixed))
    return Program(roots.lowering.program.bound, {name: roots.root(name, sections=sections) for name in names})


class Roots:
    def __init__(self, lowering: Lowering) -> None:
        self.lowering = lowering
        self._section = lowering.for_each_step(self._new_section)

    def root(self, name: str, *, sections: bool) -> Root:
        lowering = self.lowering
        applying = {key: lowering.applies(key) for key in lowering.plan.keys_of(name)}
        if len(applying) == 1:
            value = lowering.step(*applying)
        else:
            ratios = (select([(each, partial(lowering.step, key))], MET) for key, each in applying.items())
            value = lowering.bind(folded(g.Combined("max", tuple(ratios))))

        def governs(key: str) -> Expr:
            highest = folded(g.Compared("=", lowering.step(key), value)) if len(applying) > 1 else YES
            return all_of([applying[key], highest])

        section = select((governs(key), partial(self._section, key)) for key in applying) if sections else OPEN
        kind = lowering.plan.quantity(name).type
        # As a call, a list is left to Python by every back end.
        whole = OPEN if kind == "record" else folded(g.Called(Numbers, (value,))) if kind == "list" else value
        return Root(any_of(applying.values()), whole, section)

    def _new_section(self, key: str) -> Expr:
        return self.lowering.through(key, lambda: _NO_SECTION, partial(self._of_rule, key), lambda _: _NO_SECTION)

    def _of_rule(self, key: str, rule: p.Rule) -> Expr:
        """As interpret.provenance.governing_rule: a value that is passed on keeps its ingredient's section."""
        lowering, own, body = self.lowering, Constant(rule.section), rule.body
        if rule.itemwise:
            return own
        value = lowering.step(key)

        def of_result(result: p.Body) -> Expr:
            names = rivals_in(result) if isinstance(result, t.Formula) else []
            if all(self._section(name) in (own, _NO_SECTION) for name in names):
                return own
            bare = isinstance(result, t.Formula) and isinstance(result.term, t.Name)
            alone = bare and not rule.limits and not isinstance(body, p.Extreme)
            wins = (YES if alone else folded(g.Identical(lowering.step(name), value)) for name in names)
            return select(((won, partial(passed_on, name)) for won, name in zip(wins, names, strict=True)), own)

        def passed_on(name: str) -> Expr:
            inner = self._section(name)
            return select([(folded(g.Among(inner, frozenset([""]))), lambda: own)], inner)

        def of_case(each: p.Candidate) -> tuple[Expr, Later]:
            governs = folded(g.Compared("=", lowering.formula(each.formula), value))
            return all_of([lowering.test(each.test), governs]), partial(of_result, each.formula)

        def within_limits() -> Expr:
            if isinstance(body, p.Rows) and any(of_result(row.result) != own for row in body.rows):
                return lowering.by_row(body, of_result)
            if isinstance(body, p.Extreme) and body.op != "total":
                passes_on = any(of_result(each.formula) != own for each in body.candidates)
                return select(map(of_case, body.candidates)) if passes_on else own
            return of_result(body)

        section = within_limits()
        if not rule.limits or section == own:
            return section
        return select([(folded(g.Identical(lowering.body(body), value)), lambda: section)], own)
