"""Checks the arguments of a function or a procedure, and finds the dimension of what it gives."""

from collections.abc import Callable
from typing import assert_never, get_args

from waler.base.errors import Fault, Span
from waler.base.text import did_you_mean, join_words
from waler.base.units import ANGLE, PLAIN, TEMPERATURE, Dimension, describe, multiply
from waler.language import tree as t
from waler.language.compile.dimensions import Measured, fits, same_dimension
from waler.language.terms import items_of
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import SHARED, Procedure

_ONE_ARGUMENT: dict[str, tuple[Dimension, Dimension]] = {
    **dict.fromkeys(("sin", "cos", "tan"), (ANGLE, PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan"), (PLAIN, ANGLE)),
    **dict.fromkeys(("exp", "ln", "floor", "ceiling"), (PLAIN, PLAIN)),
}
_ROUNDING = ("round", "round_up", "round_down")
_OF_LISTS: dict[str, t.ListFunction] = {name: name for name in get_args(t.ListFunction)}
RESERVED = ("min", "max", "abs", "sqrt", *_ONE_ARGUMENT)
"""No method can take these names. It can take any other, since users' methods may be older than our function."""
FUNCTION_NAMES = (*RESERVED, *_ROUNDING, *_OF_LISTS, *PROCEDURES)
Finish = Callable[[t.Term, Span], t.Formula]


def not_a_temperature(measured: Measured, span: Span) -> Measured:
    if measured.dimension == TEMPERATURE:
        message = "Arithmetic on a temperature depends on its scale. Name one, as in: let T = some.fact in degF."
        raise Fault("dimension", message, span)
    return measured


def called(call: t.Call, arguments: list[Measured], finish: Finish) -> Measured:
    if call.function in PROCEDURES:
        procedure = PROCEDURES[call.function]
        if procedure.gives_record:
            example = f'value a.b "Label" as S record = {procedure.name}(...)'
            message = f"'{procedure.name}' gives a record. Give it a value of its own, as in: {example}"
            raise Fault("type", message, call.span)
        term, shared = procedure_call(call, procedure, arguments, finish)
        (result,) = procedure.results
        dimension = shared if result.dimension is SHARED else result.dimension
        return Measured(_each_of(term) if result.is_list else term, dimension)
    if call.function in _OF_LISTS:
        return _of_list(call, _OF_LISTS[call.function], arguments, finish)
    return _of_numbers(call, arguments)


def _of_numbers(call: t.Call, arguments: list[Measured]) -> Measured:
    name, several = call.function, call.function in ("min", "max")
    if name in _ROUNDING:
        _expect(call, 2, f"a number and the step to round it to, as in: {name}(x, 25 mm)")
    elif several != (len(arguments) > 1):
        advice = f" For a list, use {'greatest' if name == 'max' else 'least'}(...)." * (
            several and _is_list(arguments[0])
        )
        raise Fault("type", f"'{name}' takes {'two or more numbers' if several else 'one number'}.{advice}", call.span)
    for argument, written in () if several else zip(arguments, call.args, strict=True):
        not_a_temperature(argument, written.span)
    dimension = same_dimension(arguments, "compared", call.span)
    if name == "sqrt":
        dimension = multiply(PLAIN, dimension or PLAIN, 0.5)
    elif name in _ONE_ARGUMENT:
        takes, gives = _ONE_ARGUMENT[name]
        _must_fit(arguments[0], takes, f"'{name}' takes", call.args[0].span)
        dimension = gives
    return Measured(t.Call(name, tuple(argument.term for argument in arguments), span=call.span), dimension)


def _of_list(call: t.Call, function: t.ListFunction, arguments: list[Measured], finish: Finish) -> Measured:
    _expect(call, *((2, "a list and a place in it, counted from 1") if function == "item" else (1, "one argument")))
    first, span = arguments[0], call.args[0].span

    def of(*args: t.Formula) -> t.ListCall:
        return t.ListCall(function, args, span=call.span)

    match function:
        case "greatest" | "least":
            return Measured(of(whole_list(first, span, finish)), first.dimension)
        case "total":
            return Measured(of(whole_list(not_a_temperature(first, span), span, finish)), first.dimension)
        case "count":
            return Measured(of(whole_list(first, span, finish)), PLAIN)
        case "gaps":
            return Measured(_each_of(of(whole_list(not_a_temperature(first, span), span, finish))), first.dimension)
        case "item":
            _must_fit(arguments[1], PLAIN, "A place in a list is", call.args[1].span)
            return Measured(of(whole_list(first, span, finish), finish(arguments[1].term, span)), first.dimension)
        case "numbers":
            _must_fit(first, PLAIN, "'numbers' takes", span)
            return Measured(_each_of(of(finish(first.term, span))), PLAIN)
        case _:
            assert_never(function)


def joined(written: t.ListOf, parts: list[Measured], finish: Finish) -> Measured:
    dimension = same_dimension(parts, "in one list", written.span)
    span = written.span
    formulas = (whole_list(part, span, finish) if _is_list(part) else finish(part.term, span) for part in parts)
    return Measured(_each_of(t.ListOf(tuple(formulas), span=span)), dimension)


def procedure_call(
    call: t.Call, procedure: Procedure, arguments: list[Measured], finish: Finish
) -> tuple[t.ProcedureCall, Dimension]:
    """The call, and the dimension that its shared arguments have."""
    places, formulas, shared = _places(call, procedure), [], []
    labels: list[str | None] = []
    for parameter in procedure.parameters:
        place = places.get(parameter.name)
        labels.append(None if place is None else call.labels[place] if call.labels else "")
        if place is None:
            formulas.append(finish(t.ListOf(()) if parameter.is_list else t.Number("0"), call.span))
            continue
        argument, span = arguments[place], call.args[place].span
        if parameter.dimension is SHARED:
            shared.append(not_a_temperature(argument, span))
        else:
            _must_fit(argument, parameter.dimension, f"'{parameter.name}' is", span)
        formulas.append(whole_list(argument, span, finish) if parameter.is_list else finish(argument.term, span))
    dimension = same_dimension(shared, "passed to this procedure together", call.span) or PLAIN
    return t.ProcedureCall(procedure.name, tuple(formulas), tuple(labels), span=call.span), dimension


def _places(call: t.Call, procedure: Procedure) -> dict[str, int]:
    """Which argument each parameter takes. Those that can be left out are always given by name."""
    known = [each.name for each in procedure.parameters]
    needed = [each.name for each in procedure.parameters if not each.optional]
    wanted = f"'{procedure.name}' takes {len(needed)} numbers: {', '.join(needed)}."
    places: dict[str, int] = {}
    for place, (label, term) in enumerate(zip(call.labels or [""] * len(call.args), call.args, strict=True)):
        if not label and (place >= len(needed) or any(call.labels[:place])):
            advice = f" Give any other by its name, as in: {known[-1]}: ..." * (known != needed or bool(call.labels))
            raise Fault("type", wanted + advice, call.span)
        if label and label not in known:
            hint = did_you_mean(label, known) or f" It has {join_words(known)}."
            raise Fault("unknown-name", f"'{procedure.name}' has no argument '{label}'.{hint}", term.span)
        if places.setdefault(label or needed[place], place) != place:
            raise Fault("duplicate", f"The argument '{label}' is given twice. Keep one.", term.span)
    if not places.keys() >= set(needed):
        raise Fault("type", wanted, call.span)
    return places


def whole_list(measured: Measured, span: Span, finish: Finish) -> t.Formula:
    """Where a list is wanted, a formula that reads one is the list of its results."""
    term = measured.term
    if not _is_list(measured):
        raise Fault("type", "A list is needed here, but this is one number. Write a list as in: [a, b].", span)
    return finish(term.of if isinstance(term, t.Item) else t.Each(finish(term, span), span=span), span)


def _is_list(measured: Measured) -> bool:
    return any(items_of(measured.term))


def _each_of(operand: t.Operand) -> t.Item:
    if any(items_of(operand)):
        raise Fault("type", "This would be a list for each item of a list. Give it one number here.", operand.span)
    return t.Item(operand, span=operand.span)


def _expect(call: t.Call, count: int, what: str) -> None:
    if len(call.args) != count:
        raise Fault("type", f"'{call.function}' takes {what}.", call.span)


def _must_fit(argument: Measured, wanted: Dimension, subject: str, span: Span) -> None:
    if not fits(argument.dimension, wanted):
        raise Fault(
            "dimension", f"{subject} {describe(wanted)}, but this is {describe(argument.dimension or PLAIN)}.", span
        )
