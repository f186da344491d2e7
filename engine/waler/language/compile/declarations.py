"""Finds what one source declares. It needs no other source for that."""

from collections import Counter
from typing import Literal

from waler.base.errors import Fault
from waler.base.job_keys import JOB_KEYS
from waler.base.numbers import COMPARE
from waler.base.text import join_words, spelling_key
from waler.base.units import PLAIN, Dimension, Units
from waler.language import tree as t
from waler.language.compile.calls import RESERVED
from waler.language.compile.clashes import Clashes
from waler.language.compile.formulas import Formulas
from waler.language.compile.names import Declared, Exports, MethodHome, Names, Table, equation_question
from waler.language.compile.scope import Scope
from waler.language.compile.source import Source
from waler.language.memo import key_of
from waler.language.model import items as m
from waler.language.plan.types import Quantity
from waler.language.terms import names_of
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import SHARED, Slot


def exports_of(source: Source, units: Units, clashes: Clashes) -> Exports:
    names = Names(Table(units, [], [], set(), clashes))
    declarer = _Declarer(Exports([], [], [], set(), names.faults))
    if source.placed:
        scopes = list(source.scopes(names))
        statements = [(item, scope) for scope in scopes for item in scope.items]
    else:
        statements = list(source.in_order(names))
    for item, scope in statements:
        with names.collecting(scope.section):
            declarer.declare(item, scope)
    if source.placed and (name := check_of_whole(source.placed.provision, source.section)):
        provision = source.placed.provision
        check = Quantity(name, provision.title, "check", "number", section=source.section, span=provision.span)
        declarer.add(check, provision)
    for item in source.items:
        if isinstance(item, m.Declaration) and item.loop and not source.loops[item.loop.span]:
            declarer.exports.broken.add(f"*.{item.name.text.partition('.')[2]}")
    return declarer.exports


def check_of_whole(provision: m.Provision, section: str) -> str:
    """An attested provision asks for its attestation; a reserved one that applies leaves the job open."""
    attests = any(type(item) is m.Check and not (item.demand or item.require) for item in provision.items)
    if provision.kind == "attested" and not attests:
        return f"attest:{section}"
    conditional = any(isinstance(item, m.Applies) and not item.loop for item in provision.items)
    return f"reserved:{section}" if provision.kind == "reserved" and conditional else ""


class _Declarer:
    def __init__(self, exports: Exports) -> None:
        self.exports = exports

    def declare(self, item: m.Item, scope: Scope) -> None:
        if isinstance(item, m.Declaration | m.Check):
            name = scope.meant(item.name)
            self.exports.broken.add(name)  # so that an error below is not reported again at every use
            self.add(_check(item, scope) if isinstance(item, m.Check) else _quantity(item, scope), item)
            self.exports.broken.remove(name)
        if isinstance(item, m.Declaration):
            self._complete(item, scope)
        elif isinstance(item, m.Method):
            self._method(item, scope)
        elif isinstance(item, m.Equation) and item.label:
            clashes = scope.names.clashes
            label = clashes.prefix * (item.span in clashes.equations) + item.label
            question = equation_question(scope.prefix, label, scope.part)
            self.exports.equations.append((question, scope.full_name(item.target.text, item.span)))

    def add(self, quantity: Quantity, item: m.Declaration | m.Check | m.Provision) -> None:
        # What only readers of results see cannot change how a rule that uses it compiles.
        interface = quantity._replace(
            label="", description="", section="", span=t.YES.span, reported=False, working=False
        )
        span = item.span if isinstance(item, m.Provision) else item.name.span
        self.exports.declared.append(
            Declared(quantity, span, key_of(interface), isinstance(item, m.Check) and bool(item.demand))
        )

    def _complete(self, item: m.Declaration, scope: Scope) -> None:
        """A fault here leaves the name declared."""
        if item.type.kind in ("number", "whole", "list", "record") and not item.type.symbol:
            kind = item.type.kind.replace("whole", "number")
            message = f"A {kind} needs a symbol for printed formulas. Add one, as in: as x."
            raise Fault("incomplete", message, item.name.span)
        if isinstance(item, m.Cases):
            for (case,) in item.type.options:
                if not case.text or set(case.text) & set(",[]{}"):
                    raise Fault("syntax", "The name of a case is not empty and holds no comma or bracket.", case.span)
        elif isinstance(item, m.Fact):
            ranged = _with_range(self.exports.declared[-1].quantity, item, scope)
            self.exports.declared.pop()
            self.add(ranged, item)

    def _method(self, method: m.Method, scope: Scope) -> None:
        if method.name.text in RESERVED:
            message = f"There is already a method or function '{method.name.text}'. Rename it."
            raise Fault("duplicate", message, method.name.span)
        self.exports.methods.append(MethodHome(method, scope.section, scope.prefix, scope.symbols))
        if len({word.text for word in method.parameters}) < len(method.parameters):
            raise Fault("duplicate", "Two parameters of this method have the same name.", method.name.span)


def _quantity(item: m.Declaration, scope: Scope) -> Quantity:
    name, type_ = scope.meant(item.name), item.type
    if name == "pi":
        raise Fault("duplicate", "'pi' is the number 3.14159... Choose another name.", item.name.span)
    spellings = [(word, option[0].text) for option in type_.options for word in option]
    meanings: dict[str, str] = {}
    uses = Counter(option[0].text for option in type_.options)
    for word, choice in spellings:
        if uses[word.text] > 1 or meanings.setdefault(spelling_key(word.text), choice) != choice:
            raise Fault("duplicate", f"'{word.text}' reads the same as another choice. Keep one.", word.span)
    kind: Literal["fact", "value", "cases"] = (
        "fact" if isinstance(item, m.Fact) else "cases" if isinstance(item, m.Cases) else "value"
    )
    quantity = Quantity(
        name=name,
        label=_capitalised(scope.fill(item.label)),
        kind=kind,
        type=type_.kind,
        symbol=type_.symbol,
        unit=type_.unit.text if type_.unit else "",
        dimension=_dimension(type_.unit, scope),
        description=scope.fill(item.means) if isinstance(item, m.Fact) else "",
        choices=tuple(option[0].text for option in type_.options),
        spellings=tuple((word.text, choice) for word, choice in spellings if word.text != choice),
        reported=item.reported,
        section=scope.section,
        span=item.span,
        working=item.working,
        item_word=scope.fill(type_.item_word) or "item" * (type_.kind == "list"),
        rising=isinstance(item, m.Fact) and item.rising,
        first_case=item.first if isinstance(item, m.Cases) else None,
        opinion=kind == "value" and any(isinstance(body, m.Worst) for body in _bodies(name, scope)),
    )
    return _as_record(quantity, item, scope) if type_.kind == "record" else quantity


def _bodies(name: str, scope: Scope) -> list[tuple[m.Branch, ...] | m.Extreme | m.Worst]:
    """Those of the equations for a value that stand beside its declaration."""
    equations = (each for each in scope.items if isinstance(each, m.Equation))
    return [each.body for each in equations if scope.full_name(each.target.text, each.span) == name]


def _as_record(quantity: Quantity, item: m.Declaration, scope: Scope) -> Quantity:
    """A record has the results of the procedure that its own provision calls for it."""
    own = _bodies(quantity.name, scope)
    results = (branch.result for body in own if isinstance(body, tuple) for branch in body)
    procedures = (PROCEDURES.get(result.function) for result in results if isinstance(result, t.Call))
    procedure = next((each for each in procedures if each and each.gives_record), None)
    if procedure is None:
        known = join_words((each.name for each in PROCEDURES.values() if each.gives_record), "or")
        raise Fault("type", f"A record is a value that a procedure gives. Call {known} for it here.", item.name.span)
    return quantity._replace(
        procedure=procedure.name, fields=tuple(_field(slot, quantity) for slot in procedure.results)
    )


def _field(slot: Slot, record: Quantity) -> Quantity:
    unit, dimension = (record.unit, record.dimension) if slot.dimension is SHARED else (slot.unit, slot.dimension)
    type_: Literal["list", "number"] = "list" if slot.is_list else "number"
    low = 0.0 if slot.never_negative else None
    return Quantity(
        slot.name, slot.label, "value", type_, slot.name, unit, dimension, low=low, item_word="item" * slot.is_list
    )


def _with_range(quantity: Quantity, fact: m.Fact, scope: Scope) -> Quantity:
    if quantity.name.partition(".")[0] in JOB_KEYS:
        raise Fault("duplicate", "Job files use this word for something else. Rename the fact.", fact.name.span)
    if (quantity.type in ("number", "whole", "list")) != bool(fact.range):
        needs = "A number needs its plausible range, as in: range 1 ft to 100 ft."
        raise Fault("incomplete", "Only a number has a range." if fact.range else needs, fact.name.span)
    if fact.rising and quantity.type != "list":
        raise Fault("type", "Only a list can be 'rising'.", fact.name.span)
    if not fact.range:
        return quantity
    for name in (name for bound in fact.range for name in names_of(bound) if name.name != "pi"):
        raise Fault("type", "Only a fixed number can stand here, with no names in it.", name.span)
    low, high = (Formulas(scope).constant(bound, quantity.dimension, f"'{quantity.name}'") for bound in fact.range)
    if COMPARE[">"](low, high):
        raise Fault("range", "This range runs backwards. Put its low end first.", fact.range[0].span)
    return quantity._replace(low=low, high=high)


def _check(check: m.Check, scope: Scope) -> Quantity:
    return Quantity(
        name=scope.meant(check.name),
        label=_capitalised(scope.fill(check.title)),
        kind="check",
        type="number",
        unit=check.unit.text if check.unit else "",
        dimension=_dimension(check.unit, scope),
        section=scope.section,
        span=check.span,
    )


def _dimension(unit: m.Word | None, scope: Scope) -> Dimension:
    return scope.names.unit(unit.text, unit.span).dimension if unit else PLAIN


def _capitalised(label: str) -> str:
    return label[:1].upper() + label[1:]
