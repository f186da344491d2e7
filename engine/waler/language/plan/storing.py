"""Keeps whole plans in the user's cache folder, keyed by the rules and the engine."""

import contextlib
import hashlib
import os
import pickle
from pathlib import Path

from waler.base.disk import write_atomically
from waler.base.errors import InputError
from waler.language.cache import cache_folder, engine_fingerprint, is_own, pack, prune, unpack
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources, fingerprint

_KEPT = 40


def plan_path(edition: str, sources: Sources) -> Path:
    key = f"{edition!a}\0{engine_fingerprint()}\0{fingerprint(sources)}"
    return cache_folder() / f"{hashlib.sha256(key.encode()).hexdigest()[:40]}.plan"


def read_plan(path: Path) -> Plan | None:
    """The cached plan, or None if it is absent, damaged, or another user's."""
    try:
        with path.open("rb") as file:
            plan = unpack(file.read()) if is_own(os.fstat(file.fileno())) else None
    except OSError:
        return None
    return plan if isinstance(plan, Plan) else None


def write_plan(path: Path, plan: Plan) -> None:
    """Store the plan if the folder allows it; a run never fails for want of a cache."""
    with contextlib.suppress(OSError, InputError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, pack(pickle.dumps(plan, pickle.HIGHEST_PROTOCOL)))
        prune(".plan", _KEPT)
