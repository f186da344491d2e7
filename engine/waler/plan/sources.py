"""Finds and reads the rule files that a plan is compiled from."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path

from waler.base import limits
from waler.base.errors import Diagnostic, InputError, RuleError, Span
from waler.base.files import data_folder, read_bytes

SUFFIX = ".waler"
HEAD_FILE = "edition" + SUFFIX
"""The file that makes a folder an edition, a standard or a vocabulary."""

Sources = Mapping[str, bytes]
"""The bytes of each rule file, by its path."""


def read_sources(user_folder: str | os.PathLike[str] | None = None) -> dict[str, bytes]:
    """The shipped rule files, then those under `user_folder`."""
    shipped = data_folder("spec")
    sources = read_folder(str(shipped))
    if user_folder is None:
        return sources
    folder = Path(user_folder)
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder. Name the folder that holds your editions.")
    if folder.resolve().is_relative_to(shipped):
        return sources
    return sources | read_folder(str(folder), skip=shipped)


def read_folder(folder: str, skip: Path | None = None) -> dict[str, bytes]:
    sources = {}
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if name[0] != "." and not _is(parent, name, skip))
        for name in sorted(name for name in files if name.endswith(SUFFIX) and name[0] != "."):
            path = os.path.join(parent, name)
            try:
                sources[path] = read_bytes(path, limits.RULE_FILE_BYTES)
            except InputError as error:
                message = str(error).removeprefix(f"{path}: ")
                raise RuleError([Diagnostic("unreadable", f"The file {message}", Span(path))]) from None
        if len(sources) > limits.RULE_FILES:
            raise InputError(f"{folder}: holds over {limits.RULE_FILES:,} rule files. Name a smaller folder.")
    return sources


def _is(parent: str, name: str, other: Path | None) -> bool:
    return other is not None and name == other.name and Path(parent, name).resolve() == other


def fingerprint(sources: Sources) -> str:
    digest = hashlib.sha256()
    for path, data in sources.items():
        digest.update(b"%b\0%d\0%b" % (os.fsencode(path), len(data), data))
    return digest.hexdigest()
