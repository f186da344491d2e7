"""Lists what a set of rule files holds, in the form of the record of the first release."""

from waler.language.compile.assembly import assemble
from waler.language.compile.catalog import Catalog
from waler.language.compile.claims import Claims
from waler.language.compile.first_release import Record
from waler.language.compile.identity import recorded_as, symbol_of, symbols_of
from waler.language.compile.parts import Parts
from waler.language.model import items as m


def census(sources):
    catalog, holders, statements = Catalog(sources), {}, {}
    for name, folder in sorted(catalog.folders.items()):
        assembly = assemble(catalog, folder)
        declarations, provisions = list(assembly.declarations.values()), assembly.provisions.values()
        # A standard's loops run over the parts of the vocabulary that is adopted with it.
        beside = [
            item for each in catalog.folders.values() if each.head.kind == "vocabulary" for item in catalog.open(each)
        ]
        known = list({item.span: item for item in (*beside, *declarations)}.values())
        claims = Claims(Parts([], set(), set()).bind_all(known, provisions))
        for item in declarations:
            claims.add(item)
        for placed in provisions:
            items = placed.provision.items
            symbols, listed = symbols_of(items), statements.setdefault(placed.home, set())
            for item in items:
                claims.add(item, placed)
                listed |= {recorded_as(item, symbols), symbol_of(item)} - {""}
        kinds = {
            "name": claims.names,
            "part": claims.parts,
            "method": claims.methods,
            "job": claims.templates,
            "parts": [item.name.text for item in declarations if isinstance(item, m.Parts)],
            "provision": [placed.home for placed in provisions],
            "amendment": assembly.amendments,
        }
        for kind, names in kinds.items():
            for each in names:
                holders.setdefault((kind, each), []).append(name)
    holdings = {}
    for (kind, each), folders in sorted(holders.items()):
        holdings.setdefault(" ".join(folders), {}).setdefault(kind, []).append(each)
    return Record(
        {group: {kind: " ".join(names) for kind, names in kinds.items()} for group, kinds in sorted(holdings.items())},
        {home: "|".join(sorted(listed)) for home, listed in sorted(statements.items())},
    )
