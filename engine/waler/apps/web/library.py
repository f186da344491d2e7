"""The editions that the server offers, kept up to date with the user's folder."""

import threading
from collections.abc import Mapping

from waler.apps.web.workers import within
from waler.base.disk import data_folder
from waler.base.errors import RuleError
from waler.language.loading import DEFAULT_EDITION, list_editions, load_plan
from waler.language.plan.plan import Plan
from waler.language.plan.sources import fingerprint, read_folder, read_sources, verify_edition
from waler.language.plan.storing import plan_path, read_plan
from waler.language.plan.types import Edition

COMPILE_SECONDS = 30


class Library:
    def __init__(self, folder: str | None, default: str = DEFAULT_EDITION) -> None:
        self.folder = folder
        self.default = default
        self._state: str | None = None
        self._editions: Mapping[str, Edition] = {}
        self._plans: dict[str, Plan | RuleError] = {}
        self._lock = threading.Lock()
        self._compiling: dict[str, threading.Lock] = {}

    def editions(self) -> list[Edition]:
        """The shipped rules do not change while the server runs; the user's are read again for each request."""
        state = fingerprint(read_folder(self.folder, skip=data_folder("spec"))) if self.folder else ""
        with self._lock:
            if state != self._state:
                self._editions = {edition.name: edition for edition in list_editions(self.folder)}
                self._plans, self._state = {}, state
            return list(self._editions.values())

    def offered(self) -> list[Edition]:
        """For the page's frame, which has to open even if the user's files are broken, so that they can be mended."""
        try:
            return self.editions()
        except RuleError:
            return list(self._editions.values()) or list_editions(None)

    def plan(self, name: str | None = None) -> Plan:
        name = self.default if name is None else name
        verify_edition(name, [edition.name for edition in self.editions()])
        plans = self._plans
        with self._compiling.setdefault(name, threading.Lock()):
            if name not in plans:
                try:
                    cached = read_plan(plan_path(name, read_sources(self.folder)))
                    plans[name] = cached or within(COMPILE_SECONDS, "Compiling the rules", load_plan, name, self.folder)
                except RuleError as error:
                    plans[name] = error
                self.editions()  # Forgets this plan if a file changed while it was compiled.
        plan = plans[name]
        if isinstance(plan, RuleError):
            raise RuleError(plan.diagnostics)
        return plan
