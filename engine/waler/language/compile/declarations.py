"""Declares every name of an edition, before any formula is read."""

from collections import Counter
from collections.abc import Iterator

from waler.base import limits
from waler.base.errors import Fault
from waler.base.job_keys import JOB_KEYS
from waler.base.numbers import COMPARE
from waler.base.text import spelling_key
from waler.language.compile.assembly import Assembly, Placed
from waler.language.compile.formulas import Formulas
from waler.language.compile.scope import Names, Scope
from waler.language.compile.symbolic import FUNCTION_NAMES
from waler.language.model import items as m
from waler.language.plan.types import Quantity


def declare_vocabulary(assembly: Assembly, names: Names) -> list[tuple[m.Fact, Scope]]:
    """Declare parts, cases and facts. Returns the facts, whose defaults are read later."""
    items = assembly.declarations.values()
    for parts in (item for item in items if isinstance(item, m.Parts)):
        with names.collecting():
            if parts.name.text in names.parts:
                raise Fault("duplicate", f"There are already parts named '{parts.name.text}'.", parts.name.span)
            names.parts[parts.name.text] = parts.members
    for member in (member for members in names.parts.values() for member in members):
        with names.collecting():
            if member.text in names.parts and [word.text for word in names.parts[member.text]] != [member.text]:
                raise Fault("type", f"'{member.text}' is a list of parts. Name its parts one by one.", member.span)
            names.known_parts.add(member.text)
    names.known_parts |= {i.name.text.partition(".")[0] for i in items if isinstance(i, m.Fact) and not i.loop}
    facts = []
    for item in items:
        for parameters in _bindings(item, names):
            scope = Scope(names, parameters=parameters)
            with names.collecting():
                if isinstance(item, m.Cases):
                    _declare_cases(item, scope)
                elif isinstance(item, m.Fact):
                    _declare_fact(item, scope)
                    facts.append((item, scope))
    return facts


def _bindings(item: m.Item, names: Names) -> list[dict[str, str]]:
    bindings = names.bindings(item.loop) if item.loop else [{}]
    names.known_parts.update(part for parameters in bindings for part in parameters.values())
    if not bindings and isinstance(item, m.Declaration):
        names.broken.add(f"*.{item.name.text.partition('.')[2]}")
    return bindings


def declare_provision(placed: Placed, names: Names) -> list[Scope]:
    """Declare a provision's values, checks, symbols and methods. Its own scope comes first."""
    scopes = list(_scopes(placed, names))
    for scope in scopes:
        for item in scope.items:
            with names.collecting(scope.section):
                if isinstance(item, m.Let):
                    _add_symbol(item, scope)
                elif isinstance(item, m.Value):
                    _declare_value(item, scope)
                elif isinstance(item, m.Check):
                    _declare_check(item, scope)
                elif isinstance(item, m.Method):
                    _declare_method(item, scope)
        for item in scope.items:
            if isinstance(item, m.Equation) and item.label:
                key = placed.prefix, item.label, scope.part
                names.equations.setdefault(key, set()).add(scope.full_name(item.target.text))
    return scopes


def _scopes(placed: Placed, names: Names) -> Iterator[Scope]:
    items = placed.provision.items
    outer = Scope(names, placed, [item for item in items if not item.loop])
    yield outer
    for span in dict.fromkeys(item.loop.span for item in items if item.loop):
        repeated = [item for item in items if item.loop and item.loop.span == span]
        for item in repeated:  # the same for each, but each has to be marked broken if there are none
            bindings = _bindings(item, names)
        for index, parameters in enumerate(bindings):
            yield Scope(names, placed, repeated, outer, parameters, first=index == 0)


def _declare(item: m.Declaration, kind: str, scope: Scope) -> Quantity:
    names, type_ = scope.names, item.type
    name = scope.expand(item.name.text)
    if name in names.quantities:
        raise _taken(names.quantities[name], item.name)
    names.broken.add(name)  # so that an error below is not reported again at every use
    if name == "pi":
        raise Fault("duplicate", "'pi' is the number 3.14159... Choose another name.", item.name.span)
    if len(names.quantities) > limits.STEPS:
        raise Fault("too-large", f"An edition holds at most {limits.STEPS:,} names.", item.span)
    spellings = [(word, option[0].text) for option in type_.options for word in option]
    meanings: dict[str, str] = {}
    uses = Counter(option[0].text for option in type_.options)
    for word, choice in spellings:
        if uses[word.text] > 1 or meanings.setdefault(spelling_key(word.text), choice) != choice:
            raise Fault("duplicate", f"'{word.text}' reads the same as another choice. Keep one.", word.span)
    quantity = names.quantities[name] = Quantity(
        name=name,
        label=_capitalised(scope.fill(item.label)),
        kind=kind,
        type=type_.kind,
        symbol=type_.symbol,
        unit=type_.unit.text if type_.unit else "",
        dimension=names.unit(type_.unit).dimension,
        choices=tuple(option[0].text for option in type_.options),
        spellings=tuple((word.text, choice) for word, choice in spellings if word.text != choice),
        reported=item.reported,
        section=scope.section,
        span=item.span,
    )
    if type_.kind in ("number", "whole") and not type_.symbol:
        raise Fault(
            "incomplete",
            "A number needs a symbol for printed formulas. Add one, as in: as x.",
            item.name.span,
        )
    return quantity


def _capitalised(label: str) -> str:
    return label[:1].upper() + label[1:]


def _taken(other: Quantity, word: m.Word) -> Fault:
    file, line, _, _ = other.span
    message = f"'{other.name}' is already declared at {file}:{line}. Rename one"
    advice = f", or give it another rule with: equation: {other.name} = ..." if other.kind != "check" else "."
    return Fault("duplicate", message + advice, word.span)


def _declare_cases(cases: m.Cases, scope: Scope) -> None:
    _declare(cases, "cases", scope)
    for (case,) in cases.type.options:
        if not case.text or set(case.text) & set(",[]{}"):
            raise Fault("syntax", "The name of a case is not empty and holds no comma or bracket.", case.span)


def _declare_fact(fact: m.Fact, scope: Scope) -> None:
    quantity = _declare(fact, "fact", scope)._replace(description=scope.fill(fact.means))
    scope.names.quantities[quantity.name] = quantity
    if "." in quantity.name:
        scope.names.described.add(quantity.name.partition(".")[0])
    if quantity.name.partition(".")[0] in JOB_KEYS:
        raise Fault("duplicate", "Job files use this word for something else. Rename the fact.", fact.name.span)
    if (quantity.type in ("number", "whole")) != bool(fact.range):
        needs = "A number needs its plausible range, as in: range 1 ft to 100 ft."
        raise Fault("incomplete", "Only a number has a range." if fact.range else needs, fact.name.span)
    if fact.range:
        low, high = (Formulas(scope).constant(bound, quantity.dimension, f"'{quantity.name}'") for bound in fact.range)
        if COMPARE[">"](low, high):
            raise Fault("range", "This range runs backwards. Put its low end first.", fact.range[0].span)
        scope.names.quantities[quantity.name] = quantity._replace(low=low, high=high)


def _declare_value(value: m.Value, scope: Scope) -> None:
    symbol = value.type.symbol
    if symbol and not (let := scope.symbols.get(symbol)):
        word = m.Word(text=symbol, span=value.span)
        scope.symbols[symbol] = m.Let(symbol=word, name=value.name, unit=None, span=value.span)
    _declare(value, "value", scope)
    if symbol and let and let.name.text != value.name.text:
        raise _symbol_taken(let, value.name)


def _declare_check(check: m.Check, scope: Scope) -> None:
    name = scope.expand(check.name.text)
    scope.names.broken.add(name)
    quantity = Quantity(
        name=name,
        label=_capitalised(scope.fill(check.title)),
        kind="check",
        type="number",
        unit=check.unit.text if check.unit else "",
        dimension=scope.names.unit(check.unit).dimension,
        section=scope.section,
        span=check.span,
    )
    other = scope.names.quantities.setdefault(name, quantity)
    if other.kind != "check":
        raise _taken(other, check.name)
    if check.demand and other.dimension != quantity.dimension:
        message = f"Section {other.section} makes the check '{name}' in '{other.unit}'. Use the same, or rename it."
        raise Fault("dimension", message, check.name.span)


def _add_symbol(let: m.Let, scope: Scope) -> None:
    if (other := scope.symbols.setdefault(let.symbol.text, let)) is not let:
        raise _symbol_taken(other, let.symbol)


def verify_symbols(scope: Scope) -> None:
    """A symbol that hid a name, or a symbol from outside its 'for each', would change a formula unseen."""
    for symbol, let in scope.symbols.items():
        with scope.names.collecting(scope.section):
            if symbol in scope.names.quantities and symbol != scope.expand(let.name.text):
                message = (
                    f"'{symbol}' is already a name, so it cannot stand for {let.name.text}. Choose another symbol."
                )
                raise Fault("duplicate", message, let.symbol.span)
            outer = scope.outer.let(symbol) if scope.outer else None
            if outer and outer.name.text != let.name.text:
                raise _symbol_taken(outer, let.symbol)


def _symbol_taken(other: m.Let, word: m.Word) -> Fault:
    message = f"The symbol {other.symbol.text} already stands for {other.name.text} here. Choose another."
    return Fault("duplicate", message, word.span)


def _declare_method(method: m.Method, scope: Scope) -> None:
    name = method.name.text
    if name in scope.names.methods or name in FUNCTION_NAMES:
        raise Fault("duplicate", f"There is already a method or function '{name}'. Rename it.", method.name.span)
    scope.names.methods[name] = method, scope
    if len({word.text for word in method.parameters}) < len(method.parameters):
        raise Fault("duplicate", "Two parameters of this method have the same name.", method.name.span)
