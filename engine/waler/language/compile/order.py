"""Orders names so that ingredients come first, and finds circles."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from waler.base import limits


class Knot(NamedTuple):
    """A name that cannot be worked out, because of how it rests on `need`."""

    name: str
    need: str
    code: str
    message: str


def ingredients_first(needs: Mapping[str, Sequence[str]]) -> tuple[list[str], list[Knot]]:
    """Not graphlib's sorter, which stops at the first circle and does not measure depth."""
    depth: dict[str, int] = {}
    knots = []
    for root in needs:
        path: dict[str, Iterator[str]] = {} if root in depth else {root: iter(needs[root])}
        while path:
            name = next(reversed(path))
            need = next((each for each in path[name] if each not in depth), None)
            if need is None:
                del path[name]
                depth[name] = 1 + max([depth.get(other, 0) for other in needs[name]], default=0)
                if depth[name] == limits.DEPENDENCY_DEPTH + 1:
                    message = f"'{name}' rests on a chain of over {limits.DEPENDENCY_DEPTH} values. Shorten it."
                    knots.append(Knot(name, needs[name][0], "too-deep", message))
            elif need in path:
                circle = [name, *list(path)[list(path).index(need) :]]
                message = f"These depend on each other in a circle: {' → '.join(circle)}. Break it at one of them."
                knots.append(Knot(name, need, "cycle", message))
            else:
                path[need] = iter(needs[need])
    return list(depth), knots
