"""The user's cache folder, and the care that anything read from it needs."""

import hashlib
import os
import pickle
import sys
import zlib
from functools import cache
from pathlib import Path
from typing import Any

from waler.base.disk import data_folder

_COMPILER = ("base", "mechanics", "language")


def cache_folder() -> Path:
    """Written out, since importing platformdirs would cost a warm run more than reading the plan does."""
    if chosen := os.environ.get("WALER_CACHE"):
        return Path(chosen)
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    return Path(os.path.expanduser(os.environ.get("XDG_CACHE_HOME") or usual)) / "waler"


@cache
def engine_fingerprint() -> str:
    package = Path(__file__).parents[1]
    files = [path for wing in _COMPILER for path in sorted((package / wing).rglob("*.py"))]
    digest = hashlib.sha256(sys.version.encode())
    for path in (*files, data_folder("grammar") / "waler.lark"):
        digest.update(path.read_bytes() + b"\0")
    return digest.hexdigest()


def is_own(status: os.stat_result) -> bool:
    """A pickle is trusted as code, so another user's is never read."""
    return not hasattr(os, "getuid") or status.st_uid == os.getuid()


def pack(pickled: bytes) -> bytes:
    return zlib.crc32(pickled).to_bytes(4) + pickled


def unpack(data: bytes) -> Any:
    """None if it is damaged."""
    try:
        pickled = memoryview(data)[4:]
        return pickle.loads(pickled) if data[:4] == zlib.crc32(pickled).to_bytes(4) else None
    except Exception:  # whatever is wrong with it, compiling again mends it
        return None


def prune(suffix: str, kept: int) -> None:
    for old in sorted(cache_folder().glob(f"*{suffix}"), key=os.path.getmtime)[:-kept]:
        old.unlink()
