"""Which rule files are shipped, and which of their names the first release had.

A user who writes one of those names means ours. Any later name may have been the user's first.
"""

import json
import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from waler.base.disk import data_folder
from waler.base.errors import Span

OURS = "waler"
"""What is put before a shipped name that gives way."""


class Record(NamedTuple):
    holdings: dict[str, dict[str, str]]
    """For each group of folders, what all of them held, by kind. Spaces part the folders, and the names."""
    statements: dict[str, str]
    """For each provision as 'folder:number', what an amendment could replace in it, parted by |."""


@cache
def record() -> Record:
    return Record(**json.loads(Path(__file__).with_suffix(".json").read_bytes()))


@cache
def _shipped_folder() -> str:
    return os.path.join(data_folder("spec"), "")


def is_shipped(span: Span) -> bool:
    return span.file.startswith(_shipped_folder())


def had_folder(name: str) -> bool:
    return any(name in folders.split() for folders in record().holdings)


def had_parts(name: str) -> bool:
    return any(name in kinds.get("parts", "").split() for kinds in record().holdings.values())


def held(kind: str, folders: Iterable[str]) -> set[str]:
    """The names of one kind that an edition got by building on these folders."""
    wanted = set(folders)
    groups = (kinds for group, kinds in record().holdings.items() if not wanted.isdisjoint(group.split()))
    return {name for kinds in groups for name in kinds.get(kind, "").split()}


def statements_of(provision: str) -> set[str] | None:
    """None for a provision that came later."""
    found = record().statements.get(provision)
    return None if found is None else set(found.split("|"))
