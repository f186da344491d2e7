"""Compiles one edition: gathers its sources, compiles each alone, and links them into a plan."""

from typing import NamedTuple

from waler.base.errors import Diagnostic, RuleError, Span
from waler.base.sections import sort_key
from waler.base.units import Units
from waler.language import tree as t
from waler.language.compile.assembly import assemble
from waler.language.compile.cases import Cases
from waler.language.compile.catalog import Catalog
from waler.language.compile.claims import find_clashes
from waler.language.compile.linking import Linker, refusing
from waler.language.compile.names import Table
from waler.language.compile.parts import Parts
from waler.language.compile.placed import Assembly, Placed
from waler.language.compile.separately import Compiled, compiled, declared_by
from waler.language.compile.source import sources_of
from waler.language.compile.unit_table import simple_units
from waler.language.logic import any_of
from waler.language.plan import types as p
from waler.language.plan.plan import Numbering, Plan, Shelf, shelved
from waler.language.plan.sources import Sources

BROKEN = "rules:broken"
"""The check that keeps any job from passing under rules that have errors."""


class Build(NamedTuple):
    plan: Plan
    """Linked in spite of errors: whatever they touch is undetermined."""
    diagnostics: tuple[Diagnostic, ...]
    sources: list[Compiled]


def compile_edition(name: str, files: Sources) -> Plan:
    """Raises RuleError with every fault in the edition, or InputError if there is no such edition."""
    build = build_edition(name, files)
    if build.diagnostics:
        raise RuleError(build.diagnostics)
    return build.plan


def build_edition(name: str, files: Sources) -> Build:
    """Raises RuleError only if the edition's own head, or one that it builds on, cannot be read."""
    catalog = Catalog(files)
    edition = catalog.describe(name)
    assembly = assemble(catalog, catalog.folders[name])
    declarations = list(assembly.declarations.values())
    provisions = sorted(
        assembly.provisions.values(), key=lambda placed: (bool(placed.origin), sort_key(placed.section))
    )
    loops = Parts(catalog.faults, catalog.broken_names, assembly.bases).bind_all(declarations, provisions)
    clashes = find_clashes(assembly, loops)
    sources = sources_of(declarations, provisions, loops, files, clashes)

    table = Table(Units(simple_units()), list(assembly.provisions), catalog.faults, catalog.broken_names, clashes)
    table.faulty |= {fault.section for fault in catalog.faults if fault.span.file in table.broken}
    for source in sources:
        table.add(declared_by(source, table), source.key)
    units = [compiled(source, table) for source in sources]
    for unit in units:
        table.faults += unit.diagnostics
    table.faulty |= {unit.section for unit in units if unit.faulty}

    headings = tuple((number, heading.title) for number, heading in assembly.headings.items())
    notes = clashes.notes(assembly.renamed, {each.section: each.doubled for each in provisions if each.doubled})
    edition = edition._replace(units=assembly.units, headings=headings, caution=assembly.caution, notes=notes)
    plan = _plan(edition, catalog.digest(), assembly, table, units)
    return Build(plan, catalog.diagnostics(), units)


def _plan(edition: p.Edition, digest: str, assembly: Assembly, table: Table, units: list[Compiled]) -> Plan:
    linker = Linker(table, units)
    linked = dict(linker.names())
    remarks = list(linker.remarks())
    duties: dict[str, list[t.Test]] = {}
    templates: dict[str, p.Template] = {}
    for _, each in remarks:
        for fact, test in each.duties:
            duties.setdefault(fact, []).append(test)
        for template, span in each.templates:
            if templates.setdefault(template.name, template) is not template:
                table.faults.append(Diagnostic("duplicate", f"There is already a job named '{template.name}'.", span))

    steps = {key: step for each in linked.values() for key, step in each.steps.items()}
    checks, conflicts = _checks(table, units), {name for name, each in linked.items() if each.conflict}
    if table.faults:
        steps[BROKEN], checks[BROKEN] = shelved(_broken_rules(next(iter(assembly.provisions), ""))), ()
        conflicts.add(BROKEN)
    with_rules = dict.fromkeys(name for unit in units for name in unit.rules_for)
    return Plan(
        edition=edition,
        digest=digest,
        simple_units=simple_units(),
        facts=Shelf({name: linked[name].fact for name, each in table.quantities.items() if each.kind == "fact"}),
        steps=Shelf(steps),
        cases={name: tuple(each.steps) for name, each in linked.items() if each.varies},
        checks=checks,
        conflicts=frozenset(conflicts),
        must_check={fact: any_of(tests) for fact, tests in duties.items()},
        reported=tuple(name for name in with_rules if _is_headline(table.quantities[name])),
        provisions=Shelf({unit.section: unit.provision for unit in units if unit.section}),
        numbering={unit.section: _numbering(assembly.provisions[unit.section]) for unit in units if unit.section},
        notes=Shelf({section: each.notes for section, each in remarks if each.notes}),
        expectations=tuple(expected for _, each in remarks for expected in each.expectations),
        amendments=assembly.amendments,
        templates=templates,
    )


def _broken_rules(section: str) -> p.Step:
    check = p.Quantity(BROKEN, "The rules compile", "check", "number", section=section)
    return Cases({}).expand(p.Step(check, (refusing(BROKEN, section, Span()),)), ())[BROKEN]


def _numbering(placed: Placed) -> Numbering:
    return Numbering(placed.provision.number, 0 if not placed.origin else 1 if placed.borrowed else 2)


def _is_headline(quantity: p.Quantity) -> bool:
    """A reported fact that is not a number is never worked out for its own sake."""
    return quantity.reported and (quantity.kind != "fact" or quantity.type in ("number", "list"))


def _checks(table: Table, units: list[Compiled]) -> dict[str, tuple[str, ...]]:
    """Each check with its sections. Those of one part stand together, where the first of them does."""
    parts: dict[str, dict[str, tuple[str, ...]]] = {}
    for unit in units:
        for name in unit.rules_for:
            if table.quantities[name].kind == "check":
                part = parts.setdefault(name if ":" in name else name.partition(".")[0], {})
                part[name] = (*part.get(name, ()), unit.section)
    return {name: sections for part in parts.values() for name, sections in part.items()}
