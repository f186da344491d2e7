"""Decides where a change to a provision is written, and starts an edition to hold it."""

import itertools
import os
import re
from typing import Any

from waler.base.errors import InputError
from waler.base.sections import sort_key
from waler.base.text import did_you_mean
from waler.committee.proposals.restating import quoted, restate
from waler.committee.proposals.starting import proposal_files, verify_new_name, write_folder
from waler.committee.proposals.user_folder import OwnFiles, version_of
from waler.language.compile.assembly import assemble
from waler.language.compile.catalog import Catalog, Folder
from waler.language.compile.placed import Assembly, Placed
from waler.language.plan.plan import Plan
from waler.language.plan.sources import HEAD_FILE, SUFFIX, read_sources

_AMENDMENT = """\
language 1

amendment {id} {title}
  reason "Say why it is needed."
  evidence "Name the tests, papers or calculations that support it."

"""


def own_editions(catalog: Catalog, files: OwnFiles) -> list[Folder]:
    editions = (folder for folder in catalog.folders.values() if folder.head.kind == "edition")
    return [folder for folder in editions if files.name_of(os.path.join(folder.path, HEAD_FILE))]


def _home(catalog: Catalog, files: OwnFiles, edition: str) -> Folder | None:
    """The user's edition that takes changes to `edition`: itself, or else the first that extends it."""
    catalog.describe(edition)
    own = sorted(own_editions(catalog, files), key=lambda folder: folder.name != edition)
    return next((folder for folder in own if edition in (folder.name, folder.extends)), None)


def list_provisions(files: OwnFiles, edition: str) -> dict[str, Any]:
    catalog = Catalog(read_sources(files.folder))
    home = _home(catalog, files, edition)
    placed = assemble(catalog, home or catalog.folders[edition]).provisions.values()
    in_order = sorted(placed, key=lambda each: (bool(each.origin), sort_key(each.section)))
    sections = [{"section": each.section, "title": each.provision.title} for each in in_order]
    return {"home": home and home.name, "sections": sections}


def open_provision(files: OwnFiles, edition: str, section: str) -> dict[str, Any]:
    """One of the user's files and a line in it; or a new amendment; or no path, if no edition could hold one."""
    catalog = Catalog(sources := read_sources(files.folder))
    home = _home(catalog, files, edition)
    assembly = assemble(catalog, home or catalog.folders[edition])
    if section not in assembly.provisions:
        hint = did_you_mean(section, assembly.provisions)
        raise InputError(f"Edition {home.name if home else edition} has no provision {section}.{hint}")
    placed = assembly.provisions[section]
    if name := files.name_of(placed.provision.span.file):
        return {"path": name, "line": placed.provision.span.line}
    if home is None:
        return {"path": None}
    id_, path = _new_file(home, assembly, placed)
    body = restate(placed, sources)
    return {
        "path": files.name_of(path),
        "text": _AMENDMENT.format(id=id_, title=quoted(placed.provision.title)) + body,
        "version": None,
        "restates": {"section": section, "version": version_of(body.encode())},
    }


def _new_file(home: Folder, assembly: Assembly, placed: Placed) -> tuple[str, str]:
    """Named for its section, so that unsaved changes to two sections do not claim one file."""
    slug = re.sub(r"[^0-9A-Za-z.]+", "-", placed.section).strip("-.")
    earlier = [item.span.file for item in placed.provision.items if item.span.file in home.files]
    last = max(earlier, key=sort_key, default="")
    for number in itertools.count(1):
        id_ = f"P{number}-{slug}"
        path = os.path.join(home.path, id_ + SUFFIX)
        if last and sort_key(path) < sort_key(last):  # amendments apply in the order of their file names
            path = f"{last}-{id_}{SUFFIX}"
        if id_ not in assembly.amendments and not os.path.lexists(path):
            break
    return id_, path


def start_proposal(files: OwnFiles, name: str, base: Plan) -> None:
    verify_new_name(name, Catalog(read_sources(files.folder)).folders)
    folder = files.path_of(f"{name}/{HEAD_FILE}").parent
    texts = proposal_files(name, base)
    write_folder(folder, {path: text for path, text in texts.items() if path == HEAD_FILE or not path.endswith(SUFFIX)})
