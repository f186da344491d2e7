"""Gathers an edition's provisions: those it extends, adopts, writes and amends."""

from dataclasses import replace
from functools import cached_property

from waler.base import limits
from waler.base.errors import Diagnostic, Fault
from waler.base.sections import covers
from waler.base.text import did_you_mean
from waler.language.compile.amending import amend
from waler.language.compile.catalog import Catalog, Folder
from waler.language.compile.first_release import is_shipped
from waler.language.compile.placed import Assembly, Placed
from waler.language.compile.renumbering import free_amendment_id, make_room
from waler.language.model import items as m
from waler.language.plan.types import Amendment


def assemble(catalog: Catalog, folder: Folder, path: tuple[str, ...] = ()) -> Assembly:
    assembler = _Assembler(catalog, folder, (*path, folder.name))
    bases = sorted(folder.head.items, key=lambda item: not isinstance(item, m.Extends))
    items = catalog.open(folder)
    changes = [item for item in items if isinstance(item, m.Amendment | m.Amends | m.Repeals) or item.amendment]
    assembler.take_all(bases)
    if not folder.is_shipped:
        # A section that is repealed and written anew is meant to take the place of ours.
        repealed = {word.text for item in items if isinstance(item, m.Repeals) for word in item.sections}
        added = (item for item in items if isinstance(item, m.Provision) and item.number not in repealed)
        make_room(assembler.whole, list(map(assembler.placed, added)))
    assembler.take_all([*(item for item in items if not item.amendment), *changes])
    if ours := catalog.given_way.get(folder.name):
        assembler.whole.renamed[f"{folder.head.kind} {folder.name}"] = ours
    assembler.whole.units = folder.head.text("units") or assembler.whole.units
    if caution := folder.head.prose("caution"):
        assembler.whole.caution = caution.text
    return assembler.whole


class _Assembler:
    def __init__(self, catalog: Catalog, folder: Folder, path: tuple[str, ...]) -> None:
        self.catalog = catalog
        self.folder = folder
        self.path = path
        self.whole = Assembly()
        self.extended = False

    def take_all(self, items: list[m.Item]) -> None:
        for item in items:
            try:
                self._take(item)
            except Fault as fault:
                if not (isinstance(item, m.Amends) and item.section.text in self.catalog.broken_names):
                    self.catalog.faults.append(fault.diagnostic)
                if isinstance(item, m.Extends | m.Adopts):
                    self.catalog.raise_faults()

    def placed(self, provision: m.Provision) -> Placed:
        amendments = (provision.amendment,) if provision.amendment else ()
        home = f"{self.folder.name}:{provision.number}"
        return Placed(provision, self.folder.head.text("source"), home, amendments=amendments)

    @cached_property
    def _own_names(self) -> set[str]:
        """What the user's files declare, as it is written."""
        inherited = (*self.whole.declarations.values(), *(each.provision for each in self.whole.provisions.values()))
        outer = (*inherited, *self.catalog.open(self.folder))
        items = (each for item in outer for each in (item.items if isinstance(item, m.Block) else (item,)))
        return {item.name.text for item in items if isinstance(item, m.Declaration) and not is_shipped(item.span)}

    def _take(self, item: m.Item) -> None:
        if isinstance(item, m.Extends):
            if self.extended:
                raise Fault("duplicate", "An edition extends one other. Use 'adopts' for the rest.", item.span)
            self.whole, self.extended = self._assemble(item.package), True
        elif isinstance(item, m.Adopts):
            self._adopt(item)
        elif isinstance(item, m.Heading):
            if (other := self.whole.headings.get(item.number)) and other.span.file == item.span.file:
                raise Fault("duplicate", f"There is already a heading {item.number}. Keep one.", item.span)
            self.whole.headings[item.number] = item
        elif isinstance(item, m.Provision):
            self._add(self.placed(item))
            self._record(item.amendment, item.number)
        elif isinstance(item, m.Amendment):
            self._start_amendment(item)
        elif isinstance(item, m.Amends):
            placed = self._find(item.section)
            self.whole.provisions[placed.section] = amend(placed, item, lambda: self._own_names, self.catalog.faults)
            self._record(item.amendment, placed.section)
        elif isinstance(item, m.Repeals):
            for section in item.sections:
                del self.whole.provisions[self._find(section).section]
                self._record(item.amendment, section.text)
        elif not isinstance(item, m.Prose):
            self.whole.declarations[item.span] = item

    def _assemble(self, name: m.Word) -> Assembly:
        if name.text in self.path or len(self.path) > limits.NESTING:
            circle = " → ".join((*self.path, name.text))
            raise Fault("cycle", f"Editions build on each other in a circle: {circle}.", name.span)
        if name.text not in self.catalog.folders:
            hint = did_you_mean(name.text, self.catalog.folders)
            raise Fault("unknown-name", f"There is no edition or standard '{name.text}'.{hint}", name.span)
        folder = self.catalog.folders[name.text]
        other = assemble(self.catalog, folder, self.path)
        if folder.is_shipped and not self.folder.is_shipped:
            other.bases.add(folder.name)
        return other

    def _adopt(self, adopts: m.Adopts) -> None:
        other = self._assemble(adopts.package)
        folder = self.catalog.folders[adopts.package.text]
        borrowed = folder.head.kind == "edition"
        own = [placed for placed in other.provisions.values() if not placed.origin]
        for prefix in adopts.sections + adopts.excepted:
            if not any(covers(prefix.text, placed.section) for placed in own):
                raise Fault("unknown-name", f"'{folder.name}' has no section {prefix.text}.", prefix.span)
        self.whole.declarations |= other.declarations
        self.whole.caution = self.whole.caution or other.caution
        self.whole.bases |= other.bases
        self.whole.renamed |= other.renamed
        chosen = [
            placed if placed.origin else replace(placed, prefix=folder.citation, origin=folder.name, borrowed=borrowed)
            for placed in other.provisions.values()
            if (not borrowed if placed.origin else _chosen(placed.section, adopts))
        ]
        for placed in chosen if self.folder.is_shipped else make_room(self.whole, chosen):
            standing = self.whole.provisions.setdefault(placed.section, placed)
            if placed.origin != folder.name:
                continue
            if standing.origin != folder.name:
                message = f"There is already a section {placed.section}. Give '{folder.name}' its own 'cited as'."
                raise Fault("duplicate", message, adopts.package.span)
            for id_ in placed.amendments:
                if id_ not in other.shipped_amendments:
                    free_amendment_id(self.whole, id_)
                elif id_ not in self.whole.amendments:
                    self.whole.shipped_amendments.add(id_)
                self.whole.amendments.setdefault(id_, other.amendments[id_]._replace(sections=()))
                self._record(id_, placed.section)

    def _add(self, placed: Placed) -> None:
        if (other := self.whole.provisions.setdefault(placed.section, placed)) is not placed:
            file, line, *_ = other.provision.span
            message = (
                f"Section {placed.section} is already written at {file}:{line}. "
                "Renumber one, or change the other with an amendment."
            )
            self.catalog.faults.append(Diagnostic("duplicate", message, placed.provision.span, placed.section))

    def _find(self, section: m.Word) -> Placed:
        if section.text not in self.whole.provisions:
            hint = did_you_mean(section.text, self.whole.provisions)
            raise Fault("unknown-name", f"There is no section {section.text} to change.{hint}", section.span)
        return self.whole.provisions[section.text]

    def _start_amendment(self, item: m.Amendment) -> None:
        if self.folder.is_shipped:
            self.whole.shipped_amendments.add(item.id)
        else:
            free_amendment_id(self.whole, item.id)
        if item.id in self.whole.amendments:
            raise Fault("duplicate", f"There is already an amendment {item.id}. Choose another id.", item.span)
        self.whole.amendments[item.id] = Amendment(item.id, item.title, item.text("reason"), item.text("evidence"), ())
        if not item.text("reason").strip():
            raise Fault("incomplete", 'An amendment says why it is made. Add: reason "...".', item.span)

    def _record(self, id_: str, section: str) -> None:
        if amendment := self.whole.amendments.get(id_):
            sections = tuple(dict.fromkeys((*amendment.sections, section)))
            self.whole.amendments[id_] = amendment._replace(sections=sections)


def _chosen(section: str, adopts: m.Adopts) -> bool:
    wanted = not adopts.sections or any(covers(prefix.text, section) for prefix in adopts.sections)
    return wanted and not any(covers(prefix.text, section) for prefix in adopts.excepted)
