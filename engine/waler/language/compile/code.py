"""Makes a formula of a term. SymPy writes the code once for each shape, whatever names and numbers fill it."""

from typing import assert_never

from waler.language import tree as t
from waler.language.memo import remembered
from waler.language.plan.arithmetic import calculate
from waler.language.terms import names_of


def formula_of(term: t.Term) -> t.Formula:
    """Raises ArithmeticError for a constant formula that has no value."""
    if isinstance(term, t.Number):
        return t.Formula(term, f"({term.value!r})", constant=term.value)
    shape = _Shape()
    template = remembered(f"code {shape.of(term)}", lambda: shape.template(term))
    code, slots = template.format_map(shape.fillings), tuple(shape.slots.values())
    names = tuple(dict.fromkeys(name.key for slot in slots for name in names_of(slot)))
    only_names = all(isinstance(slot, t.Name) for slot in slots)
    return t.Formula(term, code, slots, names, only_names, None if slots else calculate(code, []))


class _Shape:
    def __init__(self) -> None:
        self.slots: dict[object, t.Operand] = {}
        self.fillings: dict[str, str] = {}
        """What each blank of the template stands for: a slot, or a number."""
        self._blanks: dict[object, str] = {}

    def operand(self, operand: t.Operand) -> str:
        identity = operand.key if isinstance(operand, t.Name) else operand
        self.slots.setdefault(identity, operand)
        return self._blank(("slot", identity), f"{{{len(self.slots) - 1}}}")

    def number(self, value: float) -> str:
        # A 2 stays in the template, so that a square can be written as a product.
        text = repr(value)
        return text if value == 2 else self._blank(text, f"({text})" if text[0] == "-" else text)

    def _blank(self, identity: object, filling: str) -> str:
        if identity not in self._blanks:
            name = f"b{len(self._blanks)}"
            self._blanks[identity], self.fillings[name] = f"{{{name}}}", filling
        return self._blanks[identity]

    def template(self, term: t.Term) -> str:
        from waler.language.compile.symbolic import code_of  # SymPy is slow to import, and most edits need no new shape

        return code_of(term, self.operand, self.number)

    def of(self, term: t.Term) -> str:
        match term:
            case t.Name() | t.Field() | t.Item() | t.Each() | t.ListOf() | t.ListCall() | t.ProcedureCall():
                return self.operand(term)
            case t.Number():
                return self.number(term.value)
            case t.Binary():
                return f"({self.of(term.left)}{term.operator}{self.of(term.right)})"
            case t.Group():
                return self.of(term.inner)
            case t.Negative():
                return f"-{self.of(term.inner)}"
            case t.Call():
                return f"{term.function}({','.join(map(self.of, term.args))})"
            case t.InUnit():
                shift = self.number(-term.offset) if term.offset else ""
                return f"in_unit({self.of(term.of)},{shift},{self.number(term.factor)})"
            case t.WithUnit():
                shift = self.number(term.offset) if term.offset else ""
                return f"with_unit({self.of(term.inner)},{self.number(term.factor)},{shift})"
            case _:
                assert_never(term)
