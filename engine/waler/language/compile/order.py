"""Orders names so that ingredients come first, and finds circles."""

from collections.abc import Iterator, Mapping

from waler.base import limits
from waler.base.errors import Diagnostic
from waler.language.plan.types import Step
from waler.language.plan.walk import name_of, names_in


def ingredients_first(steps: Mapping[str, Step], faults: list[Diagnostic]) -> list[str]:
    """Not graphlib's sorter, which stops at the first circle and does not measure depth."""
    needs = {name: [name_of(key) for key in names_in(step)] for name, step in steps.items()}
    depth: dict[str, int] = {}
    for root in steps:
        path: dict[str, Iterator[str]] = {} if root in depth else {root: iter(needs[root])}
        while path:
            name = next(reversed(path))
            need = next(path[name], None)
            if need is None:
                del path[name]
                depth[name] = 1 + max((depth.get(other, 0) for other in needs[name]), default=0)
                if depth[name] == limits.DEPENDENCY_DEPTH + 1:
                    message = f"'{name}' rests on a chain of over {limits.DEPENDENCY_DEPTH} values. Shorten it."
                    faults.append(_at(steps[name], needs[name][0], "too-deep", message))
            elif need in path:
                circle = [name, *list(path)[list(path).index(need) :]]
                message = f"These depend on each other in a circle: {' → '.join(circle)}. Break it at one of them."
                faults.append(_at(steps[name], need, "cycle", message))
            elif need not in depth:
                path[need] = iter(needs[need])
    return list(depth)


def _at(step: Step, need: str, code: str, message: str) -> Diagnostic:
    rule = next((rule for rule in step.rules if need in map(name_of, names_in(rule))), None)
    return Diagnostic(code, message, rule.span if rule else step.quantity.span, rule.section if rule else "")
