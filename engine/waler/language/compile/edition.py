"""Compiles one edition into a plan."""

from waler.base import limits
from waler.base.errors import Diagnostic, Fault, Span
from waler.base.recursion import allow_deep_rules
from waler.base.sections import sort_key
from waler.base.units import Units
from waler.language.compile.assembly import Assembly, assemble
from waler.language.compile.cases import Cases
from waler.language.compile.catalog import Catalog
from waler.language.compile.conditions import Expressions
from waler.language.compile.declarations import declare_provision, declare_vocabulary, verify_symbols
from waler.language.compile.order import ingredients_first
from waler.language.compile.provisions import Compiled, compile_provision
from waler.language.compile.scope import Names, Scope
from waler.language.compile.unit_table import simple_units
from waler.language.compile.vocabulary import describe_facts
from waler.language.model import items as m
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.printing import PLACEHOLDER
from waler.language.plan.sources import Sources
from waler.language.plan.walk import conflict_reason


def compile_edition(name: str, sources: Sources) -> Plan:
    """Raises RuleError with every fault in the edition, or InputError if there is no such edition."""
    allow_deep_rules()
    catalog = Catalog(sources)
    edition = catalog.describe(name)
    assembly = assemble(catalog, catalog.folders[name])
    names = Names(Units(simple_units()), catalog.faults, catalog.broken_names, sections=set(assembly.provisions))
    facts = declare_vocabulary(assembly, names)
    in_order = sorted(assembly.provisions.values(), key=lambda placed: (bool(placed.origin), sort_key(placed.section)))
    compiled = Compiled()
    for scopes in [declare_provision(placed, names) for placed in in_order]:
        for scope in scopes:
            verify_symbols(scope)
        compile_provision(scopes, compiled)
    defaults = _defaults(facts, names)
    describe_facts(assembly, names, defaults)
    unexpanded = _steps(names, compiled, defaults)
    cases = Cases(names.quantities)
    steps, keys = _expanded(unexpanded, cases, names)
    notes = {section: tuple(_notes(each, cases, names)) for section, each in compiled.notes.items()}
    expectations = tuple(_expectations(compiled, cases, names))
    _verify_conflicts_and_duties(unexpanded, cases, names)
    templates = _templates(assembly, names)
    catalog.raise_faults()
    quantities = {name: step.quantity for name, step in unexpanded.items()}
    headings = tuple((number, heading.title) for number, heading in assembly.headings.items())
    return Plan(
        edition=edition._replace(units=assembly.units, headings=headings, caution=assembly.caution),
        digest=catalog.digest(),
        simple_units=simple_units(),
        facts={name: quantity for name, quantity in quantities.items() if quantity.kind == "fact"},
        steps=steps,
        cases=keys,
        checks=_checks_by_part(
            {name: rules for name, rules in compiled.rules.items() if quantities[name].kind == "check"}
        ),
        reported=tuple(name for name in compiled.rules if _is_headline(quantities[name])),
        provisions=compiled.provisions,
        notes=notes,
        expectations=expectations,
        amendments=assembly.amendments,
        templates=templates,
    )


def _is_headline(quantity: p.Quantity) -> bool:
    """A reported fact that is not a number is never worked out for its own sake."""
    return quantity.reported and (quantity.kind != "fact" or quantity.type == "number")


def _checks_by_part(checks: dict[str, list[p.Rule]]) -> dict[str, tuple[str, ...]]:
    """Each check with its sections. Those of one part stand together, where the first of them does."""
    parts: dict[str, list[str]] = {}
    for name in checks:
        parts.setdefault(name if ":" in name else name.partition(".")[0], []).append(name)
    return {
        name: tuple(dict.fromkeys(rule.section for rule in checks[name])) for names in parts.values() for name in names
    }


def _defaults(facts: list[tuple[m.Fact, Scope]], names: Names) -> dict[str, p.Result]:
    defaults = {}
    for fact, scope in facts:
        quantity = names.quantities[scope.expand(fact.name.text)]
        with names.collecting():
            if fact.default:
                default = defaults[quantity.name] = Expressions(scope).result(fact.default, quantity)
                number = default.constant if isinstance(default, p.Formula) else None
                if number is not None and not quantity.in_range(number):
                    raise Fault("range", "This default lies outside the fact's range.", fact.default.span)
    return defaults


def _steps(names: Names, compiled: Compiled, defaults: dict[str, p.Result]) -> dict[str, p.Step]:
    steps = {}
    faulty = names.faulty | {fault.section for fault in names.faults if fault.span.file in names.broken}
    for name, quantity in names.quantities.items():
        rules = compiled.rules.get(name, [])
        if quantity.kind == "value" and name not in names.ruled and quantity.span.file not in names.broken:
            message = f"No equation or table gives '{name}'. Add one, or declare it as a fact."
            names.faults.append(Diagnostic("incomplete", message, quantity.span, quantity.section))
        for index, rule in enumerate(rules):
            with names.collecting(rule.section):
                _verify_rule(rule, rules[:index], rules, faulty)
        if quantity.kind != "cases":
            steps[name] = p.Step(quantity, tuple(rules), defaults.get(name))
    return steps


def _verify_rule(rule: p.Rule, earlier: list[p.Rule], rules: list[p.Rule], faulty: set[str]) -> None:
    """A `faulty` section may have lost a condition or a rule, so nothing is concluded from it."""
    for other in earlier:
        related = other.section in rule.overrides or rule.section in other.overrides
        whole = faulty.isdisjoint((rule.section, other.section))
        if other.guard == rule.guard and rule.guard.op != "no" and not related and whole:
            message = (
                f"'{rule.target}' already has a rule under the same conditions at {other.span.file}:{other.span.line}. "
                "Tell them apart with 'only when', or let one say 'overrides'."
            )
            raise Fault("duplicate", message, rule.span)
    for section in filter(None, rule.overrides):
        rivals = [other for other in rules if other.section == section and other is not rule]
        if not rivals and section not in faulty:
            raise Fault("unknown-name", f"Section {section} has no rule for '{rule.target}' to override.", rule.span)
        if any(rule.section in other.overrides for other in rivals):
            raise Fault("cycle", f"Sections {rule.section} and {section} override each other. Keep one.", rule.span)


def _expanded(
    unexpanded: dict[str, p.Step], cases: Cases, names: Names
) -> tuple[dict[str, p.Step], dict[str, tuple[str, ...]]]:
    sets = {name: p.Step(names.quantities[name]) for name in cases.sets}
    order = ingredients_first(unexpanded | sets, names.faults)
    steps: dict[str, p.Step] = {}
    keys = {}
    # With a rule missing or in a circle, what varies by what is not known, and any report would mislead.
    for name in [] if names.faults else (name for name in order if name in unexpanded):
        step = unexpanded[name]
        with names.collecting(step.rules[0].section if step.rules else ""):
            each_case = cases.expand(name, step)
            steps |= each_case
            if name not in each_case:
                keys[name] = tuple(each_case)
        if len(steps) > limits.STEPS:
            message = f"With its cases, the edition has over {limits.STEPS:,} steps. Use fewer cases."
            names.faults.append(Diagnostic("too-large", message, step.quantity.span))
            break
    return steps, keys


def _notes(notes: list[p.Note], cases: Cases, names: Names) -> list[p.Note]:
    fixed = []
    for note in [] if names.faults else notes:
        with names.collecting(note.section):
            _verify_shown(note.text, note.span, cases, names)
            fixed.append(note._replace(test=cases.fixed(note.test, "A note's condition", note.span)))
    return fixed


def _verify_shown(text: str, span: Span, cases: Cases, names: Names) -> None:
    for name in PLACEHOLDER.findall(text):
        cases.fixed(p.Test("flag", name=name), "A name in a note", span)
        if names.quantities[name].kind == "check":
            raise Fault("type", f"'{name}' is a check, and a note shows only facts and values.", span)


def _verify_conflicts_and_duties(steps: dict[str, p.Step], cases: Cases, names: Names) -> None:
    for step in [] if names.faults else steps.values():
        with names.collecting(step.quantity.section):
            if step.quantity.must_check:
                cases.fixed(step.quantity.must_check, "What 'must check' asks", step.quantity.span)
            for rule in step.rules:
                _verify_shown(conflict_reason(rule), rule.span, cases, names)


def _expectations(compiled: Compiled, cases: Cases, names: Names) -> list[p.Expectation]:
    fixed = []
    for expectation in [] if names.faults else compiled.expectations:
        with names.collecting(expectation.section):
            span = compiled.provisions[expectation.section].span
            fixed.append(expectation._replace(test=cases.fixed(expectation.test, "What 'expects' asks", span)))
    return fixed


def _templates(assembly: Assembly, names: Names) -> dict[str, p.Template]:
    def fact(word: m.Word) -> str:
        if Scope(names).find(word.text, word.span).kind != "fact":
            raise Fault("type", f"'{word.text}' is computed, so a job cannot give it.", word.span)
        return word.text

    templates: dict[str, p.Template] = {}
    for item in (item for item in assembly.declarations.values() if isinstance(item, m.Template)):
        with names.collecting():
            if item.name.text in templates:
                raise Fault("duplicate", f"There is already a job named '{item.name.text}'.", item.name.span)
            sets = tuple((fact(word), value) for word, value in item.sets)
            asks, offers = (tuple(map(fact, words)) for words in (item.asks, item.offers))
            only = tuple(word.text for word in item.only)
            templates[item.name.text] = p.Template(item.name.text, item.title, sets, asks, offers, only)
    return templates
