"""Finds and reads the rule files that a plan is compiled from."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path

from waler.base import limits
from waler.base.disk import data_folder, read_bytes
from waler.base.errors import Diagnostic, InputError, RuleError, Span
from waler.base.text import did_you_mean, join_words

SUFFIX = ".waler"
_LOOKALIKES = (SUFFIX, SUFFIX + ".txt")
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
    """Nothing that looks like a rule file is passed over: a check that went missing could turn a fail into a pass."""
    sources = {}
    seen = set()
    for parent, folders, files in os.walk(folder, onerror=_refuse_folder, followlinks=True):
        status = os.stat(parent)
        if status.st_ino and (status.st_dev, status.st_ino) in seen:
            folders.clear()
            continue
        seen.add((status.st_dev, status.st_ino))
        folders[:] = sorted(name for name in folders if name[0] != "." and not _is(parent, name, skip))
        for name in sorted(name for name in files if name.lower().endswith(_LOOKALIKES) and name[0] != "."):
            path = os.path.join(parent, name)
            if not name.endswith(SUFFIX) or not os.path.isfile(path):
                message = f"A rule file is an ordinary file whose name ends in {SUFFIX}. Rename it, or move it away."
                raise RuleError([Diagnostic("unreadable", message, Span(path))])
            try:
                sources[path] = read_bytes(path, limits.RULE_FILE_BYTES)
            except InputError as error:
                message = str(error).removeprefix(f"{path}: ")
                raise RuleError([Diagnostic("unreadable", f"The file {message}", Span(path))]) from None
        if len(sources) > limits.RULE_FILES:
            raise InputError(f"{folder}: holds over {limits.RULE_FILES:,} rule files. Name a smaller folder.")
    return sources


def _refuse_folder(error: OSError) -> None:
    message = f"The folder cannot be read ({error.strerror}). Check its permissions."
    raise RuleError([Diagnostic("unreadable", message, Span(str(error.filename)))])


def _is(parent: str, name: str, other: Path | None) -> bool:
    return other is not None and name == other.name and Path(parent, name).resolve() == other


def fingerprint(sources: Sources) -> str:
    digest = hashlib.sha256()
    for path, data in sources.items():
        digest.update(b"%b\0%d\0%b" % (os.fsencode(path), len(data), data))
    return digest.hexdigest()


def verify_edition(name: str, known: list[str]) -> None:
    if name not in known:
        raise InputError(f"There is no edition '{name}'.{did_you_mean(name, known)} Use {join_words(known, 'or')}.")
