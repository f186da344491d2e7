"""Gathers an edition's provisions: those it extends, adopts, writes and amends."""

from dataclasses import dataclass, field, replace

from waler.base import limits
from waler.base.errors import Diagnostic, Fault, Span
from waler.base.sections import covers
from waler.base.text import did_you_mean
from waler.language.compile.amending import amend
from waler.language.compile.catalog import Catalog, Folder
from waler.language.model import items as m
from waler.language.plan.types import Amendment


@dataclass(frozen=True)
class Placed:
    """A provision in an edition."""

    provision: m.Provision
    source: str
    """Its folder's source, which stands for a provision that names none."""
    prefix: str = ""
    origin: str = ""
    borrowed: bool = False
    amendments: tuple[str, ...] = ()
    changes: tuple[Span, ...] = ()
    """Where it was amended."""

    @property
    def section(self) -> str:
        return self.cite(self.provision.number)

    def cite(self, number: str) -> str:
        return f"{self.prefix} {number}".strip()


@dataclass
class Assembly:
    declarations: dict[Span, m.Item] = field(default_factory=dict)
    """Facts, parts, cases and job templates; by place, so that one adopted twice counts once."""
    provisions: dict[str, Placed] = field(default_factory=dict)
    amendments: dict[str, Amendment] = field(default_factory=dict)
    headings: dict[str, m.Heading] = field(default_factory=dict)
    units: str | None = None
    caution: str = ""


def assemble(catalog: Catalog, folder: Folder, path: tuple[str, ...] = ()) -> Assembly:
    assembler = _Assembler(catalog, folder, (*path, folder.name))
    bases = sorted(folder.head.items, key=lambda item: not isinstance(item, m.Extends))
    items = catalog.open(folder)
    changes = [item for item in items if isinstance(item, m.Amendment | m.Amends | m.Repeals) or item.amendment]
    for item in [*bases, *(item for item in items if not item.amendment), *changes]:
        try:
            assembler.take(item)
        except Fault as fault:
            if not (isinstance(item, m.Amends) and item.section.text in catalog.broken_names):
                catalog.faults.append(fault.diagnostic)
            if isinstance(item, m.Extends | m.Adopts):
                catalog.raise_faults()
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

    def take(self, item: m.Item) -> None:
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
            amendments: tuple[str, ...] = (item.amendment,) if item.amendment else ()
            self._add(Placed(item, self.folder.head.text("source"), amendments=amendments))
            self._record(item.amendment, item.number)
        elif isinstance(item, m.Amendment):
            self._start_amendment(item)
        elif isinstance(item, m.Amends):
            placed = self._find(item.section)
            provision = amend(placed.provision, item, self.catalog.faults)
            amendments = tuple(dict.fromkeys((*placed.amendments, item.amendment)))
            self.whole.provisions[placed.section] = replace(
                placed, provision=provision, amendments=amendments, changes=(*placed.changes, item.span)
            )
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
        return assemble(self.catalog, self.catalog.folders[name.text], self.path)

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
        for placed in other.provisions.values():
            if placed.origin:
                if not borrowed:
                    self.whole.provisions.setdefault(placed.section, placed)
            elif _chosen(placed.section, adopts):
                cited = replace(placed, prefix=folder.citation, origin=folder.name, borrowed=borrowed)
                if self.whole.provisions.setdefault(cited.section, cited).origin != folder.name:
                    message = f"There is already a section {cited.section}. Give '{folder.name}' its own 'cited as'."
                    raise Fault("duplicate", message, adopts.package.span)
                for id_ in placed.amendments:
                    self.whole.amendments.setdefault(id_, other.amendments[id_]._replace(sections=()))
                    self._record(id_, cited.section)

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
