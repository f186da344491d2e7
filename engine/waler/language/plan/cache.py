"""Keeps compiled plans in the user's cache folder, keyed by the rules and the engine."""

import contextlib
import hashlib
import os
import pickle
import sys
import zlib
from functools import cache
from pathlib import Path

from waler.base.disk import data_folder, write_atomically
from waler.base.errors import InputError
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources, fingerprint

_KEPT = 40
_COMPILER = ("base", "mechanics", "language/syntax", "language/model", "language/plan", "language/compile")


def cache_folder() -> Path:
    """By hand, since importing platformdirs would cost a warm run more than reading the plan does."""
    if chosen := os.environ.get("WALER_CACHE"):
        return Path(chosen)
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    return Path(os.path.expanduser(os.environ.get("XDG_CACHE_HOME") or usual)) / "waler"


@cache
def _engine_fingerprint() -> str:
    package = Path(__file__).parents[2]
    files = [path for stage in _COMPILER for path in sorted((package / stage).glob("*.py"))]
    files.append(data_folder("grammar") / "waler.lark")
    return fingerprint({sys.version: b"", **{path.name + path.parent.name: path.read_bytes() for path in files}})


def plan_path(edition: str, sources: Sources) -> Path:
    key = f"{edition!a}\0{_engine_fingerprint()}\0{fingerprint(sources)}"
    return cache_folder() / f"{hashlib.sha256(key.encode()).hexdigest()[:40]}.plan"


def read_plan(path: Path) -> Plan | None:
    """The cached plan, or None if it is absent, damaged, or another user's."""
    try:
        with path.open("rb") as file:
            if hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid():
                return None
            checksum, packed = file.read(4), file.read()
        plan = pickle.loads(packed) if checksum == _checksum(packed) else None
    except Exception:  # whatever is wrong with a cache file, compiling again mends it
        return None
    return plan if isinstance(plan, Plan) else None


def write_plan(path: Path, plan: Plan) -> None:
    """Store the plan if the folder allows it; a run never fails for want of a cache."""
    packed = pickle.dumps(plan, pickle.HIGHEST_PROTOCOL)
    with contextlib.suppress(OSError, InputError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, _checksum(packed) + packed)
        for old in sorted(path.parent.glob("*.plan"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4)
