"""Imported once by the workers' fork server, so that each worker starts with the compiler and the rules read."""

import contextlib

import waler.apps.web.edit.stages
import waler.apps.web.replies
import waler.apps.web.reporting
import waler.committee.diff.editions
import waler.committee.lint.linter  # noqa: F401
from waler.base.errors import WalerError
from waler.language.compile.unit_table import simple_units
from waler.language.model.reader import read_rule_file
from waler.language.plan.sources import read_sources

simple_units()
with contextlib.suppress(WalerError):
    for _path, _data in read_sources().items():
        read_rule_file(_path, _data)
