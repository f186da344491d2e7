"""Imported once by the workers' fork server, so that each worker starts with the shipped provisions compiled."""

import contextlib

import waler.apps.web.replies
import waler.apps.web.reporting
import waler.committee.proposals.stages  # noqa: F401
from waler.base.errors import WalerError
from waler.language.compile.edition import compile_edition
from waler.language.loading import DEFAULT_EDITION
from waler.language.memo import on_disk
from waler.language.plan.sources import read_sources
from waler.language.syntax.parser import load_parser

# The block ends before any worker is forked, so none inherits an open database.
with contextlib.suppress(WalerError), on_disk():
    compile_edition(DEFAULT_EDITION, read_sources())
    load_parser()
