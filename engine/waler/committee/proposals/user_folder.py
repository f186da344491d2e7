"""The rule files of the user's folder. Nothing outside it, and nothing shipped, is read or written here."""

import contextlib
import hashlib
import os
import re
import threading
from collections.abc import Iterator
from pathlib import Path

from waler.base import limits
from waler.base.disk import data_folder, read_bytes, write_atomically
from waler.base.errors import InputError, WalerError
from waler.base.text import decode
from waler.language.plan.sources import SUFFIX

_NEVER_IN_A_PATH = re.compile(r"[\\:\x00-\x1f\ud800-\udfff]")
_WRITING = threading.Lock()


class OutOfBounds(WalerError):
    pass


class Changed(WalerError):
    """What the editor opened is no longer what is on disk."""


def version_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def text_of(name: str, data: bytes) -> str:
    try:
        return decode(data)
    except UnicodeError:
        raise InputError(f"{name}: is not a text file. Save it as UTF-8.") from None


class OwnFiles:
    """A file's name is its path within the folder, with / between the parts."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.root = Path(os.path.realpath(folder))

    def name_of(self, path: str | Path, suffix: str = SUFFIX) -> str | None:
        """None unless the path leads to a file of the user's own."""
        real = Path(os.path.realpath(path))
        if not real.is_relative_to(self.root) or not real.name.endswith(suffix) or _is_shipped(real):
            return None
        inner = real.relative_to(self.root)
        return None if not inner.parts or any(part[0] == "." for part in inner.parts) else inner.as_posix()

    def path_of(self, name: str) -> Path:
        plain = not _NEVER_IN_A_PATH.search(name) and all(part[:1] not in ("", ".") for part in name.split("/"))
        if plain and _is_shipped(Path(os.path.realpath(self.root / name))):
            raise OutOfBounds("The shipped editions are never changed. Propose an amendment in a folder of your own.")
        real = self.name_of(self.root / name) if plain and name.endswith(SUFFIX) else None
        if real is None:
            raise OutOfBounds(
                f"{name!a} is not a rule file inside {self.folder}. Name a {SUFFIX} file there, outside hidden folders."
            )
        return self.root / real

    def names(self, suffix: str = SUFFIX) -> list[str]:
        return sorted({name for path in self._walk() if path.endswith(suffix) and (name := self.name_of(path, suffix))})

    def _walk(self) -> Iterator[str]:
        for parent, folders, files in os.walk(self.root):
            folders[:] = [name for name in folders if name[0] != "."]
            yield from (os.path.join(parent, name) for name in files)

    def read(self, name: str) -> bytes | None:
        """None if there is no such file."""
        path = self.path_of(name)
        if not os.path.lexists(path):
            return None
        if not path.is_file():
            raise InputError(f"{name}: is not an ordinary file. Rename it, or move it away.")
        return read_bytes(path, limits.RULE_FILE_BYTES)

    def verify_unchanged(self, name: str, version: str | None) -> bytes | None:
        """A `version` of None stands for a file that does not exist yet."""
        data = self.read(name)
        if (None if data is None else version_of(data)) != version:
            event = "been deleted" if data is None else "been created" if version is None else "changed on disk"
            raise Changed(f"{name} has {event} since you opened it, so nothing was saved.")
        return data

    def save(self, name: str, text: str, version: str | None) -> str:
        """Gives the new version."""
        with _WRITING:
            old = self.verify_unchanged(name, version)
            data = (text.replace("\n", "\r\n") if old and b"\r\n" in old else text).encode()
            if len(data) > limits.RULE_FILE_BYTES:
                raise InputError(f"{name}: would be larger than {limits.RULE_FILE_BYTES:,} bytes. Split it.")
            write_atomically(self.path_of(name), data)
        return version_of(data)


def _is_shipped(real: Path) -> bool:
    """By identity, since a disk may ignore the case of a name."""
    shipped = data_folder("spec")
    for folder in real.parents:
        with contextlib.suppress(OSError):
            if folder.samefile(shipped):
                return True
    return False
