"""The bare verdict of an element. Code is generated for it once elements with the same facts have come a few times."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

from waler.evaluate.facts.job import Element
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.per_plan import PerPlan
from waler.language.plan.plan import Plan
from waler.language.values import Declined, Unclear

if TYPE_CHECKING:
    from waler.evaluate.fast.whole_checks import WholeChecks

_ASKED_BEFORE_COMPILING = 3
_NOT_PLAIN = frozenset([Unclear, Declined])
_ASKED: PerPlan[Hashable, int] = PerPlan(1000)
_COMPILED: PerPlan[Hashable, WholeChecks | None] = PerPlan(64)


def quick_verdict(plan: Plan, element: Element) -> str | None:
    """None where the interpreter has to give it."""
    if not _NOT_PLAIN.isdisjoint(map(type, element.facts.values())):
        return None
    shape, compiled = (frozenset(element.facts), element.only), _COMPILED.of(plan)
    if shape not in compiled:
        asked = _ASKED.of(plan)
        asked[shape] = asked.get(shape, 0) + 1
        if asked[shape] <= _ASKED_BEFORE_COMPILING:
            return None
        del asked[shape]
        compiled[shape] = _compiled(plan, element)
    checks = compiled.get(shape)
    return checks.verdict(plan, element) if checks else None


def _compiled(plan: Plan, element: Element) -> WholeChecks | None:
    from waler.evaluate.fast.whole_checks import WholeChecks

    try:
        return WholeChecks(plan, list(element.facts), checks_under(plan, element.only))
    except (RecursionError, SyntaxError, MemoryError):  # a table too long for Python's own parser
        return None
