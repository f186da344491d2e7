"""Remembers the compiler's results by what they were made from: in this process, and in the user's cache folder."""

import contextlib
import hashlib
import pickle
import sqlite3
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Any, TypeVar

from waler.language.cache import cache_folder, engine_fingerprint, is_own, pack, prune, unpack

T = TypeVar("T")
_MOST_REMEMBERED = 60_000
_LARGEST_STORE = 150_000_000
_STORES_KEPT = 3
_remembered: dict[str, Any] = {}


def key_of(*parts: object) -> str:
    return hashlib.blake2b(ascii(parts).encode(), digest_size=16).hexdigest()


def recall(key: str) -> Any:
    """What was kept under a key, or None."""
    found = _remembered.get(key)
    if found is None and (store := _store.get()) and (found := store.read(key)) is not None:
        _remembered[key] = found
    return found


def keep(key: str, result: T) -> T:
    if len(_remembered) >= _MOST_REMEMBERED:
        forget()
    _remembered[key] = result
    if store := _store.get():
        store.unwritten[key] = result
    return result


def remembered(key: str, work: Callable[[], T]) -> T:
    found: T | None = recall(key)
    return keep(key, work()) if found is None else found


def forget() -> None:
    """Empties this process's memory. The cache folder keeps its own."""
    _remembered.clear()


@contextlib.contextmanager
def on_disk() -> Iterator[None]:
    """Within the block, the cache folder is read and added to. A run never fails for want of it."""
    store = _Store()
    token = _store.set(store)
    try:
        yield
    finally:
        _store.reset(token)
        store.close()


class _Store:
    def __init__(self) -> None:
        self.unwritten: dict[str, object] = {}
        self._path = cache_folder() / f"{engine_fingerprint()[:40]}.parts"
        self._database: sqlite3.Connection | None = None
        with self._carrying_on():
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self._path.exists():
                prune(".parts", _STORES_KEPT - 1)
            elif not is_own(self._path.stat()):
                return
            elif self._path.stat().st_size > _LARGEST_STORE:
                self._path.unlink()
            self._database = sqlite3.connect(self._path, timeout=2)
            # Each entry has a checksum, so one that a power cut damages is only compiled again.
            self._database.execute("pragma synchronous = off")
            self._database.execute("create table if not exists parts (key text primary key, data blob)")

    @contextlib.contextmanager
    def _carrying_on(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            database, self._database = self._database, None
            if database:
                database.close()
            if type(error) is sqlite3.DatabaseError:  # the file is damaged, and not just locked or on a full disk
                with contextlib.suppress(OSError):
                    self._path.unlink()

    def read(self, key: str) -> Any:
        with self._carrying_on():
            row = self._database and self._database.execute("select data from parts where key = ?", [key]).fetchone()
            return unpack(row[0]) if row else None
        return None

    def close(self) -> None:
        with self._carrying_on():
            if self._database:
                packed = [
                    (key, pack(pickle.dumps(each, pickle.HIGHEST_PROTOCOL))) for key, each in self.unwritten.items()
                ]
                with self._database:
                    self._database.executemany("insert or replace into parts values (?, ?)", packed)
                self._database.close()


_store: ContextVar[_Store | None] = ContextVar("store", default=None)
