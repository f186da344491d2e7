"""Gets an edition's plan from the cache, compiling it only when the rules or the engine have changed."""

import contextlib
import gc
import os
from collections.abc import Iterator

from waler.language.plan.plan import Plan
from waler.language.plan.sources import read_sources
from waler.language.plan.storing import plan_path, read_plan, write_plan
from waler.language.plan.types import Edition

DEFAULT_EDITION = "draft"

Folder = str | os.PathLike[str] | None


def load_plan(edition: str, folder: Folder = None) -> Plan:
    sources = read_sources(folder)
    path = plan_path(edition, sources)
    plan = read_plan(path)
    if plan is None:
        from waler.language.memo import on_disk

        with _collector_paused(), on_disk():
            from waler.language.compile.edition import compile_edition

            plan = compile_edition(edition, sources)
            write_plan(path, plan)
    return plan


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A compile keeps most of what it makes, and searching that for garbage takes longer the more rules there are."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def list_editions(folder: Folder = None) -> list[Edition]:
    from waler.language.compile.catalog import Catalog
    from waler.language.memo import on_disk

    with on_disk():
        return Catalog(read_sources(folder)).editions()
