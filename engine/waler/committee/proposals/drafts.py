"""Unsaved text, compiled among the saved rule files."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from waler.base.errors import Diagnostic, InputError, RuleError, Span
from waler.committee.proposals.placing import own_editions
from waler.committee.proposals.reducing import Reduced, as_written, placed_in, reduce_restatement
from waler.committee.proposals.restating import restate
from waler.committee.proposals.user_folder import Changed, OwnFiles, text_of, version_of
from waler.language.compile.catalog import Catalog, Folder
from waler.language.compile.edition import compile_edition
from waler.language.model import items as m
from waler.language.model.reader import read_rule_file
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources
from waler.language.syntax.formatting import format_file


@dataclass
class Draft:
    files: OwnFiles
    path: str
    """As the compiler knows it."""
    saved: Sources
    reduced: Reduced
    section: str | None
    """The provision that the text restates, if any."""
    edition: str = ""
    plan: Plan | None = None
    faults: list[Diagnostic] = field(default_factory=list)
    restated: str | None = None
    """The version of that provision, as the other files now have it."""

    @property
    def sources(self) -> Sources:
        return {**self.saved, self.path: self.reduced.text.encode()}

    def sections(self, plan: Plan) -> list[str]:
        """The provisions that this file writes or amends."""
        items = read_rule_file(self.path, self.sources[self.path])[0].items
        amended = {item.section.text for item in items if isinstance(item, m.Amends)} | {self.section}
        return [name for name, each in plan.provisions.items() if name in amended or each.span.file == self.path]

    def amendment(self, opened: str) -> str:
        """The file to save for a restated provision, which had the version `opened` when its editing began."""
        if self.restated is None:
            cause = self.faults[0].message if self.faults else "It is no longer in the edition."
            raise InputError(f"Nothing was saved, since section {self.section} cannot be read as it stands. {cause}")
        if self.restated != opened:
            raise Changed(f"Another file has changed section {self.section} since you opened it, so nothing was saved.")
        if self.reduced.refusals:
            raise InputError(f"Nothing was saved. {self.reduced.refusals[0].message}")
        return self.reduced.text

    def shown(self, diagnostic: Diagnostic) -> dict[str, Any]:
        """`line` is the editor's. What lies in another file has a `place` instead, and a `path` if it can be opened."""
        file, line = diagnostic.span.file, diagnostic.span.line
        here = line if diagnostic in self.reduced.refusals else self.reduced.shown_at.get((file, line))
        if here or file == self.path:
            return diagnostic.to_dict() | {"file": None, "line": here or 1}
        name = self.files.name_of(file)
        place = (name or os.path.basename(file)) + (f":{line}" if line else "")
        return diagnostic.to_dict() | {"file": name, "line": None, "place": place}


def formatted(text: str) -> str:
    if faults := read_rule_file("", text.encode())[1]:
        raise InputError(f"Mend line {faults[0].span.line} before formatting. {faults[0].message}")
    return text_of("The text", format_file(text.encode()))


def compile_draft(files: OwnFiles, name: str, text: str, section: str | None, chosen: str, saved: Sources) -> Draft:
    """With a `section`, the text restates that provision in full."""
    real = files.path_of(name)
    known = (path for path in saved if os.path.realpath(path) == str(real))
    path = next(known, str(os.path.join(os.path.normpath(files.folder), *name.split("/"))))
    draft = Draft(files, path, saved, as_written(path, text), section)
    try:
        catalog = Catalog(draft.sources)
        draft.edition = _edition_for(catalog, draft, chosen)
        others = {each: data for each, data in saved.items() if each != path}
        if section and (before := placed_in(draft.edition, section, others)):
            draft.restated = version_of(restate(before, others).encode())
            draft.reduced = reduce_restatement(path, text, draft.edition, before, others)
        draft.faults += draft.reduced.refusals
        plan = compile_edition(draft.edition, draft.sources)
        draft.plan = None if draft.faults else plan
    except RuleError as error:
        draft.faults += error.diagnostics
    except InputError as error:
        draft.faults += read_rule_file(path, text.encode())[1]
        draft.faults.append(Diagnostic("unused", str(error), Span(path)))
    return draft


def _edition_for(catalog: Catalog, draft: Draft, chosen: str) -> str:
    """The file's own edition. A standard or a vocabulary is compiled within an edition that adopts it."""
    home = next(folder for folder in catalog.folders.values() if draft.path in folder.files)
    own = sorted(own_editions(catalog, draft.files), key=lambda folder: (folder is not home, folder.name != chosen))
    for folder in own:
        if home.name in _built_on(catalog, folder, set()):
            return folder.name
    raise InputError(f"No edition adopts '{home.name}', so it cannot be compiled. Add to one: adopts {home.name}")


def _built_on(catalog: Catalog, folder: Folder, seen: set[str]) -> Iterator[str]:
    seen.add(folder.name)
    yield folder.name
    for item in folder.head.items:
        if isinstance(item, m.Extends | m.Adopts) and item.package.text in catalog.folders.keys() - seen:
            yield from _built_on(catalog, catalog.folders[item.package.text], seen)
