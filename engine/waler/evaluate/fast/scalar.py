"""Generates straight-line Python for one case.

An open value is a variable that was never assigned, so reading it raises and leaves its users unassigned in turn. The
source holds numbers, operators and numbered names only: texts reach it through its namespace.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count
from typing import Any, assert_never

from waler.base import limits
from waler.base.numbers import COMPARE, MIRRORED
from waler.base.units import Unit
from waler.evaluate.facts.statements import read_statement
from waler.evaluate.facts.values import choices_by_spelling
from waler.evaluate.fast import program as g
from waler.evaluate.fast.folding import on_grid
from waler.evaluate.fast.program import Expr, Program, uses
from waler.evaluate.fast.thresholds import equal_range, plain_comparisons
from waler.language.plan.arithmetic import FUNCTIONS
from waler.language.plan.types import Quantity
from waler.language.values import Numbers

Case = Callable[[Mapping[str, Any]], tuple[Any, ...] | None]
"""Gives each output, None for one that is open; or None itself for facts that are not plainly valid."""

_DEEPEST_INLINE = 25
_LONGEST_REPEATED = 2000


def compile_case(program: Program, outputs: Sequence[Expr], inputs: Mapping[str, tuple[Quantity, Unit | None]]) -> Case:
    """For facts as a caller gives them. `inputs` has every fact of a case, with the unit of its plain number."""
    writer = _Writer(program, outputs)
    for name, (quantity, unit) in inputs.items():
        writer.read(name, quantity, unit)
    return writer.function()


def compile_for_values(program: Program, outputs: Sequence[Expr]) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
    """For facts that have been read already, and so are plain values in base units."""
    writer = _Writer(program, outputs)
    for used in writer.uses:
        if isinstance(used, g.Fact):
            writer.lines += [f"try: {writer.variable(used)} = facts[{writer.held(used.name)}]", "except KeyError: pass"]
    return writer.function()


def _together(*lists: Numbers) -> Iterable[tuple[float, ...]]:
    if not lists[0]:
        raise ArithmeticError
    return zip(*lists, strict=True)


def plain_list(items: object, quantity: Quantity, unit: Unit) -> Numbers | None:
    """In base units. None unless they are plain numbers, each in range, and rising if they have to."""
    if quantity.usage.unclear or not isinstance(items, list | tuple) or not 0 < len(items) <= limits.LIST_ITEMS:
        return None
    if not all(type(item) in (float, int) and abs(item) < 1e300 for item in items):
        return None
    numbers = Numbers(map(unit.to_base, items))
    in_order = not quantity.rising or all(map(COMPARE["<"], numbers, numbers[1:]))
    return numbers if in_order and quantity.in_range(min(numbers)) and quantity.in_range(max(numbers)) else None


class _Writer:
    def __init__(self, program: Program, outputs: Sequence[Expr]) -> None:
        self.uses = uses(program, outputs)
        self._branches: Counter[Expr] = Counter()
        """The most options of any one select that each expression is the value of."""
        for expr in (program.bound[used.number] for used in self.uses if isinstance(used, g.Bound)):
            if isinstance(expr, g.Select):
                values = Counter(value for _, value in expr.options if isinstance(value, g.Bound))
                self._branches.update({value: max(0, n - self._branches[value]) for value, n in values.items()})
        self.lines: list[str] = []
        self._program, self._outputs = program, outputs
        self._variables: dict[Expr, str] = {}
        self._texts: dict[int, tuple[str, int]] = {}
        self._serial = count()
        self._namespace: dict[str, Any] = {
            "__builtins__": {}, **FUNCTIONS, "grid": on_grid, "together": _together, "Numbers": Numbers, "type": type,
            "float": float, "int": int, "str": str, "inf": math.inf, "KeyError": KeyError,
            "OPEN": (NameError, ArithmeticError, ValueError),
        }  # fmt: skip

    def function(self) -> Callable[[Mapping[str, Any]], Any]:
        for number in sorted(used.number for used in self.uses if isinstance(used, g.Bound)):
            self._bind(number)
        results = [self._result(output) for output in self._outputs]
        lines = [*self.lines, f"return ({''.join(f'{each}, ' for each in results)})", "gap = None"]
        exec("def case(facts):\n" + "\n".join(f" {line}" for line in lines), self._namespace)
        case: Callable[[Mapping[str, Any]], Any] = self._namespace["case"]
        return case

    def held(self, value: object) -> str:
        name = self._fresh()
        self._namespace[name] = value
        return name

    def _fresh(self) -> str:
        return f"v{next(self._serial)}"

    def variable(self, expr: g.Fact | g.ItemInHand) -> str:
        return self._variables.get(expr) or self._variables.setdefault(expr, self._fresh())

    def read(self, name: str, quantity: Quantity, unit: Unit | None) -> None:
        x = self.variable(g.Fact(name))
        self.lines.append(f"{x} = facts[{self.held(name)}]")
        if quantity.type == "flag":
            self.lines.append(f"if {x} is not True and {x} is not False: return None")
        elif quantity.type == "choice":
            choices = self.held(choices_by_spelling(quantity))
            self.lines += [f"if type({x}) is not str or {x} not in {choices}: return None", f"{x} = {choices}[{x}]"]
        elif quantity.type == "text":
            self.lines += [f"try: {x} = {self.held(read_statement)}({x})", "except OPEN: return None"]
            self.lines.append(f"if type({x}) is not str: return None")
        elif unit is None or quantity.low is None or quantity.high is None:
            self.lines.append("return None")
        elif quantity.type == "list":
            self.lines.append(f"{x} = {self.held(plain_list)}({x}, {self.held(quantity)}, {self.held(unit)})")
            self.lines.append(f"if {x} is None: return None")
        else:
            low, high = equal_range(quantity.low, unit)[0], equal_range(quantity.high, unit)[1]
            whole = f" or {x} % 1" if quantity.type == "whole" else ""
            not_plain = f"type({x}) is not float and type({x}) is not int"
            self.lines += [
                f"if {not_plain} or not {low!r} <= {x} <= {high!r}{whole}: return None",
                f"{x} = {x} * {unit.factor!r}" + (f" + {unit.offset!r}" if unit.offset else ""),
            ]

    def _bind(self, number: int) -> None:
        """What a case can need only once is written where it is used, and so is worked out only if it is reached."""
        expr = self._program.bound[number]
        text, depth = self._text(expr), self._depth(expr)
        times, branches = self.uses[g.Bound(number)], self._branches[g.Bound(number)]
        once = times == 1 or (times == branches and len(text) * times < _LONGEST_REPEATED)
        if not once or depth >= _DEEPEST_INLINE:
            name = self._fresh()
            self.lines += [f"try: {name} = {text}", "except OPEN: pass"]
            text, depth = name, 0
        self._texts[number] = text, depth

    def _depth(self, expr: Expr) -> int:
        if isinstance(expr, g.Bound):
            return self._texts[expr.number][1]
        return 2 + max(map(self._depth, g.parts_of(expr)), default=0)

    def _result(self, output: Expr) -> str:
        if isinstance(output, g.Constant | g.NoValue):
            return "None" if output is g.OPEN else self._text(output)
        name = self._fresh()
        self.lines += [f"try: {name} = {self._text(output)}", f"except OPEN: {name} = None"]
        return name

    def _text(self, expr: Expr) -> str:
        text = self._text
        match expr:
            case g.Bound():
                return self._texts[expr.number][0]
            case g.Constant(value):
                plain = isinstance(value, bool) or (isinstance(value, float) and not math.isnan(value))
                return f"({value!r})" if plain else self.held(value)
            case g.Fact() | g.ItemInHand():
                return self.variable(expr)
            case g.Present():
                return f"({self.held(expr.name)} in facts)"
            case g.NoValue():
                return "gap"
            case g.Arithmetic():
                return self._formula(expr.formula.code, list(map(text, expr.args)))
            case g.Select():
                options = (f"{text(value)} if {text(condition)} else " for condition, value in expr.options)
                return f"({''.join(options)}{text(expr.otherwise)})"
            case g.Compared():
                return self._compare(expr.comparator, expr.left, expr.right)
            case g.Among():
                return f"({text(expr.subject)} in {self.held(expr.choices)})"
            case g.Identical():
                return f"({text(expr.left)} == {text(expr.right)})"
            case g.Negated():
                return f"(not {text(expr.part)})"
            case g.Joined():
                return f"({(' or ' if expr.decisive else ' and ').join(map(text, expr.args))})"
            case g.Combined():
                return self._combined(expr.by, list(map(text, expr.args)))
            case g.Ratio():
                a, b = self._fresh(), self._fresh()
                both = f"({a} := {text(expr.demand)}) is not None and ({b} := {text(expr.capacity)}) > 0"
                return f"({a} / {b} if {both} else inf)"
            case g.Interpolated():
                return f"grid({self.held(expr.grid)}, {', '.join(map(text, expr.args))})"
            case g.Called():
                return f"{self.held(expr.function)}({', '.join(map(text, expr.args))})"
            case g.Itemwise():
                items = "".join(f"{self.variable(g.ItemInHand(each))}, " for each in expr.lists)
                return f"Numbers([{text(expr.body)} for {items} in together({', '.join(map(text, expr.lists))})])"
            case _:
                assert_never(expr)

    def _combined(self, by: str, args: list[str]) -> str:
        if by == "sum":
            return f"({' + '.join(args)})"
        if len(args) > 2:
            return f"{by}({', '.join(args)})"
        a, b = self._fresh(), self._fresh()  # a third of the time that a call takes
        return f"({b} if ({a} := {args[0]}) {'<' if by == 'max' else '>'} ({b} := {args[1]}) else {a})"

    def _formula(self, code: str, args: list[str]) -> str:
        """An argument that fills several slots is worked out in the first and kept."""
        for slot, argument in enumerate(args):
            mark = f"{{{slot}}}"
            if code.count(mark) > 1 and not argument.isidentifier():
                kept = self._fresh()
                before, _, after = code.partition(mark)
                code = f"{before}({kept} := {mark}){after.replace(mark, kept)}"
            elif mark not in code:  # it has cancelled, but where it is open the formula is too
                code = f"({code}, {mark})[0]"
        result = self._fresh()
        return f"({result} if ({result} := {code.format(*args)}) - {result} == 0.0 else gap)"  # so it is finite

    def _compare(self, op: str, left: Expr, right: Expr) -> str:
        if isinstance(left, g.Constant):
            op, left, right = MIRRORED[op], right, left
        subject = self._text(left)
        if not isinstance(right, g.Constant) or not math.isfinite(right.value):
            return f"{self.held(COMPARE[op])}({subject}, {self._text(right)})"
        (sign, bound), *upper = plain_comparisons(op, right.value)
        text = f"{bound!r} <= {subject} <= {upper[0][1]!r}" if upper else f"{subject} {sign} {bound!r}"
        return f"({'not ' if op == '!=' else ''}{text})"
