"""The editions, standards and vocabularies among a set of rule files."""

import contextlib
import hashlib
import os
from dataclasses import dataclass, field, replace

from waler.base.errors import Diagnostic, RuleError, Span
from waler.base.sections import sort_key
from waler.base.text import decode
from waler.language.compile.first_release import OURS, had_folder, is_shipped
from waler.language.model import items as m
from waler.language.model.reader import read_rule_file
from waler.language.plan.sources import HEAD_FILE, Sources, verify_edition
from waler.language.plan.types import Edition


@dataclass
class Folder:
    path: str
    head: m.FolderHead
    files: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.head.name.text

    @property
    def is_shipped(self) -> bool:
        return is_shipped(self.head.span)

    @property
    def extends(self) -> str:
        return next((item.package.text for item in self.head.items if isinstance(item, m.Extends)), "")

    @property
    def citation(self) -> str:
        return self.head.text("cited") or self.name


class Catalog:
    """Reads each folder's head file at once, and its other files only when an edition needs them."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.folders: dict[str, Folder] = {}
        self.faults: list[Diagnostic] = []
        self.broken_names: set[str] = set()
        """Names and files with syntax errors, whose consequences need no second report."""
        self._opened: dict[str, list[m.Item]] = {}
        heads = (self._read_head(path) for path in sources if os.path.basename(path) == HEAD_FILE)
        by_path = {folder.path: folder for folder in heads if folder}
        own = {folder.name for folder in by_path.values() if not folder.is_shipped}
        shared = (folder.name for folder in by_path.values() if folder.is_shipped and folder.name in own)
        self.given_way = {name: f"{OURS}.{name}" for name in shared if not had_folder(name)}
        """The new name of each shipped folder whose name a user's has."""
        for folder in by_path.values():
            self._enter(folder)
        self.raise_faults()
        for path in sorted(sorted(sources), key=sort_key):
            home = _home(path, by_path)
            if home:
                home.files.append(path)
            else:
                message = f"This file belongs to no edition. Put it in a folder that holds an {HEAD_FILE}."
                self.faults.append(Diagnostic("misplaced", message, Span(path)))
        self.raise_faults()

    def _read_head(self, path: str) -> Folder | None:
        file, faults = read_rule_file(path, self.sources[path])
        heads = [item for item in file.items if isinstance(item, m.FolderHead)]
        if len(heads) != 1:
            message = 'This file names its folder in one line such as: edition my-proposal "My proposal".'
            self.faults += faults or [Diagnostic("misplaced", message, Span(path))]
            return None
        return Folder(os.path.dirname(path), heads[0])

    def _enter(self, folder: Folder) -> None:
        if self.given_way and folder.is_shipped:
            folder.head = _with_new_names(folder.head, self.given_way)
        if (other := self.folders.setdefault(folder.name, folder)) is not folder:
            message = f"The name '{folder.name}' is already taken by {other.path}. Choose another."
            self.faults.append(Diagnostic("duplicate", message, folder.head.name.span))

    def editions(self) -> list[Edition]:
        return [self.describe(name) for name, folder in self.folders.items() if folder.head.kind == "edition"]

    def describe(self, name: str) -> Edition:
        verify_edition(name, [each for each, folder in self.folders.items() if folder.head.kind == "edition"])
        folder = self.folders[name]
        head = folder.head
        return Edition(
            name=name,
            title=head.title,
            description=head.text("text"),
            excludes=head.text("excludes"),
            source=head.text("source"),
            extends=folder.extends,
            adopts=tuple(dict.fromkeys(item.package.text for item in head.items if isinstance(item, m.Adopts))),
            units=head.text("units") or None,
            folder=folder.path,
            kin=tuple(other for other in self.folders if self._root(other) == self._root(name)),
        )

    def _root(self, name: str) -> str:
        for _ in self.folders:  # bounded, since a circle is reported only later
            base = self.folders[name].extends
            name = base if base in self.folders else name
        return name

    def open(self, folder: Folder) -> list[m.Item]:
        """Everything in a folder's files but its head."""
        if folder.name not in self._opened:
            items = self._opened[folder.name] = []
            for path in folder.files:
                file, faults = read_rule_file(path, self.sources[path])
                self.faults += faults
                self.broken_names |= file.broken_names | ({path} if faults else set())
                for item in file.items:
                    if not isinstance(item, m.FolderHead):
                        items.append(item)
                    elif item.span != folder.head.span:
                        message = f"'{item.kind}' belongs in the folder's {HEAD_FILE}."
                        self.faults.append(Diagnostic("misplaced", message, item.span))
        return self._opened[folder.name]

    def digest(self) -> str:
        """Identifies the text of the folders opened, wherever they lie and however their lines end."""
        digest = hashlib.sha256()
        for name in sorted(self._opened):
            for path in self.folders[name].files:
                with contextlib.suppress(UnicodeError):  # reported when the file is read
                    digest.update(f"{name}\0{decode(self.sources[path])}\0".encode())
        return digest.hexdigest()[:16]

    def diagnostics(self) -> tuple[Diagnostic, ...]:
        # A method reports the same fault once for each part; the first tells it.
        distinct = {(fault.span, fault.code): fault for fault in reversed(self.faults)}
        return tuple(
            with_source_line(fault, self.sources) for fault in sorted(distinct.values(), key=lambda each: each.span)
        )

    def raise_faults(self) -> None:
        if self.faults:
            raise RuleError(self.diagnostics())


def _with_new_names(head: m.FolderHead, names: dict[str, str]) -> m.FolderHead:
    def new(word: m.Word) -> m.Word:
        return replace(word, text=names.get(word.text, word.text))

    items = (replace(i, package=new(i.package)) if isinstance(i, m.Extends | m.Adopts) else i for i in head.items)
    return replace(head, name=new(head.name), items=tuple(items))


def _home(path: str, by_path: dict[str, Folder]) -> Folder | None:
    """The nearest folder above a file that has a head."""
    while (parent := os.path.dirname(path)) != path:
        if parent in by_path:
            return by_path[parent]
        path = parent
    return None


def with_source_line(diagnostic: Diagnostic, sources: Sources) -> Diagnostic:
    file, line, *_ = diagnostic.span
    if not line or file not in sources:
        return diagnostic
    return diagnostic._replace(source_line=decode(sources[file]).split("\n")[line - 1])
