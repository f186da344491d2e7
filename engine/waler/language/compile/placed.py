"""An edition's provisions, declarations and amendments, once they are gathered."""

from dataclasses import dataclass, field

from waler.base.errors import Span
from waler.language.model import items as m
from waler.language.plan.types import Amendment


@dataclass(frozen=True)
class Placed:
    """A provision in an edition."""

    provision: m.Provision
    source: str
    """Its folder's source, which stands for a provision that names none."""
    home: str
    """Its folder and its number there, as 'folder:number'."""
    prefix: str = ""
    origin: str = ""
    borrowed: bool = False
    amendments: tuple[str, ...] = ()
    changes: tuple[Span, ...] = ()
    """Where it was amended."""
    moved_from: str = ""
    """The number that it gave up to a user's provision."""
    doubled: tuple[str, ...] = ()
    """Statements that a user's amendment has added beside later ones of ours with the same name."""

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
    bases: set[str] = field(default_factory=set)
    """The shipped folders that a user's folders name in 'extends' and 'adopts'."""
    shipped_amendments: set[str] = field(default_factory=set)
    renamed: dict[str, str] = field(default_factory=dict)
    """What our folders and amendments are called, by the user's that they gave way to."""
